//! A domain that gave no report, because it does not exist, its line cannot be read, or the run stopped before it.

use std::collections::BTreeMap;

use crate::diagnosis::Diagnosis;
use crate::dns::Name;
use crate::evidence::PLAN;
use crate::report::{Finding, SCHEMA, Severity, timestamp};
use crate::{Error, Language, Report, Subject, Verdict};

/// The id of the one finding in a report that stands in for such a domain.
const CHECK: &str = "input";

/// What was not checked, and why. It goes through every format, and into a saved file, as a report of its own.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Unchecked {
    /// Its line in the list, from 1.
    pub line: Option<usize>,
    /// `None` if the line holds no name.
    pub name: Option<Name>,
    /// The name, or else the text that is not one.
    pub text: String,
    /// The name does not exist.
    pub absent: bool,
    /// The run stopped before it had a result. With neither, the input is at fault.
    pub untested: bool,
    pub message: String,
}

impl Unchecked {
    pub fn new(line: Option<usize>, name: Option<Name>, error: &Error, language: Language) -> Self {
        let text = name.as_ref().map_or_else(|| error.quoted_text(), |name| name.to_lowercase().to_string());
        let message = line.map_or_else(|| error.clone(), |line| error.clone().at_line(line)).message(language);
        let absent = matches!(error, Error::Absent { .. } | Error::Denied { .. });
        let untested = matches!(error, Error::NotTested { .. } | Error::CutShort);
        Self { line, name, text, absent, untested, message }
    }

    /// What `report` stands in for, if it came from [`to_report`](Self::to_report).
    pub fn of(report: &Report) -> Option<Self> {
        let finding = report.findings.first()?;
        let Diagnosis::Unchecked { absent, line, untested } = finding.diagnosis else { return None };
        Some(Self {
            line,
            name: (!report.zone.is_empty()).then(|| report.subject.name.clone()),
            text: finding.facts.get("text").cloned().unwrap_or_default(),
            absent,
            untested,
            message: finding.message.clone(),
        })
    }

    /// A stable id for why it was not checked.
    pub fn reason(&self) -> &'static str {
        match (self.absent, self.untested) {
            (true, _) => "absent",
            (_, true) => "not-tested",
            _ => "bad-input",
        }
    }

    /// An inconclusive report with no server and one finding. `time_ms` is since 1970.
    pub fn to_report(&self, time_ms: u64, language: Language) -> Report {
        let mut facts = BTreeMap::new();
        facts.insert("text".into(), self.text.clone());
        facts.extend(self.line.map(|line| ("line".into(), line.to_string())));
        let finding = Finding {
            check: CHECK.into(),
            kind: self.reason().into(),
            severity: Severity::Warn,
            address: None,
            port: None,
            zone: None,
            title: language.text(&format!("unchecked-{}", self.reason())),
            message: self.message.clone(),
            rule: String::new(),
            cause: None,
            fix: None,
            facts,
            diagnosis: Diagnosis::Unchecked { absent: self.absent, line: self.line, untested: self.untested },
            lookups: Vec::new(),
            machines: Vec::new(),
            clients: Vec::new(),
            card: Some(0),
            exchanges: Vec::new(),
            dig: Vec::new(),
            impact: Vec::new(),
            zonemaster: None,
        };
        Report {
            schema: SCHEMA,
            zone: self.name.as_ref().map(|name| name.to_lowercase().to_string()).unwrap_or_default(),
            verdict: Verdict::Inconclusive,
            services: None,
            outages: Vec::new(),
            covers: Vec::new(),
            cut_off_by: None,
            stopped: None,
            share_url: None,
            checked_at: timestamp(time_ms),
            servers: Vec::new(),
            findings: vec![finding],
            subject: Subject::new(self.name.clone().unwrap_or_else(Name::root)),
            seed: 0,
            plan: PLAN,
            starts_elsewhere: false,
            confirmed_at: None,
            dependencies: Vec::new(),
            exemptions: Vec::new(),
            lookups: Vec::new(),
            paths: Vec::new(),
            exchanges: Vec::new(),
        }
    }
}

impl Report {
    /// Whether it stands in for an entry of a list that the run did not get to.
    pub fn is_untested(&self) -> bool {
        matches!(self.findings.first().map(|first| first.diagnosis), Some(Diagnosis::Unchecked { untested: true, .. }))
    }
}
