//! The commands of docs/hosting.md, with the relay as the unit would run it. `setpriv` stands in for systemd.

use std::fs;
use std::os::unix::fs::{PermissionsExt, chown};
use std::process::Command;

use super::store::{opening, report, share};
use super::{documented, self_signed};
use crate::harness::Ran;
use crate::harness::process::{Daemon, Folder, is_root, printed, program};
use crate::harness::relay::Relay;

const UNIT: &str = include_str!("../../../packaging/dnscase.service");
/// From the range of systemd's dynamic users. Neither needs an entry in /etc.
const USER: u32 = 61234;
const TLS_GROUP: u32 = 61235;

/// A folder that stands for the root of a machine on which the package is installed.
struct Machine(Folder);

impl Machine {
    fn new() -> Self {
        let machine = Self(Folder::new());
        for folder in ["bin", "etc/ssl", "var/lib/dnscase"] {
            fs::create_dir_all(machine.path(folder)).unwrap();
        }
        // The unit's user may have no way into the folder of the build.
        printed(program("cp").arg(env!("CARGO_BIN_EXE_dnscase")).arg(machine.path("bin")));
        printed(program("chmod").args(["-R", "755", machine.0.path()]));
        let state = machine.path("var/lib/dnscase");
        fs::set_permissions(&state, fs::Permissions::from_mode(0o700)).unwrap();
        if is_root() {
            chown(&state, Some(USER), Some(USER)).unwrap();
        } else {
            eprintln!("Without root there is no second user, so the operator and the relay are the same one.");
        }
        machine
    }

    fn path(&self, path: &str) -> String {
        format!("{}/{path}", self.0.path())
    }

    /// With this machine's paths, and the group's number for its name.
    fn local(&self, text: &str) -> String {
        let group = if is_root() { TLS_GROUP.to_string() } else { printed(program("id").arg("-g")).trim().into() };
        let text = text.replace("/var/lib/", &self.path("var/lib/")).replace("/etc/ssl/", &self.path("etc/ssl/"));
        text.replace("dnscase-tls", &group)
    }

    fn shell(&self, mut shell: Command, script: &str) -> Command {
        let path = format!("{}:/usr/bin:/usr/sbin:/bin:/sbin", self.path("bin"));
        shell.args(["-ec", &self.local(script)]).env_clear().env("PATH", path).env("HOME", self.0.path());
        shell.current_dir(self.0.path());
        shell
    }

    fn operator(&self, script: &str) -> Ran {
        self.shell(program("sh"), script).output().unwrap().into()
    }

    fn succeed(&self, script: &str) -> String {
        printed(&mut self.shell(program("sh"), script))
    }

    /// Loopback is all that the script's network has, and its low ports are free.
    fn in_own_network(&self, script: &str) -> Command {
        let mut unshare = program("unshare");
        unshare.args([if is_root() { "-n" } else { "-rn" }, "sh"]);
        self.shell(unshare, &format!("ip link set lo up\n{script}"))
    }

    fn relay(&self) -> Relay {
        let hints = self.0.write("hints", "a.root. A 127.0.0.9\n");
        fs::set_permissions(&hints, fs::Permissions::from_mode(0o644)).unwrap();
        let script = format!("{} --allow 127.0.0.0/8 --no-limits --hints {hints}", start_line(""));
        Relay::of(&mut self.shell(program("sh"), &script))
    }
}

/// A shell's line that starts the relay with the variables, groups and capabilities of the unit and this drop-in.
fn start_line(drop_in: &str) -> String {
    let values = |key: &str| -> Vec<&str> {
        let lines = UNIT.lines().chain(drop_in.lines());
        lines.filter_map(|line| line.strip_prefix(key)?.strip_prefix('=')).filter(|value| !value.is_empty()).collect()
    };
    let capabilities = |key: &str| {
        let added = values(key).into_iter().map(|name| name.to_lowercase().replace("cap_", ",+"));
        "-all".to_string() + &added.collect::<String>()
    };
    let (bounding, ambient) = (capabilities("CapabilityBoundingSet"), capabilities("AmbientCapabilities"));
    let groups =
        [USER.to_string().as_str()].into_iter().chain(values("SupplementaryGroups")).collect::<Vec<_>>().join(",");
    let user = if is_root() {
        format!(
            "setpriv --reuid {USER} --regid {USER} --groups {groups} --no-new-privs \
             --bounding-set {bounding} --inh-caps {ambient} --ambient-caps {ambient}"
        )
    } else {
        String::new()
    };
    format!("umask {}; exec env '{}' {user} dnscase serve", values("UMask")[0], values("Environment").join("' '"))
}

#[tokio::test]
async fn root_takes_a_report_down_and_restores_a_backup_for_the_units_user() {
    let machine = Machine::new();
    let relay = machine.relay();
    let report = report(&relay, "www");
    let (kept, removed) = (share(&relay, &report).await, share(&relay, &report).await);

    let lost = machine.operator("dnscase reports list");
    assert!(lost.code == 2 && lost.err.contains("--database sqlite:///var/lib/dnscase/reports.db"), "{}", lost.err);
    let list = documented("export DNSCASE_DATABASE");
    assert_eq!(machine.succeed(list).lines().count(), 2);
    machine.succeed(&format!("{list}dnscase reports remove {}\ndnscase reports prune --older-than 1", removed.id));
    machine.succeed(documented("VACUUM INTO"));
    drop(relay);

    // With the relay stopped, it is root that makes the log.
    machine.succeed(list);
    machine.succeed(documented("VACUUM INTO"));
    assert_eq!(opening(&machine.relay(), &kept).await, 200);

    machine.succeed("rm /var/lib/dnscase/*");
    assert_ne!(machine.operator(documented("VACUUM INTO")).code, 0);
    machine.succeed(documented("cp backup.db"));
    let relay = machine.relay();
    assert_eq!((opening(&relay, &kept).await, opening(&relay, &removed).await), (200, 404));
    share(&relay, &report).await;
}

#[test]
fn a_relay_that_may_not_use_its_database_names_the_file_and_does_not_start() {
    let machine = Machine::new();
    drop(machine.relay());
    for file in ["/var/lib/dnscase/reports.db-wal", "/var/lib/dnscase/reports.db"] {
        let close = if is_root() { "chown 0" } else { "chmod 0" };
        machine.succeed(&format!("{close} {file}"));
        let mut daemon = Daemon::start(&mut machine.in_own_network(&match is_root() {
            true => start_line(""),
            // The root of a user namespace may open any file of its own.
            false => start_line("").replace("dnscase serve", "setpriv --bounding-set -all dnscase serve"),
        }));
        assert_eq!(daemon.exit_code(), Some(2), "{}", daemon.log());
        assert!(daemon.log().contains(&format!("{file}, which belongs to user 0")), "{}", daemon.log());
    }
}

/// Starts a relay by `line`, and gives what curl prints for `request`, or else the relay's log.
fn served(machine: &Machine, line: &str, request: &str) -> String {
    let script = format!(
        "({line}) >log 2>&1 & relay=$!
         until grep -qs 'dnscase is at' log || ! kill -0 $relay; do sleep 0.1; done
         curl -sS --fail --write-out 'status %{{http_code}}' {request} || cat log"
    );
    let mut daemon = Daemon::start(&mut machine.in_own_network(&format!("rm -f log\n{script}")));
    assert_eq!(daemon.exit_code(), Some(0), "{}", daemon.log());
    daemon.log()
}

const OVER_TLS: &str = "--cacert chain.pem https://127.0.0.1/readyz";

fn with_certificate() -> Machine {
    let machine = Machine::new();
    self_signed(&machine.0, "chain", "127.0.0.1");
    machine.succeed("mv chain.key key.pem");
    machine
}

#[test]
fn the_drop_in_gives_the_unit_its_port_and_its_key() {
    let machine = with_certificate();
    // The group is a number here, so that the real machine gets no new one.
    machine.succeed(&documented("groupadd").replace("groupadd", ": groupadd"));
    let drop_in = documented("AmbientCapabilities");
    assert!(drop_in.contains("\nPrivateUsers=no\n"));
    let output = served(&machine, &start_line(drop_in), OVER_TLS);
    assert!(output.ends_with("status 200"), "{output}");
    if is_root() {
        for (setting, cause) in [("SupplementaryGroups", "Permission denied"), ("AmbientCapabilities", "cannot listen")]
        {
            let output = served(&machine, &start_line(&drop_in.replace(setting, "#")), OVER_TLS);
            assert!(output.contains(cause), "{setting}: {output}");
        }
    }

    fs::create_dir(machine.path("dnscase.service.d")).unwrap();
    machine.0.write("dnscase.service.d/override.conf", drop_in);
    let unit = UNIT.replace("/usr/bin/dnscase", &machine.path("bin/dnscase"));
    let unit = machine.0.write("dnscase.service", unit);
    let verified = Ran::from(program("systemd-analyze").args(["verify", "--man=no", &unit]).output().unwrap());
    assert!(verified.code == 0 && !verified.err.contains("dnscase.service"), "{}", verified.err);
}

#[test]
fn each_documented_way_to_start_a_relay_serves() {
    let machine = with_certificate();
    let rows = [
        ("--trusted-proxy 127.0.0.1", "-H 'Host: example.net' http://127.0.0.1:8053/dnscase/api/config"),
        ("--tls-cert chain.pem", OVER_TLS),
        (
            "--allow 10.0.0.0/8",
            "-H 'Host: dnscase.corp.example' -H 'Authorization: Bearer secret' http://127.0.0.1:8053/api/config",
        ),
    ];
    for (words, request) in rows {
        let output = served(&machine, documented(words), request);
        assert!(output.ends_with("status 200"), "{words}: {output}");
    }
}
