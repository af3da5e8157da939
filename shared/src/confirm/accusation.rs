//! What a failing finding says of one address: the question, the two spellings, and what goes wrong.

use std::net::SocketAddr;

use crate::Report;
use crate::carriage::Sent;
use crate::checks::unconfirmed::{Reason, Unconfirmed};
use crate::diagnosis::{Diagnosis, EchoForm};
use crate::dns::Name;
use crate::plan::Plan;
use crate::report::Finding;
use crate::transcript::{Echo, Symptom, Template};

pub(super) struct Accusation {
    pub zone: Name,
    pub server: SocketAddr,
    pub diagnosis: Diagnosis,
    /// If its name is made up, so is each of the retest's. The sharer's names are never asked.
    pub template: Template,
    /// The spelling that is said to work: lower case, unless the name works only as it was stored.
    pub works: Name,
    pub fails: Name,
}

impl Accusation {
    /// `None` if the finding shows no query that could be sent again.
    pub(super) fn of(finding: &Finding, report: &Report) -> Option<Self> {
        let plan = Plan::numbered(report.plan)?;
        let asked = |position: &usize| Some(Template::of(&Sent::of(report.exchanges.get(*position)?)?, plan));
        let (template, fails) = asked(finding.exchanges.last()?)?;
        let works = match finding.diagnosis {
            Diagnosis::Echo(_) => template.name.clone(),
            Diagnosis::Difference(_) => asked(finding.exchanges.first()?)?.1,
            _ => return None,
        };
        let zone = finding.zone.as_ref().unwrap_or(&report.zone).parse().ok()?;
        Some(Self { zone, server: finding.server()?, diagnosis: finding.diagnosis, template, works, fails })
    }

    /// What is said to be wrong with the echo, if anything.
    pub(super) fn echo(&self) -> Option<Echo> {
        let Diagnosis::Echo(lost) = self.diagnosis else { return None };
        Some(match lost.form {
            EchoForm::Respelled | EchoForm::Replayed | EchoForm::Merged => Echo::Respelled,
            EchoForm::Missing | EchoForm::AlwaysMissing => Echo::Missing,
        })
    }

    /// A default beside a pool is other data too, and which of the two shows first is chance. So is an error's code.
    pub(super) fn names(&self, symptom: Symptom) -> bool {
        match (self.diagnosis.symptom(), symptom) {
            (Some(Symptom::OtherData | Symptom::FixedData), Symptom::OtherData | Symptom::FixedData)
            | (Some(Symptom::Error(_)), Symptom::Error(_)) => true,
            (named, _) => named == Some(symptom),
        }
    }

    pub(super) fn unconfirmed(&self, reason: Reason) -> Unconfirmed {
        Unconfirmed { zone: self.zone.to_string(), server: self.server, diagnosis: self.diagnosis, reason }
    }
}
