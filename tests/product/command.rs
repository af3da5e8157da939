//! `dnscase check`, `show` and `diff` on one zone.

use std::process::Stdio;
use std::sync::mpsc;

use dnscase_lab::{Message, faults};
use dnscase_shared::dns::Rcode;
use serde_json::{Value, json};

use crate::harness::process::{Folder, PATIENCE, fed, free_port, printed, program};
use crate::harness::relay::Relay;
use crate::harness::{Ran, correct, dnscase, run, server};

fn check(server: &str, flags: &str) -> Ran {
    run(&format!("check example.test --ns {server} {flags}"))
}

#[test]
fn exit_codes_follow_the_verdict() {
    let (good, faulty, lame) =
        (server(correct), server(faults::lowercases), server(|asked| Some(asked.error(Rcode::REFUSED))));
    let with_lame = format!("{good} --ns {lame}");
    let codes = |flags| [&good, &with_lame, &faulty, &lame].map(|servers| check(servers, flags).code);
    assert_eq!(codes(""), [0, 0, 1, 3]);
    assert_eq!(codes("--strict"), [0, 1, 1, 3]);
    assert_eq!(codes("--format nagios"), [0, 1, 2, 3]);
}

#[test]
fn a_relay_that_dies_in_mid_check_is_named_and_no_server_is() {
    let (relay, (sender, got_capitals)) = (Relay::start(""), mpsc::channel());
    let mut has_paused = false;
    let pausing = server(move |asked| {
        has_paused |= asked.is_mixed();
        if has_paused { sender.send(()).ok().and(None) } else { correct(asked) }
    });
    let mut command = dnscase(&format!("check example.test --ns {pausing} --relay {}", relay.url));
    let child = command.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    got_capitals.recv_timeout(PATIENCE).unwrap();
    relay.daemon.signal("KILL");
    let Ran { code, out, err } = child.wait_with_output().unwrap().into();
    assert!(code == 3 && err.contains(&relay.url), "{code} {err}");
    assert!(out.contains("The relay stopped") && !out.contains("stopped replying") && !out.contains("Broken"), "{out}");
}

#[test]
fn bad_input_gets_one_line_and_exit_2() {
    let good = server(correct);
    let causes = [
        ("a..test", "empty label"),
        ("nothing.example.test", "a typo or an expired registration"),
        ("example.test --name x/ANY", "not a record type"),
        ("example.test --name www.other.test", "not in the zone"),
        ("example.test --ns 1.2.3", "not an address"),
        ("example.test --zone-file /no/such/file", "/no/such/file: No such file"),
        ("example.test --hints /dev/null", "no records"),
        ("--from /dev/zero", "larger than the limit of 32 MB"),
    ];
    for (words, cause) in causes {
        let ran = run(&format!("check {words} --ns {good}"));
        assert_eq!((ran.code, ran.out.as_str(), ran.err.lines().count()), (2, "", 1), "{words}: {}", ran.err);
        assert!(ran.err.contains(cause), "{words}: {}", ran.err);
    }
    let for_nagios = run(&format!("check a..test --ns {good} --format nagios"));
    assert!(for_nagios.code == 3 && for_nagios.out.starts_with("DNSCASE UNKNOWN"));
}

#[test]
fn an_unreachable_relay_is_said_and_blames_no_server() {
    let ran = check(&server(correct), &format!("--relay http://127.0.0.1:{}", free_port()));
    assert_eq!((ran.code, ran.out.as_str()), (3, ""));
    assert!(ran.err.contains("cannot be reached"), "{}", ran.err);
}

#[test]
fn text_is_plain_in_a_pipe_and_follows_the_locale() {
    let words = format!("check https://example.test/shop --ns {}", server(faults::lowercases));
    let with =
        |variables: &[(&str, &str)]| Ran::from(dnscase(&words).envs(variables.iter().copied()).output().unwrap());
    let plain = with(&[]);
    assert!(
        plain.out.starts_with("FAIL  example.test mishandles letter case\n")
            && plain.err.starts_with("Read as a web address")
    );
    assert!(with(&[("CLICOLOR_FORCE", "1")]).out.contains('\x1b'));
    assert!(!with(&[("CLICOLOR_FORCE", "1"), ("NO_COLOR", "1")]).out.contains('\x1b'));
    assert!(with(&[("LANG", "es_MX.UTF-8")]).out.contains("El servidor cambia las mayúsculas del nombre al responder"));
    assert!(run(&format!("{words} --lang es")).out.starts_with("FALLO"));
    assert!(with(&[("LANG", "de_DE.UTF-8"), ("LC_MESSAGES", "ru_RU.UTF-8")]).out.starts_with("ОШИБКА"));
    assert!(run(&format!("{words} --lang pt-BR")).out.starts_with("FALHA"));
    assert!(run(&format!("{words} --lang ko")).err.contains("en, de, es, fr, ja, pt, ru, zh"));
}

#[test]
fn a_closed_pipe_keeps_the_exit_code_and_says_nothing() {
    let mut command = dnscase(&format!("check example.test --ns {}", server(faults::lowercases)));
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    let ran = Ran::from(command.stdout(writer).stderr(Stdio::piped()).output().unwrap());
    assert_eq!((ran.code, ran.err.as_str()), (1, ""));
}

#[test]
fn the_dig_lines_reproduce_the_fault() {
    let report = check(&server(faults::case_sensitive), "--format json").json();
    let dig = |line: &Value| printed(program("sh").args(["-c", line.as_str().unwrap()]));
    let lines = &report["findings"][0]["dig"];
    assert!(dig(&lines[0]).contains("status: NOERROR") && dig(&lines[1]).contains("status: NXDOMAIN"));
}

#[test]
fn json_fits_the_schema_and_promtool_takes_the_metrics() {
    let schema: Value = serde_json::from_str(include_str!("../../docs/report.schema.json")).unwrap();
    let closed = format!("127.0.0.1:{}", free_port());
    let servers = format!(
        "ns.example.test/{} --ns {} --ns {closed} --ns [::1]:9 --no-ipv6 --name www",
        server(correct),
        server(faults::case_sensitive)
    );
    let mut report = check(&servers, "--format json").json();
    jsonschema::validate(&schema, &report).unwrap();
    jsonschema::validate(&schema, &include_str!("../fixtures/plan-2/report.json").parse().unwrap()).unwrap();
    let mut with_paths: Value = include_str!("../fixtures/plan-3/report.json").parse().unwrap();
    // It is written only when true.
    with_paths["exchanges"][99]["resent"] = true.into();
    let typed = report["findings"][0].clone();
    for field in ["diagnosis", "lookups", "card"] {
        with_paths["findings"][0][field] = typed[field].clone();
    }
    with_paths["findings"][0]["machines"] = json!(["fra-3"]);
    let forwarder =
        server(|asked| Some(Message { authoritative: false, offers_recursion: true, ..faults::lowercases(asked)? }));
    let forwarded = check(&forwarder, "--format json").json();
    jsonschema::validate(&schema, &forwarded).unwrap();
    with_paths["findings"][0]["clients"] = forwarded["findings"][0]["clients"].clone();
    with_paths["servers"][0]["forwards"] = forwarded["servers"][0]["forwards"].clone();
    jsonschema::validate(&schema, &with_paths).unwrap();
    let parts = json!({"server": "/servers/0", "finding": "/findings/0", "exchange": "/exchanges/99", "subject": "/subject",
        "dependency": "/dependencies/0", "path": "/paths/0", "step": "/paths/0/steps/0"});
    for (definition, part) in parts.as_object().unwrap() {
        let keys = |object: &Value| object.as_object().unwrap().keys().cloned().collect::<Vec<_>>();
        let part = with_paths.pointer(part.as_str().unwrap()).unwrap();
        assert_eq!(keys(part), keys(&schema["$defs"][definition]["properties"]));
    }
    report["verdict"] = "fine".into();
    assert!(!jsonschema::is_valid(&schema, &report));

    let metrics = check(&servers, "--format prometheus").out;
    assert!(metrics.contains("dnscase_zone_verdict{zone=\"example.test\",verdict=\"fail\"} 1\n"));
    let promtool = fed(program("promtool").args(["check", "metrics"]), metrics.as_bytes());
    assert_eq!((promtool.code, promtool.err.as_str()), (0, ""));
}

#[test]
fn junit_is_well_formed_and_counts_the_faulty_address() {
    let xml = check(&format!("{} --ns {}", server(correct), server(faults::lowercases)), "--format junit").out;
    let counts = "concat(count(//testcase), count(//failure), //testsuite/@failures)";
    assert_eq!(fed(program("xmllint").args(["--xpath", counts, "-"]), xml.as_bytes()).out.trim(), "211");
}

#[test]
fn show_and_diff_read_saved_reports() {
    let (folder, mut queries) = (Folder::new(), 0);
    // Faulty for the first check only.
    let mended = server(move |asked| {
        queries += 1;
        if queries < 40 { faults::lowercases(asked) } else { correct(asked) }
    });
    let (first, second) = (check(&mended, "--format json"), check(&mended, "--format json"));
    let pretty_utf16 =
        format!("\u{feff}{:#}", first.json()).encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>();
    let (old, new) = (folder.write("old.json", pretty_utf16), folder.write("new.json", &second.out));

    let shown = run(&format!("show {old} --format json"));
    assert_eq!((shown.code, shown.out), (1, first.out));
    let (better, worse) = (run(&format!("diff {old} {new}")), run(&format!("diff {new} {old}")));
    assert!(better.code == 0 && better.out.contains("Fixed") && worse.code == 1 && worse.out.contains("New"));
    assert!(run("show Cargo.toml").err.contains("not a dnscase report"));
}

#[test]
fn help_completions_and_man_pages_name_the_flags() {
    let folder = Folder::new();
    assert!(run("check --help").out.contains("Examples:\n  dnscase check example.com"));
    assert!(["bash", "zsh", "fish"].iter().all(|shell| run(&format!("completions {shell}")).out.contains("zone-file")));
    assert_eq!(run(&format!("manual {}", folder.path())).code, 0);
    assert!(std::fs::read_to_string(format!("{}/dnscase-check.1", folder.path())).unwrap().contains(r"zone\-file"));
}
