//! Text from a network or a user, made safe to print.

/// One line with nothing that a terminal would obey, or that would reorder what is shown.
pub fn printable(text: &str) -> String {
    let unsafe_to_show = |c: char| {
        c.is_control() || matches!(c, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}' | '\u{fffe}' | '\u{ffff}')
    };
    text.chars().map(|c| if unsafe_to_show(c) { '\u{fffd}' } else { c }).collect()
}

/// The first `most`, and an ellipsis for any others.
pub(crate) fn listed(items: impl IntoIterator<Item = impl ToString>, most: usize) -> String {
    let mut words: Vec<_> = items.into_iter().take(most + 1).map(|item| item.to_string()).collect();
    if let Some(beyond) = words.get_mut(most) {
        *beyond = "…".into();
    }
    words.join(", ")
}
