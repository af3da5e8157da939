//! The figures of docs/performance.md. Arguments pick benchmarks, separated by commas.

#[path = "../../tests/harness/mod.rs"]
mod harness;

mod aliases;
mod lists;
mod oracle;
mod page;
mod race;
mod relay;
mod replica;
mod zone_files;

use std::time::Instant;

const BENCHMARKS: [(&str, fn()); 13] = [
    ("score", race::score_beside_the_peers),
    ("oracle", oracle::random_worlds),
    ("services", oracle::random_domains),
    ("replica", replica::popular_names),
    ("race", race::beside_the_peers),
    ("page", page::in_the_ground),
    ("bytes", page::first_visit),
    ("relay", relay::beside_dnsdist),
    ("load", relay::under_load),
    ("lists", lists::many_zones),
    ("aliases", aliases::ten_times_as_many),
    ("zone-file", zone_files::load),
    ("zone-check", zone_files::check),
];

fn main() {
    let arguments: Vec<_> = std::env::args().skip(1).filter(|argument| !argument.starts_with('-')).collect();
    if arguments == [page::INSIDE] {
        return block_on(page::inside_the_ground());
    }
    let wanted: Vec<_> = arguments.iter().flat_map(|argument| argument.split(',')).collect();
    assert!(
        wanted.iter().all(|name| BENCHMARKS.iter().any(|(known, _)| known == name)),
        "no such benchmark in {wanted:?}"
    );
    for (name, benchmark) in BENCHMARKS.iter().filter(|(name, _)| wanted.is_empty() || wanted.contains(name)) {
        println!("\n== {name}");
        benchmark();
    }
}

fn block_on<T>(work: impl Future<Output = T>) -> T {
    tokio::runtime::Runtime::new().unwrap().block_on(work)
}

fn seconds<T>(work: impl FnOnce() -> T) -> f64 {
    let began = Instant::now();
    std::hint::black_box(work());
    began.elapsed().as_secs_f64()
}

fn median(samples: impl IntoIterator<Item = f64>) -> f64 {
    let mut samples: Vec<_> = samples.into_iter().collect();
    samples.sort_by(f64::total_cmp);
    samples[samples.len() / 2]
}
