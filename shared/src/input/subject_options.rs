//! What a user may choose beside the domain. The command's flags and the page's fields both fill this in.

use super::{Typed, parse_address, parse_extra_name, parse_server};
use crate::subject::{ExtraName, GivenServer};
use crate::transport::api::Config;
use crate::{Error, Subject};

/// Servers that are named with no domain get the root's names. Some routers answer this, and not the root's NS records.
const ANY_RESOLVERS_NAME: &str = "a.root-servers.net";

/// As they were typed. The default changes nothing.
#[derive(Debug, Clone, Default, PartialEq)]
#[non_exhaustive]
pub struct SubjectOptions {
    /// See [`parse_server`].
    pub servers: Vec<String>,
    /// See [`parse_extra_name`].
    pub names: Vec<String>,
    pub no_ipv4: bool,
    pub no_ipv6: bool,
    /// See [`Subject::follow`].
    pub follow: Option<bool>,
}

impl SubjectOptions {
    /// Takes each `@SERVER` of these words as a server, and gives the others. As for dig, they come in any order.
    pub fn take_servers<'a>(&mut self, words: impl IntoIterator<Item = &'a str>) -> Vec<&'a str> {
        let (servers, others): (Vec<_>, Vec<_>) = words.into_iter().partition(|word| word.starts_with('@'));
        // Alone, `@example.com` is the end of an e-mail address.
        if others.is_empty()
            && matches!(servers[..], [only] if parse_address(&only[1..]).is_err() && !only.contains("://"))
        {
            return servers;
        }
        self.servers.extend(servers.into_iter().map(String::from));
        others
    }

    /// The same for a line of text. Servers alone are tested on the root's names.
    pub fn without_servers(&mut self, text: &str) -> String {
        if text.contains('\n') {
            return text.into();
        }
        let named = self.servers.len();
        match self.take_servers(text.split_whitespace())[..] {
            [] if !self.servers.is_empty() => ".".into(),
            ref others if self.servers.len() > named => others.join(" "),
            _ => text.into(),
        }
    }

    pub fn given_servers(&self) -> Result<Vec<GivenServer>, Error> {
        self.servers.iter().map(|text| parse_server(text)).collect()
    }

    pub fn extra_names(&self, typed: &Typed) -> Result<Vec<ExtraName>, Error> {
        self.names.iter().map(|text| parse_extra_name(text, &typed.name)).collect()
    }

    /// A check of `typed` with these options, from the start that `config` gives.
    pub fn subject(&self, typed: &Typed, config: &Config) -> Result<Subject, Error> {
        let mut subject = typed.applied_to(config.subject(typed.name.clone()));
        if !self.servers.is_empty() {
            subject.servers = self.given_servers()?;
        }
        let given = self.extra_names(typed)?;
        // A check that is repeated names a sample's own names again.
        subject
            .names
            .retain(|own| !given.iter().any(|new| new.rtype == own.rtype && new.name.same_spelling(&own.name)));
        subject.names.extend(given);
        if subject.name.depth() == 0 && !subject.servers.is_empty() && subject.names.is_empty() {
            subject.names.push(parse_extra_name(ANY_RESOLVERS_NAME, &subject.name)?);
        }
        (subject.ipv4, subject.ipv6) = (!self.no_ipv4, !self.no_ipv6);
        subject.follow = self.follow.or(subject.follow);
        Ok(subject)
    }

    /// The same for one domain of a list. A whole name among the options belongs only to the domain that holds it.
    pub fn subject_in_list(&self, typed: &Typed, config: &Config) -> Result<Subject, Error> {
        let mut subject = self.subject(typed, config)?;
        subject.names.retain(|extra| extra.name.is_within(&subject.name));
        Ok(subject)
    }
}
