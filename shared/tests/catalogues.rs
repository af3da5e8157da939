//! Each folder of `locales/` says all that English says, from the same facts.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;

use dnscase_shared::Language;
use fluent_syntax::ast::{Entry, Expression, InlineExpression, Pattern, PatternElement, VariantKey};

/// What a text is made of: `$variable`, `other-message` and `$selector[key]`.
type Parts = BTreeSet<String>;

/// By `id` or `id.attribute`.
fn outline(language: Language) -> BTreeMap<String, Parts> {
    let mut outline = BTreeMap::new();
    for file in fs::read_dir(format!("locales/{}", language.code())).unwrap() {
        let path = file.unwrap().path();
        let source = fs::read_to_string(&path).unwrap();
        let resource = fluent_syntax::parser::parse(source.as_str())
            .unwrap_or_else(|(_, errors)| panic!("{} does not parse: {errors:?}", path.display()));
        for entry in &resource.body {
            let Entry::Message(message) = entry else { continue };
            let id = message.id.name;
            let value = message.value.iter().map(|pattern| (id.to_string(), pattern));
            let attributes = message.attributes.iter().map(|each| (format!("{id}.{}", each.id.name), &each.value));
            for (id, pattern) in value.chain(attributes) {
                assert_eq!(outline.insert(id.clone(), parts(pattern)), None, "{}: {id} comes twice", path.display());
            }
        }
    }
    outline
}

fn parts(pattern: &Pattern<&str>) -> Parts {
    let mut all = Parts::new();
    for element in &pattern.elements {
        match element {
            PatternElement::TextElement { .. } => {}
            PatternElement::Placeable { expression: Expression::Inline(inline) } => all.extend(reference(inline)),
            PatternElement::Placeable { expression: Expression::Select { selector, variants } } => {
                let selector = reference(selector).unwrap();
                for variant in variants {
                    let (VariantKey::Identifier { name: key } | VariantKey::NumberLiteral { value: key }) = variant.key;
                    // Plural forms are each language's own affair, but a count of nothing has another meaning.
                    if selector != "$count" || key == "0" {
                        all.insert(format!("{selector}{}[{key}]", if variant.default { "*" } else { "" }));
                    }
                    all.extend(parts(&variant.value));
                }
            }
        }
    }
    all
}

fn reference(expression: &InlineExpression<&str>) -> Option<String> {
    match expression {
        InlineExpression::VariableReference { id } => Some(format!("${}", id.name)),
        InlineExpression::MessageReference { id, attribute: None } => Some(id.name.into()),
        InlineExpression::MessageReference { id, attribute: Some(attribute) } => {
            Some(format!("{}.{}", id.name, attribute.name))
        }
        _ => None,
    }
}

#[test]
fn every_language_has_the_messages_variables_and_choices_of_english() {
    let english = outline(Language::default());
    assert!(english["finding-echo-rewritten.cause"].contains("$change*[lower]"));
    let mut faults = Vec::new();
    for language in Language::all() {
        let own = outline(language);
        for id in BTreeSet::from_iter(english.keys().chain(own.keys())) {
            let (found, expected) = (own.get(id), english.get(id));
            if found != expected {
                faults.push(format!("{}: {id} has {found:?}, and English has {expected:?}", language.code()));
            }
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}
