//! Names at the public DNS's size: what is tested in full, what is screened or sampled, and what a limit cuts off.

use std::collections::BTreeSet;

use dnscase_lab::{Asked, Message, Nameserver, Zone};
use dnscase_shared::dns::{Class, Edns, Rcode, Record, Type};
use dnscase_shared::input::parse_zone_file;
use dnscase_shared::{Error, Report, Verdict, judge};

use crate::internet::{Internet, misses_capitals};
use crate::network::{NS1, NS2, Network, ROOT, TLD, blamed, fact, serious, subject, tld, zone};

fn addresses(network: u8, count: u8) -> Vec<String> {
    (1..=count).map(|host| format!("198.19.{network}.{host}")).collect()
}

/// The NS records and the glue that put `origin` on these addresses.
fn delegation(origin: &str, addresses: &[String]) -> String {
    let records = |(host, address)| format!("{origin}. NS ns{host}.{origin}.\nns{host}.{origin}. A {address}\n");
    addresses.iter().enumerate().map(records).collect()
}

fn serve(mut network: Network, zone: &Zone, addresses: &[String], faulty: &[usize]) -> Network {
    for (position, address) in addresses.iter().enumerate() {
        let server = Nameserver::new([zone.clone()]);
        network =
            network.with(address, if faulty.contains(&position) { server.behaving(misses_capitals) } else { server });
    }
    network
}

/// `example.test` has six nameservers, all named in `dns.test`, which is on 26 addresses.
fn six_nameservers_at_one_provider(faulty: &[usize]) -> Network {
    let (own, provider) = (addresses(1, 6), addresses(2, 26));
    let ns: String = (0..6).map(|host| format!("example.test. NS a{host}.dns.test.\n")).collect();
    let hosts: String = own.iter().enumerate().map(|(host, address)| format!("a{host} A {address}\n")).collect();
    let glue = delegation("dns.test", &provider);
    let network = Network::serving(zone()).with(TLD, Nameserver::new([tld(&format!("{ns}{glue}"))]));
    let network = serve(network, &Zone::parse("example.test", &format!("{ns}www A 192.0.2.1")).unwrap(), &own, &[]);
    serve(network, &Zone::parse("dns.test", &format!("{glue}{hosts}")).unwrap(), &provider, faulty)
}

#[test]
fn the_zone_of_nameservers_names_is_screened_on_every_address() {
    let report = six_nameservers_at_one_provider(&[]).report();
    assert_eq!((report.verdict, fact(&report, "zones-screened", "zones")), (Verdict::Pass, "dns.test"));
    let servers = &report.dependencies.iter().find(|each| each.zone == "dns.test").unwrap().servers;
    let queries: usize = servers.iter().map(|server| server.queries).sum();
    assert!(servers.len() == 26 && queries <= 10 * 26, "{queries}");
    assert_eq!(report.lookups.iter().filter(|lookup| lookup.name.ends_with("dns.test") && lookup.settled).count(), 12);

    for faulty in 0..26 {
        let report = six_nameservers_at_one_provider(&[faulty]).check_with(subject("example.test"), 7).unwrap();
        assert_eq!(blamed(&report), [("dns.test", addresses(2, 26)[faulty].clone())]);
    }
}

/// The top-level zone `corp` is on four addresses, and delegates `shop.corp`.
fn corp(www: &str, faulty: &[usize]) -> Network {
    let (top, shop) = (addresses(1, 4), addresses(2, 2));
    let (to_top, to_shop) = (delegation("corp", &top), delegation("shop.corp", &shop));
    let network = Network::default().with(ROOT, Nameserver::new([Zone::parse(".", &to_top).unwrap()]));
    let network =
        serve(network, &Zone::parse("corp", &format!("{to_top}{to_shop}web A 192.0.2.1")).unwrap(), &top, faulty);
    serve(network, &Zone::parse("shop.corp", &format!("{to_shop}www {www}")).unwrap(), &shop, &[])
}

#[test]
fn a_top_level_zone_that_only_refers_is_sampled_anew_and_the_report_says_so() {
    let mut asked = BTreeSet::new();
    for seed in 0..10 {
        let report = corp("A 192.0.2.1", &[]).check_with(subject("www.shop.corp"), seed).unwrap();
        assert_eq!((report.verdict, fact(&report, "zones-sampled", "zones")), (Verdict::Pass, "corp (2/4)"));
        asked.extend(report.dependencies[0].servers.iter().map(|server| server.address));
    }
    assert_eq!(asked.len(), 4);
}

#[test]
fn a_top_level_zone_that_holds_the_answer_is_tested_on_every_address() {
    for seed in 0..10 {
        let report = corp("CNAME web.corp.", &[2, 3]).check_with(subject("www.shop.corp"), seed).unwrap();
        assert_eq!(blamed(&report), ["198.19.1.3", "198.19.1.4"].map(|address| ("corp", address.into())));
    }
}

#[test]
fn mail_hosts_in_capitals_that_draw_from_pools_pass_in_few_queries() {
    let hosts = ["MX.L", "ALT1.MX.L", "ALT2.MX.L", "ALT3.MX.L", "ALT4.MX.L"];
    let mut total = 0;
    for seed in 0..20 {
        let mut rng = fastrand::Rng::with_seed(seed);
        let pool = move |asked: &Asked<'_>| match asked.rtype() {
            Type::A if asked.host().to_lowercase().contains("mx") => Some(asked.answer(&[192, 0, 2, rng.u8(1..=2)])),
            _ => Some(asked.reply()),
        };
        let internet = Internet::new(&hosts.map(|host| format!("@ MX 10 {host}.MAIL.TEST.")).join("\n"))
            .with("mail.test", &hosts.map(|host| format!("{host} A 192.0.2.25")).join("\n"));
        let report = internet.behaving("mail.test", pool).network().check_with(subject("example.test"), seed).unwrap();
        assert_eq!(report.verdict, Verdict::Pass, "{seed}: {:?}", serious(&report));
        total += report.dependencies.last().unwrap().servers[1].queries;
    }
    assert!(total <= 20 * 55, "{total}");
}

#[test]
fn a_zone_file_with_many_aliases_among_many_names_is_followed_whole() {
    let aliases: String = (0..100).map(|host| format!("alias{host} CNAME edge{host}.cdn.test.\n")).collect();
    let file = aliases + &(0..450).map(|host| format!("host{host} A 192.0.2.7\n")).collect::<String>();
    let internet = || Internet::new(&file).with("cdn.test", "* A 192.0.2.80");
    let mut subject = subject("example.test");
    subject.names = parse_zone_file(&file, &subject.name).unwrap();
    let report = internet().network().check_with(subject.clone(), 1).unwrap();
    assert_eq!((report.verdict, serious(&report)), (Verdict::Pass, vec![]));

    let last =
        |asked: &Asked<'_>| if asked.host().ends_with("99") { misses_capitals(asked) } else { Some(asked.reply()) };
    let report = internet().behaving("cdn.test", last).network().check_with(subject, 1).unwrap();
    assert_eq!(blamed(&report), internet().second_of("cdn.test"));
}

#[test]
fn a_limit_that_cuts_a_lookup_off_is_named() {
    let mut in_second = (0, 0);
    let two_a_second = move |asked: &Asked<'_>| {
        in_second = (asked.time.as_secs(), if in_second.0 == asked.time.as_secs() { in_second.1 + 1 } else { 1 });
        (in_second.1 <= 2).then(|| asked.reply())
    };
    let report = Network::where_ns2(zone(), two_a_second).report();
    assert_eq!((report.verdict, fact(&report, "limit-reached", "limit")), (Verdict::Warn, "time"));
}

#[test]
fn rfc9824_a_mistyped_host_under_compact_denial_does_not_exist() {
    for rtype in [Type::NSEC, Type::NSEC3] {
        let compact = move |asked: &Asked<'_>| {
            let mut reply: Message = asked.reply();
            if reply.rcode == Rcode::NXDOMAIN && asked.query.edns == Edns::Dnssec {
                let (owner, head) = match rtype {
                    Type::NSEC => (asked.name().clone(), asked.name().child(b"\0")?.wire().to_vec()),
                    _ => (asked.name().suffix(2).child(&[b'0'; 32])?, [&[1, 0, 0, 0, 0, 20][..], &[1; 20]].concat()),
                };
                // RRSIG, NSEC and NXNAME.
                let data = [&head[..], &[0, 17, 0, 0, 0, 0, 0, 3], &[0; 10], &[0x80]].concat();
                reply.authority.push(Record { owner, rtype, class: Class::IN, ttl: 300, data });
                reply.rcode = Rcode::NOERROR;
            }
            Some(reply)
        };
        let server = || Nameserver::new([zone()]).behaving(compact);
        let check =
            |name| Network::serving(zone()).with(NS1, server()).with(NS2, server()).check_with(subject(name), 1);
        assert!(matches!(check("wwww.example.test"), Err(Error::Absent { .. })), "{rtype}");
        assert_eq!(check("www.example.test").unwrap().verdict, Verdict::Pass, "{rtype}");
    }
}

#[test]
fn reports_of_earlier_plans_are_judged_as_they_were() {
    let saved = [
        include_str!("../../../tests/fixtures/schema-1/report.json"),
        include_str!("../../../tests/fixtures/plan-2/report.json"),
        // Its limit of queries to a dependency cut off a mail host.
        include_str!("../../../tests/fixtures/plan-2-cut-short/report.json"),
        include_str!("../../../tests/fixtures/plan-3/report.json"),
    ];
    for saved in saved.map(|json| Report::from_json(json).unwrap()) {
        let again = judge(saved.clone().into_evidence()).unwrap();
        assert_eq!((again.verdict, serious(&again)), (saved.verdict, serious(&saved)), "{}", saved.zone);
        assert_eq!((again.servers, again.dependencies), (saved.servers, saved.dependencies), "{}", saved.zone);
    }
}
