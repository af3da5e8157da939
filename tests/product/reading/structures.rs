//! JSON, nameservers' configurations, and tables of records.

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
