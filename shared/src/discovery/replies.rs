//! What discovery has been told so far, and whom it should ask next.

use std::net::SocketAddr;

use crate::collections::Map;
use crate::dns::{Class, Edns, Name, Query, Question, Rcode, Reply, Type};
use crate::evidence::{Exchange, Fate, Protocol, Role};

/// A question is given up after this many queries, or one to each of up to `MOST_TRIES` servers.
const FEWEST_TRIES: usize = 6;
const MOST_TRIES: usize = 13;

/// A query that discovery wants. It keeps wanting it until the result is in.
#[derive(Debug, Clone)]
pub(crate) struct Lookup {
    pub server: SocketAddr,
    pub protocol: Protocol,
    pub query: Query,
    /// How many times this has been asked of that server before.
    pub attempt: usize,
}

/// The answer to a question that may not have been asked yet.
pub(super) enum Asked<T> {
    Known(T),
    Pending,
    Failed,
}

pub(super) struct Attempt {
    pub server: SocketAddr,
    protocol: Protocol,
    pub fate: Fate,
    /// Only a reply to this very question, in any spelling.
    pub reply: Option<Reply>,
}

/// The exchanges that bear on discovery, by question, in the order they ended.
#[derive(Default)]
pub(crate) struct Replies {
    by_question: Map<(Vec<u8>, Type), Vec<Attempt>>,
    /// What servers said of their own NS records while they were surveyed.
    pub(super) surveyed_ns: Vec<Reply>,
    /// The surveyed servers that have changed the spelling of a question.
    pub(super) respelling: Vec<SocketAddr>,
    pub(super) spent: usize,
}

impl Replies {
    pub(crate) fn learn(&mut self, exchange: &Exchange) {
        let Some(query) = Query::parse(&exchange.query).filter(|_| exchange.role != Role::Trial) else { return };
        let (server, question) = (exchange.server(), query.question);
        let reply = exchange.reply.as_deref().and_then(Reply::parse).filter(|reply| {
            reply.is_response() && reply.question.as_ref().is_none_or(|echoed| echoed.same_question(&question))
        });
        if exchange.role == Role::Discovery {
            self.spent += 1;
            let attempt = Attempt { server, protocol: exchange.transport, fate: exchange.fate, reply };
            self.by_question.entry((question.name.wire().to_vec(), question.rtype)).or_default().push(attempt);
        } else if let Some(reply) = reply {
            if is_respelled(&reply, &question.name) && !self.respelling.contains(&server) {
                self.respelling.push(server);
            }
            if question.rtype == Type::NS && !question.name.has_capitals() && reply.is_authoritative() {
                self.surveyed_ns.push(reply);
            }
        }
    }

    pub(super) fn attempts(&self, name: &Name, rtype: Type) -> &[Attempt] {
        self.by_question.get(&(name.wire().to_vec(), rtype)).map_or(&[], Vec::as_slice)
    }

    pub(super) fn all_attempts(&self) -> impl Iterator<Item = &Attempt> {
        self.by_question.values().flatten()
    }

    /// The first usable reply from any of `servers`. Until there is one, adds the next queries to `wanted`.
    pub(super) fn ask(
        &self,
        inquiry: &Inquiry<'_>,
        usable: impl Fn(&Reply) -> bool,
        wanted: &mut Vec<Lookup>,
    ) -> Asked<&Reply> {
        let attempts: Vec<_> =
            self.attempts(inquiry.name, inquiry.rtype).iter().filter(|a| inquiry.servers.contains(&a.server)).collect();
        let whole = |reply: &&Reply| reply.readable && !reply.is_truncated() && !reply.rcode().is_error();
        if let Some(reply) = attempts.iter().filter_map(|a| a.reply.as_ref()).filter(whole).find(|reply| usable(reply))
        {
            return Asked::Known(reply);
        }

        let reachable = |server: &&SocketAddr| !attempts.iter().any(|a| a.server == **server && !a.fate.was_sent());
        let servers: Vec<_> = inquiry.servers.iter().filter(reachable).copied().collect();
        let failures = attempts.iter().filter(|attempt| attempt.fate.was_sent()).count();
        let tries = (inquiry.at_once + 3 * failures).min(servers.len().clamp(FEWEST_TRIES, MOST_TRIES));
        let tries = if failures == 0 { tries.min(servers.len()) } else { tries };
        let before = wanted.len();
        for (turn, &server) in servers.iter().cycle().take(tries).enumerate() {
            let own: Vec<_> = attempts.iter().copied().filter(|attempt| attempt.server == server).collect();
            wanted.extend(inquiry.next(server, &own, turn / servers.len()));
        }
        if wanted.len() > before { Asked::Pending } else { Asked::Failed }
    }
}

pub(super) fn is_respelled(reply: &Reply, sent: &Name) -> bool {
    reply.question.as_ref().is_some_and(|echoed| !echoed.name.same_spelling(sent))
}

/// A question for whichever of some servers will answer it.
pub(super) struct Inquiry<'a> {
    pub servers: &'a [SocketAddr],
    pub name: &'a Name,
    pub rtype: Type,
    pub recursive: bool,
    /// How many servers to try first. More than one hides a dead server's timeout.
    pub at_once: usize,
}

impl Inquiry<'_> {
    /// The query for a server's turn number `attempt`, given what it has done with this question.
    fn next(&self, server: SocketAddr, past: &[&Attempt], attempt: usize) -> Option<Lookup> {
        let replies = || past.iter().filter_map(|attempt| attempt.reply.as_ref());
        let truncated = replies().any(Reply::is_truncated) && past.iter().all(|a| a.protocol == Protocol::Udp);
        let passing = |reply: &Reply| reply.is_truncated() || matches!(reply.rcode(), Rcode::FORMERR | Rcode::SERVFAIL);
        let (protocol, attempt) = match truncated {
            true => (Protocol::Tcp, 0),
            false if attempt >= past.len() && replies().all(passing) => (Protocol::Udp, attempt),
            false => return None,
        };
        // A server that did not answer may be one that cannot take EDNS.
        let edns = if attempt == 0 { Edns::On } else { Edns::Off };
        let question = Question { name: self.name.clone(), rtype: self.rtype, class: Class::IN };
        Some(Lookup {
            server,
            protocol,
            attempt,
            query: Query { id: 0, recursion_desired: self.recursive, question, edns },
        })
    }
}
