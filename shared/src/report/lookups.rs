//! Lookups as a reader takes them: by name, and never more than fit a screen.

use super::{Link, Lookup, Report, Verdict};
use crate::Language;
use crate::collections::Map;

/// The first names of some lookups, each with its types.
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct LookupList<'a> {
    pub names: Vec<NameLookups<'a>>,
    /// How many lookups there are in all.
    pub count: usize,
    /// How many of them are not under `names`.
    pub left_out: usize,
}

#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct NameLookups<'a> {
    pub name: &'a str,
    pub types: Vec<&'a str>,
    /// Whether it is a mail host or a nameserver.
    pub needed_as: Option<Link>,
}

/// How far a check got with a lookup that it planned.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Coverage {
    Tested,
    Unsettled,
    /// It lies outside the zone, and the check stayed there.
    NotFollowed,
}

impl Coverage {
    pub const ALL: [Coverage; 3] = [Self::Unsettled, Self::NotFollowed, Self::Tested];

    /// Its words are `lookups-{id}`.
    pub fn id(self) -> &'static str {
        match self {
            Self::Tested => "tested",
            Self::Unsettled => "unsettled",
            Self::NotFollowed => "not-followed",
        }
    }

    /// A fault that is proven on one address is a result, whatever the others left open.
    fn of(lookup: &Lookup) -> Self {
        match lookup.verdict {
            Verdict::Fail => Self::Tested,
            _ if !lookup.settled && !lookup.bypasses_server => Self::Unsettled,
            Verdict::Skipped => Self::NotFollowed,
            _ => Self::Tested,
        }
    }
}

impl Report {
    /// The lookups that got so far, under at most `most_names` names.
    pub fn lookups_with(&self, coverage: Coverage, most_names: usize) -> LookupList<'_> {
        LookupList::of(self.lookups.iter().filter(|lookup| Coverage::of(lookup) == coverage), most_names)
    }
}

impl<'a> LookupList<'a> {
    pub(super) fn of(lookups: impl IntoIterator<Item = &'a Lookup>, most_names: usize) -> Self {
        let mut list = Self::default();
        let mut positions = Map::<&str, usize>::default();
        for lookup in lookups {
            list.count += 1;
            let position = positions.get(lookup.name.as_str()).copied().unwrap_or(list.names.len());
            if position == most_names {
                list.left_out += 1;
                continue;
            }
            if position == list.names.len() {
                positions.insert(&lookup.name, position);
                let needed_as = lookup.needed_as.as_ref().map(|needed| needed.link);
                list.names.push(NameLookups { name: &lookup.name, types: Vec::new(), needed_as });
            }
            list.names[position].types.push(&lookup.rtype);
        }
        list
    }

    /// As `www.example (A AAAA), example (MX) and 3 more lookups`.
    pub fn words(&self, language: Language) -> String {
        let names: Vec<_> = self.names.iter().map(|each| format!("{} ({})", each.name, each.types.join(" "))).collect();
        match self.rest(language) {
            Some(rest) => format!("{} {rest}", names.join(", ")),
            None => names.join(", "),
        }
    }

    /// The words for those that are left out.
    pub fn rest(&self, language: Language) -> Option<String> {
        (self.left_out > 0).then(|| language.format("lookups-more", &[("count", &self.left_out)]))
    }
}

impl NameLookups<'_> {
    /// "mail host" or "nameserver".
    pub fn role(&self, language: Language) -> Option<String> {
        let is_host = self.types.iter().any(|rtype| matches!(*rtype, "A" | "AAAA"));
        match self.needed_as? {
            Link::Mail if !is_host => Some(language.text("link-mail.policy")),
            link => Some(language.text(&format!("link-{}", link.id()))),
        }
    }
}
