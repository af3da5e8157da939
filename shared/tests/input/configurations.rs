use dnscase_shared::input::{Included, List, decode, parse_list};
use dnscase_shared::{Error, Language};

use crate::lists::{notes, read};
use crate::saved_forms;

const BIND: &str = include_str!("../../../tests/fixtures/inputs/named.conf");
const KNOT: &str = include_str!("../../../tests/fixtures/inputs/knot.conf");
const NSD: &str = include_str!("../../../tests/fixtures/inputs/nsd.conf");

#[test]
fn each_server_gives_its_zones_and_no_other_name_however_it_was_saved() {
    for text in [BIND, KNOT, NSD] {
        let indented: String = text.lines().map(|line| format!("    {line}\n")).collect();
        for bytes in [text, &indented, &format!("```\n{text}```\n")].into_iter().flat_map(saved_forms) {
            assert_eq!(read(&decode(&bytes), None), ["a.test", "b.test", "c.test"], "{}", decode(&bytes));
        }
    }
}

#[test]
fn a_zone_that_is_not_published_is_named_with_the_reason() {
    let expected = [
        "“.” (hint)",
        "“localhost” (RFC 6303)",
        "“10.in-addr.arpa” (db.empty)",
        "“partner.test” (forward)",
        "“block.rpz.test” (response-policy)",
        "“bind” (CH)",
        "“catalog.test” (catalog-role: generate)",
    ];
    let notes = [notes(BIND), notes(KNOT)].concat();
    assert_eq!(notes.len(), expected.len(), "{notes:#?}");
    assert!(notes.iter().zip(expected).all(|(note, part)| note.contains(part)), "{notes:#?}");
    assert!(notes[0].starts_with("Line 17: "), "{}", notes[0]);
    assert!(matches!(parse_list("zone \".\" { type hint; };", None), Err(Error::NoZones)));
}

#[test]
fn binds_keywords_have_any_case_and_may_follow_a_comment() {
    assert_eq!(read("/* Ours */ ZONE \"a.test\" { TYPE Master; }; Zone x.test { Type hint; };", None), ["a.test"]);
}

#[test]
fn rfc2317_a_zones_name_is_no_web_address() {
    assert_eq!(
        read("zone \"0/25.2.0.192.in-addr.arpa\" {};\nzone \"test\" {};", None),
        ["0/25.2.0.192.in-addr.arpa", "test"]
    );
}

#[test]
fn a_syntax_error_refuses_the_file_and_quotes_nothing() {
    let rows = [
        ("zone \"a.test\" { type master; }\nzone \"b.test\" { type master; };", 1),
        ("zone \"a.test\" { type master; };\nzone \"b.test\" { type master;", 2),
        ("zone \"a.test\" { type master; };\n};", 2),
        ("zone \"a.test\" { type master; };\n/* zone \"b.test\" {};", 2),
        ("key k { secret \"secret; };\nzone a.test {};", 1),
        ("options { }\nzone \"a.test\" { };", 1),
        ("zone:\n  - domain: a.test\n  - b.test\n", 3),
        ("zone:\n  - domain: a.test\n  - {domain: b.test}\n", 3),
        ("zone:\n  name: a.test\nkey:\n  name: k\nzone: b\n  name: b.test\n", 5),
        ("zone:\n  - domain: a.test b.test\n", 2),
        ("zone:\n  name: a.test\nkey:\n  secret: \"secret\n", 4),
        (&format!("options {}", "{".repeat(100_000)), 1),
    ];
    for (text, line) in rows {
        let error = parse_list(text, None).unwrap_err().to_string();
        assert!(error.starts_with(&format!("Line {line}: The configuration")) && !error.contains("secret"), "{error}");
    }
}

fn with_files(text: &str, files: &[(&str, &str)]) -> Result<List, Error> {
    let mut open = |path: &str, _: Option<&str>| {
        let (_, text) = files.iter().find(|(name, _)| *name == path).ok_or(Error::NotAFile)?;
        Ok(vec![Included { path: path.into(), text: text.to_string() }])
    };
    List::read(text, None, Some(&mut open))
}

#[test]
fn an_include_is_followed_or_named() {
    let main = "include \"rndc.key\";\nview v { include \"zones\"; };\ninclude \"gone\";\n";
    let list = with_files(main, &[("zones", "\nzone \"a.test\" { type primary; };")]).unwrap();
    let entries: Vec<_> = list.entries.iter().map(|it| (it.sheet.as_deref(), it.line, it.domain.is_ok())).collect();
    assert_eq!(entries, [(Some("zones"), 2, true), (None, 3, false)]);
    assert_eq!(list.notes(Language::default()).count(), 1);

    let nsd = with_files("server:\n  port: 53\ninclude: \"zones\"\n", &[("zones", "zone:\n  name: a.test\n")]);
    assert_eq!(nsd.unwrap().entries[0].domain.as_ref().unwrap().name.to_string(), "a.test");
    let looping = with_files("include \"x\";", &[("x", "include \"x\";")]).unwrap_err();
    assert!(looping.to_string().contains("includes itself"), "{looping}");
    let unopened = parse_list("include \"x\";", None).unwrap().entries.remove(0);
    assert!(matches!(unopened.domain, Err(Error::IncludeNotFollowed { .. })));
}
