//! What a check must ask, by the version of its plan.
//!
//! A report is judged by the plan that made it, so one from an earlier release is not held to what was never asked of
//! it. This is the only module that knows the versions. docs/architecture.md says how to add one.

mod budget;
mod earlier;
mod lookups;
pub(crate) mod made_up;
mod need;
pub(crate) mod services;

pub(crate) use budget::{Budget, Limit};
use earlier::{FIRST, SECOND, THIRD};
pub(crate) use lookups::{
    ACME_LABEL, ADDRESS_TYPES, MOST_BETWEEN_AT_HOME, MOST_BETWEEN_ELSEWHERE, PlannedLookup, Planner, TYPES_OF_ANY_NAME,
    WILDCARD_LABEL, is_challenge, names_between, www,
};
pub(crate) use need::{Need, Priority, Spellings};

use crate::dns::{Name, Reply, Type};
use crate::evidence::{Exchange, PLAN, Role};
use crate::subject::{Subject, usual_type};

pub(crate) struct Plan {
    pub number: u32,

    /// The lookups that a check of this zone starts from, but for those of a zone file. The [`services`] add theirs.
    pub lookups: fn(Planner<'_>) -> Vec<PlannedLookup>,
    /// The type that a name is asked for if none is given.
    pub usual_type: fn(&Name) -> Type,
    /// Whether it walks lookups at all, and so lists them and can follow them into other zones.
    pub walks_lookups: bool,
    /// The types of record whose hosts are looked up in turn.
    pub target_types: &'static [Type],
    /// What is asked of the names on the way to a host, as by a resolver that minimises its queries.
    pub minimising_types: &'static [Type],
    /// Whether each address of a parent is heard, and both types are asked of each NS name, whatever the others gave.
    pub hears_every_server: bool,
    /// Whether a server that the user named is asked again with RD.
    pub asks_for_recursion: bool,
    /// Whether a top-level zone that holds an answer is tested on all its addresses.
    pub tests_top_level_answers: bool,
    /// Whether a reply with no error makes the name absent.
    pub is_compact_denial: fn(&Reply, &Name) -> bool,
    /// Whether questions were left unasked to keep within a count of queries to someone else's server.
    pub caps_dependencies: bool,

    /// What an address must have been asked besides the needs of its zone.
    pub required: fn(&Subject, TestedZone<'_>) -> Vec<Required>,
    pub coverage: CoverageRule,
    /// Queries to one address, for a zone with no more than the usual needs.
    pub queries_to_address: usize,
    /// Whether a server's rate limit is found and kept to.
    pub finds_rate_limits: bool,
    /// Whether truncation for capitals alone is put to trial.
    pub tries_truncation: bool,
    /// Whether a question that draws from a pool is tried by itself, so that it hides no fault in another.
    pub sets_pools_apart: bool,
    pub hash_test: HashTest,

    /// Whether each exchange names its zone, and IDs count up within a series. If not, they do over a whole address.
    pub marks_exchanges: bool,
    /// Whether a made-up label ends in its query's ID, which tells it from a host that is named like one.
    pub labels_hold_id: bool,
}

/// Looks up all that the website, the mail and certificates need.
const FOURTH: Plan = Plan {
    number: 4,
    lookups: |planner| planner.first_lookups(),
    usual_type,
    walks_lookups: true,
    target_types: &[Type::MX, Type::SRV, Type::HTTPS, Type::SVCB],
    // Unbound asks for A, and Knot Resolver for NS.
    minimising_types: &[Type::A, Type::NS],
    hears_every_server: true,
    asks_for_recursion: true,
    tests_top_level_answers: true,
    is_compact_denial: Reply::nsec_or_nsec3_denies,
    caps_dependencies: false,
    required,
    coverage: CoverageRule::EveryLetter,
    // Enough to prove a fault that strikes one query in ten.
    queries_to_address: 600,
    finds_rate_limits: true,
    tries_truncation: true,
    sets_pools_apart: true,
    hash_test: HashTest::GrowingSpellings,
    marks_exchanges: true,
    labels_hold_id: true,
};

/// When the replies of an address are enough for a pass.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum CoverageRule {
    /// Most of the questions that it was asked were answered in two spellings.
    MostQuestions,
    /// Each need is settled in lower case, and in some other spelling.
    SomeCapitals,
    /// Each need is settled in lower case, and with each of its letters as a capital.
    EveryLetter,
}

/// How a pool that hashes the spelling is told from a lookup that misses.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum HashTest {
    /// By the spellings that happened to be asked.
    None,
    RandomSpellings,
    /// By spellings that each have the capitals of the one before, and more.
    GrowingSpellings,
}

/// What a plan's requirements of an address depend on.
#[derive(Clone, Copy)]
pub(crate) struct TestedZone<'a> {
    pub name: &'a Name,
    pub is_home: bool,
    /// Whether the address answers anything about it.
    pub is_served: bool,
}

pub(crate) enum Required {
    /// In any spelling, carried in any way.
    Question(Name, Type),
    /// Any question.
    OverTcp,
    /// Any question, with capitals and with what resolvers add to a query.
    WithFeatures,
}

fn required(_: &Subject, zone: TestedZone<'_>) -> Vec<Required> {
    let mut required = Vec::new();
    if zone.is_home && zone.is_served {
        required.extend(zone.name.child(made_up::LABEL).map(|absent| Required::Question(absent, Type::A)));
        required.push(Required::OverTcp);
    }
    if zone.is_served {
        required.push(Required::WithFeatures);
    }
    required
}

impl Plan {
    pub(crate) const CURRENT: &'static Plan = &FOURTH;

    pub(crate) fn numbered(number: u32) -> Option<&'static Plan> {
        [&FIRST, &SECOND, &THIRD, &FOURTH].into_iter().find(|plan| plan.number == number)
    }

    /// Whether two neighbours in the evidence went out together.
    pub(crate) fn same_wave(&self, one: &Exchange, next: &Exchange) -> bool {
        let wave = |exchange: &Exchange| (exchange.server(), exchange.transport, exchange.wave, exchange.resent);
        wave(one) == wave(next) && one.zone == next.zone && (self.marks_exchanges || one.role == next.role)
    }

    /// The zone whose test an exchange is part of. `home` is the zone that is checked.
    pub(crate) fn zone_of<'a>(&self, exchange: &'a Exchange, home: Option<&'a str>) -> Option<&'a str> {
        if self.marks_exchanges { exchange.zone.as_deref() } else { home.filter(|_| exchange.role != Role::Discovery) }
    }
}

const _: () = assert!(Plan::CURRENT.number == PLAN);
