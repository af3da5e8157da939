//! Turns comparisons into probes, in an order that does no harm, until each is settled.
//!
//! A cache that ignores case may stand before a backend that does not. A mixed spelling that is the first to miss the
//! cache would leave its false denial there for every client. So no question is asked with capitals until it, and the
//! names above it, have been asked in lower case and the replies are in.

use std::collections::BTreeSet;

use super::comparisons::Comparison;
use super::{Probe, Prober};
use crate::collections::{Map, Set};
use crate::dns::{Class, Edns, Name, Rcode};
use crate::evidence::{Protocol, Role};
use crate::plan::{Limit, Need};
use crate::transcript::{Outcome, Series, ServerTest, SpellingState, TAIL_TO_LEARN, Template, TemplateKey, Transcript};

/// Needs that are put to an address which has answered none yet, so that a lame one is spared a whole zone file.
const NEEDS_UNTIL_IT_ANSWERS: usize = 96;
/// Questions that are also asked without EDNS, if the first wave got no answer. A balancer may know only one of them.
const ASKED_PLAIN: usize = 4;
/// For what may pass in a moment: SERVFAIL to a question whose answer is wanted, and truncation with no TCP.
const FEW_TRIES: usize = 3;

/// How far the survey of an address has come through the needs of its zone.
#[derive(Default)]
pub(crate) struct Backlog {
    /// How many of their changes have been taken in.
    changes_read: usize,
    /// The positions of those that may have more to ask.
    open: BTreeSet<usize>,
    taken: usize,
}

/// The probes that can go now, the most important first. It stops at about `enough`.
pub(super) fn outstanding(prober: &Prober<'_>, backlog: &mut Backlog, enough: usize) -> Vec<Probe> {
    let ServerTest { zone, server, transcript, .. } = prober.test;
    let mut survey = Survey { prober, probes: Vec::new(), queued: Set::default(), primed: Map::default() };
    // Until then it is not known how the address takes its queries, so no need is done.
    let has_spoken = transcript.traits.speaks_edns || transcript.traits.speaks_plain;
    if !has_spoken && transcript.pace(Protocol::Udp).waves > 0 {
        for need in zone.needs.of(server.position).take(ASKED_PLAIN) {
            survey.advance(&Comparison::of(prober.test.template(&need.name, need.rtype, Edns::Off), []));
        }
    }
    let stays_open = |position: usize, survey: &mut Survey<'_>| match zone.needs.at(server.position, position) {
        Some(need) => survey.probes.len() >= enough || !survey.advance_need(need) || !has_spoken,
        None => false,
    };
    backlog.open.retain(|position| stays_open(*position, &mut survey));
    while survey.probes.len() < enough
        && (transcript.serves_zone() || backlog.taken < NEEDS_UNTIL_IT_ANSWERS)
        && let Some(position) = zone.needs.change(backlog.changes_read)
    {
        backlog.changes_read += 1;
        if !backlog.open.contains(&position) && stays_open(position, &mut survey) {
            backlog.open.insert(position);
            backlog.taken += 1;
        }
    }
    if survey.probes.len() < enough && survey.may_compare() {
        for comparison in prober.further() {
            survey.advance(&comparison);
        }
    }
    survey.probes
}

/// A query that is known to be answered. At the end of a wave, its reply shows that any silence or error before it was meant.
pub(super) fn canary(transcript: &Transcript, probes: &[Probe]) -> Option<Probe> {
    let has_met_silence = |probe: &Probe| {
        let series = transcript.series_of(&probe.template);
        series.is_some_and(|series| series.attempts.iter().any(|attempt| attempt.silence.is_some()))
    };
    let template = &transcript.series_at(transcript.traits.last_answered?).template;
    let is_needed = transcript.traits.errors_in_a_row >= TAIL_TO_LEARN || probes.iter().any(has_met_silence);
    is_needed.then(|| Probe { template: template.clone(), spelling: template.name.clone(), role: Role::Survey })
}

struct Survey<'a> {
    prober: &'a Prober<'a>,
    probes: Vec<Probe>,
    queued: Set<(TemplateKey, Vec<u8>)>,
    primed: Map<Vec<u8>, bool>,
}

impl Survey<'_> {
    fn may_compare(&self) -> bool {
        self.prober.test.limit(Protocol::Udp) != Some(Limit::CheckQueries)
    }

    fn advance_need(&mut self, need: &Need) -> bool {
        let mut comparison = self.prober.of_need(need);
        if !self.may_compare() {
            comparison.spellings.truncate(1);
        }
        self.advance(&comparison)
    }

    /// Queues what the question can be asked now. True if there is nothing more to ask of it.
    fn advance(&mut self, Comparison { template, spellings, once }: &Comparison) -> bool {
        let transcript = self.prober.test.transcript;
        let is_compared = spellings.len() > 1;
        // The first wave was all in lower case. A server that ignored it may still answer capitals.
        let is_mute = !transcript.traits.is_up && transcript.pace(Protocol::Udp).waves > 0;
        let is_harmless = is_mute || template.class != Class::IN;
        let is_primed = !is_compared || template.class != Class::IN || self.prime_above(template) || is_mute;
        let over_udp = transcript.series_of(&template.over(Protocol::Udp));
        let is_answered_over_udp = over_udp.is_some_and(|series| series.answer_to(&template.name).is_some());

        let moves_to_tcp = !once && !template.carriage.is_stream() && over_udp.is_some_and(Series::was_truncated);
        let over_tcp = moves_to_tcp.then(|| template.over(Protocol::Tcp));
        let lacks_tcp = over_tcp.as_ref().is_some_and(|tcp| transcript.state(tcp, &tcp.name) == SpellingState::GivenUp);
        let mut is_done = is_primed;
        for template in [template].into_iter().chain(over_tcp.as_ref().filter(|_| !lacks_tcp)) {
            let lower_is_in = is_answered_over_udp || !transcript.state(template, &template.name).is_open();
            for spelling in spellings {
                let is_wanted = match transcript.state(template, spelling) {
                    SpellingState::Unasked => true,
                    SpellingState::ToRetry => !once,
                    SpellingState::Truncated => lacks_tcp && self.tries(template, spelling) < FEW_TRIES,
                    SpellingState::Replied => !is_compared && self.may_recover(template),
                    SpellingState::Ignored | SpellingState::Suspected | SpellingState::GivenUp => false,
                };
                is_done &= !is_wanted;
                if is_wanted && (!spelling.has_capitals() || is_harmless || (is_primed && lower_is_in)) {
                    self.queue(template, spelling);
                }
            }
        }
        is_done
    }

    /// Primes the apex, the name and those between. True if all their replies are in.
    fn prime_above(&mut self, template: &Template) -> bool {
        let zone = self.prober.test.zone;
        if !zone.has_name() {
            return true;
        }
        let mut names = vec![zone.name.clone()];
        names.extend(zone.between(&template.name));
        if !template.has_made_up_name {
            names.push(template.name.clone());
        }
        let mut all_primed = true;
        for name in names.into_iter().filter(|name| zone.primes(name)) {
            let known = self.primed.get(name.wire()).copied();
            let primed = known.unwrap_or_else(|| self.advance(&self.prober.priming(&name)));
            self.primed.insert(name.wire().to_vec(), primed);
            all_primed &= primed;
        }
        all_primed
    }

    fn tries(&self, template: &Template, spelling: &Name) -> usize {
        self.prober.test.transcript.series_of(template).map_or(0, |series| series.spelled(spelling).count())
    }

    /// Whether a question whose answer is wanted has only met SERVFAIL.
    fn may_recover(&self, template: &Template) -> bool {
        let series = self.prober.test.transcript.series_of(template).filter(|series| series.attempts.len() < FEW_TRIES);
        let has_failed = |series: &Series| {
            series.attempts.iter().all(|attempt| matches!(attempt.outcome, Outcome::Error(Rcode::SERVFAIL)))
        };
        !template.has_made_up_type() && series.is_some_and(has_failed)
    }

    fn queue(&mut self, template: &Template, spelling: &Name) {
        if self.queued.insert((template.key(), spelling.wire().to_vec())) {
            let role = if self.prober.test.zone.is_tested() { Role::Survey } else { Role::Discovery };
            self.probes.push(Probe { template: template.clone(), spelling: spelling.clone(), role });
        }
    }
}
