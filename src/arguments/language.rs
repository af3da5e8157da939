//! The value of `--lang`.

use std::ffi::OsStr;

use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use clap::{Arg, Command, Error};
use dnscase_shared::Language;

/// Offers the codes in help and completions, and also takes a whole tag or locale, such as `pt-BR`.
#[derive(Clone)]
pub(super) struct LanguageParser;

impl TypedValueParser for LanguageParser {
    type Value = Language;

    fn parse_ref(&self, command: &Command, argument: Option<&Arg>, value: &OsStr) -> Result<Language, Error> {
        if let Some(language) = value.to_str().and_then(Language::from_tag) {
            return Ok(language);
        }
        // clap words the refusal, and lists the codes in it.
        let codes = PossibleValuesParser::new(Language::all().map(Language::code));
        codes.parse_ref(command, argument, value).map(|_| Language::default())
    }

    fn possible_values(&self) -> Option<Box<dyn Iterator<Item = PossibleValue> + '_>> {
        Some(Box::new(Language::all().map(|language| PossibleValue::new(language.code()))))
    }
}
