//! Which capitals set a proven fault off.

use super::{Difference, Series, Symptom, Transcript};
use crate::dns::Name;
use crate::spelling::{has_capitals_of, letter_places, with_capitals};

/// Some places in a name. The fault shows if any of them has a capital, and otherwise does not.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Trigger {
    Anywhere,
    /// The labels before the zone's name.
    Host,
    ZoneName,
    /// Counted from the left.
    Label(usize),
    /// As a capital.
    Letter(u8),
    FirstLetter,
}

/// What the spellings of one question have shown of a steady fault.
pub(crate) struct Narrowing<'a> {
    pub series: &'a Series,
    /// How many labels of the name are before the zone's.
    pub host_labels: usize,
    failing: Vec<&'a Name>,
    working: Vec<&'a Name>,
}

impl<'a> Narrowing<'a> {
    /// `None` unless lower case works, and each spelling that fails always does.
    pub(crate) fn of(transcript: &'a Transcript, difference: &Difference) -> Option<Self> {
        let may_be_loss = difference.symptom == Symptom::Silence && transcript.traits.loses_queries;
        if !difference.lower_works || !difference.is_steady() || may_be_loss {
            return None;
        }
        // Only a host can tell its own labels from the zone's.
        let all = difference
            .supporting()
            .into_iter()
            .map(|suspicion| (suspicion.series, transcript.series_at(suspicion.series)));
        let (position, series) = all.min_by_key(|(position, Series { template, .. })| {
            (
                !template.is_real(),
                template.carriage.is_stream(),
                template.name.same_name(&transcript.zone),
                template.carriage.has_features(),
                *position,
            )
        })?;
        let own = difference.suspicions.iter().filter(|suspicion| suspicion.series == position);
        let failing: Vec<_> = own.map(|suspicion| &series.attempts[suspicion.suspect].spelling).collect();
        let works = |spelling: &&Name| {
            series.answer_to(spelling).is_some() && !failing.iter().any(|each| each.same_spelling(spelling))
        };
        let working = series.spellings().into_iter().filter(works).collect();
        let host_labels = series.template.name.depth().saturating_sub(transcript.zone.depth());
        Some(Self { series, host_labels, failing, working })
    }

    /// The triggers that explain every spelling so far, the narrowest first.
    pub(crate) fn candidates(&self) -> Vec<Trigger> {
        let name = &self.series.template.name;
        let mut all = vec![Trigger::Anywhere];
        all.extend([Trigger::Host, Trigger::ZoneName].into_iter().filter(|_| self.host_labels > 0));
        all.extend((0..name.depth()).map(Trigger::Label));
        all.push(Trigger::FirstLetter);
        all.extend((b'A'..=b'Z').map(Trigger::Letter));
        all.retain(|trigger| {
            let sets_off =
                |spelling: &&Name| self.places(*trigger).any(|place| spelling.wire()[place].is_ascii_uppercase());
            self.failing.iter().all(sets_off) && !self.working.iter().any(sets_off)
        });
        all.sort_by_cached_key(|trigger| self.places(*trigger).count());
        all
    }

    /// The narrowest candidate, if the name has worked with every other letter a capital.
    pub(crate) fn trigger(&self) -> Option<Trigger> {
        let narrowest = self.candidates().first().copied()?;
        let spared = self.capitals_outside(narrowest);
        self.working.iter().any(|spelling| spelling.same_spelling(&spared)).then_some(narrowest)
    }

    /// The first that was seen to fail.
    pub(crate) fn failing_spelling(&self) -> &Name {
        self.failing[0]
    }

    /// Whether it has the capitals of a spelling that fails.
    pub(crate) fn would_fail(&self, spelling: &Name) -> bool {
        self.failing.iter().any(|failing| has_capitals_of(spelling, failing))
    }

    pub(crate) fn spares_some_capitals(&self) -> bool {
        self.working.iter().any(|spelling| spelling.has_capitals())
    }

    /// The spelling that puts a trigger to the test.
    pub(crate) fn capitals_outside(&self, trigger: Trigger) -> Name {
        let places: Vec<_> = self.places(trigger).collect();
        with_capitals(&self.series.template.name, |place| !places.contains(&place))
    }

    fn places(&self, trigger: Trigger) -> impl Iterator<Item = usize> {
        let name = &self.series.template.name;
        // For each octet of the wire form, the label that it is in or is the length of.
        let labels: Vec<_> =
            name.labels().enumerate().flat_map(|(position, label)| vec![position; label.len() + 1]).collect();
        letter_places(name).enumerate().filter_map(move |(rank, place)| {
            let is_within = match trigger {
                Trigger::Anywhere => true,
                Trigger::Host => labels[place] < self.host_labels,
                Trigger::ZoneName => labels[place] >= self.host_labels,
                Trigger::Label(label) => labels[place] == label,
                Trigger::Letter(letter) => name.wire()[place].eq_ignore_ascii_case(&letter),
                Trigger::FirstLetter => rank == 0,
            };
            is_within.then_some(place)
        })
    }
}
