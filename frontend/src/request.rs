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
    /// The column or field of a list that holds its domains. Empty to let the list say.
    pub column: String,
    pub options: SubjectOptions,
    pub zone_file: Option<ZoneInput>,
}

/// The page's address says only that a check has one.
#[derive(Clone, PartialEq)]
pub(crate) enum ZoneInput {
    File {
        name: String,
        text: Same<String>,
    },
    /// What a file gave an earlier check, and what it left out.
    Earlier {
        names: Same<Vec<ExtraName>>,
        notes: Vec<String>,
    },
    /// The page was loaded again, or from a copy of the address. The check must not run without it.
    Lost,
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

    /// What repeats a report's check. `notes` are those of its zone file.
    pub(crate) fn repeating(report: &Report, config: Option<&Config>, notes: Vec<String>) -> Self {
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
        let zone_file = (!stored.is_empty()).then(|| ZoneInput::Earlier { names: Same::new(stored), notes });
        Self { input, column: String::new(), options, zone_file }
    }

    pub(crate) fn domains(&self) -> Result<Domains, Error> {
        let text = trimmed(&self.input);
        let several = text.contains(['\n', '\t', ' ']) || (text.contains([',', ';']) && !text.contains("://"));
        let column = Some(self.column.trim()).filter(|column| !column.is_empty());
        let list = several.then(|| List::read_private(text, column));
        match list {
            Some(Ok(list)) => match &list.entries[..] {
                [only] => Ok(Domains::One(Same::new(only.domain.clone()?), Some(list))),
                entries => {
                    let entries = Same::new(entries.to_vec());
                    Ok(Domains::Many(list, entries))
                }
            },
            Some(Err(error)) if text.contains('\n') || !matches!(error, Error::NoDomains) => Err(error),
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
        if let Some(ZoneInput::Earlier { names, .. }) = &self.zone_file {
            subject.names.extend(names.iter().cloned());
        }
        Ok(subject)
    }

    /// Reads the zone file, if there is one, with the subject's zone for its origin.
    pub(crate) async fn read_zone_file(
        &self,
        subject: &Subject,
        checker: &Checker,
        seed: u64,
    ) -> Result<Option<ZoneFile>, Error> {
        let Some(ZoneInput::File { text, .. }) = &self.zone_file else { return Ok(None) };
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
