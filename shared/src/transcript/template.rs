//! What makes several queries the same but for their spelling.

use crate::carriage::{Carriage, Sent};
use crate::dns::{Class, Edns, Name, Question, Type};
use crate::evidence::Protocol;
use crate::plan::{Plan, made_up};

/// A question and the way it is carried, with the spelling left out.
#[derive(Debug, Clone)]
pub(crate) struct Template {
    /// In lower case.
    pub name: Name,
    pub rtype: Type,
    pub class: Class,
    pub carriage: Carriage,
    /// The name is a placeholder. See [`made_up`].
    pub has_made_up_name: bool,
}

/// Sorts the templates of one question together, the plainest first.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct TemplateKey {
    name: Vec<u8>,
    rtype: Type,
    class: Class,
    carriage: Carriage,
    has_made_up_name: bool,
}

impl TemplateKey {
    /// The first of this question in class IN.
    pub(super) fn first_for(name: &Name, rtype: Type) -> Self {
        let name = name.wire().to_ascii_lowercase();
        Self { name, rtype, class: Class::IN, carriage: Carriage::PLAINEST, has_made_up_name: false }
    }

    pub(super) fn same_name(&self, other: &Self) -> bool {
        self.name == other.name
    }

    pub(super) fn same_question(&self, other: &Self) -> bool {
        (&self.name, self.rtype, self.class) == (&other.name, other.rtype, other.class)
    }
}

impl Template {
    /// The template of a query, and the query's spelling of the template's name.
    pub(crate) fn of(sent: &Sent, plan: &Plan) -> (Template, Name) {
        let Question { name, rtype, class } = &sent.question;
        let placeholder = made_up::placeholder_of(name, sent.id, plan);
        let has_made_up_name = placeholder.is_some();
        let spelling = placeholder.unwrap_or_else(|| name.clone());
        let rtype = if sent.has_made_up_type() { made_up::TYPE } else { *rtype };
        (
            Template { name: spelling.to_lowercase(), rtype, class: *class, carriage: sent.carriage, has_made_up_name },
            spelling,
        )
    }

    /// For the query with this ID. `random` goes into a made-up name.
    pub(crate) fn question(&self, spelling: &Name, id: u16, random: [u8; 4]) -> Question {
        Question {
            name: if self.has_made_up_name { made_up::name(spelling, id, random) } else { spelling.clone() },
            rtype: if self.has_made_up_type() { made_up::rtype(id) } else { self.rtype },
            class: self.class,
        }
    }

    pub(crate) fn has_made_up_type(&self) -> bool {
        self.rtype == made_up::TYPE && self.carriage.edns != Edns::On
    }

    /// Whether it is something that a client could look up.
    pub(crate) fn is_real(&self) -> bool {
        !self.has_made_up_name && !self.has_made_up_type()
    }

    pub(crate) fn over(&self, protocol: Protocol) -> Template {
        Template { carriage: Carriage { protocol, ..self.carriage }, ..self.clone() }
    }

    pub(crate) fn key(&self) -> TemplateKey {
        let Self { rtype, class, carriage, has_made_up_name, .. } = *self;
        TemplateKey { name: self.name.wire().to_vec(), rtype, class, carriage, has_made_up_name }
    }
}
