//! Names and exchanges for the unit tests.

use std::net::SocketAddr;

use crate::dns::{Class, Edns, Name, Query, Question, Type};
use crate::evidence::{Exchange, Fate, Protocol, Role};
use crate::transport::{Request, Response};

pub(crate) fn name(text: &str) -> Name {
    text.parse().unwrap()
}

/// The address of the server with this number. Each is in a network of its own.
pub(crate) fn server(number: u8) -> SocketAddr {
    SocketAddr::from(([198, 18, number, 1], 53))
}

/// With server 1, over UDP. With no reply it is silent.
pub(crate) fn exchange(query: Vec<u8>, reply: Option<Vec<u8>>) -> Exchange {
    let fate = if reply.is_some() { Fate::Replied } else { Fate::Silent };
    let request = Request { server: server(1), transport: Protocol::Udp, query, timeout_ms: 500 };
    request.answered(Response { fate, reply, rtt_ms: 500.0, time_ms: 0, stamp: None }, Role::Survey, 0)
}

pub(crate) fn query(id: u16, spelling: &str, rtype: Type) -> Vec<u8> {
    let question = Question { name: name(spelling), rtype, class: Class::IN };
    Query { id, recursion_desired: false, question, edns: Edns::Dnssec }.to_wire()
}

/// An authoritative answer with one record of the type that was asked.
pub(crate) fn answered(id: u16, spelling: &str, rtype: Type, data: &[u8]) -> Exchange {
    let mut reply = [id, 0x8400, 1, 1, 0, 0].map(u16::to_be_bytes).concat();
    reply.extend(name(spelling).wire());
    reply.extend([rtype.0, 1, 0xC00C, rtype.0, 1, 0, 300, data.len() as u16].map(u16::to_be_bytes).concat());
    reply.extend(data);
    exchange(query(id, spelling, rtype), Some(reply))
}
