//! JSON, nameservers' configurations, and tables of records.

use serde_json::Value;

use super::files::zones;
use super::{INPUTS, host};
use crate::harness::process::Folder;
use crate::harness::run;

#[test]
fn a_structured_list_gives_its_zones_and_exits_0() {
    let server = host();
    for file in ["zones.json", "named.conf", "knot.conf", "nsd.conf"] {
        let ran = run(&format!("check --from {INPUTS}/{file} @{server} --format json"));
        assert_eq!((ran.code, zones(&ran).join(" ").as_str()), (0, "a.test b.test c.test"), "{file}: {}", ran.err);
    }
}

#[test]
fn includes_are_found_beside_their_file_and_by_a_pattern() {
    let (server, folder) = (host(), Folder::new());
    std::fs::create_dir(format!("{}/zones", folder.path())).unwrap();
    folder.write("zones/1.conf", "zone:\n  - domain: a.test\ninclude: more\n");
    folder.write("zones/more", "zone:\n  - domain: b.test\n");
    folder.write("zones/2.conf", "zone:\n  - domain: c.test\n");
    let main = folder.write("knot.conf", "include: zones/*.conf\ninclude: none/*.conf\ninclude: gone.conf\n");
    let ran = run(&format!("check --from {main} @{server} --format json"));
    assert_eq!((ran.code, zones(&ran).join(" ").as_str()), (2, "a.test b.test c.test "), "{}", ran.err);
    assert!(ran.err.contains("Line 3: gone.conf: "), "{}", ran.err);
}

#[test]
fn a_fault_is_found_at_a_name_that_only_a_table_has() {
    let ran = run(&format!("check example.test --zone-file {INPUTS}/records.csv @{}", host()));
    assert!(ran.code == 1 && ran.out.to_lowercase().contains("shop.example.test"), "{}{}", ran.out, ran.err);
}

#[test]
fn the_files_of_private_networks_and_of_other_programs_give_their_right_results() {
    let server = host();
    let check = |words: &str, file: &str| run(&format!("check {words} {INPUTS}/{file} @{server} --format json"));
    for (file, code, names, said) in [
        ("commas.txt", 2, "example.test . other.test", "“shoptest” does not look like a domain"),
        ("space.txt", 2, "example.test .", "“my shop.test” is not one domain"),
        ("dnsmasq.conf", 2, "", "format of dnsmasq"),
        ("dehydrated-domains.txt", 0, "example.test www.example.test example.test", "not checked: site.rsa"),
        ("shift-jis.csv", 2, "example.test other.test", "Only the column “ドメイン名”"),
        ("unbound.log", 2, "www.example.test _sip._tcp.other.test", "Read as a log"),
    ] {
        let ran = check("--from", file);
        let name = |line: &str| line.parse::<Value>().unwrap()["subject"]["name"].as_str().unwrap().to_string();
        assert_eq!((ran.code, Vec::from_iter(ran.out.lines().map(name)).join(" ").as_str()), (code, names), "{file}");
        assert!(ran.err.contains(said), "{file}: {}", ran.err);
    }
    for (file, count, first) in [
        ("commented-records.csv", 5, "example.test"),
        ("hosts", 2, "Nas.example.test"),
        ("unbound.conf", 1, "Nas.example.test"),
    ] {
        let names = check("example.test --zone-file", file).json()["subject"]["names"].take();
        assert_eq!((names.as_array().unwrap().len(), names[0]["name"].as_str()), (count, Some(first)), "{file}");
    }
}
