//! A comparison of two runs claims only what it saw.

use dnscase_lab::{Asked, Message, faults};
use dnscase_shared::dns::{Query, Rcode};
use dnscase_shared::input::{parse_server, parse_zone_file};
use dnscase_shared::report::{Change, Diff, Severity};
use dnscase_shared::{Report, Verdict};
use proptest::prelude::*;

use crate::network::{NS1, NS2, Network, subject, zone};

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
