//! The tables of addresses against checks.

use super::page::{Cell, Page};
use crate::report::{Column, ServerResult};
use crate::{Report, Verdict};

impl Page {
    pub(super) fn servers(&mut self, report: &Report) {
        if !report.servers.is_empty() {
            let columns = Column::of_zone(self.options.language);
            let mut rows = vec![self.header(&columns)];
            rows.extend(report.servers.iter().map(|server| self.row(server, &columns)));
            self.heading("page-grid");
            self.table(&rows);
        }
        if !report.dependencies.is_empty() {
            let columns = Column::of_dependencies(&report.dependencies, self.options.language);
            let mut rows = vec![[vec![(self.word("column-zone"), "dim")], self.header(&columns)].concat()];
            for (zone, server) in report.all_servers() {
                rows.extend(zone.map(|zone| [vec![(zone.into(), "")], self.row(server, &columns)].concat()));
            }
            self.heading("dependencies");
            self.table(&rows);
        }
    }

    fn header(&self, columns: &[Column]) -> Vec<Cell> {
        let first = ["column-server", "column-address", "column-verdict"].map(|id| self.word(id));
        first.into_iter().chain(columns.iter().map(|column| column.heading.clone())).map(|text| (text, "dim")).collect()
    }

    fn row(&self, server: &ServerResult, columns: &[Column]) -> Vec<Cell> {
        let mut row = vec![(server.names.join(" "), ""), (server.label(), ""), self.verdict(server.verdict.id())];
        row.extend(columns.iter().map(|column| match server.verdict_for(column.id) {
            Verdict::Skipped => ("-".into(), "dim"),
            Verdict::Inconclusive => ("?".into(), "inconclusive"),
            verdict => self.verdict(verdict.id()),
        }));
        row
    }
}
