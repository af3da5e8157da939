//! Whether a server can be judged at all. None of this is a case fault.

use super::{Kind, Observation, Scene};
use crate::dns::Type;
use crate::dossier::Outcome;
use crate::evidence::{Fate, Protocol};
use crate::{Verdict, plan};

pub(crate) const ID: &str = "availability";

const FAMILY_OFF: Kind = Kind::info("family-off");
const NO_ROUTE: Kind = Kind::info("no-route");
const FORBIDDEN: Kind = Kind::info("forbidden");
const OPTED_OUT: Kind = Kind::info("opted-out");
const RECURSION_FORBIDDEN: Kind = Kind::warn("recursion-forbidden");
const DOWN: Kind = Kind::warn("server-down");
const LAME: Kind = Kind::warn("server-lame");
const UNREADABLE: Kind = Kind::warn("server-unreadable");
const UNFINISHED: Kind = Kind::warn("unfinished");

/// The verdict of a server that cannot be judged, and why.
pub(crate) fn judge(scene: &Scene<'_>) -> Option<(Verdict, Observation)> {
    let Scene { subject, dossier } = scene;
    let family = if dossier.server.is_ipv4() { "IPv4" } else { "IPv6" };
    if dossier.lines.is_empty() {
        let skipped = match dossier.blocked {
            Some((fate, exchange)) => blocked(fate).seen_in([exchange]),
            None if !subject.may_use(dossier.server.ip()) => FAMILY_OFF.seen_in([]),
            None => return Some((Verdict::Inconclusive, UNFINISHED.seen_in([]))),
        };
        return Some((Verdict::Skipped, skipped.with("family", family)));
    }
    if dossier.serves_zone() {
        return None;
    }
    let over_udp =
        dossier.zone_lines().filter(|line| line.topic.protocol == Protocol::Udp).flat_map(|line| &line.looks);
    let plainest = over_udp.min_by_key(|look| {
        (look.fate != Fate::Replied, look.spelling.has_capitals(), look.query.question.rtype != Type::SOA)
    });
    let shown = plainest.map(|look| look.exchange);
    let seen = unfinished(scene).unwrap_or_else(|| match plainest.map(|look| &look.outcome) {
        None | Some(Outcome::Silent) => DOWN.seen_in(shown),
        Some(Outcome::Unreadable | Outcome::Truncated) => UNREADABLE.seen_in(shown),
        Some(Outcome::Error(rcode)) => LAME.seen_in(shown).with("reply", rcode),
        Some(Outcome::Sound(_)) => LAME.seen_in(shown).with("reply", "AA=0"),
    });
    Some((Verdict::Inconclusive, seen))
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
pub(crate) fn unfinished(Scene { subject, dossier }: &Scene<'_>) -> Option<Observation> {
    (dossier.blocked.is_some() || !plan::is_complete(subject, dossier)).then(|| UNFINISHED.seen_in([]))
}
