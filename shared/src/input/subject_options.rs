//! What a user may choose beside the domain. The command's flags and the page's fields both fill this in.

use super::{Typed, parse_extra_name, parse_server};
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
