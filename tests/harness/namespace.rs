//! A network namespace for one test, where servers have port 53 and resolvers can reach nothing else.

use std::net::SocketAddr;
use std::time::Duration;

use dnscase_lab::Nameserver;
use dnscase_shared::dns::{Query, Reply, Type};

use super::nameservers::ask;
use super::process::{Daemon, Folder, is_root, printed, program};
use super::{in_background, query};

const INSIDE: &str = "DNSCASE_TEST_IN_NAMESPACE";
/// The root server's address. All of its /24 is the namespace's own.
pub(crate) const ROOT: &str = "198.51.100.1";
/// Twice what a client waits.
pub(crate) const CLIENT_PATIENCE: Duration = Duration::from_secs(10);

/// Starts the calling test again in a new namespace, and runs `body` there.
pub(crate) fn in_namespace(body: impl FnOnce()) {
    if std::env::var_os(INSIDE).is_some() {
        printed(program("ip").args(["link", "set", "lo", "up"]));
        printed(program("ip").args(["address", "add", &format!("{ROOT}/24"), "dev", "lo"]));
        return body();
    }
    // The test runner names each thread after its test.
    let test = std::thread::current().name().unwrap().to_string();
    let mut unshare = program("unshare");
    unshare.arg("--net").args((!is_root()).then_some("--map-root-user")).arg(std::env::current_exe().unwrap());
    let said = printed(unshare.args(["--exact", &test, "--nocapture"]).env(INSIDE, "1"));
    assert!(said.contains("1 passed"), "{said}");
}

/// Changes a setting of the namespace's own, under `/proc/sys/net/ipv4`.
pub(crate) fn set_ipv4(setting: &str, value: &str) {
    assert!(std::env::var_os(INSIDE).is_some(), "only a namespace's settings are changed");
    std::fs::write(format!("/proc/sys/net/ipv4/{setting}"), value).unwrap();
}

pub(crate) fn serve(address: &str, nameserver: Nameserver) {
    in_background(dnscase_lab::listen_on(SocketAddr::new(address.parse().unwrap(), 53), nameserver)).unwrap();
}

/// Returns the path of a file that names [`ROOT`].
pub(crate) fn write_hints(folder: &Folder) -> String {
    folder.write("hints", format!(". 300 NS ns1.\nns1. 300 A {ROOT}\n"))
}

/// What a client of this resolver gets.
pub(crate) fn resolve(resolver: &str, name: &str, rtype: Type) -> Option<Reply> {
    ask(&format!("{resolver}:53"), &Query { recursion_desired: true, ..query(name, rtype) }, CLIENT_PATIENCE)
}

/// Each setting is a line of the `server:` clause.
pub(crate) fn start_unbound(folder: &Folder, address: &str, settings: &[&str]) -> Daemon {
    assert!(std::env::var_os(INSIDE).is_some(), "a resolver runs only in a namespace");
    let config = format!(
        "server:\n interface: {address}\n username: \"\"\n chroot: \"\"\n pidfile: \"\"\n use-syslog: no\n \
         do-ip6: no\n root-hints: \"{}\"\n {}\n",
        write_hints(folder),
        settings.join("\n ")
    );
    let file = folder.write(&format!("unbound-{address}"), config);
    once_resolving(Daemon::start(program("unbound").args(["-d", "-c", &file])), address)
}

pub(crate) fn once_resolving(mut resolver: Daemon, address: &str) -> Daemon {
    let soa = Query { recursion_desired: true, ..query(".", Type::SOA) };
    let attempt = || ask(&format!("{address}:53"), &soa, Duration::from_millis(200));
    resolver.wait_for(|_| attempt().filter(|reply| !reply.answer.is_empty()));
    resolver
}

/// Each setting is a line of its configuration. It randomises case, and trusts no key unless a setting gives one.
pub(crate) fn start_knot_resolver(folder: &Folder, address: &str, settings: &[&str]) -> Daemon {
    assert!(std::env::var_os(INSIDE).is_some(), "a resolver runs only in a namespace");
    let config = format!(
        "net.listen('{address}', 53)\nnet.ipv6 = false\nmodules.load('hints')\nhints.root_file('{}')\n\
         trust_anchors.remove('.')\n{}\n",
        write_hints(folder),
        settings.join("\n")
    );
    let file = folder.write(&format!("kresd-{address}"), config);
    once_resolving(Daemon::start(program("kresd").args(["-n", "-c", &file, folder.path()])), address)
}

pub(crate) fn start_bind_resolver(folder: &Folder, address: &str) -> Daemon {
    assert!(std::env::var_os(INSIDE).is_some(), "a resolver runs only in a namespace");
    // BIND listens only on addresses that an interface has.
    printed(program("ip").args(["address", "replace", address, "dev", "lo"]));
    let config = format!(
        "options {{ directory \"{}\"; pid-file none; session-keyfile none; dnssec-validation no; \
         allow-recursion {{ any; }}; listen-on {{ {address}; }}; listen-on-v6 {{ none; }}; }};\ncontrols {{ }};\n\
         zone \".\" {{ type hint; file \"{}\"; }};\n",
        folder.path(),
        write_hints(folder)
    );
    let file = folder.write(&format!("named-{address}"), config);
    once_resolving(Daemon::start(program("named").args(["-g", "-4", "-n", "1", "-c", &file])), address)
}

pub(crate) fn start_powerdns_recursor(folder: &Folder, address: &str) -> Daemon {
    assert!(std::env::var_os(INSIDE).is_some(), "a resolver runs only in a namespace");
    let config = format!(
        "local-address={address}\nallow-from=0.0.0.0/0\nhint-file={}\nsocket-dir={}\nsecurity-poll-suffix=\n\
         dnssec=off\ndont-query=\nthreads=1\nmax-mthreads=256\n",
        write_hints(folder),
        folder.path()
    );
    folder.write("recursor.conf", config);
    once_resolving(Daemon::start(program("pdns_recursor").arg(format!("--config-dir={}", folder.path()))), address)
}
