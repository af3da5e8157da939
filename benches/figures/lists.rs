//! How time and memory grow with a list.

use std::process::Stdio;

use crate::harness::Ran;
use crate::harness::nameservers::Software;
use crate::harness::process::{Folder, program};

pub(crate) const ZONE: &str = "$TTL 300\n@ SOA ns1 admin 1 7200 900 1209600 300\n@ NS ns1\n@ MX 10 mail\nns1 A 127.0.0.1\n\
                               mail A 192.0.2.25\nwww A 192.0.2.10\n";

pub(crate) fn many_zones() {
    let folder = Folder::new();
    let file = folder.write("zone", ZONE);
    let zones: Vec<_> = (0..10_000).map(|number| (format!("zone{number}.test"), file.clone())).collect();
    let nsd = Software::Nsd.start(&zones);
    let [small, large] = [1000, 10_000].map(|count| {
        let list = folder.write("list", zones[..count].iter().map(|(zone, _)| format!("{zone}\n")).collect::<String>());
        let words = format!("check --from {list} --ns {} --rate 1000000 --format json --lang en", nsd.address);
        let mut time = program("time");
        time.args(["-f", "%e %M", env!("CARGO_BIN_EXE_dnscase")]).args(words.split(' ')).stdout(Stdio::null());
        let said = Ran::from(time.output().unwrap()).err;
        assert!(said.contains(&format!("{count} pass.")), "{said}");
        let (took, kilobytes) = said.lines().last().unwrap().split_once(' ').unwrap();
        let (took, megabytes) = (took.parse::<f64>().unwrap(), kilobytes.parse::<f64>().unwrap() / 1024.0);
        println!("{count} zones: {took:.1} s, {megabytes:.1} MB");
        (took, megabytes)
    });
    println!("{:.1} times the time, {:.2} times the memory", large.0 / small.0, large.1 / small.1);
}
