//! The relay's word that an exchange took place. Exported reports hold stamps, so what is signed must never change.

use std::net::SocketAddr;

use data_encoding::BASE64URL_NOPAD;
use dnscase_shared::evidence::{Exchange, Fate, Protocol};
use dnscase_shared::transport::{Request, Response};
use hmac::{Hmac, KeyInit, Mac};
use sha2::Sha256;
use subtle::ConstantTimeEq;

const STAMP_BYTES: usize = 18;
/// A fate is signed as its position here, so a new one goes at the end.
const FATES: [Fate; 7] = [
    Fate::Replied,
    Fate::Silent,
    Fate::Unreachable,
    Fate::NoRoute,
    Fate::Forbidden,
    Fate::OptedOut,
    Fate::RecursionForbidden,
];

pub(crate) struct Stamper(Hmac<Sha256>);

impl Stamper {
    pub(crate) fn new(key: &str) -> Option<Self> {
        Hmac::new_from_slice(key.as_bytes()).ok().map(Self)
    }

    pub(crate) fn stamp(&self, request: &Request, response: &Response) -> String {
        let fate = FATES.iter().position(|fate| *fate == response.fate).map_or(u8::MAX, |code| code as u8);
        let address = match request.server {
            SocketAddr::V4(server) => server.ip().octets().to_vec(),
            SocketAddr::V6(server) => server.ip().octets().to_vec(),
        };
        let fields: [&[u8]; 7] = [
            &address,
            &request.server.port().to_be_bytes(),
            &[u8::from(request.transport == Protocol::Tcp), fate, u8::from(response.reply.is_some())],
            &response.time_ms.to_be_bytes(),
            &response.rtt_ms.to_be_bytes(),
            &request.query,
            response.reply.as_deref().unwrap_or_default(),
        ];
        let mut mac = self.0.clone();
        for field in fields {
            mac.update(&(field.len() as u32).to_be_bytes());
            mac.update(field);
        }
        BASE64URL_NOPAD.encode(&mac.finalize().into_bytes()[..STAMP_BYTES])
    }

    pub(crate) fn vouches_for(&self, exchange: &Exchange) -> bool {
        let server = exchange.server();
        let Exchange { transport, query, reply, fate, rtt_ms, time_ms, stamp, .. } = exchange.clone();
        let request = Request { server, transport, query, timeout_ms: 0 };
        let right = self.stamp(&request, &Response { fate, reply, rtt_ms, time_ms, stamp: None });
        stamp.is_some_and(|stamp| stamp.as_bytes().ct_eq(right.as_bytes()).into())
    }
}
