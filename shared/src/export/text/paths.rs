//! The paths as trees, and the lookups that are no pass.

use super::page::Page;
use crate::report::{Coverage, Row, Step};
use crate::{Report, Verdict};

const MOST_NAMES_LISTED: usize = 20;
/// Over a path that passes, unless the text is verbose.
const MOST_SOUND_NAMES: usize = 2;

impl Page {
    pub(super) fn paths(&mut self, report: &Report) {
        let (diagram, language) = (report.diagram(), self.options.language);
        if diagram.rows.is_empty() {
            return;
        }
        self.heading("paths");
        let verbose = self.options.verbose;
        for row in diagram.rows.iter().filter(|row| row.is_main || verbose) {
            self.tree(row);
            self.text += if verbose { "\n" } else { "" };
        }
        if let Some(rest) = &diagram.rest(language).filter(|_| verbose) {
            self.paragraph(2, rest);
        }
        for coverage in Coverage::ALL {
            let list = report.lookups_with(coverage, MOST_NAMES_LISTED);
            let count = language.format(&format!("lookups-{}", coverage.id()), &[("count", &list.count)]);
            match coverage {
                _ if list.count == 0 => {}
                Coverage::Tested => self.paragraph(2, &count),
                _ => self.paragraph(2, &format!("{count}: {}", list.words(language))),
            }
        }
    }

    fn tree(&mut self, row: &Row<'_>) {
        let language = self.options.language;
        let is_brief = !self.options.verbose && row.verdict == Some(Verdict::Pass) && row.is_answered();
        for each in row.lookups.names.iter().take(if is_brief { MOST_SOUND_NAMES } else { usize::MAX }) {
            let role = each.role(language).map(|role| format!(" ({role})")).unwrap_or_default();
            let types = self.paint(&(each.types.join(" ") + &role), "dim");
            self.text += &format!("  {}  {types}\n", self.paint(each.name, "bold"));
        }
        if let Some(rest) = &row.lookups.rest(language).filter(|_| !is_brief) {
            self.paragraph(2, rest);
        }
        let mut branches: Vec<_> = row.steps.iter().map(|step| self.step(step)).collect();
        let style = if row.fails_in_every_spelling() { "warn" } else { "dim" };
        branches.extend(row.ending(language).filter(|_| !is_brief).map(|ending| self.paint(&ending, style)));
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
        if step.verdict == Verdict::Pass && !self.options.verbose {
            addresses = vec![step.addresses_tested(self.options.language)];
        }
        let (zone, addresses) = (self.paint(&step.zone, ""), self.paint(&addresses.join(", "), "dim"));
        format!("{line}{zone}  {}  {addresses}", self.paint(&verdict, style))
    }
}
