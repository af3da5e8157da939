//! A list checks no name twice: not one that it repeats, nor one that an earlier run has finished.

use std::collections::BTreeMap;
use std::fs::{self, File};
use std::process::Stdio;
use std::sync::{Arc, Mutex};

use dnscase_lab::{Asked, Nameserver, Zone, faults};
use dnscase_shared::dns::Rcode;
use serde_json::Value;

use crate::harness::process::{Folder, eventually};
use crate::harness::{correct, dnscase, listen, run};

const ZONES: usize = 40;

/// Serves `z0.test` and the following, of which every fifth is faulty, and denies `gone.test`.
struct Host {
    address: String,
    /// By the zone.
    queries: Arc<Mutex<BTreeMap<String, usize>>>,
    folder: Folder,
}

impl Host {
    fn start() -> Self {
        let queries = Arc::<Mutex<BTreeMap<String, usize>>>::default();
        let counts = queries.clone();
        let behaviour = move |asked: &Asked<'_>| {
            let zone = asked.name().suffix(2).to_lowercase().to_string();
            *counts.lock().unwrap().entry(zone.clone()).or_default() += 1;
            match () {
                () if zone == "gone.test" => Some(asked.denial(Rcode::NXDOMAIN)),
                () if zone.ends_with("0.test") || zone.ends_with("5.test") => faults::lowercases(asked),
                () => correct(asked),
            }
        };
        let names = (0..ZONES).map(|number| format!("z{number}.test")).chain(["test".into()]);
        let server = Nameserver::new(names.map(|name| Zone::typical(&name).unwrap())).behaving(behaviour);
        Self { address: listen(server).to_string(), queries, folder: Folder::new() }
    }

    fn words(&self, list: &str, flags: &str) -> String {
        let list = self.folder.write("list", list);
        format!("check --from {list} --ns {} --seed 1 --rate 2000 --format json {flags}", self.address)
    }

    fn take_queries(&self) -> BTreeMap<String, usize> {
        std::mem::take(&mut self.queries.lock().unwrap())
    }
}

fn list() -> String {
    (0..ZONES).fold("gone.test\nbad..test\n".into(), |list, number| list + &format!("z{number}.test\n"))
}

/// Of the lines that are whole.
fn verdicts(json: &str) -> Vec<(String, String)> {
    let reports = json.lines().filter_map(|line| line.parse::<Value>().ok());
    reports.map(|report| (report["zone"].as_str().unwrap().into(), report["verdict"].to_string())).collect()
}

#[test]
fn a_repeated_domain_is_checked_once_and_keeps_its_place() {
    let host = Host::start();
    run(&host.words("z1.test\nz5.test\n", ""));
    let once = host.take_queries();
    let ran = run(&host.words("z1.test\nz5.test\nhttps://z1.test/\nz5.test.\nz1.test\n", ""));
    assert_eq!(host.take_queries()["z1.test"], once["z1.test"]);
    let lines: Vec<_> = ran.out.lines().collect();
    assert_eq!(lines[2..], [lines[0], lines[1], lines[0]]);
    assert!(ran.err.contains("share its check: 3") && ran.err.contains("2 zones: 1 fail"), "{}", ran.err);
}

#[test]
fn a_list_that_is_killed_anywhere_goes_on_to_the_verdicts_of_one_run() {
    let host = Host::start();
    let whole = run(&host.words(&list(), ""));
    for signal in ["KILL", "KILL", "INT"] {
        let (part, bytes) = (host.folder.write("part.json", ""), fastrand::usize(1..whole.out.len() / 2));
        let mut first = dnscase(&host.words(&list(), ""));
        let mut first = first.stdout(File::create(&part).unwrap()).stderr(Stdio::null()).spawn().unwrap();
        eventually(|| (fs::metadata(&part).unwrap().len() >= bytes as u64).then_some(())).unwrap();
        std::process::Command::new("sh").args(["-c", &format!("kill -{signal} {}", first.id())]).status().unwrap();
        first.wait().unwrap();
        if signal == "KILL" {
            File::options().write(true).open(&part).unwrap().set_len(bytes as u64).unwrap();
        }
        let saved = String::from_utf8_lossy(&fs::read(&part).unwrap()).into_owned();
        let finished: Vec<_> = saved.lines().filter(|line| !line.contains("not-tested")).flat_map(verdicts).collect();

        host.take_queries();
        let resumed = run(&host.words(&list(), &format!("--resume {part}")));
        assert_eq!((resumed.code, verdicts(&resumed.out)), (1, verdicts(&whole.out)), "{signal} at {bytes}");
        let asked = host.take_queries();
        assert!(finished.iter().all(|(zone, _)| !asked.contains_key(zone)), "{signal} at {bytes}: {asked:?}");
    }
}

#[test]
fn a_result_serves_only_the_same_check_and_its_file_is_not_written_to() {
    let host = Host::start();
    let saved = host.folder.write("saved.json", run(&host.words("z1.test\n", "")).out);
    assert!(run(&host.words("z1.test\n", &format!("--resume {saved}"))).err.contains("options: 1 of 1"));
    assert!(run(&host.words("z1.test\n", &format!("--resume {saved} --name www"))).err.contains("options: 0 of 1"));

    let (before, appended) = (fs::read(&saved).unwrap(), File::options().append(true).open(&saved).unwrap());
    let output = dnscase(&host.words("z1.test\n", &format!("--resume {saved}"))).stdout(appended).output().unwrap();
    assert_eq!((output.status.code(), fs::read(&saved).unwrap()), (Some(2), before));
    let csv = host.folder.write("saved.csv", "zone,zone_verdict\n");
    assert!(run(&host.words("z1.test\n", &format!("--resume {csv}"))).err.contains("--format json"));
}

#[test]
fn show_reads_a_file_whose_last_line_was_cut_and_no_format_passes_it() {
    let host = Host::start();
    let json = run(&host.words("z1.test\nz2.test\n", "")).out;
    let cut = host.folder.write("cut.json", &json[..json.len() - 100]);
    for format in ["text", "json", "csv", "html", "junit", "nagios", "prometheus"] {
        let ran = run(&format!("show {cut} --format {format}"));
        assert!(ran.code == 3 && ran.err.contains("Line 2: The file ends in the middle"), "{format}: {}", ran.err);
        let says_so = ran.out.contains("ends in the middle") || ran.out.contains("reason=\"not-tested\"} 1");
        assert!(ran.out.contains("z1.test") && says_so, "{format}: {}", ran.out);
    }
    assert!(run(&format!("diff {cut} {cut}")).err.contains("ends in the middle"));
}
