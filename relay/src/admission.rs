//! Takes one of a client's queries past the policy and the limits, and sends it.

use dnscase_shared::evidence::Fate;
use dnscase_shared::transport::{Request, Response};

use crate::Relay;
use crate::limits::InFlight;
use crate::policy::{Trust, check_query};
use crate::rates::Client;
use crate::refusal::Refusal;

/// What is to be done with one query.
pub(crate) enum Admission {
    Send(InFlight),
    /// It gets this fate, unsent.
    Withhold(Fate),
}

/// The optional fates that a client can read.
#[derive(Clone, Copy)]
pub(crate) struct KnownFates {
    pub opted_out: bool,
    pub recursion_forbidden: bool,
}

impl KnownFates {
    pub(crate) const ALL: Self = Self { opted_out: true, recursion_forbidden: true };
}

impl Relay {
    /// The fate of a query that policy keeps from being sent. An error if it is of a kind that is never sent.
    pub(crate) fn withheld(&self, request: &Request, known: KnownFates) -> Result<Option<Fate>, Refusal> {
        let trust = self.policy.trust(request.server);
        match check_query(&request.query, trust) {
            Err(Refusal::Recursion) if known.recursion_forbidden => Ok(Some(Fate::RecursionForbidden)),
            Err(refusal) => Err(refusal),
            Ok(()) => Ok(match trust {
                Trust::OptedOut if known.opted_out => Some(Fate::OptedOut),
                Trust::OptedOut | Trust::Forbidden => Some(Fate::Forbidden),
                Trust::Public | Trust::Internal => None,
            }),
        }
    }

    /// Charges the client. `withheld` is what [`withheld`](Self::withheld) gave.
    pub(crate) fn admit(
        &self,
        client: Client,
        request: &Request,
        withheld: Option<Fate>,
    ) -> Result<Admission, Refusal> {
        match withheld {
            Some(fate) => self.limits.admit_unsent(client).map(|()| Admission::Withhold(fate)),
            None => self.limits.admit(client, request).map(Admission::Send),
        }
    }

    /// The response has no stamp yet.
    pub(crate) async fn carry_out(&self, request: &Request, admission: Admission) -> Result<Response, Refusal> {
        let response = match admission {
            Admission::Send(in_flight) => {
                // A reply that waits to be taken up counts as well as its socket.
                self.forwarder.exchange(request, in_flight.clone()).await.map_err(|_| Refusal::Overloaded)?
            }
            Admission::Withhold(fate) => {
                Response { fate, reply: None, rtt_ms: 0.0, time_ms: crate::now_ms(), stamp: None }
            }
        };
        self.metrics.ended(response.fate);
        Ok(response)
    }
}
