//! One line on a terminal that says how a check stands. Nothing is written to a file or a pipe.

use std::time::{Duration, Instant};

use anyhow::Result;
use dnscase_shared::export::printable;
use dnscase_shared::{Language, Progress, Subject};
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

const INTERVAL: Duration = Duration::from_millis(100);
const QUERIES_FOR_A_NAME: usize = 4;
/// With fewer names than this, most queries are not about them, and no total can be given.
const MANY_NAMES: usize = 100;

/// It is cleared when it is dropped.
pub(super) struct ProgressLine {
    line: ProgressBar,
    shown: Option<Instant>,
    names: usize,
    language: Language,
}

impl ProgressLine {
    pub(super) fn new(subject: &Subject, language: Language) -> Result<Self> {
        let line = ProgressBar::new_spinner()
            .with_style(ProgressStyle::with_template("{spinner} {elapsed} {wide_msg}")?)
            .with_message(language.format("command-finding-servers", &[("name", &subject.name)]))
            .with_finish(ProgressFinish::AndClear);
        if !line.is_hidden() {
            line.enable_steady_tick(INTERVAL);
        }
        Ok(Self { line, shown: None, names: subject.names.len(), language })
    }

    pub(super) fn show(&mut self, now: &dyn Fn() -> Progress) {
        if self.line.is_hidden() || self.shown.is_some_and(|shown| shown.elapsed() < INTERVAL) {
            return;
        }
        let now = now();
        let Progress { zone: Some(zone), servers, .. } = &now else { return };
        self.shown = Some(Instant::now());
        let (done, total) = now.addresses();
        let (mut sent, mut expected) = (0, 0);
        for server in servers {
            let queries = server.result.queries;
            sent += queries;
            expected += if server.done { queries } else { queries.max(self.names * QUERIES_FOR_A_NAME) };
        }
        let id = if self.names < MANY_NAMES { "command-progress" } else { "command-progress.long" };
        let words = self.language.format(
            id,
            &[("zone", &zone), ("done", &done), ("total", &total), ("sent", &sent), ("expected", &expected)],
        );
        self.line.set_message(printable(&words));
    }
}
