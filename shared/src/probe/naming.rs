//! Repeats a query that showed a proven fault, and asks the machine that answers for its name.

use std::time::Duration;

use super::{MOST_TCP_PAIRS, Wave, timeout};
use crate::carriage::Sent;
use crate::evidence::{Exchange, Protocol, Role};
use crate::transcript::{MAX_ATTEMPTS, Template, Transcript};

/// One may be lost.
const QUERIES_IF_STEADY: usize = 2;
/// One machine of four takes none of them once in 1,000 times.
const QUERIES_IF_SPORADIC: usize = 24;

/// `None` for a server at its rate limit, where a name is worth less than the wait.
pub(crate) fn naming(transcript: &Transcript, shown: &Exchange, is_steady: bool) -> Option<Wave> {
    let Sent { id, question, carriage } = Sent::of(shown).filter(|_| transcript.pace(Protocol::Udp).limit.is_none())?;
    let count = match (is_steady, carriage.is_stream()) {
        (true, _) => QUERIES_IF_STEADY,
        (false, true) => 2 * MOST_TCP_PAIRS,
        (false, false) => QUERIES_IF_SPORADIC,
    };
    // A made-up name or type goes with its ID.
    let (template, spelling) = Template::of(&Sent { id, question, carriage }, transcript.plan);
    let first_id = id.wrapping_add(MAX_ATTEMPTS as u16);
    let write = |number: usize| {
        let id = first_id.wrapping_add(number as u16);
        carriage.write_with(true, id, &template.question(&spelling, id, [0; 4]), &transcript.traits.server_cookie)
    };
    let queries = (0..count).map(|number| (write(number), Role::Survey)).collect();
    let protocol = carriage.protocol;
    Some(Wave { protocol, queries, pause: Duration::ZERO, timeout: timeout(transcript, protocol) })
}
