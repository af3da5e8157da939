//! Turns comparisons into probes, in an order that does no harm. A check and a relay's retest both go by it.
//!
//! A cache that ignores case may stand before a backend that does not. A mixed spelling that is the first to miss the
//! cache would leave its false denial there for every client. So no question is asked with capitals until it, and the
//! names above it, have been asked in lower case and the replies are in. A resolver needs a [`Clearance`] too.

use std::time::Duration;

use super::Probe;
use super::comparisons::Comparison;
use crate::carriage::Carriage;
use crate::collections::{Map, Set};
use crate::dns::{Class, Name, Rcode};
use crate::evidence::{Protocol, Role};
use crate::plan::{made_up, names_between};
use crate::transcript::{Clearance, Outcome, Series, SpellingState, TAIL_TO_LEARN, Template, TemplateKey, Transcript};

/// For what may pass in a moment: SERVFAIL to a question whose answer is wanted, and truncation with no TCP.
const FEW_TRIES: usize = 3;

/// The names that are asked for a type that no packet cache holds, which brings them into a backend's cache as they
/// should be.
#[derive(Clone, Copy)]
pub(crate) enum Priming {
    /// While the zone is not known.
    None,
    /// Backends are small zones' own. One that only refers gets the plain question in lower case first, and no more.
    Apex,
    /// The apex, the name, and at most so many between them.
    Path { most_between: usize },
}

/// The probes that can go to one address now.
pub(crate) struct Order<'a> {
    transcript: &'a Transcript,
    priming: Priming,
    /// Of the primings.
    carriage: Carriage,
    role: Role,
    pub probes: Vec<Probe>,
    /// They must not go sooner.
    pub pause: Duration,
    queued: Set<(TemplateKey, Vec<u8>)>,
    primed: Map<Vec<u8>, bool>,
}

impl<'a> Order<'a> {
    pub(crate) fn new(transcript: &'a Transcript, priming: Priming, carriage: Carriage, role: Role) -> Self {
        let (queued, primed) = Default::default();
        Self { transcript, priming, carriage, role, probes: Vec::new(), pause: Duration::ZERO, queued, primed }
    }

    /// Queues a question whose answer is wanted, in lower case. True if there is nothing more to ask of it.
    pub(crate) fn ask(&mut self, template: &Template) -> bool {
        self.advance(&Comparison::of(template.clone(), []))
    }

    /// Queues what must go before this question gets capitals. True if nothing does.
    pub(crate) fn prepare(&mut self, template: &Template) -> bool {
        if self.is_mute() {
            return true;
        }
        let is_primed = self.prime_above(template);
        if self.transcript.state(template, &template.name).is_open() {
            self.queue(template, &template.name);
            return false;
        }
        is_primed && self.clear(template) == Clearance::Now
    }

    /// Queues those of these probes that can go now, in their order. A pair of trials goes whole or not at all.
    pub(super) fn admit(&mut self, mut probes: Vec<Probe>) {
        let mut clearances = Map::default();
        probes.retain(|Probe { template, .. }| {
            *clearances.entry(template.key()).or_insert_with(|| self.clear(template)) == Clearance::Now
        });
        self.probes.extend(probes);
    }

    /// Queues what the question can be asked now. True if there is nothing more to ask of it.
    pub(super) fn advance(&mut self, Comparison { template, spellings, once }: &Comparison) -> bool {
        let transcript = self.transcript;
        let is_compared = spellings.len() > 1;
        let is_mute = self.is_mute();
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
                let clearance = match (is_wanted, spelling.has_capitals()) {
                    (false, _) => continue,
                    (true, false) => Clearance::Now,
                    (true, true) if is_harmless || (is_primed && lower_is_in) => self.clear(template),
                    (true, true) => Clearance::AfterLowerCase(Duration::ZERO),
                };
                is_done &= clearance == Clearance::Never;
                if clearance == Clearance::Now {
                    self.queue(template, spelling);
                }
            }
        }
        is_done
    }

    /// The first wave was all in lower case. A server that ignored it may still answer capitals.
    fn is_mute(&self) -> bool {
        !self.transcript.traits.is_up && self.transcript.pace(Protocol::Udp).waves > 0
    }

    /// Queues lower case if the clearance waits for it.
    fn clear(&mut self, template: &Template) -> Clearance {
        let clearance = self.transcript.clearance(template);
        if let Clearance::AfterLowerCase(pause) = clearance {
            self.queue(template, &template.name);
            self.pause = self.pause.max(pause);
        }
        clearance
    }

    /// True if the replies to all the primings for this question are in.
    fn prime_above(&mut self, template: &Template) -> bool {
        let apex = &self.transcript.zone;
        let mut names = vec![apex.clone()];
        match self.priming {
            Priming::None => return true,
            Priming::Apex => {}
            Priming::Path { most_between } => {
                names.extend(names_between(apex, &template.name, most_between));
                names.extend((!template.has_made_up_name).then(|| template.name.clone()));
            }
        }
        let mut all_primed = true;
        for name in names {
            let (key, carriage) = (name.wire().to_vec(), self.carriage);
            let priming = Template { name, rtype: made_up::TYPE, class: Class::IN, carriage, has_made_up_name: false };
            let primed = self.primed.get(&key).copied().unwrap_or_else(|| self.ask(&priming));
            self.primed.insert(key, primed);
            all_primed &= primed;
        }
        all_primed
    }

    fn tries(&self, template: &Template, spelling: &Name) -> usize {
        self.transcript.series_of(template).map_or(0, |series| series.spelled(spelling).count())
    }

    /// Whether a question whose answer is wanted has only met SERVFAIL.
    fn may_recover(&self, template: &Template) -> bool {
        let series = self.transcript.series_of(template).filter(|series| series.attempts.len() < FEW_TRIES);
        let has_failed = |series: &Series| {
            series.attempts.iter().all(|attempt| matches!(attempt.outcome, Outcome::Error(Rcode::SERVFAIL)))
        };
        !template.has_made_up_type() && series.is_some_and(has_failed)
    }

    fn queue(&mut self, template: &Template, spelling: &Name) {
        if self.queued.insert((template.key(), spelling.wire().to_vec())) {
            self.probes.push(Probe { template: template.clone(), spelling: spelling.clone(), role: self.role });
        }
    }

    /// Takes the probes for this transport, in `room` queries at most.
    pub(crate) fn take_wave(&mut self, protocol: Protocol, room: usize) -> Vec<Probe> {
        let mut probes: Vec<_> =
            self.probes.extract_if(.., |probe| probe.template.carriage.protocol == protocol).collect();
        let has_room = room > 1 && protocol == Protocol::Udp && !probes.is_empty();
        let canary = canary(self.transcript, &probes).filter(|_| has_room);
        probes.truncate(if canary.is_some() { room - 1 } else { room });
        probes.extend(canary);
        probes
    }
}

/// A query that is known to be answered. At the end of a wave, its reply shows that any silence or error before it was meant.
fn canary(transcript: &Transcript, probes: &[Probe]) -> Option<Probe> {
    let has_met_silence = |probe: &Probe| {
        let series = transcript.series_of(&probe.template);
        series.is_some_and(|series| series.attempts.iter().any(|attempt| attempt.silence.is_some()))
    };
    let (position, spelling) = transcript.traits.last_answered.as_ref()?;
    let template = &transcript.series_at(*position).template;
    let is_needed = transcript.traits.errors_in_a_row >= TAIL_TO_LEARN || probes.iter().any(has_met_silence);
    // One that ignores all lower case would soon seem to have stopped.
    (is_needed || spelling.has_capitals()).then(|| Probe {
        template: template.clone(),
        spelling: spelling.clone(),
        role: Role::Survey,
    })
}
