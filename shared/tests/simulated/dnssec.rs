//! Signed zones. Other signers and algorithms are tested against real servers, in the root's `tests/`.

use std::collections::HashMap;

use dnscase_lab::{Asked, Denial, Message, Nameserver, Zone};
use dnscase_shared::dns::{Rcode, Type};
use dnscase_shared::{Report, Verdict};

use crate::network::{NS2, Network, fact, serious, zone};

const DENIALS: [Denial; 2] = [Denial::Nsec, Denial::Nsec3];

fn edited(zone: Zone, edit: impl Fn(&Asked<'_>, &mut Message) + Send + 'static) -> Report {
    let behaviour = move |asked: &Asked<'_>| {
        let mut reply = asked.reply();
        edit(asked, &mut reply);
        Some(reply)
    };
    Network::where_ns2(zone, behaviour).report()
}

fn spoil(reply: &mut Message) {
    let signatures = reply.answer.iter_mut().chain(&mut reply.authority).filter(|record| record.rtype == Type::RRSIG);
    signatures.for_each(|record| *record.data.last_mut().unwrap() ^= 1);
}

#[test]
fn correct_signing_passes() {
    for denial in DENIALS {
        for more in [
            "",
            "* A 192.0.2.80",
            "* CNAME www",
            "@ MX 20 Deep.Below\nDeep.Below A 192.0.2.9\nx._acme-challenge.y TXT z",
        ] {
            let report = Network::serving(zone().with(more).unwrap().signed(denial)).report();
            assert_eq!(report.servers[0].checks["dnssec"], Verdict::Pass);
            assert!(
                report.findings.iter().all(|finding| finding.check != "dnssec"),
                "{denial:?} {more}: {:?}",
                report.findings
            );
        }
    }
}

#[test]
fn each_flaw_for_mixed_case_fails() {
    type Edit = fn(&Asked<'_>, &mut Message);
    let flaws: [(&str, Edit); 4] = [
        ("bad-signature", |_, reply| spoil(reply)),
        ("missing-signature", |_, reply| reply.answer.retain(|record| record.rtype != Type::RRSIG)),
        ("missing-denial", |_, reply| reply.authority.truncate(2)),
        ("wrong-denial", |asked, reply| {
            if reply.answer.is_empty() && reply.rcode == Rcode::NOERROR {
                reply.authority = asked.reply_for(&"_dmarc.example.test".parse().unwrap(), Type::A).authority;
            }
        }),
    ];
    for denial in DENIALS {
        for (symptom, edit) in flaws {
            let report = edited(zone().signed(denial), move |asked, reply| {
                if asked.is_mixed() {
                    edit(asked, reply)
                }
            });
            assert_eq!(
                (serious(&report), fact(&report, "dnssec-differs", "symptom")),
                (vec!["dnssec-differs"], symptom)
            );
        }
    }
}

#[test]
fn the_keys_own_signature_must_hold_in_every_spelling() {
    let report = edited(zone().signed(Denial::Nsec), |asked, reply| {
        if asked.is_mixed() && asked.rtype() == Type::DNSKEY {
            spoil(reply)
        }
    });
    assert_eq!(fact(&report, "dnssec-differs", "type"), "DNSKEY");
}

#[test]
fn a_wildcard_answer_needs_its_proof_in_every_spelling() {
    for denial in DENIALS {
        let report = edited(zone().with("* A 192.0.2.80").unwrap().signed(denial), |asked, reply| {
            reply.authority.retain(|_| !asked.is_mixed() || asked.reply().answer.is_empty());
        });
        assert_eq!(fact(&report, "dnssec-differs", "symptom"), "missing-denial");
    }
}

#[test]
fn a_packet_cache_does_not_hide_a_faulty_signer() {
    let mut first_was_mixed = HashMap::new();
    let cached = move |asked: &Asked<'_>| {
        let mut reply = asked.reply();
        if *first_was_mixed.entry((asked.name().canonical_key(), asked.rtype())).or_insert(asked.is_mixed()) {
            spoil(&mut reply);
        }
        Some(reply)
    };
    assert_eq!(serious(&Network::where_ns2(zone().signed(Denial::Nsec), cached).report()), ["dnssec-differs"]);
}

#[test]
fn bogus_in_every_spelling_is_said_and_passes() {
    let report = edited(zone().signed(Denial::Nsec), |_, reply| spoil(reply));
    assert_eq!((report.verdict, fact(&report, "dnssec-bogus-everywhere", "symptom")), (Verdict::Pass, "bad-signature"));
}

#[test]
fn an_unsupported_algorithm_is_said_and_passes() {
    let report = edited(zone().signed(Denial::Nsec), |_, reply| {
        for record in reply.answer.iter_mut().chain(&mut reply.authority) {
            if record.rtype == Type::DNSKEY {
                record.data[3] = 16;
            } else if record.rtype == Type::RRSIG {
                let tag = u16::from_be_bytes([record.data[16], record.data[17]]) + 3;
                record.data[2] = 16;
                record.data[16..18].copy_from_slice(&tag.to_be_bytes());
            }
        }
    });
    assert_eq!((report.verdict, fact(&report, "dnssec-unsupported", "algorithm")), (Verdict::Pass, "16"));
}

#[test]
fn a_huge_iteration_count_is_not_hashed() {
    let report = edited(zone().signed(Denial::Nsec3), |_, reply| {
        reply
            .authority
            .iter_mut()
            .filter(|record| record.rtype == Type::NSEC3)
            .for_each(|record| record.data[2..4].fill(0xFF));
    });
    assert_eq!(report.verdict, Verdict::Pass);
    assert!(report.findings.iter().any(|finding| finding.check == "dnssec"));
}

#[test]
fn many_keys_with_one_tag_are_not_all_tried() {
    let colliding = |asked: &Asked<'_>| {
        let mut reply = asked.reply();
        if let Some(key) = reply.answer.first().filter(|record| record.rtype == Type::DNSKEY).cloned() {
            // The tag is a sum of 16-bit words, so their order does not change it.
            reply.answer = vec![key; 500];
            reply.answer.iter_mut().enumerate().for_each(|(turn, key)| key.data[4..].rotate_left(2 * (1 + turn % 31)));
        }
        Some(reply.to_wire())
    };
    let zone = zone().signed(Denial::Nsec);
    let report = Network::serving(zone.clone()).with(NS2, Nameserver::new([zone]).sending(colliding)).report();
    assert_eq!((report.verdict, fact(&report, "dnssec-unverifiable", "algorithm")), (Verdict::Pass, "13"));
}
