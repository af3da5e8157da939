//! The facts that tell a difference between spellings: its plainest proof, and how far it reaches.

use super::observation::{in_words, lookups_in_words};
use super::scope::Instance;
use super::{Context, Kind, Observation, block};
use crate::diagnosis::{Diagnosis, Failing, Scope, Shortfall};
use crate::dns::{Edns, Name, Record, Type};
use crate::dnssec::Flaw;
use crate::harm::Circumstances;
use crate::transcript::{
    Answer, Attempt, Content, Difference, Narrowing, Series, Sign, Suspicion, Symptom, Template, Trigger,
};

/// Record data is cut to so many characters in a sentence. The proof has it whole.
const MOST_CHARACTERS: usize = 60;

impl Kind {
    /// With the facts `works`, `fails`, `type`, `symptom`, `against`, `pairs`, `count` and `others`.
    pub(super) fn shown_by(self, difference: &Difference, context: &Context<'_>) -> Observation {
        let proof = plainest(difference, context);
        let series = context.transcript.series_at(proof.series);
        let (works, fails) = (&series.attempts[proof.control], &series.attempts[proof.suspect]);
        let affected = affected(difference, context);
        let templates = || affected.iter().map(|series| &series.template);
        let is_other = |other: &&Template| {
            other.is_real() && (other.rtype != series.template.rtype || !other.name.same_name(&series.template.name))
        };
        let others = lookups_in_words(templates().filter(is_other).map(|template| (&template.name, template.rtype)));
        let pooled = difference.trials();
        let trials =
            if difference.is_clean() || pooled.score() >= proof.trials.score() { pooled } else { proof.trials };

        let mut seen = self.seen_in([works.exchange, fails.exchange]).touching(templates());
        if let Some((works, fails)) = context.question(works).zip(context.question(fails)) {
            seen = seen.with("works", works.name).with("fails", fails.name).with("type", fails.rtype);
        }
        seen = seen.with("symptom", difference.symptom.id()).with("count", others.count).with("others", others.listed);
        seen = seen.with("against", trials.suspect_only).with("pairs", trials.pairs());
        if !series.template.is_real() {
            seen = seen.with("made-up", if series.template.has_made_up_name { "name" } else { "type" });
        }
        if !difference.lower_works {
            seen = seen.with("data", data_of(works, context));
        }
        match difference.symptom {
            Symptom::Error(rcode) => seen.with("rcode", rcode),
            Symptom::OtherData | Symptom::FixedData => {
                seen.with("usual", data_of(works, context)).with("got", data_of(fails, context))
            }
            _ => seen,
        }
    }

    /// The same for a difference that is proven, with what sets it off and whom it hurts.
    pub(super) fn proven_by(self, difference: &Difference, context: &Context<'_>) -> Observation {
        let attempts = |suspicion: &Suspicion| {
            let series = context.transcript.series_at(suspicion.series);
            (&series.attempts[suspicion.control], &series.attempts[suspicion.suspect])
        };
        let pairs: Vec<_> = difference.supporting().into_iter().map(attempts).collect();
        let is_flawed = |attempt: &Attempt| attempt.outcome.answer().is_some_and(|answer| answer.flaw().is_some());
        let is_bogus = pairs.iter().any(|(control, suspect)| is_flawed(suspect) && !is_flawed(control));
        let is_sporadic = difference.lower_works && !difference.is_steady();
        let (symptom, failing) = (difference.symptom, failing(difference, context));
        let is_block = block::is_bypassed(difference, failing, context);
        let shortfall = Shortfall { symptom, failing, scope: scope(difference, context), is_sporadic, is_block };

        let seen = self.of(Diagnosis::Difference(shortfall)).shown_by(difference, context).with_scope_as("only");
        let templates = affected(difference, context).into_iter().map(|series| &series.template);
        let seen = seen.hurting(templates, Circumstances { is_bogus, ..Circumstances::default() }, context);
        let seen = seen.on_machines_with(Sign::Symptom(symptom), context);
        match Narrowing::of(context.transcript, difference) {
            Some(narrowing) => with_trigger(seen, &narrowing),
            None if is_sporadic => seen.with("trigger", "sometimes"),
            None => seen,
        }
    }
}

pub(super) fn failing(difference: &Difference, context: &Context<'_>) -> Failing {
    // A chain that is out of order breaks whichever spellings sort into the wrong place.
    let is_misordered = difference.symptom == Symptom::Dnssec(Flaw::MisorderedDenial);
    if difference.lower_works {
        Failing::Capitals
    } else if is_misordered
        || affected(difference, context).into_iter().any(|series| needs_stored_spelling(series, difference))
    {
        Failing::Both
    } else {
        Failing::LowerCase
    }
}

/// Whether some label works in one spelling alone. If not, it is lower case that is singled out, as by a block.
fn needs_stored_spelling(series: &Series, difference: &Difference) -> bool {
    let Some((control, reference)) = series.control() else { return false };
    let spellings = |symptom| {
        let attempts = series.attempts.iter().filter(move |attempt| attempt.outcome.symptom(reference) == symptom);
        attempts.map(|attempt| &attempt.spelling)
    };
    control.spelling.labels().enumerate().any(|(position, stored)| {
        let is_as_stored = |spelling: &Name| spelling.labels().nth(position) == Some(stored);
        // A label of one letter has no third spelling that could tell.
        let has_one_letter = stored.iter().filter(|octet| octet.is_ascii_alphabetic()).count() == 1;
        let has_other_capitals = |spelling: &Name| {
            let label = spelling.labels().nth(position).unwrap_or_default();
            label != stored && (label.iter().any(u8::is_ascii_uppercase) || (has_one_letter && spelling.has_capitals()))
        };
        stored.iter().any(u8::is_ascii_uppercase)
            && spellings(None).all(is_as_stored)
            && spellings(Some(difference.symptom)).any(has_other_capitals)
    })
}

/// A provider takes an ordinary question about the name that was typed, which fails every time.
fn plainest<'a>(difference: &'a Difference, context: &Context<'_>) -> &'a Suspicion {
    let rank = |suspicion: &&Suspicion| {
        // A silence that no trial has repeated may have been a lost datagram.
        let is_sure =
            suspicion.trials.score() > 0 || (difference.is_steady() && difference.symptom != Symptom::Silence);
        (
            !(suspicion.persistent && is_sure),
            context.oddness(&context.transcript.series_at(suspicion.series).template),
            suspicion.series,
        )
    };
    difference.supporting().into_iter().min_by_key(rank).unwrap_or(&difference.suspicions[0])
}

fn affected<'a>(difference: &Difference, context: &Context<'a>) -> Vec<&'a Series> {
    let mut positions: Vec<_> = difference.supporting().iter().map(|suspicion| suspicion.series).collect();
    positions.sort();
    positions.dedup();
    positions.into_iter().map(|position| context.transcript.series_at(position)).collect()
}

fn data_of(attempt: &Attempt, context: &Context<'_>) -> String {
    let records = context.reply(attempt).map(|reply| reply.answer).unwrap_or_default();
    let shortened = |record: &Record| {
        let text = record.data_text();
        text.char_indices().nth(MOST_CHARACTERS).map_or(text.clone(), |(end, _)| format!("{}…", &text[..end]))
    };
    let words = in_words(records.iter().filter(|record| record.rtype != Type::RRSIG).map(shortened));
    if words.is_empty() { "-".into() } else { words }
}

/// Only the same question shows that the way it is carried matters, and only the same name that the type does.
fn scope<'a>(difference: &Difference, context: &Context<'a>) -> Option<Scope> {
    let narrowing = Narrowing::of(context.transcript, difference)?;
    let (affected, shown) = (affected(difference, context), &narrowing.series.template);
    let is_sound = |series: &&Series| {
        let Some((_, control)) = series.answer_to(&series.template.name) else { return false };
        let mut telling = series.attempts.iter().filter(|attempt| narrowing.would_fail(&attempt.spelling)).peekable();
        series.template.name.same_name(&shown.name)
            && could_show(series, control, difference.symptom)
            && telling.peek().is_some()
            && telling.all(|attempt| attempt.outcome.symptom(control).is_none())
    };
    let sound: Vec<_> = context.transcript.zone_series().filter(is_sound).collect();
    let instance = |series: &&'a Series| Instance { template: &series.template, content: None };
    let (faulty, sound): (Vec<_>, Vec<_>) =
        (affected.iter().map(instance).collect(), sound.iter().map(instance).collect());
    let of_same_type: Vec<_> = sound.iter().copied().filter(|other| other.template.rtype == shown.rtype).collect();
    Scope::dividing(&Scope::OF_CARRIAGE, &faulty, &of_same_type)
        .or_else(|| Scope::dividing(&[Scope::ONE_TYPE], &faulty, &sound))
}

/// A name that does not exist cannot be falsely denied, and an answer with no signatures cannot have bad ones.
fn could_show(series: &Series, control: &Answer, symptom: Symptom) -> bool {
    let asks_for_signatures = series.template.carriage.edns == Edns::Dnssec;
    match symptom {
        Symptom::Dnssec(Flaw::BadSignature | Flaw::MissingSignature) | Symptom::OtherDs => asks_for_signatures,
        Symptom::Dnssec(_) => asks_for_signatures && control.content < Content::Records,
        Symptom::NoName => control.content > Content::NoName,
        // TCP is where a truncated question goes, and has been found not to help.
        Symptom::Truncation => !series.template.carriage.is_stream(),
        Symptom::NotAuthoritative => true,
        symptom => symptom.is_failure() || control.content >= Content::Referral,
    }
}

fn with_trigger(seen: Observation, narrowing: &Narrowing<'_>) -> Observation {
    let name = &narrowing.series.template.name;
    match narrowing.trigger() {
        Some(Trigger::Anywhere) => seen.in_form("trigger", "anywhere"),
        Some(Trigger::Host) => seen.in_form("trigger", "host"),
        Some(Trigger::ZoneName) => seen.in_form("trigger", "zone"),
        Some(Trigger::FirstLetter) => seen.in_form("trigger", "first-letter"),
        Some(Trigger::Letter(letter)) => seen.in_form("trigger", "letter").in_form("place", char::from(letter)),
        Some(Trigger::Label(position)) => {
            let label = Name::from_labels(name.labels().nth(position)).map(|label| label.to_string());
            seen.in_form("trigger", "label").in_form("place", label.unwrap_or_default())
        }
        None if narrowing.spares_some_capitals() => seen.with("trigger", "some"),
        None => seen,
    }
}
