//! Queries, written with the exact spelling they are given.

use std::fmt;

use hickory_proto::serialize::binary::BinDecoder;

use super::{Class, HEADER_LEN, Name, Reply, Type, flags};

/// The size that avoids fragmentation on nearly every path.
pub(crate) const UDP_PAYLOAD: u16 = 1232;
const DNSSEC_OK: u32 = 0x8000;

/// The question section of a message.
#[derive(Debug, Clone)]
pub struct Question {
    pub name: Name,
    pub rtype: Type,
    pub class: Class,
}

impl Question {
    pub(super) fn read(decoder: &mut BinDecoder<'_>) -> Option<Self> {
        let name = Name::read(decoder)?;
        let rtype = Type(decoder.read_u16().ok()?.unverified());
        Some(Self { name, rtype, class: Class(decoder.read_u16().ok()?.unverified()) })
    }

    /// The same question, however it is spelled.
    pub fn same_question(&self, other: &Question) -> bool {
        self.name.same_name(&other.name) && self.rtype == other.rtype && self.class == other.class
    }
}

impl fmt::Display for Question {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.class {
            Class::IN => write!(f, "{} {}", self.name, self.rtype),
            class => write!(f, "{} {class} {}", self.name, self.rtype),
        }
    }
}

/// How much of EDNS a query uses.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Edns {
    Off,
    On,
    /// With the DO bit, which asks for signatures.
    Dnssec,
}

/// A standard query with one question.
#[derive(Debug, Clone)]
pub struct Query {
    pub id: u16,
    pub recursion_desired: bool,
    pub question: Question,
    pub edns: Edns,
}

/// The OPT record of a query (RFC 6891).
pub(crate) struct Opt {
    pub udp_payload: u16,
    pub dnssec_ok: bool,
    pub options: Vec<u8>,
}

impl Opt {
    pub(crate) fn add(&mut self, code: u16, data: &[u8]) {
        self.options.extend([code, data.len() as u16].into_iter().flat_map(u16::to_be_bytes));
        self.options.extend(data);
    }
}

pub(crate) fn write_query(id: u16, flags: u16, question: &Question, opt: Option<&Opt>) -> Vec<u8> {
    let mut wire = Vec::with_capacity(64);
    let (questions, answers, authorities, additionals) = (1, 0, 0, u16::from(opt.is_some()));
    wire.extend([id, flags, questions, answers, authorities, additionals].into_iter().flat_map(u16::to_be_bytes));
    wire.extend(question.name.wire());
    wire.extend([question.rtype.0, question.class.0].into_iter().flat_map(u16::to_be_bytes));
    if let Some(Opt { udp_payload, dnssec_ok, options }) = opt {
        let flags = if *dnssec_ok { DNSSEC_OK as u16 } else { 0 };
        wire.push(0);
        wire.extend([Type::OPT.0, *udp_payload, 0, flags, options.len() as u16].into_iter().flat_map(u16::to_be_bytes));
        wire.extend(options);
    }
    wire
}

impl Query {
    pub fn to_wire(&self) -> Vec<u8> {
        let opt = Opt { udp_payload: UDP_PAYLOAD, dnssec_ok: self.edns == Edns::Dnssec, options: Vec::new() };
        let flags = if self.recursion_desired { flags::RECURSION_DESIRED } else { 0 };
        write_query(self.id, flags, &self.question, (self.edns != Edns::Off).then_some(&opt))
    }

    /// Reads no further than that.
    pub(crate) fn question_of(wire: &[u8]) -> Option<Question> {
        Question::read(&mut BinDecoder::new(wire.get(HEADER_LEN..)?))
    }

    /// `None` unless this is a well-formed standard query: QR clear, one question, no answer or authority.
    pub fn parse(wire: &[u8]) -> Option<Query> {
        let message = Reply::parse(wire)?;
        let has_only_a_question = message.answer.is_empty() && message.authority.is_empty() && message.intact;
        let standard = message.flags & (flags::RESPONSE | flags::OPCODE) == 0 && has_only_a_question;
        let edns = match message.additional.iter().find(|record| record.rtype == Type::OPT) {
            None => Edns::Off,
            Some(opt) if opt.ttl & DNSSEC_OK == 0 => Edns::On,
            Some(_) => Edns::Dnssec,
        };
        let recursion_desired = message.flags & flags::RECURSION_DESIRED != 0;
        standard.then_some(Query { id: message.id, recursion_desired, question: message.question?, edns })
    }
}
