//! What the visitor asks to have checked, as they typed it.

use dnscase_shared::input::{Entry, Typed, parse_extra_name, parse_list, parse_server};
use dnscase_shared::subject::{ExtraName, GivenServer};
use dnscase_shared::transport::api::Config;
use dnscase_shared::{Error, Report, Subject};

use crate::context::Same;

#[derive(Clone, Default, PartialEq)]
pub(crate) struct Ask {
    /// One domain, or a list.
    pub input: String,
    pub servers: Vec<String>,
    pub names: Vec<String>,
    pub no_ipv4: bool,
    pub no_ipv6: bool,
    /// From a zone file. They are not in the page's address.
    pub stored: Option<Same<Vec<ExtraName>>>,
}

pub(crate) enum Domains {
    One(Same<Typed>),
    Many(Same<Vec<Entry>>),
}

impl Ask {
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
        Self {
            input,
            servers: subject.servers.iter().filter(|_| !is_sample).map(server_line).collect(),
            names: typed.iter().map(|extra| format!("{}/{}", extra.name, extra.rtype)).collect(),
            no_ipv4: !subject.ipv4,
            no_ipv6: !subject.ipv6,
            stored: (!stored.is_empty()).then(|| Same::new(stored)),
        }
    }

    pub(crate) fn domains(&self) -> Result<Domains, Error> {
        let text = self.input.trim();
        let several = text.contains(['\n', '\t', ' ']) || (text.contains([',', ';']) && !text.contains("://"));
        let list = several.then(|| parse_list(text, None));
        match list.map(|list| list.map(|list| list.entries)) {
            Some(Ok(entries)) if entries.len() > 1 => Ok(Domains::Many(Same::new(entries))),
            Some(Ok(mut entries)) => {
                entries.pop().map_or(Err(Error::NoInput), |entry| entry.domain).map(Same::new).map(Domains::One)
            }
            Some(Err(error)) if text.contains('\n') => Err(error),
            _ => Typed::parse(text).map(Same::new).map(Domains::One),
        }
    }

    pub(crate) fn given_servers(&self) -> Result<Vec<GivenServer>, Error> {
        self.servers.iter().map(|line| parse_server(line)).collect()
    }

    pub(crate) fn extra_names(&self, typed: &Typed) -> Result<Vec<ExtraName>, Error> {
        self.names.iter().map(|line| parse_extra_name(line, &typed.name)).collect()
    }

    pub(crate) fn subject(&self, typed: &Typed, config: &Config) -> Result<Subject, Error> {
        let mut subject = typed.applied_to(config.subject(typed.name.clone()));
        if !self.servers.is_empty() {
            subject.servers = self.given_servers()?;
        }
        if !self.names.is_empty() {
            subject.names = self.extra_names(typed)?;
        }
        subject.names.extend(self.stored.iter().flat_map(|stored| stored.iter().cloned()));
        (subject.ipv4, subject.ipv6) = (!self.no_ipv4, !self.no_ipv6);
        Ok(subject)
    }
}

fn server_line(GivenServer { name, address }: &GivenServer) -> String {
    name.iter().map(ToString::to_string).chain(address.iter().map(ToString::to_string)).collect::<Vec<_>>().join("/")
}
