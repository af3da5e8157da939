//! Files that would give wrong names if they were read line by line.

use dnscase_shared::input::{decode, parse_list};

use crate::saved_forms;
use crate::zone_files::read;

fn as_list(text: &str) -> String {
    parse_list(text, None).err().unwrap_or_else(|| panic!("read as a list: {text}")).to_string()
}

#[test]
fn each_other_source_of_a_zone_is_refused_by_its_name() {
    let rows = [
        ("DNSControl", "get-zones", "// Ours\nD('example.com', REG,\n  A('www', '192.0.2.1'),\nEND);\n"),
        ("DNSControl", "get-zones", "var DSP = NewDnsProvider(\"bind\");\nrequire_glob(\"zones/\");\n"),
        ("octoDNS", "octodns-dump", "---\n? ''\n: - type: MX\n    values:\n    - exchange: mx.x.test.\n"),
        ("octoDNS", "octodns-dump", "www: {type: A, value: 192.0.2.1}\n"),
        ("octoDNS", "octodns-dump", "providers:\n  own:\n    class: octodns.provider.yaml.YamlProvider\n"),
        ("Terraform", "dig axfr", "resource \"google_dns_record_set\" \"www\" {\n  rrdatas = [\"192.0.2.1\"]\n}\n"),
        ("Terraform", "dig axfr", r#"{"resource": {"aws_route53_record": {"www": {"name": "www.example.com"}}}}"#),
        ("Terraform", "dig axfr", r#"{"version": 4, "terraform_version": "1.9.0", "resources": []}"#),
        (
            "tinydns",
            "axfrdns",
            "# Ours\nZexample.com:ns.x.test:hm.x.test\n@example.com::mx.x.test:10\n'example.com:a b\n",
        ),
        ("tinydns", "axfrdns", "+www.example.com:192.0.2.1\n"),
        ("gcloud", "--zone-file-format", "name: example.com.\nrrdatas:\n- 192.0.2.1\ntype: A\n"),
        ("gcloud", "--zone-file-format", r#"[{"name": "example.com.", "rrdatas": ["192.0.2.1"], "type": "A"}]"#),
    ];
    for (name, way, text) in rows {
        for text in saved_forms(text).iter().map(|bytes| decode(bytes)) {
            let error = read(&text).unwrap_err();
            assert!(error.contains(&format!("format of {name}")) && error.contains(way), "{text}: {error}");
            assert!(as_list(&text).contains(&format!("format of {name}")), "{text}");
        }
    }
}

#[test]
fn a_structure_that_is_not_understood_is_refused() {
    let rows = [
        ("XML", "<?xml version=\"1.0\"?>\n<Domain Name=\"a.test\" Registrar=\"x.test\"/>\n"),
        ("XML", "<ul>\n<li>a.test</li>\n</ul>\n"),
        ("SQL", "INSERT INTO domains VALUES (1, 'a.test', 'x.test');\n"),
        ("TOML", "[[zones]]\nzone = \"a.test\"\nfile = \"a.test.zone\"\n"),
        ("YAML", "zones:\n  - name: a.test\n    file: a.test.zone\n"),
        ("YAML", "Resources:\n  Shop:\n    Name: a.test\n    Points: x.test\n"),
        ("… = …", "zone[a.test.].file = a.test.zone\n"),
        ("… = …", "csv2[\"a.test.\"] = \"db.a.test\"\n"),
        ("{ … }", "a.test:53 {\n  file db.a.test\n}\n"),
        ("{ … }", "server {\n  server_name a.test;\n  proxy_pass http://x.test;\n}\n"),
        ("JSON", "$ curl\n{\"name\": \"a.test\", \"registrar\": \"x.test\"}\n"),
    ];
    for (syntax, text) in rows {
        for error in [as_list(text), read(text).unwrap_err()] {
            assert!(error.contains(&format!("structure ({syntax}")), "{text}: {error}");
        }
    }
}

#[test]
fn a_file_that_is_not_plainly_a_list_is_refused() {
    let texts = [
        "Domain Name: a.test\nRegistrar URL: x.test\n",
        "forward-zone:\n  name: \"a.test\"\n  forward-host: x.test\n",
        "domain = a.test\nregistrar = x.test\n",
        "ZoneName : a.test\nZoneFile : a.test.dns\nZoneType : Primary\n",
        "zone a.test\n  file a.test.zone\n  primary x.test\n",
        "config domain\n\toption name a.test\n\toption target x.test\n",
        "add name=a.test cname=x.test\nadd name=b.test address=192.0.2.1\n",
        "domain=a.test registrar=x.test\ndomain=b.test registrar=x.test\n",
        "Dec 21 09:00:01 gate sshd[7]: Failed password from a.test\nDec 21 09:00:02 gate cron[8]: job done\n",
        "DOMAIN=a.test\nRELAY=x.test\nPORT=25\n",
        "We moved the shop from a.test last year.\nAsk at the front desk about the rest.\n",
    ];
    for text in texts {
        assert!(as_list(text).contains("neither a plain list"), "{text}");
        assert!(read(text).is_err(), "{text}");
    }
}

#[test]
fn records_are_no_list_and_a_configuration_is_no_zone() {
    let zones = [
        "$ORIGIN a.test.\n@ MX 10 x.test.\n",
        "a.test. 300 IN MX 10 x.test.\nwww.a.test. 300 IN CNAME x.test.\n",
        "Type,Name,Content\nCNAME,www,x.test\nMX,@,x.test\n",
    ];
    for text in zones {
        assert!(as_list(text).contains("--zone-file"), "{text}");
    }
    for text in ["zone \"a.test\" { type master; };", "zone:\n  - domain: a.test\n"] {
        assert!(read(text).unwrap_err().contains("--from"), "{text}");
    }
}
