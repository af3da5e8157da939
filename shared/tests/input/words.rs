//! Every word of a list is an entry, an entry that is no domain, or named as left out.

use dnscase_shared::Language;
use dnscase_shared::export::{Exporter, Format, Options};
use dnscase_shared::input::{Typed, decode, parse_list};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::lists::{notes, read};
use crate::saved_forms;

const FORMATS: [Format; 7] =
    [Format::Text, Format::Json, Format::Csv, Format::Html, Format::Junit, Format::Nagios, Format::Prometheus];
const SEPARATORS: [&str; 11] = ["\n", "\r\n", ",", ", ", ";", "; ", "\t", " ", "|", " | ", "、"];

/// The name of each entry, or in brackets the text that is none.
fn entries(text: &str) -> String {
    let list = parse_list(text, None).unwrap_or_else(|error| panic!("{text}: {error}"));
    let each = list.entries.iter().map(|entry| match &entry.domain {
        Ok(typed) => typed.name.to_string(),
        Err(_) => format!("[{}]", entry.untested(Language::default()).text),
    });
    each.collect::<Vec<_>>().join(" ")
}

#[test]
fn a_word_where_a_domain_belongs_is_an_entry() {
    for (text, expected) in [
        ("a.test, btest, c.test", "a.test [btest] c.test"),
        ("a.test btest", "a.test [btest]"),
        ("a.test, b test, com.", "a.test [b test] com"),
        ("a.test, btest; c.test", "a.test [btest] c.test"),
        ("a.test\nb.test, ctest\ndtest, etest\nf.test\ng.test", "a.test b.test [ctest] [dtest] [etest] f.test g.test"),
        ("a.test btest c.test\nd.test etest f.test", "a.test [btest] c.test d.test [etest] f.test"),
        ("Owner,Domains\nSales,\"a.test, btest\"\nOps,my c.test", "a.test [btest] [my c.test]"),
        ("192.0.2.1, 192.0.2, 192.0.2.3", "1.2.0.192.in-addr.arpa [192.0.2] 3.2.0.192.in-addr.arpa"),
        ("a .test\nb. test\nc.test\nkey=hunter2", "[a .test] [b. test] c.test [key=hunter2]"),
        ("only cdn.test", "[only cdn.test]"),
        ("a.test\nmy shop.test", "a.test [my shop.test]"),
        ("a,test\nb.test\nc,test\nd.test", "[a,test] b.test [c,test] d.test"),
        ("https//a.test\nb.test", "[https//a.test] b.test"),
    ] {
        assert_eq!(entries(text), expected, "{text}");
    }
}

#[test]
fn any_other_word_is_named() {
    for (text, left_out) in [
        ("Shop: a.test (closed, for now)\nb.test", "Shop, closed, for now"),
        ("a.test parked\nb.test", "parked"),
        ("a.test and b.test", "and"),
        ("shop a.test\nblog b.test", "shop"),
        ("a.test - ours, mostly\nb.test", "ours, mostly"),
        ("a.test > site.rsa\nb.test", "site.rsa"),
        ("a.test,shop,1\nb.test,blog,2", "left out: 2, 3"),
        ("Domain,Note\na.test,shop\nb.test,blog", "Only the column “Domain”"),
    ] {
        assert_eq!(entries(text), "a.test b.test", "{text}");
        assert!(notes(text).iter().any(|note| note.contains(left_out)), "{text}: {:?}", notes(text));
    }
}

#[test]
fn a_slip_gets_the_domain_that_was_meant() {
    for (text, meant) in [
        ("a,test", "a.test"),
        ("www.a,test", "www.a.test"),
        ("https//a.test", "https://a.test"),
        ("http:/a.test/x", "http://a.test/x"),
        ("https;//a.test", "https://a.test"),
        ("https://a,test/", "https://a.test/"),
    ] {
        assert!(Typed::parse(text).unwrap_err().to_string().ends_with(&format!("Did you mean {meant}?")), "{text}");
    }
    assert!(!Typed::parse("a.test,b.test").unwrap_err().to_string().contains("Did you mean"));
    assert!(Typed::parse("https://a.test/x,y").is_ok());
}

#[test]
fn a_repeat_shares_a_check_that_has_its_spelling() {
    let list = parse_list("a.test\nb.test\nhttps://a.test/\nA.test.\na.test\na.TEST\na.TEST\n", None).unwrap();
    let repeats = Vec::from_iter(list.entries.iter().map(|entry| entry.repeats));
    assert_eq!(repeats, [None, None, Some(0), Some(0), Some(0), None, Some(5)]);
    assert_eq!(list.entries[0].domain.as_ref().unwrap().name.to_string(), "A.test");
}

#[test]
fn headings_are_legible_in_the_code_page_that_they_were_saved_in() {
    for (code_page, header) in [
        ("shift_jis", "登録先,ドメイン名"),
        ("gbk", "注册商,域名"),
        ("big5", "註冊商,網域"),
        ("euc-kr", "등록기관,도메인"),
        ("windows-1251", "Регистратор,Домен"),
        ("windows-1250", "Registrátor,Doména"),
        ("windows-1252", "Größe,Domäne"),
    ] {
        let text = format!("{header}\nx.test,a.test\nx.test,b.test\n");
        let decoded = decode(&encoding_rs::Encoding::for_label(code_page.as_bytes()).unwrap().encode(&text).0);
        assert_eq!((decoded.as_str(), read(&decoded, None).join(" ").as_str()), (text.as_str(), "a.test b.test"));
    }
    assert_eq!(decode(&encoding_rs::SHIFT_JIS.encode("メモ,あて先").0), "メモ,あて先");
}

#[test]
fn no_way_of_saving_a_list_changes_its_entries() {
    for (text, expected) in [
        (include_str!("../../../tests/fixtures/inputs/commas.txt"), "example.test [shoptest] other.test"),
        (include_str!("../../../tests/fixtures/inputs/space.txt"), "example.test [my shop.test]"),
        (
            include_str!("../../../tests/fixtures/inputs/dehydrated-domains.txt"),
            "example.test www.example.test example.test",
        ),
        (include_str!("../../../tests/fixtures/inputs/unbound.log"), "www.example.test _sip._tcp.other.test"),
    ] {
        let separated = [",", ";", "\t", " | "].map(|separator| text.replace(", ", separator));
        for text in separated.iter().filter(|_| !text.contains("SERVFAIL")).map(String::as_str).chain([text]) {
            for bytes in saved_forms(text) {
                assert_eq!(entries(&decode(&bytes)), expected, "{text}");
            }
        }
    }
}

/// The domain `nNUMBER.test`, or one of its typos.
fn written(number: usize, typo: u8) -> String {
    match typo {
        0 => format!("n{number}xtest"),
        1 => format!("n{number}x..test"),
        2 => format!("https//n{number}x.test"),
        3 => format!("n{number}x test"),
        4 => format!("n{number}x,test"),
        5 => format!("n{number}x.t"),
        _ => format!("n{number}x.test"),
    }
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 1000, rng_seed: RngSeed::Fixed(4343), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn every_entry_of_a_list_with_typos_is_in_every_format(
        typos in vec(0..16u8, 1..12),
        separator in prop::sample::select(&SEPARATORS[..]),
    ) {
        // Words above the first domain are a title.
        let typos: Vec<_> = [u8::MAX, u8::MAX].into_iter().chain(typos).collect();
        // Between spaces, a comma for a dot is the separator, and the spaces part the words of notes.
        prop_assume!(separator != " " || !typos.contains(&4));
        let text = (0..).zip(&typos).map(|(number, typo)| written(number, *typo)).collect::<Vec<_>>().join(separator);
        let (list, language) = (parse_list(&decode(text.as_bytes()), None).unwrap(), Language::default());
        for format in FORMATS {
            let mut options = Options::new(language);
            options.list = true;
            let mut exporter = Exporter::new(format, options);
            let reports = list.entries.iter().map(|entry| entry.untested(language).to_report(0, language));
            let document = reports.map(|report| exporter.add(&report)).collect::<String>() + &exporter.finish();
            for number in 0..typos.len() {
                prop_assert!(document.contains(&format!("n{number}x")), "{format:?} lacks {number} of {text:?}");
            }
        }
        let domains = list.entries.iter().filter_map(|entry| entry.domain.as_ref().ok());
        let whole = domains.filter(|typed| typed.name.to_string().ends_with("x.test")).count();
        prop_assert_eq!(whole, typos.iter().filter(|typo| **typo > 5).count(), "{:?}", text);
    }
}
