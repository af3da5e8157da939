//! BIND's `$GENERATE`: a range, and the words of a record in which `$` stands for each number of it.

use std::fmt::Write;

/// No field of a name or an address is wider.
const MAX_WIDTH: usize = 255;

pub(super) struct Range {
    start: u64,
    stop: u64,
    step: usize,
}

impl Range {
    /// `START-STOP[/STEP]`.
    pub(super) fn parse(text: &str) -> Option<Self> {
        let (range, step) = text.split_once('/').unwrap_or((text, "1"));
        let (start, stop) = range.split_once('-')?;
        let is_number = !stop.is_empty() && stop.bytes().all(|octet| octet.is_ascii_digit());
        // A number that is too large to read makes a range that is too long.
        let stop = stop.parse().ok().or(is_number.then_some(u64::MAX))?;
        let range = Self { start: start.parse().ok()?, stop, step: step.parse().ok()? };
        (range.start <= range.stop && range.step > 0).then_some(range)
    }

    pub(super) fn count(&self) -> usize {
        usize::try_from((self.stop - self.start) / self.step as u64).unwrap_or(usize::MAX).saturating_add(1)
    }

    pub(super) fn numbers(&self) -> impl Iterator<Item = u64> {
        (self.start..=self.stop).step_by(self.step)
    }
}

/// Fills in `$` and `${OFFSET[,WIDTH[,BASE]]}`. `\$` and `$$` are a dollar sign. `None` if a modifier is wrong.
pub(super) fn expand(template: &str, number: u64) -> Option<String> {
    let (mut text, mut rest) = (String::new(), template);
    while let Some(at) = rest.find(['$', '\\']) {
        text += &rest[..at];
        rest = &rest[at..];
        if let Some(after) = rest.strip_prefix("$$") {
            text += "\\$";
            rest = after;
        } else if let Some(after) = rest.strip_prefix("${") {
            let (modifier, after) = after.split_once('}')?;
            text += &modified(number, modifier)?;
            rest = after;
        } else if let Some(after) = rest.strip_prefix('$') {
            let _ = write!(text, "{number}");
            rest = after;
        } else {
            let (escape, after) = rest.split_at(rest.chars().take(2).map(char::len_utf8).sum());
            text += escape;
            rest = after;
        }
    }
    Some(text + rest)
}

fn modified(number: u64, modifier: &str) -> Option<String> {
    let mut fields = modifier.splitn(3, ',');
    let number = number.checked_add_signed(fields.next()?.parse().ok()?)?;
    let width = fields.next().map_or(Some(0), |width| width.parse().ok()).filter(|width| *width <= MAX_WIDTH)?;
    Some(match fields.next().unwrap_or("d") {
        "d" => format!("{number:0width$}"),
        "o" => format!("{number:0width$o}"),
        "x" => format!("{number:0width$x}"),
        "X" => format!("{number:0width$X}"),
        "n" => nibbles(number, width),
        "N" => nibbles(number, width).to_ascii_uppercase(),
        _ => return None,
    })
}

/// The labels of `ip6.arpa`: the last digit first. The width counts the dots too, so an even one ends in a dot.
fn nibbles(number: u64, width: usize) -> String {
    let digits = format!("{number:0count$x}", count = width.div_ceil(2));
    let text = digits.chars().rev().map(String::from).collect::<Vec<_>>().join(".");
    if text.len() < width { text + "." } else { text }
}
