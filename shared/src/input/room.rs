//! Refuses a zone file at once, when its check would run out of memory later or its report could not be shared.

use super::ZoneLimits;
use crate::{Checker, Error, Subject};

/// A relay stores 16 MB. A report takes 2 KB for each name at each address, and over 4 KB if the zone is signed.
const MAX_SHARED: usize = 3000;
/// A zone file that would fit with this many addresses needs no count of them.
const MANY_ADDRESSES: usize = 100;

/// For adding `names` names to `subject`. May look up its servers, and probes none.
pub async fn require_room(
    checker: &Checker,
    subject: &Subject,
    seed: u64,
    names: usize,
    limits: ZoneLimits,
    to_share: bool,
) -> Result<(), Error> {
    let limit = if to_share { MAX_SHARED.min(limits.records) } else { limits.records };
    if names.saturating_mul(MANY_ADDRESSES) <= limit {
        return Ok(());
    }
    let servers = checker.find_servers(subject.clone(), seed).await?;
    let usable = servers.iter().filter(|server| if server.address.is_ipv4() { subject.ipv4 } else { subject.ipv6 });
    match usable.count() {
        addresses if names.saturating_mul(addresses) <= limit => Ok(()),
        addresses if to_share => Err(Error::TooMuchToShare { names, addresses, limit }),
        addresses => Err(Error::TooMuchToCheck { names, addresses, limit }),
    }
}
