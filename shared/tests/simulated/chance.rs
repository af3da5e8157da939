//! Servers that act at random, over many seeds. `--nocapture` prints the counts.

use std::collections::BTreeMap;

use dnscase_lab::{Asked, Message, faults};
use dnscase_shared::Verdict;
use dnscase_shared::dns::{Rcode, Type};
use fastrand::Rng;

use crate::network::{MOST_TO_ADDRESS, Network, subject, zone};
use crate::seeds::seeds;

const SEEDS: u64 = 1000;

/// What a server remembers between queries.
struct State {
    rng: Rng,
    /// Drawn once for each run.
    luck: usize,
    count: usize,
    second: u64,
}

type Behaviour = fn(&Asked<'_>, &mut State) -> Option<Message>;

/// How many seeds give each verdict.
fn count(behaviour: Behaviour) -> impl Fn(Verdict) -> u64 {
    let mut verdicts = BTreeMap::new();
    for seed in seeds(0..SEEDS) {
        let mut rng = Rng::with_seed(!seed);
        let mut state = State { luck: rng.usize(..), rng, count: 0, second: 0 };
        let network = Network::where_ns2(zone(), move |asked| behaviour(asked, &mut state));
        let report = network.check_with(subject("example.test"), seed).unwrap();
        assert!(report.servers.iter().all(|server| server.queries <= MOST_TO_ADDRESS), "seed {seed}");
        *verdicts.entry(report.verdict).or_insert(0) += 1;
    }
    println!("{}: {verdicts:?}", std::thread::current().name().unwrap_or_default());
    move |verdict| verdicts.get(&verdict).copied().unwrap_or(0)
}

/// Whether a server that takes `rate` queries in each second of its own clock takes this one.
fn is_within(rate: usize, asked: &Asked<'_>, state: &mut State) -> bool {
    let second = (asked.time.as_millis() as u64 + state.luck as u64 % 1000) / 1000;
    state.count = if std::mem::replace(&mut state.second, second) == second { state.count + 1 } else { 1 };
    state.count <= rate
}

fn is_www_address(asked: &Asked<'_>) -> bool {
    asked.rtype() == Type::A && asked.host().eq_ignore_ascii_case("www")
}

/// Each of these servers gets `$verdict` for at least so many of all the seeds. A healthy one never fails.
macro_rules! at_least {
    ($least:literal $verdict:ident; $($name:ident: $behaviour:expr,)*) => {$(
        #[test]
        fn $name() {
            let (seeds_with, verdict) = (count($behaviour), Verdict::$verdict);
            let others = seeds(0..SEEDS).end - seeds_with(verdict);
            assert!((0..=SEEDS - $least).contains(&others), "{others} seeds give another verdict");
            assert!(verdict == Verdict::Fail || seeds_with(Verdict::Fail) == 0);
        }
    )*};
}

at_least! { 1000 Pass;
    loss_of_30_percent_passes: |asked, state| (state.rng.f64() >= 0.3).then(|| asked.reply()),
    a_pool_passes: |asked, state| Some(if is_www_address(asked) { asked.answer(&[192, 0, 2, state.rng.u8(1..=8)]) } else { asked.reply() }),
    a_large_pool_passes: |asked, state| Some(if is_www_address(asked) { asked.answer(&[192, 0, 2, state.rng.u8(..)]) } else { asked.reply() }),
    a_round_robin_of_two_passes: |asked, state| {
        state.count += usize::from(is_www_address(asked));
        Some(if is_www_address(asked) { asked.answer(&[192, 0, 2, state.count as u8 % 2]) } else { asked.reply() })
    },
    a_change_in_mid_check_passes: |asked, state| {
        state.count += 1;
        let has_changed = state.count > state.luck % 74 && is_www_address(asked);
        Some(if has_changed { asked.answer(&[192, 0, 2, 99]) } else { asked.reply() })
    },
    a_limit_of_20_a_second_passes: |asked, state| is_within(20, asked, state).then(|| asked.reply()),
    a_limit_of_10_a_second_passes: |asked, state| is_within(10, asked, state).then(|| asked.reply()),
    a_limit_that_truncates_every_other_reply_passes: |asked, state| {
        let mut reply = asked.reply();
        if asked.tcp || is_within(15, asked, state) {
            return Some(reply);
        }
        reply.truncate();
        state.count.is_multiple_of(2).then_some(reply)
    },
    a_balancer_with_a_pool_passes: |asked, state| match state.luck % 3 {
        _ if is_www_address(asked) => Some(asked.answer(&[192, 0, 2, state.rng.u8(1..=40)])),
        0 => Some(asked.error(Rcode::REFUSED)),
        1 => Some(Message { authoritative: true, ..asked.error(Rcode::NXDOMAIN) }),
        _ => None,
    },
    a_forwarder_whose_cache_comes_and_goes_passes: |asked, state| {
        let mut reply = Message { authoritative: false, offers_recursion: true, ..asked.reply() };
        state.rng.shuffle(&mut reply.answer);
        reply.answer.iter_mut().for_each(|record| record.ttl = state.rng.u32(..300));
        Some(reply)
    },
    a_few_of_a_large_pool_in_each_answer_pass: |asked, state| {
        let mut reply = asked.reply();
        if is_www_address(asked) {
            reply.answer = (0..4).flat_map(|_| asked.answer(&[198, 18, state.rng.u8(..), state.rng.u8(..)]).answer).collect();
        }
        Some(reply)
    },
}

at_least! { 994 Pass;
    random_servfail_mostly_passes: |asked, state| Some(if state.rng.f64() < 0.25 { asked.error(Rcode::SERVFAIL) } else { asked.reply() }),
}

at_least! { 1000 Warn;
    a_name_that_is_removed_in_mid_check_warns: |asked, state| {
        let is_removed = state.count > state.luck % 60 && asked.host().eq_ignore_ascii_case("www");
        state.count += usize::from(state.count > 0 || is_www_address(asked));
        Some(if is_removed { asked.denial(Rcode::NXDOMAIN) } else { asked.reply() })
    },
    a_server_that_dies_in_mid_check_warns: |asked, state| {
        state.count += 1;
        (state.count < state.luck % 74).then(|| asked.reply())
    },
}

// Some seeds give every spelling of the survey the same member, and pass.
at_least! { 950 Warn;
    a_pool_that_hashes_the_spelling_four_to_one_never_fails: |asked, state| {
        let hash = asked.name().wire().iter().fold(state.luck as u64, |hash, octet| Rng::with_seed(hash ^ u64::from(*octet)).u64(..));
        Some(if is_www_address(asked) { asked.answer(&[192, 0, 2, u8::from(hash % 5 == 0)]) } else { asked.reply() })
    },
}

fn one_in_four(asked: &Asked<'_>, state: &mut State, fault: fn(&Asked<'_>) -> Option<Message>) -> Option<Message> {
    if asked.is_mixed() && state.rng.u8(..4) == 0 { fault(asked) } else { Some(asked.reply()) }
}

at_least! { 998 Fail;
    a_missed_host_one_time_in_four_is_caught: |asked, state| one_in_four(asked, state, faults::case_sensitive),
    a_refusal_one_time_in_four_is_caught: |asked, state| one_in_four(asked, state, |asked| Some(asked.error(Rcode::REFUSED))),
    silence_one_time_in_four_is_caught: |asked, state| one_in_four(asked, state, |_| None),
}

at_least! { 1000 Fail;
    a_lost_echo_one_time_in_four_is_caught: |asked, state| one_in_four(asked, state, faults::lowercases),
    a_fault_behind_a_limit_of_10_a_second_is_caught: |asked, state| faults::case_sensitive(asked).filter(|_| is_within(10, asked, state)),
    a_large_pool_that_falls_to_a_default_is_caught: |asked, state| Some(match is_www_address(asked) {
        true if asked.is_mixed() => asked.answer(&[192, 0, 2, 99]),
        true => asked.answer(&[198, 18, state.rng.u8(..), state.rng.u8(..)]),
        false => asked.reply(),
    }),
    a_steady_fault_behind_loss_is_caught: |asked, state| faults::case_sensitive(asked).filter(|_| state.rng.f64() >= 0.1),
}

// Only the queries for one name and type can show this one.
at_least! { 981 Fail;
    other_data_for_www_one_time_in_four_is_mostly_caught: |asked, state| {
        one_in_four(asked, state, |asked| Some(if is_www_address(asked) { asked.answer(&[192, 0, 2, 99]) } else { asked.reply() }))
    },
    the_same_beside_a_pool_of_another_type_is_mostly_caught: |asked, state| match asked.rtype() {
        Type::AAAA if asked.host().eq_ignore_ascii_case("www") => Some(asked.answer(&[state.rng.u8(..); 16])),
        _ => one_in_four(asked, state, |asked| Some(if is_www_address(asked) { asked.answer(&[192, 0, 2, 99]) } else { asked.reply() })),
    },
}
