//! What to ask an address, given what it has said so far. The most telling questions come first.

use super::spelling::{first_label_in_capitals, high_bit_twin, non_letter_twin};
use crate::collections::Order;
use crate::dns::{Class, Edns, Name, Record, Type};
use crate::dossier::{Content, Dossier, FRESH_LABEL, FRESH_TYPE, Topic};
use crate::evidence::Protocol;
use crate::subject::{Subject, is_reverse};

/// NS, MX and CNAME targets to ask about, of each kind.
const MAX_TARGETS: usize = 4;

/// How a question is spelled.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Spellings {
    Lower,
    /// Lower case and a random spelling.
    Two,
    /// Lower case, a random spelling and its complement.
    Three,
}

pub(super) struct Planned {
    pub topic: Topic,
    pub spellings: Spellings,
    /// More spellings: as stored, as typed, or as a published test has it.
    pub also: Vec<Name>,
}

impl Planned {
    /// Over UDP, with signatures, in three spellings and as `name` itself is spelled.
    fn new(name: &Name, rtype: Type) -> Self {
        let topic =
            Topic { name: name.to_lowercase(), rtype, class: Class::IN, edns: Edns::Dnssec, protocol: Protocol::Udp };
        Self {
            topic,
            spellings: Spellings::Three,
            also: name.has_capitals().then(|| name.clone()).into_iter().collect(),
        }
    }

    fn edns(mut self, edns: Edns) -> Self {
        self.topic.edns = edns;
        self
    }

    fn lower_only(self) -> Self {
        Self { spellings: Spellings::Lower, ..self }
    }

    /// For a question whose every letter other questions show both ways.
    fn twice(self) -> Self {
        Self { spellings: Spellings::Two, ..self }
    }

    fn with_tahi_spelling(mut self) -> Self {
        self.also.extend((self.topic.rtype == Type::A).then(|| first_label_in_capitals(&self.topic.name)));
        self
    }
}

/// The name that the published test cases ask about: `www`, or the apex if there is no room for it.
pub(crate) fn www(zone: &Name) -> Name {
    zone.child(b"www").unwrap_or_else(|| zone.clone())
}

/// A name that exists, below the apex if one is known.
pub(super) fn existing_host(dossier: &Dossier) -> Name {
    let www = www(&dossier.zone);
    let absent = dossier.answer_for(&www, Type::A).is_some_and(|(_, answer)| answer.content == Content::NoName);
    if absent { dossier.zone.clone() } else { www }
}

/// What can be asked of an address that we know nothing of.
pub(super) fn opening(subject: &Subject, zone: &Name) -> Vec<Planned> {
    let as_typed = subject.name.suffix(zone.depth());
    let mut planned = vec![
        Planned::new(&as_typed, Type::SOA).edns(Edns::Off),
        Planned::new(zone, Type::NS),
        Planned::new(zone, Type::DNSKEY).lower_only(),
        Planned::new(zone, Type::MX),
        Planned::new(&www(zone), Type::A).with_tahi_spelling(),
    ];
    planned.extend(zone.child(FRESH_LABEL).map(|fresh| Planned::new(&fresh, Type::A)));
    planned
}

/// The host that was typed, and the user's own names.
pub(super) fn requested(subject: &Subject, zone: &Name) -> Vec<Planned> {
    let host = subject.host(zone);
    let names = host.iter().chain(&subject.names).filter(|extra| extra.name.is_within(zone) && extra.rtype.is_data());
    let mut planned = Vec::new();
    for extra in names {
        let question = Planned::new(&extra.name, extra.rtype);
        planned.push(if extra.stored.is_some() { question } else { question.with_tahi_spelling() });
        let wildcard =
            extra.name.parent().filter(|parent| extra.name.labels().next() == Some(b"*") && parent.is_within(zone));
        planned
            .extend(wildcard.and_then(|parent| parent.child(FRESH_LABEL)).map(|name| Planned::new(&name, extra.rtype)));
    }
    planned
}

/// What to ask once the address has answered for the zone.
pub(super) fn following(subject: &Subject, dossier: &Dossier) -> Vec<Planned> {
    let zone = &dossier.zone;
    let host = existing_host(dossier);
    let below = |label: &[u8], rtype| zone.child(label).map(|name| Planned::new(&name, rtype));
    let (nameservers, exchanges) = (targets(dossier, zone, Type::NS), targets(dossier, zone, Type::MX));
    let aliased = targets(dossier, &www(zone), Type::A);
    let all_targets = || exchanges.iter().chain(&nameservers).chain(&aliased);

    // TCP takes two round trips, so in the opening it would hold up everything here.
    let mut over_tcp = Planned::new(&www(zone), Type::A);
    over_tcp.topic.protocol = Protocol::Tcp;
    let mut planned = vec![over_tcp, Planned::new(&www(zone), Type::SOA)];
    planned.extend(all_targets().filter(|name| name.has_capitals()).map(|name| Planned::new(name, Type::A)));
    planned.extend(below(b"_acme-challenge", Type::TXT));
    planned.extend(below(b"_dmarc", Type::TXT).map(|planned| planned.edns(Edns::On)));
    planned.extend(
        [(zone, Type::A), (zone, Type::CAA), (&host, Type::AAAA)].map(|(name, rtype)| Planned::new(name, rtype)),
    );
    planned.extend(if is_reverse(zone) { below(b"1", Type::PTR) } else { Some(Planned::new(zone, Type::PTR).twice()) });
    // A cache may hold a wrong NXDOMAIN for `www`, so the fresh type needs a host more than a name that seems to exist.
    let below_apex = [&host].into_iter().chain(all_targets()).find(|name| !name.same_name(zone)).cloned();
    let uncached = below_apex.unwrap_or_else(|| if dossier.keys.is_empty() { www(zone) } else { zone.clone() });
    planned.extend([(zone, Type::TXT), (&uncached, FRESH_TYPE)].map(|(name, rtype)| Planned::new(name, rtype).twice()));
    planned.extend((!dossier.keys.is_empty()).then(|| Planned::new(zone, Type::DNSKEY).twice()));
    planned.extend(exchanges.first().map(|name| Planned::new(name, Type::A)));
    planned.extend(nameservers.first().map(|name| Planned::new(name, Type::A).edns(Edns::Off)));

    let mut twinned: Vec<_> =
        subject.names.iter().map(|extra| (extra.name.clone(), extra.rtype)).take(MAX_TARGETS).collect();
    twinned.extend(nameservers.first().into_iter().chain(exchanges.first()).map(|name| (name.clone(), Type::A)));
    // Deeper down, a wildcard that we have not seen could explain an answer.
    twinned.retain(|(name, _)| name.depth() == zone.depth() + 1 && name.labels().next() != Some(b"*"));
    let twin =
        |(name, rtype): &(Name, Type)| Some((non_letter_twin(name, zone).filter(|twin| twin.is_within(zone))?, *rtype));
    let twins = [
        twinned.iter().find_map(twin),
        zone.child(b"_dmarc").and_then(|name| twin(&(name, Type::TXT))),
        high_bit_twin(&host, zone).map(|name| (name, Type::A)),
    ];
    planned.extend(
        twins.into_iter().flatten().map(|(name, rtype)| Planned::new(&name, rtype).edns(Edns::Off).lower_only()),
    );

    planned.extend("version.bind".parse().ok().map(|name| {
        let mut chaos = Planned::new(&name, Type::TXT).edns(Edns::Off).twice();
        chaos.topic.class = Class::CH;
        chaos
    }));
    planned.extend([(&host, Type::HTTPS), (zone, Type::AAAA)].map(|(name, rtype)| Planned::new(name, rtype).twice()));
    let others = exchanges.iter().skip(1).chain(nameservers.iter().skip(1)).chain(&aliased);
    planned.extend(others.map(|name| Planned::new(name, Type::A).twice()));
    planned
}

/// The names within the zone that the answer to a question points to, spelled as the server keeps them.
fn targets(dossier: &Dossier, name: &Name, rtype: Type) -> Vec<Name> {
    let Some((look, _)) = dossier.answer_for(name, rtype) else { return Vec::new() };
    let records = look.reply.iter().flat_map(|reply| &reply.answer);
    let pointers = records.filter(|record| matches!(record.rtype, Type::NS | Type::MX | Type::CNAME));
    let mut targets: Vec<_> =
        pointers.filter_map(Record::target).filter(|target| target.is_within(&dossier.zone)).collect();
    if look.spelling.has_capitals() {
        // Compression copies the question's spelling of the zone into the targets.
        let host_labels = |name: &Name| name.depth() - dossier.zone.depth();
        let fold = |name: &Name| {
            name.edited(|at, label| {
                if at >= host_labels(name) {
                    label.make_ascii_lowercase()
                }
            })
        };
        targets = targets.iter().map(fold).collect();
    }
    targets.order_by(|target| (!target.has_capitals(), target.wire().to_vec()));
    targets.truncate(MAX_TARGETS);
    targets
}
