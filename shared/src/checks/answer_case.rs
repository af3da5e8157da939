//! Whose case the names in answers follow. Any is right (RFC 4343, section 4), so this is information.

use super::{Check, Context, Kind, Observation, Zones};
use crate::dns::{Name, Reply};

pub(super) const CHECK: Check = Check { id: "answer-case", graded: false, zones: Zones::Own, judge };

const STYLE: Kind = Kind::info("answer-case");
const WILDCARD: Kind = Kind::info("wildcard-case");

/// A server spells all its answers one way, so a large zone need not be read whole.
const ANSWERS_READ: usize = 200;

/// From what says least to what says most: an owner that does not follow the query says more than one that does.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Style {
    Query,
    Lower,
    Zone,
    /// A resolver's cache has the spelling of whoever asked first.
    Cache,
}

fn judge(context: &Context<'_>) -> Option<Vec<Observation>> {
    let observe = |kind: Kind, wildcard: bool| {
        let series = context.transcript.zone_series().filter(|series| series.template.has_made_up_name == wildcard);
        let answers = series.flat_map(|series| series.answers()).filter(|(_, answer)| !answer.records.is_empty());
        let styles = answers.take(ANSWERS_READ).filter_map(|(attempt, _)| {
            Some((style(&context.question(attempt)?.name, &context.reply(attempt)?)?, attempt.exchange))
        });
        let (style, exchange) = styles.min_by_key(|(style, _)| std::cmp::Reverse(*style))?;
        let id = match style {
            Style::Query => "query",
            Style::Lower => "lower",
            Style::Zone => "zone",
            Style::Cache => "cache",
        };
        Some(kind.seen_in([exchange]).in_form("style", id))
    };
    Some([observe(STYLE, false), observe(WILDCARD, true)].into_iter().flatten().collect())
}

fn style(asked: &Name, reply: &Reply) -> Option<Style> {
    let owner = reply.answer.iter().map(|record| &record.owner).find(|owner| owner.same_name(asked))?;
    if owner.same_spelling(asked) {
        owner.has_capitals().then_some(Style::Query)
    } else if !owner.has_capitals() {
        Some(Style::Lower)
    } else if reply.is_authoritative() {
        Some(Style::Zone)
    } else {
        Some(Style::Cache)
    }
}
