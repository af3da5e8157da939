//! Which of the ways that a query was carried bear on a finding, by what else its address was asked.

use crate::carriage::{Feature, Features, Sent};
use crate::diagnosis::Diagnosis;
use crate::dns::{Edns, Rcode, Reply};
use crate::evidence::Exchange;
use crate::report::{Finding, Report, Severity};

/// A fault that so many queries with a cookie would have met but for this chance is spared by the cookie.
const CHANCE: f64 = 0.01;
/// More queries with a cookie than a check sends to an address that is spared by them.
const MOST_WEIGHED: usize = 16;

/// What a reader of `dig` sees of a reply at a glance.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Look {
    rcode: Rcode,
    is_authoritative: bool,
    is_truncated: bool,
    keeps_spelling: bool,
    /// Signatures count.
    answers: usize,
    authorities: usize,
}

struct Asked {
    sent: Sent,
    /// `None` for no reply.
    look: Option<Look>,
}

impl Asked {
    fn of(exchange: &Exchange) -> Option<Self> {
        let sent = Sent::of(exchange).filter(|_| !exchange.resent && exchange.fate.was_sent())?;
        let look = exchange.reply.as_deref().and_then(Reply::parse).map(|reply| Look {
            rcode: reply.rcode(),
            is_authoritative: reply.is_authoritative(),
            is_truncated: reply.is_truncated(),
            keeps_spelling: reply.question.as_ref().is_some_and(|echo| echo.name.same_spelling(&sent.question.name)),
            answers: reply.answer.len(),
            authorities: reply.authority.len(),
        });
        Some(Self { sent, look })
    }

    fn has_capitals(&self) -> bool {
        self.sent.question.name.has_capitals()
    }

    /// The same question over the same transport, with capitals if this has them.
    fn is_like(&self, other: &Self) -> bool {
        let way = |asked: &Self| (asked.sent.question.rtype, asked.sent.carriage.protocol, asked.has_capitals());
        way(self) == way(other) && self.sent.question.name.same_name(&other.sent.question.name)
    }

    fn is_spelled_like(&self, other: &Self) -> bool {
        self.is_like(other) && self.sent.question.name.same_spelling(&other.sent.question.name)
    }
}

pub(super) struct Bearing {
    diagnosis: Diagnosis,
    shown: Vec<Asked>,
    /// All of the address about the zone. Empty for a note, which proves nothing.
    all: Vec<Asked>,
}

impl Bearing {
    pub(super) fn of(finding: &Finding, report: &Report) -> Self {
        let shown = || finding.exchanges.iter().filter_map(|position| report.exchanges.get(*position));
        let all = shown().next().filter(|_| finding.severity != Severity::Info).into_iter().flat_map(|first| {
            report.exchanges.iter().filter(|each| each.server() == first.server() && each.zone == first.zone)
        });
        let all = all.filter_map(Asked::of).collect();
        Self { diagnosis: finding.diagnosis, shown: shown().filter_map(Asked::of).collect(), all }
    }

    /// Unless each question is known to fare the same without the DO bit.
    pub(super) fn needs_dnssec_ok(&self) -> bool {
        let plain = || self.all.iter().filter(|each| each.sent.carriage.edns == Edns::On);
        let fares_alike = |shown: &Asked| {
            let mut alike = plain().filter(|each| each.is_like(shown)).peekable();
            alike.peek().is_some() && alike.all(|each| each.look == shown.look)
        };
        // Records that differ would look the same.
        let is_plain_to_see = self.diagnosis.symptom().is_none_or(|symptom| !symptom.is_about_data());
        self.diagnosis.is_sporadic() || !is_plain_to_see || !self.shown.iter().all(fares_alike)
    }

    /// Whether the address is known to reject a cookie, or to be spared the fault by one.
    pub(super) fn needs_no_cookie(&self) -> bool {
        let with =
            |features: Features| Vec::from_iter(self.all.iter().filter(|each| each.sent.carriage.features == features));
        let alone = with(Features::only(Feature::Cookie));
        let with_cookie = if alone.is_empty() { with(Features::ALL) } else { alone };
        let is_taken =
            |each: &&Asked| each.look.is_some_and(|look| !look.rcode.is_error() || look.rcode == Rcode::BADCOOKIE);
        let without = with(Features::NONE);
        let Some(failing) = self.shown.last().filter(|_| !with_cookie.is_empty()) else { return false };
        if !with_cookie.iter().any(is_taken) {
            let is_asked_with_one = |plain: &&Asked| with_cookie.iter().any(|each| each.is_spelled_like(plain));
            return without.iter().any(|plain| is_taken(plain) && is_asked_with_one(plain));
        }

        // Any question with capitals tries the echo.
        let is_echo = matches!(self.diagnosis, Diagnosis::Echo(_));
        let gist = |asked: &Asked| asked.look.map(|look| (look.rcode, look.is_authoritative, look.answers > 0));
        let fails = |each: &Asked| {
            if is_echo { each.look.is_some_and(|look| !look.keeps_spelling) } else { gist(each) == gist(failing) }
        };
        let is_like = |one: &Asked, other: &Asked| if is_echo { one.has_capitals() } else { one.is_like(other) };
        if with_cookie.iter().any(|each| is_like(each, failing) && fails(each)) {
            return false;
        }
        // The cookie goes with a few questions, which need not be the one that is shown.
        let chance_to_work = |worked: &&Asked| {
            let alike: Vec<_> = without.iter().filter(|each| is_like(each, worked)).collect();
            1.0 - alike.iter().filter(|each| fails(each)).count() as f64 / alike.len().max(1) as f64
        };
        let worked = with_cookie.iter().filter(|each| each.has_capitals() == failing.has_capitals() && !fails(each));
        worked.take(MOST_WEIGHED).map(chance_to_work).product::<f64>() < CHANCE
    }
}
