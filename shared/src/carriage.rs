//! How a query is carried: all that there is to it but its ID and its question.
//!
//! To add an option, add a [`Feature`]. The plan, the judge, the proofs and the `dig` lines all follow from it.

use std::fmt;

use serde::{Deserialize, Serialize};

use crate::dns::flags::{CHECKING_DISABLED, RECURSION_DESIRED};
use crate::dns::{Edns, Opt, Query, Question, Reply, Type, UDP_PAYLOAD, write_query};
use crate::evidence::{Exchange, Protocol};

/// What Google Public DNS advertises.
const LARGE_UDP_PAYLOAD: u16 = 1400;
/// RFC 7871. It is 192.0.2.0/24, which is kept for documentation, and never the user's own.
const SUBNET_OPTION: u16 = 8;
const SUBNET: [u8; 7] = [0, 1, 24, 0, 192, 0, 2];
/// RFC 7873. The cookie guards nothing here, and queries that are compared must have the same one.
const COOKIE_OPTION: u16 = 10;
const CLIENT_COOKIE: &[u8; 8] = b"dnscase1";
const SERVER_COOKIE_OCTETS: std::ops::RangeInclusive<usize> = 8..=32;
/// RFC 5001.
const NSID_OPTION: u16 = 3;

/// Something that resolvers add to a query, for which a server may have a code path of its own.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Feature {
    CheckingDisabled,
    LargeDatagrams,
    ClientSubnet,
    Cookie,
}

impl Feature {
    pub(crate) const ALL: [Feature; 4] =
        [Self::CheckingDisabled, Self::LargeDatagrams, Self::ClientSubnet, Self::Cookie];

    /// As operators write it in any language.
    fn name(self) -> &'static str {
        match self {
            Self::CheckingDisabled => "CD",
            Self::LargeDatagrams => "EDNS bufsize 1400",
            Self::ClientSubnet => "EDNS Client Subnet",
            Self::Cookie => "DNS Cookie",
        }
    }

    fn dig_flag(self) -> &'static str {
        match self {
            Self::CheckingDisabled => "+cdflag",
            Self::LargeDatagrams => "+bufsize=1400",
            Self::ClientSubnet => "+subnet=192.0.2.0/24",
            Self::Cookie => "+cookie",
        }
    }
}

/// A set of features.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(from = "Vec<Feature>", into = "Vec<Feature>")]
pub(crate) struct Features(u8);

impl Features {
    pub(crate) const NONE: Features = Features(0);
    pub(crate) const ALL: Features = Features((1 << Feature::ALL.len()) - 1);

    pub(crate) fn only(feature: Feature) -> Self {
        Self(1 << feature as u8)
    }

    pub(crate) fn has(self, feature: Feature) -> bool {
        self.0 & Self::only(feature).0 != 0
    }

    /// Those that are in the header, and so need no OPT record.
    pub(crate) fn without_edns(self) -> Self {
        self.iter().filter(|feature| *feature == Feature::CheckingDisabled).collect()
    }

    pub(crate) fn iter(self) -> impl Iterator<Item = Feature> {
        Feature::ALL.into_iter().filter(move |feature| self.has(*feature))
    }
}

impl FromIterator<Feature> for Features {
    fn from_iter<T: IntoIterator<Item = Feature>>(features: T) -> Self {
        Self(features.into_iter().fold(0, |bits, feature| bits | Self::only(feature).0))
    }
}

impl From<Vec<Feature>> for Features {
    fn from(features: Vec<Feature>) -> Self {
        features.into_iter().collect()
    }
}

impl From<Features> for Vec<Feature> {
    fn from(features: Features) -> Self {
        features.iter().collect()
    }
}

impl fmt::Display for Features {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.iter().map(Feature::name).collect::<Vec<_>>().join(", "))
    }
}

/// The plainest sorts first.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Carriage {
    pub features: Features,
    /// Whether the cookie has the server's part too.
    pub returns_cookie: bool,
    pub edns: Edns,
    pub protocol: Protocol,
    pub recursion: bool,
}

impl Carriage {
    pub(crate) const PLAINEST: Carriage = Carriage {
        features: Features::NONE,
        returns_cookie: false,
        edns: Edns::Off,
        protocol: Protocol::Udp,
        recursion: false,
    };

    pub(crate) fn is_stream(self) -> bool {
        self.protocol == Protocol::Tcp
    }

    pub(crate) fn has_features(self) -> bool {
        self.features != Features::NONE
    }

    /// `server_cookie` goes in only if this carriage returns one.
    pub(crate) fn write(self, id: u16, question: &Question, server_cookie: &[u8]) -> Vec<u8> {
        self.write_with(false, id, question, server_cookie)
    }

    /// With `asks_name`, the query also asks for the name of the machine that answers it.
    pub(crate) fn write_with(self, asks_name: bool, id: u16, question: &Question, server_cookie: &[u8]) -> Vec<u8> {
        let mut flags = if self.recursion { RECURSION_DESIRED } else { 0 };
        let mut opt = Opt { udp_payload: UDP_PAYLOAD, dnssec_ok: self.edns == Edns::Dnssec, options: Vec::new() };
        let server_cookie = if self.returns_cookie { server_cookie } else { &[] };
        for feature in self.features.iter() {
            match feature {
                Feature::CheckingDisabled => flags |= CHECKING_DISABLED,
                Feature::LargeDatagrams => opt.udp_payload = LARGE_UDP_PAYLOAD,
                Feature::ClientSubnet => opt.add(SUBNET_OPTION, &SUBNET),
                Feature::Cookie => opt.add(COOKIE_OPTION, &[CLIENT_COOKIE, server_cookie].concat()),
            }
        }
        if asks_name {
            opt.add(NSID_OPTION, &[]);
        }
        write_query(id, flags, question, (self.edns != Edns::Off).then_some(&opt))
    }

    /// The flags that make `dig` carry a query so, but for the cookie that most versions add unasked.
    pub(crate) fn dig_flags(self) -> Vec<&'static str> {
        let mut flags = Vec::from_iter((!self.recursion).then_some("+norecurse"));
        match self.edns {
            Edns::Off => flags.push("+noedns"),
            Edns::On => {}
            Edns::Dnssec => flags.push("+dnssec"),
        }
        flags.extend(self.features.iter().map(Feature::dig_flag));
        flags.extend(self.is_stream().then_some("+tcp"));
        flags
    }
}

impl fmt::Display for Carriage {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(if self.is_stream() { "TCP" } else { "UDP" })?;
        f.write_str(match self.edns {
            Edns::Off => "",
            Edns::On => ", EDNS",
            Edns::Dnssec => ", EDNS, DO",
        })?;
        if self.has_features() { write!(f, ", {}", self.features) } else { Ok(()) }
    }
}

/// The query of an exchange.
pub(crate) struct Sent {
    pub id: u16,
    pub question: Question,
    pub carriage: Carriage,
}

impl Sent {
    /// `None` unless [`Carriage::write`] gives these very bytes, so that the fields say all there is to the query.
    pub(crate) fn of(exchange: &Exchange) -> Option<Sent> {
        Self::read(exchange, false)
    }

    /// The same for a query that asks the machine's name too.
    pub(crate) fn asking_name(exchange: &Exchange) -> Option<Sent> {
        Self::read(exchange, true)
    }

    fn read(exchange: &Exchange, asks_name: bool) -> Option<Sent> {
        let Query { id, recursion_desired, question, edns } = Query::parse(&exchange.query)?;
        let plain = Carriage { edns, protocol: exchange.transport, recursion: recursion_desired, ..Carriage::PLAINEST };
        if plain.write_with(asks_name, id, &question, &[]) == exchange.query {
            return Some(Sent { id, question, carriage: plain });
        }
        let server_cookie = server_cookie(&Reply::parse(&exchange.query)?).unwrap_or_default();
        let with = |bits| Carriage { features: Features(bits), returns_cookie: !server_cookie.is_empty(), ..plain };
        let is_it =
            |carriage: &Carriage| carriage.write_with(asks_name, id, &question, &server_cookie) == exchange.query;
        let carriage = (1..=Features::ALL.0).map(with).find(is_it)?;
        Some(Sent { id, question, carriage })
    }

    /// Whether its type stands for any that no one has asked for. A private type that is meant goes with plain EDNS.
    pub(crate) fn has_made_up_type(&self) -> bool {
        self.question.rtype.is_private() && self.carriage.edns != Edns::On
    }
}

/// The server's part of the cookie in a message, if the client's part is ours.
pub(crate) fn server_cookie(message: &Reply) -> Option<Vec<u8>> {
    let own = option(message, COOKIE_OPTION)?.strip_prefix(CLIENT_COOKIE)?;
    SERVER_COOKIE_OCTETS.contains(&own.len()).then(|| own.into())
}

/// The name that the machine which sent a reply gives itself.
pub(crate) fn nsid(reply: &Reply) -> Option<&[u8]> {
    option(reply, NSID_OPTION).filter(|name| !name.is_empty())
}

fn option(message: &Reply, code: u16) -> Option<&[u8]> {
    let mut options = message.additional.iter().find(|record| record.rtype == Type::OPT)?.data.as_slice();
    while let [code_high, code_low, len_high, len_low, rest @ ..] = options {
        let (data, rest) = rest.split_at_checked(usize::from(u16::from_be_bytes([*len_high, *len_low])))?;
        if u16::from_be_bytes([*code_high, *code_low]) == code {
            return Some(data);
        }
        options = rest;
    }
    None
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::dns::Class;
    use crate::fixtures::{exchange, name};

    fn question() -> Question {
        Question { name: name("wWw.example"), rtype: Type::A, class: Class::IN }
    }

    #[test]
    fn every_set_of_features_is_read_back() {
        for bits in 0..=Features::ALL.0 {
            let features = Features(bits);
            for returns_cookie in [false, features.has(Feature::Cookie)] {
                let carriage = Carriage { features, returns_cookie, edns: Edns::Dnssec, ..Carriage::PLAINEST };
                let sent = Sent::of(&exchange(carriage.write(7, &question(), &[9; 16]), None)).unwrap();
                assert_eq!((sent.id, sent.carriage), (7, carriage));
            }
        }
    }

    #[test]
    fn a_query_with_anything_else_is_not_ours() {
        let carriage = Carriage { features: Features::ALL, edns: Edns::Dnssec, ..Carriage::PLAINEST };
        let mut other_cookie = carriage.write(7, &question(), &[]);
        *other_cookie.last_mut().unwrap() ^= 1;
        assert!(Sent::of(&exchange(other_cookie, None)).is_none());
    }

    #[test]
    fn dig_gets_a_flag_for_each_feature() {
        let carriage = Carriage { features: Features::ALL, edns: Edns::Dnssec, ..Carriage::PLAINEST };
        assert_eq!(
            carriage.dig_flags().join(" "),
            "+norecurse +dnssec +cdflag +bufsize=1400 +subnet=192.0.2.0/24 +cookie"
        );
    }
}
