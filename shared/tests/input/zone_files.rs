use dnscase_shared::input::{Included, ZoneFile, ZoneLimits, decode, parse_zone_file};
use dnscase_shared::{Error, Language};

use crate::saved_forms;

pub(crate) fn read(text: &str) -> Result<Vec<String>, String> {
    let names = parse_zone_file(text, &"example.com".parse().unwrap()).map_err(|error| error.to_string())?;
    let mut lines: Vec<_> =
        names.iter().map(|extra| format!("{} {} {}", extra.name, extra.rtype, extra.stored.unwrap())).collect();
    lines.sort();
    Ok(lines)
}

#[test]
fn every_style_in_every_encoding_gives_the_same_names() {
    let styles = [
        r#"$ORIGIN example.com.
$TTL 1h30m ; café
@ IN SOA ns1 admin ( 1 ; serial (
    2h 15m 2w 300 )
  TXT "a;b(" "c\"d"
Shop 300 IN A 192.0.2.1
SHOP IN 1d A 192.0.2.2
$ORIGIN sub.example.com.
\065\032b TYPE65280 \# 1 00
"#,
        "example.com.\t3600\tIN\tSOA\tns1.example.com. admin.example.com. 1 2 3 4 5\nexample.com.\t1\tIN\tTXT\t\"x\"\n\
         Shop.example.com.\t1\tIN\tA\t192.0.2.1\nSHOP.example.com.\t1\tin\ta\t192.0.2.2\nA\\ b.sub.example.com. 1 IN TYPE65280 \\# 0\n",
        ";; Exported\n$ORIGIN example.com\nexample.com 3600 IN SOA ns1 admin 1 2 3 4 5\n@ TXT x\nShop A 192.0.2.1\nSHOP A 192.0.2.2\n\
         SHOP A 192.0.2.2\nA\\032b.sub TYPE65280 \\# 0\n",
    ];
    let clean = [
        r"A\032b.sub.example.com TYPE65280 1",
        "SHOP.example.com A 2",
        "Shop.example.com A 2",
        "example.com SOA 1",
        "example.com TXT 1",
    ];
    for style in styles {
        for (form, bytes) in saved_forms(style).iter().enumerate() {
            assert_eq!(read(&decode(bytes)).unwrap(), clean, "{form}: {style}");
        }
    }
}

#[test]
fn colours_are_no_part_of_a_name_and_another_control_character_spoils_its_line() {
    let coloured = "\x1b[01;31m\x1b[Kwww\x1b[m\x1b[K \x1b[32mA\x1b[0m 192.0.2.1\n";
    assert_eq!(read(&decode(coloured.as_bytes())).unwrap(), ["www.example.com A 1"]);
    for stray in ["\x1b[2J", "\x1b", "\x07", "\x7f"] {
        let file = alone(&decode(format!("{stray}shop A 192.0.2.1\nwww A 192.0.2.2\n").as_bytes()));
        let notes = file.notes(Language::default()).collect::<Vec<_>>().join(" ");
        assert!(owners(&file) == "www/A" && notes.contains("Line 1"), "{notes}");
    }
}

#[test]
fn an_error_has_its_line() {
    let errors = [
        ("a A 192.0.2.1\n\n$INCLUDE /etc/passwd\n", "Line 3: $INCLUDE is not supported"),
        ("a TXT (\n x )\nb..c A 192.0.2.1\n", "Line 3: “b..c” has an empty label"),
        ("a TXT ( x\n", "Line 1: A parenthesis"),
        ("a TXT \"x\nb A 192.0.2.1\n", "Line 1: A parenthesis or a quotation mark"),
        ("a IN A\n", "Line 1: The record has no type or no data"),
        ("a WHAT x\n", "Line 1: “WHAT” is not a record type"),
        ("; nothing\n", "The file has no records"),
    ];
    for (text, start) in errors {
        assert!(read(text).unwrap_err().starts_with(start), "{:?}", read(text));
    }
}

fn file(text: &str, files: &dyn Fn(&str) -> String) -> Result<ZoneFile, Error> {
    let mut open = |path: &str, _: Option<&str>| Ok(Included { path: path.into(), text: files(path) });
    ZoneFile::read(text, &"example.com".parse().unwrap(), ZoneLimits::PAGE, Some(&mut open))
}

/// In the file's order, and without the zone's name.
pub(crate) fn owners(file: &ZoneFile) -> String {
    let each = file.names.iter().map(|extra| format!("{}/{}", extra.name, extra.rtype).replace(".example.com", ""));
    each.collect::<Vec<_>>().join(" ")
}

pub(crate) fn alone(text: &str) -> ZoneFile {
    file(text, &|_| String::new()).unwrap()
}

#[test]
fn each_hosts_habits_are_read() {
    let habits = [
        ("_sip._tls.@ SRV 1 1 443 @\na\\.@ A 192.0.2.1", r"_sip._tls/SRV a\.\@/A"),
        ("a 60 AWS ALIAS AAAA lb. Z0 false\nb 60 AZURE ALIAS CNAME /x\nc ALIAS lb.", "a/AAAA b/CNAME c/A"),
        (
            ";\n;  Database file x for x zone.\nPC\\040one [AGE:1] 60 A 192.0.2.1\n [AGE:1] TXT x",
            r"PC\032one/A PC\032one/TXT",
        ),
        ("a CNAME b ; cf_tags=cf-proxied:true\nb CNAME c ; cf_tags=cf-proxied:false", "a/A b/CNAME"),
        ("# A records\n#old A 192.0.2.1\n// more\na A 192.0.2.1 # (why", "a/A"),
        ("    mx 60 IN A 192.0.2.1\n      TXT x\n    10 IN PTR a", "mx/A mx/TXT 10/PTR"),
        ("a A 192.0.2.1\n www 60 IN A 192.0.2.1", "a/A www/A"),
        ("$ORIGIN a.example.com\nx A 192.0.2.1\n$ORIGIN b.example.com\nx A 192.0.2.1", "x.a/A x.b/A"),
    ];
    for (text, expected) in habits {
        let file = alone(text);
        assert_eq!((owners(&file).as_str(), file.unread.len()), (expected, 0), "{text}");
    }
}

#[test]
fn a_line_that_cannot_be_read_is_named_and_takes_no_other_with_it() {
    let text = "a WALLET x\n  A 192.0.2.1\nb..c A 192.0.2.1\n  TXT x\nd TXT ( x\ne TXT ( y )\nf TXT \"x\n  A 192.0.2.1\n\
                $DATE 1\nglue.other. A 192.0.2.1\n  AAAA ::1\ng A 192.0.2.1\n";
    let file = alone(text);
    assert_eq!(owners(&file), "a/A e/TXT f/A glue.other/A glue.other/AAAA g/A");
    let notes: Vec<_> = file.notes(Language::default()).collect();
    let starts =
        ["Line 1: “WALLET”", "Line 3: ", "Line 4: ", "Line 5: ", "Line 7: ", "Line 9: $DATE", "Lines 10 to 11 are not"];
    assert!(
        notes.len() == starts.len() && notes.iter().zip(starts).all(|(note, start)| note.starts_with(start)),
        "{notes:#?}"
    );

    let prose = "a A 192.0.2.1\n".to_string() + &"some other text\n".repeat(200);
    assert!(matches!(self::file(&prose, &|_| String::new()), Err(Error::NotAZoneFile { .. })));
}

#[test]
fn generate_fills_in_each_number_as_bind_does() {
    let generated = [
        ("1-5/2 host$ 60 IN A 192.0.2.$", "host1/A host3/A host5/A"),
        ("9-10 ${1,3}-${0,2,x}-${0,0,X}-${-1,0,o} A 192.0.2.1", "010-09-9-10/A 011-0a-A-11/A"),
        ("26-26 ${0,7,n}.x PTR a", "a.1.0.0.x/PTR"),
        ("1-1 a$$\\$$ MX \"10 mail$\"", r"a\$\$1/MX"),
    ];
    for (line, expected) in generated {
        assert_eq!(owners(&alone(&format!("$GENERATE {line}"))), expected);
    }
    for line in ["2-1 a$ A x", "1-2/0 a$ A x", "1-2 ${0,999} A x", "1-2 ${-5} A x", "1-2 ${0 A x", "1-2"] {
        assert_eq!(alone(&format!("a A 192.0.2.1\n$GENERATE {line}")).unread.len(), 1, "{line}");
    }
}

#[test]
fn rfc1035_an_include_has_its_own_origin_and_leaves_ours() {
    let text = "a A 192.0.2.1\n$INCLUDE part sub\n  TXT x\nb A 192.0.2.1\n";
    let file = file(text, &|_| "x A 192.0.2.1\n$ORIGIN deep\ny A 192.0.2.1\nz WHAT x\n".into()).unwrap();
    assert_eq!(owners(&file), "a/A x.sub/A y.deep.sub/A a/TXT b/A");
    assert!(file.unread[0].to_string().starts_with("part: Line 4: "));
}

#[test]
fn a_small_file_cannot_stand_for_more_than_the_limits() {
    let deeper = |path: &str| format!("$INCLUDE {path}x\n");
    let wider = |path: &str| if path.len() < 9 { deeper(path).repeat(50) } else { String::new() };
    let wide_words = format!("$GENERATE 1-100000 a$ TXT {}", "${0,255}".repeat(100));
    type Text<'a> = &'a dyn Fn(&str) -> String;
    let refusals: [(&str, Text<'_>, &str); 6] = [
        ("$INCLUDE x", &|_| "$INCLUDE x".into(), "includes itself"),
        ("$INCLUDE x", &deeper, "more than 10 deep"),
        ("$INCLUDE x", &wider, "more than 10000 files"),
        ("$GENERATE 1-99999999999999999999999 a$ A x", &deeper, "$GENERATE would make"),
        ("$GENERATE 1-50001 a A x", &deeper, "more than 50000 records"),
        (&wide_words, &deeper, "limit of 16 MB"),
    ];
    for (text, files, cause) in refusals {
        let error = file(text, files).unwrap_err().to_string();
        assert!(error.contains(cause), "{error}");
    }
}

#[test]
fn route_53_is_read_whole_in_pages_and_as_a_change_batch() {
    let set = r#"{"Name": "\\052.example.com.", "Type": "A", "ResourceRecords": [{"Value": "192.0.2.1"}, {"Value": "192.0.2.2"}]}"#;
    let alias = r#"{"Name": "www.example.com", "Type": "AAAA", "AliasTarget": {}}"#;
    let forms = [
        format!(r#"{{"ResourceRecordSets": [{set}, {alias}], "IsTruncated": false}}"#),
        format!("```json\n// Ours\n[\n {set},\n {alias}\n]\n```\n"),
        format!(r#"{{"ResourceRecordSets": [{set}], "NextToken": "x"}} {{"ResourceRecordSets": [{alias}]}}"#),
        format!(r#"{{"Changes": [{{"Action": "UPSERT", "ResourceRecordSet": {set}}}, {alias}]}}"#),
    ];
    for json in forms {
        assert_eq!(read(&json).unwrap(), ["*.example.com A 2", "www.example.com AAAA 1"], "{json}");
    }
    let partial =
        alone(&format!("{{\"ResourceRecordSets\": [\n{set},\n{{\"Name\": \"a.\"}}], \"IsTruncated\": true}}"));
    let notes: Vec<_> = partial.notes(Language::default()).collect();
    assert!(notes[0].starts_with("Line 3: ") && notes[1].contains("another page"), "{notes:?}");
    assert!(read(r#"{"zones": []}"#).unwrap_err().contains("not Route 53's JSON"));
}

#[test]
fn txt_data_with_capitals_is_kept_for_each_spelling_of_its_owner() {
    let master = "a TXT \"One \\\"\" \"\\084wo\"\nA TXT lower\na TXT \\# 4 01580179\nb SPF Caps\n";
    let capitals = |text| alone(text).names.into_iter().map(|extra| extra.capitals).collect::<Vec<_>>();
    assert_eq!(capitals(master), [vec!["One \"Two", "Xy"], vec!["One \"Two", "Xy"], vec![]]);
    let json = r#"[{"Name": "a.example.com.", "Type": "TXT", "ResourceRecords": [{"Value": "\"\\101b\" \"c\""}]}]"#;
    assert_eq!(capitals(json), [["Abc"]]);
}

#[test]
fn a_record_inside_another_is_named() {
    let notes = |text: &str| -> Vec<String> {
        let file = ZoneFile::read(text, &"example.com".parse().unwrap(), ZoneLimits::COMMAND, None).unwrap();
        file.notes(Language::default()).collect()
    };
    for text in ["www A 192.0.2.1 Shop 300 A 192.0.2.2\n", "@ SOA ns1 admin ( 1 2 3 4 5\nShop A 192.0.2.2\nt TXT x )\n"]
    {
        assert!(notes(text)[0].starts_with("Line 1: another record seems to begin at “Shop”"), "{text}");
    }
    assert_eq!(notes("www A 192.0.2.1 300\nshop A 192.0.2.2 // a host\nmail A \\# 4 c0000219\n"), [""; 0]);
}
