//! A question that the servers of a zone must be asked.

use crate::dns::{Edns, Name, Type};
use crate::spelling::add_spellings;

/// A zone file may spell one owner in any number of ways, and each costs a query.
const MOST_GIVEN_SPELLINGS: usize = 24;

/// What a lookup is to the owner. The budget is spent in this order.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Priority {
    /// The name that was typed.
    Typed,
    /// The apex, `www` and the user's other names.
    Own,
    /// A mail host, or the host of another service.
    Target,
    /// The name of a nameserver. Other people's servers are only screened for these.
    Nameserver,
}

/// How a question is spelled. Each has the spellings of the one before.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Spellings {
    /// Only its answer is wanted.
    Lower,
    /// All capitals too, which shows every letter both ways.
    Capitals,
    /// A random spelling too, for a server that takes either pure case.
    Mixed,
    /// The complement of that too.
    Complement,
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
        // See `Sent::has_made_up_type`.
        let edns = if rtype.is_private() { Edns::On } else { Edns::Dnssec };
        Self { name: name.to_lowercase(), rtype, edns, spellings, also }
    }

    pub(crate) fn lower(name: &Name, rtype: Type) -> Self {
        Self::new(name, rtype, Spellings::Lower)
    }

    pub(crate) fn is_compared(&self) -> bool {
        self.spellings > Spellings::Lower
    }

    /// Makes this serve `other` too, which is for the same question. True if it now asks more.
    pub(crate) fn join(&mut self, other: Need) -> bool {
        let before = (self.spellings, self.also.len());
        if other.is_compared() && !self.is_compared() {
            self.edns = other.edns;
        }
        self.spellings = self.spellings.max(other.spellings);
        add_spellings(&mut self.also, other.also);
        self.also.truncate(MOST_GIVEN_SPELLINGS);
        before != (self.spellings, self.also.len())
    }
}
