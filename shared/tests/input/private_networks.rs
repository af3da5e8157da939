//! The files of forwarders and resolvers.

use dnscase_shared::input::{List, SubjectOptions, ZoneFile, ZoneLimits, decode, parse_list};
use dnscase_shared::transport::api::Config;
use dnscase_shared::{Error, Language};

use crate::saved_forms;

const DNSMASQ: &str = include_str!("../../../tests/fixtures/inputs/dnsmasq.conf");
const HOSTS: &str = include_str!("../../../tests/fixtures/inputs/hosts");
const LOG: &str = include_str!("../../../tests/fixtures/inputs/unbound.log");
const RECORDS: &str = include_str!("../../../tests/fixtures/inputs/commented-records.csv");
const UNBOUND: &str = include_str!("../../../tests/fixtures/inputs/unbound.conf");

fn zone(text: &str) -> Result<ZoneFile, Error> {
    ZoneFile::read(text, &"example.test".parse().unwrap(), ZoneLimits::COMMAND, None)
}

fn names(text: &str) -> Vec<String> {
    zone(text).unwrap().names.iter().map(|extra| format!("{} {}", extra.name, extra.rtype)).collect()
}

#[test]
fn each_gives_its_names_with_their_capitals_however_it_is_saved() {
    let records = ["example.test A", "www.example.test A", "example.test MX", "mail.example.test A"];
    let records = [&records[..], &["_dmarc.example.test TXT"]].concat();
    for (text, expected) in [
        (HOSTS, &["Nas.example.test A", "printer.example.test A"][..]),
        (&HOSTS.replace("  ", "\t"), &["Nas.example.test A", "printer.example.test A"]),
        (UNBOUND, &["Nas.example.test A"]),
        (RECORDS, &records),
        (&RECORDS.replace(',', "\t"), &records),
        (&RECORDS.replace("v=DMARC1; p=reject", "\"v=DMARC1; p=reject\"").replace(',', ";"), &records),
    ] {
        for bytes in saved_forms(text) {
            assert_eq!(names(&decode(&bytes)), expected, "{text}");
        }
    }
}

#[test]
fn what_they_do_not_give_is_named() {
    let notes = |text| zone(text).unwrap().notes(Language::default()).collect::<Vec<_>>().join(" ");
    let hosts = "127.0.0.1 localhost\n2001:db8::8 Nas # ours\nprinter\n192.0.2.9 scanner\n";
    assert!(names(hosts).contains(&"Nas.example.test AAAA".into()));
    assert!(notes(hosts).contains("Line 3: The record") && notes(hosts).contains("Line 1 is not in the zone"));
    let unbound = "include: \"more.conf\"\nlocal-data: 'example.test. TXT \"a b\"'\nlocal-data: \"x.example.test A\n";
    assert_eq!(names(unbound), ["example.test TXT"]);
    assert!(notes(unbound).contains("Line 1: The include of “more.conf”") && notes(unbound).contains("Line 3: "));
}

#[test]
fn a_master_file_whose_owners_look_like_addresses_is_no_hosts_file() {
    let listed = names("2.0.0.127 300 IN A 127.0.0.2\n3.0.0.127 TXT listed\n");
    assert_eq!(listed, ["2.0.0.127.example.test A", "3.0.0.127.example.test TXT"]);
}

#[test]
fn each_is_refused_where_it_does_not_belong_with_advice_that_works() {
    for bytes in saved_forms(DNSMASQ) {
        assert!(parse_list(&decode(&bytes), None).unwrap_err().to_string().contains("format of dnsmasq"));
        assert!(zone(&decode(&bytes)).unwrap_err().to_string().contains("hosts file"));
    }
    assert!(parse_list(UNBOUND, None).unwrap_err().to_string().contains("--zone-file"));
    assert!(zone(LOG).unwrap_err().to_string().contains("--from"));
    assert!(matches!(parse_list(LOG.lines().next().unwrap(), None), Err(Error::NoFailedLookups)));
}

#[test]
fn a_log_gives_each_lookup_once_with_its_type_and_so_do_its_names() {
    let list = parse_list(LOG, None).unwrap();
    for list in [List::read_private(&list.names(), None).unwrap(), list] {
        let subjects = list.entries.iter().map(|entry| {
            SubjectOptions::default().subject_in_list(entry.domain.as_ref().unwrap(), &Config::default()).unwrap()
        });
        let lookups = subjects.flat_map(|subject| subject.names).map(|extra| format!("{} {}", extra.name, extra.rtype));
        assert_eq!(lookups.collect::<Vec<_>>(), ["www.example.test A", "_sip._tcp.other.test SRV"]);
    }
}
