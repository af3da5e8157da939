//! Reads from the replies what the harm of a fault depends on.

use super::Context;
use crate::diagnosis::Diagnosis;
use crate::dns::{Name, Type};
use crate::harm::Circumstances;
use crate::transcript::{Series, Template};

impl Context<'_> {
    /// Of a lookup that may be any of the zone's.
    pub(super) fn circumstances_of_zone(&self, known: Circumstances) -> Circumstances {
        let needs_tcp = self.transcript.zone_series().any(Series::was_truncated);
        Circumstances { needs_tcp, lacks_edns: self.transcript.lacks_edns(), ..known }
    }

    pub(super) fn circumstances_of(
        &self,
        template: &Template,
        diagnosis: Diagnosis,
        known: Circumstances,
    ) -> Circumstances {
        let Template { name, rtype, .. } = template;
        let is_large = |name: &Name, rtype| self.transcript.series_for(name, rtype).any(Series::was_truncated);
        let is_asked_again = matches!(diagnosis, Diagnosis::Echo(_)) && template.is_real() && *rtype != Type::SOA;
        Circumstances {
            needs_tcp: is_large(name, *rtype) || is_large(&self.zone.name, Type::DNSKEY),
            lacks_edns: self.transcript.lacks_edns(),
            answers_vary: is_asked_again && self.answers_vary(name, *rtype),
            ..known
        }
    }

    fn answers_vary(&self, name: &Name, rtype: Type) -> bool {
        let transcripts = [self.transcript].into_iter().chain(self.siblings);
        let series = transcripts.flat_map(|transcript| transcript.series_for(name, rtype));
        let plain = series.filter(|series| !series.template.carriage.has_features());
        let mut answers = plain.flat_map(Series::answers).map(|(_, answer)| answer);
        let Some(first) = answers.next() else { return false };
        // The alias that a DNAME yields is spelled as the query was, and Unbound compares that too.
        first.of_type(Type::DNAME).next().is_some()
            || answers.any(|other| other.content == first.content && other.records != first.records)
    }
}
