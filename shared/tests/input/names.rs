//! A list as its names alone.

use dnscase_shared::dns::Name;
use dnscase_shared::input::{List, Typed};
use dnscase_shared::{Language, Subject};

fn names(text: &str) -> String {
    List::read_private(text, None).unwrap().names()
}

#[test]
fn nothing_but_the_names_is_kept() {
    for text in [
        "key \"k\" { secret \"hunter2\"; };\nzone \"a.test\" { type primary; };\nzone \"b.test\" { type primary; };",
        "key:\n  - id: k\n    secret: hunter2\nzone:\n  - domain: a.test\n  - domain: b.test",
        "Domain,Password\na.test,hunter2\nb.test,hunter2.example",
        "# hunter2.example\na.test # hunter2\nb.test (was hunter2.example)",
        "https://me:hunter2@a.test/hunter2?key=hunter2\nhunter2@b.test",
        r#"[{"name": "a.test", "auth": "hunter2"}, {"name": "b.test", "auth": "hunter2"}]"#,
    ] {
        assert_eq!(names(text), "a.test\nb.test", "{text}");
    }
}

#[test]
fn an_entry_that_is_no_domain_keeps_its_place_and_loses_its_text() {
    for secret in ["hunter2", "aHVudGVyMg==", "my pin", "me@hunter2", "pin=1.5", "hunter..two"] {
        let kept = names(&format!("a.test\n{secret}\ncom."));
        assert_eq!(kept, "a.test\n?\ncom.", "{secret}");
        let list = List::read_private(&kept, None).unwrap();
        assert_eq!(Vec::from_iter(list.entries.iter().map(|entry| entry.domain.is_ok())), [true, false, true]);
        assert!(list.notes(Language::default()).next().unwrap().starts_with("A “?” stands for"));
    }
}

#[test]
fn each_form_of_a_name_comes_back_as_the_same_check() {
    let subject = |typed: &Typed| {
        let subject = typed.applied_to(Subject::new(Name::root()));
        (subject.name.to_string(), subject.may_be_absent)
    };
    for (text, bare) in [
        ("*.Shop.test", "Shop.test"),
        ("bücher.test", "xn--bcher-kva.test"),
        ("com", "com."),
        (".", "."),
        ("http://192.0.2.1/x", "192.0.2.1"),
        ("192.0.2.7/24", "192.0.2.0/24"),
        ("0.0.0.0/0", "0.0.0.0/0"),
        ("2001:db8::1", "2001:db8::1"),
        ("2001:db8::/32", "2001:db8::/32"),
        ("192.0.2.1.", "192.0.2.1."),
        ("0/25.2.0.192.in-addr.arpa", "0/25.2.0.192.in-addr.arpa"),
        (r"\*.a", r"\042.\097."),
        (r"a\,.b", r"\097\044.\098."),
    ] {
        let typed = Typed::parse(text).unwrap();
        assert_eq!(typed.bare(), bare);
        let list = List::read_private(&format!("{bare}\nns1.host.test"), None).unwrap();
        assert_eq!(subject(list.entries[0].domain.as_ref().unwrap()), subject(&typed), "{text}");
        assert_eq!(list.entries.len(), 2);
    }
}
