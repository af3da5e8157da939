//! The transcripts of the README and of docs/guide.md, run against the servers that they describe.
//!
//! In a `console` block, a line that starts with `$ ` is a command, and what follows is its output. A line of `…`
//! stands for any text. Times and line breaks may differ.

use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use dnscase_lab::{Asked, Message, Nameserver, Zone, faults};
use dnscase_shared::dns::{Class, Edns, Name, Rcode, Record, Type};

use crate::harness::namespace::{ROOT, in_namespace, serve, write_hints};
use crate::harness::process::{Folder, printed, program};
use crate::harness::{Ran, in_background};

const README: &str = include_str!("../../README.md");
const GUIDE: &str = include_str!("../../docs/guide.md");
const TOP_LEVEL: &str = "198.51.100.2";
/// The faults are gone during a command that has one of these in it.
const AFTER_THE_FIX: [&str; 2] = ["> after.json", "> mended.json"];

static IS_MENDED: AtomicBool = AtomicBool::new(false);

fn zone(origin: &str, records: &str) -> Zone {
    Zone::parse(origin, records).unwrap()
}

fn misses_the_challenge(asked: &Asked<'_>) -> Option<Message> {
    let is_missed = asked.host().eq_ignore_ascii_case("_acme-challenge") && !IS_MENDED.load(Relaxed);
    if is_missed { faults::case_sensitive(asked) } else { Some(asked.reply()) }
}

fn refuses_capitals(asked: &Asked<'_>) -> Option<Message> {
    Some(if asked.is_mixed() { asked.error(Rcode::REFUSED) } else { asked.reply() })
}

/// Three machines, of which one misses capitals. Each gives its name if a query ends in an empty NSID option.
fn cluster() -> Nameserver {
    let mut rng = fastrand::Rng::with_seed(1);
    Nameserver::new([Zone::typical("customer.example").unwrap()]).behaving(move |asked| {
        let machine = rng.u8(1..=3);
        let is_faulty = machine == 3 && !IS_MENDED.load(Relaxed);
        let mut reply = if is_faulty { faults::case_sensitive(asked)? } else { asked.reply() };
        if asked.wire.ends_with(&[0, 3, 0, 0]) && asked.query.edns != Edns::Off {
            let data = [&[0, 3, 0, 5], format!("fra-{machine}").as_bytes()].concat();
            reply.additional.push(Record { owner: Name::root(), rtype: Type::OPT, class: Class(1232), ttl: 0, data });
            reply.edns = Edns::Off;
        }
        Some(reply)
    })
}

fn start_home_network() {
    let root = zone(".", "@ NS a.root-servers.net.\na.root-servers.net A 198.51.100.1");
    let forwards = |asked: &Asked<'_>| {
        let reply =
            if asked.query.recursion_desired { faults::lowercases(asked)? } else { asked.error(Rcode::REFUSED) };
        Some(Message { authoritative: false, offers_recursion: true, ..reply })
    };
    serve("192.168.1.254", Nameserver::new([root]).behaving(forwards));
    let knows_one_spelling = |asked: &Asked<'_>| {
        let is_known = asked.name().to_string() == "MyPrinter.home.arpa" && asked.rtype() == Type::A;
        Some(if is_known { asked.answer(&[192, 168, 1, 80]) } else { asked.denial(Rcode::NXDOMAIN) })
    };
    serve("192.168.1.1", Nameserver::new([zone("home.arpa", "@ NS router")]).behaving(knows_one_spelling));
}

fn start_servers() {
    printed(program("ip").args(["address", "add", "192.168.1.1/24", "dev", "lo"]));
    start_home_network();
    serve("198.51.100.41", cluster());
    let tops = ["com", "net", "org", "example"];
    let delegations: String =
        tops.iter().map(|top| format!("{top} NS ns.nic.{top}\nns.nic.{top} A {TOP_LEVEL}\n")).collect();
    serve(ROOT, Nameserver::new([zone(".", &format!("@ NS ns1\nns1 A {ROOT}\n{delegations}"))]));
    let top = |origin, child: &str| zone(origin, &format!("@ NS ns.nic\nns.nic A {TOP_LEVEL}\n{child}"));
    let com = top(
        "com",
        "example NS ns1.example\nexample NS ns2.example\nns1.example A 198.51.100.11\nns2.example A 198.51.100.12",
    );
    let net = top("net", "example NS ns1.example\nns1.example A 198.51.100.21");
    let org = top("org", "example NS ns1.example\nns1.example A 198.51.100.21");
    let providers = [("cdn", 31), ("mailer", 21), ("relay", 31)]
        .map(|(name, host)| format!("{name} NS ns1.{name}\nns1.{name} A 198.51.100.{host}\n"));
    serve(TOP_LEVEL, Nameserver::new([com, net, org, top("example", &providers.concat())]));

    let owners = Zone::typical("example.com").unwrap().with("ns1 A 198.51.100.11\nns2 A 198.51.100.12").unwrap();
    for address in ["198.51.100.11", "198.51.100.12"] {
        serve(address, Nameserver::new([owners.clone()]).behaving(misses_the_challenge));
    }
    let site = zone("example.net", "@ NS ns1\nns1 A 198.51.100.21\nwww CNAME edge.cdn.example.");
    let sender =
        "@ MX 10 mail\nmail A 192.0.2.25\n@ TXT v=spf1 include:_spf.mailer.example -all\nk7._domainkey TXT p=QUJD";
    let sender = zone("example.org", &format!("@ NS ns1\nns1 A 198.51.100.21\n{sender}"));
    let mailer = zone("mailer.example", "@ NS ns1\nns1 A 198.51.100.21\n_spf TXT v=spf1 include:_spf.relay.example");
    serve("198.51.100.21", Nameserver::new([site, sender, mailer]));
    let relay = zone("relay.example", "@ NS ns1\nns1 A 198.51.100.31\n_spf TXT v=spf1 ip4:192.0.2.0/24");
    let cdn = zone("cdn.example", "@ NS ns1\nns1 A 198.51.100.31\nedge A 192.0.2.7");
    serve("198.51.100.31", Nameserver::new([cdn, relay]).behaving(refuses_capitals));

    let in_development = Nameserver::new([Zone::typical("example.test").unwrap()]).behaving(faults::lowercases);
    in_background(dnscase_lab::listen_on("127.0.0.1:5300".parse().unwrap(), in_development)).unwrap();
}

/// Each command, with its output.
fn transcripts(page: &str) -> Vec<(&str, &str)> {
    let blocks = page.split("```").skip(1).step_by(2).filter_map(|block| block.strip_prefix("console"));
    let commands = blocks.flat_map(|block| block.split("\n$ ").skip(1));
    commands.map(|text| text.split_once('\n').unwrap_or((text, ""))).collect()
}

/// On one line, with no times, and without the sentence that only a private root brings.
fn comparable(text: &str) -> String {
    let is_time = |word: &str| word.starts_with("20") && word.contains('T') && word.contains('Z');
    let words: Vec<_> = text.split_whitespace().map(|word| if is_time(word) { "TIME" } else { word }).collect();
    words.join(" ").replace(&format!(" The servers were found from a private root ({ROOT})."), "")
}

fn fits(documented: &str, printed: &str) -> bool {
    let (documented, printed) = (comparable(documented), comparable(printed));
    let pieces: Vec<_> = documented.split('…').map(str::trim).collect();
    let Some(mut rest) = printed.strip_prefix(pieces[0]) else { return false };
    for piece in &pieces[1..] {
        let Some((_, after)) = rest.split_once(piece) else { return false };
        rest = after;
    }
    rest.is_empty() || documented.ends_with('…')
}

#[test]
fn every_transcript_is_what_its_command_prints() {
    in_namespace(|| {
        start_servers();
        let folder = Folder::new();
        let zone_file = GUIDE.split("```").find_map(|block| block.strip_prefix("dns-zone\n")).unwrap();
        folder.write("example.test.zone", zone_file);
        let (binary, hints) = (env!("CARGO_BIN_EXE_dnscase"), write_hints(&folder));
        let prelude = format!(
            r#"exec 2>&1; dnscase() {{ if [ "$1" = check ]; then {binary} "$@" --hints {hints} --seed 1; else {binary} "$@"; fi; }}"#
        );
        let all = [transcripts(README), transcripts(GUIDE)].concat();
        assert!(all.len() >= 8, "{all:?}");
        let mut wrong = String::new();
        for (command, documented) in all {
            IS_MENDED.store(AFTER_THE_FIX.iter().any(|sign| command.contains(sign)), Relaxed);
            let mut shell = program("sh");
            shell.args(["-c", &format!("{prelude}\n{command}")]).env("LC_ALL", "C").current_dir(folder.path());
            let printed = Ran::from(shell.output().unwrap()).out;
            if !fits(documented, &printed) {
                wrong += &format!("$ {command}\n{printed}\n");
            }
        }
        assert!(wrong.is_empty(), "these now print:\n{wrong}");
    });
}
