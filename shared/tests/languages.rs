//! Which language a tag names, and how each language counts.

use dnscase_shared::Language;

fn counted(tag: &str, id: &str, count: u32) -> String {
    Language::from_tag(tag).unwrap().format(id, &[("count", &count), ("total", &count)])
}

#[test]
fn a_tag_or_a_locale_names_its_language() {
    let tags = ["en-GB", "de_DE.UTF-8", "es_MX.UTF-8", "fr_BE@euro", "ja_JP.eucJP", "pt-BR", "RU", "zh-Hans-CN"];
    let named: Vec<_> = tags.into_iter().filter_map(Language::from_tag).collect();
    assert_eq!(named, Vec::from_iter(Language::all()));
    for tag in ["C", "POSIX", "C.UTF-8", "", "*", "deu", "ko-KR"] {
        assert_eq!(Language::from_tag(tag), None, "{tag}");
    }
}

#[test]
fn every_language_is_built_in_and_is_not_replaced() {
    for language in Language::all() {
        assert!(language.is_loaded());
        language.load("language-name = Another".into());
        assert_eq!(language.text("language-name"), language.name());
    }
}

#[test]
fn russian_has_three_plural_forms_and_21_takes_the_first() {
    let more = [1, 2, 5, 11, 21, 22].map(|count| counted("ru", "lookups-more", count));
    let forms = ["1 запрос", "2 запроса", "5 запросов", "11 запросов", "21 запрос", "22 запроса"];
    assert_eq!(more, forms.map(|form| format!("и ещё {form}")));
    assert!(counted("ru", "headline-pass.tally", 1).starts_with("Единственный"));
    assert!(counted("ru", "headline-pass.tally", 21).contains("21"));
}

#[test]
fn the_other_languages_have_two_plural_forms_or_one() {
    let more = |tag| [1, 2].map(|count| counted(tag, "lookups-more", count));
    assert_eq!(more("de"), ["und 1 weitere Abfrage", "und 2 weitere Abfragen"]);
    assert_eq!(more("fr"), ["et 1 autre résolution", "et 2 autres résolutions"]);
    assert_eq!(more("pt"), ["e mais 1 consulta", "e mais 2 consultas"]);
    assert_eq!(more("ja"), ["ほか 1 件の名前解決", "ほか 2 件の名前解決"]);
    assert_eq!(more("zh"), ["及另外 1 项解析", "及另外 2 项解析"]);
}
