//! What to ask an address: the needs of its zone, and the questions that its own replies call for.

use super::Prober;
use crate::carriage::Features;
use crate::dns::{Class, Edns, Name, Type};
use crate::evidence::Protocol;
use crate::plan::{Need, Priority, Spellings, WILDCARD_LABEL, made_up, www};
use crate::spelling::{
    add_spellings, all_capitals, complement, first_letter_capital, high_bit_twin, mixed, nearly_all_capitals,
    non_letter_twin,
};
use crate::transcript::{Answer, Content, Echo, Series, ServerTest, Template};

/// More spellings of one question. With the rest of the survey, they catch a fault on one query in four.
const REPEATS_AT_HOME: usize = 11;
/// The same in someone else's zone, for a fault on every other query.
const REPEATS_ON_PATH: usize = 3;
/// Further questions are modelled on the first so many, which an ordinary zone's lookups do not fill.
pub(super) const SERIES_CONSIDERED: usize = 64;

/// One question, in the spellings that are to be compared.
pub(super) struct Comparison {
    pub template: Template,
    /// Lower case is first.
    pub spellings: Vec<Name>,
    /// Asked once, and not again if no reply comes.
    pub once: bool,
}

impl Comparison {
    pub(super) fn of(template: Template, with_capitals: impl IntoIterator<Item = Name>) -> Self {
        let mut spellings = vec![template.name.clone()];
        add_spellings(&mut spellings, with_capitals);
        Self { template, spellings, once: false }
    }

    fn in_capitals(template: Template) -> Self {
        let capitals = all_capitals(&template.name);
        Self::of(template, [capitals])
    }
}

/// The ways that a reply takes through a server. Each may have a fault of its own.
#[derive(Clone, Copy, PartialEq, Eq)]
enum AnswerKind {
    Records,
    Alias,
    Referral,
    SignedDenial,
}

impl<'a> Prober<'a> {
    pub(super) fn of_need(&self, need: &Need) -> Comparison {
        let template = self.test.template(&need.name, need.rtype, need.edns);
        let mut spellings = Vec::new();
        if need.spellings >= Spellings::Mixed {
            spellings.push(mixed(&need.name, &self.random_bits(&[need.name.wire()])));
        }
        if need.spellings >= Spellings::Complement {
            spellings.push(complement(&spellings[0]));
        }
        spellings.extend(need.is_compared().then(|| all_capitals(&need.name)));
        Comparison::of(template, spellings.into_iter().chain(need.also.iter().cloned()))
    }

    /// What is asked beside the needs.
    pub(super) fn further(&self) -> Vec<Comparison> {
        let ServerTest { zone, server, transcript, .. } = self.test;
        let mut all = Vec::new();
        if !zone.is_tested() || !zone.needs.test(server.position) {
            return all;
        }
        if (zone.is_home || transcript.traits.signs) && !transcript.lacks_edns() {
            let is_compared = (transcript.traits.signs || !transcript.keys.is_empty()) && !zone.is_screened();
            let spellings = if is_compared { Spellings::Capitals } else { Spellings::Lower };
            all.push(self.of_need(&Need::new(&zone.name, Type::DNSKEY, spellings)));
        }
        let answered = self.answered();
        all.extend(self.as_resolvers_ask(&answered));
        if zone.is_home {
            all.extend(self.of_made_up_name(made_up::LABEL, Spellings::Mixed));
        }
        if zone.is_home && transcript.serves_zone() {
            all.extend(self.about_unknown_names());
            all.extend(self.in_other_ways(answered.first().map(|(series, _)| *series)));
            all.extend(self.twins(&answered));
        }
        all.extend(answered.first().and_then(|(series, answer)| self.repeats(series, answer)));
        all.extend(self.narrowing());
        all
    }

    /// The compared needs that lower case got an answer to, in the order asked, but those with records first.
    fn answered(&self) -> Vec<(&'a Series, &'a Answer)> {
        let ServerTest { zone, server, transcript, .. } = self.test;
        let is_need = |series: &&Series| {
            let Template { name, rtype, carriage, .. } = &series.template;
            let need = zone.needs.get(server.position, name, *rtype).filter(|need| need.is_compared());
            need.is_some_and(|need| self.test.template(name, *rtype, need.edns).carriage == *carriage)
        };
        let answer = |series: &'a Series| {
            let over_tcp =
                || transcript.series_of(&series.template.over(Protocol::Tcp))?.answer_to(&series.template.name);
            Some((series, series.answer_to(&series.template.name).or_else(over_tcp)?.1))
        };
        let mut answered: Vec<_> =
            transcript.zone_series().take(SERIES_CONSIDERED).filter(is_need).filter_map(answer).collect();
        answered.sort_by_cached_key(|(series, answer)| {
            (answer.content < Content::Referral, self.is_about_servers(&series.template))
        });
        answered
    }

    /// Discovery asks such questions before any lookup is known, so they would come first.
    fn is_about_servers(&self, Template { name, rtype, .. }: &Template) -> bool {
        let mut ns_names = self.test.zone.servers.iter().flat_map(|server| &server.names);
        matches!(*rtype, Type::SOA | Type::NS) || ns_names.any(|own| own.same_name(name))
    }

    /// One question for each kind of answer, with all that resolvers add to a query. A light test gets only the first.
    ///
    /// The spelling is a mixed one, which a light test has no other of. The features are sent apart to find which of
    /// them sets a fault off, and if the server rejects one in every spelling, since that may hide a fault in another.
    fn as_resolvers_ask(&self, answered: &[(&Series, &Answer)]) -> Vec<Comparison> {
        let ServerTest { zone, transcript, .. } = self.test;
        let mixed_case = |template: Template| {
            let spelling = nearly_all_capitals(&template.name);
            Comparison::of(template, [spelling])
        };
        let was_asked = |template: &Template| {
            transcript.series_for(&template.name, template.rtype).any(|series| series.template.carriage.has_features())
        };
        let of_need = |need: &Need| self.test.template(&need.name, need.rtype, need.edns);
        // One goes with the first wave, before any answer is known.
        let mut chosen: Vec<_> =
            self.test.compared_needs().take(SERIES_CONSIDERED).map(of_need).filter(was_asked).collect();
        if chosen.is_empty() {
            let first = self
                .test
                .compared_needs()
                .take(SERIES_CONSIDERED)
                .min_by_key(|need| (need.rtype != Type::A, std::cmp::Reverse(need.spellings)));
            chosen.extend(first.map(of_need));
        }
        let kind_of = |template: &Template| {
            answered
                .iter()
                .find(|(series, _)| series.template.key() == template.key())
                .and_then(|(_, answer)| self.kind_of(answer))
        };
        let mut kinds: Vec<_> = chosen.iter().filter_map(kind_of).collect();
        let is_light = zone.is_screened() || zone.only_refers();
        for (series, answer) in answered.iter().filter(|(series, _)| !self.is_about_servers(&series.template)) {
            if let Some(kind) =
                self.kind_of(answer).filter(|kind| !kinds.contains(kind) && (kinds.is_empty() || !is_light))
            {
                kinds.push(kind);
                chosen.push(series.template.clone());
            }
        }

        let with = |template: &Template, features| mixed_case(self.test.with_features(template, features));
        let mut all: Vec<_> = chosen.iter().map(|template| with(template, Features::ALL)).collect();
        if let Some(template) =
            chosen.iter().find(|template| self.rejects_features(template) || self.fails_by_features(template))
        {
            all.extend(Features::ALL.iter().map(|feature| with(template, Features::only(feature))));
        }
        all
    }

    fn kind_of(&self, answer: &Answer) -> Option<AnswerKind> {
        match answer.content {
            _ if answer.of_type(Type::CNAME).next().is_some() => Some(AnswerKind::Alias),
            Content::Records => Some(AnswerKind::Records),
            Content::Referral => Some(AnswerKind::Referral),
            _ => self.test.transcript.traits.signs.then_some(AnswerKind::SignedDenial),
        }
    }

    /// Whether lower case gets less with all the features than with none.
    fn rejects_features(&self, plain: &Template) -> bool {
        let transcript = self.test.transcript;
        let content = |template: &Template| Some(transcript.series_of(template)?.answer_to(&template.name)?.1.content);
        let featured = self.test.with_features(plain, Features::ALL);
        transcript.state(&featured, &featured.name).is_settled() && content(&featured) < content(plain)
    }

    /// Whether a fault has shown with all the features, and not with none.
    fn fails_by_features(&self, plain: &Template) -> bool {
        let transcript = self.test.transcript;
        let fails = |template: &Template| {
            transcript.series_of(template).is_some_and(|series| {
                let mut suspected = transcript.fault().into_iter().flat_map(|fault| &fault.suspicions);
                suspected.any(|suspicion| std::ptr::eq(transcript.series_at(suspicion.series), series))
                    || series.attempts.iter().any(|attempt| attempt.echo == Some(Echo::Respelled))
            })
        };
        fails(&self.test.with_features(plain, Features::ALL)) && !fails(plain)
    }

    fn of_made_up_name(&self, label: &[u8], spellings: Spellings) -> Option<Comparison> {
        let mut comparison = self.of_need(&Need::new(&self.test.zone.name.child(label)?, Type::A, spellings));
        comparison.template.has_made_up_name = true;
        Some(comparison)
    }

    /// Where the wildcards answer, and where a name sorts.
    fn about_unknown_names(&self) -> Vec<Comparison> {
        let ServerTest { zone, transcript, .. } = self.test;
        let mut all = Vec::new();
        let unknown = zone.name.child(made_up::LABEL).and_then(|name| transcript.answer_for(&name, Type::A));
        if unknown.is_some_and(|(_, answer)| answer.content == Content::Records) {
            let need = zone.name.child(WILDCARD_LABEL).map(|name| Need::new(&name, Type::A, Spellings::Capitals));
            all.extend(need.map(|need| self.of_need(&need)));
        }
        // A chain that is sorted as spelled puts a capital before every small letter.
        let at_the_ends = made_up::FIRST_AND_LAST_LABELS.into_iter().filter(|_| transcript.traits.uses_nsec);
        for mut comparison in at_the_ends.filter_map(|label| self.of_made_up_name(label, Spellings::Lower)) {
            comparison.spellings.push(first_letter_capital(&comparison.template.name));
            all.push(comparison);
        }
        all
    }

    /// Over TCP, past a packet cache, and in class CH.
    fn in_other_ways(&self, answered: Option<&Series>) -> Vec<Comparison> {
        let zone = &self.test.zone.name;
        let usual =
            answered.map_or_else(|| self.test.template(zone, Type::A, Edns::Dnssec), |series| series.template.clone());
        let host = if usual.name.same_name(zone) { www(zone) } else { usual.name.clone() };
        let mut all = vec![
            Comparison::in_capitals(usual.over(Protocol::Tcp)),
            Comparison::in_capitals(self.test.template(&host, made_up::TYPE, Edns::Dnssec)),
        ];
        if let Ok(version) = "version.bind".parse() {
            let mut template = self.test.template(&version, Type::TXT, Edns::Off);
            (template.class, template.carriage.recursion) = (Class::CH, false);
            all.push(Comparison { once: true, ..Comparison::in_capitals(template) });
        }
        all
    }

    /// Names that differ from one of the zone's in an octet that is no letter, or in its top bit.
    fn twins(&self, answered: &[(&Series, &Answer)]) -> Vec<Comparison> {
        let zone = &self.test.zone.name;
        // Deeper down, a wildcard that we have not seen could explain an answer.
        let is_host = |name: &Name| name.depth() == zone.depth() + 1 && name.labels().next() != Some(b"*");
        let with_records = answered.iter().filter(|(_, answer)| answer.content == Content::Records);
        let hosts = with_records.map(|(series, _)| &series.template).filter(|template| is_host(&template.name));
        let is_service = |host: &&Template| host.name.labels().next().is_some_and(|label| label.starts_with(b"_"));
        let folded = |host: &Template| Some((non_letter_twin(&host.name, zone)?, host.rtype));
        let twins = [
            hosts.clone().filter(|host| !is_service(host)).find_map(folded),
            hosts.clone().filter(is_service).find_map(folded),
            hosts.clone().find_map(|host| Some((high_bit_twin(&host.name, zone)?, host.rtype))),
        ];
        twins
            .into_iter()
            .flatten()
            .map(|(name, rtype)| Comparison::of(self.test.template(&name, rtype, Edns::Off), []))
            .collect()
    }

    /// More spellings of one question, which give a fault that comes and goes its chances.
    fn repeats(&self, series: &Series, answer: &Answer) -> Option<Comparison> {
        let zone = self.test.zone;
        let count = match zone.needs.priority()? {
            _ if series.was_truncated() => return None,
            _ if zone.is_home => REPEATS_AT_HOME,
            Priority::Nameserver => return None,
            // A referral has had as many, in its other types.
            _ if answer.content == Content::Referral || zone.only_refers() => return None,
            _ => REPEATS_ON_PATH,
        };
        let name = &series.template.name;
        let spellings = (0..count as u8).map(|turn| mixed(name, &self.random_bits(&[name.wire(), &[turn]])));
        Some(Comparison { once: true, ..Comparison::of(series.template.clone(), spellings) })
    }
}
