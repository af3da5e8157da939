//! What an address has shown of itself, over all its replies in class IN.

use super::pace::LIMIT_ERRORS;
use super::{Content, Echo, MAX_ATTEMPTS, Outcome, Series, Silence};
use crate::carriage::server_cookie;
use crate::dns::{Edns, Name, Rcode, Reply, Type};
use crate::evidence::Fate;

#[derive(Default)]
pub(crate) struct Traits {
    /// Something came back over UDP, which every resolver tries first.
    pub is_up: bool,
    /// It gave records, a referral or a denial of its own.
    pub answers: bool,
    /// It gave an answer or a truncated reply over UDP: with EDNS, and without.
    pub speaks_edns: bool,
    pub speaks_plain: bool,
    /// It has answered a query that it was once silent to, though it was listening.
    pub loses_queries: bool,
    /// It did that, or truncated what it otherwise answers, in the last wave.
    pub is_strained: bool,
    /// The error that it has given past its rate limit, in place of dropping queries.
    pub(super) limits_with: Option<Rcode>,
    /// REFUSED or SERVFAIL, this many times in a row, is the last that it has said over UDP.
    pub errors_in_a_row: usize,
    /// The cookie that it has asked to be sent, with BADCOOKIE. Empty if it has not.
    pub server_cookie: Vec<u8>,
    pub loses_echo: bool,
    pub signs: bool,
    pub uses_nsec: bool,
    /// The last series whose lower case it answered over UDP, with that spelling. A device may answer only the capitals
    /// that it was given, and then it is those.
    pub last_answered: Option<(usize, Name)>,
    /// It has given the zone's SOA record without authority. So it fetches the zone's denials, and can keep them.
    pub(super) keeps_denials: bool,
    /// When the latest exchange ended, in milliseconds since 1970.
    pub(super) latest_ms: u64,
    /// The position in the evidence of the last query with capitals.
    pub last_capitals: Option<usize>,
}

impl Traits {
    /// Takes in the last attempt of a series.
    pub(super) fn note(&mut self, position: usize, series: &Series, reply: Option<&Reply>, zone: &Name) {
        let Some(attempt) = series.attempts.last() else { return };
        let has_type = |rtype| {
            reply.iter().flat_map(|reply| reply.answer.iter().chain(&reply.authority)).any(|r| r.rtype == rtype)
        };
        let answer = attempt.outcome.answer();
        self.answers |= answer.is_some_and(|answer| {
            answer.authoritative
                || !answer.records.is_empty()
                || (answer.content == Content::NoRecords && has_type(Type::SOA))
        });
        self.loses_echo |= attempt.echo.is_some_and(|echo| echo != Echo::Exact);
        let fetched = reply.iter().filter(|reply| !reply.is_authoritative());
        let mut records = fetched.flat_map(|reply| reply.answer.iter().chain(&reply.authority));
        self.keeps_denials |= records.any(|record| record.rtype == Type::SOA && record.owner.is_within(zone));
        self.latest_ms = self.latest_ms.max(attempt.time_ms.saturating_add(attempt.rtt_ms as u64));
        if attempt.spelling.has_capitals() {
            self.last_capitals = Some(attempt.exchange);
        }
        self.signs |= has_type(Type::RRSIG);
        self.uses_nsec |= has_type(Type::NSEC);
        if let Some(refusal) = reply.filter(|reply| reply.rcode() == Rcode::BADCOOKIE && self.server_cookie.is_empty())
        {
            self.server_cookie = server_cookie(refusal).unwrap_or_default();
        }
        if series.template.carriage.is_stream() {
            return;
        }
        let may_be_limited = matches!(attempt.outcome, Outcome::Error(rcode) if LIMIT_ERRORS.contains(&rcode));
        self.errors_in_a_row = if may_be_limited { self.errors_in_a_row + 1 } else { 0 };
        self.is_up |= attempt.fate == Fate::Replied;
        let speaks = answer.is_some() || matches!(attempt.outcome, Outcome::Truncated);
        *(if series.template.carriage.edns == Edns::Off { &mut self.speaks_plain } else { &mut self.speaks_edns }) |=
            speaks;
        let mut alike = series.spelled(&attempt.spelling);
        self.loses_queries |= alike.clone().any(|each| each.fate == Fate::Replied)
            && alike.any(|each| each.silence == Some(Silence::Ignored));
        if !attempt.spelling.has_capitals() {
            self.is_strained |= !attempt.outcome.is_whole_reply() && series.answer_to(&attempt.spelling).is_some();
        }
        let knows_lower_case = self.last_answered.as_ref().is_some_and(|(_, spelling)| !spelling.has_capitals());
        if answer.is_some()
            && series.attempts.len() < MAX_ATTEMPTS / 2
            && !(knows_lower_case && attempt.spelling.has_capitals())
        {
            self.last_answered = Some((position, attempt.spelling.clone()));
        }
    }
}
