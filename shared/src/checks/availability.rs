//! Whether a server can be judged at all. None of this is a case fault.

use std::fmt::Display;

use super::{Context, Kind, Observation, coverage};
use crate::Verdict;
use crate::diagnosis::Diagnosis;
use crate::discovery::{Family, Recursion, Source};
use crate::dns::Type;
use crate::evidence::{Fate, Protocol, Stop};
use crate::plan::{Required, TestedZone};
use crate::transcript::{Attempt, Completion, Content, Outcome, Series, Status};

pub(crate) const ID: &str = "availability";

const FAMILY_OFF: Kind = Kind::info("family-off").of(Diagnosis::NotSent);
const NO_ROUTE: Kind = Kind::info("no-route").of(Diagnosis::NotSent);
const FORBIDDEN: Kind = Kind::info("forbidden").of(Diagnosis::NotSent);
const OPTED_OUT: Kind = Kind::info("opted-out").of(Diagnosis::NotSent);
const RECURSION_FORBIDDEN: Kind = Kind::warn("recursion-forbidden").of(Diagnosis::NotSent);
const DOWN: Kind = Kind::warn("server-down").of(Diagnosis::Down);
const LAME: Kind = Kind::warn("server-lame").of(Diagnosis::Lame);
const UNREADABLE: Kind = Kind::warn("server-unreadable").of(Diagnosis::Lame);
const OTHER_QUESTION: Kind = Kind::warn("server-other-question").of(Diagnosis::Lame);
const UNFINISHED: Kind = Kind::warn("unfinished").of(Diagnosis::Unfinished);

/// The verdict of a server that cannot be judged, and why.
pub(crate) fn judge(context: &Context<'_>) -> Option<(Verdict, Observation)> {
    let transcript = context.transcript;
    let family = Family::of(transcript.server);
    if transcript.queries == 0 {
        let skipped = match transcript.blocked {
            Some((fate, exchange)) => blocked(fate).seen_in([exchange]),
            None if !context.evidence.subject.may_use(transcript.server.ip()) => FAMILY_OFF.seen_in([]),
            None => return Some((Verdict::Inconclusive, not_begun(context))),
        };
        return Some((Verdict::Skipped, skipped.in_form("family", family)));
    }
    if transcript.serves_zone() {
        return None;
    }
    let over_udp = transcript.zone_series().filter(|series| series.template.carriage.protocol == Protocol::Udp);
    let attempts = over_udp.flat_map(|series| series.attempts.iter().map(|attempt| (&series.template, attempt)));
    let plainest = attempts.min_by_key(|(template, attempt)| {
        (
            attempt.fate != Fate::Replied,
            attempt.spelling.has_capitals(),
            template.has_made_up_type(),
            template.carriage.has_features(),
            template.rtype != Type::SOA,
        )
    });
    let Some((_, attempt)) = plainest else { return Some((Verdict::Inconclusive, UNFINISHED.seen_in([]))) };
    let shown = [attempt.exchange];
    let seen = unfinished(context).unwrap_or_else(|| match &attempt.outcome {
        Outcome::Silent if context.zone.source == Source::Given => DOWN.seen_in(shown).in_form("sign", "named"),
        Outcome::Silent => DOWN.seen_in(shown),
        Outcome::OtherQuestion => OTHER_QUESTION.about_other_question(attempt, context),
        Outcome::Unreadable | Outcome::Truncated => UNREADABLE.seen_in(shown),
        _ if context.server.recursion == Recursion::Forbidden => RECURSION_FORBIDDEN.seen_in(shown),
        Outcome::Error(rcode) => lame(context, attempt, rcode),
        Outcome::Sound(answer) if answer.content == Content::NoName => lame(context, attempt, "NXDOMAIN, AA=0"),
        Outcome::Sound(_) => lame(context, attempt, "AA=0"),
    });
    let may_randomise = context.zone.source == Source::Given && seen.kind.diagnosis.is_out_of_service();
    Some((Verdict::Inconclusive, if may_randomise { seen.with("upstream", "yes") } else { seen }))
}

/// A resolver that the user named was never meant to load the zone, so it gets other advice.
fn lame(context: &Context<'_>, shown: &Attempt, reply: impl Display) -> Observation {
    let seen = LAME.seen_in([shown.exchange]).with("reply", reply);
    let was_named = context.zone.is_home && !context.evidence.subject.servers.is_empty();
    let attempts = context.transcript.zone_series().flat_map(|series| &series.attempts);
    let offers_recursion = attempts.filter_map(|attempt| context.reply(attempt)).any(|reply| reply.offers_recursion());
    if was_named && offers_recursion { seen.in_form("sign", "recursive") } else { seen }
}

/// The one finding that a check which was stopped has of all that it left open.
pub(crate) fn of_stop(stop: Stop) -> Observation {
    UNFINISHED.seen_in([]).with("sign", "stopped").with("stop", stop.id())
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

fn not_begun(context: &Context<'_>) -> Observation {
    coverage::cut_off(context).unwrap_or_else(|| UNFINISHED.seen_in([]))
}

/// The check was stopped, or evidence was left out. What is missing must never count as a pass.
pub(crate) fn unfinished(context: &Context<'_>) -> Option<Observation> {
    let (transcript, test) = (context.transcript, context.test());
    // One question in two spellings shows that a server is down or lame.
    let considered = if transcript.serves_zone() { usize::MAX } else { 1 };
    let has_open_need = test.compared_needs().take(considered).any(|need| test.completion(need) == Completion::Open);

    let zone =
        TestedZone { name: &context.zone.name, is_home: context.zone.is_home, is_served: transcript.serves_zone() };
    let required = (transcript.plan.required)(&context.evidence.subject, zone);
    let is_missing = |required: &Required| test.may_compare(Protocol::Udp) && !was_asked(context, required);
    let is_in_doubt = || {
        let has_open_trials = !context.has_fault() && context.difference(Status::Open, |_| true).is_some();
        has_open_trials || !transcript.serves_zone() || !coverage::unsettled(context).is_empty()
    };
    let was_stopped = context.evidence.stopped.is_some() && is_in_doubt();
    (was_stopped
        || transcript.blocked.is_some()
        || transcript.has_gap
        || has_open_need
        || required.iter().any(is_missing))
    .then(|| UNFINISHED.seen_in([]))
}

fn was_asked(Context { transcript, .. }: &Context<'_>, required: &Required) -> bool {
    let is_compared_with_features = |series: &Series| {
        let Series { template, attempts, .. } = series;
        template.carriage.has_features()
            && (template.name.letters() == 0
                || transcript.withholds_capitals(template)
                || attempts.iter().any(|each| each.spelling.has_capitals()))
    };
    match required {
        Required::Question(name, rtype) => transcript.series_for(name, *rtype).next().is_some(),
        Required::OverTcp => transcript.pace(Protocol::Tcp).waves > 0,
        Required::WithFeatures => transcript.series().any(is_compared_with_features),
    }
}
