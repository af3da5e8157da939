//! Finds the rate that an address bears from all the checks of a list together.
//!
//! A check by itself learns a limit from the ends of its own waves. In a list the others use the limit up, so that a
//! whole wave is turned away, and its server seems down or lame. So the end of a [`Group`](super::group::Group) that is
//! turned away beside other checks' queries is held back, and a sample of it is sent again once the address has had
//! a rest. If that is served, it was the limit, and every check keeps to it. If not, it was the server's answer.
//!
//! Nothing here looks at a query's spelling, so the odds of the trials stay as they are.

use std::collections::VecDeque;
use std::net::SocketAddr;
use std::time::Duration;

use crate::collections::Map;
use crate::evidence::Protocol;
use crate::transcript::{PACED_WAVE, TAIL_TO_LEARN};

/// Departures are kept until the second sample of each has ended.
const KEPT: Duration = Duration::from_secs(10);
/// Addresses with nothing that recent are forgotten whenever the table reaches a multiple of this.
const SWEEP_EVERY: usize = 1024;
/// Two pairs of trials. It is the lowest limit too.
const SMALLEST_GROUP: usize = 4;
/// A second's queries leave in so many groups, for a limiter that takes only short bursts.
const GROUPS_A_SECOND: usize = 4;
/// How often a check that waits for an address looks again.
const POLL: Duration = Duration::from_millis(50);
/// The second comes after a longer rest, since some limiters ignore a client for a while.
const MOST_SAMPLES: u32 = 2;
/// Fewer queries than this, or than one in so many, are the loss of an ordinary line.
const FEWEST_TURNED_AWAY: usize = 8;
const TURNED_AWAY_ONE_IN: usize = 20;
/// So many groups in a row that end in being turned away get the address a rest.
const GROUPS_TO_DOUBT: usize = 3;
/// A limit that no sample has borne out ends so long after the rest.
const DOUBT: Duration = Duration::from_secs(2);
/// A limit that has held so long is raised by half, in case it was a passing trouble. Each cut doubles the wait.
const FIRST_PATIENCE: Duration = Duration::from_secs(10);
const LONGEST_PATIENCE: Duration = Duration::from_secs(300);
/// Queries a second. A limit that has been raised past this is none.
const HIGHEST_LIMIT: usize = 2000;

/// The lowest goes first: samples, and then the oldest check. So a name's capitals follow its priming closely.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Rank {
    pub is_first_try: bool,
    pub check: u64,
}

pub(super) enum Admission {
    Unlimited,
    /// So many may leave now.
    Some(usize),
    Wait(Duration),
}

/// What came of a group. Only class IN is counted, since BIND drops class CH by itself.
#[derive(Clone, Copy, Default)]
pub(super) struct Tally {
    /// Turned away after the last query that was served, and before it.
    pub at_end: usize,
    pub within: usize,
    /// The queries up to that one.
    pub taken: usize,
}

/// How often what was turned away has been sampled, and when it first left.
#[derive(Clone, Copy)]
pub(super) struct Tries {
    pub samples: u32,
    pub first_left: Duration,
}

struct Departure {
    number: u64,
    at: Duration,
    check: u64,
    size: usize,
    tally: Tally,
    /// It was a sample, and what was turned away has proved to be the server's answer.
    is_answer: bool,
}

struct Limit {
    a_second: usize,
    /// What it was before it was last raised, until it is cut.
    held_at: Option<usize>,
    since: Duration,
    patience: Duration,
    /// When it ends, unless a sample bears it out.
    in_doubt_until: Option<Duration>,
}

#[derive(Default)]
pub(super) struct Address {
    departures: VecDeque<Departure>,
    departed: u64,
    serves: Vec<Protocol>,
    last_reply: Duration,
    limit: Option<Limit>,
    rests_until: Duration,
    paid_until: Duration,
    /// Who waits, and until when that is believed: a check may be dropped at any time.
    first_in_line: Option<(Rank, Duration)>,
}

#[derive(Default)]
pub(super) struct Limits(Map<SocketAddr, Address>);

impl Limits {
    pub(super) fn of(&mut self, server: SocketAddr, now: Duration) -> &mut Address {
        if self.0.len() % SWEEP_EVERY == SWEEP_EVERY - 1 && !self.0.contains_key(&server) {
            let is_recent = |address: &Address| address.departures.back().is_some_and(|last| now < last.at + KEPT);
            self.0.retain(|_, address| address.limit.is_some() || is_recent(address));
        }
        self.0.entry(server).or_default()
    }
}

impl Address {
    pub(super) fn admit(&mut self, rank: Rank, waiting: usize, now: Duration) -> Admission {
        self.review_limit(now);
        let Some(a_second) = self.limit.as_ref().map(|limit| limit.a_second) else { return Admission::Unlimited };
        if self.first_in_line.is_some_and(|(first, until)| first < rank && now < until) {
            return Admission::Wait(POLL);
        }
        // An even number, so that a pair of trials is seldom split.
        let count = waiting.min(SMALLEST_GROUP.max(a_second / GROUPS_A_SECOND) / 2 * 2);
        let mut sent = count;
        let one_too_many = self.departures.iter().rev().find(|departure| {
            sent += departure.size;
            sent > a_second
        });
        let has_room_at = one_too_many.map_or(now, |departure| departure.at + PACED_WAVE);
        let free_at = has_room_at.max(self.rests_until).max(self.paid_until);
        if now < free_at {
            self.first_in_line = Some((rank, free_at + POLL));
            return Admission::Wait(free_at - now);
        }
        self.paid_until = now + Duration::from_secs(count as u64) / a_second as u32;
        Admission::Some(count)
    }

    fn review_limit(&mut self, now: Duration) {
        if let Some(limit) = &mut self.limit
            && limit.in_doubt_until.is_none()
            && now >= limit.since + limit.patience
        {
            (limit.held_at, limit.since) = (Some(limit.a_second), now);
            limit.a_second += limit.a_second / 2;
        }
        self.limit
            .take_if(|limit| limit.a_second > HIGHEST_LIMIT || limit.in_doubt_until.is_some_and(|end| now >= end));
    }

    /// Returns the group's number.
    pub(super) fn depart(&mut self, check: u64, size: usize, now: Duration) -> u64 {
        while self.departures.pop_front_if(|departure| departure.at + KEPT < now).is_some() {}
        self.departed += 1;
        self.departures.push_back(Departure {
            number: self.departed,
            at: now,
            check,
            size,
            tally: Tally::default(),
            is_answer: false,
        });
        self.departed
    }

    pub(super) fn note_reply(&mut self, protocol: Protocol, is_served: bool, now: Duration) {
        self.last_reply = now;
        if is_served && !self.serves.contains(&protocol) {
            self.serves.push(protocol);
        }
    }

    /// Takes in how a group ended. Says how long to wait if its end is to be sampled.
    pub(super) fn end(
        &mut self,
        number: u64,
        protocol: Protocol,
        tally: Tally,
        tries: Tries,
        now: Duration,
    ) -> Option<Duration> {
        let position = self.departures.binary_search_by_key(&number, |departure| departure.number).ok()?;
        // What a sample stands for has been counted.
        self.departures[position].tally = Tally { at_end: if tries.samples == 0 { tally.at_end } else { 0 }, ..tally };
        let Departure { at, check, .. } = self.departures[position];
        if tally.at_end == 0 || !self.serves.contains(&protocol) || self.last_reply + KEPT < now {
            return None;
        }
        if self.limit.is_none() && self.strikes_several_checks(position) {
            self.limit = self.limit_shown(now).map(|limit| Limit { in_doubt_until: Some(now + DOUBT), ..limit });
        }
        let is_long = tally.at_end >= TAIL_TO_LEARN || tally.taken == 0;
        let is_others = |other: &Departure| other.check != check && other.at.abs_diff(at) < 2 * PACED_WAVE;
        let is_crowded = is_long && self.departures.iter().any(is_others);
        let may_be_limit = !self.has_own_trouble(check);
        let rest = PACED_WAVE * (tries.samples + 1);
        match &mut self.limit {
            Some(limit)
                if may_be_limit
                    && tries.samples < MOST_SAMPLES
                    && (limit.in_doubt_until.is_none() || tries.first_left <= limit.since) =>
            {
                // What left before the last rest has had it.
                if is_long && at >= self.rests_until {
                    self.rests_until = now + rest;
                }
                limit.in_doubt_until = limit.in_doubt_until.map(|end| end.max(now + rest + DOUBT));
                Some(rest)
            }
            limit if tries.samples == 0 => (limit.is_some() || is_crowded).then_some(rest),
            _ => {
                self.departures[position].is_answer = true;
                None
            }
        }
    }

    /// Whether this check's zone is lame here, say, or has a fault that looks like a limit.
    fn has_own_trouble(&self, check: u64) -> bool {
        self.departures.iter().any(|departure| departure.check == check && departure.is_answer)
    }

    /// Such trouble is one check's alone. A limit strikes whichever comes next, too.
    fn strikes_several_checks(&self, position: usize) -> bool {
        let is_struck = |each: &&Departure| each.tally.at_end > 0 && !self.has_own_trouble(each.check);
        let before = self.departures.range(..position).rev().take_while(is_struck);
        let mut run = before.chain(self.departures.range(position..).take_while(is_struck));
        run.clone().count() >= GROUPS_TO_DOUBT && run.any(|each| each.check != self.departures[position].check)
    }

    /// What was turned away when it left at `first_left` has been served after all.
    pub(super) fn bear_out(&mut self, first_left: Duration, now: Duration) {
        // The limit that was in doubt was worked out before all its groups had ended.
        let doubted = self.limit.take_if(|limit| limit.in_doubt_until.is_some());
        if self.limit.as_ref().is_none_or(|limit| first_left >= limit.since) {
            self.limit = self.limit_shown(now).or(self.limit.take()).or(doubted);
        }
    }

    /// The limit that the departures since the last one show, if they show any. Loss strikes anywhere in a group.
    fn limit_shown(&self, now: Duration) -> Option<Limit> {
        let since = self.limit.as_ref().map_or(Duration::ZERO, |limit| limit.since);
        let first_turned_away = self.departures.iter().find(|each| each.at >= since && each.tally.at_end > 0)?.at;
        let from = since.max(first_turned_away.saturating_sub(Duration::from_secs(1)));
        let recent = || self.departures.iter().filter(move |departure| departure.at >= from);
        let sum = |count: fn(&Tally) -> usize| recent().map(|departure| count(&departure.tally)).sum::<usize>();
        let (at_end, within, taken) = (sum(|tally| tally.at_end), sum(|tally| tally.within), sum(|tally| tally.taken));
        let fewest = if self.limit.is_some() { TAIL_TO_LEARN } else { FEWEST_TURNED_AWAY };
        if at_end < fewest || at_end < 2 * within || at_end * TURNED_AWAY_ONE_IN < taken {
            return None;
        }
        let taken_in_second_from = |first: &Departure| {
            let second = recent().filter(|each| (first.at..first.at + Duration::from_secs(1)).contains(&each.at));
            second.map(|departure| departure.tally.taken).sum::<usize>()
        };
        let most_taken = recent().map(taken_in_second_from).max().unwrap_or(0);
        let (a_second, patience) = match &self.limit {
            None => (most_taken, FIRST_PATIENCE),
            Some(old) => {
                let lower = old.held_at.unwrap_or(most_taken.clamp(old.a_second / 2, old.a_second * 9 / 10));
                (lower, LONGEST_PATIENCE.min(2 * old.patience))
            }
        };
        Some(Limit {
            a_second: a_second.max(SMALLEST_GROUP),
            held_at: None,
            since: now,
            patience,
            in_doubt_until: None,
        })
    }
}
