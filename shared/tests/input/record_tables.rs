use dnscase_shared::Language;
use dnscase_shared::input::decode;

use crate::saved_forms;
use crate::zone_files::{alone, owners, read};

const MASTER: &str = "@ MX 10 mx\n@ MX 20 mx\nShop A 192.0.2.1\nShop A 192.0.2.2\n_sip._tls TXT sip\n";

#[test]
fn every_hosts_table_gives_what_its_master_file_gives_however_it_was_saved() {
    let tables = [
        "Type,Name,Content,TTL\nMX,@,10 mx,1\nMX,@,20 mx,1\nA,Shop,192.0.2.1,1\nA,Shop,192.0.2.2,1\nTXT,_sip._tls,sip,1\n",
        "Host,Record Type,Priority,Points to\n,MX Record,10,mx\n,MX Record,20,mx\nShop,a,0,192.0.2.1\nShop,A,-,192.0.2.2\n\
         _sip._tls,TXT,,sip\n",
        "Record name,Type,Value\nexample.com,MX,\"10 mx\n20 mx\"\nShop.example.com,A,\"192.0.2.1\n192.0.2.2\"\n\
         _sip._tls.example.com.,TXT,\"\"\"sip\"\"\"\n",
        "Unsere Einträge,,,,\n\nDomain,Subdomain,Typ,Priorität,Wert\nexample.com,,MX,10,mx\nexample.com,,MX,20,mx\n,,,,\n\
         example.com,Shop,A,,192.0.2.1\nexample.com,Shop,A,,192.0.2.2\nWert,Typ,Name\nsip,TXT,_sip._tls\n",
    ];
    for table in tables {
        for delimiter in [",", ";", "\t", "|"] {
            for bytes in saved_forms(&table.replace(',', delimiter)) {
                assert_eq!(read(&decode(&bytes)), read(MASTER), "{}", decode(&bytes));
            }
        }
    }
    let aligned = [
        "NAME                     TYPE  TTL  DATA\nexample.com.             MX    300  10 mx,20 mx\n\
         Shop.example.com.        A     300  192.0.2.1,192.0.2.2\n_sip._tls.example.com.   TXT   300  \"sip\"\n",
        "Type  Host       Prio  Value\nMX               10    mx\nMX               20    mx\n\
         A     Shop             192.0.2.1\nA     Shop             192.0.2.2\nTXT   _sip._tls        sip\n",
        "| Name | Type | Value |\n|---|---|---|\n| @ | MX | 10 mx, 20 mx |\n| Shop | A | 192.0.2.1, 192.0.2.2 |\n\
         | _sip._tls | TXT | sip |\n",
        "| **Name** | **Type** | **Value** |\n|---|---|---|\n| `@` | MX | `10 mx, 20 mx` |\n\
         | **Shop** | A | 192.0.2.1, 192.0.2.2 |\n| `_sip._tls` | `TXT` | sip |\n",
    ];
    for table in aligned {
        assert_eq!(read(table), read(MASTER), "{table}");
    }
}

#[test]
fn text_keeps_what_a_master_file_would_take_for_syntax() {
    let file =
        alone("Type,Name,Value\nTXT,a,\"v=DMARC1; p=none, (x) \\ \"\"y\"\"\"\nTXT,b,\"\"\"One\"\" \"\"Two\"\"\"\n");
    let capitals: Vec<_> = file.names.iter().map(|extra| extra.capitals.concat()).collect();
    assert_eq!(capitals, ["v=DMARC1; p=none, (x) \\ \"y\"", "OneTwo"]);
}

#[test]
fn an_owner_is_put_together_as_the_table_means_it() {
    let rows = [
        (
            "Type,Service,Protocol,Name\nSRV,sip,_tls,@\nSRV,sip,tls,_a._tcp\n",
            "_sip._tls.example.com _a._tcp.example.com",
        ),
        ("Type,Host / Alias\nA,a.dev\nA,@\n", "a.dev.example.com example.com"),
        ("Type,Name\nA,other.test\nA,www.other.test\n", "other.test www.other.test"),
        ("Zone,Name,Type\nexample.com,a,A\nother.test,b,A\n", "a.example.com b.other.test"),
        ("host  TXT  type\nb A 192.0.2.1\n", "host.example.com b.example.com"),
    ];
    for (table, expected) in rows {
        let names: Vec<_> = alone(table).names.iter().map(|extra| extra.name.to_string()).collect();
        assert_eq!(names.join(" "), expected);
    }
}

#[test]
fn aliases_are_tested_as_they_are_served() {
    let table = "Type,Name,Content,Proxied\nCNAME,a,x.test,true\nCNAME,b,x.test,false\nALIAS,c,x.test,\n";
    assert_eq!(owners(&alone(table)), "a/A b/CNAME c/A");
}

#[test]
fn a_row_that_is_not_used_is_named() {
    let file = alone(
        "Export\nValue,Type,Name\n192.0.2.1,A,a.example.com\nx,URL Redirect,b.example.com\nx,y,TXT,c.example.com\n\
         192.0.2.1,A\n,A,d.example.com\n192.0.2.1,A,two words\n192.0.2.1,A,other.test\n192.0.2.1,A,e.example.com\n",
    );
    assert_eq!(owners(&file), "a/A other.test/A e/A");
    let notes: Vec<_> = file.notes(Language::default()).collect();
    let lines: Vec<_> = notes.iter().map(|note| &note[..6]).collect();
    assert_eq!(lines, ["Line 4", "Line 5", "Line 6", "Line 7", "Line 8", "Line 1", "Line 9"], "{notes:#?}");
}

#[test]
fn a_table_with_no_known_header_is_refused() {
    for table in ["A,@,192.0.2.1\nA,shop,192.0.2.2\n", "Art\tWo\tWas\nA\tmx\t192.0.2.1\nA\tns\t192.0.2.2\n"] {
        assert!(read(table).unwrap_err().contains("no header that dnscase knows"), "{table}");
    }
}
