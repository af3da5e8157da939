//! Names, escapes and the reading of replies, over seeded random input.

use dnscase_lab::{Nameserver, Zone};
use dnscase_shared::Language;
use dnscase_shared::dns::{Class, Edns, Name, Query, Question, Reply, Type};
use dnscase_shared::input::{List, Typed, decode, parse_list, parse_zone_file};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

fn names() -> impl Strategy<Value = Name> {
    vec(vec(any::<u8>(), 1..=40), 0..=6).prop_map(|labels| Name::from_labels(labels.iter().map(Vec::as_slice)).unwrap())
}

fn query(name: Name, rtype: Type) -> Vec<u8> {
    Query { id: 7, recursion_desired: false, question: Question { name, rtype, class: Class::IN }, edns: Edns::Dnssec }
        .to_wire()
}

#[test]
fn rfc4343_only_ascii_letters_are_equal() {
    let name = |octet: u8| Name::from_labels([&[octet][..]]).unwrap();
    for (a, b) in (0..=255u8).flat_map(|a| (0..=255).map(move |b| (a, b))) {
        assert_eq!(name(a).same_name(&name(b)), a == b || (a.is_ascii_alphabetic() && a ^ b == 0x20), "{a} {b}");
    }
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 2000, rng_seed: RngSeed::Fixed(4343), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn a_name_survives_text_and_wire(name in names()) {
        let text = name.to_string();
        prop_assert!(text.bytes().all(|octet| octet.is_ascii_graphic()));
        prop_assert!(text.parse::<Name>().unwrap().same_spelling(&name));
        prop_assert!(Query::parse(&query(name.clone(), Type::A)).unwrap().question.name.same_spelling(&name));
    }

    #[test]
    fn a_name_survives_the_address_of_the_page(name in names()) {
        let escaped = |label: &[u8]| label.iter().map(|octet| format!("\\{octet:03}")).collect::<String>() + ".";
        let Ok(typed) = Typed::parse(&name.labels().map(escaped).collect::<String>()) else { return Ok(()) };
        let list = List::read_private(&format!("a.test\n{}", typed.bare()), None).unwrap();
        prop_assert!(list.entries[1].domain.as_ref().unwrap().name.same_spelling(&name));
    }

    #[test]
    fn rfc4343_an_escape_is_decimal(octet: u8) {
        prop_assert_eq!(format!("\\{octet:03}7").parse::<Name>().unwrap().wire().to_vec(), [2, octet, b'7', 0]);
    }

    #[test]
    fn a_damaged_reply_is_read_as_far_as_it_goes(damage in vec(any::<(prop::sample::Index, u8)>(), 0..6), cut: prop::sample::Index) {
        let asked = query("example.test".parse().unwrap(), Type::NS);
        let mut wire = Nameserver::new([Zone::typical("example.test").unwrap()]).respond(&asked, true, Default::default()).unwrap();
        let whole = cut.index(2 * wire.len()) >= wire.len() && damage.is_empty();
        damage.iter().for_each(|(at, octet)| *at.get_mut(&mut wire) = *octet);
        wire.truncate(cut.index(2 * wire.len()));
        let reply = Reply::parse(&wire);
        prop_assert_eq!(reply.is_some(), wire.len() >= 12);
        prop_assert!(!whole || reply.as_ref().is_some_and(|reply| reply.intact && reply.answer.len() == 2));
        for record in reply.iter().flat_map(|reply| reply.answer.iter().chain(&reply.authority).chain(&reply.additional)) {
            prop_assert!(record.to_string().bytes().all(|octet| (b' '..=b'~').contains(&octet)));
        }
    }

    #[test]
    fn every_line_of_a_list_with_a_domain_on_it_is_used_or_named(
        lines in vec(r#"(Domain|a\.test|b\.test|ns1\.c\.test|192\.0\.2\.1|shop|7|[,;|\t #()-]){0,6}"#, 1..8),
    ) {
        let Ok(list) = parse_list(&lines.join("\n"), None) else { return Ok(()) };
        let notes: Vec<_> = list.notes(Language::default()).collect();
        for (number, line) in (1..).zip(&lines).filter(|(_, line)| line.split([' ', ',']).any(|word| word == "a.test")) {
            let is_used = list.entries.iter().any(|entry| entry.line == number);
            prop_assert!(is_used || notes.iter().any(|note| note.starts_with(&format!("Line {number}"))), "{line}");
        }
    }

    #[test]
    fn any_structure_gives_names_or_a_one_line_error(
        start in r#"(zone "a.test" \{|zone:\n - domain: |\[\{"name":|Type,Name,Value\n|Name  Type  Data\n)"#,
        rest in r#"(zone|include|type|name:|a\.test|"a\.test"|A|TXT|  |/\*|\*/|[\[\]{};:,"\\# \nü-]){0,30}"#,
    ) {
        let text = start + &rest;
        let errors = [parse_list(&text, None).err(), parse_zone_file(&text, &Name::root()).err()];
        prop_assert!(errors.iter().flatten().all(|error| error.to_string().lines().count() == 1));
    }

    #[test]
    fn any_text_gives_names_or_a_one_line_error(text in r#"([a-c1.\\/:@*,;"()$ \t\nü。]|\PC| A |\$ORIGIN ){0,40}"#) {
        let text = decode(text.as_bytes());
        let errors = [Typed::parse(&text).err(), parse_list(&text, None).err(), parse_zone_file(&text, &Name::root()).err()];
        prop_assert!(errors.iter().flatten().all(|error| error.to_string().lines().count() == 1));
    }
}
