//! The file that a resolver's operator gets: the fewest zones that cure the lookups, and every entry accounted for.

use dnscase_lab::{Asked, Message};
use dnscase_shared::dns::{Rcode, Type};
use dnscase_shared::export::{Exporter, Format, Options};
use dnscase_shared::input::Typed;
use dnscase_shared::{Report, Verdict};
use serde_json::{Value, json};

use crate::internet::{Internet, misses_capitals};
use crate::network::subject;
use crate::told::{assert_says, text};

fn misses_mx(asked: &Asked<'_>) -> Option<Message> {
    if asked.rtype() == Type::MX { misses_capitals(asked) } else { Some(asked.reply()) }
}

fn check(typed: &str) -> Report {
    let site = "@ A 192.0.2.1\nwww A 192.0.2.1\n@ MX 10 www";
    let internet = Internet::new("www CNAME edge.cdn.test.\nlost CNAME gone.cdn.test.")
        .with("other.test", "www CNAME edge.cdn.test.")
        .with("cdn.test", "edge A 192.0.2.1")
        .behaving("cdn.test", misses_capitals)
        .with("eu.cdn.test", site)
        .behaving("eu.cdn.test", misses_capitals)
        .with("mail.test", site)
        .behaving("mail.test", misses_mx)
        .with("lower.test", site)
        .behaving("lower.test", |asked| {
            Some(if asked.is_mixed() { asked.reply() } else { asked.error(Rcode::REFUSED) })
        })
        .with("sound.test", site);
    internet.network().report_on(Typed::parse(typed).unwrap().applied_to(subject(".")))
}

fn file(format: Format, entries: &[&str]) -> String {
    let mut exporter = Exporter::new(format, Options::default());
    let added: String = entries.iter().map(|typed| exporter.add(&check(typed))).collect();
    added + &exporter.finish()
}

fn zones(file: &str) -> Vec<&str> {
    let lines = file.lines().filter(|line| !line.is_empty() && !line.starts_with(['#', '-']));
    lines.map(|line| line.split(['"', '\'']).find(|part| part.ends_with("test.")).unwrap()).collect()
}

#[test]
fn each_resolver_gets_the_fewest_zones_and_every_entry_is_in_a_comment() {
    let entries = ["www.example.test", "www.other.test", "www.eu.cdn.test", "sound.test", "lower.test"];
    let rows = [
        (Format::Unbound, "# ", &["cdn.test."][..]),
        (Format::KnotResolver, "-- ", &["eu.cdn.test.", "example.test.", "other.test."]),
    ];
    for (format, mark, expected) in rows {
        let file = file(format, &entries);
        assert_eq!(zones(&file), expected, "{file}");
        for entry in entries {
            assert!(
                file.lines().any(|line| line.starts_with(mark) && line.contains(&format!(" {entry}: "))),
                "{entry}: {file}"
            );
        }
    }
}

#[test]
fn a_logged_lookup_exempts_only_what_cures_it() {
    let rows = [
        ("SERVFAIL <mail.test. MX IN>", &["mail.test."][..]),
        ("SERVFAIL <www.mail.test. A IN>", &[]),
        ("mail.test", &["mail.test."]),
        ("SERVFAIL <lost.example.test. A IN>", &[]),
    ];
    for (entry, expected) in rows {
        assert_eq!(zones(&file(Format::Unbound, &[entry])), expected, "{entry}");
    }
}

#[test]
fn the_json_has_the_exemptions() {
    let json: Value = check("www.example.test").to_json().parse().unwrap();
    let expected =
        json!({"resolver": "unbound", "zone": "cdn.test", "line": "server: caps-exempt: \"cdn.test.\"", "finding": 0});
    assert_eq!((&json["exemptions"][0], &json["exemptions"][1]["zone"]), (&expected, &json!("example.test")));
}

#[test]
fn a_challenge_that_is_gone_is_no_typo() {
    let report = check(
        "DNS problem: NXDOMAIN looking up TXT for _acme-challenge.www.sound.test - check that a DNS record exists",
    );
    assert_eq!((report.verdict, report.subject.name.to_string().as_str()), (Verdict::Pass, "www.sound.test"));
    assert!(report.lookups.iter().any(|lookup| lookup.name == "_acme-challenge.www.sound.test" && lookup.settled));
    assert_says(&text(&report), &[], &["typo", "If you meant another name"]);
}
