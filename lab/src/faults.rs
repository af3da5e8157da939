//! The faults of the sample zones, for [`Nameserver::behaving`](crate::Nameserver::behaving).

use dnscase_shared::dns::{Rcode, Type};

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

/// Knows the address of one host, in any spelling, and refuses all else. It has no SOA and no NS. This is no fault.
pub fn balances(asked: &Asked<'_>) -> Option<Message> {
    let is_known = asked.host().eq_ignore_ascii_case("www") && asked.rtype() == Type::A;
    Some(if is_known { asked.answer(&[192, 0, 2, 80]) } else { asked.error(Rcode::REFUSED) })
}

/// The same, but it knows its host in lower case only.
pub fn balances_in_lower_case(asked: &Asked<'_>) -> Option<Message> {
    if asked.is_mixed() { Some(asked.error(Rcode::REFUSED)) } else { balances(asked) }
}
