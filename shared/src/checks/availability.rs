//! Whether a server can be judged at all. None of this is a case fault.

use super::{Context, Kind, Observation};
use crate::Verdict;
use crate::discovery::{Recursion, www};
use crate::dns::Type;
use crate::evidence::{Fate, Protocol, first_plan};
use crate::transcript::{Content, Outcome};

pub(crate) const ID: &str = "availability";

const FAMILY_OFF: Kind = Kind::info("family-off");
const NO_ROUTE: Kind = Kind::info("no-route");
const FORBIDDEN: Kind = Kind::info("forbidden");
const OPTED_OUT: Kind = Kind::info("opted-out");
const RECURSION_FORBIDDEN: Kind = Kind::warn("recursion-forbidden");
const DOWN: Kind = Kind::warn("server-down");
const LAME: Kind = Kind::warn("server-lame");
const UNREADABLE: Kind = Kind::warn("server-unreadable");
const OTHER_QUESTION: Kind = Kind::warn("server-other-question");
const UNFINISHED: Kind = Kind::warn("unfinished");

/// The verdict of a server that cannot be judged, and why.
pub(crate) fn judge(context: &Context<'_>) -> Option<(Verdict, Observation)> {
    let transcript = context.transcript;
    let family = if transcript.server.is_ipv4() { "IPv4" } else { "IPv6" };
    if transcript.queries == 0 {
        let skipped = match transcript.blocked {
            Some((fate, exchange)) => blocked(fate).seen_in([exchange]),
            None if !context.evidence.subject.may_use(transcript.server.ip()) => FAMILY_OFF.seen_in([]),
            None => return Some((Verdict::Inconclusive, UNFINISHED.seen_in([]))),
        };
        return Some((Verdict::Skipped, skipped.with("family", family)));
    }
    if transcript.serves_zone() {
        return None;
    }
    let over_udp = transcript.zone_series().filter(|series| series.form.protocol == Protocol::Udp);
    let samples = over_udp.flat_map(|series| series.samples.iter().map(|sample| (&series.form, sample)));
    let plainest = samples.min_by_key(|(form, sample)| {
        (sample.fate != Fate::Replied, sample.spelling.has_capitals(), form.has_fresh_type(), form.rtype != Type::SOA)
    });
    let Some((_, sample)) = plainest else { return Some((Verdict::Inconclusive, UNFINISHED.seen_in([]))) };
    let shown = [sample.exchange];
    let seen = unfinished(context).unwrap_or_else(|| match &sample.outcome {
        Outcome::Silent => DOWN.seen_in(shown),
        Outcome::OtherQuestion => OTHER_QUESTION.about_other_question(sample, context),
        Outcome::Unreadable | Outcome::Truncated => UNREADABLE.seen_in(shown),
        _ if context.server.recursion == Recursion::Forbidden => RECURSION_FORBIDDEN.seen_in(shown),
        Outcome::Error(rcode) => LAME.seen_in(shown).with("reply", rcode),
        Outcome::Sound(answer) if answer.content == Content::NoName => {
            LAME.seen_in(shown).with("reply", "NXDOMAIN, AA=0")
        }
        Outcome::Sound(_) => LAME.seen_in(shown).with("reply", "AA=0"),
    });
    Some((Verdict::Inconclusive, seen))
}

/// A silent server that was named may be a forwarder that ignores what does not ask for recursion.
pub(crate) fn may_want_recursion(context: &Context<'_>) -> Option<Observation> {
    let is_silent = context.transcript.queries > 0 && !context.transcript.traits.is_up;
    (is_silent && context.server.recursion == Recursion::Forbidden).then(|| RECURSION_FORBIDDEN.seen_in([]))
}

pub(super) fn blocked(fate: Fate) -> Kind {
    match fate {
        Fate::Forbidden => FORBIDDEN,
        Fate::OptedOut => OPTED_OUT,
        Fate::RecursionForbidden => RECURSION_FORBIDDEN,
        _ => NO_ROUTE,
    }
}

/// The check was cancelled, or evidence was left out. What is missing must never count as a pass.
pub(crate) fn unfinished(context: &Context<'_>) -> Option<Observation> {
    let transcript = context.transcript;
    let is_surveyed =
        if context.evidence.plan == first_plan() { holds_first_plan(context) } else { context.target().is_surveyed() };
    (transcript.blocked.is_some() || transcript.has_gap || !is_surveyed).then(|| UNFINISHED.seen_in([]))
}

/// Whether each question that the first plan always asked is there: its opening, and the rest if the server answered.
fn holds_first_plan(context: &Context<'_>) -> bool {
    let (transcript, zone) = (context.transcript, &context.zone.name);
    let www = www(zone);
    let mut questions = vec![(zone, Type::SOA), (zone, Type::NS), (zone, Type::MX), (&www, Type::A)];
    if transcript.serves_zone() {
        let names =
            context.evidence.subject.names.iter().filter(|extra| extra.name.is_within(zone) && extra.rtype.is_data());
        questions.extend(names.map(|extra| (&extra.name, extra.rtype)).chain([(&www, Type::SOA)]));
    }
    questions.into_iter().all(|(name, rtype)| transcript.series_for(name, rtype).next().is_some())
}
