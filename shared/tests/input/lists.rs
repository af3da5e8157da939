use dnscase_shared::input::{MAX_LIST_BYTES, decode, parse_list};
use dnscase_shared::{Error, Language};

use crate::saved_forms;

pub(crate) fn read(text: &str, column: Option<&str>) -> Vec<String> {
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
fn a_top_level_domain_is_blamed_and_not_its_rank() {
    for list in ["1,example.test\n2,test\n", "1;x;a.test\n2;y;b.test\n3;z;test\n"] {
        let error = parse_list(list, None).unwrap().entries.pop().unwrap().domain.unwrap_err().to_string();
        assert!(error.starts_with("“test”") && error.contains("final dot"), "{error}");
    }
}

#[test]
fn two_columns_of_domains_need_a_choice() {
    let sheet = "Zone,Domain\none.example,a.example\ntwo.example,b.example\n";
    assert!(
        parse_list(sheet, None)
            .unwrap_err()
            .to_string()
            .contains("1 (Zone), 2 (Domain). Keep one, or choose it with --column")
    );
    assert_eq!(read(sheet, Some("zone")), ["one.example", "two.example"]);
    assert_eq!(read(sheet, Some("2")), ["a.example", "b.example"]);
    assert!(matches!(parse_list(sheet, Some("3")), Err(Error::NoSuchColumn { .. })));
}

#[test]
fn an_empty_or_huge_list_is_refused() {
    assert!(matches!(parse_list("# nothing\n\n", None), Err(Error::NoDomains)));
    assert!(matches!(parse_list(&" ".repeat(MAX_LIST_BYTES + 1), None), Err(Error::FileTooLarge { .. })));
}

pub(crate) fn notes(text: &str) -> Vec<String> {
    parse_list(text, None).unwrap().notes(Language::default()).collect()
}

fn assert_each_gives_three(lists: &[&str]) {
    for list in lists {
        assert_eq!(read(list, None), ["a.test", "b.test", "c.test"], "{list}");
    }
}

#[test]
fn the_heading_decides_the_column_in_any_language() {
    let headings = "Domain,Domain Name,domain_name,Dominio,Domäne,Nom de domaine,Domínio,Domeinnaam,Domena,Домен,域名,\
                    ドメイン名,도메인,Primary domain,Website";
    for heading in headings.split(',') {
        let rows = "x.test,a.test,y.test\nx.test,b.test,y.test\nx.test,c.test,y.test\n";
        assert_each_gives_three(&[&format!("Registrar,{heading},Domain Name Server 1\n{rows}")]);
    }
}

#[test]
fn no_table_loses_a_row() {
    assert_each_gives_three(&[
        "Domain,NS1,NS2\na.test,ns1.h.test,ns2.h.test\nb.test,ns1.h.test,ns2.h.test\nc.test,ns1.h.test,ns2.h.test\n",
        "Domain,DNS\na.test,x.h.test;y.h.test;z.h.test\nb.test,x.h.test;y.h.test;z.h.test\nc.test,x.h.test|y.h.test\n",
        "Domain;DNS\na.test;x.h.test,y.h.test,z.h.test\nb.test;x.h.test,y.h.test,z.h.test\nc.test;x.h.test\n",
        "a.test,ns1.h.test;ns2.h.test\nb.test,ns1.h.test;ns2.h.test\nc.test,ns1.h.test;ns2.h.test\n",
        "Ticket,Domain\n#7,a.test\n8,b.test\n#N/A,c.test\n",
        "#,Domain,Redirect\n1,a.test,x.test\n2,b.test,x.test\n3,c.test,x.test\n",
        "# Domain,Redirect\na.test,x.test\nb.test,x.test\n#d.test,x.test\nc.test,x.test\n",
        "Domain,Note\na.test,19\" rack\nb.test,shop\nc.test,21\" rack\n",
        "Domain,Note\na.test,\"old\nb.test,shop\nc.test,rack of 21\"\n",
        "Domain,Note\na.test,\"see\nx.test\nfor more\"\nb.test,\"\"\"\"\nc.test,\"\n",
        "Owner,Domains\nSales,\"a.test, b.test\"\nOps,c.test\n",
        "Owner,Domains\nSales,\"a.test\nb.test\"\nOps,c.test\n",
        "Owner,Domain\nOps, EU,a.test\nb.test\nOps,c.test\n",
        "Domain,Note\na.test, b.test,shop\nc.test,blog\n",
        "Export from registrar.test,,\n\nDomain,Paid,Owner\na.test,1,x\nb.test,1,y\nc.test,1,z\n",
        "Domain,Owner\na.test,x\nOwner,Domain\ny,b.test\nz,c.test\n",
        "| Domain | Goes to |\n|---|:-:|\n| a.test | x.test |\n| b.test | x.test |\n| `c.test` | x.test |\n",
        "DOMAIN    GOES TO\na.test    x.test\nb.test    x.test\nc.test    x.test\n",
        "Name,Zone file\na.test,db.a.test\nb.test,db.b.test\nc.test,db.c.test\n",
        "KIND    DOMAIN\nweb     a.test\nmail    b.test\nweb     c.test\n",
        "Zone,Host\neu-west,a.test\neu-west,b.test\nus-east,c.test\n",
        "Id,Domain\n1,=\"a.test\"\n2,'b.test\n3,c.test (parked)\n",
    ]);
    let networks = "Zone,Primary\n192.0.2.0/24,a.test\n2001:db8::/32,a.test\n";
    assert_eq!(read(networks, None), ["2.0.192.in-addr.arpa", "8.b.d.0.1.0.0.2.ip6.arpa"]);
    assert_eq!(read("Domain,Server\na.test,x.test\n,y.test\n", None), ["a.test", "bad line 3"]);
}

#[test]
fn nothing_beside_a_domain_hides_it() {
    assert_each_gives_three(&[
        "a.test (head office)\nb.test - the shop\nc.test\n",
        "1. a.test\n2) b.test\n#3 c.test\n",
        "- a.test\n* **b.test**\n•c.test\n",
        "Shop: a.test\nBlog:b.test\nParked:\n- [x] [c.test](https://c.test/)\n",
        "a.test\nb.test, c.test\n",
        "zone:\n  a.test\n  b.test\nserver:\n  c.test\n",
        "domains:\n  - a.test\n  - b.test\n  - c.test\n",
        "Shops:\n  Main: a.test\n  Outlet: b.test\nMail: c.test\n",
        "domain=a.test\naddress=/b.test/0.0.0.0\nlocal-zone: \"c.test\" static\n",
        "Our sites\n  shop a.test\n  blog b.test\n  blog c.test\n",
        "a.test and b.test\nc.test bob@mail.test\n",
        "\"https://a.test/ https://b.test/?to=x,y.test\"\nc[.]test\n",
        "Our domains, 2026\na.test\nb.test; c.test\n",
        "a.test（本社）、b.test\nc.test。\n",
        "[\"a.test\", \"b.test\", \"c.test\"]",
        "a.test # was x.test, y.test\nb.test\n-----\n; x.test\nc.test\n",
        "127.0.0.1 localhost\n::1 ip6-localhost ip6-loopback\n0.0.0.0 0.0.0.0\n0.0.0.0 a.test\n0.0.0.0 b.test c.test\n",
        "127.0.0.1\tlocalhost.localdomain\n192.0.2.1\ta.test\tb.test\n192.0.2.2\tc.test\tc\n",
    ]);
    let networks = "192.0.2.0/24,a.test\n198.51.100.0/24,a.test\n";
    assert_eq!(read(networks, None), ["2.0.192.in-addr.arpa", "a.test", "100.51.198.in-addr.arpa", "a.test"]);
    let long = "x.test\n".repeat(300) + "a.test, b.test\n";
    assert_eq!(read(&long, None)[300..], ["a.test", "b.test"]);
    assert_eq!(
        read("192.0.2.1 router\n192.0.2.2 switch\n", None),
        ["1.2.0.192.in-addr.arpa", "2.2.0.192.in-addr.arpa"]
    );
}

#[test]
fn what_is_left_out_is_named() {
    assert_eq!(
        notes("Our sites\na.test (moved from x.test)\n# y.test\n# no domain here\nb.test ns1.h.test\n"),
        [
            "Line 1 was read as a title or header, and skipped.",
            "Line 2: read as a note beside the domain, and not checked: moved from, x.test",
            "Line 3 was read as a comment, and skipped.",
            "Line 5: read as a note beside the domain, and not checked: ns1.h.test",
        ]
    );
    assert_eq!(notes("0.0.0.0 a.test\n::1 localhost\n"), ["Line 2 has no name that is in the DNS, and was skipped."]);
}
