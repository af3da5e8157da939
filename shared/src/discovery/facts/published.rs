//! What the services read in TXT and CAA records.

use std::hash::{DefaultHasher, Hash, Hasher};

use crate::dns::caa::IssuingPolicy;
use crate::dns::spf::SenderPolicy;
use crate::dns::{Record, Type, rdata};

/// RFC 8461, section 3.1.
const STS_VERSION: &[u8] = b"v=STSv1";

/// Of one address's first answer with records.
#[derive(Clone, Default)]
pub(crate) struct Published {
    /// Tells one set of records from another, in whatever order they come.
    pub digest: u64,
    pub announces_sts: bool,
    pub senders: Option<Box<SenderPolicy>>,
    pub issuers: Option<Box<IssuingPolicy>>,
}

impl Published {
    /// `None` if there are no records, or they are of another type.
    pub(super) fn of(rtype: Type, records: &[&Record]) -> Option<Box<Self>> {
        if records.is_empty() || !matches!(rtype, Type::TXT | Type::CAA) {
            return None;
        }
        let mut data: Vec<_> = records.iter().map(|record| record.data.as_slice()).collect();
        data.sort();
        let mut hasher = DefaultHasher::new();
        data.hash(&mut hasher);
        let mut published = Self { digest: hasher.finish(), ..Self::default() };
        if rtype == Type::CAA {
            published.issuers = Some(Box::new(IssuingPolicy::parse(data.into_iter())));
        } else {
            for text in data.into_iter().map(|data| rdata::character_strings(data).concat()) {
                published.announces_sts |= text.starts_with(STS_VERSION);
                published.senders = published.senders.or_else(|| SenderPolicy::parse(&text).map(Box::new));
            }
        }
        Some(Box::new(published))
    }
}
