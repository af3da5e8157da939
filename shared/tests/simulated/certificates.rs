//! The lookups of a certificate authority: CAA and the challenge.

use dnscase_shared::Verdict;
use dnscase_shared::dns::{Rcode, Type};

use crate::internet::misses_capitals;
use crate::network::{Behaviour, blamed};
use crate::services::{MAIL, SITE, check, everywhere, states, told, with, words_for};

#[test]
fn rfc8659_caa_climbs_across_zone_cuts_as_far_as_the_first_set() {
    let with_capitals: Behaviour = |asked| {
        Some(if asked.rtype() == Type::CAA && asked.is_mixed() { asked.error(Rcode::SERVFAIL) } else { asked.reply() })
    };
    let always: Behaviour = |asked| (asked.rtype() != Type::CAA).then(|| asked.reply());
    for (of_parent, own, expected) in [
        (with_capitals, "", "ok none case"),
        (always, "", "ok none outage"),
        (with_capitals, "@ CAA 0 issue ca.example", "ok none ok"),
    ] {
        let internet = everywhere(with(&[SITE]), of_parent).with("shop.example.test", &format!("@ A 192.0.2.1\n{own}"));
        let report = check(internet, "shop.example.test");
        assert_eq!((states(&report).as_str(), report.verdict == Verdict::Fail), (expected, expected.ends_with("case")));
    }
}

#[test]
fn the_report_says_whom_caa_lets_issue() {
    for (records, state, words) in [
        ("", "ok", "No CAA record limits who may issue."),
        ("@ CAA 0 issue ca.example", "ok", "CAA at example.test lets only ca.example issue, wildcards included."),
        ("@ CAA 0 issue ca.example\n@ CAA 0 issuewild ;", "ok", "issue for a host. For a wildcard, none may."),
        ("@ CAA 0 issue ;\n@ CAA 0 issuewild ca.example", "ok", "For a wildcard, only ca.example may."),
        ("www CAA 0 issue ca.example", "ok", "No CAA record limits who may issue for example.test. CAA at www."),
        ("@ CAA 128 iodef mailto:a@example.test", "ok", "lets any authority issue."),
        ("@ CAA 0 issue ;", "outage", "let no authority issue"),
        ("@ CAA 0 issue ca.example\n@ CAA 1 tbs x", "outage", "a critical tag"),
    ] {
        let report = check(with(&[SITE, MAIL, records]), "example.test");
        assert_eq!((states(&report), report.verdict), (format!("ok ok {state}"), Verdict::Pass), "{records}");
        assert!(told(&report).contains(words) && !told(&report).contains("An empty one"), "{}", told(&report));
    }
    assert_eq!(states(&check(with(&[MAIL, "@ CAA 0 issue ;"]), "example.test")), "none ok none");
}

#[test]
fn a_fault_that_lets_encrypt_survives_is_not_said_to_fail_a_renewal() {
    let cases = [
        (Type::CAA, Rcode::NXDOMAIN, "Renewal should still work"),
        (Type::AAAA, Rcode::SERVFAIL, "Renewal should still work"),
        (Type::CAA, Rcode::SERVFAIL, "Issuing and renewal can fail"),
        (Type::A, Rcode::NXDOMAIN, "Issuing and renewal can fail"),
    ];
    for (rtype, rcode, start) in cases {
        let mut internet = with(&[SITE, "www AAAA 2001:db8::1\n@ CAA 0 issue ca.example"]);
        for behaviour in &mut internet.site("example.test").behaviours {
            *behaviour = Box::new(move |asked| match asked.is_mixed() && asked.rtype() == rtype {
                true if rcode == Rcode::NXDOMAIN => Some(asked.denial(rcode)),
                true => Some(asked.error(rcode)),
                false => Some(asked.reply()),
            });
        }
        let words = words_for("Certificates", &check(internet, "example.test"));
        assert!(words.starts_with(start), "{rtype} {rcode}: {words}");
    }
}

#[test]
fn the_report_says_when_no_challenge_is_published_and_when_the_servers_disagree_on_one() {
    let lags: Behaviour =
        |asked| Some(if asked.rtype() == Type::TXT { asked.denial(Rcode::NOERROR) } else { asked.reply() });
    let published = || with(&[SITE, "_acme-challenge TXT token"]);
    for (internet, expected) in [
        (with(&[SITE]), [true, false]),
        (published(), [false, false]),
        (published().behaving("example.test", lags), [false, true]),
    ] {
        let text = told(&check(internet, "example.test"));
        let said =
            ["No challenge is published", "disagree on _acme-challenge.example.test"].map(|it| text.contains(it));
        assert_eq!(said, expected, "{text}");
    }
}

#[test]
fn the_zone_of_a_challenge_with_no_target_is_tested_with_names_that_it_has() {
    let misses_hosts: Behaviour =
        |asked| if asked.host().is_empty() { Some(asked.reply()) } else { misses_capitals(asked) };
    let internet = with(&[SITE, "_acme-challenge CNAME d41d8cd9.tokens.test."]).with("tokens.test", "");
    let mut internet = internet.behaving("tokens.test", misses_hosts);
    let (faulty, report) = (internet.second_of("tokens.test"), check(internet, "example.test"));
    assert_eq!((states(&report).as_str(), blamed(&report)), ("ok none case", faulty));
    assert!(words_for("Certificates", &report).starts_with("Issuing and renewal can fail"));
}

#[test]
fn a_persistent_validation_record_is_followed() {
    let internet = with(&[SITE, "_validation-persist.www CNAME v.other.test."]).with("other.test", "v TXT ca.example");
    assert_eq!(states(&check(internet.behaving("other.test", misses_capitals), "example.test")), "ok none case");
}
