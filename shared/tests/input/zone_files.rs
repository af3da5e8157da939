use dnscase_shared::input::{decode, parse_zone_file};

use crate::saved_forms;

fn read(text: &str) -> Result<Vec<String>, String> {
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
