//! Saves a report as a file.

use dnscase_shared::export::{Exporter, Format, Options};
use dnscase_shared::{Error, Language, Report};

use crate::browser;
use crate::later::later;

/// Each with its file name's extension.
pub(super) const FORMATS: [(Format, &str); 4] =
    [(Format::Json, "json"), (Format::Csv, "csv"), (Format::Text, "txt"), (Format::Html, "html")];

pub(super) async fn save(report: &Report, format: Format, extension: &str, language: Language) -> Result<(), Error> {
    // Without a byte-order mark, a spreadsheet takes UTF-8 for its own locale's encoding.
    let mark = if format == Format::Csv { "\u{feff}" } else { "" };
    let name = format!("dnscase-{}-{}", report.zone, report.checked_at)
        .replace(|c: char| !c.is_ascii_alphanumeric() && c != '.', "-");
    let text = export(report, format, language).await?;
    browser::download(&format!("{name}.{extension}"), &format!("{mark}{text}"));
    Ok(())
}

later! {
    fn export(report: &Report, format: Format, language: Language) -> String {
        Exporter::one(format, Options::new(language), report)
    }
}
