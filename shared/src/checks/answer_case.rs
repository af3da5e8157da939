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
    /// With no authority, as from a cache that has the spelling of whoever asked first.
    Cache,
}

fn judge(context: &Context<'_>) -> Option<Vec<Observation>> {
    let observe = |kind: Kind, wildcard: bool| {
        let series = context.transcript.zone_series().filter(|series| series.template.has_made_up_name == wildcard);
        let answers = series.flat_map(|series| series.answers()).filter(|(_, answer)| !answer.records.is_empty());
        let styles = answers.take(ANSWERS_READ).filter_map(|(attempt, _)| {
            let (asked, reply) = (context.question(attempt)?.name, context.reply(attempt)?);
            let owner = reply.answer.iter().map(|record| &record.owner).find(|owner| owner.same_name(&asked))?.clone();
            Some((style(&asked, &owner, &reply)?, asked, owner, attempt.exchange))
        });
        let typed = &context.evidence.subject.name;
        let (style, asked, owner, exchange) =
            styles.min_by_key(|(style, asked, ..)| (std::cmp::Reverse(*style), !asked.same_name(typed)))?;
        let id = match style {
            Style::Query => "query",
            Style::Lower => "lower",
            Style::Zone => "zone",
            Style::Cache => "cache",
        };
        let seen = kind.seen_in([exchange]).in_form("style", id);
        // Clients talk to a named server themselves. Between them and any other stands a resolver.
        let audience = if context.evidence.subject.servers.is_empty() { "resolvers" } else { "clients" };
        Some(if style == Style::Query {
            seen
        } else {
            seen.with("asked", asked).with("owner", owner).with("audience", audience)
        })
    };
    Some([observe(STYLE, false), observe(WILDCARD, true)].into_iter().flatten().collect())
}

fn style(asked: &Name, owner: &Name, reply: &Reply) -> Option<Style> {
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
