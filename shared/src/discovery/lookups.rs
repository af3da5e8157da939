//! The lookups that a check starts from. The owner's own come first.

use super::home::usual_type;
use super::need::{Need, Spellings};
use crate::dns::{Edns, Name, Type};
use crate::spelling::first_label_in_capitals;
use crate::subject::{ExtraName, Subject, is_reverse};

/// A certificate authority follows an alias too, so CAA is among them.
const WEB_TYPES: [Type; 4] = [Type::A, Type::AAAA, Type::HTTPS, Type::CAA];
/// A label for a wildcard to match.
pub(crate) const WILDCARD_LABEL: &[u8] = b"dnscase";

/// The questions for one name that take the same way.
pub(super) struct Wanted {
    /// As the zone that is checked is asked.
    pub needs: Vec<Need>,
    /// The types to ask wherever an alias or a delegation leads. With none, the way ends in the zone that is checked.
    pub onward: Vec<Type>,
}

impl Wanted {
    pub(super) fn name(&self) -> &Name {
        &self.needs[0].name
    }

    /// The first type in three spellings, or in two if a second type shows each letter the other way.
    pub(super) fn of(name: &Name, types: &[Type]) -> Self {
        let mut needs: Vec<_> =
            types.iter().map(|rtype| Need::new(&name.to_lowercase(), *rtype, Spellings::Two)).collect();
        needs[0] = Need::new(name, types[0], if types.len() > 1 { Spellings::Two } else { Spellings::Three });
        Self { needs, onward: types.to_vec() }
    }

    /// For a name whose letters other questions show both ways.
    pub(super) fn twice(name: &Name, rtype: Type) -> Self {
        Self { needs: vec![Need::new(name, rtype, Spellings::Two)], onward: vec![rtype] }
    }

    /// A question that tests the zone's own servers, and that no client would take further.
    fn at_home(name: &Name, rtype: Type, spellings: Spellings, edns: Edns) -> Self {
        Self { needs: vec![Need { edns, ..Need::new(name, rtype, spellings) }], onward: Vec::new() }
    }

    fn with_tahi_spelling(mut self) -> Self {
        for need in self.needs.iter_mut().filter(|need| need.rtype == Type::A) {
            need.spellings = Spellings::Three;
            need.also.push(first_label_in_capitals(&need.name));
        }
        self
    }
}

/// The name that the published test cases ask about: `www`, or the apex if there is no room for it.
pub(crate) fn www(zone: &Name) -> Name {
    zone.child(b"www").unwrap_or_else(|| zone.clone())
}

/// All but the names of a zone file. `rare_types` are those that the typed host has in place of its usual ones.
pub(super) fn first(subject: &Subject, zone: &Name, rare_types: &[Type]) -> Vec<Wanted> {
    let mut wanted = Vec::new();
    if !subject.name.same_name(zone) {
        let types = types_of_host(&subject.name);
        wanted.push(Wanted::of(&subject.name, &types).with_tahi_spelling());
        let rare = rare_types.iter().filter(|rtype| !types.contains(rtype) && **rtype != Type::CNAME);
        wanted.extend(rare.map(|rtype| Wanted::of(&subject.name, &[*rtype])));
        wanted.push(Wanted::at_home(&subject.name.to_lowercase(), Type::CNAME, Spellings::Two, Edns::Dnssec));
    }
    let named = own_names(subject, zone).filter(|extra| extra.stored.is_none());
    wanted.extend(named.flat_map(|extra| of_extra(extra, zone)).map(Wanted::with_tahi_spelling));

    let www = www(zone);
    let below = |label: &[u8]| zone.child(label);
    wanted.push(Wanted::of(&www, &WEB_TYPES).with_tahi_spelling());
    wanted.push(Wanted::of(zone, &types_of_apex(subject, zone)));
    wanted.extend(below(b"_acme-challenge").map(|name| Wanted::of(&name, &[Type::TXT])));
    wanted.extend(below(b"_dmarc").map(|name| Wanted::twice(&name, Type::TXT)));
    wanted.push(Wanted::at_home(&subject.name.suffix(zone.depth()), Type::SOA, Spellings::Three, Edns::Off));
    wanted.push(Wanted::at_home(zone, Type::NS, Spellings::Two, Edns::Dnssec));
    wanted.push(Wanted::at_home(&www, Type::SOA, Spellings::Three, Edns::On));
    wanted.push(Wanted::at_home(&www, Type::CNAME, Spellings::Two, Edns::Dnssec));
    let pointer = below(b"1").filter(|_| is_reverse(zone)).unwrap_or_else(|| zone.clone());
    wanted.push(Wanted::at_home(&pointer, Type::PTR, Spellings::Two, Edns::Dnssec));
    wanted
}

/// The names of a zone file.
pub(super) fn stored<'a>(subject: &'a Subject, zone: &'a Name) -> impl Iterator<Item = Wanted> + 'a {
    own_names(subject, zone).filter(|extra| extra.stored.is_some()).flat_map(move |extra| of_extra(extra, zone))
}

fn own_names<'a>(subject: &'a Subject, zone: &'a Name) -> impl Iterator<Item = &'a ExtraName> {
    subject.names.iter().filter(move |extra| extra.name.is_within(zone) && extra.rtype.is_data())
}

/// A wildcard is also asked through a name that it matches.
fn of_extra(extra: &ExtraName, zone: &Name) -> impl Iterator<Item = Wanted> {
    let is_wildcard = extra.name.labels().next() == Some(b"*") && !extra.name.same_name(zone);
    let matched = extra.name.parent().filter(|_| is_wildcard).and_then(|parent| parent.child(WILDCARD_LABEL));
    [of_record(&extra.name, extra.rtype, zone)]
        .into_iter()
        .chain(matched.map(|name| of_record(&name, extra.rtype, zone)))
}

fn of_record(name: &Name, rtype: Type, zone: &Name) -> Wanted {
    let mut wanted = Wanted::of(name, &[rtype]);
    match rtype {
        // No client asks for these. It meets them on its way to the types that such a name usually has.
        Type::CNAME | Type::NS if !name.same_name(zone) => {
            wanted.onward = match usual_type(name) {
                Type::A => WEB_TYPES.to_vec(),
                usual => vec![usual],
            }
        }
        // The parent holds it.
        Type::DS => wanted.onward.clear(),
        _ => {}
    }
    wanted
}

/// A host that is delegated to a balancer is a zone of its own. So is one whose given servers name no zone.
fn types_of_apex(subject: &Subject, zone: &Name) -> Vec<Type> {
    let mut types = vec![Type::A, Type::AAAA, Type::CAA, Type::TXT, Type::MX];
    if subject.name.same_name(zone) && (zone.depth() > 2 || !subject.servers.is_empty()) {
        types.extend(types_of_host(zone).into_iter().filter(|rtype| matches!(*rtype, Type::HTTPS | Type::SRV)));
    }
    types
}

fn types_of_host(name: &Name) -> Vec<Type> {
    match usual_type(name) {
        Type::A => [&WEB_TYPES[..], &[Type::TXT]].concat(),
        Type::TXT => vec![Type::TXT, Type::SRV],
        usual => vec![usual],
    }
}
