//! Every word that a user reads, from the Fluent files in `locales/`.

use std::cell::OnceCell;
use std::fmt::Display;

use fluent_bundle::{FluentArgs, FluentBundle, FluentResource, FluentValue};

/// Code and source. English is first.
const LOCALES: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/locales.rs"));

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
        LOCALES[self.0].0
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
            let bundle = bundles[self.0].get_or_init(|| self.bundle());
            let pattern = match id.split_once('.') {
                Some((id, attribute)) => bundle.get_message(id)?.get_attribute(attribute)?.value(),
                None => bundle.get_message(id)?.value()?,
            };
            Some(bundle.format_pattern(pattern, Some(args), &mut Vec::new()).into_owned())
        })
    }

    fn bundle(self) -> FluentBundle<FluentResource> {
        let (code, source) = LOCALES[self.0];
        let mut bundle = FluentBundle::new(code.parse().into_iter().collect());
        // The isolation marks would end up in terminals, and in names that people copy.
        bundle.set_use_isolating(false);
        bundle.add_resource_overriding(FluentResource::try_new(source.into()).unwrap_or_else(|(readable, _)| readable));
        bundle
    }
}

#[cfg(test)]
mod tests {
    use std::collections::{BTreeMap, BTreeSet};

    use super::*;

    /// Each message and attribute, with the variables it uses.
    fn outline(source: &str) -> BTreeMap<String, BTreeSet<&str>> {
        let mut outline = BTreeMap::<String, BTreeSet<&str>>::new();
        let (mut message, mut current) = ("", String::new());
        for line in source.lines().filter(|line| !line.is_empty() && !line.starts_with('#')) {
            match line.split_once(" =").map(|(id, _)| id) {
                Some(id) if !id.starts_with(' ') => (message, current) = (id, id.into()),
                Some(id) if id.starts_with("    .") => current = format!("{message}{}", id.trim()),
                _ => {}
            }
            let variables = line.split("{ $").skip(1).filter_map(|rest| rest.split(' ').next());
            outline.entry(current.clone()).or_default().extend(variables);
        }
        outline
    }

    #[test]
    fn every_language_has_the_messages_and_variables_of_english() {
        for (code, source) in LOCALES {
            assert!(FluentResource::try_new(source.to_string()).is_ok(), "{code} does not parse");
            let (own, english) = (outline(source), outline(LOCALES[0].1));
            assert_eq!(own.len(), english.len(), "{code}");
            for (id, variables) in &english {
                assert_eq!(own.get(id), Some(variables), "{code}: {id}");
            }
        }
    }

    #[test]
    fn a_locale_names_its_language() {
        assert_eq!(Language::from_tag("es_MX.UTF-8").map(Language::code), Some("es"));
        assert_eq!(Language::from_tag("C"), None);
    }
}
