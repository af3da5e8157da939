//! A router, an ad blocker or a device that the user names. The domain is innocent of what it does.

use dnscase_lab::{Asked, Message, Nameserver, Zone, faults};
use dnscase_shared::dns::{Name, Rcode, Type};
use dnscase_shared::export::{Exporter, Format, Options};
use dnscase_shared::input::{SubjectOptions, Typed, parse_server};
use dnscase_shared::subject::Start;
use dnscase_shared::transport::api::Config;
use dnscase_shared::{Error, Language, Report, Subject, Verdict};
use serde_json::Value;

use crate::network::{Behaviour, NS1, NS2, Network, finding, serious, subject, zone};
use crate::told::{assert_says, text};

const OF_THE_DOMAIN: [&str; 7] =
    ["example.test mishandles", "Website", "Certificates", "Encrypt", "Google", "whoever runs", "exempt the zone"];
const RULES_CASE_OUT: [&str; 3] = ["not because of capital", "Not about letter case", "Nothing needs to change"];

fn sound(asked: &Asked<'_>) -> Option<Message> {
    Some(asked.reply())
}

fn forwarding(zone: Zone, behind: Behaviour) -> Nameserver {
    Nameserver::new([zone]).behaving(move |asked| {
        let reply = if asked.query.recursion_desired { behind(asked)? } else { asked.error(Rcode::REFUSED) };
        Some(Message { authoritative: false, offers_recursion: true, ..reply })
    })
}

fn named(name: &str, servers: &[&str]) -> Subject {
    let mut subject = subject(name);
    subject.servers.extend(servers.iter().map(|server| parse_server(server).unwrap()));
    subject
}

fn on(server: Nameserver, name: &str) -> Report {
    Network::default().with(NS1, server).report_on(named(name, &[NS1]))
}

fn through(behind: Behaviour) -> Report {
    on(forwarding(zone(), behind), "www.example.test")
}

fn headline(report: &Report) -> String {
    report.headline(Language::default())
}

fn clients(report: &Report) -> String {
    let json: Value = report.to_json().parse().unwrap();
    let effects =
        json["findings"][0]["clients"].as_array().unwrap().iter().map(|each| each["effect"].as_str().unwrap());
    effects.collect::<Vec<_>>().join(" ")
}

#[test]
fn the_headline_names_the_forwarder_and_the_harm_is_to_its_clients() {
    let refuses: Behaviour = |asked| Some(if asked.is_mixed() { asked.error(Rcode::REFUSED) } else { asked.reply() });
    let rows: [(Behaviour, &str); 3] = [
        (faults::lowercases, "fails fails works slower slower works"),
        (faults::case_sensitive, "wrong-answer wrong-answer wrong-answer wrong-answer wrong-answer works"),
        (refuses, "fails fails fails fails fails works"),
    ];
    for (behind, effects) in rows {
        let report = through(behind);
        assert_eq!(headline(&report), "The server at 192.0.2.53 mishandles letter case (tested with example.test)");
        assert_eq!(clients(&report), effects);
        for format in [Format::Text, Format::Html] {
            let words =
                Exporter::one(format, Options::default(), &report).split_whitespace().collect::<Vec<_>>().join(" ");
            assert_says(&words, &["no-0x20-encode", "read from its source", "upstream"], &OF_THE_DOMAIN);
        }
    }
}

#[test]
fn a_forwarder_is_known_without_rd_and_where_it_passes_authority_on() {
    let takes_any_query: Behaviour =
        |asked| Some(Message { authoritative: false, offers_recursion: true, ..faults::lowercases(asked)? });
    let has_own_entries: Behaviour = |asked| {
        let reply = if asked.rtype() == Type::A { faults::lowercases(asked)? } else { asked.error(Rcode::REFUSED) };
        Some(Message { offers_recursion: true, authority: Vec::new(), ..reply })
    };
    let caches: Behaviour = |asked| {
        Some(Message { authoritative: asked.rtype() != Type::A, offers_recursion: true, ..faults::lowercases(asked)? })
    };
    for behaviour in [takes_any_query, has_own_entries, caches] {
        let report = on(Nameserver::new([zone()]).behaving(behaviour), "www.example.test");
        assert!(report.servers[0].forwards, "{}", text(&report));
        assert_says(&text(&report), &["The server at 192.0.2.53 mishandles"], &OF_THE_DOMAIN);
    }
}

#[test]
fn a_nameserver_that_also_resolves_other_names_is_no_forwarder() {
    let recursive: Behaviour = |asked| Some(Message { offers_recursion: true, ..faults::case_sensitive(asked)? });
    let report = on(Nameserver::new([zone()]).behaving(recursive), "example.test");
    assert_says(&text(&report), &["example.test mishandles", "Website", "Google"], &["dnsmasq"]);
}

fn fails_www(asked: &Asked<'_>) -> Option<Message> {
    Some(if asked.host().eq_ignore_ascii_case("www") { asked.error(Rcode::SERVFAIL) } else { asked.reply() })
}

#[test]
fn case_is_never_ruled_out_for_a_named_server_that_gives_nothing_in_any_spelling() {
    let drops_www: Behaviour = |asked| Some(asked.reply()).filter(|_| !asked.host().eq_ignore_ascii_case("www"));
    let rows: [Behaviour; 5] = [
        |_| None,
        |asked| Some(asked.error(Rcode::SERVFAIL)),
        |asked| Some(asked.error(Rcode::REFUSED)),
        fails_www,
        drops_www,
    ];
    for behind in rows {
        for typed in ["example.test", "www.example.test"] {
            let report = on(forwarding(zone(), behind), typed);
            assert_says(&text(&report), &["check its upstream", "again in lower case"], &RULES_CASE_OUT);
            assert_says(&text(&report), &[], &OF_THE_DOMAIN);
            assert_says(&headline(&report), &[NS1], &["correctly"]);
            assert!(report.outages.is_empty());
        }
    }
}

#[test]
fn a_forwarders_denial_does_not_show_that_a_name_is_absent() {
    let network = Network::default().with(NS1, forwarding(zone(), sound));
    let error = network.check_with(named("shop.example.test", &[NS1]), 1).unwrap_err();
    assert!(matches!(error, Error::Denied { .. }));
    assert_says(&error.to_string(), &["check its upstream", "again in lower case"], &["does not exist"]);
}

#[test]
fn where_a_forwarder_and_its_upstream_are_named_it_says_which_is_at_fault() {
    let holding = |behaviour: Behaviour| Nameserver::new([zone()]).behaving(behaviour);
    let resolving = |behind| forwarding(zone(), behind);
    let rows = [
        (
            resolving(faults::lowercases),
            resolving(sound),
            NS1,
            "If 192.0.2.53 forwards only there, the trouble is its own",
        ),
        (resolving(faults::lowercases), holding(sound), NS1, "No fault showed at 192.0.2.54"),
        (resolving(faults::lowercases), holding(faults::lowercases), "example.test", "The fault is at 192.0.2.54"),
        (resolving(faults::lowercases), resolving(faults::lowercases), NS2, "mend that upstream first"),
        (holding(|_| None), resolving(faults::lowercases), NS2, "the fault at 192.0.2.54 can be why"),
        (resolving(fails_www), resolving(faults::lowercases), NS2, "the fault at 192.0.2.54 can be why"),
        (holding(|_| None), resolving(sound), NS1, "No fault showed at 192.0.2.54"),
    ];
    for (first, upstream, in_headline, advice) in rows {
        let report =
            Network::default().with(NS1, first).with(NS2, upstream).report_on(named("www.example.test", &[NS1, NS2]));
        assert_says(&headline(&report), &[in_headline], &[]);
        assert_says(&text(&report), &[advice], &["Website"]);
    }
}

fn block_if(is_listed: bool, asked: &Asked<'_>, block: Behaviour) -> Option<Message> {
    if is_listed && !asked.is_chaos() { block(asked) } else { Some(asked.reply()) }
}

fn denies(asked: &Asked<'_>) -> Option<Message> {
    Some(asked.denial(Rcode::NXDOMAIN))
}

fn sends_nowhere(asked: &Asked<'_>) -> Option<Message> {
    Some(match asked.rtype() {
        Type::A => asked.answer(&[0; 4]),
        Type::AAAA => asked.answer(&[0; 16]),
        _ => asked.denial(Rcode::NOERROR),
    })
}

#[test]
fn capitals_that_get_past_a_block_are_told_as_that_and_proven_on_an_address() {
    let rows: [Behaviour; 5] = [
        |asked| block_if(!asked.name().suffix(2).has_capitals(), asked, denies),
        |asked| block_if(asked.host() == "www", asked, denies),
        |asked| block_if(asked.host() == "www" && !asked.is_mixed(), asked, sends_nowhere),
        |asked| block_if(!asked.is_mixed(), asked, sends_nowhere),
        |asked| block_if(asked.host() == "www", asked, |asked| Some(asked.error(Rcode::REFUSED))),
    ];
    for (row, behind) in rows.into_iter().enumerate() {
        for seed in 0..8 {
            let network = Network::default().with(NS1, forwarding(zone(), behind));
            let report = network.check_with(named("www.example.test", &[NS1]), seed).unwrap();
            assert_eq!(serious(&report), ["lookup-past-block"], "{row}, seed {seed}: {}", text(&report));
            let message = &finding(&report, "lookup-past-block").message;
            assert!(message.starts_with("www.example.test (A) is blocked"), "{row}, seed {seed}: {message}");
            assert_says(&text(&report), &["OpenWrt): gets past the block"], &["stored capitals"]);
        }
    }
}

#[test]
fn a_device_that_answers_only_the_spelling_it_was_given_fails() {
    fn is_as_given(asked: &Asked<'_>) -> bool {
        asked.name().to_string() == "MyPrinter.example.test" && asked.rtype() == Type::A
    }
    let rows: [Behaviour; 3] = [
        |asked| is_as_given(asked).then(|| asked.answer(&[192, 0, 2, 80])),
        |asked| Some(if is_as_given(asked) { asked.answer(&[192, 0, 2, 80]) } else { asked.error(Rcode::REFUSED) }),
        |asked| Some(if is_as_given(asked) { asked.answer(&[192, 0, 2, 80]) } else { asked.denial(Rcode::NXDOMAIN) }),
    ];
    for (row, behaviour) in rows.into_iter().enumerate() {
        for device in [Nameserver::new([zone()]).behaving(behaviour), forwarding(zone(), behaviour)] {
            let report = on(device, "MyPrinter.example.test");
            assert_eq!(serious(&report), ["lookup-as-stored"], "{row}: {}", text(&report));
            assert_says(&text(&report), &["Save the name in lower case"], &["crashed", "block", "Broken", "+nocookie"]);
        }
    }
}

#[test]
fn an_owner_that_is_respelled_is_shown_both_ways_and_passes() {
    let report = through(|asked| {
        let mut reply = asked.reply();
        for record in &mut reply.answer {
            record.owner = record.owner.to_string().to_ascii_uppercase().parse::<Name>().unwrap();
        }
        Some(reply)
    });
    assert_eq!(report.verdict, Verdict::Pass);
    assert_says(
        &text(&report),
        &["Asked for www.example.test, it wrote WWW.EXAMPLE.TEST", "legal, but some clients reject"],
        &[],
    );
}

#[test]
fn with_no_domain_a_server_is_tested_on_the_names_of_the_root() {
    let check = |behind| {
        let root = Zone::parse(".", "@ NS a.root.test.\na.root.test A 198.51.100.1\na.root-servers.net A 198.51.100.1");
        let mut options = SubjectOptions::default();
        options.servers.push(NS1.into());
        let subject = options.subject(&Typed::parse(".").unwrap(), &Config::new(Start::Hints(Vec::new()), Vec::new()));
        Network::default().with(NS1, forwarding(root.unwrap(), behind)).report_on(subject.unwrap())
    };
    let report = check(sound);
    assert_eq!(headline(&report), "The server at 192.0.2.53 handles letter case correctly", "{}", text(&report));
    assert_says(&text(&report), &["any resolver can answer"], &["Website"]);
    assert!(report.lookups.iter().any(|lookup| lookup.name == "a.root-servers.net" && lookup.settled));
    for behind in [faults::lowercases, faults::case_sensitive] {
        assert_eq!(headline(&check(behind)), "The server at 192.0.2.53 mishandles letter case");
    }
}

#[test]
fn what_is_not_plain_unicast_dns_gets_a_plain_word() {
    for server in ["@tls://192.0.2.1", "https://dns.example.test/dns-query", "quic://dns.example.test:853"] {
        assert_says(&parse_server(server).unwrap_err().to_string(), &["TLS, HTTPS or QUIC", "port 53"], &[]);
    }
    let error = Network::serving(zone()).check_with(subject("Printer.local"), 1).unwrap_err();
    assert_says(&error.to_string(), &["mDNS", "avahi-resolve"], &["does not exist"]);
}
