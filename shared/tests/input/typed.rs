use dnscase_shared::Language;
use dnscase_shared::dns::Name;
use dnscase_shared::input::{Typed, parse_extra_name, parse_hints, parse_server};

fn read(input: &str) -> String {
    Typed::parse(input).map_or_else(|error| error.to_string(), |typed| typed.name.to_string())
}

#[test]
fn every_form_gives_its_name() {
    let forms = [
        ("ExAmple.COM.", "ExAmple.COM"),
        (" \u{a0}\u{200b}example.com\u{feff}\u{200d}\t\n", "example.com"),
        ("“example.com”,", "example.com"),
        ("https://user:secret@Example.com:8443/a/b?c=d@e#f", "Example.com"),
        ("example.com:443/path", "example.com"),
        ("mailto:first.last@example.com", "example.com"),
        ("Info <info@example.com>", "example.com"),
        ("*.example.com", "example.com"),
        ("192.0.2.1", "1.2.0.192.in-addr.arpa"),
        ("http://192.0.2.1:80/", "1.2.0.192.in-addr.arpa"),
        ("192.0.2.0/24", "2.0.192.in-addr.arpa"),
        ("2001:db8::/32", "8.b.d.0.1.0.0.2.ip6.arpa"),
        ("[2001:db8::1]", "1.0.0.0.0.0.0.0.0.0.0.0.0.0.0.0.0.0.0.0.0.0.0.0.8.b.d.0.1.0.0.2.ip6.arpa"),
        ("BÜCHER.example", "xn--bcher-kva.example"),
        ("bu\u{308}cher。example", "xn--bcher-kva.example"),
        ("faß.example", "xn--fa-hia.example"),
        ("ｅｘａｍｐｌｅ．ｃｏｍ", "example.com"),
        ("_sip._tcp.example.com", "_sip._tcp.example.com"),
        ("0/25.2.0.192.in-addr.arpa", "0/25.2.0.192.in-addr.arpa"),
        (r"a\.b\065\0323.example", r"a\.bA\0323.example"),
        ("com", "com"),
        (".", "."),
    ];
    for (input, name) in forms {
        assert_eq!(read(input), name, "{input}");
    }
}

#[test]
fn a_bad_name_is_told_its_cause() {
    let (label, name) = ("a".repeat(64), "abcdefg.".repeat(32));
    let causes = [
        ("", "Give a domain"),
        ("a..example", "empty label"),
        (".example", "empty label"),
        (&label, "label of 64 octets"),
        (&name, "257 octets"),
        (r"a\1.example", r"bad escape, \1."),
        (r"a\25.example", r"bad escape, \25."),
        (r"a\256.example", r"bad escape, \256."),
        (r"example\", "bad escape"),
        ("two words.example", r"write it as \032"),
        ("a\u{fffd}.example", "international"),
    ];
    for (input, cause) in causes {
        assert!(read(input).contains(cause), "{input}: {}", read(input));
    }
}

#[test]
fn says_what_the_input_was_taken_to_mean() {
    let notes = |input| Typed::parse(input).unwrap().notes(Language::default()).join(" ");
    assert_eq!(notes("example.com"), "");
    assert_eq!(notes("info@example.com"), "Read as an e-mail address. Checking example.com.");
    assert!(
        notes("bücher.example")
            .starts_with("bücher.example is xn--bcher-kva.example in the DNS. Only the ASCII letters")
    );
}

#[test]
fn an_extra_name_keeps_its_spelling() {
    let zone: Name = "example.com".parse().unwrap();
    let read = |text| parse_extra_name(text, &zone).map(|extra| format!("{} {}", extra.name, extra.rtype)).ok();
    assert_eq!(read("Shop.Example.com/aaaa").unwrap(), "Shop.Example.com AAAA");
    assert_eq!(read("Shop").unwrap(), "Shop.example.com A");
    assert_eq!(read("_sip._tcp/TYPE33").unwrap(), "_sip._tcp.example.com SRV");
    assert_eq!((read("shop/ANY"), read("shop/AXFR"), read("shop/X")), (None, None, None));
}

#[test]
fn a_server_is_a_name_an_address_or_both() {
    let read = |text| parse_server(text).map(|server| format!("{:?} {:?}", server.name, server.address)).ok();
    assert_eq!(read("ns.example").unwrap(), "Some(ns.example) None");
    assert_eq!(read("ns.example/[2001:db8::1]:5353").unwrap(), "Some(ns.example) Some([2001:db8::1]:5353)");
    assert_eq!(read("2001:db8::1").unwrap(), "None Some([2001:db8::1]:53)");
    assert_eq!(read("@2001:db8::1#5353").unwrap(), "None Some([2001:db8::1]:5353)");
    assert_eq!(read("192.0.2.1#53(ns.example)").unwrap(), "None Some(192.0.2.1:53)");
    assert_eq!(read("@ns.example").unwrap(), "Some(ns.example) None");
    assert_eq!((read("@"), read("192.0.2.1#0"), read("ns.example#53")), (None, None, None));
    assert_eq!((read("192.0.2.256"), read("192.0.2.1:0"), read("ns.example/x")), (None, None, None));
}

#[test]
fn hints_are_a_master_file_or_addresses_alone() {
    let forms = [
        ". 3600000 NS a.root.\na.root. 3600000 A 192.0.2.1\n 3600000 AAAA 2001:db8::1\n",
        "# ours\n192.0.2.1\n2001:db8::1 ; the second\n",
        "192.0.2.1#53, [2001:db8::1]:53",
    ];
    for text in forms {
        assert_eq!(format!("{:?}", parse_hints(text).unwrap()), "[192.0.2.1:53, [2001:db8::1]:53]", "{text}");
    }
    assert!(parse_hints("192.0.2.1\n192.0.2\n").unwrap_err().to_string().starts_with("Line 2: “192.0.2” is not an"));
}
