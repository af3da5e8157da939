//! The lookups that a sender policy calls for (RFC 7208). What it permits is not read.

use super::Name;

/// Terms that cause a lookup, over a policy and all that it includes (section 4.6.4).
pub(crate) const MOST_TERMS: usize = 10;

/// A term that causes a lookup. With no name, it is about the policy's own.
#[derive(Debug, Clone)]
pub(crate) enum Term {
    /// `include` or `redirect`.
    Policy(Name),
    Addresses(Option<Name>),
    MailHosts(Option<Name>),
    /// Its name depends on the message: `ptr`, `exists`, or one with a macro.
    PerMessage,
}

#[derive(Debug, Clone, Default)]
pub(crate) struct SenderPolicy {
    /// In the order that a receiver takes them, to one past the limit.
    pub terms: Vec<Term>,
    /// False for the `v=spf1 -all` of a domain that sends no mail.
    pub names_senders: bool,
}

impl SenderPolicy {
    /// `None` if the text is no policy.
    pub(crate) fn parse(text: &[u8]) -> Option<Self> {
        let mut words = text.split(|octet| *octet == b' ');
        words.next().filter(|version| version.eq_ignore_ascii_case(b"v=spf1"))?;
        let (mut policy, mut redirect) = (Self::default(), None);
        for word in words {
            let word = if let [b'+' | b'-' | b'~' | b'?', rest @ ..] = word { rest } else { word };
            let (keyword, rest) = word.split_at(word.iter().position(|it| b":=/".contains(it)).unwrap_or(word.len()));
            let term = match (keyword.to_ascii_lowercase().as_slice(), rest) {
                // Nothing after it is reached, and it makes a redirect void (section 5.1).
                (b"all", []) => {
                    redirect = None;
                    break;
                }
                (b"redirect", [b'=', domain @ ..]) => {
                    redirect = Some(name(domain).map_or(Term::PerMessage, Term::Policy));
                    continue;
                }
                (b"ip4" | b"ip6", [b':', ..]) => {
                    policy.names_senders = true;
                    continue;
                }
                (_, [b'=', ..]) => continue,
                (b"include", [b':', domain @ ..]) => name(domain).map(Term::Policy),
                (b"a", rest) => host(rest).map(Term::Addresses),
                (b"mx", rest) => host(rest).map(Term::MailHosts),
                (b"ptr" | b"exists", _) => None,
                _ => continue,
            };
            policy.add(term.unwrap_or(Term::PerMessage));
        }
        redirect.into_iter().for_each(|term| policy.add(term));
        Some(policy)
    }

    fn add(&mut self, term: Term) {
        self.names_senders = true;
        if self.terms.len() <= MOST_TERMS {
            self.terms.push(term);
        }
    }
}

/// Of what follows `a` or `mx`: a domain, lengths of prefixes, both or neither.
fn host(rest: &[u8]) -> Option<Option<Name>> {
    match rest.split(|octet| *octet == b'/').next()? {
        [b':', domain @ ..] => name(domain).map(Some),
        _ => Some(None),
    }
}

fn name(domain: &[u8]) -> Option<Name> {
    let labels = domain.strip_suffix(b".").unwrap_or(domain).split(|octet| *octet == b'.');
    Name::from_labels(labels).ok().filter(|name| name.depth() > 0 && !domain.contains(&b'%'))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn terms(text: &str) -> Option<String> {
        let shown = |name: &Option<Name>| name.as_ref().map_or("@".into(), Name::to_string);
        let word = |term: &Term| match term {
            Term::Policy(name) => format!("TXT {name}"),
            Term::Addresses(name) => format!("A {}", shown(name)),
            Term::MailHosts(name) => format!("MX {}", shown(name)),
            Term::PerMessage => "?".into(),
        };
        SenderPolicy::parse(text.as_bytes()).map(|policy| Vec::from_iter(policy.terms.iter().map(word)).join(", "))
    }

    #[test]
    fn rfc7208_terms_are_those_that_a_receiver_reaches() {
        let cases = [
            ("V=SPF1 ip4:192.0.2.0/24  ~Include:_spf.Example. -all", "TXT _spf.Example"),
            ("v=spf1 a mx/24 a:h.example/24//64 +mx:m.example", "A @, MX @, A h.example, MX m.example"),
            ("v=spf1 redirect=r.example a exp=e.example", "A @, TXT r.example"),
            ("v=spf1 redirect=r.example ?all include:late.example", ""),
            ("v=spf1 include:%{i}.example ptr exists:x.example include:a..b a:", "?, ?, ?, ?, ?"),
        ];
        for (text, expected) in cases {
            assert_eq!(terms(text).as_deref(), Some(expected), "{text}");
        }
        assert_eq!([terms("v=spf10 a"), terms(" v=spf1 a"), terms("")], [None, None, None]);
    }

    #[test]
    fn a_policy_of_any_length_keeps_one_term_past_the_limit() {
        let policy = SenderPolicy::parse(format!("v=spf1{}", " a".repeat(30_000)).as_bytes()).unwrap();
        assert_eq!(policy.terms.len(), MOST_TERMS + 1);
    }
}
