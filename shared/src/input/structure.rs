//! What kind of file a text is. One that has a structure is read by that structure or refused, never line by line.

use std::collections::BTreeSet;
use std::net::IpAddr;

use super::configuration::Dialect;
use super::json::{self, Shape};
use super::log;
use super::syntax::{is_comment, is_directive, is_type, pair};
use crate::error::ZoneSource;

/// A file is judged by its start.
const SAMPLE_BYTES: usize = 256 << 10;
const SAMPLE_LINES: usize = 2000;

#[derive(Clone, Copy)]
pub(super) enum Structure {
    Json,
    Configuration(Dialect),
    MasterFile,
    /// Its configuration.
    Unbound,
    /// Unbound's.
    Log,
    Source(ZoneSource),
    /// With the name of its syntax.
    Unknown(&'static str),
}

impl Structure {
    /// `None` for plain lines and for tables.
    pub(super) fn of(text: &str) -> Option<Self> {
        let start = &text[..text.floor_char_boundary(SAMPLE_BYTES)];
        if json::is_json(text) {
            return Some(match start {
                _ if is_terraform_json(text) => Self::Source(ZoneSource::Terraform),
                _ if start.contains("\"rrdatas\"") => Self::Source(ZoneSource::Gcloud),
                _ => Self::Json,
            });
        }
        let lines = start.lines().map(str::trim_end).filter(|line| !line.is_empty() && !is_comment(line));
        let sample = Sample(lines.filter(|line| *line != "---").take(SAMPLE_LINES).collect());
        let source = sample.source().map(Self::Source);
        source
            .or_else(|| log::recognises(&sample.0).then_some(Self::Log))
            .or_else(|| sample.is_unbound().then_some(Self::Unbound))
            .or_else(|| Dialect::of(&sample.0).map(Self::Configuration))
            .or_else(|| sample.is_master_file().then_some(Self::MasterFile))
            .or_else(|| sample.syntax().map(Self::Unknown))
    }
}

/// The first lines that are neither empty nor comments.
struct Sample<'a>(Vec<&'a str>);

impl Sample<'_> {
    fn any(&self, test: impl Fn(&str) -> bool) -> bool {
        self.0.iter().any(|line| test(line.trim_start()))
    }

    fn most(&self, test: impl Fn(&str) -> bool) -> bool {
        2 * self.0.iter().filter(|line| test(line.trim_start())).count() > self.0.len()
    }

    fn has_key(&self, keys: &[&str]) -> bool {
        self.any(|line| pair(line).is_some_and(|(key, _)| keys.contains(&key)))
    }

    fn source(&self) -> Option<ZoneSource> {
        if self.any(opens_terraform_block) {
            Some(ZoneSource::Terraform)
        } else if self.any(is_dnscontrol_call) {
            Some(ZoneSource::DnsControl)
        } else if self.has_key(&["rrdatas"]) || self.any(|line| pair(line) == Some(("kind", "dns#resourceRecordSet"))) {
            Some(ZoneSource::Gcloud)
        } else if self.is_octodns() {
            Some(ZoneSource::OctoDns)
        } else if self.is_tinydns() {
            Some(ZoneSource::Tinydns)
        } else if self.any(is_dnsmasq_option) {
            Some(ZoneSource::Dnsmasq)
        } else {
            None
        }
    }

    /// Lines of `local-zone` alone are a list of names to block.
    fn is_unbound(&self) -> bool {
        let own_keys = ["local-zone", "forward-zone", "stub-zone", "auth-zone", "access-control", "use-caps-for-id"];
        self.has_key(&["local-data", "local-data-ptr"]) || (self.has_key(&["server"]) && self.has_key(&own_keys))
    }

    /// Its settings, or a zone: there the owners are keys, so no record has a field for its name.
    fn is_octodns(&self) -> bool {
        let has_type = |line: &str| {
            let rest = line.split_once("type: ").filter(|(_, _)| pair(line).is_some()).map(|(_, rest)| rest);
            rest.and_then(|rest| rest.split([',', '}', ' ']).next()).is_some_and(is_type)
        };
        let has_value = |line: &str| line.contains("value:") || line.contains("values:");
        self.any(|line| pair(line).is_some_and(|(key, value)| key == "class" && value.starts_with("octodns")))
            || (self.any(has_type) && self.any(has_value) && !self.has_key(&["name", "record", "host"]))
    }

    /// Each line is a mark, an owner, and fields after colons.
    fn is_tinydns(&self) -> bool {
        let is_record = |line: &str, marks: &str| {
            let owner = line.strip_prefix(|c| marks.contains(c)).and_then(|rest| rest.split_once(':'));
            owner.is_some_and(|(owner, _)| owner.contains('.') && !owner.contains([' ', '\t', ',', '"']))
        };
        // With a letter or a digit for its mark, a line could be a host and its port.
        let is_certain =
            |line: &str| is_record(line, ".&=+@'^") || (is_record(line, "CZ") && line.matches(':').count() > 1);
        self.most(|line| is_record(line, ".&=+@'^-:CZS36")) && self.any(is_certain)
    }

    fn is_master_file(&self) -> bool {
        let is_record = |line: &str| {
            let words: Vec<_> = line.split_whitespace().take(5).collect();
            let is_ttl_or_class = |word: &str| word == "IN" || word.bytes().all(|octet| octet.is_ascii_digit());
            let rest: Vec<_> = words.iter().skip(1).skip_while(|word| is_ttl_or_class(word)).collect();
            let is_data = |word: &str| word.contains(['.', ':', '"', '@']) || is_ttl_or_class(word);
            matches!(rest[..], [rtype, data, ..] if is_type(rtype) && (is_data(data) || words.contains(&"IN")))
        };
        let is_soa = |line: &str| is_record(line) && line.split_whitespace().take(4).any(|word| word == "SOA");
        self.any(|line| is_directive(line) || is_soa(line)) || self.most(is_record)
    }

    fn syntax(&self) -> Option<&'static str> {
        let first = self.0.first()?.trim_start();
        let is_section = |line: &str| line.starts_with('[') && line.ends_with(']');
        let is_setting = |line: &str| setting(line).is_some_and(is_identifier);
        let is_member = |line: &str| line.trim_start_matches(['{', '[', ' ']).strip_prefix('"').is_some_and(has_colon);
        let has_block = self.any(|line| line.ends_with('{')) && self.any(|line| line.starts_with('}'));
        if first.starts_with("<?xml") || (first.starts_with('<') && self.any(|line| line.contains("</"))) {
            Some("XML")
        } else if self.any(|line| line.starts_with("INSERT INTO ") || line.starts_with("CREATE TABLE ")) {
            Some("SQL")
        } else if self.most(is_member) || self.any(|line| line.contains("{\"") && is_member(line)) {
            Some("JSON")
        } else if has_block || self.most(|line| line.contains('{') && line.trim_end_matches([';', ',']).ends_with('}'))
        {
            Some("{ … }")
        } else if self.any(is_section) && self.any(is_setting) {
            Some("TOML, INI")
        } else if self.any(|line| setting(line).is_some_and(|key| key.contains(']'))) {
            Some("… = …")
        } else {
            self.has_nested_keys().then_some("YAML")
        }
    }

    /// Domains behind labels, under titles, are two levels and a plain list.
    fn has_nested_keys(&self) -> bool {
        let indentation = |line: &&str| pair(line).map(|_| line.len() - line.trim_start().len());
        self.0.iter().filter_map(indentation).collect::<BTreeSet<_>>().len() > 2
    }
}

/// One that no list of names to block has. Those have only `address=/…/`, `server=/…/` and `local=/…/`.
fn is_dnsmasq_option(line: &str) -> bool {
    const OPTIONS: &str = "no-resolv no-hosts domain-needed bogus-priv expand-hosts bind-interfaces strict-order \
        log-queries host-record cname mx-host srv-host txt-record ptr-record auth-zone listen-address except-interface \
        dhcp-range dhcp-host dhcp-option cache-size conf-dir conf-file resolv-file addn-hosts";
    let (option, value) = line.split_once('=').unwrap_or((line, ""));
    OPTIONS.split(' ').any(|known| known == option)
        || (option == "server" && value.split('#').next().is_some_and(|address| address.parse::<IpAddr>().is_ok()))
}

/// The key of `key = value`.
fn setting(line: &str) -> Option<&str> {
    line.split_once('=').map(|(key, _)| key.trim()).filter(|key| !key.contains([' ', '/']))
}

fn is_identifier(word: &str) -> bool {
    !word.is_empty() && word.chars().all(|c| c.is_ascii_alphanumeric() || "_-".contains(c))
}

/// Of what follows a string's opening quotation mark.
fn has_colon(rest: &str) -> bool {
    rest.split_once('"').is_some_and(|(_, after)| after.trim_start().starts_with(':'))
}

fn opens_terraform_block(line: &str) -> bool {
    let Some((head, _)) = line.split_once('{') else { return false };
    match head.split_whitespace().collect::<Vec<_>>()[..] {
        ["resource" | "data", kind, _] => kind.contains('_'),
        ["module" | "provider" | "variable", name] => name.starts_with('"'),
        ["terraform" | "locals"] => true,
        _ => false,
    }
}

fn is_dnscontrol_call(line: &str) -> bool {
    let starts = |call: &&str| line.strip_prefix(*call).is_some_and(|rest| rest.trim_start().starts_with('('));
    ["D", "D_EXTEND", "DEFAULTS"].iter().any(starts)
        || (line.starts_with("var ") && (line.contains("NewDnsProvider(") || line.contains("NewRegistrar(")))
}

/// Its JSON syntax, its state, or a plan.
fn is_terraform_json(text: &str) -> bool {
    let first = json::documents(text).next().and_then(Result::ok).filter(|value| value.get().starts_with('{'));
    let Some(Ok(Shape::Object(members))) = first.map(Shape::of) else { return false };
    members.iter().any(|(key, value)| match key.as_str() {
        "terraform_version" => true,
        "terraform" | "module" | "variable" | "locals" => value.get().starts_with('{'),
        // An API may have this key too, but not with a provider's name and a resource's type as the first key in it.
        "resource" => {
            let first_key = value.get().split('"').nth(1).filter(|key| key.contains('_'));
            let after = value.get().splitn(3, '"').nth(2).unwrap_or_default();
            first_key.is_some() && after.trim_start().trim_start_matches(':').trim_start().starts_with(['{', '['])
        }
        _ => false,
    })
}
