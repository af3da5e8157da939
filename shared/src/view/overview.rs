//! The top of a report: the verdict, the services, what it rests on, and what to do next.

use crate::input::unicode_form;
use crate::report::{Finding, ServiceWords};
use crate::{Language, Report};

pub(crate) struct Overview<'a> {
    /// The id of the verdict.
    pub verdict: &'static str,
    pub headline: String,
    pub services: Vec<ServiceWords>,
    /// What is left to other tools.
    pub limits: Option<String>,
    /// What is broken in any spelling: the id of a heading, and its paragraphs.
    pub outages: Option<(&'static str, Vec<String>)>,
    /// How many addresses the verdict rests on, who confirmed it, and what narrows it.
    pub basis: String,
    /// When the check ran, and its seed.
    pub checked: String,
    pub link: Option<&'a str>,
    report: &'a Report,
    language: Language,
}

/// The first fault that one operator can mend.
pub(crate) struct NextStep<'a> {
    pub finding: &'a Finding,
    /// For the domain's owner.
    pub whom_to_tell: Option<String>,
    /// Only whoever runs the servers can mend it, so the owner needs a message to send.
    pub is_for_operator: bool,
}

impl<'a> Overview<'a> {
    /// `time` writes an RFC 3339 time for the reader. In a list, another host may give the zone another verdict, so
    /// this one's is put down to its host.
    pub(crate) fn of(
        report: &'a Report,
        language: Language,
        in_list: bool,
        time: fn(&str, Language) -> String,
    ) -> Self {
        let about = host(report).filter(|_| in_list);
        let about = about.map(|host| language.format("headline-host", &[("host", &host), ("zone", &report.zone)]));
        let unicode = unicode_form(&report.zone).map(|unicode| format!(" ({unicode})")).unwrap_or_default();
        let confirmed =
            report.confirmed_at.as_ref().map(|at| language.format("confirmed-at", &[("time", &time(at, language))]));
        let basis = [Some(report.tally(language)), confirmed, report.scope(language)];
        Self {
            verdict: report.verdict.id(),
            headline: report.headline_about(about.as_ref().unwrap_or(&report.zone), language) + &unicode,
            services: report.service_words(language),
            limits: report.limits(language),
            outages: report.outage_section(language),
            basis: basis.into_iter().flatten().collect::<Vec<_>>().join(" "),
            checked: language
                .format("checked-at", &[("time", &time(&report.checked_at, language)), ("seed", &report.seed)]),
            link: report.share_url.as_deref(),
            report,
            language,
        }
    }

    pub(crate) fn next_steps(&self) -> Vec<NextStep<'a>> {
        let step = |finding| NextStep {
            finding,
            whom_to_tell: self.report.whom_to_tell(finding, self.language),
            is_for_operator: self.report.is_for_operator(finding),
        };
        self.report.findings_to_act_on().into_iter().map(step).collect()
    }

    /// What to say when there is no next step.
    pub(crate) fn conclusion(&self) -> Option<String> {
        self.report.conclusion(self.language)
    }
}

/// A time in UTC, for a reader whose clock is not known.
pub(crate) fn as_written(time: &str, _: Language) -> String {
    time.into()
}

/// The host that was typed, unless it is the zone itself.
pub(crate) fn host(report: &Report) -> Option<String> {
    Some(report.subject.name.to_string()).filter(|name| !name.eq_ignore_ascii_case(&report.zone))
}
