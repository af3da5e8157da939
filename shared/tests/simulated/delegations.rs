//! Parents whose servers disagree. The servers found, and the verdict, are the same in every order of the replies.

use dnscase_lab::{Asked, Message, Nameserver, Zone, faults};
use dnscase_shared::Verdict;
use dnscase_shared::dns::{Rcode, Type};

use crate::network::{NS1, NS2, Network, TLD, subject, tld, zone};

const ORDERS: u64 = 200;
const PARENTS: [&str; 3] = ["198.18.0.1", "198.18.0.2", "198.18.0.3"];
/// Always faulty, so a check that misses it passes.
const HIDDEN: &str = "192.0.2.55";
const TO_NS1: &str = "child NS ns1.child\nns1.child A 192.0.2.53";
const TO_NS2: &str = "child NS ns2.child\nns2.child A 192.0.2.54";
const TO_HIDDEN: &str = "child NS ns3.child\nns3.child A 192.0.2.55";

/// It lists `ns1` alone.
fn child() -> Zone {
    Zone::parse("child.parent.test", &format!("@ NS ns1\nns1 A {NS1}\nwww A 192.0.2.10")).unwrap()
}

fn parent(records: &str) -> Zone {
    let hosts: String =
        (1..).zip(PARENTS).map(|(host, address)| format!("@ NS p{host}\np{host} A {address}\n")).collect();
    Zone::parse("parent.test", &format!("{hosts}{records}")).unwrap()
}

/// Each of the parent's three servers has these zones.
fn network(served: [Vec<Zone>; 3], child: Zone) -> Network {
    let glue =
        (1..).zip(PARENTS).map(|(host, address)| format!("parent NS p{host}.parent\np{host}.parent A {address}\n"));
    let mut network = Network::serving(zone()).with(TLD, Nameserver::new([tld(&glue.collect::<String>())]));
    for (address, zones) in PARENTS.into_iter().zip(served) {
        network = network.with(address, Nameserver::new(zones));
    }
    let server = || Nameserver::new([child.clone()]);
    network.with(NS1, server()).with(NS2, server()).with(HIDDEN, server().behaving(faults::lowercases))
}

fn with_parents(records: [&str; 3]) -> Network {
    network(records.map(|records| vec![parent(records)]), child())
}

fn always_finds(name: &str, servers: &[&str], network: impl Fn() -> Network) {
    for order in 0..ORDERS {
        let report = network().with_jitter(order).check_with(subject(name), order).unwrap();
        let mut found: Vec<_> = report.servers.iter().map(|server| server.label()).collect();
        found.sort();
        assert_eq!(found, servers, "order {order}");
        assert_eq!((report.zone.as_str(), report.verdict), (name, Verdict::Fail), "order {order}");
    }
}

#[test]
fn a_referral_outranks_a_denial() {
    always_finds("child.parent.test", &[NS1, HIDDEN], || with_parents(["", "", TO_HIDDEN]));
}

#[test]
fn a_referral_by_the_grandparent_outranks_a_denial() {
    let grandchild = Zone::parse("deep.child.parent.test", &format!("@ NS ns\nns A {HIDDEN}")).unwrap();
    let between = child().with(&format!("deep NS ns.deep\nns.deep A {HIDDEN}")).unwrap();
    always_finds("deep.child.parent.test", &[HIDDEN], || {
        let network = network(["", TO_NS1, ""].map(|records| vec![parent(records)]), between.clone());
        network.with(HIDDEN, Nameserver::new([grandchild.clone()]).behaving(faults::lowercases))
    });
}

#[test]
fn a_referral_outranks_a_host() {
    always_finds("child.parent.test", &[NS1, HIDDEN], || with_parents(["child A 192.0.2.9", "", TO_HIDDEN]));
}

#[test]
fn a_referral_outranks_an_alias() {
    always_finds("child.parent.test", &[NS1, HIDDEN], || with_parents(["child CNAME p1", TO_HIDDEN, "child CNAME p2"]));
}

#[test]
fn a_referral_outranks_a_dname() {
    always_finds("child.parent.test", &[NS1, HIDDEN], || with_parents(["child DNAME other.test.", "", TO_HIDDEN]));
}

#[test]
fn a_zone_that_one_parent_serves_and_none_delegates_is_found() {
    let child = child().with(&format!("@ NS ns3\nns3 A {HIDDEN}")).unwrap();
    always_finds("child.parent.test", &[NS1, HIDDEN], || {
        network([vec![parent("")], vec![parent(""), child.clone()], vec![parent("")]], child.clone())
    });
}

#[test]
fn different_ns_sets_are_joined() {
    always_finds("child.parent.test", &[NS1, NS2, HIDDEN], || with_parents([TO_NS1, TO_NS2, TO_HIDDEN]));
}

#[test]
fn different_glue_is_joined() {
    let glue = [NS1, NS2, HIDDEN].map(|address| format!("child NS ns1.child\nns1.child A {address}"));
    always_finds("child.parent.test", &[NS1, NS2, HIDDEN], || with_parents(glue.each_ref().map(String::as_str)));
}

#[test]
fn a_parents_copy_of_the_zone_hides_no_server_of_the_referral() {
    always_finds("child.parent.test", &[NS1, HIDDEN], || {
        let with_copy = || vec![parent(TO_HIDDEN), child()];
        network([with_copy(), with_copy(), vec![parent(TO_HIDDEN)]], child())
    });
}

/// The zone's second nameserver is `ns.far.parent.test`, whose own zone is on `NS2` and gives it only an IPv6 address.
fn with_far_nameserver(records: [&str; 3], behaviour: fn(&Asked<'_>) -> Option<Message>) -> Network {
    let far = Zone::parse("far.parent.test", &format!("@ NS own\nown A {NS2}\nns AAAA 2001:db8::55")).unwrap();
    let served = records.map(|records| vec![parent(&format!("{TO_NS1}\nchild NS ns.far\n{records}"))]);
    network(served, child())
        .with(NS2, Nameserver::new([far]).behaving(behaviour))
        .with("2001:db8::55", Nameserver::new([child()]).behaving(faults::lowercases))
}

const TO_FAR: &str = "far NS own.far\nown.far A 192.0.2.54";

#[test]
fn the_aaaa_lookup_of_a_nameserver_follows_a_referral() {
    always_finds("child.parent.test", &[NS1, "2001:db8::55"], || {
        with_far_nameserver(["ns.far A 192.0.2.53", TO_FAR, ""], |asked| Some(asked.reply()))
    });
}

#[test]
fn the_aaaa_lookup_of_a_nameserver_is_made_though_the_a_lookup_fails() {
    always_finds("child.parent.test", &[NS1, "2001:db8::55"], || {
        with_far_nameserver([TO_FAR; 3], |asked| {
            Some(if asked.rtype() == Type::A { asked.error(Rcode::SERVFAIL) } else { asked.reply() })
        })
    });
}
