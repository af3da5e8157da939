use dnscase_shared::Error;
use dnscase_shared::input::{MAX_LIST_BYTES, decode, parse_list};

use crate::saved_forms;

fn read(text: &str, column: Option<&str>) -> Vec<String> {
    let entries = parse_list(text, column).unwrap().entries.into_iter();
    entries
        .map(|entry| entry.domain.map_or_else(|_| format!("bad line {}", entry.line), |typed| typed.name.to_string()))
        .collect()
}

#[test]
fn every_layout_in_every_encoding_gives_the_same_domains() {
    let layouts = [
        "one.example\nbücher.example\nthree.example\n",
        "# ours\none.example  # the shop\n\n  bücher.example.\n\n\nthree.example\n",
        "Domain\none.example\nbücher.example\nthree.example\n",
        "```csv\none.example\nbücher.example\nthree.example\n```\n",
        "one.example, bücher.example, three.example\n",
        "Owner,Domain,Price\nSales,one.example,9.99\n\"Ops, EU\",bücher.example,12.50\n,,\n\"Two\nlines\",three.example,1.00\n",
        "Our domains, 2026;;\n;;\nPrice €;Contact;Site\n9,99;a@mail.example;https://one.example/\n1,00;b@mail.example;bücher.example\n2,00;;three.example\n",
        "sep=;\n\"Id\";\"Name\"\n\"1\";\"one.example\"\n\"2\";\"bücher.example\"\n\"3\";\"three.example\"\n",
        "Renewal\tZone\tAddress\n21.12.2026\tone.example\t192.0.2.1\n1.1.2027\tbücher.example\t192.0.2.2\n2.1.2027\tthree.example\t192.0.2.3\n",
    ];
    for layout in layouts {
        for (form, bytes) in saved_forms(layout).iter().enumerate() {
            assert_eq!(
                read(&decode(bytes), None),
                ["one.example", "xn--bcher-kva.example", "three.example"],
                "{form}: {layout}"
            );
        }
    }
}

#[test]
fn a_bad_line_has_its_number_and_the_rest_go_on() {
    assert_eq!(
        read("one.example\n\nbad..example\n\"open.example\nfive.example\n", None),
        ["one.example", "bad line 3", "open.example", "five.example"]
    );
    assert_eq!(read("one.example,bad..example,three.example", None), ["one.example", "bad line 1", "three.example"]);
    assert_eq!(
        read("one.example,1\nn/a,1\ncom.,1\nTotal,3\n", None),
        ["one.example", "bad line 2", "com", "bad line 4"]
    );
    assert_eq!(read("bad..example\ntwo.example\n", None), ["bad line 1", "two.example"]);
}

#[test]
fn two_columns_of_domains_need_a_choice() {
    let sheet = "Zone,Nameserver\none.example,ns1.host.example\ntwo.example,ns2.host.example\n";
    assert!(
        parse_list(sheet, None)
            .unwrap_err()
            .to_string()
            .contains("1 (Zone), 2 (Nameserver). Keep one, or choose it with --column")
    );
    assert_eq!(read(sheet, Some("zone")), ["one.example", "two.example"]);
    assert_eq!(read(sheet, Some("2")), ["ns1.host.example", "ns2.host.example"]);
    assert!(matches!(parse_list(sheet, Some("3")), Err(Error::NoSuchColumn { .. })));
}

#[test]
fn an_empty_or_huge_list_is_refused() {
    assert!(matches!(parse_list("# nothing\n\n", None), Err(Error::NoDomains)));
    assert!(matches!(parse_list(&" ".repeat(MAX_LIST_BYTES + 1), None), Err(Error::FileTooLarge { .. })));
}
