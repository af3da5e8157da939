//! The question must come back exactly as it was sent (RFC 5452, section 9.1; NAMESERVER08).
//!
//! Nothing but the server or its path can change a question, so one such reply is proof.

use super::{Check, Kind, Observation, Scene};
use crate::dns::{Class, Edns, Name, Type};
use crate::dossier::{Content, Line, Look};
use crate::evidence::Protocol;
use crate::report::Effect::{Fails, Slower, Works};

pub(super) const CHECK: Check = Check { id: "question-echo", graded: true, judge };

const ALWAYS: Kind = Kind::fail("echo-rewritten");
const IN_SCOPE: Kind = Kind::fail("echo-rewritten-in-scope");
const SOMETIMES: Kind = Kind::fail("echo-rewritten-sometimes");
const REPLAYED: Kind = Kind::fail("echo-replayed");
const MISSING: Kind = Kind::fail("echo-missing");
const IN_CHAOS: Kind = Kind::warn("echo-rewritten-in-ch");
const TAG: &str = "QNAME_CASE_INSENSITIVE";

pub(super) enum Echo<'a> {
    Exact,
    Respelled(&'a Name),
    Missing,
}

/// `None` if there is no reply to this question. Errors and truncated replies often come with no question.
pub(super) fn echo(look: &Look) -> Option<Echo<'_>> {
    let (sent, reply) = (&look.query.question, look.reply.as_ref().filter(|reply| reply.is_response())?);
    match &reply.question {
        Some(echoed) if !echoed.same_question(sent) => None,
        Some(echoed) if echoed.name.same_spelling(&sent.name) => Some(Echo::Exact),
        Some(echoed) => Some(Echo::Respelled(&echoed.name)),
        None => look.outcome.answer().filter(|answer| answer.authoritative).map(|_| Echo::Missing),
    }
}

type Asked<'a> = (&'a Line, &'a Look);
type Trait<'a> = &'a dyn Fn(&Asked<'_>) -> bool;

fn judge(scene: &Scene<'_>) -> Option<Vec<Observation>> {
    let (mut exact, mut respelled, mut missing) = (Vec::new(), Vec::new(), Vec::new());
    for line in &scene.dossier.lines {
        for look in &line.looks {
            match echo(look) {
                Some(Echo::Exact) if look.spelling.has_capitals() && line.topic.class == Class::IN => {
                    exact.push((line, look))
                }
                Some(Echo::Respelled(echoed)) => respelled.push(((line, look), echoed)),
                Some(Echo::Missing) if line.topic.class == Class::IN => missing.push(look),
                _ => {}
            }
        }
    }
    if respelled.iter().any(|((line, _), _)| line.topic.class == Class::IN) {
        respelled.retain(|((line, _), _)| line.topic.class == Class::IN);
    }
    let tested = !(exact.is_empty() && respelled.is_empty() && missing.is_empty());
    let total = exact.len() + respelled.len() + missing.len();
    let absent = missing.iter().max_by_key(|look| look.spelling.has_capitals()).map(|look| {
        let seen = MISSING.seen_in([look.exchange]).with("sent", &look.query.question.name);
        // Resolvers fall back to lower case, which helps only if that gets its question back.
        let always = missing.iter().any(|look| !look.spelling.has_capitals());
        let effects = if always { [Fails; 4] } else { [Slower, Slower, Slower, Works] };
        seen.with("type", look.query.question.rtype).hurting(effects).tagged(TAG)
    });
    tested.then(|| explain(&respelled, &exact, total).into_iter().chain(absent).collect())
}

/// Which replies are respelled points to what does it.
fn explain(respelled: &[(Asked<'_>, &Name)], exact: &[Asked<'_>], total: usize) -> Option<Observation> {
    let earlier =
        |((line, _), echoed): &&(Asked<'_>, &Name)| echoed.has_capitals() && line.spelled(echoed).next().is_some();
    let replayed = respelled.iter().find(earlier);
    let &((line, look), echoed) = replayed.or(respelled.first())?;
    let wrong: Vec<_> = respelled.iter().map(|(asked, _)| *asked).collect();
    let scope = scope(&wrong, exact, line.topic.rtype);
    let kind = match scope {
        _ if line.topic.class != Class::IN => IN_CHAOS,
        _ if exact.is_empty() && replayed.is_none() => ALWAYS,
        _ if replayed.is_some() => REPLAYED,
        Some("known-names") => REPLAYED,
        Some(_) => IN_SCOPE,
        None => SOMETIMES,
    };
    // A replay needs the query that primed the cache.
    let primer = line.spelled(echoed).next().filter(|_| kind.id == REPLAYED.id);
    let seen = kind.seen_in(primer.into_iter().chain([look]).map(|look| look.exchange));
    let seen =
        seen.with("sent", &look.query.question.name).with("returned", echoed).with("type", look.query.question.rtype);
    let seen = seen.with("wrong", wrong.len()).with("total", total).with("scope", scope.unwrap_or("some"));
    Some(match scope {
        _ if line.topic.class != Class::IN => seen.hurting([Works; 4]),
        // Unbound does not check the case of PTR replies.
        Some("type") if line.topic.rtype == Type::PTR => seen.hurting([Works, Slower, Slower, Works]).tagged(TAG),
        _ => seen.hurting([Slower, Slower, Slower, Works]).tagged(TAG),
    })
}

/// What all the respelled replies have in common, and no exact one has.
fn scope(wrong: &[Asked<'_>], exact: &[Asked<'_>], rtype: Type) -> Option<&'static str> {
    let content = |look: &Look| look.outcome.answer().map(|answer| answer.content);
    let traits: [(&str, Trait<'_>); 11] = [
        ("tcp", &|(line, _)| line.topic.protocol == Protocol::Tcp),
        ("udp", &|(line, _)| line.topic.protocol == Protocol::Udp),
        ("nxdomain", &|(_, look)| content(look) == Some(Content::NoName)),
        ("negative", &|(_, look)| content(look) != Some(Content::Records)),
        ("positive", &|(_, look)| content(look) == Some(Content::Records)),
        ("nodata", &|(_, look)| content(look) == Some(Content::NoRecords)),
        ("no-edns", &|(line, _)| line.topic.edns == Edns::Off),
        ("edns", &|(line, _)| line.topic.edns != Edns::Off),
        ("dnssec-ok", &|(line, _)| line.topic.edns == Edns::Dnssec),
        ("type", &|(line, _)| line.topic.rtype == rtype),
        ("known-names", &|(line, _)| !line.topic.has_fresh_name()),
    ];
    traits.iter().find(|(_, has)| wrong.iter().all(has) && !exact.iter().any(has)).map(|(name, _)| *name)
}
