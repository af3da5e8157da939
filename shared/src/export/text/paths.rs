//! The paths as trees, and the lookups that are no pass.

use super::page::Page;
use crate::report::{Coverage, Row, Step};
use crate::{Report, Verdict};

const MOST_NAMES_LISTED: usize = 20;

impl Page {
    pub(super) fn paths(&mut self, report: &Report) {
        let (diagram, language) = (report.diagram(), self.options.language);
        if diagram.rows.is_empty() {
            return;
        }
        self.heading("paths");
        for row in &diagram.rows {
            self.tree(row);
            self.text.push('\n');
        }
        diagram.rest(language).inspect(|rest| self.paragraph(2, rest));
        for coverage in Coverage::ALL {
            let list = report.lookups_with(coverage, MOST_NAMES_LISTED);
            let count = language.format(&format!("lookups-{}", coverage.id()), &[("count", &list.count)]);
            match coverage {
                _ if list.count == 0 => {}
                // The trees have named them.
                Coverage::Tested => self.paragraph(2, &count),
                _ => self.paragraph(2, &format!("{count}: {}", list.words(language))),
            }
        }
    }

    fn tree(&mut self, row: &Row<'_>) {
        let language = self.options.language;
        for each in &row.lookups.names {
            let role = each.role(language).map(|role| format!(" ({role})")).unwrap_or_default();
            let types = self.paint(&(each.types.join(" ") + &role), "dim");
            self.text += &format!("  {}  {types}\n", self.paint(each.name, "bold"));
        }
        row.lookups.rest(language).inspect(|rest| self.paragraph(2, rest));
        let mut branches: Vec<_> = row.steps.iter().map(|step| self.step(step)).collect();
        branches.extend(row.ending(language).map(|ending| self.paint(&ending, "dim")));
        for (depth, branch) in branches.iter().enumerate() {
            self.text += &format!("  {}└─ {branch}\n", "   ".repeat(depth.min(MOST_NAMES_LISTED)));
        }
    }

    /// The link, the zone, its verdict and its addresses. An address that fares otherwise than its zone says how.
    fn step(&self, step: &Step) -> String {
        let mut line = String::new();
        if let Some(link) = step.link {
            let target = step.name.as_ref().map(|name| format!(" {name}")).unwrap_or_default();
            line += &self.paint(&format!("{}{target} → ", self.word(&format!("link-{}", link.id()))), "dim");
        }
        let (mut verdict, style) = self.verdict(step.verdict.id());
        if step.verdict == Verdict::Fail {
            verdict = self.word("paths.breaks").to_uppercase();
        }
        let (servers, rest) = step.servers_shown(self.options.language);
        let is_uniform = step.servers.iter().all(|server| server.verdict == step.verdict);
        let mut addresses = Vec::new();
        for server in servers {
            let own = if is_uniform { String::new() } else { format!(" ({})", self.verdict(server.verdict.id()).0) };
            addresses.push(server.label() + &own);
        }
        addresses.extend(rest);
        let (zone, addresses) = (self.paint(&step.zone, ""), self.paint(&addresses.join(", "), "dim"));
        format!("{line}{zone}  {}  {addresses}", self.paint(&verdict, style))
    }
}
