//! Whether capitals would pass through a resolver's cache to someone else's server.
//!
//! A resolver hands its client's capitals on. If the server behind it denies them, BIND and PowerDNS Recursor keep that
//! denial for every type of the name, and every client gets it. So a name that works gets capitals only for a question
//! that lower case has just put into the cache.

use std::time::Duration;

use super::{Attempt, Content, Series, Template, Transcript};
use crate::dns::{Class, Reply, Type};

/// What an answer must have left to live. A wave may wait a second, and BIND refreshes an answer in its last two with
/// the spelling that it was asked in.
const LEAST_LEFT: Duration = Duration::from_secs(4);
/// Queries in lower case, in a row, after which an answer is taken to be too short-lived.
const MOST_REFRESHES: usize = 3;

/// How long a server can repeat a reply without asking another.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Lifetime {
    /// It has authority, or came straight from a server that has. No resolver's cache lies on its way.
    Own,
    Seconds(u32),
}

impl Lifetime {
    pub(super) fn of(reply: &Reply) -> Self {
        if reply.is_authoritative() {
            return Self::Own;
        }
        // A denial lives as long as its SOA record, and is not kept without one (RFC 2308, section 5).
        let soa = reply.authority.iter().filter(|record| record.rtype == Type::SOA);
        Self::Seconds(reply.answer.iter().chain(soa).map(|record| record.ttl).min().unwrap_or(0))
    }
}

/// Whether a question may be asked with capitals.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Clearance {
    Now,
    /// Once lower case has been asked, after this pause.
    AfterLowerCase(Duration),
    /// The cache does not keep its answer.
    Never,
}

impl Transcript {
    pub(crate) fn clearance(&self, template: &Template) -> Clearance {
        if !template.carriage.recursion || template.has_made_up_name || template.class != Class::IN {
            return Clearance::Now;
        } else if template.has_made_up_type() {
            // Each such query has a type of its own, which no cache holds.
            return Clearance::Never;
        } else if !self.could_be_poisoned(template) {
            return Clearance::Now;
        }
        let series = self.series_of(template);
        let answers = series.into_iter().flat_map(Series::answers).map(|(attempt, _)| attempt);
        let Some(latest) = answers.filter(|attempt| !attempt.spelling.has_capitals()).last() else {
            let is_open = self.state(template, &template.name).is_open();
            return if is_open { Clearance::AfterLowerCase(Duration::ZERO) } else { Clearance::Never };
        };
        let Lifetime::Seconds(seconds) = latest.lifetime else { return Clearance::Now };
        let age = Duration::from_millis(self.traits.latest_ms.saturating_sub(latest.time_ms));
        let left = Duration::from_secs(seconds.into()).saturating_sub(age);
        if left >= LEAST_LEFT {
            Clearance::Now
        } else if series.is_some_and(was_refreshed_in_vain) {
            Clearance::Never
        } else {
            // A TTL is rounded down.
            Clearance::AfterLowerCase(if seconds == 0 { Duration::ZERO } else { left + Duration::from_secs(1) })
        }
    }

    /// Whether a question has had no capitals, and gets none, for the sake of the server's cache.
    pub(crate) fn withholds_capitals(&self, template: &Template) -> bool {
        let Some(series) = self.series_of(template) else { return false };
        let was_given_up = was_refreshed_in_vain(series) && self.could_be_poisoned(template);
        !series.attempts.iter().any(|attempt| attempt.spelling.has_capitals())
            && (was_given_up || self.clearance(template) == Clearance::Never)
    }

    /// Whether the server fetches this name from another, and could keep a false denial of it.
    fn could_be_poisoned(&self, template: &Template) -> bool {
        let works_from_cache = |attempt: &Attempt| {
            let exists = attempt.outcome.answer().is_some_and(|answer| answer.content > Content::NoName);
            exists && attempt.lifetime != Lifetime::Own && !attempt.spelling.has_capitals()
        };
        template.carriage.recursion
            && self.traits.keeps_denials
            && self.series_about(&template.name).flat_map(|series| &series.attempts).any(works_from_cache)
    }
}

fn was_refreshed_in_vain(series: &Series) -> bool {
    series.attempts.iter().rev().take_while(|attempt| !attempt.spelling.has_capitals()).count() >= MOST_REFRESHES
}
