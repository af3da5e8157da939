//! The evidence as a check and the judge hold it. A large zone has millions of exchanges that are much alike, and
//! few are read again before the report is made, so all but the latest are kept compressed.

use std::borrow::Cow;
use std::cell::RefCell;
use std::collections::VecDeque;
use std::net::IpAddr;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::Subject;
use crate::evidence::{Evidence, Exchange, Fate, Protocol, Role, Stop};

const EXCHANGES_IN_BLOCK: usize = 256;
/// An ordinary check has fewer than this, and packs none.
const MOST_UNPACKED: usize = 16 * EXCHANGES_IN_BLOCK;
/// The queries of one question lie in a few waves, and the checks read the questions in order.
const BLOCKS_KEPT_OPEN: usize = 8;

/// The fields of [`Evidence`].
pub(crate) struct PackedEvidence {
    pub subject: Subject,
    pub seed: u64,
    pub plan: u32,
    pub stopped: Option<Stop>,
    pub exchanges: Exchanges,
}

/// A list of exchanges, which only grows.
#[derive(Default)]
pub(crate) struct Exchanges {
    blocks: Vec<Box<[u8]>>,
    latest: Vec<Exchange>,
    /// Blocks that were read lately, each with its number. The newest is first.
    open: RefCell<VecDeque<(usize, Vec<Exchange>)>>,
}

impl From<Evidence> for PackedEvidence {
    fn from(Evidence { subject, seed, plan, stopped, exchanges }: Evidence) -> Self {
        Self { subject, seed, plan, stopped, exchanges: Exchanges { latest: exchanges, ..Exchanges::default() } }
    }
}

impl Exchanges {
    pub(crate) fn len(&self) -> usize {
        self.packed_len() + self.latest.len()
    }

    fn packed_len(&self) -> usize {
        self.blocks.len() * EXCHANGES_IN_BLOCK
    }

    pub(crate) fn extend(&mut self, wave: Vec<Exchange>) {
        if self.latest.len() >= MOST_UNPACKED {
            let whole_blocks = self.latest.len() - self.latest.len() % EXCHANGES_IN_BLOCK;
            self.blocks.extend(self.latest[..whole_blocks].chunks(EXCHANGES_IN_BLOCK).map(pack));
            self.latest.drain(..whole_blocks);
        }
        self.latest.extend(wave);
    }

    pub(crate) fn get(&self, position: usize) -> Option<Cow<'_, Exchange>> {
        if let Some(among_latest) = position.checked_sub(self.packed_len()) {
            return self.latest.get(among_latest).map(Cow::Borrowed);
        }
        let (number, within) = (position / EXCHANGES_IN_BLOCK, position % EXCHANGES_IN_BLOCK);
        let mut open = self.open.borrow_mut();
        let known = open.iter().position(|(known, _)| *known == number).and_then(|at| open.remove(at));
        let (_, block) = known.unwrap_or_else(|| (number, unpack(&self.blocks[number])));
        let exchange = block.get(within).cloned();
        open.push_front((number, block));
        open.truncate(BLOCKS_KEPT_OPEN);
        exchange.map(Cow::Owned)
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = Cow<'_, Exchange>> {
        let packed = self.blocks.iter().flat_map(|block| unpack(block)).map(Cow::Owned);
        packed.chain(self.latest.iter().map(Cow::Borrowed))
    }

    pub(crate) fn into_vec(self) -> Vec<Exchange> {
        if self.blocks.is_empty() {
            return self.latest;
        }
        let mut all = Vec::with_capacity(self.len());
        all.extend(self.blocks.into_iter().flat_map(|block| unpack(&block)).chain(self.latest));
        all
    }
}

/// An exchange with its packets as octets, where its JSON has base64.
#[derive(Serialize, Deserialize)]
struct Row<'a> {
    address: IpAddr,
    port: u16,
    transport: Protocol,
    query: &'a [u8],
    reply: Option<&'a [u8]>,
    fate: Fate,
    rtt_ms: f64,
    time_ms: u64,
    stamp: Option<&'a str>,
    role: Role,
    wave: u32,
    zone: Option<&'a str>,
    resent: bool,
}

fn pack(exchanges: &[Exchange]) -> Box<[u8]> {
    let mut rows = Vec::new();
    for exchange in exchanges {
        let &Exchange { address, port, transport, fate, rtt_ms, time_ms, role, wave, resent, .. } = exchange;
        let (query, reply) = (exchange.query.as_slice(), exchange.reply.as_deref());
        let (stamp, zone) = (exchange.stamp.as_deref(), exchange.zone.as_deref());
        rows.push(Row {
            address,
            port,
            transport,
            query,
            reply,
            fate,
            rtt_ms,
            time_ms,
            stamp,
            role,
            wave,
            zone,
            resent,
        });
    }
    let octets = postcard::to_allocvec(&rows).expect("any row can be written");
    // A copy, so that none of the room for the worst case is kept.
    lz4_flex::compress_prepend_size(&octets).as_slice().into()
}

fn unpack(block: &[u8]) -> Vec<Exchange> {
    let octets = lz4_flex::decompress_size_prepended(block).expect("only `pack` makes a block");
    let rows: Vec<Row<'_>> = postcard::from_bytes(&octets).expect("only `pack` makes a block");
    let mut exchanges: Vec<Exchange> = Vec::with_capacity(rows.len());
    for Row { address, port, transport, query, reply, fate, rtt_ms, time_ms, stamp, role, wave, zone, resent } in rows {
        let shared = exchanges.last().and_then(|last| last.zone.clone()).filter(|last| Some(&**last) == zone);
        let zone = shared.or_else(|| zone.map(Arc::from));
        let (query, reply, stamp) = (query.to_vec(), reply.map(<[u8]>::to_vec), stamp.map(String::from));
        exchanges.push(Exchange {
            address,
            port,
            transport,
            query,
            reply,
            fate,
            rtt_ms,
            time_ms,
            stamp,
            role,
            wave,
            zone,
            resent,
        });
    }
    exchanges
}

#[cfg(test)]
mod tests {
    use super::*;

    fn exchange(number: usize) -> Exchange {
        let is_odd = number % 2 == 1;
        Exchange {
            address: if is_odd { [192, 0, 2, 1].into() } else { [0x2001, 0xdb8, 0, 0, 0, 0, 0, 1].into() },
            port: number as u16,
            transport: if is_odd { Protocol::Tcp } else { Protocol::Udp },
            query: number.to_be_bytes().into(),
            reply: is_odd.then(|| vec![0xC0; number % 300]),
            fate: if is_odd { Fate::Replied } else { Fate::Silent },
            rtt_ms: number as f64 / 7.0,
            time_ms: u64::MAX - number as u64,
            stamp: is_odd.then(|| number.to_string()),
            role: Role::Trial,
            wave: number as u32,
            zone: [None, Some("a.test"), Some("a.test"), Some("b.test")][number % 4].map(Arc::from),
            resent: number.is_multiple_of(3),
        }
    }

    #[test]
    fn every_exchange_comes_back_as_it_was() {
        let all: Vec<_> = (0..3 * MOST_UNPACKED).map(exchange).collect();
        let mut exchanges = Exchanges::default();
        all.chunks(100).for_each(|wave| exchanges.extend(wave.to_vec()));
        assert!(exchanges.latest.len() < MOST_UNPACKED + 100 && exchanges.get(all.len()).is_none());
        for position in (0..200).map(|turn| turn * 997 % all.len()) {
            assert_eq!(format!("{:?}", exchanges.get(position).unwrap()), format!("{:?}", all[position]));
        }
        assert_eq!(format!("{:?}", exchanges.iter().collect::<Vec<_>>()), format!("{all:?}"));
        assert_eq!(format!("{:?}", exchanges.into_vec()), format!("{all:?}"));
    }
}
