//! What each format says of a whole list.

use serde_json::Value;

use super::host;
use crate::harness::process::{Folder, fed, program};
use crate::harness::{Ran, dnscase, run};

const TWO_HOSTS: [&str; 2] = [
    "Shop.example.test\ngood.test\nwww.example.test\n",
    "example.test\nwww.example.test\ngood.test\nShop.example.test\n",
];
const ONE_GONE: &str = "good.test\ngone.test\nbad..test\n";

fn check(server: &str, list: &str, format: &str) -> Ran {
    fed(&mut dnscase(&format!("check --from - --ns {server} --format {format}")), list.as_bytes())
}

fn xpath(xml: &str, path: &str) -> String {
    fed(program("xmllint").args(["--xpath", path, "-"]), xml.as_bytes()).out.trim().into()
}

fn assert_sound_metrics(metrics: &str) {
    let promtool = fed(program("promtool").args(["check", "metrics"]), metrics.as_bytes());
    assert_eq!((promtool.code, promtool.err.as_str()), (0, ""));
}

#[test]
fn a_zone_has_the_worst_verdict_of_its_hosts_in_any_order() {
    let server = host();
    for list in TWO_HOSTS {
        let out = |format| check(&server, list, format).out;
        let metrics = out("prometheus");
        assert_sound_metrics(&metrics);
        assert!(metrics.contains("dnscase_zone_verdict{zone=\"example.test\",verdict=\"fail\"} 1\n"));
        assert!(!metrics.lines().any(|line| line.contains("example.test") && line.ends_with("\"pass\"} 1")));

        let csv = out("csv");
        let rows: Vec<_> = csv.lines().filter(|row| row.starts_with("example.test,")).collect();
        assert!(rows.iter().all(|row| row.starts_with("example.test,fail,")), "{csv}");
        assert!(rows.iter().any(|row| row.contains(",www.example.test,,")) && csv.contains("\ngood.test,pass,"));

        let counts = "concat(count(//testsuite), //testsuite[@name='example.test']/@failures)";
        assert_eq!(xpath(&out("junit"), counts), "21");
        assert!(out("nagios").starts_with("DNSCASE CRITICAL - 2 zones: 1 fail, 0 warn, 0 inconclusive, 1 pass."));
        for document in [out("text"), out("html")] {
            assert!(document.contains("example.test is counted under") && document.contains("2 zones: 1 fail"));
            assert!(document.contains("www.example.test (zone example.test) handles"), "{document}");
        }
    }
}

#[test]
fn a_lapsed_domain_and_a_bad_line_are_in_every_format_and_in_what_show_makes_of_the_json() {
    let (server, folder) = (host(), Folder::new());
    let saved = folder.write("saved.json", check(&server, ONE_GONE, "json").out);
    for format in ["text", "json", "csv", "html", "junit", "nagios", "prometheus"] {
        for ran in [check(&server, ONE_GONE, format), run(&format!("show {saved} --format {format}"))] {
            assert!(ran.out.contains("gone.test") && ran.out.contains("bad..test"), "{format}: {}", ran.out);
            assert_eq!(ran.code, if format == "nagios" { 3 } else { 2 }, "{format}");
        }
    }
    let out = |format| check(&server, ONE_GONE, format).out;
    assert!(out("nagios").starts_with("DNSCASE UNKNOWN - 1 zone: 0 fail"));
    assert_eq!(xpath(&out("junit"), "count(//error)"), "2");
    let metrics = out("prometheus");
    assert_sound_metrics(&metrics);
    assert!(metrics.contains("dnscase_unchecked{name=\"gone.test\",reason=\"absent\"} 1\n"));
    assert!(metrics.ends_with("dnscase_errors 2\n"));
    let schema: Value = serde_json::from_str(include_str!("../../../docs/report.schema.json")).unwrap();
    for line in out("json").lines() {
        jsonschema::validate(&schema, &line.parse().unwrap()).unwrap();
    }
}

#[test]
fn a_monitor_of_one_domain_sees_it_lapse() {
    let ran = run(&format!("check gone.test --ns {} --format prometheus", host()));
    assert!(ran.code == 2 && ran.out.contains("dnscase_zone_verdict{zone=\"gone.test\",verdict=\"inconclusive\"} 1"));
}

#[test]
fn a_result_does_not_differ_from_itself() {
    let (server, folder) = (host(), Folder::new());
    for list in TWO_HOSTS.into_iter().chain([ONE_GONE]) {
        let saved = folder.write("saved.json", check(&server, list, "json").out);
        let ran = run(&format!("diff {saved} {saved}"));
        assert_eq!((ran.code, ran.err.as_str()), (0, ""));
        assert!(!ran.out.contains("New") && !ran.out.contains("Fixed"), "{}", ran.out);
    }
}

#[test]
fn a_diff_shows_a_lapse_and_calls_no_untested_host_fixed() {
    let (server, folder) = (host(), Folder::new());
    let alive =
        crate::harness::listen(dnscase_lab::Nameserver::new([dnscase_lab::Zone::typical("gone.test").unwrap()]));
    let save = |name, server: &str, list| folder.write(name, check(server, list, "json").out);
    let lapse =
        run(&format!("diff {} {}", save("old", &alive.to_string(), "gone.test"), save("new", &server, ONE_GONE)));
    assert!(lapse.code == 1 && lapse.out.contains("The name does not exist"), "{}", lapse.out);
    assert!(lapse.err.starts_with("good.test is only in "));

    let (old, new) = (save("old", &server, "Shop.example.test"), save("new", &server, "www.example.test"));
    assert!(run(&format!("diff {old} {new}")).out.contains("Not tested again"));
}

#[test]
fn show_says_what_it_needs_when_given_another_format() {
    let (server, folder) = (host(), Folder::new());
    for format in ["text", "csv", "html"] {
        let ran = run(&format!("show {}", folder.write("report", check(&server, "good.test", format).out)));
        assert!(ran.code == 2 && ran.err.contains("--format json"), "{}", ran.err);
    }
}

#[test]
fn a_typo_among_domains_is_in_every_format_whatever_parts_them() {
    let server = host();
    let formats = ["text", "json", "csv", "html", "junit", "nagios", "prometheus"];
    for (separator, format) in [", ", ",", ";", "\t", " ", "|", "\r\n"].into_iter().zip(formats) {
        let entries = ["a.test", "btest", "c.test", "https//d.test", "e..test"];
        let ran = check(&server, &entries.join(separator), format);
        assert!(ran.code > 1 && entries.iter().all(|entry| ran.out.contains(entry)), "{format}: {}", ran.out);
    }
}
