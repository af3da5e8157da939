//! Goes down the [table of services](crate::plan::services), as far as the answers at hand lead.
//!
//! The job runs again whenever a lookup has moved on. Its work has a bound: two web hosts and two mail domains, the
//! labels of a name, sixteen hosts of an MX set, ten terms of SPF, and the names that the user gave.

use super::answers::Answers;
use super::trace::Trace;
use super::walk::Walk;
use crate::dns::spf::{MOST_TERMS, Term};
use crate::dns::{Name, Type};
use crate::plan::services::{Origin, Reading, Row, TABLE, Tested};
use crate::plan::{PlannedLookup, Planner};

/// In units of the allowance, before what it reads.
const USE_COST: usize = 8;

/// The lookups of one row for one name.
pub(crate) struct Use {
    pub row: &'static Row,
    /// In lower case.
    pub name: Name,
    /// The web host or the mail domain that it serves.
    pub root: Name,
    /// The position of the use whose answer led here.
    pub after: Option<usize>,
    pub answers: Answers,
    /// It has SPF terms that depend on the message, or that are past the limit.
    pub leaves_terms: bool,
}

/// The uses so far, and the root whose own are being listed.
struct Listing {
    home: usize,
    uses: Vec<Use>,
    root: Name,
    terms_left: usize,
}

impl Listing {
    fn start(&mut self, root: &Name) {
        (self.root, self.terms_left) = (root.clone(), MOST_TERMS);
    }

    fn of_root(&self) -> impl Iterator<Item = &Use> {
        self.uses.iter().filter(|each| each.root.same_name(&self.root))
    }
}

impl Use {
    /// Whether it shows that the domain takes mail, or names its senders.
    pub(crate) fn shows_mail(&self) -> bool {
        let Answers { hosts, published, .. } = &self.answers;
        self.row.origin == Origin::MailDomain
            && match self.row.reading {
                Reading::Spf => published.senders.as_ref().is_some_and(|policy| policy.names_senders),
                _ => !hosts.is_empty(),
            }
    }
}

impl Walk<'_> {
    pub(super) fn list_uses(&mut self) {
        let Some(home) = self.state.home else { return };
        let (apex, typed) = (self.zone(home).name.clone(), self.subject.name.to_lowercase());
        let mut listing = Listing { home, uses: Vec::new(), root: apex.clone(), terms_left: 0 };
        for host in (Planner { plan: self.state.plan, subject: self.subject, zone: &apex }).web_hosts() {
            listing.start(&host);
            self.add_uses(&mut listing, Origin::WebHost, &host, None);
        }
        let of_typed = self.answers(&typed, &[Type::MX], false);
        let has_own_mail = of_typed.has_records && !of_typed.is_aliased && !typed.same_name(&apex);
        for domain in [apex].into_iter().chain(has_own_mail.then_some(typed)) {
            listing.start(&domain);
            self.add_uses(&mut listing, Origin::MailDomain, &domain, None);
            if listing.of_root().any(Use::shows_mail) {
                self.add_uses(&mut listing, Origin::DomainWithMail, &domain, None);
            }
        }
        self.state.uses = listing.uses;
        self.secure_named();
    }

    /// A lookup that the user named leads to no other, but it too rests on the DS records along its way.
    fn secure_named(&mut self) {
        let own = self.state.traces.iter().take_while(|trace| !trace.is_stored).map(|trace| &trace.lookup.name);
        let named: Vec<_> = own.filter_map(|name| Some((name.to_lowercase(), Row::of_given(name)?))).collect();
        for (name, row) in named {
            if self.state.allowance.spend(USE_COST) {
                self.answers(&name, row.types, row.is_asked_by(self.state.plan));
            }
        }
    }

    /// Those of each row for a name of this origin, and all that they lead to.
    fn add_uses(&mut self, listing: &mut Listing, origin: Origin, start: &Name, after: Option<usize>) {
        for row in TABLE.iter().filter(|row| row.origin == origin) {
            for spelled in row.names(start) {
                if !self.state.allowance.spend(USE_COST) || !self.plan_lookup(listing, row, &spelled, start, after) {
                    continue;
                }
                let (name, root) = (spelled.to_lowercase(), listing.root.clone());
                let answers = self.answers(&name, row.types, row.is_asked_by(self.state.plan));
                listing.uses.push(Use { row, name, root, after, answers, leaves_terms: false });
                self.read_on(listing, listing.uses.len() - 1);
            }
        }
    }

    /// Adds the types that no other lookup has for the name. False if the service does not rest on it.
    fn plan_lookup(&mut self, listing: &Listing, row: &Row, name: &Name, start: &Name, after: Option<usize>) -> bool {
        let lower = name.to_lowercase();
        let missing: Vec<_> = row.types.iter().copied().filter(|rtype| !self.is_planned(&lower, *rtype)).collect();
        if missing.is_empty() || !row.is_asked_by(self.state.plan) {
            return missing.len() < row.types.len();
        }
        let is_wanted = match row.tested {
            Tested::Always => true,
            Tested::IfPresentOrTyped if start.same_name(&self.subject.name) => true,
            Tested::IfPresent | Tested::IfPresentOrTyped => self.is_present(listing.home, &lower, missing[0]),
        };
        if is_wanted {
            let is_own = row.origin == Origin::NameAbove && lower.is_within(&self.zone(listing.home).name);
            let needed_as = row.origin.link().filter(|_| !is_own).zip(after.map(|at| listing.uses[at].name.clone()));
            self.add(Trace::new(PlannedLookup::new(name, &missing, row.priority).unmixed(), needed_as));
        }
        is_wanted
    }

    /// Adds the uses that the answer to the one at this position leads to.
    fn read_on(&mut self, listing: &mut Listing, position: usize) {
        let Use { row, name, answers, .. } = &listing.uses[position];
        let mut next = Vec::new();
        match row.reading {
            Reading::Nothing | Reading::SiteAddresses | Reading::Key => {}
            Reading::Caa => next.extend(self.name_above(listing, name, answers).map(|name| (Origin::NameAbove, name))),
            Reading::Token => next.extend(answers.dangles_in.into_iter().flat_map(|zone| self.names_of_idle(zone))),
            Reading::Hosts(origin) => next.extend(answers.hosts.iter().map(|host| (origin, host.clone()))),
            Reading::MailHostAddresses => {
                next.extend(answers.are_signed.then(|| (Origin::SignedMailHost, name.clone())))
            }
            Reading::Sts => {
                next.extend(answers.published.announces_sts.then(|| (Origin::DomainWithSts, listing.root.clone())));
            }
            Reading::Spf => return self.follow_terms(listing, position),
        }
        for (origin, name) in next {
            self.add_uses(listing, origin, &name, Some(position));
        }
    }

    /// Within the zone the names are asked together, and the climb leaves it only once it has found no records.
    fn name_above(&self, listing: &Listing, name: &Name, answers: &Answers) -> Option<Name> {
        let above = name.parent().filter(|above| above.depth() > 0 && !answers.has_records)?;
        if above.is_within(&self.zone(listing.home).name) {
            return Some(above);
        }
        let has_no_site = |each: &Use| each.row.reading == Reading::SiteAddresses && each.answers.is_empty;
        // A check that did not come through the top-level zone makes no claim about it.
        let top_level = self.state.zone_positions.get(above.wire()).filter(|_| self.follows());
        let is_reached = above.depth() > 1 || top_level.is_some_and(|zone| self.zone(*zone).leads_to_home);
        (answers.is_empty && is_reached && !listing.of_root().any(has_no_site)).then_some(above)
    }

    /// Two names that the zone has. One of the owner's own zone is tested anyway, and a top-level zone will never have the target.
    fn names_of_idle(&self, zone: usize) -> Vec<(Origin, Name)> {
        let zone = self.zone(zone);
        if zone.is_home || zone.name.depth() <= 1 {
            return Vec::new();
        }
        let host = zone.hosts.iter().map(|host| &host.name).find(|host| host.is_within(&zone.name));
        let host = host.map(|host| (Origin::IdleZoneHost, host.clone()));
        [(Origin::IdleZone, zone.name.clone())].into_iter().chain(host).collect()
    }

    /// In a receiver's order, so that the limit falls where it does for the receiver.
    fn follow_terms(&mut self, listing: &mut Listing, position: usize) {
        let Use { name: own, answers, .. } = &listing.uses[position];
        let (own, policy) = (own.clone(), answers.published.senders.clone());
        for term in policy.into_iter().flat_map(|policy| policy.terms) {
            let next = match term {
                _ if listing.terms_left == 0 => None,
                Term::Policy(name) => Some((Origin::SpfPolicy, name)),
                Term::Addresses(name) => Some((Origin::SpfHost, name.unwrap_or_else(|| own.clone()))),
                Term::MailHosts(name) => Some((Origin::SpfMailDomain, name.unwrap_or_else(|| own.clone()))),
                Term::PerMessage => None,
            };
            listing.terms_left = listing.terms_left.saturating_sub(1);
            match next {
                Some((origin, name)) => self.add_uses(listing, origin, &name, Some(position)),
                None => listing.uses[position].leaves_terms = true,
            }
        }
    }
}
