//! A nameserver with no sockets: a query in, a reply or silence out.

use std::time::Duration;

use dnscase_shared::dns::{Class, Edns, Name, Query, Question, Rcode, Record, Type};

use crate::{Message, Zone, signer};

type Behaviour = Box<dyn FnMut(&Asked<'_>) -> Option<Vec<u8>> + Send>;

pub struct Nameserver {
    zones: Vec<Zone>,
    behaviour: Behaviour,
}

/// One query as it was received, with the means to answer it rightly or wrongly.
pub struct Asked<'a> {
    pub query: Query,
    pub wire: &'a [u8],
    pub tcp: bool,
    /// Since 1970.
    pub time: Duration,
    zones: &'a [Zone],
}

impl Nameserver {
    /// A correct server.
    pub fn new(zones: impl IntoIterator<Item = Zone>) -> Self {
        Self { zones: zones.into_iter().collect(), behaviour: Box::new(|asked| Some(asked.fitted(asked.reply()))) }
    }

    /// Lets `behaviour` make each reply, or none.
    pub fn behaving(self, mut behaviour: impl FnMut(&Asked<'_>) -> Option<Message> + Send + 'static) -> Self {
        self.sending(move |asked| behaviour(asked).map(|reply| asked.fitted(reply)))
    }

    /// Lets `behaviour` choose the very bytes.
    pub fn sending(self, behaviour: impl FnMut(&Asked<'_>) -> Option<Vec<u8>> + Send + 'static) -> Self {
        Self { behaviour: Box::new(behaviour), ..self }
    }

    pub fn respond(&mut self, wire: &[u8], tcp: bool, time: Duration) -> Option<Vec<u8>> {
        (self.behaviour)(&Asked { query: Query::parse(wire)?, wire, tcp, time, zones: &self.zones })
    }
}

impl Asked<'_> {
    /// As it was spelled.
    pub fn name(&self) -> &Name {
        &self.query.question.name
    }

    pub fn rtype(&self) -> Type {
        self.query.question.rtype
    }

    pub fn is_chaos(&self) -> bool {
        self.query.question.class == Class::CH
    }

    /// Whether it is about a zone, and has capitals.
    pub fn is_mixed(&self) -> bool {
        self.name().has_capitals() && !self.is_chaos()
    }

    /// The labels left of the zone's name, as they were spelled.
    pub fn host(&self) -> String {
        let depth = self.zone(self.name()).map_or(0, |zone| self.name().depth() - zone.origin.depth());
        self.name().labels().take(depth).map(String::from_utf8_lossy).collect::<Vec<_>>().join(".")
    }

    /// The correct reply.
    pub fn reply(&self) -> Message {
        self.reply_for(self.name(), self.rtype())
    }

    /// The correct reply to another question, under this one.
    pub fn reply_for(&self, name: &Name, rtype: Type) -> Message {
        let question = Question { name: name.clone(), rtype, class: self.query.question.class };
        let mut reply = match self.zone(name) {
            Some(zone) if question.class == Class::IN => {
                zone.reply(&Query { question, ..self.query.clone() }, self.time.as_secs() as u32)
            }
            _ if self.is_chaos() && name.wire().eq_ignore_ascii_case(b"\x07version\x04bind\0") => {
                self.answer(b"\x03lab")
            }
            _ => self.error(Rcode::REFUSED),
        };
        reply.question = Some(self.query.question.clone());
        reply
            .answer
            .iter_mut()
            .filter(|record| record.owner.same_name(name))
            .for_each(|record| record.owner = self.name().clone());
        reply
    }

    pub fn error(&self, rcode: Rcode) -> Message {
        Message::to(&self.query, rcode)
    }

    /// An authoritative NXDOMAIN, or with NOERROR an empty answer.
    pub fn denial(&self, rcode: Rcode) -> Message {
        let authority = self.zone(self.name()).map(|zone| zone.rrset(&zone.origin, Type::SOA)).unwrap_or_default();
        Message { authoritative: true, authority, ..self.error(rcode) }
    }

    /// An authoritative answer of one record.
    pub fn answer(&self, data: &[u8]) -> Message {
        let Question { name: owner, rtype, class } = self.query.question.clone();
        let answer = vec![Record { owner, rtype, class, ttl: 300, data: data.to_vec() }];
        Message { authoritative: true, answer, ..self.error(Rcode::NOERROR) }
    }

    /// The records, and a valid signature over them.
    pub fn signed(&self, mut rrset: Vec<Record>) -> Vec<Record> {
        let now = self.time.as_secs() as u32;
        rrset.extend(self.zone(self.name()).and_then(|zone| signer::sign(&zone.origin, &rrset, now)));
        rrset
    }

    fn zone(&self, name: &Name) -> Option<&Zone> {
        self.zones.iter().filter(|zone| name.is_within(&zone.origin)).max_by_key(|zone| zone.origin.depth())
    }

    fn fitted(&self, mut reply: Message) -> Vec<u8> {
        let wire = reply.to_wire();
        if self.tcp || wire.len() <= if self.query.edns == Edns::Off { 512 } else { 1232 } {
            return wire;
        }
        reply.truncate();
        reply.to_wire()
    }
}
