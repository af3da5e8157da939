//! Replies made to hurt. Each must end in a finding or an inconclusive server, and be fit to show.

use dnscase_lab::{Asked, Denial, Message, Nameserver};
use dnscase_shared::dns::{Class, Record, Type};
use dnscase_shared::export::{Exporter, Format, Options};
use dnscase_shared::{Report, Verdict};

use crate::network::{MOST_TO_ADDRESS, NS1, NS2, Network, ROOT, serious, subject, zone};

fn report(damage: impl FnMut(&Asked<'_>) -> Option<Vec<u8>> + Send + 'static) -> Report {
    let report =
        Network::serving(zone()).with(NS2, Nameserver::new([zone().signed(Denial::Nsec3)]).sending(damage)).report();
    assert!(Exporter::one(Format::Html, Options::default(), &report).ends_with("</html>\n"));
    assert!(report.servers[1].queries <= MOST_TO_ADDRESS);
    report
}

#[test]
fn malformed_replies_are_inconclusive_for_all_and_a_fault_for_mixed_case() {
    let damages: [fn(&mut Vec<u8>); 6] = [
        |pointer_loop| pointer_loop[12..14].copy_from_slice(&[0xC0, 12]),
        |extended_label| extended_label[12] = 0x41,
        |false_counts| false_counts[6..10].fill(0xFF),
        |two_questions| two_questions[5] = 2,
        |cut_record| cut_record.truncate(13 + cut_record[12..].iter().position(|octet| *octet == 0).unwrap() + 9),
        |half_a_header| half_a_header.truncate(6),
    ];
    for (row, damage) in damages.into_iter().enumerate() {
        let damaging = |always: bool| {
            report(move |asked| {
                let mut wire = asked.reply().to_wire();
                if always || asked.is_mixed() {
                    damage(&mut wire);
                }
                Some(wire)
            })
        };
        assert_eq!(serious(&damaging(true)), ["server-unreadable"], "{row}");
        assert_eq!(serious(&damaging(false)), ["lookup-blocked"], "{row}");
    }
}

#[test]
fn an_answer_of_64_kb_is_compared() {
    let report = report(|asked| {
        let mut reply = asked.reply();
        if asked.rtype() == Type::A && asked.host().eq_ignore_ascii_case("www") {
            let count = if asked.is_mixed() { 1999 } else { 2000 };
            reply.answer = (0..count).flat_map(|address: u32| asked.answer(&address.to_be_bytes()).answer).collect();
        }
        Some(reply.to_wire())
    });
    assert_eq!(serious(&report), ["lookup-differs"]);
}

#[test]
fn random_damage_never_panics() {
    for seed in 0..20 {
        let mut rng = fastrand::Rng::with_seed(seed);
        let report = report(move |asked| {
            let mut wire = asked.reply().to_wire();
            for _ in 0..rng.usize(..4) {
                let at = rng.usize(2..wire.len());
                wire[at] = rng.u8(..);
            }
            Some(wire)
        });
        assert_eq!(report.servers.iter().find(|server| server.label() == NS1).unwrap().verdict, Verdict::Pass);
    }
}

#[test]
fn endless_referrals_end() {
    let mut turn = 0;
    let refers = move |asked: &Asked<'_>| {
        let mut ns = || {
            turn += 1;
            let host: dnscase_shared::dns::Name = format!("ns.tld{turn}").parse().unwrap();
            Record {
                owner: asked.name().suffix(1),
                rtype: Type::NS,
                class: Class::IN,
                ttl: 1,
                data: host.wire().to_vec(),
            }
        };
        Some(Message { authority: (0..13).map(|_| ns()).collect(), ..asked.error(dnscase_shared::dns::Rcode::NOERROR) })
    };
    let report =
        Network::serving(zone()).with(ROOT, Nameserver::new([]).behaving(refers)).report_on(subject("example.test"));
    assert_eq!(report.verdict, Verdict::Inconclusive);
    assert!(report.exchanges.len() <= 800, "{}", report.exchanges.len());
}
