//! The parts of one report, in their order. A file has them in a row, and the page puts its controls between them.

use maud::{Markup, html};

use super::Anchors;
use super::card::card;
use super::markup::{folded, icon, sign, written};
use super::overview::{Reader, overview};
use super::paths::paths;
use super::servers::servers;
use crate::report::{Finding, Unchecked};
use crate::view::{Card, Overview, Prominence, as_written};
use crate::{Language, Report};

/// The findings of its report must be in its language; see [`Report::translate`].
pub struct ReportHtml<'a> {
    reader: Reader<'a>,
    anchors: Anchors<'a>,
    in_list: bool,
    time: fn(&str, Language) -> String,
}

impl<'a> ReportHtml<'a> {
    /// `number` tells apart the reports of a list.
    pub(super) fn new(report: &'a Report, language: Language, number: Option<usize>) -> Self {
        Self {
            reader: Reader { report, language, has_controls: false, is_received: false },
            anchors: Anchors::new(report, number.map(|number| format!("report-{number}-")).unwrap_or_default()),
            in_list: number.is_some(),
            time: as_written,
        }
    }

    /// With the buttons `[data-copy]` and `.add-link`, for the page to listen to. A report `is_received` if it came by
    /// someone else's link. `time` writes an RFC 3339 time as the reader's clock shows it.
    pub fn for_page(
        report: &'a Report,
        language: Language,
        is_received: bool,
        time: fn(&str, Language) -> String,
    ) -> Self {
        let reader = Reader { report, language, has_controls: true, is_received };
        Self { reader, anchors: Anchors::of(report), in_list: false, time }
    }

    /// The verdict, and what to do. `remark` says where the report is from.
    pub fn overview(&self, remark: Option<&str>) -> String {
        let Reader { report, language, has_controls, .. } = self.reader;
        let (verdict, sign, headline, rest) = match Unchecked::of(report) {
            Some(entry) => ("unchecked", sign("unchecked", language), entry.text, html! { p { (entry.message) } }),
            None => {
                let view = Overview::of(report, language, self.in_list, self.time);
                (view.verdict, icon(view.verdict), view.headline.clone(), overview(view, &self.reader, remark))
            }
        };
        written(html! {
            section.card.verdict.(verdict) id=[has_controls.then_some("verdict")] data-verdict=(verdict) {
                div.headline { (sign) h1 { (headline) } }
                (rest)
            }
        })
    }

    /// The cards of the faults, with no heading. `is_shown` gets each finding, with the id of its card.
    pub fn faults(&self, is_shown: &dyn Fn(&str, &Finding) -> bool) -> String {
        written(self.cards(Prominence::Fault, is_shown))
    }

    /// The paths, the tables of addresses, and the notes.
    pub fn details(&self) -> String {
        let Reader { report, language, .. } = self.reader;
        let [notes, asides] = [Prominence::Note, Prominence::Aside].map(|each| self.cards(each, &|_, _| true));
        written(html! {
            (paths(report, &self.anchors, language))
            (servers(report, &self.anchors, language))
            @if !notes.0.is_empty() || !asides.0.is_empty() {
                section {
                    h2 { (language.text("notes")) }
                    (notes)
                    @if let Some(titles) = report.asides() { (folded("asides", &titles, asides)) }
                }
            }
        })
    }

    pub(super) fn article(&self) -> String {
        let faults = self.cards(Prominence::Fault, &|_, _| true);
        let faults = html! { @if !faults.0.is_empty() { section { h2 { (self.reader.language.text("page-findings")) } (faults) } } };
        format!("<article>{}\n{}\n{}</article>\n", self.overview(None), written(faults), self.details())
    }

    fn cards(&self, prominence: Prominence, is_shown: &dyn Fn(&str, &Finding) -> bool) -> Markup {
        let Reader { report, language, has_controls, .. } = self.reader;
        // The overview says all there is of an entry that was not checked.
        let groups = if Unchecked::of(report).is_some() { &[][..] } else { &self.anchors.groups };
        html! {
            @for (position, group) in groups.iter().enumerate().filter(|(_, group)| Prominence::of(group[0]) == prominence) {
                @let id = self.anchors.finding(position);
                @let shown = Vec::from_iter(group.iter().copied().filter(|finding| is_shown(&id, finding)));
                @if let Some(each) = Card::of(report, &shown, language) { (card(&each, &id, has_controls, language)) }
            }
        }
    }
}
