//! What a failing finding says of one address: the question, the two spellings, and what goes wrong.

use std::net::SocketAddr;

use crate::Report;
use crate::carriage::Sent;
use crate::checks::question_echo;
use crate::checks::unconfirmed::{Reason, Unconfirmed};
use crate::dns::Name;
use crate::plan::Plan;
use crate::report::Finding;
use crate::transcript::{Echo, Symptom, Template};

pub(super) struct Accusation {
    pub zone: Name,
    pub server: SocketAddr,
    /// Of the finding.
    pub kind: String,
    /// If its name is made up, so is each of the retest's. The sharer's names are never asked.
    pub template: Template,
    /// The spelling that is said to work: lower case, unless the name works only as it was stored.
    pub works: Name,
    pub fails: Name,
    pub fault: Fault,
}

pub(super) enum Fault {
    Echo(Echo),
    /// With the id of its symptom.
    Difference(String),
}

impl Accusation {
    /// `None` if the finding shows no query that could be sent again.
    pub(super) fn of(finding: &Finding, report: &Report) -> Option<Self> {
        let plan = Plan::numbered(report.plan)?;
        let asked = |position: &usize| Some(Template::of(&Sent::of(report.exchanges.get(*position)?)?, plan));
        let (template, fails) = asked(finding.exchanges.last()?)?;
        let (fault, works) = match question_echo::echo_of(finding) {
            Some(echo) => (Fault::Echo(echo), template.name.clone()),
            None => {
                let (_, works) = asked(finding.exchanges.first()?)?;
                (Fault::Difference(finding.facts.get("symptom")?.clone()), works)
            }
        };
        let zone = finding.zone.as_ref().unwrap_or(&report.zone).parse().ok()?;
        Some(Self { zone, server: finding.server()?, kind: finding.kind.clone(), template, works, fails, fault })
    }

    /// A default beside a pool is other data too, and which of the two shows first is chance.
    pub(super) fn names(&self, symptom: Symptom) -> bool {
        let Fault::Difference(id) = &self.fault else { return false };
        let about_data = [Symptom::OtherData, Symptom::FixedData];
        symptom.id() == id || (about_data.contains(&symptom) && about_data.iter().any(|other| other.id() == id))
    }

    pub(super) fn unconfirmed(&self, reason: Reason) -> Unconfirmed {
        Unconfirmed { zone: self.zone.to_string(), server: self.server, kind: self.kind.clone(), reason }
    }
}
