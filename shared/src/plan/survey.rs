//! Turns the questions into probes, in an order that does no harm, until each is settled.
//!
//! A cache that ignores case may stand before a backend that does not. A mixed spelling that is the first to miss the
//! cache would leave its false denial there for every client. So no question is asked with capitals until it, and the
//! names above it, have been asked in lower case and the replies are in.

use super::questions::{self, Question};
use super::{Probe, Target};
use crate::collections::{Map, Set};
use crate::dns::{Class, Edns, Name, Rcode};
use crate::evidence::{Fate, Protocol, Role};
use crate::transcript::{Form, FormKey, Outcome, Series, Silence, TAIL_TO_LEARN, Transcript};

/// Needs that are put to an address which has answered none yet.
const NEEDS_UNTIL_IT_ANSWERS: usize = 64;
/// Questions that are also asked without EDNS, if the first wave got no answer.
const ASKED_PLAIN: usize = 4;
/// Of one spelling, whatever becomes of them.
const MOST_TRIES: usize = 8;
/// Tries for a question whose only answer is wanted, and that gets SERVFAIL; and for one that is truncated, with no TCP.
const FEW_TRIES: usize = 3;

/// How one spelling of one form stands.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Standing {
    Unasked,
    ToRetry,
    Heard,
    /// The server listens, and ignores this question.
    Ignored,
    /// Silent where another spelling is answered. Trials take it from here.
    Suspected,
    /// It, or another spelling, has been sent on to TCP.
    Truncated,
    GivenUp,
}

impl Standing {
    fn is_open(self) -> bool {
        matches!(self, Self::Unasked | Self::ToRetry)
    }

    fn is_settled(self) -> bool {
        matches!(self, Self::Heard | Self::Ignored)
    }
}

fn standing(transcript: &Transcript, form: &Form, spelling: &Name) -> Standing {
    let Some(series) = transcript.series_of(form) else { return Standing::Unasked };
    let samples = || series.spelled(spelling);
    let tries = samples().count();
    let chosen = samples().filter(|sample| sample.silence == Some(Silence::Chosen)).count();
    let to_be_sure = (1 + usize::from(!spelling.has_capitals())) * (1 + usize::from(transcript.traits.loses_queries));
    let is_refused = samples().any(|sample| sample.fate == Fate::Unreachable);
    if tries == 0 {
        Standing::Unasked
    } else if samples().any(|sample| sample.outcome.is_heard() && sample.silence.is_none()) {
        Standing::Heard
    } else if series.was_truncated() {
        Standing::Truncated
    } else if series.answers().next().is_some() && samples().any(|sample| sample.silence != Some(Silence::Overload)) {
        Standing::Suspected
    } else if chosen >= to_be_sure {
        Standing::Ignored
    } else if form.protocol == Protocol::Udp {
        if tries < MOST_TRIES { Standing::ToRetry } else { Standing::GivenUp }
    } else {
        let is_limited = transcript.pace(Protocol::Udp).limit.is_some();
        let is_passed_over =
            transcript.pace(Protocol::Tcp).slowest_reply.is_some() && series.answers().next().is_none();
        match tries < 2 + usize::from(is_limited) && !is_refused {
            true => Standing::ToRetry,
            false if is_passed_over => Standing::Ignored,
            false => Standing::GivenUp,
        }
    }
}

pub(super) fn is_settled(target: &Target<'_>, Question { form, spellings, .. }: &Question) -> bool {
    let transcript = target.transcript;
    let all = |form: &Form, holds: &dyn Fn(Standing) -> bool| {
        spellings.iter().all(|spelling| holds(standing(transcript, form, spelling)))
    };
    let over_tcp = form.over(Protocol::Tcp);
    let unanswered_over_udp = transcript.series_of(form).filter(|series| series.answers().next().is_none());
    // With no TCP, a question that is truncated in every spelling fails alike in all.
    let is_always_truncated = || {
        unanswered_over_udp.is_some_and(|series| spellings.iter().all(|spelling| was_truncated(series, spelling)))
            && standing(transcript, &over_tcp, &form.name) == Standing::GivenUp
    };
    let is_settled_over_tcp =
        |standing: Standing| standing == Standing::Heard || (standing.is_settled() && unanswered_over_udp.is_some());
    all(form, &Standing::is_settled) || all(&over_tcp, &is_settled_over_tcp) || is_always_truncated()
}

fn was_truncated(series: &Series, spelling: &Name) -> bool {
    series.spelled(spelling).any(|sample| matches!(sample.outcome, Outcome::Truncated))
}

/// The probes that can go now, the most important first. It stops at about `enough`.
pub(super) fn outstanding(target: &Target<'_>, first_open: &mut usize, enough: usize) -> Vec<Probe> {
    let (needs, transcript) = (&target.zone.needs, target.transcript);
    let mut survey = Survey { target, probes: Vec::new(), queued: Set::default(), primed: Map::default() };
    let end = if transcript.serves_zone() { needs.len() } else { needs.len().min(NEEDS_UNTIL_IT_ANSWERS) };
    let has_spoken = transcript.traits.speaks_edns || transcript.traits.speaks_plain;
    if !has_spoken && transcript.pace(Protocol::Udp).waves > 0 {
        for need in needs.iter().take(ASKED_PLAIN) {
            let form = target.form(&need.name, need.rtype, Edns::Off);
            survey.advance(&Question { spellings: vec![form.name.clone()], form, once: false });
        }
    }
    let (start, mut all_done) = (if has_spoken { *first_open } else { 0 }, true);
    for (position, need) in needs.iter().enumerate().take(end).skip(start) {
        if survey.probes.len() >= enough {
            return survey.probes;
        }
        let question = questions::of_need(target, need);
        all_done &= survey.advance(&question);
        if all_done && has_spoken {
            *first_open = position + 1;
        }
    }
    questions::further(target).iter().for_each(|question| _ = survey.advance(question));
    survey.probes
}

/// A query that is known to be answered. At the end of a wave, its reply shows that any silence or error before it was meant.
pub(super) fn witness(transcript: &Transcript, probes: &[Probe]) -> Option<Probe> {
    let has_met_silence = |probe: &Probe| {
        let series = transcript.series_of(&probe.form);
        series.is_some_and(|series| series.samples.iter().any(|sample| sample.silence.is_some()))
    };
    let form = &transcript.series_at(transcript.traits.last_answered?).form;
    (transcript.traits.errors_in_a_row >= TAIL_TO_LEARN || probes.iter().any(has_met_silence)).then(|| Probe {
        form: form.clone(),
        spelling: form.name.clone(),
        role: Role::Survey,
    })
}

struct Survey<'a> {
    target: &'a Target<'a>,
    probes: Vec<Probe>,
    queued: Set<(FormKey, Vec<u8>)>,
    primed: Map<Vec<u8>, bool>,
}

impl Survey<'_> {
    /// Queues what the question can be asked now. True if there is nothing more to ask of it.
    fn advance(&mut self, question: &Question) -> bool {
        let (Question { form, spellings, once }, transcript) = (question, self.target.transcript);
        let is_compared = spellings.len() > 1;
        // The first wave was all in lower case. A server that ignored it may still answer capitals.
        let is_mute = !transcript.traits.is_up && transcript.pace(Protocol::Udp).waves > 0;
        let primed = !is_compared || form.class != Class::IN || self.prime_above(form) || is_mute;
        let over_udp = form.over(Protocol::Udp);
        let lower_is_in = |form: &Form| !standing(transcript, form, &form.name).is_open();
        let answered_over_udp =
            transcript.series_of(&over_udp).is_some_and(|series| series.answer_to(&form.name).is_some());

        let mut done = primed;
        let moved = form.protocol == Protocol::Udp && transcript.series_of(form).is_some_and(Series::was_truncated);
        let over_tcp = (moved && !once).then(|| form.over(Protocol::Tcp));
        let lacks_tcp = over_tcp.as_ref().is_some_and(|tcp| standing(transcript, tcp, &form.name) == Standing::GivenUp);
        for form in [form].into_iter().chain(over_tcp.as_ref().filter(|_| !lacks_tcp)) {
            let is_safe = primed && (lower_is_in(form) || answered_over_udp || is_mute || form.class != Class::IN);
            for spelling in spellings {
                let wanted = match standing(transcript, form, spelling) {
                    Standing::Unasked => true,
                    Standing::ToRetry => !once,
                    Standing::Truncated => lacks_tcp && self.tries(form, spelling) < FEW_TRIES,
                    Standing::Heard => !is_compared && self.may_recover(form),
                    _ => false,
                };
                done &= !wanted;
                if wanted && (is_safe || !spelling.has_capitals()) {
                    self.queue(form, spelling);
                }
            }
        }
        done
    }

    /// Primes the apex, the name and those between. True if all their replies are in.
    fn prime_above(&mut self, form: &Form) -> bool {
        let zone = self.target.zone;
        if !zone.has_name() {
            return true;
        }
        let mut names = vec![zone.name.clone()];
        names.extend(zone.between(&form.name));
        names.extend((!form.has_fresh_name()).then(|| form.name.clone()));
        let mut all_primed = true;
        for name in names.into_iter().filter(|name| zone.primes(name)) {
            let known = self.primed.get(name.wire()).copied();
            let primed = known.unwrap_or_else(|| self.advance(&questions::priming(self.target, &name)));
            self.primed.insert(name.wire().to_vec(), primed);
            all_primed &= primed;
        }
        all_primed
    }

    fn tries(&self, form: &Form, spelling: &Name) -> usize {
        self.target.transcript.series_of(form).map_or(0, |series| series.spelled(spelling).count())
    }

    /// Whether a question whose answer is wanted has only met SERVFAIL, which may pass.
    fn may_recover(&self, form: &Form) -> bool {
        let series = self.target.transcript.series_of(form).filter(|series| series.samples.len() < FEW_TRIES);
        let has_failed = |series: &Series| {
            series.samples.iter().all(|sample| matches!(sample.outcome, Outcome::Error(Rcode::SERVFAIL)))
        };
        !form.has_fresh_type() && series.is_some_and(has_failed)
    }

    fn queue(&mut self, form: &Form, spelling: &Name) {
        if self.queued.insert((form.key(), spelling.wire().to_vec())) {
            let role = if self.target.zone.is_tested() { Role::Survey } else { Role::Discovery };
            self.probes.push(Probe { form: form.clone(), spelling: spelling.clone(), role });
        }
    }
}
