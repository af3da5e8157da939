//! Seeded random paths of one to four hops. Half have one faulty address. `--nocapture` prints the counts.

use std::collections::BTreeMap;
use std::ops::Range;

use dnscase_lab::{Asked, Denial, Message, faults};
use dnscase_shared::dns::{Rcode, Type};
use fastrand::Rng;

use crate::internet::{Internet, misses_capitals};
use crate::network::{blamed, serious, subject};
use crate::seeds::seeds;

type Fault = fn(&Asked<'_>) -> Option<Message>;

const FAULTS: [Fault; 4] = [
    faults::lowercases,
    misses_capitals,
    |asked| Some(if asked.is_mixed() { asked.error(Rcode::REFUSED) } else { asked.reply() }),
    |asked| (!asked.is_mixed()).then(|| asked.reply()),
];

/// Leads `www.example.test` through aliases, DNAMEs and delegations to an address.
fn random_path(rng: &mut Rng) -> Internet {
    let mut internet = Internet::new("@ A 192.0.2.1");
    let (mut zone, mut name) = ("example.test".to_string(), "www.example.test".to_string());
    let hops = rng.usize(1..=4);
    for hop in 1..=hops {
        let parent = name.split_once('.').unwrap().1.to_string();
        let next = format!("hop{hop}.test");
        (zone, name) = match rng.u8(..3) {
            0 if parent != zone => (parent, name),
            0 if hop == hops => (name.clone(), name),
            1 if parent != zone => {
                internet = internet.with(&zone, &format!("{parent}. DNAME eu.{next}."));
                (next.clone(), format!("edge.eu.{next}"))
            }
            _ => {
                internet = internet.with(&zone, &format!("{name}. CNAME edge.eu.{next}."));
                (next.clone(), format!("edge.eu.{next}"))
            }
        };
        internet.site(&zone);
    }
    internet = internet.with(&zone, &format!("{name}. A 192.0.2.80"));
    for position in 0..=hops {
        internet.sites[position].denial = [Denial::Nsec, Denial::Nsec3].get(rng.usize(..10)).copied();
        if rng.u8(..5) == 0 {
            let hoster = format!("hoster{position}.test");
            internet.site(&hoster);
            internet.sites[position].hosted_by = Some(hoster);
        }
    }
    internet
}

/// Gives some zones loss or a pool, and one address `fault`.
fn enliven(internet: &mut Internet, rng: &mut Rng, planted: Option<(usize, usize, Fault)>) {
    for (position, site) in internet.sites.iter_mut().enumerate() {
        let loss = if rng.u8(..5) == 0 { 0.1 } else { 0.0 };
        let is_pooled = site.denial.is_none() && rng.bool();
        for (host, behaviour) in site.behaviours.iter_mut().enumerate() {
            let fault = planted.filter(|(zone, address, _)| (*zone, *address) == (position, host));
            let mut rng = rng.fork();
            *behaviour = Box::new(move |asked| {
                let mut reply = fault.map_or_else(|| Some(asked.reply()), |(_, _, fault)| fault(asked))?;
                for record in reply.answer.iter_mut().filter(|record| is_pooled && record.rtype == Type::A) {
                    if record.data == [192, 0, 2, 80] {
                        record.data[3] = rng.u8(100..120);
                    }
                }
                (rng.f64() >= loss).then_some(reply)
            });
        }
    }
}

fn blames_exactly_the_planted_address(seeds: Range<u64>) {
    let (mut verdicts, mut wrong) = (BTreeMap::new(), Vec::new());
    for seed in seeds {
        let mut rng = Rng::with_seed(!seed);
        let mut internet = random_path(&mut rng);
        let planted = (rng.usize(..internet.sites.len()), rng.usize(..2), FAULTS[rng.usize(..FAULTS.len())]);
        let planted = Some(planted).filter(|_| seed % 2 == 0);
        enliven(&mut internet, &mut rng, planted);
        let site = planted.map(|(zone, host, _)| (&internet.sites[zone], host));
        let guilty = site.map(|(site, host)| (site.origin.clone(), site.addresses[host].clone()));
        let report = internet.network().with_jitter(seed).check_with(subject("example.test"), seed).unwrap();
        if blamed(&report) != Vec::from_iter(guilty.iter().map(|(zone, address)| (zone.as_str(), address.clone()))) {
            wrong.push(format!("seed {seed}: {guilty:?}, but {:?} for {:?}", blamed(&report), serious(&report)));
        }
        *verdicts.entry((planted.is_some(), report.verdict)).or_insert(0) += 1;
    }
    println!("by whether a fault was planted: {verdicts:?}");
    assert!(wrong.is_empty(), "{wrong:#?}");
}

#[test]
fn half_of_the_worlds_blame_exactly_the_planted_address() {
    blames_exactly_the_planted_address(seeds(0..500));
}

#[test]
fn the_other_half_blame_exactly_the_planted_address() {
    blames_exactly_the_planted_address(seeds(500..1000));
}
