//! Reports that are made to keep a relay's judge busy. `--nocapture` prints the work that each takes, and its time.

use std::time::Instant;

use dnscase_lab::{Asked, Denial, Message, Nameserver, Zone, faults};
use dnscase_shared::dns::{Class, Edns, Record, Type};
use dnscase_shared::input::{ZoneFile, ZoneLimits};
use dnscase_shared::transport::api::MAX_REPORT_BYTES;
use dnscase_shared::{Allowance, Error, Report, Verdict, judge_within, read_posted};
use fastrand::Rng;
use serde_json::{Value, json};

use crate::network::{NS1, Network, TLD, finding, serious, subject, tld, zone};
use crate::seeds::seeds;

/// As a relay judges it, with the share of its allowance that this took.
fn posted(about: &str, json: &str) -> (Result<Report, Error>, f64) {
    let (allowance, whole, began) = (Allowance::for_report(json.len()), whole_allowance(json.len()), Instant::now());
    let judged = read_posted(json.as_bytes()).and_then(|evidence| judge_within(evidence, &allowance));
    let outcome = judged.as_ref().map(|report| report.verdict).map_err(Error::to_string);
    println!(
        "{about}: {} bytes, {} of {whole} units, {:?}: {outcome:?}",
        json.len(),
        allowance.spent(),
        began.elapsed()
    );
    (judged, allowance.spent() as f64 / whole)
}

/// As docs/security.md states it.
fn whole_allowance(bytes: usize) -> f64 {
    1_200_000.0 + 400.0 * (bytes / 1024) as f64
}

fn faulty() -> Value {
    Network::where_ns2(zone(), faults::case_sensitive).report().to_json().parse().unwrap()
}

fn deep_name(number: usize) -> String {
    format!("{}h{number}.example.test", "a.".repeat(110))
}

fn assert_refused(judged: Result<Report, Error>, words: &str) {
    assert!(matches!(&judged, Err(Error::BadReport { reason }) if reason.contains(words)), "{:?}", judged.err());
}

#[test]
fn a_subject_beyond_its_bounds_is_refused_before_any_work() {
    let stub =
        |number: usize| json!({"zone": format!("z{number}"), "servers": [{"name": format!("ns.z{}", number + 1)}]});
    let name = |number: usize| json!({"name": deep_name(number), "type": 1});
    let rows = [
        ("stubs", Value::from_iter((0..2000).map(stub)), "2000 stubs"),
        ("names", Value::from_iter((0..55_000).map(name)), "bytes"),
        ("names", Value::from_iter((0..5000).map(name)), "5000 names"),
        ("servers", json!(vec![json!({}); 1000]), "1000 servers"),
        ("start", json!({"hints": vec!["192.0.2.1:53"; 1000]}), "1000 servers"),
    ];
    for (field, value, words) in rows {
        let mut report = faulty();
        report["subject"][field] = value;
        let (judged, share) = posted(field, &report.to_string());
        assert_eq!(share, 0.0);
        assert_refused(judged, words);
    }
}

#[test]
fn judging_ends_when_its_allowance_is_spent_or_stopped() {
    let mut report = faulty();
    let (allowance, json) = (Allowance::for_report(MAX_REPORT_BYTES), report.to_string());
    allowance.stop();
    assert_refused(judge_within(read_posted(json.as_bytes()).unwrap(), &allowance), "work");

    report["subject"]["names"] = (0..4096).map(|number| json!({"name": deep_name(number), "type": 1})).collect();
    assert_refused(posted("deep names", &report.to_string()).0, "work");
}

#[test]
fn the_largest_honest_report_takes_half_its_allowance_at_most() {
    let file: String = (0..1500).map(|host| format!("host{host}.office{} A 192.0.2.7\n", host % 40)).collect();
    let mut subject = subject("example.test");
    subject.names = ZoneFile::read(&file, &subject.name, ZoneLimits::COMMAND, None).unwrap().names;
    let report = Network::where_ns2(zone().with(&file).unwrap(), faults::lowercases).check_with(subject, 1).unwrap();
    let (judged, share) = posted("3,000 names and addresses", &report.to_json());
    assert_eq!(judged.unwrap().findings, report.findings);
    assert!(share <= 0.5, "{share}");
}

/// `example.test` on twenty addresses that all behave so.
fn on_twenty(zone: &Zone, behaviour: fn(&Asked<'_>) -> Option<Message>) -> Report {
    let addresses: Vec<_> = (100..120).map(|host| format!("192.0.2.{host}")).chain([NS1.into()]).collect();
    let glue: String = addresses.iter().map(|address| format!("ns1.example A {address}\n")).collect();
    let parent = Nameserver::new([tld(&format!("example NS ns1.example\n{glue}"))]);
    let serving = |network: Network, address: &String| {
        network.with(address, Nameserver::new([zone.clone()]).sending(move |asked| Some(behaviour(asked)?.to_wire())))
    };
    let network = addresses.iter().fold(Network::serving(zone.clone()).with(TLD, parent), serving);
    let began = Instant::now();
    let report = network.check_with(subject("example.test"), 1).unwrap();
    println!("the check took {:?}", began.elapsed());
    report
}

/// The generator of P-384, whose signatures are the dearest to verify.
const P384_POINT: &str = "aa87ca22be8b05378eb1c71ef320ad746e1d3b628ba79b9859f741e082542a385502f25dbf55296c3a545e3872760ab7\
                          3617de4a96262c6f5d9e98bf9292dc29f8f41dbd289a147ce9da3113b5f0b8c00a60b1ce1d7e819d7a431d7c90ea0e5f";

/// Signs each RRset with sixteen signatures that do not hold, and that no other reply has.
fn signs_in_vain(asked: &Asked<'_>) -> Option<Message> {
    let key = [&[1, 0, 3, 14], &data_encoding::HEXLOWER.decode(P384_POINT.as_bytes()).unwrap()[..]].concat();
    let sum: u32 = key.chunks(2).map(|pair| u32::from(pair[0]) << 8 | u32::from(pair[1])).sum();
    let mut reply = if asked.rtype() == Type::DNSKEY { asked.answer(&key) } else { asked.reply() };
    let mut rng =
        Rng::with_seed(asked.wire.iter().fold(0, |seed, octet| Rng::with_seed(seed ^ u64::from(*octet)).u64(..)));
    let section = if reply.answer.is_empty() { &mut reply.authority } else { &mut reply.answer };
    for signed in section.first().cloned().filter(|_| asked.query.edns == Edns::Dnssec).iter().cycle().take(16) {
        let mut data = [&signed.rtype.0.to_be_bytes()[..], &[14, signed.owner.depth() as u8], &[0; 12]].concat();
        data.extend(((sum + (sum >> 16)) as u16).to_be_bytes());
        data.extend(b"\x07example\x04test\0");
        data.extend((0..96).map(|_| rng.u8(1..255)));
        section.push(Record { rtype: Type::RRSIG, data, ..signed.clone() });
    }
    Some(reply)
}

#[test]
fn a_zone_whose_signatures_are_made_to_be_dear_is_judged_and_says_what_was_not_verified() {
    let report = on_twenty(&zone(), signs_in_vain);
    assert_eq!(serious(&report), [""; 0]);
    finding(&report, "dnssec-unverifiable");
    assert_eq!(posted("P-384", &report.to_json()).0.unwrap().verdict, Verdict::Pass);
}

#[test]
fn a_sound_signed_zone_on_twenty_addresses_is_verified_whole() {
    let report = on_twenty(&zone().signed(Denial::Nsec3), |asked| Some(asked.reply()));
    assert!(report.findings.iter().all(|finding| finding.kind != "dnssec-unverifiable"));
    assert!(posted("signed", &report.to_json()).1 <= 0.5);
}

#[test]
fn an_rrset_of_4000_records_that_lacks_one_for_capitals_is_judged() {
    let lacks_one = |asked: &Asked<'_>| {
        let mut wire = asked.reply().to_wire();
        if asked.rtype() == Type::A && asked.host().eq_ignore_ascii_case("www") {
            let count: u16 = if asked.is_mixed() { 3999 } else { 4000 };
            wire = Message { authoritative: true, edns: Edns::Off, ..asked.error(asked.reply().rcode) }.to_wire();
            wire[6..8].copy_from_slice(&count.to_be_bytes());
            let record =
                |host: u16| [&[0xC0, 12, 0, 1, 0, 1, 0, 0, 1, 0, 0, 4, 198, 18][..], &host.to_be_bytes()].concat();
            wire.extend((0..count).flat_map(record));
        }
        Some(wire)
    };
    let began = Instant::now();
    let report = Network::serving(zone()).with(NS1, Nameserver::new([zone()]).sending(lacks_one));
    let report = report.check_with(subject("example.test"), 1).unwrap();
    println!("the check took {:?}", began.elapsed());
    assert_eq!(serious(&report), ["lookup-differs"]);
    assert_eq!(posted("4,000 records", &report.to_json()).0.unwrap().verdict, Verdict::Fail);
}

#[test]
fn a_name_behind_thousands_of_pointers_is_unreadable() {
    let chained = |asked: &Asked<'_>| {
        let mut reply = Message { edns: Edns::Off, ..asked.answer(&[]) };
        let first = reply.to_wire().len() as u16;
        let pointers = [12].into_iter().chain((0..1000).map(|link| first + 2 * link));
        let data = pointers.flat_map(|target| (0xC000 | target).to_be_bytes()).collect();
        reply.answer[0] = Record { rtype: Type(65000), class: Class::IN, data, ..reply.answer[0].clone() };
        let mut wire = reply.to_wire();
        wire[7] = 2;
        wire.extend((0xC000 | (first + 2000)).to_be_bytes());
        wire.extend([0, 1, 0, 1, 0, 0, 1, 0, 0, 4, 192, 0, 2, 1]);
        Some(wire)
    };
    let report = Network::serving(zone()).with(NS1, Nameserver::new([zone()]).sending(chained)).report();
    assert_eq!(serious(&report), ["server-unreadable"]);
}

/// The JSON pointer of each value that can grow, once for each field.
fn fields(value: &Value, pointer: String, all: &mut Vec<String>) {
    match value {
        Value::Object(map) => map.iter().for_each(|(name, value)| fields(value, format!("{pointer}/{name}"), all)),
        Value::Array(items) => items.first().into_iter().for_each(|item| fields(item, format!("{pointer}/0"), all)),
        _ => {}
    }
    all.extend((!value.is_object()).then_some(pointer));
}

/// Gives each copy other names, addresses and waves, since equal ones may be dropped.
fn varied(value: &Value, number: usize, rng: &mut Rng) -> Value {
    let vary = |(name, value): (&String, &Value)| {
        let value = match (name.as_str(), value) {
            ("name" | "zone", Value::String(text)) if rng.u8(..4) > 0 => {
                format!("{}n{number}.{text}", "a.".repeat(rng.usize(..100))).into()
            }
            ("address", Value::String(text)) if !text.contains(':') && rng.u8(..4) == 0 => {
                format!("198.18.{}.{}", rng.u8(..), rng.u8(..)).into()
            }
            ("wave" | "type", _) => rng.u8(1..).into(),
            _ => varied(value, number, rng),
        };
        (name.clone(), value)
    };
    value.as_object().map_or_else(|| value.clone(), |map| Value::Object(map.iter().map(vary).collect()))
}

fn grow(value: &mut Value, rng: &mut Rng) {
    let count = 1 << rng.u32(2..=15);
    *value = match &*value {
        Value::Array(items) if !items.is_empty() => {
            let most = MAX_REPORT_BYTES / 2 / (value.to_string().len() / items.len() + 200);
            let copies = (0..count.min(most)).map(|number| varied(&items[number % items.len()], number, rng));
            items.iter().cloned().chain(copies).collect()
        }
        Value::String(text) => text.repeat(count).into(),
        Value::Number(_) => [u64::from(u16::MAX), u64::from(u32::MAX), u64::MAX][rng.usize(..3)].into(),
        other => other.clone(),
    };
}

#[test]
fn a_report_with_any_field_grown_is_judged_within_its_allowance_or_refused() {
    const EVIDENCE: [&str; 6] = ["/subject", "/exchanges", "/seed", "/plan", "/schema", "/stopped"];
    let mut honest = faulty();
    let server = json!({"name": "ns1.example.test", "address": "192.0.2.53:53"});
    honest["subject"]["names"] = json!([{"name": "www.example.test", "type": 16, "stored": 1, "capitals": ["Text"]}]);
    honest["subject"]["stubs"] = json!([{"zone": "other.test", "servers": [server]}]);
    honest["stopped"] = "cancelled".into();
    let mut named = honest.clone();
    named["subject"]["servers"] = json!([server]);
    let mut pointers = Vec::new();
    fields(&named, String::new(), &mut pointers);

    let (mut judged, mut refused) = (0, 0);
    for seed in seeds(0..30) {
        let mut rng = Rng::with_seed(seed);
        for pointer in &pointers {
            let is_evidence = EVIDENCE.iter().any(|part| pointer.starts_with(part));
            // The other fields are not read, which one seed shows.
            if seed > 0 && !is_evidence {
                continue;
            }
            let mut report = if pointer.starts_with("/subject/servers") { named.clone() } else { honest.clone() };
            grow(report.pointer_mut(pointer).unwrap(), &mut rng);
            match posted(&format!("{pointer}, seed {seed}"), &report.to_string()) {
                (Ok(report), share) => {
                    assert!(share < 1.0 && report.to_json().len() < 4 * MAX_REPORT_BYTES, "{pointer}, seed {seed}");
                    assert!(is_evidence || report.verdict == Verdict::Fail, "{pointer}, seed {seed}");
                    judged += 1;
                }
                (Err(Error::BadReport { .. } | Error::NewerReport { .. }), _) if is_evidence => refused += 1,
                (Err(error), _) => panic!("{pointer}, seed {seed}: {error}"),
            }
        }
    }
    assert!(judged > 100 && refused > 10, "{judged} judged, {refused} refused");
}
