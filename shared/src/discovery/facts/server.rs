//! What each address has shown of itself.

use std::net::SocketAddr;

use super::{Facts, Family, ReplyKind};
use crate::carriage::Sent;
use crate::discovery::agenda::Topic;
use crate::dns::Reply;
use crate::evidence::{Exchange, Fate};

/// With no reply at all, this many are more than loss explains.
const SILENCES_TO_DIE: u8 = 6;

/// What an address does whatever it is asked.
#[derive(Default, Clone, Copy, PartialEq)]
pub(in crate::discovery) struct ServerFacts {
    /// Why nothing can be sent to it.
    pub blocked: Option<Fate>,
    pub recursion_forbidden: bool,
    pub tried: bool,
    pub was_sent_capitals: bool,
    replied: bool,
    silences: u8,
    pub gave_usable_reply: bool,
    /// These two are about queries that do not ask for recursion.
    pub gave_authority: bool,
    pub offered_recursion_instead: bool,
    pub respelled: bool,
    /// What the name that was typed got in a spelling with capitals.
    pub typed_in_capitals: Option<ReplyKind>,
}

impl ServerFacts {
    /// Whether no question to it will get a reply.
    pub(in crate::discovery) fn is_lost(self) -> bool {
        self.blocked.is_some() || (!self.replied && self.silences >= SILENCES_TO_DIE)
    }
}

impl Facts {
    pub(super) fn note_server(&mut self, exchange: &Exchange, sent: &Sent, reply: Option<&Reply>, kind: ReplyKind) {
        let (address, name) = (exchange.server(), &sent.question.name);
        let before = self.server(address);
        let mut server = before;
        match exchange.fate {
            Fate::RecursionForbidden => server.recursion_forbidden = true,
            fate if !fate.was_sent() => server.blocked = Some(fate),
            Fate::Replied => server.replied = true,
            _ => server.silences = SILENCES_TO_DIE.min(server.silences + 1),
        }
        if exchange.fate.was_sent() {
            server.tried = true;
            server.was_sent_capitals |= name.has_capitals();
            server.gave_usable_reply |= kind > ReplyKind::Failure;
            if name.has_capitals() && name.same_name(&self.typed) {
                server.typed_in_capitals = server.typed_in_capitals.max(Some(kind));
            }
            let is_first_try = self.families_tried.insert(Family::of(address));
            let is_first_reply = server.replied && self.families_replied.insert(Family::of(address));
            if is_first_try || is_first_reply {
                self.news.insert(Topic::families());
            }
        }
        if let Some(reply) = reply {
            if !sent.carriage.recursion && kind != ReplyKind::Referral && kind != ReplyKind::Pending {
                let with_authority = reply.is_authoritative() && kind > ReplyKind::Failure;
                server.gave_authority |= with_authority;
                server.offered_recursion_instead |= !with_authority && reply.offers_recursion();
            }
            if let Some(echoed) = &reply.question {
                server.respelled |= !echoed.name.same_spelling(name);
                self.capitals_were_echoed |= name.has_capitals() && echoed.name.same_spelling(name);
            }
        }
        if server != before {
            self.servers.insert(address, server);
            self.news.insert(Topic::address(address));
        }
        if (server.is_lost(), server.recursion_forbidden) != (before.is_lost(), before.recursion_forbidden) {
            self.lost_addresses.push(address);
        }
    }

    /// The addresses that have been lost, or found again, since the last call.
    pub(in crate::discovery) fn take_lost_addresses(&mut self) -> Vec<SocketAddr> {
        std::mem::take(&mut self.lost_addresses)
    }

    pub(in crate::discovery) fn server(&self, address: SocketAddr) -> ServerFacts {
        self.servers.get(&address).copied().unwrap_or_default()
    }

    /// Why no query at all could be sent.
    pub(in crate::discovery) fn blocked(&self) -> Option<Fate> {
        let reason =
            |server: &ServerFacts| server.blocked.or(server.recursion_forbidden.then_some(Fate::RecursionForbidden));
        let by_weight = [Fate::OptedOut, Fate::RecursionForbidden, Fate::Forbidden, Fate::NoRoute];
        let worst =
            by_weight.into_iter().find(|fate| self.servers.values().any(|server| reason(server) == Some(*fate)));
        worst.filter(|_| self.families_tried.is_empty())
    }
}
