//! The readers' messages name the command's flags. Here the visitor has a field for each.

use dnscase_shared::{Error, Language};

/// Each flag, and the label of its field.
const FIELDS: [(&str, &str); 3] = [("--column", "page-column"), ("--from", "page-list-file"), ("--ns", "page-servers")];

pub(crate) fn of_error(error: &Error, language: Language) -> String {
    with_fields(error.message(language), language)
}

pub(crate) fn with_fields(mut message: String, language: Language) -> String {
    let field = |label| format!("{} › {}", language.text("page-options"), language.text(label));
    // This one stands in a whole command, which ends its message.
    if let Some(start) = message.find("dnscase check ").filter(|start| message[*start..].contains("--zone-file")) {
        message.replace_range(start.., &field("page-zone-file"));
    }
    for (flag, label) in FIELDS {
        // A name may hold the same letters, as `xn--ns` does.
        for before in [" ", "(", "（", "。"] {
            message = message.replace(&format!("{before}{flag}"), &format!("{before}{}", field(label)));
        }
    }
    message
}
