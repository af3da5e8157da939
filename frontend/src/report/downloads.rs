//! Saves a report, or those of a list, as a file.

use dnscase_shared::export::{Exporter, Format, Options};
use dnscase_shared::{Language, Report};
use yew::prelude::*;

use crate::browser;
use crate::context::use_env;
use crate::same::Same;

/// Each with its file name's extension.
const FORMATS: [(Format, &str); 4] =
    [(Format::Json, "json"), (Format::Csv, "csv"), (Format::Text, "txt"), (Format::Html, "html")];
/// Each with the name of its resolver.
const EXEMPTIONS: [(Format, &str, &str); 2] =
    [(Format::Unbound, "conf", "Unbound"), (Format::KnotResolver, "lua", "Knot Resolver")];

#[derive(PartialEq, Properties)]
pub(crate) struct DownloadsProps {
    pub reports: Vec<Same<Report>>,
}

#[component]
pub(crate) fn Downloads(DownloadsProps { reports }: &DownloadsProps) -> Html {
    let env = use_env();
    let button = |format: Format, extension: &'static str, label: String| {
        let (reports, language) = (reports.clone(), env.language);
        let onclick = move |_| save(&reports, format, extension, language);
        html! { <button type="button" id={format!("download-{extension}")} {onclick}>{label}</button> }
    };
    let of_reports = FORMATS.map(|(format, extension)| {
        let label = if format == Format::Text { env.text("page-format-text") } else { extension.to_ascii_uppercase() };
        button(format, extension, label)
    });
    let of_exemptions = EXEMPTIONS.map(|(format, extension, resolver)| {
        button(format, extension, env.language.format("exemptions-file.download", &[("resolver", &resolver)]))
    });
    html! {
        <div class="actions" role="group" aria-labelledby="download">
            <span id="download" class="hint">{env.text("page-download")}</span>
            {for of_reports}
            if reports.len() > 1 && reports.iter().any(|report| report.has_exemptions()) { {for of_exemptions} }
        </div>
    }
}

fn save(reports: &[Same<Report>], format: Format, extension: &str, language: Language) {
    let mut options = Options::new(language);
    (options.list, options.verbose) = (reports.len() > 1, reports.len() == 1);
    let mut exporter = Exporter::new(format, options);
    for report in reports.iter().filter(|report| !report.zone.is_empty()) {
        exporter.expect(&report.subject.name);
    }
    // Without a byte-order mark, a spreadsheet takes UTF-8 for its own locale's encoding.
    let mut text = String::from(if format == Format::Csv { "\u{feff}" } else { "" });
    for report in reports {
        let mut report = Report::clone(report);
        report.translate(language);
        text += &exporter.add(&report);
    }
    let about = if let [only] = reports { only.zone.as_str() } else { "list" };
    let time = reports.iter().map(|report| report.checked_at.as_str()).max().unwrap_or_default();
    let name = format!("dnscase-{about}-{time}").replace(|c: char| !c.is_ascii_alphanumeric() && c != '.', "-");
    browser::download(&format!("{name}.{extension}"), &(text + &exporter.finish()));
}
