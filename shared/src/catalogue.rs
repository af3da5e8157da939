//! Every word that a user reads, from the Fluent files in `locales/`.

use std::cell::OnceCell;
use std::fmt::Display;

use fluent_bundle::{FluentArgs, FluentBundle, FluentResource, FluentValue};

struct Locale {
    code: &'static str,
    name: &'static str,
    /// `None` if the catalogue is not built in.
    source: Option<&'static str>,
}

/// English is first.
const LOCALES: &[Locale] = include!(concat!(env!("OUT_DIR"), "/locales.rs"));

thread_local! {
    static BUNDLES: [OnceCell<FluentBundle<FluentResource>>; LOCALES.len()] = std::array::from_fn(|_| OnceCell::new());
}

/// A language that has a catalogue. The default is English.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct Language(usize);

impl Language {
    pub fn all() -> impl Iterator<Item = Language> {
        (0..LOCALES.len()).map(Language)
    }

    /// Reads a language tag or a locale: `es`, `es-MX`, `es_ES.UTF-8`.
    pub fn from_tag(tag: &str) -> Option<Language> {
        let primary = tag.split(['-', '_', '.', '@']).next()?;
        Self::all().find(|language| language.code().eq_ignore_ascii_case(primary))
    }

    pub fn code(self) -> &'static str {
        LOCALES[self.0].code
    }

    /// What the language calls itself. It is known before the catalogue is loaded.
    pub fn name(self) -> &'static str {
        LOCALES[self.0].name
    }

    /// Whether this thread has the catalogue. Always, unless the crate has the feature `english-only`.
    pub fn is_loaded(self) -> bool {
        LOCALES[self.0].source.is_some() || BUNDLES.with(|bundles| bundles[self.0].get().is_some())
    }

    /// Gives this thread a catalogue that is not built in: the files of the language's folder, joined. Any other text,
    /// such as a proxy's error page, is ignored.
    pub fn load(self, source: String) {
        let bundle = self.bundle(source);
        if !self.is_loaded() && bundle.has_message("language-name") {
            BUNDLES.with(|bundles| drop(bundles[self.0].set(bundle)));
        }
    }

    /// A message, or its attribute (`id.attribute`). What this language lacks comes in English.
    pub fn text(self, id: &str) -> String {
        self.format(id, &[])
    }

    /// A message with its variables filled in. The one named `count` chooses plural forms.
    pub fn format(self, id: &str, variables: &[(&str, &dyn Display)]) -> String {
        self.lookup(id, variables).unwrap_or_else(|| id.into())
    }

    pub(crate) fn lookup(self, id: &str, variables: &[(&str, &dyn Display)]) -> Option<String> {
        let mut args = FluentArgs::new();
        for (name, value) in variables {
            let value = value.to_string();
            let count = value.parse::<u32>().ok().filter(|_| *name == "count");
            args.set(*name, count.map_or_else(|| FluentValue::from(value), FluentValue::from));
        }
        self.render(id, &args).or_else(|| Self::default().render(id, &args))
    }

    fn render(self, id: &str, args: &FluentArgs<'_>) -> Option<String> {
        BUNDLES.with(|bundles| {
            let bundle = match LOCALES[self.0].source {
                Some(source) => bundles[self.0].get_or_init(|| self.bundle(source.into())),
                None => bundles[self.0].get()?,
            };
            let pattern = match id.split_once('.') {
                Some((id, attribute)) => bundle.get_message(id)?.get_attribute(attribute)?.value(),
                None => bundle.get_message(id)?.value()?,
            };
            Some(bundle.format_pattern(pattern, Some(args), &mut Vec::new()).into_owned())
        })
    }

    fn bundle(self, source: String) -> FluentBundle<FluentResource> {
        let mut bundle = FluentBundle::new(self.code().parse().into_iter().collect());
        // The isolation marks would end up in terminals, and in names that people copy.
        bundle.set_use_isolating(false);
        bundle.add_resource_overriding(FluentResource::try_new(source).unwrap_or_else(|(readable, _)| readable));
        bundle
    }
}
