//! A dozen more queries for a fault that is proven: which capitals set it off, and carried in which ways.

use super::Prober;
use super::comparisons::Comparison;
use crate::carriage::Carriage;
use crate::dns::{Edns, Name};
use crate::evidence::Protocol;
use crate::spelling::at_random;
use crate::transcript::{Narrowing, SpellingState, Template, Trigger};

/// Each rules out half of the letters that are left.
const RANDOM_SPELLINGS: u8 = 3;
/// Triggers that are put to the test in one wave.
const CANDIDATES: usize = 3;

impl Prober<'_> {
    pub(super) fn narrowing(&self) -> Vec<Comparison> {
        let transcript = self.test.transcript;
        // At a server's rate limit, the fault is worth less than the wait.
        let fault = transcript.fault().filter(|_| transcript.pace(Protocol::Udp).limit.is_none());
        let Some(narrowing) = fault.and_then(|fault| Narrowing::of(transcript, fault)) else { return Vec::new() };
        let template = &narrowing.series.template;
        let mut all = vec![Comparison::of(template.clone(), self.telling_spellings(&narrowing))];
        let carriages = other_carriages(template.carriage)
            .into_iter()
            .filter(|other| other.edns == Edns::Off || !transcript.lacks_edns());
        all.extend(carriages.map(|carriage| {
            Comparison::of(Template { carriage, ..template.clone() }, [narrowing.failing_spelling().clone()])
        }));
        all.into_iter().map(|comparison| Comparison { once: true, ..comparison }).collect()
    }

    /// First a few that rule out most triggers, and then one for each that is left.
    fn telling_spellings(&self, narrowing: &Narrowing<'_>) -> Vec<Name> {
        let template = &narrowing.series.template;
        let name = &template.name;
        let mut spellings: Vec<_> = (0..RANDOM_SPELLINGS)
            .map(|turn| at_random(name, &self.random_bits(&[name.wire(), b"narrowing", &[turn]])))
            .collect();
        let halves = if narrowing.host_labels > 0 {
            [Trigger::Host, Trigger::ZoneName]
        } else {
            [Trigger::Label(0), Trigger::Label(1)]
        };
        spellings.extend(halves.map(|half| narrowing.capitals_outside(half)));
        let was_asked = |spelling: &_| self.test.transcript.state(template, spelling) != SpellingState::Unasked;
        if spellings.iter().all(was_asked) && narrowing.trigger().is_none() {
            spellings = narrowing.candidates().into_iter().map(|trigger| narrowing.capitals_outside(trigger)).collect();
            spellings.retain(|spelling| !was_asked(spelling));
            spellings.truncate(CANDIDATES);
        }
        spellings
    }
}

/// Each differs from `carriage` in one respect. Features are sent apart by the survey.
fn other_carriages(carriage: Carriage) -> Vec<Carriage> {
    let protocol = if carriage.is_stream() { Protocol::Udp } else { Protocol::Tcp };
    let levels = [Edns::Off, Edns::On, Edns::Dnssec]
        .into_iter()
        .filter(|edns| *edns != carriage.edns && !carriage.has_features());
    [Carriage { protocol, ..carriage }].into_iter().chain(levels.map(|edns| Carriage { edns, ..carriage })).collect()
}
