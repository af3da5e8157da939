//! Where a validating resolver's chain of trust breaks, in every spelling and on every server.

use super::paths::Paths;
use super::replies::Replies;
use crate::dns::{Name, Type};
use crate::dnssec::{Security, trust};
use crate::report::Cause;

/// The position of the zone to mend, and what is wrong if more is known than that its signatures do not hold.
pub(super) type Break = (usize, Option<Cause>);

impl Paths<'_> {
    /// The first on the way down to the zone, or else in its answer to the question. `name` is in lower case.
    pub(super) fn break_at(&self, zone: usize, name: &Name, rtype: Type) -> Option<Break> {
        self.break_above(zone).or_else(|| {
            let flaw = |replies: &Replies| replies.flaw(name, rtype).map(cause_of);
            self.on_every_server(zone, name, rtype, flaw).filter(|_| !self.zones[zone].ds.is_empty())
        })
    }

    /// In the zone's keys, in the referral to it, or higher. It is worked out once for a zone.
    fn break_above(&self, zone: usize) -> Option<Break> {
        *self.breaks[zone].get_or_init(|| {
            let (name, parent) = (&self.zones[zone].name, self.zones[zone].parent?);
            let in_referral = || {
                let flaw = |replies: &Replies| replies.flaw(name, Type::A).filter(|_| replies.refers(name));
                let found = self.on_every_server(parent, name, Type::A, |replies| flaw(replies).map(cause_of));
                found.filter(|_| !self.zones[parent].ds.is_empty())
            };
            self.break_above(parent).or_else(in_referral).or_else(|| self.break_in_keys(zone))
        })
    }

    fn break_in_keys(&self, position: usize) -> Option<Break> {
        let zone = self.zones.get(position).filter(|zone| !zone.ds.is_empty())?;
        let judged = self.servers[position].iter().filter_map(|server| (self.judged)(position, server));
        let mut causes = Vec::new();
        for judged in judged.filter(|judged| judged.result.verdict.is_judged() || judged.replies.signers.is_some()) {
            let signers = judged.replies.signers.as_deref()?;
            let is_signed = signers.iter().any(|(_, security)| *security <= Security::Expired);
            causes.push(match trust::entry(&zone.name, &zone.ds, signers) {
                _ if signers.is_empty() => Some(Cause::NoKeys),
                Some(Security::NotApplicable | Security::Valid | Security::Unverifiable) => return None,
                Some(Security::Expired) => Some(Cause::Expired),
                Some(Security::Flawed(_)) if !is_signed => None,
                Some(Security::Flawed(_)) | None => Some(Cause::StaleDs),
            });
        }
        causes.first().map(|cause| (position, *cause))
    }

    /// The flaw that some address shows, if each of the others shows one too or fails the question.
    fn on_every_server(
        &self,
        zone: usize,
        name: &Name,
        rtype: Type,
        flaw: impl Fn(&Replies) -> Option<Option<Cause>>,
    ) -> Option<Break> {
        let all: Vec<_> = self.replies(zone, name, rtype).into_iter().collect::<Option<_>>()?;
        let cause = all.iter().find_map(|replies| flaw(replies))?;
        let is_useless = |replies: &&Replies| flaw(replies).is_some() || replies.outcome(name, rtype).is_failure();
        all.iter().all(is_useless).then_some((zone, cause))
    }
}

fn cause_of(flaw: Security) -> Option<Cause> {
    (flaw == Security::Expired).then_some(Cause::Expired)
}
