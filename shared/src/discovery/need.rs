//! A question that the servers of a zone must be asked.

use crate::dns::{Edns, Name, Type};

/// How a question is spelled.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Spellings {
    /// Only its answer is wanted.
    Lower,
    /// Lower case and a random spelling, where other questions show every letter the other way.
    Two,
    /// Lower case, a random spelling and its complement.
    Three,
}

#[derive(Debug, Clone)]
pub(crate) struct Need {
    /// In lower case.
    pub name: Name,
    pub rtype: Type,
    pub edns: Edns,
    pub spellings: Spellings,
    /// More spellings: as stored, as typed, or as a published test has it.
    pub also: Vec<Name>,
}

impl Need {
    /// With signatures. A question that is compared is also asked as `name` itself is spelled.
    pub(crate) fn new(name: &Name, rtype: Type, spellings: Spellings) -> Self {
        let as_spelled = spellings > Spellings::Lower && name.has_capitals();
        let also = if as_spelled { vec![name.clone()] } else { Vec::new() };
        // See `Query::has_made_up_type`.
        let edns = if rtype.is_private() { Edns::On } else { Edns::Dnssec };
        Self { name: name.to_lowercase(), rtype, edns, spellings, also }
    }

    pub(crate) fn lower(name: &Name, rtype: Type) -> Self {
        Self::new(name, rtype, Spellings::Lower)
    }

    pub(crate) fn is_compared(&self) -> bool {
        self.spellings > Spellings::Lower
    }

    /// If no query is lost and no difference shows.
    pub(crate) fn queries(&self) -> usize {
        1 + self.spellings as usize + self.also.len()
    }

    /// What serves both this need and `other`, which is for the same question.
    pub(super) fn joined(&self, other: &Need) -> Need {
        const MOST_GIVEN_SPELLINGS: usize = 24;
        let mut joined = self.clone();
        joined.spellings = self.spellings.max(other.spellings);
        for spelling in &other.also {
            if joined.also.len() < MOST_GIVEN_SPELLINGS && !joined.also.iter().any(|own| own.same_spelling(spelling)) {
                joined.also.push(spelling.clone());
            }
        }
        joined
    }
}

/// The names between `apex` and `name`, which a resolver that minimises its queries asks too.
///
/// Of more than `most`, the nearest to the apex and the parent of `name`: resolvers skip labels too (RFC 9156, 2.3).
pub(super) fn between(apex: &Name, name: &Name, most: usize) -> Vec<Name> {
    let (first, parent) = (apex.depth() + 1, name.depth().saturating_sub(1));
    let depths = (first..=parent).filter(|depth| *depth < first + most - 1 || *depth == parent);
    depths.map(|depth| name.suffix(depth).to_lowercase()).collect()
}
