//! Whom a set of CAA records lets issue (RFC 8659), as Let's Encrypt's Boulder reads it.

/// Boulder takes the last bit for the first too, since many zones mix them up.
const CRITICAL: u8 = 128 | 1;
const OTHER_KNOWN_TAGS: [&[u8]; 3] = [b"iodef", b"issuemail", b"issuevmc"];
/// One more than a sentence lists. The largest CDNs name six.
pub(crate) const MOST_ISSUERS: usize = 9;
const LONGEST_NAME: usize = 253;

#[derive(Debug, Clone, Default, PartialEq)]
pub(crate) struct IssuingPolicy {
    /// The authorities' domains, sorted. `None` if any may issue.
    pub for_host: Option<Vec<String>>,
    pub for_wildcard: Option<Vec<String>>,
    /// An authority that does not know this tag must refuse.
    pub has_unknown_critical_tag: bool,
}

impl IssuingPolicy {
    /// From the data of each record.
    pub(crate) fn parse<'a>(records: impl Iterator<Item = &'a [u8]>) -> Self {
        let mut policy = Self::default();
        for data in records {
            let [flags, length, rest @ ..] = data else { continue };
            let Some((tag, value)) = rest.split_at_checked(usize::from(*length)) else { continue };
            match tag.to_ascii_lowercase().as_slice() {
                b"issue" => add(policy.for_host.get_or_insert_default(), value),
                b"issuewild" => add(policy.for_wildcard.get_or_insert_default(), value),
                tag => policy.has_unknown_critical_tag |= flags & CRITICAL != 0 && !OTHER_KNOWN_TAGS.contains(&tag),
            }
        }
        policy.for_wildcard = policy.for_wildcard.or_else(|| policy.for_host.clone());
        policy
    }

    pub(crate) fn names_no_one(&self) -> bool {
        [&self.for_host, &self.for_wildcard].iter().all(|issuers| issuers.as_ref().is_some_and(Vec::is_empty))
    }
}

/// A value that is no domain permits no one (section 4.2).
fn add(issuers: &mut Vec<String>, value: &[u8]) {
    let domain = value.split(|octet| *octet == b';').next().unwrap_or_default().trim_ascii();
    let is_plain = domain.iter().all(|octet| octet.is_ascii_alphanumeric() || b".-".contains(octet));
    if is_plain && (1..=LONGEST_NAME).contains(&domain.len()) {
        let domain = String::from_utf8_lossy(domain).to_ascii_lowercase();
        if let Err(place) = issuers.binary_search(&domain) {
            issuers.insert(place, domain);
            issuers.truncate(MOST_ISSUERS);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn policy(records: &[(u8, &str, &str)]) -> IssuingPolicy {
        let data = |(flags, tag, value): &(u8, &str, &str)| {
            [&[*flags, tag.len() as u8], tag.as_bytes(), value.as_bytes()].concat()
        };
        IssuingPolicy::parse(Vec::from_iter(records.iter().map(data)).iter().map(Vec::as_slice))
    }

    #[test]
    fn rfc8659_a_wildcard_goes_by_issuewild_if_there_is_one() {
        let one = Some(vec!["ca.example".to_string()]);
        let plain = policy(&[(0, "Issue", " CA.example; account=1"), (0, "issue", ";"), (0, "issue", "<b>")]);
        assert_eq!((&plain.for_host, &plain.for_wildcard), (&one, &one));
        let only_wild = policy(&[(0, "issue", ";"), (0, "issuewild", "ca.example")]);
        assert_eq!((&only_wild.for_wildcard, only_wild.names_no_one()), (&one, false));
        assert_eq!(policy(&[(0, "issuewild", ";")]).for_host, None);
        assert!(policy(&[(0, "issue", ";")]).names_no_one());
    }

    #[test]
    fn rfc8659_only_a_tag_that_is_critical_and_unknown_refuses() {
        for (flags, tag, refuses) in [(128, "tbs", true), (1, "tbs", true), (0, "tbs", false), (128, "iodef", false)] {
            assert_eq!(policy(&[(flags, tag, "x")]).has_unknown_critical_tag, refuses, "{flags} {tag}");
        }
    }
}
