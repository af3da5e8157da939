//! The faults of the sample zones, for [`Nameserver::behaving`](crate::Nameserver::behaving).

use dnscase_shared::dns::Rcode;

use crate::{Asked, Message};

/// Answers rightly, under the question in lower case.
pub fn lowercases(asked: &Asked<'_>) -> Option<Message> {
    let mut reply = asked.reply();
    reply.question.as_mut()?.name = asked.name().to_lowercase();
    Some(reply)
}

/// Finds a host only if it is spelled in lower case.
pub fn case_sensitive(asked: &Asked<'_>) -> Option<Message> {
    Some(if asked.host().contains(char::is_uppercase) { asked.denial(Rcode::NXDOMAIN) } else { asked.reply() })
}

/// Finds `a` and not `A`, which is what TAHI's test looks for.
pub fn misses_capital_a(asked: &Asked<'_>) -> Option<Message> {
    Some(if asked.host() == "A" { asked.denial(Rcode::NXDOMAIN) } else { asked.reply() })
}
