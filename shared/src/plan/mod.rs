//! Decides what to send to an address next. It looks only at what that address has said.

mod questions;
pub(crate) mod spelling;
mod survey;
mod trials;

use std::time::Duration;

use fastrand::Rng;
pub(crate) use questions::www;

use crate::collections::Map;
use crate::dns::{Class, Name};
use crate::dossier::{Dossier, Outcome, Symptom, Topic};
use crate::evidence::{Fate, Protocol, Role};
use crate::subject::Subject;

/// Queries to an address that raises no suspicion, and to any address.
const QUIET_BUDGET: usize = 80;
const FULL_BUDGET: usize = 300;
/// The user's own names beyond the first few add this much each to both.
const NAMES_INCLUDED: usize = 2;
const BUDGET_PER_NAME: usize = 8;

/// How long to wait for an address that has never replied: at first, and the second time.
pub(crate) const FIRST_TIMEOUT: Duration = Duration::from_millis(1200);
pub(crate) const SECOND_TIMEOUT: Duration = Duration::from_millis(1500);
/// Otherwise four times its slowest reply, within these bounds. Silence convicts only after the longest.
const SHORTEST_TIMEOUT: Duration = Duration::from_millis(500);
const LONGEST_TIMEOUT: Duration = Duration::from_millis(2000);
/// Before a wave to a server that loses or limits queries.
const BACK_OFF: Duration = Duration::from_millis(400);
/// No wave starts after this much waiting, or this many waves.
const MOST_WAITING: Duration = Duration::from_millis(10_500);
const MOST_WAVES: u32 = 20;

/// A query to make.
pub(crate) struct Probe {
    pub topic: Topic,
    pub spelling: Name,
    pub role: Role,
}

/// Probes that go out together.
pub(crate) struct Wave {
    pub probes: Vec<Probe>,
    pub pause: Duration,
    pub timeout: Duration,
}

struct Budget {
    quiet: usize,
    most: usize,
}

impl Budget {
    fn of(subject: &Subject) -> Self {
        let more = subject.names.len().saturating_sub(NAMES_INCLUDED) * BUDGET_PER_NAME;
        Self { quiet: QUIET_BUDGET + more, most: FULL_BUDGET + more }
    }
}

/// `None` when the address is done.
pub(crate) fn next_wave(subject: &Subject, dossier: &Dossier, rng: &mut Rng) -> Option<Wave> {
    if dossier.blocked.is_some() || dossier.has_gap {
        return None;
    }
    let budget = Budget::of(subject);
    let survey::Survey { required: mut probes, retries } = survey::survey(subject, dossier, &budget, rng);
    let pace = Pace::of(dossier);
    let mut timeout = pace.timeout;
    if pace.waves < MOST_WAVES && pace.waited < MOST_WAITING {
        let surveyed = probes.is_empty();
        probes.extend(retries);
        if surveyed && dossier.serves_zone() {
            let tried = dossier.looks().filter(|look| look.role == Role::Trial).count();
            let room =
                budget.most.saturating_sub(dossier.queries() + probes.len()).min(FULL_BUDGET.saturating_sub(tried)) / 2;
            probes.extend(trials::trials(dossier, pace.limited, room, rng));
            // A server may only be slow for spellings that miss its cache.
            let mut silences = trials::open_cases(dossier).into_iter().filter(|case| case.symptom == Symptom::Silence);
            if silences.any(|case| (case.is_clean() && case.class == Class::IN) || case.best_score() >= 4) {
                timeout = LONGEST_TIMEOUT;
            }
        }
    }
    let pause = if pace.limited { BACK_OFF } else { Duration::ZERO };
    (!probes.is_empty()).then_some(Wave { probes, pause, timeout })
}

/// Whether every question that the plan requires is in the dossier, with none left out between them.
pub(crate) fn is_complete(subject: &Subject, dossier: &Dossier) -> bool {
    let unasked = survey::survey(subject, dossier, &Budget::of(subject), &mut Rng::with_seed(0)).required;
    !dossier.has_gap && unasked.is_empty()
}

/// How the address has kept up so far.
struct Pace {
    waves: u32,
    waited: Duration,
    timeout: Duration,
    /// In the last wave it dropped or truncated queries in lower case that it otherwise answers.
    limited: bool,
}

impl Pace {
    fn of(dossier: &Dossier) -> Self {
        let duration = |ms: f64| Duration::try_from_secs_f64(ms / 1000.0).unwrap_or_default();
        let mut slowest = Map::default();
        for look in dossier.looks() {
            let ms = slowest.entry(look.wave).or_insert(0.0);
            *ms = look.rtt_ms.max(*ms);
        }
        let waves = slowest.len() as u32;
        let wait = |ms: &f64| duration(*ms) + if duration(*ms) >= SHORTEST_TIMEOUT { BACK_OFF } else { Duration::ZERO };
        let waited = slowest.values().map(wait).sum();

        let replies = dossier.looks().filter(|look| look.fate == Fate::Replied).map(|look| look.rtt_ms);
        let timeout = match replies.reduce(f64::max) {
            Some(ms) => duration(4.0 * ms).clamp(SHORTEST_TIMEOUT, LONGEST_TIMEOUT),
            None if waves == 0 => FIRST_TIMEOUT,
            None => SECOND_TIMEOUT,
        };

        let (mut asked, mut unanswered, mut sporadic) = (0, 0, false);
        for line in dossier.zone_lines().filter(|line| line.topic.protocol == Protocol::Udp) {
            for look in line.spelled(&line.topic.name).filter(|look| look.wave + 1 == waves) {
                let missed = matches!(look.outcome, Outcome::Silent | Outcome::Truncated);
                asked += 1;
                unanswered += usize::from(look.fate == Fate::Silent);
                sporadic |= missed && line.control().is_some();
            }
        }
        let limited = dossier.is_up() && (sporadic || (unanswered >= 4 && 3 * unanswered > asked));
        Self { waves, waited, timeout, limited }
    }
}
