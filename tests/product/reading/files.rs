//! Lists in text files and workbooks, and files that are neither.

use serde_json::Value;

use super::{INPUTS, capped, host};
use crate::harness::process::{Folder, program};
use crate::harness::{Ran, run};

pub(super) fn zones(ran: &Ran) -> Vec<String> {
    let zone = |line: &str| line.parse::<Value>().unwrap()["zone"].as_str().unwrap().to_string();
    ran.out.lines().map(zone).collect()
}

#[test]
fn a_list_gives_its_zones_and_names_what_it_leaves_out() {
    let (server, folder) = (host(), Folder::new());
    let list = folder.write("list", "Our sites\n1. a.test (moved from old.test)\n2. b.test, c.test\n# d.test\n");
    let ran = run(&format!("check --from {list} @{server} --format json"));
    assert_eq!((ran.code, zones(&ran).join(" ").as_str()), (0, "a.test b.test c.test"));
    for part in ["Line 1 was read as a title", "not checked: moved from, old.test", "Line 4 was read as a comment"] {
        assert!(ran.err.contains(part), "{}", ran.err);
    }

    let networks = folder.write("networks", "Zone,Master\n192.0.2.0/24,a.test\n198.51.100.0/24,a.test\n");
    let ran = run(&format!("check --from {networks} @{server} --format json"));
    assert_eq!(zones(&ran), ["2.0.192.in-addr.arpa", "100.51.198.in-addr.arpa"]);
}

#[test]
fn a_workbook_gives_every_sheet_of_domains_and_names_the_others() {
    let server = host();
    for file in ["portfolio.xlsx", "portfolio.ods"] {
        let ran = run(&format!("check --from {INPUTS}/{file} @{server} --format json"));
        assert_eq!(zones(&ran), ["a.test", "b.test", "c.test", ""], "{file}: {}", ran.err);
        for part in
            ["Read me: This sheet", "Contacts: This sheet", "Domains: Line 3 was", "Parked: Line 2: “bad..test”"]
        {
            assert!(ran.err.contains(part), "{file}: {}", ran.err);
        }
    }
}

#[test]
fn a_file_that_is_not_text_gets_one_line_that_says_what_it_is() {
    let (server, folder) = (host(), Folder::new());
    let noise = folder.write("noise", (0..4000u32).map(|at| (at * 167 % 251) as u8).collect::<Vec<_>>());
    let files = [
        (
            format!("--from {INPUTS}/gigabyte.xlsx.gz"),
            "compressed. Unpack it, or pipe it in with - for its name: gzip -dc",
        ),
        (format!("example.test --zone-file {INPUTS}/gigabyte.xlsx.gz"), "compressed"),
        (format!("example.test --zone-file {INPUTS}/portfolio.xlsx"), "is a workbook"),
        (format!("--from {}", folder.write("old.xls", b"\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1")), "old format (.xls)"),
        (format!("--from {}", folder.write("list.pdf", "%PDF-1.7\n")), "is a PDF"),
        (format!("--from {}", env!("CARGO_MANIFEST_DIR").to_owned() + "/docs/screenshot.png"), "is an image"),
        (format!("--from {noise}"), "binary file"),
    ];
    for (words, cause) in files {
        let ran = run(&format!("check {words} @{server}"));
        assert_eq!((ran.code, ran.out.as_str(), ran.err.lines().count()), (2, "", 1), "{words}: {}", ran.err);
        assert!(ran.err.contains(cause), "{words}: {}", ran.err);
    }
}

#[test]
fn a_workbook_that_unpacks_to_a_gigabyte_is_refused_in_little_memory() {
    let folder = Folder::new();
    let unpacked = program("gzip").arg("-dc").arg(format!("{INPUTS}/gigabyte.xlsx.gz")).output().unwrap().stdout;
    let ran = capped(&format!("check --from {} @{}", folder.write("book.xlsx", unpacked), host()));
    assert!(ran.code == 2 && ran.err.contains("unpacks to more than 128 MB"), "{}", ran.err);
}
