//! A domain as people type or paste it.

use std::net::{IpAddr, Ipv4Addr, Ipv6Addr};

use super::international::unicode_form;
use super::log::{self, Failure};
use super::name_text::{clean, has_top_level, parse_name};
use crate::dns::{Name, Type};
use crate::plan::{ACME_LABEL, is_challenge};
use crate::printable::listed;
use crate::subject::ExtraName;
use crate::{Error, Language, Subject};

const MOST_LISTED: usize = 5;

/// What the input was.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Form {
    Name,
    Url,
    Email,
    Wildcard,
    Address,
    /// An error about the certificate challenge of this host.
    Challenge,
    /// A line of a list that can be a name, and does not look like one.
    Word,
}

/// A domain, and how it was read.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Typed {
    /// Its ASCII letters keep their case.
    pub name: Name,
    pub(super) form: Form,
    /// Of a lookup that an error names.
    pub(super) rtype: Option<Type>,
    /// The other names in that error, which are not checked.
    pub(super) others: Vec<Name>,
}

impl Typed {
    pub(super) fn new(name: Name, form: Form) -> Self {
        Self { name, form, rtype: None, others: Vec::new() }
    }

    /// A challenge is gone soon after its error, so it is checked with its host.
    pub(super) fn of_failure(Failure { name, rtype }: Failure) -> Self {
        match name.parent().filter(|_| is_challenge(&name) && rtype.is_some()) {
            Some(host) => Self { rtype, ..Self::new(host, Form::Challenge) },
            None => Self { rtype, ..Self::new(name, Form::Name) },
        }
    }

    /// The lookup that an error names.
    fn failure(&self) -> Option<ExtraName> {
        let name = if self.form == Form::Challenge { self.name.child(ACME_LABEL)? } else { self.name.clone() };
        Some(ExtraName { reported: true, ..ExtraName::new(name, Some(self.rtype?)) })
    }

    /// Takes a name, a URL, an e-mail address, a wildcard, an error of a certificate authority or of Unbound, or an IP
    /// address or network, which means its reverse zone.
    pub fn parse(input: &str) -> Result<Typed, Error> {
        let mut named = log::failures(input).into_iter().map(|(_, failure)| failure.map(Self::of_failure));
        if let Some(first) = named.next().transpose()? {
            let others = named.flatten().map(|other| other.name).filter(|other| !other.same_name(&first.name));
            return Ok(Typed { others: others.collect(), ..first });
        }
        let text = clean(input);
        let is_domain = |meant: &String| Self::of_clean(meant).is_ok_and(|typed| has_top_level(&typed.name));
        match corrected(&text).filter(is_domain) {
            Some(meant) => Err(Error::DidYouMean { text, meant }),
            None => Self::of_clean(&text),
        }
    }

    fn of_clean(cleaned: &str) -> Result<Typed, Error> {
        let (host, form) = host_part(cleaned);
        if let Some(name) = reverse_name(cleaned).or_else(|| reverse_name(host)) {
            return Ok(Typed::new(name, Form::Address));
        }
        let (host, form) = host.strip_prefix("*.").map_or((host, form), |parent| (parent, Form::Wildcard));
        Ok(Typed::new(parse_name(host, &Name::root())?, form))
    }

    /// The text that means the same check, with nothing else of the input: no user, path or query.
    pub fn bare(&self) -> String {
        if let Some(ExtraName { name, rtype, .. }) = self.failure() {
            return log::line(&Self::new(name, Form::Name).bare(), rtype);
        }
        if self.form == Form::Address {
            return network(&self.name);
        }
        let is_same = |text: &String| {
            let typed = Self::parse(text).ok().filter(|typed| typed.form == Form::Name);
            typed.is_some_and(|typed| typed.name.same_spelling(&self.name))
        };
        let looks_whole =
            self.name.depth() != 1 && self.name.labels().last().is_none_or(|top| top[0].is_ascii_alphabetic());
        let plain = format!("{}{}", self.name, if looks_whole { "" } else { "." });
        if is_same(&plain) {
            return plain;
        }
        let escaped = |label: &[u8]| label.iter().map(|octet| format!("\\{octet:03}")).collect::<String>() + ".";
        self.name.labels().map(escaped).collect()
    }

    /// Sets the subject's name, as [`Subject::new`] would, with what this form of input implies.
    pub fn applied_to(&self, mut subject: Subject) -> Subject {
        subject.names.extend(self.failure());
        Subject { name: self.name.clone(), may_be_absent: self.form == Form::Address, ..subject }
    }

    /// What the input was taken to mean, where that is not plain to see.
    pub fn notes(&self, language: Language) -> Vec<String> {
        if let Some(ExtraName { name, rtype, .. }) = self.failure() {
            let read =
                language.format("read-failure", &[("lookups", &format!("{name} ({rtype})")), ("name", &self.name)]);
            let others = language.format("read-failure.others", &[("lookups", &listed(&self.others, MOST_LISTED))]);
            return [read].into_iter().chain((!self.others.is_empty()).then_some(others)).collect();
        }
        let id = match self.form {
            Form::Name | Form::Word | Form::Challenge => None,
            Form::Url => Some("read-url"),
            Form::Email => Some("read-email"),
            Form::Wildcard => Some("read-wildcard"),
            Form::Address => Some("read-address"),
        };
        let international = unicode_form(&self.name.to_string())
            .map(|unicode| language.format("read-international", &[("unicode", &unicode), ("name", &self.name)]));
        id.map(|id| language.format(id, &[("name", &self.name)])).into_iter().chain(international).collect()
    }
}

/// The text without one of two slips: a web address whose `://` is damaged, or a comma for a dot.
fn corrected(text: &str) -> Option<String> {
    let (scheme, rest) = text.split_at(text.find([':', ';', '/', ','])?);
    if ["http", "https"].iter().any(|known| known.eq_ignore_ascii_case(scheme)) && !rest.starts_with("://") {
        return Some(format!("{scheme}://{}", rest.trim_start_matches([':', ';', '/', ','])));
    }
    let host = text.split_once("://").map_or(text, |(_, rest)| rest).split(['/', '?', '#', '\\']).next()?;
    let (before, after) = host.split_once(',')?;
    // Two whole domains with a comma between them are a list.
    let is_slip = !(after.contains(',') || (before.contains('.') && after.contains('.')) || text.contains('\\'));
    is_slip.then(|| text.replacen(',', ".", 1))
}

fn host_part(text: &str) -> (&str, Form) {
    if text.contains('\\') && !text.contains("://") {
        return (text, Form::Name);
    }
    let schemeless = text.split_once("://").map(|(_, rest)| rest).or(text.strip_prefix("//"));
    let rest = schemeless.unwrap_or(text);
    // RFC 2317 puts a slash between two numbers in a label: `0/25.2.0.192.in-addr.arpa`.
    let numeric = |part: &str| part.bytes().all(|octet| octet.is_ascii_digit() || octet == b'.');
    let in_label = rest.split_once('/').is_some_and(|(before, after)| {
        numeric(before)
            && after.starts_with(|c: char| c.is_ascii_digit())
            && after.contains('.')
            && before.parse::<IpAddr>().is_err()
    });
    if schemeless.is_none() && (in_label || rest.trim_end_matches('.').to_ascii_lowercase().ends_with(".in-addr.arpa"))
    {
        return (rest, Form::Name);
    }
    let authority = rest.split(['/', '?', '#']).next().unwrap_or(rest);
    let host = authority.rsplit('@').next().unwrap_or(authority);
    let is_port = |port: &str| port.bytes().all(|octet| octet.is_ascii_digit());
    let bare = host.rsplit_once(':').filter(|(_, port)| is_port(port)).map_or(host, |(bare, _)| bare);
    let form = if schemeless.is_none() && host.len() < authority.len() {
        Form::Email
    } else if bare.len() < text.len() {
        Form::Url
    } else {
        Form::Name
    };
    (bare, form)
}

/// Of an address, or of a network whose prefix ends at a label.
fn reverse_name(text: &str) -> Option<Name> {
    let (address, prefix) = text.split_once('/').map_or((text, None), |(address, prefix)| (address, Some(prefix)));
    let (labels, bits, tree): (Vec<_>, _, _) = match address.trim_matches(['[', ']']).parse().ok()? {
        IpAddr::V4(address) => (address.octets().iter().map(u8::to_string).collect(), 8, "in-addr.arpa"),
        IpAddr::V6(address) => {
            (format!("{:032x}", address.to_bits()).chars().map(String::from).collect(), 4, "ip6.arpa")
        }
    };
    let kept = prefix.map_or(Some(labels.len()), |prefix| prefix.parse::<usize>().ok().map(|prefix| prefix / bits))?;
    let labels = labels.get(..kept)?.iter().rev().map(String::as_str).chain([tree]);
    labels.collect::<Vec<_>>().join(".").parse().ok()
}

/// The address or network that [`reverse_name`] made this name of.
fn network(name: &Name) -> String {
    let is_ipv6 = name.labels().any(|label| label == b"ip6");
    let (radix, bits, width) = if is_ipv6 { (16, 4, 128) } else { (10, 8, 32) };
    let prefix = name.depth().saturating_sub(2) * bits;
    let mut number = 0;
    for (position, label) in name.labels().take(prefix / bits).enumerate() {
        let digits = u128::from_str_radix(&String::from_utf8_lossy(label), radix).unwrap_or_default();
        number |= digits << (width - prefix + position * bits);
    }
    let address =
        if is_ipv6 { IpAddr::V6(Ipv6Addr::from_bits(number)) } else { Ipv4Addr::from_bits(number as u32).into() };
    if prefix == width { address.to_string() } else { format!("{address}/{prefix}") }
}
