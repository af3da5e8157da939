//! `--zone-file`, as hosts export it and as people write it.

use dnscase_shared::dns::Type;
use serde_json::json;

use super::{INPUTS, capped, host};
use crate::harness::process::{Folder, fed, free_port, program};
use crate::harness::relay::Relay;
use crate::harness::{Ran, dnscase, run, server};

#[test]
fn every_export_shows_the_fault_whichever_host_is_typed() {
    let server = host();
    let exports = [
        ("godaddy.zone", ""),
        ("cloudflare.zone", ""),
        ("cli53.zone", ""),
        ("azure.zone", ""),
        ("route53.json", ""),
        ("windows.dns", "Line 13: “WINS”"),
        ("axfr.zone", "Line 7: “TSIG”"),
        ("by-hand.zone", "Line 3: “WALLET”"),
    ];
    for (file, named) in exports {
        for typed in ["example.test", "www.example.test"] {
            let ran = run(&format!("check {typed} @{server} --zone-file {INPUTS}/{file} --format json"));
            assert_eq!(ran.code, 1, "{file} for {typed}: {}", ran.err);
            assert!(ran.err.contains(named) && ran.err.lines().count() == named.lines().count(), "{file}: {}", ran.err);
            let names = ran.json()["subject"]["names"].to_string();
            assert!(!names.contains(['#', '@']) && !names.contains(".www."), "{file}: {names}");
        }
    }
}

#[test]
fn a_file_without_final_dots_warns_that_its_names_are_not_served() {
    let folder = Folder::new();
    let file = folder.write("zone", "www.good.test 300 IN A 192.0.2.10\nmail.good.test 300 IN A 192.0.2.25\n");
    let words = format!("check good.test @{} --zone-file {file}", host());
    let report = run(&format!("{words} --format json")).json();
    let finding = &report["findings"][0];
    assert_eq!((&report["verdict"], &finding["kind"]), (&json!("warn"), &json!("stored-not-served")));
    let strict = run(&format!("{words} --strict"));
    assert!(
        strict.out.contains("lacks its final dot") && strict.out.contains("www.good.test.good.test"),
        "{}",
        strict.out
    );
    assert_eq!(strict.code, 1);
}

#[test]
fn a_file_on_standard_input_has_the_zone_for_its_origin_too() {
    let words = format!("check www.example.test @{} --zone-file -", host());
    assert_eq!(fed(&mut dnscase(&words), b"Shop A 192.0.2.4\n").code, 1);
}

#[test]
fn an_include_is_relative_to_the_file_that_names_it() {
    let (server, folder) = (host(), Folder::new());
    std::fs::create_dir(format!("{}/parts", folder.path())).unwrap();
    folder.write("parts/web", "$INCLUDE \"the shop\"\n");
    folder.write("parts/the shop", "Shop A 192.0.2.4\nother.test. A 192.0.2.9\n");
    let check = |text| run(&format!("check example.test @{server} --zone-file {}", folder.write("zone", text)));
    let ran = check("www A 192.0.2.10\n$INCLUDE parts/web\n");
    assert!(ran.code == 1 && ran.err.contains("the shop: Line 2 is not in the zone example.test"), "{}", ran.err);
    for (text, cause) in
        [("$INCLUDE lost\n", "Line 1: lost: No such file"), ("$INCLUDE parts\n", "not an ordinary file")]
    {
        let ran = check(text);
        assert!(ran.code == 2 && ran.err.contains(cause), "{}", ran.err);
    }
}

#[test]
fn an_include_loop_and_a_huge_generate_are_refused_in_little_memory() {
    let (server, folder) = (host(), Folder::new());
    folder.write("other", "$INCLUDE ./zone\n");
    let files = [
        ("www A 192.0.2.1\n$INCLUDE other\n", "includes itself"),
        ("$GENERATE 0-2147483647 host$ A 192.0.2.1\n", "$GENERATE would make more than"),
    ];
    for (text, cause) in files {
        let ran = capped(&format!("check example.test @{server} --zone-file {}", folder.write("zone", text)));
        assert!(ran.code == 2 && ran.err.contains(cause) && ran.err.lines().count() == 1, "{}", ran.err);
    }
}

#[test]
fn a_check_that_would_not_fit_is_refused_before_it_begins() {
    let (server, folder) = (host(), Folder::new());
    let file = folder.write("zone", "$GENERATE 1-50001 host$ A 192.0.2.1\n");
    let others: String = (0..19).map(|_| format!(" @127.0.0.1:{}", free_port())).collect();
    let ran = run(&format!("check example.test @{server}{others} --zone-file {file}"));
    assert!(ran.code == 2 && ran.err.contains("50001 names at 20 addresses would take too much"), "{}", ran.err);

    let relay = Relay::start("");
    let ran = run(&format!("check example.test @{server} --zone-file {file} --relay {} --share", relay.url));
    assert!(ran.code == 2 && ran.err.contains("too large to share"), "{}", ran.err);
}

#[test]
fn a_report_that_turns_out_too_large_to_share_is_printed_and_says_so() {
    let (folder, relay) = (Folder::new(), Relay::start("--no-limits"));
    let text = [&[255][..], &[b'x'; 255]].concat().repeat(200);
    let server =
        server(move |asked| Some(if asked.rtype() == Type::TXT { asked.answer(&text) } else { asked.reply() }));
    let file = folder.write("zone", "$GENERATE 1-100 host$ TXT x\n");
    let ran =
        run(&format!("check example.test @{server} --zone-file {file} --relay {} --share --rate 10000", relay.url));
    assert!(ran.code == 3 && ran.err.contains("a relay stores 16 MB at most") && !ran.out.is_empty(), "{}", ran.err);
}

#[test]
fn a_terminal_is_shown_progress_and_a_pipe_is_not() {
    let folder = Folder::new();
    let file = folder.write("zone", "$GENERATE 1-120 host$ A 192.0.2.1\n");
    let words = format!("check example.test @{} --zone-file {file} --lang en", host());
    let line = format!("stty cols 120; {} {words}", env!("CARGO_BIN_EXE_dnscase"));
    let on_terminal =
        Ran::from(program("script").env("TERM", "xterm").args(["-qc", &line, "/dev/null"]).output().unwrap());
    assert!(on_terminal.out.contains("example.test: 0 of 1 addresses done"), "{}", on_terminal.out);
    assert_eq!(run(&words).err, "");
}
