//! What the website, the mail and certificates look up. Discovery asks by this table, and the judge weighs by it.
//!
//! A row makes a lookup of each name of its [`Origin`]. The web hosts and the mail domains are the first origins, and
//! the answers give the others: an MX record gives a mail host, and a mail host's signed address gives its TLSA name.

use super::{ADDRESS_TYPES, Plan, Priority};
use crate::dns::{Name, Type};
use crate::path::Link;
use crate::service::Service::{self, Certificates, Mail, Web};

/// A kind of name that lookups start from.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Origin {
    /// The host that was typed, or else the apex and `www`.
    WebHost,
    /// The parent of a name that has no CAA records.
    NameAbove,
    /// The apex of the zone in which a challenge's alias has no target, and a nameserver's name in that zone.
    IdleZone,
    IdleZoneHost,
    /// The apex, and a typed host that has MX records of its own.
    MailDomain,
    /// One of those that takes mail or names its senders.
    DomainWithMail,
    /// One that announces an MTA-STS policy.
    DomainWithSts,
    MailHost,
    SignedMailHost,
    /// The name in an SPF `include` or `redirect`, in an `a`, and in an `mx`.
    SpfPolicy,
    SpfHost,
    SpfMailDomain,
    /// None: the user has to name it.
    User,
}

/// What is read from the answer, to find further origins or to tell the owner.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Reading {
    Nothing,
    SiteAddresses,
    Caa,
    Token,
    /// The hosts that the records name, which are of this origin.
    Hosts(Origin),
    MailHostAddresses,
    Spf,
    Sts,
    Key,
}

/// When a name that may not exist is tested.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Tested {
    Always,
    /// If two addresses give it more than they give a name beside it that is made up.
    IfPresent,
    IfPresentOrTyped,
}

/// What a client must get in lower case.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Needs {
    Nothing,
    /// Any answer, even that an alias has no target.
    AnyAnswer,
    /// Records or a denial of the name itself.
    SoundAnswer,
    /// Of one of its types.
    Records,
}

/// What is broken if the client does not get it.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Breaks {
    Service,
    /// The service, if the host has a site or the domain has mail.
    ServiceInUse,
    /// The service, if each lookup of the row fails. A client needs only one.
    OneOfSeveral,
    /// The lookup that led to it.
    ItsOrigin,
}

pub(crate) struct Row {
    pub services: &'static [Service],
    /// What a report calls it, in every language.
    pub title: &'static str,
    pub origin: Origin,
    /// Each is put before the origin's name. In one for the user to name, `*` is any selector.
    pub prefixes: &'static [&'static str],
    pub types: &'static [Type],
    pub tested: Tested,
    pub reading: Reading,
    pub needs: Needs,
    pub breaks: Breaks,
    pub priority: Priority,
    /// The first plan to ask by this row. An earlier one is held to those of its lookups that it made anyway.
    since: u32,
}

const fn row(services: &'static [Service], title: &'static str, origin: Origin, types: &'static [Type]) -> Row {
    Row {
        services,
        title,
        origin,
        prefixes: &[""],
        types,
        tested: Tested::Always,
        reading: Reading::Nothing,
        needs: Needs::AnyAnswer,
        breaks: Breaks::ServiceInUse,
        priority: Priority::Target,
        since: 4,
    }
}

const ADDRESSES: &[Type] = &ADDRESS_TYPES;
const TXT: &[Type] = &[Type::TXT];

/// Those of Google, Microsoft, SendGrid, Mailchimp, and most hosting panels.
const COMMON_KEYS: &[&str] = &[
    "google._domainkey",
    "selector1._domainkey",
    "selector2._domainkey",
    "s1._domainkey",
    "k1._domainkey",
    "default._domainkey",
];

#[rustfmt::skip]
pub(crate) static TABLE: [Row; 20] = {
    use Breaks::{ItsOrigin, OneOfSeveral};
    use Needs::{Records, SoundAnswer};
    use Origin::*;
    use Tested::{IfPresent, IfPresentOrTyped};
    [
        Row { reading: Reading::SiteAddresses, needs: SoundAnswer, breaks: Breaks::Service,
              ..row(&[Web, Certificates], "A, AAAA", WebHost, ADDRESSES) },
        // Browsers do without it.
        Row { needs: Needs::Nothing, ..row(&[Web], "HTTPS", WebHost, &[Type::HTTPS]) },

        // RFC 8659, section 3.
        Row { reading: Reading::Caa, ..row(&[Certificates], "CAA", WebHost, &[Type::CAA]) },
        Row { reading: Reading::Caa, ..row(&[Certificates], "CAA", NameAbove, &[Type::CAA]) },
        // The target of its alias may exist only during a renewal.
        Row { prefixes: &["_acme-challenge"], tested: IfPresentOrTyped, reading: Reading::Token, priority: Priority::Own,
              ..row(&[Certificates], "_acme-challenge", WebHost, TXT) },
        Row { prefixes: &["_validation-persist"], tested: IfPresent, reading: Reading::Token,
              ..row(&[Certificates], "_validation-persist", WebHost, TXT) },
        // They stand in for that target.
        Row { needs: Needs::Nothing, ..row(&[Certificates], "_acme-challenge", IdleZone, &[Type::SOA]) },
        Row { needs: Needs::Nothing, ..row(&[Certificates], "_acme-challenge", IdleZoneHost, &[Type::A]) },

        Row { reading: Reading::Hosts(MailHost), needs: SoundAnswer, breaks: Breaks::Service,
              ..row(&[Mail], "MX", MailDomain, &[Type::MX]) },
        Row { reading: Reading::MailHostAddresses, needs: Records, breaks: OneOfSeveral,
              ..row(&[Mail], "MX", MailHost, ADDRESSES) },
        // A sender that knows DANE passes over the host while this fails (RFC 7672, section 2.1.2).
        Row { prefixes: &["_25._tcp"], breaks: ItsOrigin, ..row(&[Mail], "TLSA", SignedMailHost, &[Type::TLSA]) },
        Row { reading: Reading::Spf, needs: SoundAnswer, ..row(&[Mail], "SPF", MailDomain, TXT) },
        // RFC 7208, sections 5.2 and 6.1.
        Row { reading: Reading::Spf, needs: Records, ..row(&[Mail], "SPF", SpfPolicy, TXT) },
        row(&[Mail], "SPF", SpfHost, ADDRESSES),
        Row { reading: Reading::Hosts(SpfHost), ..row(&[Mail], "SPF", SpfMailDomain, &[Type::MX]) },
        Row { prefixes: &["_dmarc"], needs: SoundAnswer, ..row(&[Mail], "DMARC", MailDomain, TXT) },
        // RFC 8461, section 3.
        Row { prefixes: &["_mta-sts"], tested: IfPresent, reading: Reading::Sts, needs: SoundAnswer,
              ..row(&[Mail], "MTA-STS", DomainWithMail, TXT) },
        Row { prefixes: &["mta-sts"], needs: Records, ..row(&[Mail], "MTA-STS", DomainWithSts, ADDRESSES) },
        Row { prefixes: &["*._domainkey"], reading: Reading::Key, needs: SoundAnswer, ..row(&[Mail], "DKIM", User, TXT) },
        // A provider that rotates between two keys leaves one alias with no target.
        Row { prefixes: COMMON_KEYS, tested: IfPresent, reading: Reading::Key, needs: SoundAnswer, breaks: OneOfSeveral,
              ..row(&[Mail], "DKIM", DomainWithMail, TXT) },
    ]
};

impl Origin {
    /// Why a name that an answer gave is needed. `None` for one of the owner's own.
    pub(crate) fn link(self) -> Option<Link> {
        match self {
            Self::WebHost | Self::MailDomain | Self::DomainWithMail | Self::DomainWithSts | Self::User => None,
            Self::NameAbove => Some(Link::Parent),
            Self::IdleZone | Self::IdleZoneHost => Some(Link::Alias),
            Self::MailHost | Self::SignedMailHost | Self::SpfPolicy | Self::SpfHost | Self::SpfMailDomain => {
                Some(Link::Mail)
            }
        }
    }
}

impl Row {
    /// The row that a name which the user typed or gave is a lookup of, by its first labels.
    pub(crate) fn of_given(name: &Name) -> Option<&'static Row> {
        let begins_with = |prefix: &&str| {
            let is_same = |(own, label): (&[u8], &[u8])| own.eq_ignore_ascii_case(label);
            match prefix.strip_prefix("*.") {
                Some(marker) => name.labels().skip(1).any(|label| is_same((marker.as_bytes(), label))),
                None => labels(prefix).count() < name.depth() && labels(prefix).zip(name.labels()).all(is_same),
            }
        };
        TABLE.iter().find(|row| row.prefixes.iter().filter(|prefix| !prefix.is_empty()).any(begins_with))
    }

    /// Its names for one of its origin.
    pub(crate) fn names(&self, origin: &Name) -> impl Iterator<Item = Name> {
        self.prefixes.iter().filter_map(|prefix| Name::from_labels(labels(prefix).chain(origin.labels())).ok())
    }

    pub(crate) fn is_asked_by(&self, plan: &Plan) -> bool {
        plan.number >= self.since
    }
}

fn labels(prefix: &str) -> impl Iterator<Item = &[u8]> {
    prefix.split_terminator('.').map(str::as_bytes)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::fixtures::name;

    #[test]
    fn a_given_name_belongs_to_the_service_of_its_kind() {
        let cases = [
            ("a.B._DomainKey.example", Some(("DKIM", Mail))),
            ("_25._tcp.mx.example", Some(("TLSA", Mail))),
            ("_acme-challenge.shop.example", Some(("_acme-challenge", Certificates))),
            ("_443._tcp.example", None),
            ("_domainkey.example", None),
            ("shop.example", None),
        ];
        for (given, expected) in cases {
            assert_eq!(Row::of_given(&name(given)).map(|row| (row.title, row.services[0])), expected, "{given}");
        }
    }
}
