//! What the visitor asks to have checked, as they typed it.

use dnscase_shared::dns::Name;
use dnscase_shared::input::{Entry, List, SubjectOptions, Typed, ZoneFile, ZoneLimits, require_room};
use dnscase_shared::subject::{ExtraName, GivenServer};
use dnscase_shared::transport::api::Config;
use dnscase_shared::{Checker, Error, Report, Subject};

use crate::same::Same;

/// More would outrun a public relay's limits, and the command does it better.
pub(crate) const MAX_DOMAINS: usize = 100;

#[derive(Clone, Default, PartialEq)]
pub(crate) struct CheckRequest {
    /// One domain, or a list. It may be a whole file with its secrets, so only [`names`](Self::names) leave the page.
    pub input: String,
    pub options: SubjectOptions,
    /// A zone file's text. It is not in the page's address.
    pub zone_file: Option<Same<String>>,
    /// What a zone file gave an earlier check. Nor are these.
    pub stored: Option<Same<Vec<ExtraName>>>,
}

pub(crate) enum Domains {
    /// With the list that it came from, if it was pasted among other text.
    One(Same<Typed>, Option<List>),
    /// With its entries, which the view keeps.
    Many(List, Same<Vec<Entry>>),
}

impl CheckRequest {
    pub(crate) fn of(input: impl ToString) -> Self {
        Self { input: input.to_string(), ..Self::default() }
    }

    /// What repeats a report's check.
    pub(crate) fn repeating(report: &Report, config: Option<&Config>) -> Self {
        let subject = &report.subject;
        let input = if subject.may_be_absent { report.zone.clone() } else { subject.name.to_string() };
        // A sample's servers have other ports each time the relay starts.
        let is_sample = config.is_some_and(|config| !config.subject(subject.name.clone()).servers.is_empty());
        let (stored, typed): (Vec<_>, Vec<_>) = subject.names.iter().cloned().partition(|extra| extra.stored.is_some());
        let mut options = SubjectOptions::default();
        options.servers = subject.servers.iter().filter(|_| !is_sample).map(server_line).collect();
        options.names = typed.iter().map(|extra| format!("{}/{}", extra.name, extra.rtype)).collect();
        (options.no_ipv4, options.no_ipv6) = (!subject.ipv4, !subject.ipv6);
        options.follow = subject.follow.filter(|follow| !(is_sample && *follow));
        Self { input, options, zone_file: None, stored: (!stored.is_empty()).then(|| Same::new(stored)) }
    }

    pub(crate) fn domains(&self) -> Result<Domains, Error> {
        let text = trimmed(&self.input);
        let several = text.contains(['\n', '\t', ' ']) || (text.contains([',', ';']) && !text.contains("://"));
        let list = several.then(|| List::read_private(text, None));
        match list {
            Some(Ok(list)) => match &list.entries[..] {
                [only] => Ok(Domains::One(Same::new(only.domain.clone()?), Some(list))),
                entries => {
                    let entries = Same::new(entries.to_vec());
                    Ok(Domains::Many(list, entries))
                }
            },
            Some(Err(error)) if text.contains('\n') => Err(error),
            _ => Ok(Domains::One(Same::new(Typed::parse(text)?), None)),
        }
    }

    /// An input that asks for the same checks, and holds nothing else. `None` if the input cannot be read.
    pub(crate) fn names(&self) -> Option<String> {
        Some(match self.domains().ok()? {
            Domains::One(typed, _) => typed.bare(),
            Domains::Many(list, _) => list.names(),
        })
    }

    pub(crate) fn subject(&self, typed: &Typed, config: &Config) -> Result<Subject, Error> {
        let mut subject = self.options.subject(typed, config)?;
        subject.names.extend(self.stored.iter().flat_map(|stored| stored.iter().cloned()));
        Ok(subject)
    }

    /// Reads the zone file, if there is one, with the subject's zone for its origin.
    pub(crate) async fn read_zone_file(
        &self,
        subject: &Subject,
        checker: &Checker,
        seed: u64,
    ) -> Result<Option<ZoneFile>, Error> {
        let Some(text) = &self.zone_file else { return Ok(None) };
        let zone = checker.find_zone(subject.clone(), seed).await?;
        let file = read_zone_file(text, &zone)?;
        require_room(checker, subject, seed, file.names.len(), ZoneLimits::PAGE, false).await?;
        Ok(Some(file))
    }
}

pub(crate) fn read_zone_file(text: &str, origin: &Name) -> Result<ZoneFile, Error> {
    ZoneFile::read(text, origin, ZoneLimits::PAGE, None)
}

/// The start of a list stays, since its first cell may be empty and its lines are counted.
pub(crate) fn trimmed(input: &str) -> &str {
    if input.trim().contains('\n') { input.trim_end() } else { input.trim() }
}

fn server_line(GivenServer { name, address }: &GivenServer) -> String {
    name.iter().map(ToString::to_string).chain(address.iter().map(ToString::to_string)).collect::<Vec<_>>().join("/")
}
