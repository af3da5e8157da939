//! `dnscase check --from`.

use dnscase_lab::{Asked, Nameserver, Zone, faults};
use serde_json::Value;

use crate::harness::process::{Daemon, Folder, fed};
use crate::harness::{correct, dnscase, listen};

/// Serves `good.test`, `bücher.test`, `faulty.test`, and `silent.test`, which never answers.
fn host() -> String {
    let zones = ["good.test", "xn--bcher-kva.test", "faulty.test"].map(|zone| Zone::typical(zone).unwrap());
    let is_in = |asked: &Asked<'_>, zone: &str| asked.name().is_within(&zone.parse().unwrap());
    let behaviour = move |asked: &Asked<'_>| match () {
        () if is_in(asked, "silent.test") => None,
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
fn ctrl_c_keeps_what_is_done() {
    let folder = Folder::new();
    let list = folder.write("list", format!("good.test\n{}", "silent.test\n".repeat(500)));
    let mut check = Daemon::start(&mut dnscase(&format!("check --from {list} --ns {} --format junit", host())));
    check.wait_for(|check| check.log().contains("</testsuite>").then_some(()));
    check.signal("INT");
    assert_eq!(check.exit_code(), Some(3));
    assert!(
        check.log().contains("</testsuites>") && check.log().contains("Interrupted. Zones finished: "),
        "{}",
        check.log()
    );
}
