//! Fills in index.html, which is all that a visitor sees until the WebAssembly has started.

use axum::body::Bytes;
use dnscase_shared::Language;
use dnscase_shared::export::escape;

use crate::Settings;

/// The element that the page fills, and reads the relay's settings from.
const ROOT: &str = r#"<div id="app""#;
/// An element with this attribute holds the message that it names.
const TEXT: &str = r#" data-text=""#;

/// The HTML of one response. Its parts stand between comments, as `<!-- content -->` and `<!-- /content -->`.
pub(super) struct Shell {
    html: String,
    language: Language,
}

/// What a chat program shows of a link.
pub(super) struct Preview {
    pub title: String,
    pub description: String,
    pub url: String,
    pub image: Option<String>,
}

/// The settings are in the shell because a visitor with no token, who cannot read `/api/config`, needs them too.
pub(crate) fn shell_for(settings: &Settings) -> String {
    let path = settings.path();
    let attributes = [
        ("path", Some(path.into())),
        ("contact", settings.config.contact.clone()),
        ("private", settings.token.as_ref().map(|_| String::new())),
        ("expiry-days", settings.config.expiry_days.map(|days| days.to_string())),
    ];
    let mut root = ROOT.to_string();
    for (name, value) in attributes {
        root.extend(value.map(|value| format!(r#" data-{name}="{}""#, escape(&value))));
    }
    settings.page.shell.replace(r#"="/"#, &format!(r#"="{path}/"#)).replacen(ROOT, &root, 1)
}

impl From<Shell> for Bytes {
    fn from(shell: Shell) -> Self {
        shell.html.into()
    }
}

impl Shell {
    /// The home page. `template` is from [`shell_for`].
    pub(super) fn new(template: &str, language: Language) -> Self {
        let mut pieces = template.split(TEXT);
        let start = pieces.next().unwrap_or_default();
        let mut html = start.replacen(r#"lang="en""#, &format!(r#"lang="{}""#, language.code()), 1);
        for piece in pieces {
            let (id, rest) = piece.split_once(r#"">"#).unwrap_or_default();
            let after_text = rest.find('<').map_or("", |end| &rest[end..]);
            html += &format!(">{}{after_text}", escape(&language.text(id)));
        }
        Self { html, language }
    }

    /// The form alone, for an address that names a check.
    pub(super) fn starting(self) -> Self {
        let note = format!(r#"<h1 class="reading">{}</h1><noscript>"#, escape(&self.language.text("page-starting")));
        let shell = self.with("home", "");
        Self { html: shell.html.replacen("<noscript>", &note, 1), ..shell }
    }

    /// One message in place of the form.
    pub(super) fn saying(self, id: &str) -> Self {
        let [words, without_scripts] = [id, "page-needs-scripts"].map(|id| escape(&self.language.text(id)));
        self.with_content(&format!(r#"<h1 class="reading">{words}</h1><noscript><p>{without_scripts}</p></noscript>"#))
    }

    pub(super) fn with_content(self, html: &str) -> Self {
        self.with("content", html)
    }

    pub(super) fn with_preview(self, Preview { title, description, url, image }: &Preview) -> Self {
        let meta = |kind: &str, name: &str, text: &str| format!(r#"<meta {kind}="{name}" content="{}">"#, escape(text));
        let mut tags = vec![
            format!("<title>{}</title>", escape(title)),
            meta("name", "description", description),
            meta("name", "robots", "noindex"),
            meta("property", "og:type", "website"),
            meta("property", "og:site_name", "dnscase"),
            meta("property", "og:title", title),
            meta("property", "og:description", description),
            meta("property", "og:url", url),
        ];
        tags.extend(image.iter().map(|image| meta("property", "og:image", image)));
        self.with("preview", &tags.join("\n"))
    }

    fn with(mut self, part: &str, html: &str) -> Self {
        let (opening, closing) = (format!("<!-- {part} -->"), format!("<!-- /{part} -->"));
        if let Some((start, end)) = self.html.find(&opening).zip(self.html.find(&closing)) {
            self.html.replace_range(start..end + closing.len(), html);
        }
        self
    }
}
