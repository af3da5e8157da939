//! How time and memory grow with a list. `BASELINE` may name another dnscase binary to compare with.

use std::process::Stdio;

use crate::harness::Ran;
use crate::harness::nameservers::Software;
use crate::harness::process::{Folder, program};
use crate::median;

const DNSCASE: &str = env!("CARGO_BIN_EXE_dnscase");
const TURNS: usize = 7;
pub(crate) const ZONE: &str = "$TTL 300\n@ SOA ns1 admin 1 7200 900 1209600 300\n@ NS ns1\n@ MX 10 mail\nns1 A 127.0.0.1\n\
                               mail A 192.0.2.25\nwww A 192.0.2.10\n";

pub(crate) fn many_zones() {
    let folder = Folder::new();
    let file = folder.write("zone", ZONE);
    let zones: Vec<_> = (0..10_000).map(|number| (format!("zone{number}.test"), file.clone())).collect();
    let nsd = Software::Nsd.start(&zones);
    let check = |binary: &str, count: usize| {
        let list = folder.write("list", zones[..count].iter().map(|(zone, _)| format!("{zone}\n")).collect::<String>());
        let words = format!("check --from {list} --ns {} --rate 1000000 --format json --lang en", nsd.address);
        let mut time = program("time");
        time.args(["-f", "%e %M", binary]).args(words.split(' ')).stdout(Stdio::null());
        let said = Ran::from(time.output().unwrap()).err;
        assert!(said.contains(&format!("{count} pass.")), "{said}");
        let (took, kilobytes) = said.lines().last().unwrap().split_once(' ').unwrap();
        (took.parse::<f64>().unwrap(), kilobytes.parse::<f64>().unwrap() / 1024.0)
    };
    let [small, large] = [1000, 10_000].map(|count| {
        let (took, megabytes) = check(DNSCASE, count);
        println!("{count} zones: {took:.1} s, {megabytes:.1} MB");
        (took, megabytes)
    });
    println!("{:.1} times the time, {:.2} times the memory", large.0 / small.0, large.1 / small.1);

    let Ok(baseline) = std::env::var("BASELINE") else {
        return println!("BASELINE is not set, so no other binary is compared");
    };
    let (own, other): (Vec<_>, Vec<_>) = (0..TURNS).map(|_| (check(DNSCASE, 1000).0, check(&baseline, 1000).0)).unzip();
    let (own, other) = (median(own), median(other));
    println!("1000 zones, {TURNS} turns each: {own:.2} s, and the baseline {other:.2} s: {:.2} times", own / other);
}
