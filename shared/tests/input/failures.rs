//! Errors of a certificate authority or of Unbound, typed or pasted whole.

use dnscase_shared::Language;
use dnscase_shared::input::{List, Typed};

#[test]
fn an_error_is_read_as_the_name_and_type_in_it() {
    let rows = [
        (
            "DNS problem: SERVFAIL looking up CAA for www.example.com - the domain's nameservers may be malfunctioning",
            "www.example.com",
            "www.example.com CAA",
        ),
        (
            "Detail: DNS problem: NXDOMAIN looking up TXT for\n  _acme-challenge.example.com - check that a DNS record exists for this domain",
            "example.com",
            "_acme-challenge.example.com TXT",
        ),
        (
            "DNS problem: query timed out looking up A for a.example.com; DNS problem: query timed out looking up AAAA for a.example.com",
            "a.example.com",
            "a.example.com A",
        ),
        (
            "DNS problem: looking up A for example.com: DNSSEC: Bogus: validation failure <example.com. A IN>: no signatures",
            "example.com",
            "example.com A",
        ),
        (
            "No TXT record found at _acme-challenge.shop.example.com",
            "shop.example.com",
            "_acme-challenge.shop.example.com TXT",
        ),
        (
            r#"{"detail": "Incorrect TXT record \"x\" (and 1 more) found at _acme-challenge.example.com"}"#,
            "example.com",
            "_acme-challenge.example.com TXT",
        ),
        (
            "no valid A records found for example.com; no valid AAAA records found for example.com.",
            "example.com",
            "example.com A",
        ),
        ("CAA record for *.example.com prevents issuance", "example.com", "example.com CAA"),
        (
            "[1700000000] unbound[7:0] error: SERVFAIL <WwW.example.com. TYPE65 IN>: exceeded the maximum",
            "www.example.com",
            "www.example.com HTTPS",
        ),
    ];
    for (message, name, lookup) in rows {
        let typed = Typed::parse(message).unwrap_or_else(|error| panic!("{message}: {error}"));
        let bare = format!("SERVFAIL <{lookup} IN>");
        assert_eq!((typed.name.to_string().as_str(), typed.bare()), (name, bare.clone()), "{message}");
        assert_eq!(Typed::parse(&bare).unwrap().bare(), bare);
        assert_eq!(List::read_private(message, None).unwrap().names(), bare, "{message}");
    }
}

#[test]
fn other_names_in_an_error_are_not_dropped_in_silence() {
    let typed =
        Typed::parse("SERVFAIL looking up A for a.example.com; SERVFAIL looking up A for b.example.com").unwrap();
    assert!(typed.notes(Language::default())[1].contains("also names b.example.com"));
}

#[test]
fn a_sentence_that_names_no_lookup_is_refused() {
    for text in ["add a record for example.com", "An A record for this domain", "SERVFAIL <a?b.example.com. A IN>"] {
        assert!(Typed::parse(text).is_err(), "{text}");
    }
}

#[test]
fn a_table_with_errors_beside_its_domains_is_still_a_table() {
    let table =
        "id,domain,error\n1,a.example.com,\n2,b.example.com,DNS problem: SERVFAIL looking up A for b.example.com\n";
    assert_eq!(List::read_private(table, Some("domain")).unwrap().names(), "a.example.com\nb.example.com");
}
