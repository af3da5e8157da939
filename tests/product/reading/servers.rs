//! Servers, named as dig has them.

use serde_json::json;

use super::host;
use crate::harness::process::Folder;
use crate::harness::run;

#[test]
fn a_server_is_taken_in_each_of_digs_forms() {
    let server = host();
    let hashed = server.replace(':', "#");
    let forms = [
        format!("good.test @{server}"),
        format!("@{hashed} good.test"),
        format!("good.test --ns @{server}"),
        format!("good.test --ns {hashed}"),
        format!("good.test @ns.good.test/{hashed}"),
        format!("@good.test --ns {server}"),
    ];
    for words in forms {
        let report = run(&format!("check {words} --format json")).json();
        assert_eq!((&report["zone"], &report["verdict"]), (&json!("good.test"), &json!("pass")), "{words}");
        assert_eq!(report["subject"]["servers"][0]["address"], server, "{words}");
    }
}

#[test]
fn a_word_that_is_neither_the_domain_nor_a_server_is_named() {
    let server = host();
    for (words, cause) in [
        (format!("good.test MX @{server}"), "“MX” is one word"),
        (format!("--from - good.test @{server}"), "“good.test”"),
        (format!("--hints {server}"), "<DOMAIN>"),
    ] {
        let ran = run(&format!("check {words}"));
        assert!(ran.code == 2 && ran.err.contains(cause), "{words}: {}", ran.err);
    }
}

#[test]
fn an_address_alone_is_a_hints_file() {
    let (server, folder) = (host(), Folder::new());
    let report = run(&format!("check good.test --hints {} --format json", folder.write("hints", &server))).json();
    assert_eq!(report["subject"]["start"], json!({"hints": [server]}));
}
