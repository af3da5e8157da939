//! The cron line and the alerts of docs/cli.md, as they stand there.

use std::fs;
use std::path::Path;

use crate::harness::process::{Folder, printed, program};
use crate::harness::{correct, run, server};

fn block(language: &str) -> &'static str {
    let section = include_str!("../../docs/cli.md").split_once("## Monitoring").unwrap().1;
    section.split_once(&format!("```{language}\n")).unwrap().1.split_once("```").unwrap().0
}

#[test]
fn the_cron_line_keeps_the_last_results_when_the_list_is_missing() {
    let (folder, binary) = (Folder::new(), Path::new(env!("CARGO_BIN_EXE_dnscase")));
    let line = block("sh").replace("dnscase check", &format!("{} check --ns {}", binary.display(), server(correct)));
    let metrics = || {
        program("sh").args(["-c", &line]).current_dir(folder.path()).output().unwrap();
        fs::read_to_string(format!("{}/dnscase.prom", folder.path())).unwrap()
    };
    let list = folder.write("zones.txt", "example.test\n");
    let first = metrics();
    assert!(first.contains("dnscase_zone_verdict{zone=\"example.test\",verdict=\"pass\"} 1"), "{first}");
    fs::remove_file(&list).unwrap();
    assert_eq!(metrics(), first);

    // Whatever takes the output as it comes is told too.
    let ran = run(&format!("check --from {list} --ns 127.0.0.1 --format prometheus"));
    assert!(ran.code == 2 && ran.out.ends_with("dnscase_errors 1\n"), "{}", ran.out);
}

#[test]
fn the_rules_fire_on_data_that_is_absent_or_stale() {
    let folder = Folder::new();
    folder.write("rules.yml", block("yaml"));
    let tests = "
rule_files: [rules.yml]
tests:
  - alert_rule_test: [{eval_time: 1h, alertname: DnscaseAbsent, exp_alerts: [{}]}]
  - input_series:
      - {series: 'dnscase_check_timestamp_seconds{zone=\"a.test\"}', values: 0+0x300}
      - {series: dnscase_errors, values: 0+0x300}
    interval: 1m
    alert_rule_test:
      - {eval_time: 1h, alertname: DnscaseAbsent}
      - {eval_time: 1h, alertname: DnscaseStale}
      - {eval_time: 4h, alertname: DnscaseStale, exp_alerts: [{}]}
";
    printed(program("promtool").args(["test", "rules", &folder.write("tests.yml", tests)]));
}
