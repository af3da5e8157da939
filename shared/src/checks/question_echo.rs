//! The question must come back exactly as it was sent (RFC 5452, section 9.1; NAMESERVER08).
//!
//! Nothing but the server or its path can change a question, so one such reply is proof.

use super::scope::Instance;
use super::{Check, Context, Kind, Observation, Zones};
use crate::collections::Set;
use crate::diagnosis::{Diagnosis, EchoForm, LostEcho, Scope};
use crate::dns::{Class, Name};
use crate::finding::Effect::Fails;
use crate::finding::Resolver::Unbound;
use crate::harm::Circumstances;
use crate::transcript::{Attempt, Echo, Series, Sign, Template};

pub(super) const CHECK: Check = Check { id: "question-echo", graded: true, zones: Zones::Every, judge };

const ALWAYS: Kind = Kind::fail("echo-rewritten");
const IN_SCOPE: Kind = Kind::fail("echo-rewritten-in-scope");
const SOMETIMES: Kind = Kind::fail("echo-rewritten-sometimes");
const REPLAYED: Kind = Kind::fail("echo-replayed");
const MISSING: Kind = Kind::fail("echo-missing");
const IN_CHAOS: Kind = Kind::warn("echo-rewritten-in-ch").of(Diagnosis::ChaosEcho);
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
    let (exact, mut missing) = (with_echo(Echo::Exact, Class::IN), with_echo(Echo::Missing, Class::IN));
    let mut wrong = with_echo(Echo::Respelled, Class::IN);
    if wrong.is_empty() {
        wrong = with_echo(Echo::Respelled, Class::CH);
    }
    wrong.sort_by_key(|asked| context.oddness(&asked.series.template));
    missing.sort_by_key(|asked| context.oddness(&asked.series.template));
    let total =
        exact.iter().filter(|asked| asked.attempt.spelling.has_capitals()).count() + wrong.len() + missing.len();
    let respelled = explain(&wrong, &exact, context).map(|seen| seen.with("wrong", wrong.len()).with("total", total));
    (total > 0).then(|| respelled.into_iter().chain(without_question(&missing, context)).collect())
}

fn without_question(missing: &[Asked<'_>], context: &Context<'_>) -> Option<Observation> {
    let shown = missing.iter().min_by_key(|asked| !asked.attempt.spelling.has_capitals())?.attempt;
    let sent = context.question(shown)?;
    let always = missing.iter().any(|asked| !asked.attempt.spelling.has_capitals());
    let form = if always { EchoForm::AlwaysMissing } else { EchoForm::Missing };
    let kind = MISSING.of(Diagnosis::Echo(LostEcho { form, scope: None, is_sporadic: false }));
    let seen = kind.seen_in([shown.exchange]).with("sent", sent.name).with("type", sent.rtype);
    Some(
        seen.touching(missing.iter().map(|asked| &asked.series.template))
            .on_machines_with(Sign::Echo, context)
            .tagged(TAG),
    )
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
    let scope = scope(wrong, &telling);

    // A replay gives the spelling of another query. Lower case is one, but proves it only if new names are spared.
    let with_capitals = respelled.iter().find(|each| each.echoed.has_capitals());
    let replays = respelled.iter().all(|each| each.sources(context).next().is_some())
        && (with_capitals.is_some() || scope == Some(Scope::KnownNames));
    let is_merged =
        replays && with_capitals.is_some() && respelled.iter().all(|each| each.was_in_flight_together(context));
    let lost = |form, scope, is_sporadic| Diagnosis::Echo(LostEcho { form, scope, is_sporadic });
    let kind = match scope {
        _ if template.class != Class::IN => IN_CHAOS,
        // What is lost under a replay follows from the order of the queries, and not from their kind.
        _ if is_merged => REPLAYED.of(lost(EchoForm::Merged, None, false)),
        _ if replays => REPLAYED.of(lost(EchoForm::Replayed, None, false)),
        _ if telling.is_empty() => ALWAYS.of(lost(EchoForm::Respelled, None, false)),
        Some(Scope::KnownNames) | None => SOMETIMES.of(lost(EchoForm::Respelled, None, true)),
        Some(_) => IN_SCOPE.of(lost(EchoForm::Respelled, scope, false)),
    };
    let shown = with_capitals.filter(|_| replays).or(respelled.first())?;
    let source = shown.sources(context).next().filter(|_| replays);
    let mut seen = kind.seen_in(source.into_iter().chain([shown.asked.attempt]).map(|attempt| attempt.exchange));
    seen = seen.with("sent", &shown.sent).with("returned", &shown.echoed);
    seen = seen.with("type", context.question(shown.asked.attempt)?.rtype);
    seen = seen.in_form("change", if with_capitals.is_some() { "other" } else { "lower" });
    seen = seen.with("scope", scope.map_or("some", Scope::id)).with_scope_as("scope");
    if replays {
        seen = seen.with("sign", if is_merged { "in-flight" } else { "cache" });
    }
    let mut templates: Vec<_> = wrong.iter().map(|asked| &asked.series.template).collect();
    templates.dedup_by(|one, other| std::ptr::eq(*one, *other));
    seen = seen.hurting(templates, Circumstances::default(), context);
    if seen.effects.is_some_and(|effects| effects.on(Unbound) == Fails) {
        seen = seen.with("fallback", "fails");
    }
    Some(if template.class == Class::IN { seen.on_machines_with(Sign::Echo, context).tagged(TAG) } else { seen })
}

impl Respelled<'_> {
    /// The queries for the same question that were spelled as this one's reply is.
    fn sources<'a>(&'a self, context: &Context<'a>) -> impl Iterator<Item = &'a Attempt> + use<'a> {
        let Template { name, rtype, .. } = &self.asked.series.template;
        context.transcript.series_for(name, *rtype).flat_map(|series| series.spelled(&self.echoed))
    }

    /// Whether such a query was under way at the same time, so that no cache need have kept it.
    fn was_in_flight_together(&self, context: &Context<'_>) -> bool {
        let ends_ms = |attempt: &Attempt| attempt.time_ms.saturating_add(attempt.rtt_ms.ceil() as u64);
        let own = self.asked.attempt;
        self.sources(context).any(|source| source.time_ms <= ends_ms(own) && own.time_ms <= ends_ms(source))
    }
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

fn scope<'a>(wrong: &[Asked<'a>], exact: &[Asked<'a>]) -> Option<Scope> {
    let instance = |asked: &Asked<'a>| Instance {
        template: &asked.series.template,
        content: asked.attempt.outcome.answer().map(|answer| answer.content),
    };
    let (wrong, exact): (Vec<_>, Vec<_>) = (wrong.iter().map(instance).collect(), exact.iter().map(instance).collect());
    let scopes = [&Scope::OF_CARRIAGE[..], &Scope::OF_QUESTION].concat();
    Scope::dividing(&scopes, &wrong, &exact).or_else(|| {
        // An error or a truncated reply is often the query sent back, so its echo hides no pattern of the answers.
        let answered: Vec<_> = exact.iter().copied().filter(|each| each.content.is_some()).collect();
        Scope::dividing(&scopes, &wrong, &answered)
    })
}
