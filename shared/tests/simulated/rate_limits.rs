//! Limits of several kinds, at 10 queries a second. A sound server passes, and a fault behind the limit is found.

use std::time::Duration;

use dnscase_lab::{Asked, Message};
use dnscase_shared::Verdict;
use dnscase_shared::dns::{Rcode, Type};

use crate::internet::{Internet, misses_capitals};
use crate::network::{serious, subject};

const RATE: f64 = 10.0;

#[derive(Debug, Clone, Copy)]
enum Limit {
    /// Tokens come back steadily, up to a second's worth.
    Bucket,
    /// Counts the queries of the last second, those that it turned away too.
    Window,
    /// The same, and it then ignores the client for two seconds.
    Ban,
}

fn limiting(limit: Limit) -> impl FnMut(Duration) -> bool {
    let (mut tokens, mut times, mut banned_until) = (RATE, Vec::<Duration>::new(), Duration::ZERO);
    move |now| {
        tokens = RATE.min(tokens + RATE * (now - times.last().copied().unwrap_or_default()).as_secs_f64());
        times.retain(|time| now - *time < Duration::from_secs(1));
        times.push(now);
        let is_within = times.len() as f64 <= RATE;
        match limit {
            Limit::Bucket if tokens >= 1.0 => {
                tokens -= 1.0;
                true
            }
            Limit::Bucket => false,
            Limit::Window => is_within,
            Limit::Ban => {
                if !is_within {
                    banned_until = now + Duration::from_secs(2);
                }
                now >= banned_until
            }
        }
    }
}

type Place = fn(&Asked<'_>) -> bool;

fn verdicts_hold(past_the_limit: fn(&Asked<'_>) -> Option<Message>) {
    let rows: [(&str, Place, Verdict); 4] = [
        ("example.test", |_| false, Verdict::Pass),
        ("example.test", |asked| asked.host().eq_ignore_ascii_case("_dmarc"), Verdict::Fail),
        ("cdn.test", |_| false, Verdict::Pass),
        ("cdn.test", |asked| asked.rtype() == Type::CAA, Verdict::Fail),
    ];
    let mut wrong = Vec::new();
    for limit in [Limit::Bucket, Limit::Window, Limit::Ban] {
        for (zone, is_faulty, verdict) in rows {
            for seed in 0..10 {
                let mut admits = limiting(limit);
                let behaviour = move |asked: &Asked<'_>| match admits(asked.time) {
                    true if is_faulty(asked) => misses_capitals(asked),
                    true => Some(asked.reply()),
                    false => past_the_limit(asked),
                };
                let internet =
                    Internet::new("www CNAME edge.cdn.test.\n_dmarc TXT x").with("cdn.test", "edge A 192.0.2.7");
                let report =
                    internet.behaving(zone, behaviour).network().check_with(subject("example.test"), seed).unwrap();
                // A ban leaves too little time for a proof.
                let may_doubt = matches!((limit, verdict), (Limit::Ban, Verdict::Fail));
                if report.verdict != verdict && !(may_doubt && report.verdict == Verdict::Warn) {
                    wrong.push(format!(
                        "{limit:?} {zone} {seed}: {:?} for {verdict:?}, {:?}",
                        report.verdict,
                        serious(&report)
                    ));
                }
            }
        }
    }
    assert!(wrong.is_empty(), "{wrong:#?}");
}

#[test]
fn a_limit_that_drops() {
    verdicts_hold(|_| None);
}

#[test]
fn a_limit_that_refuses() {
    verdicts_hold(|asked| Some(asked.error(Rcode::REFUSED)));
}

#[test]
fn a_limit_that_gives_servfail() {
    verdicts_hold(|asked| Some(asked.error(Rcode::SERVFAIL)));
}
