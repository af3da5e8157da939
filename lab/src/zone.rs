//! A small zone, and the reply that a correct server gives from it (RFC 1034, section 4.3.2).

use std::net::{Ipv4Addr, Ipv6Addr};

use dnscase_shared::dns::{Edns, Name, Query, Rcode, Record, Type};

use crate::Message;
use crate::message::{record, words};
use crate::signer::{self, Denial};

const MAX_ALIASES: usize = 8;

#[derive(Debug, Clone)]
pub struct Zone {
    pub(crate) origin: Name,
    records: Vec<Record>,
    denial: Option<Denial>,
}

#[derive(Debug, thiserror::Error)]
#[error("cannot read “{0}”")]
pub struct BadRecord(String);

impl Zone {
    /// Each line is `OWNER TYPE DATA`. The SOA record is added. `DS current` names the key that signs every zone.
    pub fn parse(origin: &str, lines: &str) -> Result<Self, BadRecord> {
        let name = origin.parse().map_err(|_| BadRecord(origin.into()))?;
        Self { origin: name, records: Vec::new(), denial: None }.with("@ SOA ns1")?.with(lines)
    }

    /// What most domains have, but for the addresses of `ns1` and `ns2`.
    pub fn typical(origin: &str) -> Result<Self, BadRecord> {
        let records = "@ NS ns1\n@ NS ns2\n@ A 192.0.2.1\n@ MX 10 mail\n@ TXT v=spf1\nmail A 192.0.2.25\n\
                       www A 192.0.2.10\nwww A 192.0.2.11\nwww AAAA 2001:db8::10\n\
                       _dmarc TXT v=DMARC1\n_acme-challenge TXT CaSe-Is-DaTa";
        Self::parse(origin, records)
    }

    pub fn with(mut self, lines: &str) -> Result<Self, BadRecord> {
        for line in lines.lines().filter(|line| !line.trim().is_empty()) {
            let record = self.read(line).ok_or_else(|| BadRecord(line.into()))?;
            self.records.push(record);
        }
        Ok(self)
    }

    /// Signs each reply as it is made, with ECDSA P-256.
    pub fn signed(mut self, denial: Denial) -> Self {
        self.records.push(record(&self.origin, Type::DNSKEY, signer::dnskey()));
        Self { denial: Some(denial), ..self }
    }

    fn read(&self, line: &str) -> Option<Record> {
        let name = |word: &str| match word {
            "@" => Some(self.origin.clone()),
            _ if word.ends_with('.') => word.parse().ok(),
            _ => Name::from_labels(word.parse::<Name>().ok()?.labels().chain(self.origin.labels())).ok(),
        };
        let fields: Vec<_> = line.split_whitespace().collect();
        let [owner, rtype, data @ ..] = fields.as_slice() else { return None };
        let rtype = Type::parse(rtype)?;
        let data = match (rtype, data) {
            (Type::A, [address]) => address.parse::<Ipv4Addr>().ok()?.octets().to_vec(),
            (Type::AAAA, [address]) => address.parse::<Ipv6Addr>().ok()?.octets().to_vec(),
            (Type::NS | Type::CNAME | Type::DNAME | Type::PTR, [host]) => name(host)?.wire().to_vec(),
            (Type::DS, ["current"]) => signer::ds(&name(owner)?),
            // It matches no key.
            (Type::DS, [tag]) => [&words([tag.parse().ok()?])[..], &[13, 2], &[7; 32]].concat(),
            (Type::CAA, [flags, tag, value]) => {
                [&[flags.parse().ok()?, u8::try_from(tag.len()).ok()?], tag.as_bytes(), value.as_bytes()].concat()
            }
            (Type::MX, [rank, host]) => [&words([rank.parse().ok()?]), name(host)?.wire()].concat(),
            (Type::TXT, [_, ..]) => {
                let text = data.join(" ");
                text.as_bytes().chunks(255).flat_map(|string| [&[string.len() as u8], string].concat()).collect()
            }
            (Type::SOA, [host]) => {
                let timers = [1u32, 7200, 900, 1_209_600, 300].map(u32::to_be_bytes).concat();
                [name(host)?.wire(), name("hostmaster")?.wire(), &timers].concat()
            }
            _ => return None,
        };
        Some(record(&name(owner)?, rtype, data))
    }

    pub(crate) fn rrset(&self, owner: &Name, rtype: Type) -> Vec<Record> {
        self.records.iter().filter(|record| record.rtype == rtype && record.owner.same_name(owner)).cloned().collect()
    }

    fn has(&self, name: &Name) -> bool {
        self.records.iter().any(|record| record.owner.is_within(name))
    }

    /// From the apex down to `name`.
    fn path_to(&self, name: &Name) -> Vec<Name> {
        (self.origin.depth()..=name.depth()).map(|depth| name.suffix(depth)).collect()
    }

    /// `now` is in seconds since 1970.
    pub(crate) fn reply(&self, query: &Query, now: u32) -> Message {
        let mut reply = Message::to(query, Rcode::NOERROR);
        let (mut name, rtype) = (query.question.name.clone(), query.question.rtype);
        let denial = self.denial.filter(|_| query.edns == Edns::Dnssec);
        let signed = |mut rrset: Vec<Record>| {
            rrset.extend(denial.and_then(|_| signer::sign(&self.origin, &rrset, now)));
            rrset
        };
        let proof = |names: &[Name]| {
            let links =
                denial.filter(|_| !names.is_empty()).map(|denial| denial.links(&self.origin, &self.records, names));
            links.into_iter().flatten().flat_map(|link| signed(vec![link])).collect::<Vec<_>>()
        };
        // The DS records at a cut are the parent's own.
        if let Some(cut) = self.cut_above(&name).filter(|cut| rtype != Type::DS || !cut.same_name(&name)) {
            reply.authority = self.rrset(&cut, Type::NS);
            reply.additional = self.glue(&reply.authority);
            let digests = signed(self.rrset(&cut, Type::DS));
            let security = if digests.is_empty() { proof(&[cut]) } else { digests };
            reply.authority.extend(security.into_iter().filter(|_| denial.is_some()));
            return reply;
        }
        reply.authoritative = true;
        if let Some((dname, alias)) = self.renamed(&name) {
            reply.answer = [signed(vec![dname]), vec![alias]].concat();
            return reply;
        }
        let mut to_prove = Vec::new();
        for _ in 0..MAX_ALIASES {
            let path = self.path_to(&name);
            let encloser = path.iter().rposition(|ancestor| self.has(ancestor)).unwrap_or(0);
            let wildcard = path.get(encloser + 1).and_then(|_| path[encloser].child(b"*"));
            to_prove.extend(
                wildcard.iter().chain(path.iter().skip(encloser).take(2)).filter(|_| wildcard.is_some()).cloned(),
            );
            let source = wildcard.unwrap_or_else(|| name.clone());
            let alias = self.rrset(&source, Type::CNAME);
            let found = if alias.is_empty() { self.rrset(&source, rtype) } else { alias.clone() };
            if found.is_empty() {
                reply.rcode = if self.has(&source) { Rcode::NOERROR } else { Rcode::NXDOMAIN };
                reply.authority = signed(self.rrset(&self.origin, Type::SOA));
                to_prove.push(source);
                break;
            }
            reply.additional.extend(self.glue(&found));
            reply.answer.extend(signed(found).into_iter().map(|record| Record { owner: name.clone(), ..record }));
            let target = alias.first().and_then(Record::target);
            let is_here = |target: &Name| target.is_within(&self.origin) && self.cut_above(target).is_none();
            match target.filter(|target| rtype != Type::CNAME && is_here(target)) {
                Some(target) => name = target,
                None => break,
            }
        }
        reply.authority.extend(proof(&to_prove));
        reply
    }

    /// The highest delegation at or above `name`.
    fn cut_above(&self, name: &Name) -> Option<Name> {
        self.path_to(name).into_iter().skip(1).find(|cut| !self.rrset(cut, Type::NS).is_empty())
    }

    /// The DNAME record above `name`, and the alias that it stands for (RFC 6672).
    fn renamed(&self, name: &Name) -> Option<(Record, Record)> {
        let dname = self.path_to(&name.parent()?).iter().find_map(|above| self.rrset(above, Type::DNAME).pop())?;
        let suffix = dname.target()?;
        let kept = name.labels().take(name.depth() - dname.owner.depth());
        let target = Name::from_labels(kept.chain(suffix.labels())).ok()?;
        Some((dname, record(name, Type::CNAME, target.wire().to_vec())))
    }

    fn glue(&self, records: &[Record]) -> Vec<Record> {
        let hosts = records.iter().filter(|record| record.rtype == Type::NS).filter_map(Record::target);
        hosts.flat_map(|host| [self.rrset(&host, Type::A), self.rrset(&host, Type::AAAA)].concat()).collect()
    }
}
