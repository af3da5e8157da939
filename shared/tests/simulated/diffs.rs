//! A comparison of two runs claims only what it saw.

use std::time::Duration;

use dnscase_lab::{Asked, Message, Nameserver, faults};
use dnscase_shared::dns::{Query, Rcode, Type};
use dnscase_shared::input::{parse_server, parse_zone_file};
use dnscase_shared::report::{Change, Diff, Severity};
use dnscase_shared::transport::Timer;
use dnscase_shared::{Language, Report, Verdict};
use proptest::prelude::*;

use crate::internet::misses_capitals;
use crate::network::{Behaviour, NS1, NS2, Network, TLD, example_tld, subject, zone};

const FILE: &str = "shop A 192.0.2.7\nwww TXT KeY";

#[derive(Debug, Clone, Copy, PartialEq)]
enum Fault {
    None,
    Echo,
    Lookup,
    /// Only the zone file leads to these two.
    OneName,
    RecasedText,
    Down,
    Lame,
}

#[derive(Debug, Clone, Copy)]
struct Run {
    /// Of the second address.
    fault: Fault,
    has_file: bool,
    only_first_address: bool,
    seed: u64,
}

impl Run {
    fn report(self) -> Report {
        let behaviour = move |asked: &Asked<'_>| -> Option<Message> {
            match self.fault {
                Fault::Echo => faults::lowercases(asked),
                Fault::Lookup => faults::case_sensitive(asked),
                Fault::OneName if asked.host().eq_ignore_ascii_case("shop") => faults::case_sensitive(asked),
                Fault::Down => None,
                Fault::Lame => Some(asked.error(Rcode::REFUSED)),
                Fault::RecasedText => {
                    let mut reply = asked.reply();
                    let texts = reply.answer.iter_mut().filter(|record| record.data.ends_with(b"KeY"));
                    texts.for_each(|record| record.data.make_ascii_lowercase());
                    Some(reply)
                }
                Fault::None | Fault::OneName => Some(asked.reply()),
            }
        };
        let mut subject = subject("example.test");
        if self.has_file {
            subject.names = parse_zone_file(FILE, &subject.name).unwrap();
        }
        subject.servers.extend(self.only_first_address.then(|| parse_server(NS1).unwrap()));
        Network::where_ns2(zone().with(FILE).unwrap(), behaviour).check_with(subject, self.seed).unwrap()
    }
}

fn any_run() -> impl Strategy<Value = Run> {
    let faults =
        [Fault::None, Fault::Echo, Fault::Lookup, Fault::OneName, Fault::RecasedText, Fault::Down, Fault::Lame];
    (prop::sample::select(faults.to_vec()), any::<bool>(), prop::bool::weighted(0.2), any::<u64>())
        .prop_map(|(fault, has_file, only_first_address, seed)| Run { fault, has_file, only_first_address, seed })
}

fn was_answered(report: &Report, name: &str) -> bool {
    let replied = report.exchanges.iter().filter(|each| each.address.to_string() == NS2 && each.reply.is_some());
    replied
        .filter_map(|each| Query::parse(&each.query))
        .any(|query| query.question.name.same_name(&name.parse().unwrap()))
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 128, max_shrink_iters: 32, failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn only_what_was_asked_again_is_fixed_and_a_worse_verdict_is_news(before in any_run(), after in any_run()) {
        let (old, new) = (before.report(), after.report());
        let diff = Diff::between(&old, &new);
        let is_fixed = diff.changes.iter().any(|(change, _)| *change == Change::Fixed);
        if is_fixed {
            prop_assert!(before.fault != after.fault && was_answered(&new, "www.example.test"));
            prop_assert!(after.has_file || !matches!(before.fault, Fault::OneName | Fault::RecasedText));
        }
        let is_mended = after.fault == Fault::None && !after.only_first_address && after.has_file >= before.has_file;
        prop_assert!(is_fixed || !is_mended || old.verdict == Verdict::Pass, "{:?}", diff.changes);
        let has_grown = diff.changes.iter().any(|(change, _)| matches!(change, Change::New | Change::Worse));
        prop_assert!(!has_grown || before.fault != after.fault, "{:?}", diff.changes);
        prop_assert!(diff.is_worse() || new.verdict <= old.verdict);
        prop_assert!(!diff.is_worse() || new.verdict != Verdict::Pass);
    }
}

#[test]
fn a_warning_that_became_a_failure_is_worse_and_the_other_way_round_is_not_fixed() {
    let failing = Run { fault: Fault::Lookup, has_file: false, only_first_address: false, seed: 1 }.report();
    let mut warning = failing.clone();
    (warning.verdict, warning.findings[0].severity) = (Verdict::Warn, Severity::Warn);
    let compare = |old, new| {
        let diff = Diff::between(old, new);
        (diff.changes.iter().map(|(change, _)| *change).collect::<Vec<_>>(), diff.is_worse())
    };
    assert_eq!(compare(&warning, &failing), (vec![Change::Worse], true));
    assert_eq!(compare(&failing, &warning), (vec![Change::Unchanged, Change::NotRetested], false));
}

const SOUND: Behaviour = |asked| Some(asked.reply());
const DOWN: Behaviour = |_| None;
const MX: Behaviour = |asked| if asked.rtype() == Type::MX { misses_capitals(asked) } else { SOUND(asked) };
const CHALLENGE: Behaviour =
    |asked| if asked.host().eq_ignore_ascii_case("_acme-challenge") { misses_capitals(asked) } else { SOUND(asked) };
const BOTH: Behaviour = |asked| if asked.rtype() == Type::MX { MX(asked) } else { CHALLENGE(asked) };

/// The second address behaves so.
fn report(behaviour: Behaviour, seed: u64) -> Report {
    Network::where_ns2(zone(), behaviour).check_with(subject("example.test"), seed).unwrap()
}

/// Each line of the comparison.
fn told(old: &Report, new: &Report) -> Vec<String> {
    let (diff, english) = (Diff::between(old, new), Language::default());
    let line = |&(change, finding): &(Change, _)| {
        format!("{}: {}", english.text(&format!("change-{}", change.id())), diff.describe(change, finding))
    };
    diff.changes.iter().map(line).collect()
}

fn labels(old: &Report, new: &Report) -> Vec<String> {
    let mut labels: Vec<_> = told(old, new).iter().map(|line| line.split(':').next().unwrap().to_string()).collect();
    labels.dedup();
    labels
}

#[test]
fn servers_that_were_down_and_now_pass_are_fixed() {
    let silent =
        |address| Network::where_ns2(zone(), DOWN).with(address, Nameserver::new([example_tld()]).behaving(DOWN));
    let passing = report(SOUND, 2);
    for down in [report(DOWN, 1), silent(NS1).report(), silent(TLD).report()] {
        assert_eq!(labels(&down, &passing), ["Fixed"], "{:?}", told(&down, &passing));
        assert!(!Diff::between(&down, &passing).is_worse());
    }
    assert_eq!(labels(&passing, &silent(NS1).report()), ["New"]);
    assert_eq!(labels(&report(DOWN, 1), &report(MX, 2)), ["Not tested before", "Fixed"]);
}

#[test]
fn faults_of_one_kind_are_told_apart_by_their_lookups() {
    let [mx, challenge, both] = [MX, CHALLENGE, BOTH].map(|behaviour| report(behaviour, 1));
    let title = &mx.findings[0].title;
    let (of_mx, of_challenge) =
        (format!("{title} (example.test MX)"), format!("{title} (_acme-challenge.example.test TXT)"));
    assert_eq!(told(&mx, &challenge), [format!("New: {of_challenge}"), format!("Fixed: {of_mx}")]);
    assert_eq!(told(&mx, &both), [format!("Worse: {of_challenge}")]);
    assert_eq!(told(&both, &challenge), [format!("Partly fixed: {of_mx}")]);
    let is_worse = |old, new| Diff::between(old, new).is_worse();
    assert!(is_worse(&mx, &challenge) && is_worse(&mx, &both) && !is_worse(&both, &challenge));
}

#[test]
fn the_same_fault_is_unchanged_whatever_the_seed() {
    let behaviours: [Behaviour; 7] = [
        BOTH,
        faults::lowercases,
        faults::case_sensitive,
        |asked| if asked.host().contains('W') { misses_capitals(asked) } else { SOUND(asked) },
        |asked| {
            if asked.rtype() == Type::MX && asked.is_mixed() {
                Some(asked.error(Rcode::REFUSED))
            } else {
                CHALLENGE(asked)
            }
        },
        |asked| if asked.query.id % 3 == 0 { misses_capitals(asked) } else { SOUND(asked) },
        |asked| if asked.tcp { faults::lowercases(asked) } else { SOUND(asked) },
    ];
    for (row, behaviour) in behaviours.into_iter().enumerate() {
        let reports: Vec<_> = (0..6).map(|seed| report(behaviour, seed)).collect();
        for pair in reports.windows(2) {
            assert_eq!(labels(&pair[0], &pair[1]), ["Unchanged"], "{row}: {:?}", told(&pair[0], &pair[1]));
        }
    }
}

#[test]
fn what_the_earlier_run_never_looked_at_is_not_new() {
    let run = |fault, has_file, only_first_address| Run { fault, has_file, only_first_address, seed: 1 }.report();
    for (old, new) in [
        (run(Fault::OneName, false, false), run(Fault::OneName, true, false)),
        (run(Fault::RecasedText, false, false), run(Fault::RecasedText, true, false)),
        (run(Fault::Echo, false, true), run(Fault::Echo, false, false)),
    ] {
        assert_eq!(labels(&old, &new), ["Not tested before"]);
        assert!(Diff::between(&old, &new).is_worse());
    }
    assert_eq!(labels(&run(Fault::None, false, false), &run(Fault::Lookup, true, false)), ["New"]);
}

#[test]
fn a_cancelled_run_makes_nothing_worse_and_nothing_fixed() {
    let whole = report(MX, 1);
    let mut unfinished = 0;
    for tenths in 1..10 {
        let cancelled = Network::where_ns2(zone(), MX).run(async |checker, network| {
            let cancel = network.sleep(Duration::from_millis(60 * tenths));
            checker.watch(subject("example.test"), 1, cancel, |_| {}).await.unwrap()
        });
        if !cancelled.is_unfinished() {
            continue;
        }
        unfinished += 1;
        let after = labels(&cancelled, &whole);
        assert!(after == ["Not tested before"] || after == ["Unchanged"], "{after:?}");
        assert!(!labels(&whole, &cancelled).iter().any(|label| label.to_lowercase().contains("fixed")));
        let notes = Diff::between(&cancelled, &whole).notes(Language::default());
        assert!(notes.iter().any(|note| note.starts_with("The earlier check did not finish")));
    }
    assert!(unfinished > 3);
}

#[test]
fn runs_in_the_wrong_order_are_flagged() {
    let (earlier, mut later) = (report(MX, 1), report(SOUND, 1));
    later.exchanges.iter_mut().for_each(|exchange| exchange.time_ms += 60_000);
    assert!(Diff::between(&earlier, &later).notes(Language::default()).is_empty());
    assert!(Diff::between(&later, &earlier).notes(Language::default())[0].contains("wrong order"));
}

#[test]
fn a_lists_total_counts_each_pair_once() {
    let [sound, mx, challenge, down] = [SOUND, MX, CHALLENGE, DOWN].map(|behaviour| report(behaviour, 1));
    let pairs = [(&sound, &sound), (&mx, &mx), (&mx, &sound), (&mx, &challenge), (&down, &mx)];
    assert_eq!(
        Diff::total(&pairs.map(|(old, new)| Diff::between(old, new)), Language::default()),
        "Compared: 5. Worse: 1. Better: 1. Unchanged: 2. Not fully comparable: 1."
    );
}
