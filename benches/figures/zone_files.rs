//! How time and memory grow with a zone file: to load it, and to check it on one address.

use std::process::Stdio;

use dnscase_shared::input::parse_zone_file;

use crate::harness::Ran;
use crate::harness::nameservers::Software;
use crate::harness::process::{Folder, program};
use crate::lists::ZONE;
use crate::{median, seconds};

/// For `ulimit -v`: 4 GB.
const CAP_KILOBYTES: usize = 4 << 20;

struct Figures {
    /// Of the processor.
    seconds: f64,
    megabytes: f64,
}

fn hosts(count: usize) -> String {
    (0..count).map(|number| format!("Host{number} 300 IN A 192.0.2.{}\n", number % 256)).collect()
}

pub(crate) fn load() {
    let origin = "example.test".parse().unwrap();
    let [small, large] = [10_000, 100_000].map(|count| {
        let text = hosts(count);
        let took =
            median((0..9).map(|_| seconds(|| assert_eq!(parse_zone_file(&text, &origin).unwrap().len(), count))));
        println!("{count} records load in {took:.3} s");
        took
    });
    println!("{:.1} times the time", large / small);
}

pub(crate) fn check() {
    const FORMATS: [&str; 2] = ["text", "json"];
    let folder = Folder::new();
    let [small, large] = [50_000, 500_000].map(|count| {
        let file = folder.write("zone", ZONE.to_string() + &hosts(count));
        let nsd = Software::Nsd.start(&[("example.test".into(), file.clone())]);
        FORMATS.map(|format| {
            let figures = measure(&format!("--ns {} --zone-file {file} --format {format}", nsd.address));
            println!("{count} records as {format}: {:.1} s, {:.0} MB", figures.seconds, figures.megabytes);
            figures
        })
    });
    for (format, (small, large)) in FORMATS.iter().zip(small.iter().zip(&large)) {
        let (time, memory) = (large.seconds / small.seconds, large.megabytes / small.megabytes);
        println!("{format}: {time:.1} times the time, {memory:.1} times the memory");
    }
}

/// The check must pass, under the cap.
fn measure(flags: &str) -> Figures {
    let capped = format!("ulimit -v {CAP_KILOBYTES} && exec \"$0\" check example.test --strict --rate 1000000 {flags}");
    let mut time = program("time");
    time.args(["-f", "%U %S %M", "sh", "-c", &capped, env!("CARGO_BIN_EXE_dnscase")]).stdout(Stdio::null());
    let ran = Ran::from(time.output().unwrap());
    assert_eq!(ran.code, 0, "{flags}: {}", ran.err);
    let numbers: Vec<f64> = ran.err.lines().last().unwrap().split(' ').map(|word| word.parse().unwrap()).collect();
    let [user, system, kilobytes] = numbers[..] else { panic!("{}", ran.err) };
    Figures { seconds: user + system, megabytes: kilobytes / 1024.0 }
}
