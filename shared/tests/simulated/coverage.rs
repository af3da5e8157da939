//! No question is dropped in silence: each that was planned is settled, or is listed as not tested.

use dnscase_lab::{Asked, Nameserver};
use dnscase_shared::dns::{Query, Reply};
use dnscase_shared::subject::ExtraName;
use dnscase_shared::transport::Timer;
use dnscase_shared::{Report, Verdict};
use fastrand::Rng;

use crate::internet::misses_capitals;
use crate::network::{NS2, Network, ROUND_TRIP, serious, subject, zone};

/// By the packets alone: the question got a whole reply in lower case and with capitals, or was sent so and never did.
fn was_compared(report: &Report, address: &str, name: &str, rtype: &str) -> bool {
    let (mut sent, mut heard) = ([false; 2], [false; 2]);
    for exchange in report.exchanges.iter().filter(|exchange| exchange.address.to_string() == address) {
        let question = Query::parse(&exchange.query).unwrap().question;
        if question.name.to_lowercase().to_string() == name && question.rtype.to_string() == rtype {
            let spelling = usize::from(question.name.has_capitals());
            sent[spelling] = true;
            heard[spelling] |=
                exchange.reply.as_deref().and_then(Reply::parse).is_some_and(|reply| !reply.is_truncated());
        }
    }
    sent == [true; 2] && heard[0] == heard[1]
}

#[test]
fn every_planned_question_is_settled_or_listed() {
    let (mut settled, mut listed) = (0, 0);
    for seed in 0..300 {
        let mut rng = Rng::with_seed(!seed);
        let hosts: Vec<_> = (0..rng.usize(..30)).map(|host| format!("Host{host}")).collect();
        let mail = rng.usize(..=hosts.len().min(12));
        let mut records: String = hosts.iter().map(|host| format!("{host} A 192.0.2.7\n")).collect();
        records.extend(hosts[..mail].iter().map(|host| format!("@ MX 20 {host}\n")));
        let mut subject = subject("example.test");
        let name = |host: &String| format!("{}.example.test", host.to_lowercase());
        subject.names = hosts[mail..].iter().map(|host| ExtraName::new(name(host).parse().unwrap(), None)).collect();

        let (loss, truncation) = ([0.0, 0.1, 0.6][rng.usize(..3)], [0.0, 0.0, 0.5][rng.usize(..3)]);
        let (rate, lifetime, has_tcp) = ([2, 10, 1000][rng.usize(..3)], rng.usize(1..600), rng.bool());
        let cancel_after = ROUND_TRIP * if rng.u8(..8) == 0 { rng.u32(3..40) } else { 100_000 };
        let (mut received, mut in_second) = (0, (0, 0));
        let behaviour = move |asked: &Asked<'_>| {
            received += 1;
            in_second = (asked.time.as_secs(), if in_second.0 == asked.time.as_secs() { in_second.1 + 1 } else { 1 });
            let mut reply = asked.reply();
            if !asked.tcp && rng.f64() < truncation {
                reply.truncate();
            }
            let listens = received < lifetime && in_second.1 <= rate && (has_tcp || !asked.tcp);
            (listens && rng.f64() >= loss).then_some(reply)
        };
        let report = Network::where_ns2(zone().with(&records).unwrap(), behaviour).run(async |checker, network| {
            checker.watch(subject, seed, network.sleep(cancel_after), |_| {}).await.unwrap()
        });

        assert_ne!(report.verdict, Verdict::Fail, "seed {seed}");
        for host in hosts.iter().skip(mail).map(name).chain(["www.example.test".into()]) {
            assert!(report.lookups.iter().any(|lookup| lookup.name == host), "seed {seed}: {host}");
        }
        for lookup in report.lookups.iter().filter(|lookup| lookup.name != "test") {
            let is_proven = was_compared(&report, NS2, &lookup.name, &lookup.rtype);
            assert!(is_proven || !lookup.settled, "seed {seed}: {lookup:?}");
            assert!(lookup.settled || report.verdict != Verdict::Pass, "seed {seed}: {lookup:?}");
            *(if lookup.settled { &mut settled } else { &mut listed }) += 1;
        }
    }
    assert!(settled > 1000 && listed > 1000, "{settled} and {listed}");
}

#[test]
fn many_hosts_with_capitals_hide_no_fault() {
    let records: String = (0..14).map(|host| format!("@ MX 20 Mx{host}\nMx{host} A 192.0.2.7\n")).collect();
    for host in ["_acme-challenge", "_dmarc", "mx9", "www"] {
        let one_host = move |asked: &Asked<'_>| match asked.host().eq_ignore_ascii_case(host) {
            true => misses_capitals(asked),
            false => Some(asked.reply()),
        };
        let zone = zone().with(&records).unwrap();
        let report = Network::serving(zone.clone()).with(NS2, Nameserver::new([zone]).behaving(one_host)).report();
        assert_eq!(serious(&report), ["lookup-differs"], "{host}");
    }
}
