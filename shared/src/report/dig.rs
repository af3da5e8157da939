//! `dig` lines that repeat an exchange.

use super::{Finding, Report};
use crate::carriage::Sent;
use crate::dns::{Class, DNS_PORT};
use crate::evidence::Exchange;

impl Report {
    /// Made from the evidence, so they are safe to paste into a POSIX shell whoever wrote the report.
    pub fn dig_lines(&self, finding: &Finding) -> Vec<String> {
        finding.exchanges.iter().filter_map(|position| line(self.exchanges.get(*position)?)).collect()
    }
}

fn line(exchange: &Exchange) -> Option<String> {
    let Sent { question, carriage, .. } = Sent::of(exchange)?;
    let mut line = format!("dig @{}", exchange.address);
    if exchange.port != DNS_PORT {
        line += &format!(" -p {}", exchange.port);
    }
    // With -q, a name that looks like an option or a type is still a name.
    line += &format!(" -q {} -t {}", quoted(&question.name.absolute()), question.rtype);
    if question.class != Class::IN {
        line += &format!(" -c {}", question.class);
    }
    Some(format!("{line} {}", carriage.dig_flags().join(" ")))
}

fn quoted(word: &str) -> String {
    match word.bytes().all(|octet| octet.is_ascii_alphanumeric() || b"._-/".contains(&octet)) {
        true => word.into(),
        // In a name, `\039` is the quote itself, and no shell reads anything into it.
        false => format!("'{}'", word.replace('\'', "\\039")),
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_name_cannot_leave_its_quotes() {
        assert_eq!(super::quoted("wWw.example."), "wWw.example.");
        assert_eq!(super::quoted("a'`id`'.example."), r"'a\039`id`\039.example.'");
    }
}
