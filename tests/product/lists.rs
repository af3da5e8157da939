//! `dnscase check --from`.

use dnscase_lab::{Asked, Nameserver, Zone, faults};
use serde_json::Value;

use crate::harness::process::{Daemon, Folder, fed};
use crate::harness::relay::Relay;
use crate::harness::{correct, dnscase, listen};

/// Serves `good.test`, `bücher.test`, `faulty.test`, `slow.test`, which drops capitals, and `silent.test`.
fn host() -> String {
    let zones =
        ["good.test", "xn--bcher-kva.test", "faulty.test", "slow.test"].map(|zone| Zone::typical(zone).unwrap());
    let is_in = |asked: &Asked<'_>, zone: &str| asked.name().is_within(&zone.parse().unwrap());
    let behaviour = move |asked: &Asked<'_>| match () {
        () if is_in(asked, "silent.test") => None,
        () if is_in(asked, "slow.test") && asked.is_mixed() => None,
        () if is_in(asked, "faulty.test") => faults::lowercases(asked),
        () => correct(asked),
    };
    format!("ns.host.test/{}", listen(Nameserver::new(zones).behaving(behaviour)))
}

#[test]
fn results_come_in_order_and_a_bad_line_stops_nothing() {
    let list = "faulty.test\nbad..test\nnothing.good.test\ngood.test\n";
    let ran = fed(&mut dnscase(&format!("check --from - --ns {} --format json", host())), list.as_bytes());
    let zones: Vec<_> =
        ran.out.lines().map(|line| serde_json::from_str::<Value>(line).unwrap()["zone"].clone()).collect();
    assert_eq!(ran.code, 1);
    assert_eq!(zones, ["faulty.test", "", "nothing.good.test", "good.test"]);
    for part in ["Line 2: “bad..test”", "Line 3: nothing.good.test does not exist", "2 zones: 1 fail", "ns.host.test"]
    {
        assert!(ran.err.contains(part), "{}", ran.err);
    }
    assert_eq!(fed(&mut dnscase(&format!("check --from - --ns {}", host())), b"good.test\nbad..test\n").code, 2);
}

#[test]
fn a_spreadsheet_gives_the_same_report_as_the_clean_list() {
    let words = format!("check --from - --ns {} --seed 1", host());
    let clean = fed(&mut dnscase(&words), "good.test\nbücher.test\nfaulty.test\n".as_bytes());
    let sheet = b"Our zones;\r\nOwner;Zone\r\nA;GOOD.test.\r\n;\r\nB;b\xFCcher.test\r\nC;https://faulty.test/\r\n";
    assert_eq!(fed(&mut dnscase(&words), sheet).out, clean.out);
    assert!(clean.out.contains("(bücher.test)") && clean.out.contains("3 zones: 1 fail"), "{}", clean.out);
}

#[test]
fn ctrl_c_keeps_what_is_done_and_names_every_other_entry() {
    let folder = Folder::new();
    let others: String = (0..500).map(|number| format!("host{number}.silent.test\n")).collect();
    let list = folder.write("list", format!("good.test\n{others}bad..test\n"));
    let mut check = Daemon::start(&mut dnscase(&format!("check --from {list} --ns {} --format junit", host())));
    check.wait_for(|check| check.log().contains("</testsuite>").then_some(()));
    check.signal("INT");
    let (code, log) = (check.exit_code(), check.log());
    assert_eq!(code, Some(3));
    for part in ["</testsuites>", "Interrupted. Zones finished: ", "host499.silent.test was not tested", "bad..test"] {
        assert!(log.contains(part), "{log}");
    }
}

#[test]
fn a_relay_that_goes_away_or_falls_silent_loses_no_result_that_was_finished() {
    for (signal, words) in [("KILL", "cannot be reached"), ("STOP", "has stopped answering")] {
        let (folder, relay) = (Folder::new(), Relay::start(""));
        let list = folder.write("list", "slow.test\ngood.test\nwww.slow.test\n");
        let flags = format!("--ns {} --relay {} --share --format csv", host(), relay.url);
        let mut check = Daemon::start(&mut dnscase(&format!("check --from {list} {flags}")));
        check.wait_for(|check| check.log().contains("dnscase unshare").then_some(()));
        relay.daemon.signal(signal);
        let (code, log) = (check.exit_code(), check.log());
        assert_eq!(code, Some(3), "{log}");
        assert!(log.lines().any(|line| line.starts_with("good.test,pass,")), "{log}");
        for part in ["Line 1: slow.test was not tested", words, "Line 3: www.slow.test was not tested"] {
            assert!(log.contains(part), "{log}");
        }
    }
}
