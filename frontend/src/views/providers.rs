//! The domains of a list, by who serves them.

use std::cmp::Reverse;

use dnscase_shared::{Report, Verdict};
use yew::prelude::*;

use super::results::{Listing, MOST_SOUND, VERDICTS, card};
use crate::history;
use crate::route::Route;
use crate::widgets::{Link, badge, icon, legible};

struct Provider<'a> {
    name: String,
    /// Each with its verdict at this provider, and its position in the list.
    domains: Vec<(Verdict, usize, &'a Report)>,
}

impl Provider<'_> {
    fn id(&self) -> String {
        format!("provider-{}", self.name)
    }

    fn count(&self, verdict: Verdict) -> usize {
        self.domains.iter().filter(|(own, ..)| *own == verdict).count()
    }

    fn html(&self, listing: &Listing<'_>) -> Html {
        let count = |verdict: Verdict| {
            html! { if self.count(verdict) > 0 { <span>{self.count(verdict)}{" × "}{badge(verdict.id(), listing.env.language)}</span> } }
        };
        let domain = |(verdict, position, report): &(Verdict, usize, &Report)| {
            html! {
                <span key={*position}>
                    {icon(verdict.id())}{" "}
                    <Link to={Route::Saved(history::id(report))} id={format!("{}-{position}", self.id())}>{legible(&report.subject.name.to_string())}</Link>
                </span>
            }
        };
        let summary = html! { <><span class="name">{legible(&self.name)}</span>{for VERDICTS.map(count)}</> };
        let domains = html! { <p>{for self.domains.iter().map(domain)}</p> };
        html! { <li key={self.id()}>{listing.details(&self.id(), "provider", summary, domains)}</li> }
    }
}

/// The one that fails most domains is first. While the list runs they stay in the order in which it meets them, and
/// so they do after it if one was open by then.
pub(super) fn view(listing: &Listing<'_>) -> Html {
    let mut reports: Vec<_> = listing.reports.iter().map(|report| (history::id(report), report)).enumerate().collect();
    // An id sorts by time, and a domain that is repeated has the same.
    reports.sort_by(|(_, (one, _)), (_, (other, _))| one.cmp(other));
    reports.dedup_by(|(_, (one, _)), (_, (other, _))| one == other);
    let mut providers: Vec<Provider<'_>> = Vec::new();
    for (position, (_, report)) in reports {
        for (name, verdict) in report.verdicts_by_provider() {
            match providers.iter_mut().find(|known| known.name == name) {
                Some(known) => known.domains.push((verdict, position, report)),
                None => providers.push(Provider { name, domains: vec![(verdict, position, report)] }),
            }
        }
    }
    let is_settled = !(listing.running || listing.view.keeps_order);
    if is_settled {
        providers.iter_mut().for_each(|each| each.domains.sort_by_key(|(verdict, at, _)| (Reverse(*verdict), *at)));
        providers.sort_by_key(|provider| Reverse(VERDICTS.map(|verdict| provider.count(verdict))));
    }
    let is_sound = |provider: &&Provider<'_>| provider.count(Verdict::Pass) == provider.domains.len();
    let folds = is_settled && providers.iter().filter(is_sound).count() > MOST_SOUND;
    let (folded, shown): (Vec<_>, Vec<_>) = providers.iter().partition(|provider| folds && is_sound(provider));
    html! {
        if !providers.is_empty() {
            <section id="providers">
                <h2>{listing.env.text("page-list.by-provider")}</h2>
                {card(shown.iter().map(|provider| provider.html(listing)).collect())}
                {listing.fold("sound-providers", folded.iter().map(|provider| provider.html(listing)).collect())}
            </section>
        }
    }
}
