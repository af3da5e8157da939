//! A finding's exchanges, laid out to be compared.

use std::fmt::Write;

use data_encoding::HEXLOWER;

use super::{Finding, Report};
use crate::carriage::Sent;
use crate::diagnosis::Diagnosis;
use crate::dns::{Query, Record, Reply, Type, flags, rdata};
use crate::evidence::Exchange;

const MOST_PACKETS: usize = 4;
const MOST_RECORDS: usize = 40;
const MOST_OCTETS: usize = 4096;

/// Pieces of text, each marked if it differs from what it is compared with.
pub type Marked = Vec<(String, bool)>;

#[derive(Debug, Clone, Default, PartialEq)]
#[non_exhaustive]
pub struct Proof {
    /// Two names to compare letter by letter, each with the id of its caption in the catalogue.
    pub spellings: Vec<(&'static str, Marked)>,
    pub packets: Vec<Packet>,
}

/// One exchange, decoded.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Packet {
    /// The question, and how it was sent.
    pub query: String,
    /// One piece a line, marked where the other packet lacks it. Empty if no reply came.
    pub reply: Marked,
    pub query_bytes: String,
    pub reply_bytes: String,
    pub rtt_ms: f64,
}

impl Report {
    pub fn proof(&self, finding: &Finding) -> Proof {
        let exchanges: Vec<_> =
            finding.exchanges.iter().take(MOST_PACKETS).filter_map(|at| self.exchanges.get(*at)).collect();
        let decoded: Vec<_> = exchanges.iter().map(|exchange| decode(exchange)).collect();
        let differs = |line: &ReplyLine| {
            line.wrong || decoded.iter().any(|other| !other.is_empty() && other.iter().all(|o| o.gist != line.gist))
        };
        let packet = |(exchange, lines): (&&Exchange, &Vec<ReplyLine>)| Packet {
            query: describe(exchange),
            reply: lines.iter().map(|line| (line.text.clone(), differs(line))).collect(),
            query_bytes: dump(&exchange.query),
            reply_bytes: dump(exchange.reply.as_deref().unwrap_or_default()),
            rtt_ms: exchange.rtt_ms,
        };
        Proof {
            spellings: spellings(finding.diagnosis, &exchanges).unwrap_or_default(),
            packets: exchanges.iter().zip(&decoded).map(packet).collect(),
        }
    }
}

fn spellings(diagnosis: Diagnosis, exchanges: &[&Exchange]) -> Option<Vec<(&'static str, Marked)>> {
    let asked = |exchange: &Exchange| Some(Query::parse(&exchange.query)?.question.name.to_string());
    let (first, last) = exchanges.first().zip(exchanges.last())?;
    let [(one_caption, one), (other_caption, other)] = match diagnosis {
        Diagnosis::Echo(_) | Diagnosis::ChaosEcho => {
            let returned = Reply::parse(last.reply.as_deref()?)?.question?.name.to_string();
            [("proof-sent", asked(last)?), ("proof-returned", returned)]
        }
        Diagnosis::Difference(_) | Diagnosis::Suspicion(_) | Diagnosis::ChaosDifference(_) | Diagnosis::HashedPool => {
            [("proof-works", asked(first)?), ("proof-fails", asked(last)?)]
        }
        Diagnosis::Folding => [("proof-name", asked(first)?), ("proof-twin", asked(last)?)],
        _ => return None,
    };
    Some(vec![(one_caption, mark_letters(&one, &other)), (other_caption, mark_letters(&other, &one))])
}

/// Names of one length differ letter by letter. Others differ in what lies between their common start and end.
fn mark_letters(name: &str, other: &str) -> Marked {
    let (own, other): (Vec<_>, Vec<_>) = (name.chars().collect(), other.chars().collect());
    let start = own.iter().zip(&other).take_while(|(a, b)| a == b).count();
    let end = own.len() - own.iter().rev().zip(other.iter().rev()).take_while(|(a, b)| a == b).count();
    let mut pieces = Marked::new();
    for (at, letter) in own.iter().enumerate() {
        let marked = if own.len() == other.len() { other[at] != *letter } else { (start..end).contains(&at) };
        match pieces.last_mut() {
            Some((text, same)) if *same == marked => text.push(*letter),
            _ => pieces.push((letter.to_string(), marked)),
        }
    }
    pieces
}

fn describe(exchange: &Exchange) -> String {
    Sent::of(exchange).map_or_else(String::new, |sent| format!("{} ({})", sent.question, sent.carriage))
}

struct ReplyLine {
    text: String,
    /// The line without what may differ harmlessly.
    gist: String,
    /// Marked whatever the other packet has.
    wrong: bool,
}

/// In the notation of `dig`, which needs no translation.
fn decode(exchange: &Exchange) -> Vec<ReplyLine> {
    let plain = |text: String| ReplyLine { gist: text.clone(), text, wrong: false };
    let remark = |text: &str, wrong| ReplyLine { text: text.into(), gist: String::new(), wrong };
    let Some(wire) = &exchange.reply else { return Vec::new() };
    let Some(reply) = Reply::parse(wire) else { return vec![remark(";; MALFORMED", true)] };

    let set = flags::NAMES.iter().filter(|(flag, _)| reply.flags & flag != 0);
    let flags: String = set.map(|(_, name)| format!(" {name}")).collect();
    let mut lines = vec![plain(format!(";; status: {}", reply.rcode())), plain(format!(";; flags:{flags}"))];
    let sent = Query::parse(&exchange.query).map(|query| query.question);
    lines.push(match reply.question.as_ref().zip(sent) {
        Some((echoed, sent)) => remark(&format!(";; QUESTION: {echoed}"), !echoed.name.same_spelling(&sent.name)),
        None => remark(";; QUESTION: -", true),
    });
    for (title, section) in
        [("ANSWER", &reply.answer), ("AUTHORITY", &reply.authority), ("ADDITIONAL", &reply.additional)]
    {
        let records: Vec<_> = section.iter().filter(|record| record.rtype != Type::OPT).collect();
        if !records.is_empty() {
            lines.push(remark(&format!(";; {title}"), false));
        }
        let gist =
            |record: &Record| format!("{title} {} {:?}", record.rtype, rdata::folded(record.rtype, &record.data));
        lines.extend(records.iter().take(MOST_RECORDS).map(|record| ReplyLine {
            text: record.to_string(),
            gist: gist(record),
            wrong: false,
        }));
        if records.len() > MOST_RECORDS {
            lines.push(remark("…", false));
        }
    }
    if !reply.intact {
        lines.push(remark(";; MALFORMED", true));
    }
    lines
}

/// Eight octets a line, which fits a phone.
fn dump(octets: &[u8]) -> String {
    let mut text = String::new();
    for (row, chunk) in octets.chunks(8).take(MOST_OCTETS / 8).enumerate() {
        let hex: Vec<_> = chunk.chunks(1).map(|octet| HEXLOWER.encode(octet)).collect();
        let letters: String =
            chunk.iter().map(|octet| if octet.is_ascii_graphic() { char::from(*octet) } else { '.' }).collect();
        let _ = writeln!(text, "{:04x}  {:23}  {letters}", row * 8, hex.join(" "));
    }
    text + if octets.len() > MOST_OCTETS { "…\n" } else { "" }
}
