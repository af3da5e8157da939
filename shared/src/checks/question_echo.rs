//! The question must come back exactly as it was sent (RFC 5452, section 9.1; NAMESERVER08).
//!
//! Nothing but the server or its path can change a question, so one such reply is proof.

use super::{Check, Context, Kind, Observation, Zones};
use crate::collections::Set;
use crate::dns::{Class, Edns, Name, Type};
use crate::evidence::Protocol;
use crate::finding::Effect::{Fails, Slower, Works};
use crate::finding::Effects;
use crate::transcript::{Attempt, Content, Echo, Series};

pub(super) const CHECK: Check = Check { id: "question-echo", graded: true, zones: Zones::Every, judge };

const ALWAYS: Kind = Kind::fail("echo-rewritten");
const IN_SCOPE: Kind = Kind::fail("echo-rewritten-in-scope");
const SOMETIMES: Kind = Kind::fail("echo-rewritten-sometimes");
const REPLAYED: Kind = Kind::fail("echo-replayed");
const MISSING: Kind = Kind::fail("echo-missing");
const IN_CHAOS: Kind = Kind::warn("echo-rewritten-in-ch");
const TAG: &str = "QNAME_CASE_INSENSITIVE";
/// Respelled replies that are read for their pattern.
const MOST_READ: usize = 400;

#[derive(Clone, Copy)]
struct Asked<'a> {
    series: &'a Series,
    attempt: &'a Attempt,
}

struct Respelled<'a> {
    asked: Asked<'a>,
    sent: Name,
    echoed: Name,
}

fn judge(context: &Context<'_>) -> Option<Vec<Observation>> {
    let with_echo = |echo: Echo, class: Class| {
        let series = context.transcript.series().filter(|series| series.template.class == class);
        let asked = series.flat_map(|series| series.attempts.iter().map(move |attempt| Asked { series, attempt }));
        asked.filter(|asked| asked.attempt.echo == Some(echo)).collect::<Vec<_>>()
    };
    let (exact, missing) = (with_echo(Echo::Exact, Class::IN), with_echo(Echo::Missing, Class::IN));
    let mut wrong = with_echo(Echo::Respelled, Class::IN);
    if wrong.is_empty() {
        wrong = with_echo(Echo::Respelled, Class::CH);
    }
    let total =
        exact.iter().filter(|asked| asked.attempt.spelling.has_capitals()).count() + wrong.len() + missing.len();
    let respelled = explain(&wrong, &exact, context).map(|seen| seen.with("wrong", wrong.len()).with("total", total));
    (total > 0).then(|| respelled.into_iter().chain(without_question(&missing, context)).collect())
}

fn without_question(missing: &[Asked<'_>], context: &Context<'_>) -> Option<Observation> {
    let shown = missing.iter().max_by_key(|asked| asked.attempt.spelling.has_capitals())?.attempt;
    let sent = context.question(shown)?;
    // Resolvers fall back to lower case, which helps only if that gets its question back.
    let always = missing.iter().any(|asked| !asked.attempt.spelling.has_capitals());
    let effects = if always { Effects::on_all(Fails) } else { Effects::when_randomising(Slower) };
    let seen = MISSING.seen_in([shown.exchange]).with("sent", sent.name).with("type", sent.rtype);
    Some(seen.touching(missing.iter().map(|asked| &asked.series.template)).hurting(effects).tagged(TAG))
}

/// Which replies are respelled, and how, points to what does it.
fn explain(wrong: &[Asked<'_>], exact: &[Asked<'_>], context: &Context<'_>) -> Option<Observation> {
    let read = |asked: &'_ Asked<'_>| {
        Some((context.question(asked.attempt)?.name, context.reply(asked.attempt)?.question?.name))
    };
    let respelled =
        wrong.iter().filter_map(|asked| read(asked).map(|(sent, echoed)| Respelled { asked: *asked, sent, echoed }));
    let respelled: Vec<_> = respelled.take(MOST_READ).collect();
    let telling = telling(exact, &respelled);
    let template = &respelled.first()?.asked.series.template;
    let scope = scope(wrong, &telling, template.rtype);

    // A replay gives the spelling of another query. Lower case is one, but proves it only if new names are spared.
    let source = |each: &Respelled<'_>| each.asked.series.spelled(&each.echoed).next().map(|attempt| attempt.exchange);
    let with_capitals = respelled.iter().find(|each| each.echoed.has_capitals());
    let replays = respelled.iter().all(|each| source(each).is_some())
        && (with_capitals.is_some() || scope == Some("known-names"));
    let kind = match scope {
        _ if template.class != Class::IN => IN_CHAOS,
        _ if replays => REPLAYED,
        _ if telling.is_empty() => ALWAYS,
        Some("known-names") | None => SOMETIMES,
        Some(_) => IN_SCOPE,
    };
    let shown = with_capitals.filter(|_| replays).or(respelled.first())?;
    let seen = kind.seen_in(source(shown).filter(|_| replays).into_iter().chain([shown.asked.attempt.exchange]));
    let seen = seen
        .with("sent", &shown.sent)
        .with("returned", &shown.echoed)
        .with("type", context.question(shown.asked.attempt)?.rtype);
    let seen = seen
        .with("scope", scope.unwrap_or("some"))
        .with("change", if with_capitals.is_some() { "other" } else { "lower" });
    let seen = seen.touching(wrong.iter().map(|asked| &asked.series.template));
    Some(match scope {
        _ if template.class != Class::IN => seen.hurting(Effects::on_all(Works)),
        // Unbound does not check the case of PTR replies.
        Some("type") if template.rtype == Type::PTR => {
            seen.hurting(Effects { unbound: Works, ..Effects::when_randomising(Slower) }).tagged(TAG)
        }
        _ => seen.hurting(Effects::when_randomising(Slower)).tagged(TAG),
    })
}

/// The exact replies that tell something: those whose question the same rewriting would have changed.
///
/// A rewriting forces some places, counted from the name's start or from its end, to one case.
fn telling<'a>(exact: &[Asked<'a>], respelled: &[Respelled<'_>]) -> Vec<Asked<'a>> {
    let octets = |name: &Name, from_end: bool| {
        let mut octets = name.wire().to_vec();
        if from_end {
            octets.reverse();
        }
        octets
    };
    let is_changed_by = |forced: &Set<(usize, bool)>, octets: Vec<u8>| {
        let mut letters = octets.into_iter().enumerate().filter(|(_, octet)| octet.is_ascii_alphabetic());
        letters.any(|(place, letter)| forced.contains(&(place, !letter.is_ascii_uppercase())))
    };
    let forced = |from_end: bool| {
        let mut forced = Set::default();
        for each in respelled {
            let pairs = octets(&each.sent, from_end).into_iter().zip(octets(&each.echoed, from_end)).enumerate();
            forced.extend(
                pairs
                    .filter(|(_, (sent, echoed))| sent != echoed)
                    .map(|(place, (_, echoed))| (place, echoed.is_ascii_uppercase())),
            );
        }
        let explains_all = respelled.iter().all(|each| !is_changed_by(&forced, octets(&each.echoed, from_end)));
        explains_all.then_some((forced, from_end))
    };
    let lowercases = respelled.iter().all(|each| !each.echoed.has_capitals());
    let rule = [forced(true), forced(false)].into_iter().flatten().min_by_key(|(forced, _)| forced.len());
    let tells = |asked: &&Asked<'_>| match &rule {
        Some((forced, from_end)) if !lowercases => is_changed_by(forced, octets(&asked.attempt.spelling, *from_end)),
        _ => asked.attempt.spelling.has_capitals(),
    };
    exact.iter().filter(tells).copied().collect()
}

/// What all the respelled replies have in common, and no exact one has.
fn scope(wrong: &[Asked<'_>], exact: &[Asked<'_>], rtype: Type) -> Option<&'static str> {
    type Trait<'a> = &'a dyn Fn(&Asked<'_>) -> bool;
    let content = |asked: &Asked<'_>| asked.attempt.outcome.answer().map(|answer| answer.content);
    let traits: [(&str, Trait<'_>); 12] = [
        ("tcp", &|asked| asked.series.template.carriage.protocol == Protocol::Tcp),
        ("udp", &|asked| asked.series.template.carriage.protocol == Protocol::Udp),
        ("referral", &|asked| content(asked) == Some(Content::Referral)),
        ("nxdomain", &|asked| content(asked) == Some(Content::NoName)),
        ("negative", &|asked| content(asked) != Some(Content::Records)),
        ("positive", &|asked| content(asked) == Some(Content::Records)),
        ("nodata", &|asked| content(asked) == Some(Content::NoRecords)),
        ("no-edns", &|asked| asked.series.template.carriage.edns == Edns::Off),
        ("edns", &|asked| asked.series.template.carriage.edns != Edns::Off),
        ("dnssec-ok", &|asked| asked.series.template.carriage.edns == Edns::Dnssec),
        ("type", &|asked| asked.series.template.rtype == rtype),
        ("known-names", &|asked| !asked.series.template.has_made_up_name && !asked.series.template.has_made_up_type()),
    ];
    let divides = |has: &Trait<'_>| !exact.is_empty() && wrong.iter().all(has) && !exact.iter().any(has);
    traits.iter().find(|(_, has)| divides(has)).map(|(name, _)| *name)
}
