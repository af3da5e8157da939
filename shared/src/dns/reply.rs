//! Reads as much of a message as can be read. A bad record loses only itself and what follows.

use std::fmt;

use hickory_proto::serialize::binary::BinDecoder;

use super::{Class, HEADER_LEN, Name, Question, Rcode, Type, flags, rdata};

/// Compression lets 64 KB of wire expand to megabytes, so what a message may expand to is bounded.
const MAX_EXPANDED_OCTETS: usize = 256 * 1024;

/// A message as it was received.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Reply {
    pub id: u16,
    pub flags: u16,
    pub question: Option<Question>,
    pub answer: Vec<Record>,
    pub authority: Vec<Record>,
    pub additional: Vec<Record>,
    /// Whether everything that the header counts could be read.
    pub intact: bool,
    /// Whether the question, answer and authority sections could.
    pub(crate) readable: bool,
}

/// A resource record, with any names in its data decompressed and spelled as they came.
#[derive(Debug, Clone)]
pub struct Record {
    pub owner: Name,
    pub rtype: Type,
    pub class: Class,
    pub ttl: u32,
    pub data: Vec<u8>,
}

impl Reply {
    /// `None` only if there is no whole header.
    pub fn parse(wire: &[u8]) -> Option<Reply> {
        let header = wire.get(..HEADER_LEN)?;
        let [id, flags, questions, answers, authorities, additionals] =
            std::array::from_fn(|word| u16::from_be_bytes([header[2 * word], header[2 * word + 1]]));
        let mut decoder = BinDecoder::new(wire);
        decoder.read_slice(HEADER_LEN).ok()?;
        let question = if questions == 0 { None } else { Question::read(&mut decoder) };

        let mut sound = questions == u16::from(question.is_some());
        let mut expanded = 0;
        let mut section = |count: u16| {
            let mut records = Vec::new();
            while sound && records.len() < usize::from(count) {
                let record = Record::read(&mut decoder);
                expanded += record.as_ref().map_or(0, |record| record.owner.wire().len() + record.data.len());
                sound = record.is_some() && expanded <= MAX_EXPANDED_OCTETS;
                records.extend(record);
            }
            (records, sound)
        };
        let (answer, _) = section(answers);
        let (authority, readable) = section(authorities);
        let (additional, intact) = section(additionals);
        Some(Reply { id, flags, question, answer, authority, additional, intact, readable })
    }

    pub(crate) fn is_response(&self) -> bool {
        self.flags & flags::RESPONSE != 0
    }

    /// Whether it is a response to this question, in any spelling, or leaves the question out.
    pub(crate) fn is_about(&self, question: &Question) -> bool {
        self.is_response() && self.question.as_ref().is_none_or(|echoed| echoed.same_question(question))
    }

    /// The zone that it refers `name` to, which may be no nearer than the sender's own.
    pub(crate) fn referral(&self, name: &Name) -> Option<&Name> {
        let denies = self.rcode() != Rcode::NOERROR || self.authority.iter().any(|record| record.rtype == Type::SOA);
        let cuts = self.authority.iter().filter(|record| record.rtype == Type::NS && name.is_within(&record.owner));
        cuts.map(|record| &record.owner).max_by_key(|owner| owner.depth()).filter(|_| self.answer.is_empty() && !denies)
    }

    /// Whether it has a compact denial of `name` by NSEC (RFC 9824, section 3.1).
    pub(crate) fn nsec_denies(&self, name: &Name) -> bool {
        let mut own = self.authority.iter().filter(|record| record.rtype == Type::NSEC && record.owner.same_name(name));
        own.any(Record::lists_nxname)
    }

    /// Or by NSEC3 (section 4). With no alias in the answer, there is no other name that its hash could be of.
    pub(crate) fn nsec_or_nsec3_denies(&self, name: &Name) -> bool {
        let mut hashed = self.authority.iter().filter(|record| record.rtype == Type::NSEC3);
        self.nsec_denies(name) || (self.answer.is_empty() && hashed.any(Record::lists_nxname))
    }

    pub fn is_authoritative(&self) -> bool {
        self.flags & flags::AUTHORITATIVE != 0
    }

    pub fn is_truncated(&self) -> bool {
        self.flags & flags::TRUNCATED != 0
    }

    pub(crate) fn offers_recursion(&self) -> bool {
        self.flags & flags::RECURSION_AVAILABLE != 0
    }

    pub fn rcode(&self) -> Rcode {
        let opt = self.additional.iter().find(|record| record.rtype == Type::OPT);
        // The first octet of an OPT record's TTL stands before the header's four bits (RFC 6891, section 6.1.3).
        let upper_bits = opt.map_or(0, |opt| u16::from(opt.ttl.to_be_bytes()[0]));
        Rcode(upper_bits << 4 | self.flags & flags::RCODE)
    }

    /// The records of the answer section that have this owner and type.
    pub(crate) fn answers<'a>(&'a self, owner: &'a Name, rtype: Type) -> impl Iterator<Item = &'a Record> {
        self.answer.iter().filter(move |record| record.rtype == rtype && record.owner.same_name(owner))
    }

    /// Where the CNAME records of the answer lead from `name`.
    pub(crate) fn chase(&self, name: &Name) -> Name {
        const MAX_LINKS: usize = 16;
        let next = |name: &Name| self.answers(name, Type::CNAME).find_map(Record::target);
        std::iter::successors(next(name), next).take(MAX_LINKS).last().unwrap_or_else(|| name.clone())
    }
}

impl Record {
    fn read(decoder: &mut BinDecoder<'_>) -> Option<Record> {
        let Question { name: owner, rtype, class } = Question::read(decoder)?;
        let ttl = decoder.read_u32().ok()?.unverified();
        let len = usize::from(decoder.read_u16().ok()?.unverified());
        let data = rdata::decompress(rtype, decoder, len)?;
        Some(Record { owner, rtype, class, ttl, data })
    }

    /// The first name in the data: the host of an NS, MX, CNAME or SRV record.
    pub fn target(&self) -> Option<Name> {
        rdata::first_name(self.rtype, &self.data)
    }

    fn lists_nxname(&self) -> bool {
        rdata::listed_types(self.rtype, &self.data).any(|rtype| rtype == Type::NXNAME)
    }

    pub(crate) fn address(&self) -> Option<std::net::IpAddr> {
        match (self.class, self.rtype) {
            (Class::IN, Type::A) => Some(<[u8; 4]>::try_from(self.data.as_slice()).ok()?.into()),
            (Class::IN, Type::AAAA) => Some(<[u8; 16]>::try_from(self.data.as_slice()).ok()?.into()),
            _ => None,
        }
    }

    /// The data as a master file writes it.
    pub fn data_text(&self) -> String {
        self.address().map_or_else(|| rdata::text(self.rtype, &self.data), |address| address.to_string())
    }
}

impl fmt::Display for Record {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {} {} {} {}", self.owner.absolute(), self.ttl, self.class, self.rtype, self.data_text())
    }
}
