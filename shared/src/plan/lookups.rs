//! The lookups that a check starts from. The owner's own come first.

use super::{Need, Plan, Priority, Spellings};
use crate::dns::{Edns, Name, Type};
use crate::spelling::first_label_in_capitals;
use crate::subject::{ExtraName, Subject, is_reverse};

pub(crate) const ADDRESS_TYPES: [Type; 2] = [Type::A, Type::AAAA];
/// A certificate authority follows an alias too, so CAA is among them.
const WEB_TYPES: [Type; 4] = [Type::A, Type::AAAA, Type::HTTPS, Type::CAA];
/// What a name that someone types may hold. A server may know one of them, and deny the name for every other.
pub(crate) const TYPES_OF_ANY_NAME: [Type; 12] = [
    Type::A,
    Type::AAAA,
    Type::TXT,
    Type::MX,
    Type::SRV,
    Type::PTR,
    Type::HTTPS,
    Type::CAA,
    Type::TLSA,
    Type::SVCB,
    Type::NAPTR,
    Type::SSHFP,
];
pub(crate) const ACME_LABEL: &[u8] = b"_acme-challenge";
const DMARC_LABEL: &[u8] = b"_dmarc";
/// A label for a wildcard to match.
pub(crate) const WILDCARD_LABEL: &[u8] = b"dnscase";

/// Names between the apex and a host that are asked. Unbound asks ten at most, and someone else's zone gets fewer.
pub(crate) const MOST_BETWEEN_AT_HOME: usize = 10;
pub(crate) const MOST_BETWEEN_ELSEWHERE: usize = 3;

/// The questions for one name that take the same way.
#[derive(Clone)]
pub(crate) struct PlannedLookup {
    /// As it was typed, stored or served.
    pub name: Name,
    pub types: Vec<Type>,
    pub priority: Priority,
    /// The types to ask wherever an alias or a delegation leads, if they are others. With none, it goes no further.
    pub onward: Option<Vec<Type>>,
    /// Whether to find out, where it ends, which other types the name has, and to look those up too.
    pub finds_other_types: bool,
    /// Whether it is dropped if a sample of the zone's servers denies the name. Only plan 3 has such lookups.
    pub only_if_present: bool,
    /// Of its first type. The others are asked in lower case and in capitals.
    spellings: Spellings,
    has_tahi_spelling: bool,
    edns: Option<Edns>,
}

impl PlannedLookup {
    pub(crate) fn new(name: &Name, types: &[Type], priority: Priority) -> Self {
        Self {
            name: name.clone(),
            types: types.to_vec(),
            priority,
            onward: None,
            finds_other_types: false,
            only_if_present: false,
            spellings: if priority <= Priority::Own { Spellings::Mixed } else { Spellings::Capitals },
            has_tahi_spelling: false,
            edns: None,
        }
    }

    /// For a name in a zone where other questions get a mixed spelling.
    pub(crate) fn unmixed(self) -> Self {
        Self { spellings: Spellings::Capitals, ..self }
    }

    pub(super) fn tried_first(self, only_if_present: bool) -> Self {
        Self { only_if_present, ..self }
    }

    /// A question that tests the zone's own servers, and that no client would take further.
    fn at_home(name: &Name, rtype: Type) -> Self {
        Self { onward: Some(Vec::new()), ..Self::new(name, &[rtype], Priority::Own).unmixed() }
    }

    /// For a name that the owner cares most about.
    fn thorough(self) -> Self {
        Self { spellings: Spellings::Complement, has_tahi_spelling: true, ..self }
    }

    pub(crate) fn onward_types(&self) -> &[Type] {
        self.onward.as_ref().unwrap_or(&self.types)
    }

    /// What becomes of it where an alias or a delegation leads to `name`.
    pub(crate) fn onward_to(&self, name: &Name) -> Self {
        Self { finds_other_types: self.finds_other_types, ..Self::new(name, self.onward_types(), self.priority) }
    }

    pub(crate) fn needs(&self) -> Vec<Need> {
        let lower = self.name.to_lowercase();
        let mut needs = Vec::new();
        for &rtype in &self.types {
            let mut need = if needs.is_empty() {
                Need::new(&self.name, rtype, self.spellings)
            } else {
                Need::new(&lower, rtype, Spellings::Capitals)
            };
            need.edns = self.edns.unwrap_or(need.edns);
            if self.has_tahi_spelling && rtype == Type::A {
                need.also.push(first_label_in_capitals(&lower));
            }
            needs.push(need);
        }
        needs
    }
}

/// The name that the published test cases ask about: `www`, or the apex if there is no room for it.
pub(crate) fn www(zone: &Name) -> Name {
    zone.child(b"www").unwrap_or_else(|| zone.clone())
}

/// Whether a certificate authority looks for a token there. `name` is in lower case.
pub(crate) fn is_challenge(name: &Name) -> bool {
    name.labels().next() == Some(ACME_LABEL)
}

/// The names between `apex` and `name` that a resolver asks if it minimises its queries, in lower case.
///
/// Of more than `most`, the nearest to the apex and the parent of `name`: resolvers skip labels too (RFC 9156, section 2.3).
pub(crate) fn names_between(apex: &Name, name: &Name, most: usize) -> Vec<Name> {
    let (first, parent) = (apex.depth() + 1, name.depth().saturating_sub(1));
    let depths = (first..=parent).filter(|depth| *depth < first + most - 1 || *depth == parent);
    depths.map(|depth| name.suffix(depth).to_lowercase()).collect()
}

/// Makes the lookups of one check.
#[derive(Clone, Copy)]
pub(crate) struct Planner<'a> {
    pub plan: &'a Plan,
    pub subject: &'a Subject,
    /// The one that is checked.
    pub zone: &'a Name,
}

impl<'a> Planner<'a> {
    pub(super) fn first_lookups(self) -> Vec<PlannedLookup> {
        let mut lookups = Vec::new();
        if !self.is_apex_typed() || self.may_be_a_host() {
            lookups.push(PlannedLookup { finds_other_types: true, ..self.of_typed_host() });
        }
        if !self.is_apex_typed() {
            lookups.push(self.of_typed_alias());
        }
        lookups.extend(self.of_given_names());
        lookups.extend(self.of_zone(&[Type::A, Type::AAAA, Type::HTTPS, Type::CAA, Type::TXT, Type::MX]));
        lookups
    }

    /// The names of a zone file.
    pub(crate) fn stored_lookups(self) -> impl Iterator<Item = PlannedLookup> + 'a {
        let stored = own_names(self.subject, self.zone).filter(|extra| extra.stored.is_some());
        stored.flat_map(move |extra| self.of_extra(extra))
    }

    /// The host that was typed, or else the apex and `www`. They are in lower case.
    pub(crate) fn web_hosts(self) -> Vec<Name> {
        let is_host = !self.is_apex_typed() && (self.plan.usual_type)(&self.subject.name) == Type::A;
        if is_host { vec![self.subject.name.to_lowercase()] } else { vec![self.zone.clone(), www(self.zone)] }
    }

    pub(super) fn is_apex_typed(self) -> bool {
        self.subject.name.same_name(self.zone)
    }

    /// A host that is delegated to a balancer is a zone of its own. So is one whose given servers name no zone.
    pub(super) fn may_be_a_host(self) -> bool {
        self.zone.depth() > 2 || !self.subject.servers.is_empty()
    }

    pub(super) fn of_typed_host(self) -> PlannedLookup {
        PlannedLookup::new(&self.subject.name, &self.types_of_host(&self.subject.name), Priority::Typed).thorough()
    }

    pub(super) fn of_typed_alias(self) -> PlannedLookup {
        PlannedLookup::at_home(&self.subject.name.to_lowercase(), Type::CNAME)
    }

    pub(super) fn of_given_names(self) -> impl Iterator<Item = PlannedLookup> + 'a {
        let given = own_names(self.subject, self.zone).filter(|extra| extra.stored.is_none());
        given.flat_map(move |extra| self.of_extra(extra)).map(PlannedLookup::thorough)
    }

    /// What every zone's servers are tested on, whichever of its names was typed.
    pub(super) fn of_zone(self, apex_types: &[Type]) -> Vec<PlannedLookup> {
        let Self { subject, zone, .. } = self;
        let priority = if self.is_apex_typed() { Priority::Typed } else { Priority::Own };
        let (www, below) = (www(zone), |label: &[u8]| zone.child(label));
        let mut lookups = vec![
            PlannedLookup::new(&www, &WEB_TYPES, priority).thorough(),
            PlannedLookup::new(zone, apex_types, priority),
        ];
        lookups.extend(below(ACME_LABEL).map(|name| PlannedLookup::new(&name, &[Type::TXT], Priority::Own)));
        lookups.extend(below(DMARC_LABEL).map(|name| PlannedLookup::new(&name, &[Type::TXT], Priority::Own).unmixed()));

        let as_typed = subject.name.suffix(zone.depth());
        let pointer = below(b"1").filter(|_| is_reverse(zone)).unwrap_or_else(|| zone.clone());
        lookups.extend([
            PlannedLookup { edns: Some(Edns::Off), ..PlannedLookup::at_home(&as_typed, Type::SOA) },
            PlannedLookup::at_home(zone, Type::NS),
            // NAMESERVER09 compares two mixed spellings of this.
            PlannedLookup { edns: Some(Edns::On), ..PlannedLookup::at_home(&www, Type::SOA).thorough() },
            PlannedLookup::at_home(&www, Type::CNAME),
            PlannedLookup::at_home(&pointer, Type::PTR),
        ]);
        lookups
    }

    /// A wildcard is also asked through a name that it matches.
    fn of_extra(self, extra: &ExtraName) -> impl Iterator<Item = PlannedLookup> {
        let is_wildcard = extra.name.labels().next() == Some(b"*") && !extra.name.same_name(self.zone);
        let matched = extra.name.parent().filter(|_| is_wildcard).and_then(|parent| parent.child(WILDCARD_LABEL));
        [self.of_record(&extra.name, extra.rtype)]
            .into_iter()
            .chain(matched.map(|name| self.of_record(&name, extra.rtype)))
    }

    fn of_record(self, name: &Name, rtype: Type) -> PlannedLookup {
        let onward = match rtype {
            // No client asks for these. It meets them on its way to the types that such a name usually has.
            Type::CNAME | Type::NS if !name.same_name(self.zone) => Some(match (self.plan.usual_type)(name) {
                Type::A => WEB_TYPES.to_vec(),
                usual => vec![usual],
            }),
            // The parent holds it.
            Type::DS => Some(Vec::new()),
            _ => None,
        };
        PlannedLookup { onward, ..PlannedLookup::new(name, &[rtype], Priority::Own) }
    }

    pub(super) fn types_of_host(self, name: &Name) -> Vec<Type> {
        match (self.plan.usual_type)(name) {
            Type::A => [&WEB_TYPES[..], &[Type::TXT]].concat(),
            Type::TXT => vec![Type::TXT, Type::SRV],
            usual => vec![usual],
        }
    }
}

pub(super) fn own_names<'a>(subject: &'a Subject, zone: &'a Name) -> impl Iterator<Item = &'a ExtraName> {
    subject.names.iter().filter(move |extra| extra.name.is_within(zone) && extra.rtype.is_data())
}
