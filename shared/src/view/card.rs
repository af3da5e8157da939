//! One cause, with every address that shows it.

use crate::report::{Effect, Finding, Proof, Severity};
use crate::{Language, Report};

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Prominence {
    Fault,
    Note,
    /// A note that asks for nothing.
    Aside,
}

pub(crate) struct Card<'a> {
    pub prominence: Prominence,
    pub severity: Severity,
    pub title: &'a str,
    pub message: &'a str,
    /// The zone if it is a dependency, and the addresses.
    pub place: Option<String>,
    pub addresses: usize,
    pub dig: Vec<String>,
    /// Empty if the fault says nothing of resolvers.
    pub harms: Vec<Harm>,
    /// If they are a forwarder's clients, how it is known what each does.
    pub harms_basis: Option<String>,
    pub rule: &'a str,
    pub cause: Option<&'a str>,
    pub fix: Option<&'a str>,
    pub zonemaster: Option<&'a str>,
    /// For a resolver's operator: the name of its file, and the line.
    pub exemptions: Vec<(&'static str, String)>,
    report: &'a Report,
    /// The finding whose words and packets stand for all.
    first: &'a Finding,
    language: Language,
}

/// What the users of one kind of resolver get.
pub(crate) struct Harm {
    pub resolver: String,
    pub effect: String,
    /// The id of the verdict that colours it.
    pub tone: &'static str,
}

impl Prominence {
    pub(crate) fn of(finding: &Finding) -> Self {
        match finding.severity {
            Severity::Warn | Severity::Fail => Self::Fault,
            Severity::Info if finding.is_aside() => Self::Aside,
            Severity::Info => Self::Note,
        }
    }
}

impl<'a> Card<'a> {
    /// In the order of [`Report::grouped_findings`].
    pub(crate) fn all(report: &'a Report, language: Language) -> Vec<Self> {
        report.grouped_findings().iter().filter_map(|group| Self::of(report, group, language)).collect()
    }

    /// Of a group of findings, or a part of one. `None` if that is empty.
    pub(crate) fn of(report: &'a Report, group: &[&'a Finding], language: Language) -> Option<Self> {
        let first = *group.first()?;
        let is_of_clients = !first.clients.is_empty();
        Some(Self {
            prominence: Prominence::of(first),
            severity: first.severity,
            title: &first.title,
            message: &first.message,
            place: Some(Finding::place(group)).filter(|place| !place.is_empty()),
            addresses: group.len(),
            dig: report.dig_lines(first),
            harms: first.harms(language).into_iter().map(Harm::of).collect(),
            harms_basis: is_of_clients.then(|| language.text("client-basis")),
            rule: &first.rule,
            cause: first.cause.as_deref(),
            fix: first.fix.as_deref(),
            zonemaster: first.zonemaster.as_deref(),
            exemptions: report.exemption_lines(first),
            report,
            first,
            language,
        })
    }

    /// The title, and what it is about.
    pub(crate) fn brief(&self) -> String {
        self.first.brief(self.language)
    }

    pub(crate) fn proof(&self) -> Proof {
        self.report.proof(self.first)
    }

    /// Says which of the addresses sent the packets of the proof.
    pub(crate) fn source(&self) -> Option<String> {
        self.first.address.map(|_| self.language.format("page-proof.from", &[("address", &self.first.label())]))
    }

    /// Whether this is the finding's own card.
    pub(crate) fn shows(&self, finding: &Finding) -> bool {
        std::ptr::eq(self.first, finding)
    }
}

impl Harm {
    fn of(((resolver, effect), kind): ((String, String), Effect)) -> Self {
        let tone = match kind {
            Effect::Works => "pass",
            Effect::Slower => "warn",
            Effect::WrongAnswer | Effect::Fails => "fail",
        };
        Self { resolver, effect, tone }
    }
}
