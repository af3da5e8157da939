//! The lookups of mail: SPF, DKIM, MTA-STS and TLSA.

use dnscase_lab::Denial;
use dnscase_shared::Verdict;
use dnscase_shared::dns::{Rcode, Type};
use dnscase_shared::input::parse_extra_name;
use dnscase_shared::report::Service;

use crate::internet::misses_capitals;
use crate::network::{Behaviour, blamed, subject};
use crate::services::{MAIL, SITE, check, everywhere, states, told, with};

const VENDOR: &str =
    "_spf TXT v=spf1 ip4:192.0.2.9 -all\nhost A 192.0.2.9\n@ MX 10 host\nkey TXT p=QUJD\nsts TXT v=STSv1";

#[test]
fn a_fault_in_any_zone_that_mail_needs_is_blamed_on_its_address() {
    for records in [
        "@ TXT v=spf1 include:_spf.first.test -all",
        "@ TXT v=spf1 redirect=_spf.vendor.test",
        "@ TXT v=spf1 a:host.vendor.test/24 -all",
        "@ TXT v=spf1 mx:vendor.test -all",
        "selector1._domainkey CNAME key.vendor.test.",
        "_mta-sts CNAME sts.vendor.test.\nmta-sts A 192.0.2.44",
        "_mta-sts TXT v=STSv1; id=1\nmta-sts CNAME host.vendor.test.",
    ] {
        let internet = with(&[SITE, MAIL, records]).with("first.test", "_spf TXT v=spf1 include:_spf.vendor.test");
        let mut internet = internet.with("vendor.test", VENDOR).behaving("vendor.test", misses_capitals);
        let (faulty, report) = (internet.second_of("vendor.test"), check(internet, "example.test"));
        assert_eq!((states(&report).as_str(), blamed(&report)), ("ok case ok", faulty), "{records}");
    }
}

#[test]
fn what_no_mail_server_looks_up_is_not_followed() {
    for records in [
        "@ TXT v=spf1 -all include:_spf.vendor.test",
        "@ TXT v=spf1 include:%{i}._spf.vendor.test -all",
        "@ TXT v=spf1 a a a a a a a a a a include:_spf.vendor.test",
        "mta-sts CNAME host.vendor.test.",
        "*._domainkey CNAME key.vendor.test.",
    ] {
        let internet = with(&[SITE, MAIL, records]).with("vendor.test", VENDOR);
        let report = check(internet.behaving("vendor.test", misses_capitals), "example.test");
        assert_eq!((states(&report).as_str(), report.verdict), ("ok ok ok", Verdict::Pass), "{records}");
        assert_eq!(told(&report).contains("were not followed"), records.contains('%') || records.contains("a a"));
    }
}

#[test]
fn each_outage_of_mail_has_its_own_cure() {
    for (records, cure) in [
        ("@ TXT v=spf1 include:gone.vendor.test -all", Some("where there is no SPF record")),
        ("@ TXT v=spf1 include:key.vendor.test -all", Some("where there is no SPF record")),
        ("@ TXT v=spf1 a:gone.vendor.test -all", None),
        ("_mta-sts TXT v=STSv1; id=1", Some("Senders cannot fetch the policy")),
        ("k1._domainkey CNAME gone.vendor.test.", Some("Correct the alias")),
        ("selector1._domainkey CNAME key.vendor.test.\nselector2._domainkey CNAME gone.vendor.test.", None),
    ] {
        let report = check(with(&[SITE, MAIL, records]).with("vendor.test", VENDOR), "example.test");
        let expected = if cure.is_some() { "ok outage ok" } else { "ok ok ok" };
        assert_eq!((states(&report).as_str(), report.verdict), (expected, Verdict::Pass), "{records}");
        let text = told(&report);
        assert!(text.contains(cure.unwrap_or("No problem found")) && !text.contains("Remove the alias"), "{text}");
    }
}

#[test]
fn rfc7208_a_hostile_policy_gets_ten_lookups() {
    let policy = |level: usize| {
        let includes = String::from_iter((0..12).map(|n| format!(" include:{n}.l{}.vendor.test", level + 1)));
        format!("v=spf1 include:example.test{includes}")
    };
    let levels = String::from_iter((1..20).map(|level| format!("*.l{level} TXT {}\n", policy(level))));
    for own in [policy(0), policy(0).replace(" include:example.test", "")] {
        let records = levels.replace(" include:example.test", "");
        let report = check(with(&[SITE, MAIL, &format!("@ TXT {own}")]).with("vendor.test", &records), "example.test");
        let asked = Vec::from_iter(report.lookups.iter().filter(|lookup| lookup.name.ends_with("vendor.test")));
        let followed = asked.iter().filter(|lookup| lookup.services.contains(&Service::Mail)).count();
        let expected = if own.contains("example.test") { 0 } else { 10 };
        assert_eq!((followed, report.verdict), (expected, Verdict::Pass));
        // The terms of one policy are asked together, before it is known that the first will use up the limit.
        assert!(asked.len() <= (1..=10).sum());
        assert!(told(&report).contains("after the tenth lookup"));
    }
}

#[test]
fn rfc7672_tlsa_counts_only_for_a_signed_host_and_one_usable_host_is_enough() {
    let fails_tlsa: Behaviour =
        |asked| Some(if asked.rtype() == Type::TLSA { asked.error(Rcode::SERVFAIL) } else { asked.reply() });
    for (denial, other_host, expected) in
        [(Some(Denial::Nsec), "", "ok outage ok"), (Some(Denial::Nsec), MAIL, "ok ok ok"), (None, "", "ok ok ok")]
    {
        let mut internet = with(&[SITE, "@ MX 5 host.vendor.test.", other_host]).with("vendor.test", VENDOR);
        let vendor = internet.site("vendor.test");
        vendor.denial = denial;
        vendor.behaviours = [Box::new(fails_tlsa), Box::new(fails_tlsa)];
        let report = check(internet, "example.test");
        assert_eq!(states(&report), expected);
        assert_eq!(report.lookups.iter().any(|lookup| lookup.rtype == "TLSA"), denial.is_some());
    }
}

#[test]
fn a_key_or_a_tlsa_name_that_is_given_or_typed_counts_as_mail_and_nothing_else() {
    let misses: Behaviour = |asked| {
        let is_of_mail = ["k7._domainkey", "_25._tcp.mail"].iter().any(|host| asked.host().eq_ignore_ascii_case(host));
        if is_of_mail { misses_capitals(asked) } else { Some(asked.reply()) }
    };
    let internet = || everywhere(with(&[SITE, MAIL, "k7._domainkey TXT p=QUJD", "_25._tcp.mail TXT x"]), misses);
    for (host, rtype) in [("k7._domainkey", "TXT"), ("_25._tcp.mail", "TLSA")] {
        let (mut given, name) = (subject("example.test"), format!("{host}.example.test"));
        given.names.push(parse_extra_name(host, &given.name).unwrap());
        for report in [internet().network().report_on(given), check(internet(), &name)] {
            assert_eq!(states(&report), "ok case ok", "{host}");
            let lookup = report.lookups.iter().find(|lookup| lookup.name == name && lookup.rtype == rtype).unwrap();
            assert_eq!(lookup.services, [Service::Mail]);
        }
    }
}

#[test]
fn with_no_mx_the_report_says_where_mail_would_go() {
    for (records, words) in [
        (SITE, "mail would go to the address of example.test itself"),
        ("www A 192.0.2.1", "no MX record and no address"),
        ("@ A 192.0.2.1\n@ MX 0 .", "says that it takes no mail"),
    ] {
        let report = check(with(&[records, "@ TXT v=spf1 -all"]), "example.test");
        assert!(states(&report) == "ok none ok" && told(&report).contains(words), "{}", told(&report));
    }
}

#[test]
fn a_domain_that_only_sends_mail_has_mail() {
    let report = check(with(&[SITE, "@ TXT v=spf1 include:gone.example.test -all"]), "example.test");
    assert_eq!(states(&report), "ok outage ok");
}
