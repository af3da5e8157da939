//! What a service's state rests on, what was read on the way, and what could not be seen.

use super::{Domain, Reliance};
use crate::collections::Set;
use crate::dns::Name;
use crate::plan::ADDRESS_TYPES;
use crate::plan::services::{Origin, Reading};
use crate::report::{Cover, Outcome, Remark, Service, Topic};

impl Domain<'_> {
    /// `None` if nothing was looked up for it.
    pub(super) fn cover(&self, service: Service) -> Option<Cover> {
        let mut cover = Cover { service, names: Vec::new(), looked_up: Vec::new(), remarks: Vec::new() };
        let is_open = |each: &&Reliance<'_>| self.gets(each, Outcome::Unknown);
        let open: Set<_> = self.of(service).filter(is_open).map(|each| each.row.title).collect();
        for each in self.of(service).filter(|each| !open.contains(each.row.title)) {
            add_once(&mut cover.looked_up, each.row.title.into());
            if let Some(found) = each.found {
                add_once(&mut cover.names, found.root.to_string());
            }
        }
        if self.discovery.home().is_some_and(|home| !home.ds.is_empty()) && !cover.looked_up.is_empty() {
            cover.looked_up.push("DNSSEC".into());
        }
        let remarks = match service {
            Service::Web => Vec::new(),
            Service::Mail => self.about_mail(),
            Service::Certificates => self.about_certificates(),
        };
        remarks.into_iter().for_each(|remark| add_once(&mut cover.remarks, remark));
        (!cover.names.is_empty()).then_some(cover)
    }

    fn about_mail(&self) -> Vec<Remark> {
        let mut remarks = Vec::new();
        for each in self.found().iter().filter(|each| each.row.reading == Reading::Hosts(Origin::MailHost)) {
            let Some(answers) = each.answers().filter(|answers| answers.hosts.is_empty()) else { continue };
            let addresses = self.addresses_of(each.name);
            let topic = match (answers.has_records, self.gets(each, Outcome::Empty)) {
                (true, _) => Topic::NullMx,
                // RFC 5321, section 5.1.
                (false, true) if addresses.contains(&Outcome::Records) => Topic::ImplicitMx,
                (false, true) if addresses.iter().all(|outcome| *outcome == Outcome::Empty) => Topic::NoMx,
                (false, _) => continue,
            };
            remarks.push(Remark::new(topic, each.name));
        }
        if self.discovery.uses.iter().any(|each| each.leaves_terms) {
            remarks.push(Remark::new(Topic::SpfTerms, self.apex));
        }
        if self.has(Service::Mail) {
            let mut keys = self.of(Service::Mail).filter(|each| each.row.reading == Reading::Key);
            let has_key = keys.any(|each| self.gets(each, Outcome::Records));
            remarks.push(Remark::new(if has_key { Topic::OtherKeys } else { Topic::NoKey }, self.apex));
        }
        remarks
    }

    fn addresses_of(&self, name: &Name) -> [Outcome; 2] {
        ADDRESS_TYPES.map(|rtype| self.position(name, rtype).map_or(Outcome::Unknown, |at| self.lookups[at].outcome))
    }

    fn about_certificates(&self) -> Vec<Remark> {
        let mut remarks = Vec::new();
        for site in self.sites().filter(|site| self.climb_is_settled(site)) {
            let Some((last, answers)) = self.climb(site).last().and_then(|last| Some((last, last.answers()?))) else {
                continue;
            };
            match &answers.published.issuers {
                Some(_) if answers.differ => remarks.push(Remark::new(Topic::Disagreement, last.name)),
                Some(policy) if policy.has_unknown_critical_tag || policy.names_no_one() => {}
                Some(policy) => remarks.push(Remark {
                    issuers: policy.for_host.clone(),
                    wildcard_issuers: policy.for_wildcard.clone(),
                    ..Remark::new(Topic::Caa, last.name)
                }),
                // An earlier plan did not leave the zone, and one that stays there does not ask the top-level zone.
                None if last.name.depth() > 1 => {}
                None => remarks.push(Remark::new(Topic::NoCaa, site)),
            }
        }
        if remarks.iter().all(|remark| remark.topic == Topic::NoCaa) && remarks.len() == self.sites().count() {
            remarks = Vec::from_iter(remarks.first().map(|_| Remark::new(Topic::NoCaaAtAll, self.apex)));
        }
        let tokens = || self.of(Service::Certificates).filter(|each| each.row.reading == Reading::Token);
        let differing = tokens().filter(|each| each.answers().is_some_and(|answers| answers.differ));
        remarks.extend(differing.map(|each| Remark::new(Topic::Disagreement, each.name)));
        let is_denied =
            |each| [Outcome::Empty, Outcome::Absent, Outcome::Dangling].iter().any(|it| self.gets(each, *it));
        if self.has(Service::Certificates) && tokens().all(is_denied) {
            remarks.push(Remark::new(Topic::NoChallenge, self.apex));
        }
        remarks
    }

    /// The CAA lookups for a web host, from its own up.
    fn climb(&self, site: &Name) -> impl Iterator<Item = &Reliance<'_>> {
        self.found().iter().filter(move |each| each.row.reading == Reading::Caa && each.serves(site))
    }

    /// Whether each was answered, so that the last has the set that counts, if there is any.
    pub(super) fn climb_is_settled(&self, site: &Name) -> bool {
        let is_read = |each: &Reliance<'_>| each.answers().is_some_and(|it| it.has_records || it.is_empty);
        self.climb(site).all(|each| is_read(each) && !self.gets(each, Outcome::BadSignature))
    }
}

fn add_once<T: PartialEq>(all: &mut Vec<T>, one: T) {
    if !all.contains(&one) {
        all.push(one);
    }
}
