//! `dig` lines that repeat an exchange, with no flag that its finding is known to do without.
//!
//! macOS has dig 9.10.6, built without cookies. It exits on `+nocookie`, and asks for A when given a type that it lacks.

mod bearing;

use bearing::Bearing;

use super::{Finding, Report};
use crate::carriage::{Feature, Features, Sent};
use crate::diagnosis::Scope;
use crate::dns::{Class, DNS_PORT, Edns, Type};
use crate::evidence::Exchange;
use crate::transcript::Symptom;

/// A fault on one query in ten then shows 99 times in 100.
const TRIES_IF_SPORADIC: u32 = 45;
/// Enough to see a pool vary, or for two queries to meet in flight.
const TRIES: u32 = 10;
/// Those from long before dig 9.10.6. Any other is given by its number.
const KNOWN_TYPES: [Type; 18] = [
    Type::A,
    Type::NS,
    Type::CNAME,
    Type::SOA,
    Type::PTR,
    Type::HINFO,
    Type::MX,
    Type::TXT,
    Type::AAAA,
    Type::LOC,
    Type::SRV,
    Type::NAPTR,
    Type::DNAME,
    Type::DS,
    Type::SSHFP,
    Type::DNSKEY,
    Type::TLSA,
    Type::CAA,
];

/// What the lines of one finding need, of the flags that may be left out.
#[derive(Clone, Copy)]
struct Needs {
    dnssec_ok: bool,
    no_cookie: bool,
    features: Features,
}

impl Report {
    /// Made from the evidence, so they are safe to paste into a POSIX shell whoever wrote the report.
    ///
    /// They loop, or run together, where one query for each would not show the fault.
    pub fn dig_lines(&self, finding: &Finding) -> Vec<String> {
        let (diagnosis, symptom) = (finding.diagnosis, finding.diagnosis.symptom());
        let bearing = Bearing::of(finding, self);
        let features = if let Some(Scope::Features(some)) = diagnosis.scope() { some } else { Features::ALL };
        let needs = Needs { dnssec_ok: bearing.needs_dnssec_ok(), no_cookie: bearing.needs_no_cookie(), features };
        let mut lines: Vec<_> =
            finding.exchanges.iter().filter_map(|position| line(self.exchanges.get(*position)?, needs)).collect();
        if symptom == Some(Symptom::Truncation) {
            lines.iter_mut().for_each(|line| *line += " +ignore");
        }
        if diagnosis.needs_two_in_flight() && !lines.is_empty() {
            vec![repeated(&format!("{} & wait", lines.join(" & ")), TRIES)]
        } else if symptom == Some(Symptom::FixedData) {
            lines.iter().map(|line| repeated(line, TRIES)).collect()
        } else if let Some(failing) = lines.last_mut().filter(|_| diagnosis.is_sporadic()) {
            // Left to itself, dig would hide a silence by asking again.
            *failing = repeated(&format!("{failing} +tries=1 +timeout=1"), TRIES_IF_SPORADIC);
            lines
        } else {
            lines
        }
    }
}

fn repeated(command: &str, times: u32) -> String {
    format!("for i in $(seq {times}); do {command}; done")
}

fn line(exchange: &Exchange, needs: Needs) -> Option<String> {
    let Sent { question, mut carriage, .. } = Sent::of(exchange)?;
    let mut line = format!("dig @{}", exchange.address);
    if exchange.port != DNS_PORT {
        line += &format!(" -p {}", exchange.port);
    }
    // With -q, a name that looks like an option or a type is still a name.
    line += &format!(" -q {} -t {}", quoted(&question.name.absolute()), type_name(question.rtype));
    if question.class != Class::IN {
        line += &format!(" -c {}", question.class);
    }
    if carriage.edns == Edns::Dnssec && !needs.dnssec_ok {
        carriage.edns = Edns::On;
    }
    carriage.features = carriage.features.iter().filter(|feature| needs.features.has(*feature)).collect();
    let must_lack_cookie = needs.no_cookie && carriage.edns != Edns::Off && !carriage.features.has(Feature::Cookie);
    let flags = carriage.dig_flags().into_iter().chain(must_lack_cookie.then_some("+nocookie"));
    Some(flags.fold(line, |line, flag| line + " " + flag))
}

fn type_name(rtype: Type) -> String {
    if KNOWN_TYPES.contains(&rtype) { rtype.to_string() } else { format!("TYPE{}", rtype.0) }
}

fn quoted(word: &str) -> String {
    if word.bytes().all(|octet| octet.is_ascii_alphanumeric() || b"._-/".contains(&octet)) {
        word.into()
    } else {
        // In a name, `\039` is the quote itself, and no shell reads anything into it.
        format!("'{}'", word.replace('\'', "\\039"))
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
