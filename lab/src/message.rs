//! A reply under construction. Names are written as they are spelled, with no compression.

use dnscase_shared::dns::{Class, Edns, Name, Query, Question, Rcode, Record, Type};

#[derive(Debug, Clone)]
pub struct Message {
    pub id: u16,
    pub rcode: Rcode,
    pub authoritative: bool,
    pub truncated: bool,
    pub offers_recursion: bool,
    pub question: Option<Question>,
    pub answer: Vec<Record>,
    pub authority: Vec<Record>,
    pub additional: Vec<Record>,
    pub edns: Edns,
}

impl Message {
    /// With the query's own question, and no records.
    pub fn to(query: &Query, rcode: Rcode) -> Self {
        Self {
            id: query.id,
            rcode,
            authoritative: false,
            truncated: false,
            offers_recursion: false,
            question: Some(query.question.clone()),
            answer: Vec::new(),
            authority: Vec::new(),
            additional: Vec::new(),
            edns: query.edns,
        }
    }

    pub fn truncate(&mut self) {
        (self.truncated, self.answer, self.authority, self.additional) = (true, Vec::new(), Vec::new(), Vec::new());
    }

    pub fn to_wire(&self) -> Vec<u8> {
        let bits = [(15, true), (10, self.authoritative), (9, self.truncated), (7, self.offers_recursion)];
        let flags = bits.iter().fold(self.rcode.0 & 0xF, |flags, (bit, set)| flags | u16::from(*set) << bit);
        let with_opt = self.edns != Edns::Off;
        let counts = [
            usize::from(self.question.is_some()),
            self.answer.len(),
            self.authority.len(),
            self.additional.len() + usize::from(with_opt),
        ];
        let mut wire = words([self.id, flags]);
        wire.extend(words(counts.map(|count| count as u16)));
        if let Some(Question { name, rtype, class }) = &self.question {
            wire.extend(name.wire());
            wire.extend(words([rtype.0, class.0]));
        }
        wire.extend(self.answer.iter().chain(&self.authority).chain(&self.additional).flat_map(record_wire));
        if with_opt {
            wire.push(0);
            wire.extend(words([Type::OPT.0, 1232, 0, u16::from(self.edns == Edns::Dnssec) << 15, 0]));
        }
        wire
    }
}

pub(crate) fn words(words: impl IntoIterator<Item = u16>) -> Vec<u8> {
    words.into_iter().flat_map(u16::to_be_bytes).collect()
}

pub(crate) fn record_wire(Record { owner, rtype, class, ttl, data }: &Record) -> Vec<u8> {
    [owner.wire(), &words([rtype.0, class.0]), &ttl.to_be_bytes(), &words([data.len() as u16]), data].concat()
}

pub(crate) fn record(owner: &Name, rtype: Type, data: Vec<u8>) -> Record {
    Record { owner: owner.clone(), rtype, class: Class::IN, ttl: 300, data }
}
