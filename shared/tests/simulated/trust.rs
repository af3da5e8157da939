//! DNSSEC that does not validate in any spelling.

use std::time::Duration;

use dnscase_lab::{Denial, Nameserver, Zone};
use dnscase_shared::Verdict;
use dnscase_shared::dns::{Rcode, Type};
use dnscase_shared::input::parse_extra_name;
use dnscase_shared::report::Outcome;

use crate::network::{Behaviour, DELEGATION, NS1, NS2, Network, TLD, subject, tld, zone};
use crate::services::{MAIL, SITE, check, everywhere, states, told, with};

fn under(ds: &str, is_parent_signed: bool, servers: [Nameserver; 2]) -> Network {
    let parent = tld(&format!("{DELEGATION}\n{ds}"));
    let parent = if is_parent_signed { parent.signed(Denial::Nsec3) } else { parent };
    let [first, second] = servers;
    Network::serving(zone()).with(TLD, Nameserver::new([parent])).with(NS1, first).with(NS2, second)
}

fn signed() -> Nameserver {
    Nameserver::new([zone().signed(Denial::Nsec)])
}

fn unsigned() -> Nameserver {
    Nameserver::new([zone()])
}

/// Its signatures are those of years ago.
fn expired() -> Nameserver {
    let mut signer = signed();
    unsigned().sending(move |asked| signer.respond(asked.wire, asked.tcp, Duration::from_secs(1_000_000_000)))
}

#[test]
fn each_break_in_the_chain_is_an_outage_with_its_own_cure() {
    let cases: [(_, fn() -> Nameserver, _); 3] = [
        ("example DS 7", signed, "The DS record of example.test matches no key"),
        ("example DS current", unsigned, "example.test has a DS record but serves no DNSSEC keys"),
        ("example DS current", expired, "signatures of example.test have expired"),
    ];
    for (ds, server, cure) in cases {
        for (typed, is_parent_signed) in [("example.test", true), ("www.example.test", false)] {
            let report = under(ds, is_parent_signed, [server(), server()]).report_on(subject(typed));
            assert_eq!((states(&report).as_str(), report.verdict), ("outage outage outage", Verdict::Pass), "{cure}");
            assert!(told(&report).contains(cure) && !told(&report).contains("An empty one"), "{}", told(&report));
        }
    }
}

#[test]
fn one_good_ds_record_or_server_is_enough_and_with_no_ds_record_nothing_is_validated() {
    for (ds, servers) in [
        ("example DS 7\nexample DS current", [signed(), signed()]),
        ("example DS current", [expired(), signed()]),
        ("example DS current", [signed(), unsigned()]),
        ("", [expired(), expired()]),
    ] {
        assert_eq!(states(&under(ds, true, servers).report()), "ok ok ok", "{ds}");
    }
}

#[test]
fn a_name_that_the_user_gives_or_types_rests_on_the_keys_of_its_aliases_zone() {
    let has_no_keys: Behaviour = |asked| {
        let mut reply = asked.reply();
        reply.answer.retain(|_| asked.rtype() != Type::DNSKEY);
        Some(reply)
    };
    for (host, expected) in [("k7._domainkey", "ok outage ok"), ("_acme-challenge.shop", "ok ok outage")] {
        let internet = || {
            let alias = format!("{host} CNAME key.vendor.test.");
            let mut internet = with(&[SITE, MAIL, &alias]).with("vendor.test", "key TXT p=QUJD");
            let vendor = internet.site("vendor.test");
            vendor.denial = Some(Denial::Nsec);
            vendor.behaviours = [Box::new(has_no_keys), Box::new(has_no_keys)];
            internet
        };
        let mut given = subject("example.test");
        given.names.push(parse_extra_name(&format!("{host}.example.test"), &given.name).unwrap());
        for report in [internet().network().report_on(given), check(internet(), &format!("{host}.example.test"))] {
            assert_eq!(states(&report), expected, "{host}");
            assert!(told(&report).contains("vendor.test has a DS record but serves no"), "{}", told(&report));
        }
    }
}

#[test]
fn an_unsigned_denial_of_capitals_alone_is_no_outage() {
    let denies: Behaviour = |asked| {
        let mut reply = if asked.is_mixed() { asked.denial(Rcode::NOERROR) } else { return Some(asked.reply()) };
        reply.authority.retain(|record| record.rtype == Type::SOA);
        Some(reply)
    };
    let mut internet = everywhere(with(&[SITE, MAIL]), denies);
    internet.site("example.test").denial = Some(Denial::Nsec3);
    assert_eq!(states(&check(internet, "example.test")), "case case case");
}

#[test]
fn missing_signatures_are_an_outage_only_under_a_whole_chain() {
    let strips: Behaviour = |asked| {
        let mut reply = asked.reply();
        reply.answer.retain(|record| record.rtype != Type::RRSIG || asked.rtype() != Type::MX);
        Some(reply)
    };
    for (of_parent, expected) in [(Some(Denial::Nsec), "ok outage ok"), (None, "ok ok ok")] {
        let mut internet = with(&[]).with("shop.example.test", &[SITE, MAIL].join("\n"));
        internet.site("example.test").denial = of_parent;
        let shop = internet.site("shop.example.test");
        shop.denial = Some(Denial::Nsec);
        shop.behaviours = [Box::new(strips), Box::new(strips)];
        let report = check(internet, "shop.example.test");
        assert_eq!(states(&report), expected);
        assert!(report.outages.iter().all(|outage| outage.outcome == Outcome::BadSignature));
    }
}

#[test]
fn a_zone_on_its_parents_own_servers_is_held_to_its_ds_record_too() {
    for (ds, expected) in [("shop DS 7", "outage outage outage"), ("shop DS current", "ok none ok")] {
        let server = || {
            let hosts = "NS ns1.example.test.";
            let parent = zone().with(&format!("shop {hosts}\n{ds}")).unwrap().signed(Denial::Nsec);
            let child = Zone::parse("shop.example.test", &format!("@ {hosts}\n{SITE}")).unwrap().signed(Denial::Nsec);
            let (mut above, mut both) = (Nameserver::new([parent.clone()]), Nameserver::new([parent, child]));
            unsigned().sending(move |asked| {
                let holder = if asked.rtype() == Type::DS { &mut above } else { &mut both };
                holder.respond(asked.wire, asked.tcp, asked.time)
            })
        };
        let report = under("example DS current", true, [server(), server()]).report_on(subject("shop.example.test"));
        assert_eq!(states(&report), expected, "{}", told(&report));
    }
}
