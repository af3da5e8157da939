//! Whether NSEC or NSEC3 records prove what a reply asserts (RFC 4035, section 5.4; RFC 5155, section 8).

use data_encoding::BASE32_DNSSEC;
use sha1::{Digest, Sha1};

use super::{Flaw, Security, Verifier};
use crate::dns::{Name, Record, Type, rdata};

/// Validators treat more as insecure (RFC 9276, appendix A).
const MAX_ITERATIONS: u16 = 150;
/// A proof needs three at most.
const MAX_RECORDS: usize = 8;

pub(super) enum Assertion {
    NoName(Name),
    NoType(Name, Type),
    /// The name was expanded from the wildcard under its ancestor of this depth, so nothing closer exists.
    Wildcard(Name, usize),
}

/// A position in the chain: a name's labels from the root for NSEC, one hash for NSEC3.
type Position = Vec<Vec<u8>>;

struct Link<'a> {
    owner: Position,
    next: Position,
    bitmap: &'a [u8],
    opt_out: bool,
    /// Whether it may be the last of its chain: any hash may follow the last, but only the apex follows the last name.
    may_wrap: bool,
}

impl Link<'_> {
    fn has(&self, rtype: Type) -> bool {
        rdata::bitmap_types(self.bitmap).any(|listed| listed == rtype)
    }

    fn lacks(&self, rtype: Type) -> bool {
        !self.has(rtype) && !self.has(Type::CNAME)
    }

    /// A link at a delegation or a DNAME says nothing of the names below it.
    fn speaks_for_descendants(&self) -> bool {
        !self.has(Type::DNAME) && (!self.has(Type::NS) || self.has(Type::SOA))
    }

    fn spans(&self, position: &Position) -> bool {
        let (after, before) = (self.owner < *position, *position < self.next);
        if self.owner < self.next { after && before } else { self.may_wrap && (after || before) }
    }

    fn points_backwards(&self) -> bool {
        self.owner >= self.next && !self.may_wrap
    }
}

#[derive(Clone, Copy, PartialEq)]
struct Hashing<'a> {
    algorithm: u8,
    iterations: u16,
    salt: &'a [u8],
}

/// The denial records of one reply.
pub(super) struct Proofs<'a> {
    zone: &'a Name,
    links: Vec<Link<'a>>,
    hashing: Option<Hashing<'a>>,
}

impl<'a> Proofs<'a> {
    pub(super) fn new(zone: &'a Name, authority: &'a [Record]) -> Self {
        let of_type =
            |rtype| authority.iter().filter(move |r| r.rtype == rtype && r.owner.is_within(zone)).take(MAX_RECORDS);
        let hashed: Vec<_> = of_type(Type::NSEC3).filter_map(nsec3).collect();
        let hashing = hashed.first().map(|(hashing, _)| *hashing);
        let links = match hashing {
            Some(first) => hashed.into_iter().filter(|(hashing, _)| *hashing == first).map(|(_, link)| link).collect(),
            None => of_type(Type::NSEC).filter_map(|record| nsec(record, zone)).collect(),
        };
        Self { zone, links, hashing }
    }

    pub(super) fn check(&self, assertion: &Assertion, verifier: &Verifier) -> Security {
        if self.links.is_empty() {
            return Security::Flawed(Flaw::MissingDenial);
        }
        if self.hashing.is_some_and(|hashing| hashing.algorithm != 1 || hashing.iterations > MAX_ITERATIONS) {
            return Security::Unverifiable;
        }
        if !verifier.spend(self.cost(assertion)) {
            return Security::Unverifiable;
        }
        let proven = match assertion {
            Assertion::NoName(name) => self.no_name(name),
            Assertion::NoType(name, rtype) => self.no_type(name, *rtype),
            Assertion::Wildcard(name, depth) => self.covering(&name.suffix(depth + 1)).is_some(),
        };
        if proven {
            Security::Valid
        } else if self.links.iter().any(Link::points_backwards) {
            Security::Flawed(Flaw::MisorderedDenial)
        } else {
            Security::Flawed(Flaw::WrongDenial)
        }
    }

    /// In about microseconds. Each name between the apex and the one denied may be hashed (CVE-2023-50868).
    fn cost(&self, assertion: &Assertion) -> usize {
        let (Assertion::NoName(name) | Assertion::NoType(name, _) | Assertion::Wildcard(name, _)) = assertion;
        let names = name.depth().saturating_sub(self.zone.depth()) + 2;
        let blocks = |hashing: Hashing<'_>| (usize::from(hashing.iterations) + 1) * (hashing.salt.len() / 64 + 1);
        self.hashing.map_or(0, |hashing| names * (1 + blocks(hashing) / 8))
    }

    fn no_name(&self, name: &Name) -> bool {
        let no_wildcard =
            |encloser: Name| encloser.child(b"*").is_none_or(|wildcard| self.covering(&wildcard).is_some());
        match self.matching(name) {
            Some(link) => link.has(Type::NXNAME),
            None => self.closest_encloser(name).is_some_and(|(encloser, _)| no_wildcard(encloser)),
        }
    }

    fn no_type(&self, name: &Name, rtype: Type) -> bool {
        if let Some(link) = self.matching(name) {
            return link.lacks(rtype);
        }
        self.is_empty_non_terminal(name)
            || self.closest_encloser(name).is_some_and(|(encloser, cover)| {
                let wildcard = encloser.child(b"*").and_then(|wildcard| self.matching(&wildcard));
                cover.opt_out || wildcard.is_some_and(|link| link.lacks(rtype))
            })
    }

    /// The nearest ancestor that exists, and the link that shows nothing nearer does.
    fn closest_encloser(&self, name: &Name) -> Option<(Name, &Link<'a>)> {
        let depth = if self.hashing.is_some() {
            let exists = |depth: usize| self.matching(&name.suffix(depth)).map(|link| (depth, link));
            let (depth, link) = (self.zone.depth()..name.depth()).rev().find_map(exists)?;
            link.speaks_for_descendants().then_some(depth)?
        } else {
            let (link, position) = (self.covering(name)?, name.canonical_key());
            let shared = |other: &Position| other.iter().zip(&position).take_while(|(a, b)| a == b).count();
            shared(&link.owner).max(shared(&link.next))
        };
        Some((name.suffix(depth), self.covering(&name.suffix(depth + 1))?))
    }

    fn is_empty_non_terminal(&self, name: &Name) -> bool {
        let position = name.canonical_key();
        self.hashing.is_none()
            && self.links.iter().any(|link| link.spans(&position) && link.next.starts_with(&position))
    }

    fn matching(&self, name: &Name) -> Option<&Link<'a>> {
        let position = self.position(name);
        self.links.iter().find(|link| link.owner == position)
    }

    /// The link that shows `name` does not exist.
    fn covering(&self, name: &Name) -> Option<&Link<'a>> {
        let position = self.position(name);
        self.links.iter().find(|link| {
            let shadowed = position.starts_with(&link.owner) && !link.speaks_for_descendants();
            link.spans(&position) && !link.next.starts_with(&position) && !shadowed
        })
    }

    fn position(&self, name: &Name) -> Position {
        let Some(Hashing { iterations, salt, .. }) = self.hashing else { return name.canonical_key() };
        let round = |input: &[u8]| Sha1::new().chain_update(input).chain_update(salt).finalize();
        let hash = (0..iterations).fold(round(name.to_lowercase().wire()), |hash, _| round(&hash));
        // This encoding sorts as the octets do (RFC 4648, section 7).
        vec![BASE32_DNSSEC.encode(&hash).into()]
    }
}

fn nsec<'a>(record: &'a Record, zone: &Name) -> Option<Link<'a>> {
    let next = record.target()?;
    let bitmap = record.data.get(next.wire().len()..)?;
    Some(Link {
        owner: record.owner.canonical_key(),
        next: next.canonical_key(),
        bitmap,
        opt_out: false,
        may_wrap: next.same_name(zone),
    })
}

fn nsec3(record: &Record) -> Option<(Hashing<'_>, Link<'_>)> {
    let [algorithm, flags, high, low, salt_len, rest @ ..] = record.data.as_slice() else { return None };
    let (salt, rest) = rest.split_at_checked(usize::from(*salt_len))?;
    let (hash_len, rest) = rest.split_first()?;
    let (next, bitmap) = rest.split_at_checked(usize::from(*hash_len))?;
    let owner = record.owner.labels().next()?.to_ascii_lowercase();
    let hashing = Hashing { algorithm: *algorithm, iterations: u16::from_be_bytes([*high, *low]), salt };
    Some((
        hashing,
        Link {
            owner: vec![owner],
            next: vec![BASE32_DNSSEC.encode(next).into()],
            bitmap,
            opt_out: flags & 1 == 1,
            may_wrap: true,
        },
    ))
}
