//! Released software with a known case fault, and the release that fixed it.

use std::time::Duration;

use dnscase_shared::dns::{Query, Type};
use serde_json::Value;

use crate::harness::nameservers::ask;
use crate::harness::namespace::in_namespace;
use crate::harness::process::{Daemon, Folder, eventually, printed, program};
use crate::harness::{query, run};

const PODMAN: &str = "10.88.0.1";

fn answers(address: &str, name: &str) -> Option<()> {
    let query = Query { recursion_desired: true, ..query(name, Type::A) };
    ask(&format!("{address}:53"), &query, Duration::from_millis(200)).filter(|reply| !reply.answer.is_empty()).map(drop)
}

/// The facts of the first fault, if the check fails. Otherwise it must pass.
fn fault(words: &str) -> Option<Value> {
    let ran = run(&format!("check {words} --format json"));
    let report = ran.json();
    let fault = report["findings"].as_array().unwrap().iter().find(|finding| finding["severity"] == "fail");
    let expected = if fault.is_some() { (Some("fail"), 1) } else { (Some("pass"), 0) };
    assert_eq!((report["verdict"].as_str(), ran.code), expected, "{}", report["findings"]);
    fault.map(|finding| finding["facts"].clone())
}

/// Runs a script of `tests/servers` on one of the releases that `scripts/setup` installs.
fn fault_of(script: &str, release: &str) -> Option<Value> {
    let packages = format!("target/servers/{release}");
    assert!(std::path::Path::new(&packages).is_dir(), "{release} is not installed; `make test` installs it");
    let mut python = program("/usr/bin/python3");
    let mut server = Daemon::start(python.args(["-B", &format!("tests/servers/{script}")]).env("PYTHONPATH", packages));
    server.wait_for(|_| answers("127.0.0.1", "www.example.test"));
    fault("example.test @127.0.0.1")
}

#[test]
fn nserver_fails_until_0_2_0() {
    in_namespace(|| {
        assert_eq!(fault_of("on_nserver.py", "nserver-0.1.0").unwrap()["symptom"], "no-name");
        assert_eq!(fault_of("on_nserver.py", "nserver-0.2.0"), None);
    });
}

#[test]
fn dnslibs_match_suffix_fails_until_0_9_20() {
    in_namespace(|| {
        assert_eq!(fault_of("on_dnslib.py", "dnslib-0.9.19").unwrap()["rcode"], "REFUSED");
        assert_eq!(fault_of("on_dnslib.py", "dnslib-0.9.20"), None);
    });
}

/// Podman's DNS, for a network with the container `web` at 10.88.0.9. It leaves its process group, and so is no `Daemon`.
struct Aardvark(Folder);

impl Aardvark {
    fn start() -> Self {
        let aardvark = || program("/usr/lib/podman/aardvark-dns");
        let version = printed(aardvark().arg("--version"));
        assert!(version.contains(" 1.4."), "the fault is known in Debian 12's aardvark-dns 1.4, and this is {version}");
        printed(program("ip").args(["address", "add", &format!("{PODMAN}/24"), "dev", "lo"]));
        let folder = Folder::new();
        // It gives PTR records only to a container, so our own address is one.
        folder.write("podman", format!("{PODMAN}\nc1 {PODMAN}  client\nc2 10.88.0.9  web\n"));
        let mut command = aardvark();
        command.args(["--config", folder.path(), "--port", "53", "run"]).env("AARDVARK_NO_PROXY", "1");
        let (mut starter, started) = (Daemon::start(&mut command), Self(folder));
        assert!(eventually(|| answers(PODMAN, "web.dns.podman")).is_some(), "{}", starter.log());
        assert_eq!(starter.exit_code(), Some(0));
        started
    }
}

impl Drop for Aardvark {
    fn drop(&mut self) {
        if let Ok(pid) = std::fs::read_to_string(format!("{}/aardvark.pid", self.0.path())) {
            let _ = program("sh").args(["-c", "kill \"$0\"", pid.trim()]).status();
        }
    }
}

#[test]
fn aardvark_dns_1_4_fails_by_a_name() {
    in_namespace(|| {
        let _aardvark = Aardvark::start();
        assert_eq!(fault(&format!("web.dns.podman @{PODMAN}")).unwrap()["symptom"], "no-name");
    });
}

/// It has no SOA for a reverse zone, and the owner of its PTR record is the root.
#[test]
fn aardvark_dns_1_4_fails_by_an_address() {
    in_namespace(|| {
        let _aardvark = Aardvark::start();
        assert_eq!(fault(&format!("10.88.0.9 @{PODMAN}")).unwrap()["type"], "PTR");
    });
}
