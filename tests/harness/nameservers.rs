//! Real nameservers on a loopback port, with everything that would call out switched off.

use std::net::UdpSocket;
use std::time::Duration;

use dnscase_shared::dns::{Query, Reply, Type};

use super::process::{Daemon, Folder, free_port, program};
use super::query;

#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Software {
    Bind,
    Nsd,
    Knot,
    /// Signs each reply, and denies with the smallest NSEC.
    KnotOnline,
    PowerDns,
}

pub(crate) struct RealServer {
    pub address: String,
    _daemon: Daemon,
    _home: Folder,
}

/// `None` if no reply comes in time.
pub(crate) fn ask(address: &str, query: &Query, patience: Duration) -> Option<Reply> {
    let (socket, mut buffer) = (UdpSocket::bind("127.0.0.1:0").ok()?, [0; 4096]);
    socket.set_read_timeout(Some(patience)).ok()?;
    socket.send_to(&query.to_wire(), address).ok()?;
    let len = socket.recv(&mut buffer).ok()?;
    Reply::parse(&buffer[..len])
}

impl Software {
    /// Each zone is its name and the path of its file.
    pub(crate) fn start(self, zones: &[(String, String)]) -> RealServer {
        let (folder, port) = (Folder::new(), free_port());
        let home = folder.path();
        let each = |entry: &dyn Fn(&str, &str) -> String| {
            zones.iter().map(|(zone, file)| entry(zone, file)).collect::<String>()
        };
        let in_binds_syntax = each(&|zone, file| format!("zone \"{zone}\" {{ type master; file \"{file}\"; }};\n"));
        let (name, flags, config) = match self {
            Self::Bind => (
                "named",
                "-g -n 1 -c",
                format!(
                    "options {{ directory \"{home}\"; pid-file none; session-keyfile none; recursion no; notify no; \
                     dnssec-validation no; check-names primary ignore; listen-on port {port} {{ 127.0.0.1; }}; \
                     listen-on-v6 {{ none; }}; }};\ncontrols {{ }};\n{in_binds_syntax}"
                ),
            ),
            Self::Nsd => (
                "nsd",
                "-d -c",
                format!(
                    "server:\n ip-address: 127.0.0.1@{port}\n username: \"\"\n database: \"\"\n pidfile: \"\"\n \
                     zonelistfile: \"{home}/list\"\n xfrdfile: \"\"\n xfrdir: \"{home}\"\n rrl-ratelimit: 0\n \
                     rrl-whitelist-ratelimit: 0\n verbosity: 0\nremote-control:\n control-enable: no\n{}",
                    each(&|zone, file| format!("zone:\n name: \"{zone}\"\n zonefile: \"{file}\"\n"))
                ),
            ),
            Self::Knot | Self::KnotOnline => {
                let module = if self == Self::KnotOnline { "    module: mod-onlinesign\n" } else { "" };
                let zones = each(&|zone, file| format!("  - domain: {zone}\n    file: {file}\n{module}"));
                let server = format!(
                    "server:\n  rundir: {home}\n  listen: 127.0.0.1@{port}\n  udp-workers: 1\n  tcp-workers: 1"
                );
                ("knotd", "-c", format!("{server}\ndatabase:\n  storage: {home}\nzone:\n{zones}"))
            }
            Self::PowerDns => {
                let zones = folder.write("zones", in_binds_syntax);
                let config = format!(
                    "launch=bind\nbind-config={zones}\nlocal-address=127.0.0.1:{port}\nsocket-dir={home}\n\
                     security-poll-suffix=\n8bit-dns=yes\n"
                );
                ("pdns_server", "", config)
            }
        };
        let file = folder.write(if self == Self::PowerDns { "pdns.conf" } else { "config" }, config);
        let last = if self == Self::PowerDns { format!("--config-dir={home}") } else { file };
        let mut daemon = Daemon::start(program(name).args(flags.split_whitespace()).arg(last));
        let address = format!("127.0.0.1:{port}");
        for (zone, _) in zones.iter().rev().take(20) {
            let soa = query(zone, Type::SOA);
            daemon
                .wait_for(|_| ask(&address, &soa, Duration::from_millis(100)).filter(|reply| !reply.answer.is_empty()));
        }
        RealServer { address, _daemon: daemon, _home: folder }
    }
}
