//! The test of one address in one zone: what it may still be sent, and whether what it has replied is enough.

use super::{Outcome, Series, SpellingState, Template, Transcript};
use crate::carriage::{Carriage, Feature, Features};
use crate::discovery::{Recursion, Server, Zone};
use crate::dns::{Class, Edns, Name, Type};
use crate::evidence::Protocol;
use crate::plan::{Budget, CoverageRule, Limit, Need, made_up};
use crate::spelling::letter_places;

#[derive(Clone, Copy)]
pub(crate) struct ServerTest<'a> {
    pub zone: &'a Zone,
    pub server: &'a Server,
    pub transcript: &'a Transcript,
    pub budget: Budget,
    /// All that the check has sent, to any address.
    pub queries_of_check: usize,
}

/// How the comparison of a question's spellings stands, from best to worst.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Completion {
    /// Enough spellings have got a reply, or have failed alike.
    Settled,
    /// They have not, and nothing more is to be sent.
    Unsettled,
    /// A check that ran to its end would have sent more.
    Open,
}

impl<'a> ServerTest<'a> {
    /// The needs that this address is asked in several spellings.
    pub(crate) fn compared_needs(&self) -> impl Iterator<Item = &'a Need> + use<'a> {
        self.zone.needs.of(self.server.position).filter(|need| need.is_compared())
    }

    /// A question over UDP, carried as this address can take it.
    pub(crate) fn template(&self, name: &Name, rtype: Type, edns: Edns) -> Template {
        let edns = if self.transcript.lacks_edns() { Edns::Off } else { edns };
        let carriage = Carriage { edns, recursion: self.server.recursion == Recursion::On, ..Carriage::PLAINEST };
        let rtype = if rtype.is_private() && edns != Edns::On { made_up::TYPE } else { rtype };
        Template { name: name.to_lowercase(), rtype, class: Class::IN, carriage, has_made_up_name: false }
    }

    /// The same question with those of the features that this address can take.
    ///
    /// A server that has asked for its cookie gets it (RFC 7873, section 5.3).
    pub(crate) fn with_features(&self, template: &Template, features: Features) -> Template {
        let (features, edns) = if self.transcript.lacks_edns() {
            (features.without_edns(), Edns::Off)
        } else {
            (features, template.carriage.edns.max(Edns::On))
        };
        let returns_cookie = features.has(Feature::Cookie) && !self.transcript.traits.server_cookie.is_empty();
        Template { carriage: Carriage { features, returns_cookie, edns, ..template.carriage }, ..template.clone() }
    }

    pub(crate) fn queries_left(&self) -> usize {
        self.budget.queries_to_address(self.zone.needs.len()).saturating_sub(self.transcript.queries)
    }

    /// The limit of the budget that keeps spellings from being compared over this transport.
    pub(crate) fn limit(&self, protocol: Protocol) -> Option<Limit> {
        let (pace, needs) = (self.transcript.pace(protocol), &self.zone.needs);
        if self.queries_left() == 0 {
            Some(Limit::AddressQueries)
        } else if self.budget.is_out_of_time(needs.len(), pace.timed_out, pace.held_up) {
            Some(Limit::Time)
        } else {
            let priority = needs.priority().unwrap_or(self.zone.priority);
            (self.queries_of_check >= self.budget.queries(priority)).then_some(Limit::CheckQueries)
        }
    }

    /// Whether a query could be sent over this transport, and might get a reply.
    pub(crate) fn is_reachable(&self, protocol: Protocol) -> bool {
        let transcript = self.transcript;
        let is_withheld = self.server.recursion == Recursion::On && transcript.recursion_forbidden;
        !transcript.pace(protocol).is_lost() && !is_withheld && transcript.blocked.is_none()
    }

    pub(crate) fn may_compare(&self, protocol: Protocol) -> bool {
        self.is_reachable(protocol) && self.limit(protocol).is_none()
    }

    /// By the rule of the evidence's own plan, whichever spellings were chosen.
    pub(crate) fn completion(&self, need: &Need) -> Completion {
        let template = self.template(&need.name, need.rtype, need.edns);
        let over_udp = self.completion_over(&template);
        let truncated = self.transcript.series_of(&template).filter(|series| series.was_truncated());
        let Some(truncated) = truncated.filter(|_| over_udp != Completion::Settled) else { return over_udp };

        let template = template.over(Protocol::Tcp);
        let over_tcp = self.completion_over(&template);
        let has_answer = |series: &Series| series.answers().next().is_some();
        let tcp = self.transcript.series_of(&template);
        let lower_over_tcp = self.transcript.state(&template, &template.name);
        let was_truncated =
            |spelling: &Name| truncated.spelled(spelling).any(|each| matches!(each.outcome, Outcome::Truncated));
        // With no help from TCP, a question that is truncated in every spelling fails alike in all.
        let fails_alike =
            !has_answer(truncated) && !tcp.is_some_and(has_answer) && self.covers(truncated, was_truncated);
        match over_tcp {
            Completion::Settled if lower_over_tcp == SpellingState::Replied || !has_answer(truncated) => {
                Completion::Settled
            }
            Completion::Open if lower_over_tcp != SpellingState::GivenUp => Completion::Open,
            _ if fails_alike => Completion::Settled,
            _ => over_udp,
        }
    }

    /// Whether the need gets no capitals, since a resolver would hand them on.
    pub(crate) fn withholds_capitals(&self, need: &Need) -> bool {
        self.transcript.withholds_capitals(&self.template(&need.name, need.rtype, need.edns))
    }

    fn completion_over(&self, template: &Template) -> Completion {
        let covers = |holds: fn(SpellingState) -> bool| {
            let series = self.transcript.series_of(template);
            series
                .is_some_and(|series| self.covers(series, |spelling| holds(self.transcript.state_in(series, spelling))))
        };
        if covers(SpellingState::is_settled) {
            Completion::Settled
        } else if covers(|state| !state.is_open())
            || !self.may_compare(template.carriage.protocol)
            || self.transcript.withholds_capitals(template)
        {
            Completion::Unsettled
        } else {
            Completion::Open
        }
    }

    /// Whether `holds` for lower case, and for as many of the other spellings as the plan requires.
    fn covers(&self, series: &Series, holds: impl Fn(&Name) -> bool) -> bool {
        let name = &series.template.name;
        let others: Vec<_> =
            series.spellings().into_iter().filter(|spelling| spelling.has_capitals() && holds(spelling)).collect();
        let is_shown = |place: usize| match self.transcript.plan.coverage {
            CoverageRule::EveryLetter => others.iter().any(|spelling| spelling.wire()[place].is_ascii_uppercase()),
            CoverageRule::SomeCapitals | CoverageRule::MostQuestions => !others.is_empty(),
        };
        holds(name) && letter_places(name).all(is_shown)
    }
}

/// Whether what a series shows is held against the zone's server.
///
/// Someone else's server answers only for the questions that the lookups put to it.
pub(super) fn concerns(zone: &Zone, server: &Server, template: &Template) -> bool {
    let Template { name, rtype, .. } = template;
    match template.class {
        Class::IN if template.carriage.recursion != (server.recursion == Recursion::On) => false,
        Class::IN if zone.is_home => name.is_within(&zone.name),
        Class::IN => {
            zone.needs.compares(server.position, name, *rtype) || (*rtype == Type::DNSKEY && name.same_name(&zone.name))
        }
        class => class == Class::CH && zone.is_home,
    }
}
