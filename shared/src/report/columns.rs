//! The columns of a table of addresses.

use super::{Dependency, graded_checks, published_cases};
use crate::Language;

/// A graded check or a published test case.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Column {
    /// For [`ServerResult::verdict_for`](super::ServerResult::verdict_for).
    pub id: &'static str,
    pub heading: String,
    pub meaning: String,
}

impl Column {
    /// For the zone's own addresses.
    pub fn of_zone(language: Language) -> Vec<Column> {
        let published = published_cases().map(|id| Column {
            id,
            heading: id.replace("NAMESERVER", "NS"),
            meaning: language.text(&format!("case-{}", id.replace('.', "-"))),
        });
        graded_checks().map(|id| Self::of_check(id, language)).chain(published).collect()
    }

    /// Other people's servers get only the checks that the lookups need.
    pub fn of_dependencies(dependencies: &[Dependency], language: Language) -> Vec<Column> {
        let servers = || dependencies.iter().flat_map(|dependency| &dependency.servers);
        let is_run = |id: &&str| servers().any(|server| server.checks.contains_key(*id));
        graded_checks().filter(is_run).map(|id| Self::of_check(id, language)).collect()
    }

    fn of_check(id: &'static str, language: Language) -> Column {
        let heading = language.text(&format!("check-{id}.short"));
        Column { id, heading, meaning: language.text(&format!("check-{id}")) }
    }
}
