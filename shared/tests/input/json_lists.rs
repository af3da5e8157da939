use dnscase_shared::input::{decode, parse_list};

use crate::lists::{notes, read};
use crate::saved_forms;

const ENVELOPE: &str = include_str!("../../../tests/fixtures/inputs/zones.json");

#[test]
fn every_shape_gives_its_domains_and_no_other_name_however_it_was_saved() {
    let shapes = [
        ENVELOPE,
        "[\n  \"a.test\",\n  \"b.test\"\n]\n",
        r#"[{"name":"a.test","original_registrar":"x.test"},{"name":"b.test","original_registrar":"x.test"}]"#,
        "{\"domain\":\"a.test\",\"name\":\"x.test\"}\n{\"domain\":\"b.test\"}\n",
        "{\"zones\":[\"a.test\"],\"host\":\"x.test\"}\n{\"zones\":[\"b.test\"]}\n",
        r#"{"HostedZones":[{"Id":"/hostedzone/Z1","Name":"a.test."},{"Name":"b.test.","Config":{"Comment":"x.test"}}]}"#,
        r#"[{"name":"one","dnsName":"a.test.","nameServers":["x.test."]},{"name":"two","dnsName":"b.test."}]"#,
        r#"{"value":[{"name":"a.test","type":"Microsoft.Network/dnszones"},{"name":"b.test"}]}"#,
        r#"[{"fqdn":"a.test","url":"https://x.test/1","parent":{"domain":"x.test"}},{"fqdn":"b.test"}]"#,
        r#"[{"name":"x.test","zones":[{"name":"a.test"},{"name":"b.test"}]}]"#,
        r#"{"data":{"edges":[{"node":{"name":"a.test"}},{"node":{"name":"b.test"}}]}}"#,
        r#"{"a.test":{"registrar":"x.test"},"b.test":"x.test"}"#,
        r#"{"17":{"domain":"a.test"},"18":{"domain":"b.test"}}"#,
        r#"[[1,"a.test"],[2,"b.test"]]"#,
        r#"{"result":["a.test","b.test"],"nameservers":[{"name":"x.test"}]}"#,
        "```json\n// Ours\n[{\"url\":\"https:\\/\\/a.test\\/\"},{\"url\":\"https://b.test/\"}]\n```\n",
    ];
    for shape in shapes {
        let expected = &["a.test", "b.test", "c.test"][..if shape == ENVELOPE { 3 } else { 2 }];
        for bytes in saved_forms(shape) {
            assert_eq!(read(&decode(&bytes), None), expected, "{shape}");
        }
    }
    assert_eq!(notes(ENVELOPE), ["Only the field “result.name” was read. Choose another with --column."]);
}

#[test]
fn an_item_without_a_domain_is_a_bad_line_however_far_down() {
    let items =
        "{\"name\":\"a.test\"},\n".repeat(300) + "{\"name\":null},\n{\"ns\":\"x.test\"},\n7,\n{\"name\":\"b.test\"}";
    assert_eq!(
        read(&format!("[{items}]"), None)[299..],
        ["a.test", "bad line 301", "bad line 302", "bad line 303", "b.test"]
    );
}

#[test]
fn a_field_that_is_not_plainly_the_domain_needs_a_choice() {
    let rows = [
        (r#"[{"from":"a.test","to":"x.test"}]"#, "from"),
        (r#"[{"name":"Acme","registrar":"a.test"}]"#, "Registrar"),
        (r#"{"message":"Not found","documentation":"https://a.test/"}"#, "documentation"),
        (r#"{"live":[{"name":"a.test"}],"sold":[{"name":"x.test"}]}"#, "live.name"),
        (r#"[{"name":"www","type":"CNAME","data":"a.test"}]"#, "data"),
        (r#"[["x.test","a.test"]]"#, "2"),
    ];
    for (json, column) in rows {
        let error = parse_list(json, None).unwrap_err().to_string().to_lowercase();
        assert!(error.contains("--column") && error.contains(&column.to_lowercase()), "{error}");
        assert_eq!(read(json, Some(column)), ["a.test"]);
    }
}

#[test]
fn json_that_is_cut_short_or_endlessly_deep_is_refused() {
    let error = parse_list("[\n{\"name\":\"a.test\",\n\"registrar\":\"x.test\"", None).unwrap_err().to_string();
    assert!(error.contains("not valid JSON") && error.contains("line 3"), "{error}");
    assert!(parse_list(&("[".repeat(100_000) + "\"a.test\"" + &"]".repeat(100_000)), None).is_err());
}
