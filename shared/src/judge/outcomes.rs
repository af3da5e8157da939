//! What a lookup gets at the end of its way, from whichever server does best.

use super::paths::Paths;
use super::replies::Replies;
use super::server::Judged;
use super::trust::Break;
use crate::Verdict;
use crate::discovery::{Source, Trace, Way, Zone};
use crate::dns::{Name, Type};
use crate::path::End;
use crate::plan::ADDRESS_TYPES;
use crate::report::Outcome;

impl<'a> Paths<'a> {
    pub(super) fn outcome(&self, trace: &Trace, way: &Way, rtype: Type) -> Outcome {
        let Some((zone, name)) = names_on(trace, way).last() else { return Outcome::Unknown };
        // An alias or a referral may lead on with other types than the one that was asked.
        let is_asked_there = way.hops.len() == 1 || trace.lookup.onward.is_none();
        let rtype = if is_asked_there { rtype } else { *trace.lookup.onward_types().first().unwrap_or(&rtype) };
        let end = self.end_of(trace, way);
        let outcome = match end {
            End::Loop => Outcome::Loop,
            End::Absent if way.hops.len() > 1 => Outcome::Dangling,
            End::Absent => Outcome::Absent,
            End::Answered | End::Unanswered => match self.best_outcome(zone, name, rtype) {
                // A balancer denies the name for every type but its own.
                Outcome::Absent if end == End::Answered => Outcome::Empty,
                outcome => outcome,
            },
            _ => Outcome::Unknown,
        };
        // With no address to give, a host loses nothing by a bad proof of that.
        let is_denial = matches!(outcome, Outcome::Empty | Outcome::Absent | Outcome::Dangling);
        let matters = outcome == Outcome::Records || (is_denial && !ADDRESS_TYPES.contains(&rtype));
        if matters && self.break_on(trace, way, rtype).is_some() { Outcome::BadSignature } else { outcome }
    }

    pub(super) fn break_on(&self, trace: &Trace, way: &Way, rtype: Type) -> Option<Break> {
        names_on(trace, way).find_map(|(zone, name)| self.break_at(zone, name, rtype))
    }

    /// A way is found in lower case, and the name at its end may exist in another spelling alone.
    pub(super) fn end_of(&self, trace: &Trace, way: &Way) -> End {
        let Some((zone, name)) = names_on(trace, way).last().filter(|_| way.end == End::Absent) else { return way.end };
        let mut types = trace.lookup.types.iter().chain(trace.lookup.onward_types());
        if types.any(|rtype| self.best_outcome(zone, name, *rtype) == Outcome::Records) {
            End::Answered
        } else {
            End::Absent
        }
    }

    fn best_outcome(&self, zone: usize, name: &Name, rtype: Type) -> Outcome {
        let Zone { source, servers, unresolved, is_out_of_reach, .. } = &self.zones[zone];
        let has_no_address =
            *source != Source::Given && servers.is_empty() && !unresolved.is_empty() && !is_out_of_reach;
        let replies = self.replies(zone, name, rtype);
        let outcomes = replies.iter().map(|each| each.map_or(Outcome::Unknown, |each| each.outcome(name, rtype)));
        outcomes.min().unwrap_or(if has_no_address { Outcome::Silence } else { Outcome::Unknown })
    }

    /// Of each address of the zone that gets the question and is not skipped. `None` while it is being tested.
    pub(super) fn replies(&self, zone: usize, name: &Name, rtype: Type) -> Vec<Option<&'a Replies>> {
        let needs = &self.zones[zone].needs;
        let asked = self.servers[zone].iter().filter(|server| needs.get(server.position, name, rtype).is_some());
        let judged = asked.map(|server| (self.judged)(zone, server));
        // A server that the user named need not be one that the world asks.
        let is_named = self.zones[zone].source == Source::Given;
        let counts =
            |judged: &Judged| judged.result.verdict != Verdict::Skipped && !(is_named && judged.is_out_of_service());
        let reached = judged.filter(|judged| judged.is_none_or(counts));
        reached.map(|judged| judged.map(|judged| &judged.replies)).collect()
    }
}

/// Each name on the way, in lower case, after the position of its zone.
fn names_on<'t>(trace: &'t Trace, way: &'t Way) -> impl Iterator<Item = (usize, &'t Name)> {
    way.hops.iter().map(|hop| (hop.zone, trace.name_at(hop)))
}
