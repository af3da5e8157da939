//! Which addresses can be sent to, and so which questions can still get a reply.

use std::net::SocketAddr;

use super::facts::{Facts, Family, ReplyKind};
use super::zone::{Recursion, Server};
use crate::dns::{Name, Type};
use crate::subject::Subject;

#[derive(Clone, Copy)]
pub(super) struct Reach<'a> {
    pub subject: &'a Subject,
    pub facts: &'a Facts,
    pub silent_family: Option<Family>,
}

/// False for a family that is switched off, or that this network does not carry.
pub(super) fn carries(subject: &Subject, silent_family: Option<Family>, address: SocketAddr) -> bool {
    subject.may_use(address.ip()) && silent_family != Some(Family::of(address))
}

impl Reach<'_> {
    pub(super) fn can_send_to(self, server: &Server) -> bool {
        let facts = self.facts.server(server.address);
        let is_withheld = server.recursion == Recursion::On && facts.recursion_forbidden;
        carries(self.subject, self.silent_family, server.address) && facts.blocked.is_none() && !is_withheld
    }

    /// A question that cannot get a reply has failed.
    pub(super) fn reply_kind(self, server: &Server, name: &Name, rtype: Type) -> ReplyKind {
        let kind = self.facts.reply_kind(server.address, name, rtype);
        let is_hopeless = !self.can_send_to(server) || self.facts.server(server.address).is_lost();
        if is_hopeless { kind.max(ReplyKind::Failure) } else { kind }
    }
}
