//! Which of the machines behind an address show a fault, by the names that they give themselves (NSID, RFC 5001).
//!
//! A server may behave otherwise when it is asked its name. So these replies are kept out of every series.

use data_encoding::HEXLOWER;

use super::{Attempt, Echo, Outcome, Series, Symptom, Template, Transcript, validate};
use crate::carriage::{Sent, nsid};
use crate::dns::{Edns, Reply};
use crate::dnssec::Verifier;
use crate::evidence::Exchange;

/// More than a check asks for, and than any sentence has room for.
const MOST_REPLIES: usize = 64;
const MOST_OCTETS: usize = 64;

/// What is wrong with a reply.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Sign {
    Echo,
    Symptom(Symptom),
}

impl Transcript {
    /// Takes in an exchange that counts for nothing, if it asked the machine's name and got it.
    pub(super) fn note_machine(&mut self, exchange: &Exchange, verifier: &Verifier) -> Option<()> {
        let reply = Reply::parse(exchange.reply.as_deref()?).filter(|_| self.machines.len() < MOST_REPLIES)?;
        let (query, name) = (Sent::asking_name(exchange)?, in_words(nsid(&reply)?));
        let mut outcome = Outcome::of(exchange, &query, Some(&reply), &self.zone, self.plan);
        if let Outcome::Sound(answer) = &mut outcome {
            validate(&self.validator(verifier), exchange, &query, &reply, answer);
        }
        let control = self.series_of(&Template::of(&query, self.plan).0)?.control();
        let symptom = control.and_then(|(_, control)| outcome.symptom(control)).map(Sign::Symptom);
        let echo = Echo::of(&query.question, &reply, &outcome).filter(|echo| *echo != Echo::Exact).map(|_| Sign::Echo);
        self.machines.extend(symptom.into_iter().chain(echo).map(|sign| (name.clone(), sign)));
        Some(())
    }

    /// In alphabetical order.
    pub(crate) fn machines_with(&self, sign: Sign) -> Vec<String> {
        let mut names: Vec<_> =
            self.machines.iter().filter(|(_, own)| *own == sign).map(|(name, _)| name.clone()).collect();
        names.sort();
        names.dedup();
        names
    }

    /// The signs of its proven faults, but for silence, in which no name comes.
    pub(crate) fn signs(&self) -> impl Iterator<Item = Sign> {
        let symptom = self.fault().map(|fault| fault.symptom).filter(|symptom| *symptom != Symptom::Silence);
        symptom.map(Sign::Symptom).into_iter().chain(self.traits.loses_echo.then_some(Sign::Echo))
    }

    /// A query that showed the sign and could ask for a name too, and whether all such queries show it.
    pub(crate) fn showing(&self, sign: Sign) -> Option<(&Attempt, bool)> {
        // A server that recurses would pass the capitals on.
        let can_ask =
            |series: &Series| series.template.carriage.edns != Edns::Off && !series.template.carriage.recursion;
        if sign == Sign::Echo {
            let attempts = || self.zone_series().filter(|series| can_ask(series)).flat_map(|series| &series.attempts);
            let lost = attempts().find(|attempt| attempt.echo.is_some_and(|echo| echo != Echo::Exact))?;
            let is_kept = |attempt: &Attempt| attempt.spelling.has_capitals() && attempt.echo == Some(Echo::Exact);
            return Some((lost, !attempts().any(is_kept)));
        }
        let fault = self.fault()?;
        let suspicion = fault.supporting().into_iter().find(|each| can_ask(self.series_at(each.series)))?;
        Some((&self.series_at(suspicion.series).attempts[suspicion.suspect], fault.is_steady()))
    }
}

/// A name is any octets. Most are text.
fn in_words(name: &[u8]) -> String {
    let name = &name[..name.len().min(MOST_OCTETS)];
    if name.iter().all(|octet| (b' '..=b'~').contains(octet)) {
        String::from_utf8_lossy(name).into()
    } else {
        HEXLOWER.encode(name)
    }
}
