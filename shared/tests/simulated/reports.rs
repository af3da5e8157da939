//! Seeds, pace, cancelling, evidence that was left out, and what a report offers its reader.

use std::num::NonZeroU32;
use std::time::Duration;

use dnscase_lab::faults;
use dnscase_shared::evidence::{Exchange, Role};
use dnscase_shared::input::parse_zone_file;
use dnscase_shared::report::{Change, Diff};
use dnscase_shared::transport::Timer;
use dnscase_shared::{Error, Language, Report, Verdict, judge};

use crate::network::{NS2, Network, ROUND_TRIP, serious, subject, zone};

fn faulty() -> Report {
    Network::where_ns2(zone(), faults::case_sensitive).report()
}

#[test]
fn a_seed_repeats_the_plan() {
    let run = |seed| {
        Network::where_ns2(zone(), faults::case_sensitive).check_with(subject("example.test"), seed).unwrap().to_json()
    };
    assert_eq!(run(7), run(7));
    assert_ne!(run(7).replace("\"seed\":7", ""), run(8).replace("\"seed\":8", ""));
}

#[test]
fn a_healthy_zone_takes_six_round_trips() {
    let virtual_time = Network::serving(zone()).run(async |checker, network| {
        checker.check(subject("example.test"), 1).await.unwrap();
        network.now()
    });
    assert_eq!(virtual_time.as_millis() / ROUND_TRIP.as_millis(), 6);
}

#[test]
fn a_dead_address_holds_up_no_other() {
    let mut states = Vec::new();
    Network::where_ns2(zone(), |_| None).run(async |checker, _| {
        let note = |now: &dyn Fn() -> dnscase_shared::Progress| {
            states.push(now().servers.iter().map(|server| server.done).collect::<Vec<_>>())
        };
        checker.watch(subject("example.test"), 1, std::future::pending(), note).await.unwrap()
    });
    assert!(states.contains(&vec![true, false]));
}

#[test]
fn a_zone_file_is_tested_whole_at_the_rate_given() {
    let file: String = (0..200).map(|host| format!("host{host} A 192.0.2.{host}\n")).collect();
    let mut subject = subject("example.test");
    subject.names = parse_zone_file(&file, &subject.name).unwrap();
    let one_host = |asked: &dnscase_lab::Asked<'_>| {
        if asked.host().ends_with("199") { faults::case_sensitive(asked) } else { Some(asked.reply()) }
    };
    let network = Network::where_ns2(zone().with(&file).unwrap(), one_host);
    let report = network
        .run(async |checker, _| checker.with_rate(NonZeroU32::new(20).unwrap()).check(subject, 1).await.unwrap());
    assert_eq!(serious(&report), ["lookup-differs"]);
    let sent = report.exchanges.iter().filter(|exchange| exchange.address.to_string() == NS2);
    let mut times: Vec<_> = sent.map(|exchange| exchange.time_ms).collect();
    times.sort_unstable();
    assert!(times.len() > 600 && times.windows(111).all(|window| window[110] - window[0] >= 5000));
}

#[test]
fn a_cancelled_check_is_no_pass() {
    for turns in 0..5 {
        let report = Network::serving(zone()).run(async |checker, network| {
            let cancel = network.sleep(ROUND_TRIP * turns + Duration::from_millis(1));
            checker.watch(subject("example.test"), 1, cancel, |_| {}).await.unwrap()
        });
        assert_eq!(report.verdict, Verdict::Inconclusive, "{turns}");
    }
}

#[test]
fn evidence_that_is_left_out_never_becomes_a_pass() {
    let omissions: [fn(&Exchange) -> bool; 5] = [
        |exchange| exchange.address.to_string() == NS2,
        |exchange| exchange.role == Role::Trial,
        |exchange| exchange.role == Role::Discovery,
        |exchange| exchange.wave > 0,
        |exchange| exchange.reply.as_ref().is_some_and(|reply| reply[3] & 0xF == 3),
    ];
    for (row, omitted) in omissions.into_iter().enumerate() {
        let mut evidence = faulty().into_evidence();
        evidence.exchanges.retain(|exchange| !omitted(exchange));
        assert!(matches!(judge(evidence).unwrap().verdict, Verdict::Warn | Verdict::Inconclusive), "{row}");
    }
}

#[test]
fn a_diff_tells_fixed_from_not_retested() {
    let changes = |old: &Report, new: &Report| {
        Diff::between(old, new).changes.iter().map(|(change, _)| *change).collect::<Vec<_>>()
    };
    let (healthy, dead) = (Network::serving(zone()).report(), Network::where_ns2(zone(), |_| None).report());
    assert_eq!(changes(&faulty(), &healthy), [Change::Fixed]);
    assert_eq!(changes(&healthy, &faulty()), [Change::New]);
    assert_eq!(changes(&faulty(), &faulty()), [Change::Unchanged]);
    assert_eq!(changes(&faulty(), &dead), [Change::New, Change::NotRetested]);
}

#[test]
fn the_proof_marks_the_changed_letters_and_the_differing_lines() {
    let report = Network::where_ns2(zone(), faults::lowercases).report();
    let proof = report.proof(&report.findings[0]);
    let (_, sent) = &proof.spellings[0];
    assert!(sent.len() > 1 && sent.iter().all(|(letters, marked)| *marked == letters.chars().all(char::is_uppercase)));

    let report = faulty();
    let packets = report.proof(&report.findings[0]).packets;
    assert!(packets[1].reply.contains(&(";; status: NXDOMAIN".into(), true)));
    assert!(packets[1].reply.contains(&(";; flags: qr aa".into(), false)));
}

#[test]
fn the_providers_message_has_the_evidence_and_the_link() {
    let (mut report, spanish) = (faulty(), Language::from_tag("es").unwrap());
    report.share_url = Some("https://relay.example/r/1".into());
    report.translate(spanish);
    let message = report.provider_message(spanish);
    for part in ["Hola", "Son el mismo nombre", &report.findings[0].dig[1], "https://relay.example/r/1"] {
        assert!(message.contains(part), "{part}");
    }
}

#[test]
fn a_report_from_a_later_release_is_refused_by_name() {
    assert!(matches!(Report::from_json(r#"{"schema": 2}"#), Err(Error::NewerReport { schema: 2 })));
    assert!(matches!(Report::from_json("[1"), Err(Error::BadReport { .. })));
}
