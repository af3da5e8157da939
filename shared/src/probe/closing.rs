//! After the last capitals, names that worked are asked again in lower case. One may have stopped working.

use std::cmp::Reverse;

use super::comparisons::SERIES_CONSIDERED;
use super::{Probe, Prober};
use crate::discovery::Recursion;
use crate::dns::Name;
use crate::evidence::Role;
use crate::transcript::{Series, ServerTest, TRIES_TO_STOP, Transcript};

/// Of a resolver, and of a server at which some spelling has done worse.
const NAMES_AT_RISK: usize = 16;
/// Any other has shown nothing that a cache could keep. So these will do in the zone that is checked, and none elsewhere.
const NAMES_AT_HOME: usize = 2;
/// For a name that did not work at the first try. Two such waves and that try are as much silence as shows a dead server.
const TRIES_IN_WAVE: usize = TRIES_TO_STOP / 2;

pub(super) fn closing(prober: &Prober<'_>) -> Vec<Probe> {
    let ServerTest { zone, server, transcript, .. } = prober.test;
    let Some(last_capitals) = transcript.traits.last_capitals else { return Vec::new() };
    let suspicions = transcript.differences().iter().flat_map(|difference| &difference.suspicions);
    let suspected = suspicions.map(|suspicion| &transcript.series_at(suspicion.series).template.name);
    let is_at_risk = server.recursion == Recursion::On || !transcript.differences().is_empty();
    let most = match (is_at_risk, zone.is_home) {
        (true, _) => NAMES_AT_RISK,
        (false, true) => NAMES_AT_HOME,
        (false, false) => return Vec::new(),
    };
    // The more a name matters to its owner, the more spellings it gets.
    let mut needs: Vec<_> = prober.test.compared_needs().take(SERIES_CONSIDERED).collect();
    needs.sort_by_key(|need| Reverse(need.spellings));

    let mut chosen: Vec<&Series> = Vec::new();
    for name in suspected.take(SERIES_CONSIDERED).chain(needs.iter().map(|need| &need.name)) {
        if chosen.len() < most && !chosen.iter().any(|known| known.template.name.same_name(name)) {
            chosen.extend(worked(transcript, name));
        }
    }
    let mut probes = Vec::new();
    for Series { template, attempts, .. } in chosen {
        let since: Vec<_> =
            attempts.iter().filter(|attempt| attempt.exchange > last_capitals && attempt.role != Role::Trial).collect();
        let tries = match since.len() {
            _ if since.iter().any(|attempt| attempt.has_records()) => 0,
            0 => 1,
            tried => TRIES_IN_WAVE.min(TRIES_TO_STOP.saturating_sub(tried)),
        };
        let probe = || Probe { template: template.clone(), spelling: template.name.clone(), role: Role::Survey };
        probes.extend(std::iter::repeat_with(probe).take(tries));
    }
    probes
}

/// The plainest question about this name that lower case has got records for.
fn worked<'a>(transcript: &'a Transcript, name: &Name) -> Option<&'a Series> {
    transcript.series_about(name).find(|series| series.has_worked() && !series.template.carriage.is_stream())
}
