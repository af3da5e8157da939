//! The plans of earlier releases, each by how it differs from the next. Only their reports are judged by them.

use super::lookups::{self, ACME_LABEL, PlannedLookup, Planner, www};
use super::{CoverageRule, FOURTH, HashTest, Plan, Priority, Required, TestedZone, made_up};
use crate::dns::{Name, Reply, Type};
use crate::subject::{Subject, is_reverse};

/// Finds the zone's own servers, and tests only those.
pub(super) const FIRST: Plan = Plan {
    number: 1,
    lookups: |_| Vec::new(),
    walks_lookups: false,
    hears_every_server: false,
    asks_for_recursion: false,
    required: required_by_first,
    coverage: CoverageRule::MostQuestions,
    finds_rate_limits: false,
    hash_test: HashTest::None,
    marks_exchanges: false,
    ..SECOND
};

/// Follows lookups into other zones.
pub(super) const SECOND: Plan = Plan {
    number: 2,
    lookups: of_second_plan,
    target_types: &[Type::MX],
    minimising_types: &[Type::A],
    tests_top_level_answers: false,
    is_compact_denial: |_, _| false,
    caps_dependencies: true,
    required: required_by_second,
    coverage: CoverageRule::SomeCapitals,
    queries_to_address: 300,
    tries_truncation: false,
    sets_pools_apart: false,
    hash_test: HashTest::RandomSpellings,
    labels_hold_id: false,
    ..THIRD
};

/// Spends by priority, and asks as resolvers and clients do.
pub(super) const THIRD: Plan = Plan {
    number: 3,
    lookups: of_third_plan,
    usual_type: type_by_first_label,
    is_compact_denial: Reply::nsec_denies,
    ..FOURTH
};

fn type_by_first_label(name: &Name) -> Type {
    match name.labels().next() {
        _ if is_reverse(name) => Type::PTR,
        Some([b'_', ..]) => Type::TXT,
        _ => Type::A,
    }
}

fn required_by_first(subject: &Subject, TestedZone { name: zone, is_served, .. }: TestedZone<'_>) -> Vec<Required> {
    let mut questions = Vec::from([Type::SOA, Type::NS, Type::MX].map(|rtype| (zone.clone(), rtype)));
    questions.push((www(zone), Type::A));
    if is_served {
        questions.push((www(zone), Type::SOA));
        questions.extend(lookups::own_names(subject, zone).map(|extra| (extra.name.clone(), extra.rtype)));
    }
    questions.into_iter().map(|(name, rtype)| Required::Question(name, rtype)).collect()
}

fn required_by_second(_: &Subject, zone: TestedZone<'_>) -> Vec<Required> {
    let absent = zone.name.child(made_up::LABEL).filter(|_| zone.is_home && zone.is_served);
    Vec::from_iter(absent.map(|name| Required::Question(name, Type::A)))
}

fn of_second_plan(planner: Planner<'_>) -> Vec<PlannedLookup> {
    let mut apex_types = vec![Type::A, Type::AAAA, Type::CAA, Type::TXT, Type::MX];
    let mut lookups = Vec::new();
    if !planner.is_apex_typed() {
        lookups.extend([planner.of_typed_host(), planner.of_typed_alias()]);
    } else if planner.may_be_a_host() {
        let of_host = planner.types_of_host(planner.zone);
        apex_types.extend(of_host.into_iter().filter(|rtype| matches!(*rtype, Type::HTTPS | Type::SRV)));
    }
    lookups.extend(planner.of_given_names());
    lookups.extend(planner.of_zone(&apex_types));
    lookups
}

fn of_third_plan(planner: Planner<'_>) -> Vec<PlannedLookup> {
    let (Planner { subject, zone, .. }, mut lookups) = (planner, planner.first_lookups());
    let lookup = |name: &Name, rtype| PlannedLookup::new(name, &[rtype], Priority::Own).unmixed();
    for host in planner.web_hosts().iter().filter(|host| !host.same_name(zone) && !is_reverse(zone)) {
        let only_if_present = !host.same_name(&subject.name);
        lookups.extend(host.child(ACME_LABEL).map(|name| lookup(&name, Type::TXT).tried_first(only_if_present)));
        lookups.extend((zone.depth() + 1..host.depth()).rev().map(|depth| lookup(&host.suffix(depth), Type::CAA)));
    }
    lookups
}
