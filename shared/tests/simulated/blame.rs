//! Every way of showing a report draws the paths, and names the zone at fault.

use dnscase_lab::{Nameserver, Zone, faults};
use dnscase_shared::dns::Type;
use dnscase_shared::export::{Exporter, Format, Options, diff_text, running_paths_html, summary_text};
use dnscase_shared::input::parse_server;
use dnscase_shared::report::{Change, Coverage, Diff, End, Summary};
use dnscase_shared::subject::ExtraName;
use dnscase_shared::{Language, Report, Subject, Verdict};

use crate::network::{NS1, NS2, Network, TLD, example_tld, subject};

fn home(records: &str) -> Zone {
    Zone::parse("example.test", &format!("@ NS ns1\n@ NS ns2\nns1 A {NS1}\nns2 A {NS2}\n{records}")).unwrap()
}

/// `www` leads through `hop1.test` to `hop{hops}.test`, whose second address is case-sensitive if `is_faulty`.
fn chain(hops: usize, is_faulty: bool) -> Network {
    let mut network = Network::serving(home("www CNAME edge.hop1.test."));
    let mut tld = example_tld();
    for hop in 1..=hops {
        let [one, other] = [1, 2].map(|server| format!("203.0.113.{hop}{server}"));
        let glue = format!("hop{hop} NS a.hop{hop}\nhop{hop} NS b.hop{hop}\na.hop{hop} A {one}\nb.hop{hop} A {other}");
        tld = tld.with(&glue).unwrap();
        let edge = if hop < hops { format!("CNAME edge.hop{}.test.", hop + 1) } else { "A 192.0.2.7".into() };
        let records = format!("@ NS a\n@ NS b\na A {one}\nb A {other}\nedge {edge}");
        let server = || Nameserver::new([Zone::parse(&format!("hop{hop}.test"), &records).unwrap()]);
        let second = if hop == hops && is_faulty { server().behaving(faults::case_sensitive) } else { server() };
        network = network.with(&one, server()).with(&other, second);
    }
    network.with(TLD, Nameserver::new([tld]))
}

fn faulty() -> Report {
    chain(2, true).report()
}

fn staying_home() -> Subject {
    let mut subject = subject("example.test");
    subject.follow = Some(false);
    subject
}

fn export(format: Format, report: &Report) -> String {
    Exporter::one(format, Options::default(), report)
}

#[test]
fn the_headline_clears_the_owner_and_names_the_zone_and_its_lookups() {
    let (report, english) = (faulty(), Language::default());
    assert_eq!(
        report.headline(english),
        "example.test has correct nameservers, but hop2.test mishandles letter case for www.example.test"
    );
    let tally = report.tally(english);
    assert!(tally.starts_with("In hop2.test, 1 address of 2 tested is at fault. That breaks"), "{tally}");
    assert!(
        tally.contains("www.example.test (A") && tally.contains("The 2 addresses of example.test itself"),
        "{tally}"
    );
    for language in Language::all() {
        let words = report.headline(language) + &report.tally(language);
        assert!(words.contains("hop2.test") && !words.contains("hop1.test") && !words.contains('{'), "{words}");
    }
}

#[test]
fn each_operator_gets_a_message_about_their_own_servers() {
    let own = Nameserver::new([home("www CNAME edge.hop1.test.")]).behaving(faults::lowercases);
    let (report, english) = (chain(2, true).with(NS2, own).report(), Language::default());
    assert_eq!(report.headline(english), "example.test mishandles letter case, and so does hop2.test");
    let zones: Vec<_> = report.findings_to_act_on().iter().map(|finding| finding.zone.as_deref()).collect();
    assert_eq!(zones, [None, Some("hop2.test")]);
    let (own, other) = (report.provider_message(english), report.message_to(Some("hop2.test"), english));
    assert!(own.contains("dig @192.0.2.54") && !own.contains("203.0.113"), "{own}");
    assert!(
        other.contains("your zone hop1.test. That leads on to hop2.test") && other.contains("dig @203.0.113.22"),
        "{other}"
    );
    assert!(!other.contains(NS2), "{other}");
    assert_eq!(report.addressee(report.findings_to_act_on()[1]), Some("hop1.test"));
    assert!(chain(1, true).report().provider_message(english).contains("depends on your zone hop1.test"));
}

#[test]
fn every_format_names_the_zone_at_fault() {
    let report = faulty();
    let expected = [
        (Format::Text, "Where: hop2.test (203.0.113.22)"),
        (Format::Json, r#""zone":"hop2.test","verdict":"fail""#),
        (Format::Csv, ",example.test,hop2.test,case,none,case\r\n"),
        (Format::Html, "<dd>hop2.test (203.0.113.22)</dd>"),
        (Format::Junit, "name=\"hop2.test: b.hop2.test 203.0.113.22\">\n      <failure"),
        (Format::Nagios, "example.test -> hop2.test (203.0.113.22): "),
        (Format::Prometheus, r#"dependency_verdict{zone="example.test",dependency="hop2.test",verdict="fail"} 1"#),
    ];
    for (format, words) in expected {
        let document = export(format, &report);
        assert!(document.contains(words), "{document}");
    }
    assert!(export(Format::Junit, &report).contains(r#"failures="1""#));
}

#[test]
fn the_text_starts_with_the_services_and_the_fault_and_leaves_out_what_passed() {
    let text = export(Format::Text, &faulty());
    let line_of = |part: &str| text.lines().position(|line| line.contains(part)).unwrap_or_else(|| panic!("{text}"));
    assert!(line_of("Website") == 1 && line_of("dig @") < 20 && line_of("dig @") < line_of("BREAKS HERE"), "{text}");
    assert!(!text.contains("203.0.113.11") && !text.contains("_dmarc"), "{text}");
    let words = text.split_whitespace().collect::<Vec<_>>().join(" ");
    for part in ["of hop2.test (b.hop2.test)", "@hop2.test as its contact", "alias points at hop1.test"] {
        assert!(words.contains(part), "{part}: {text}");
    }
}

#[test]
fn the_verbose_text_draws_every_tree_and_address() {
    let mut options = Options::default();
    options.verbose = true;
    let text = Exporter::one(Format::Text, options, &faulty());
    let tree = "
  └─ test  Pass  198.51.100.2
     └─ delegation → example.test  Pass  192.0.2.53, 192.0.2.54
        └─ alias edge.hop1.test → hop1.test  Pass  203.0.113.11, 203.0.113.12
           └─ alias edge.hop2.test → hop2.test  BREAKS HERE  203.0.113.22 (Fail), 203.0.113.21 (Pass)
";
    assert_eq!(text.matches(tree).count(), 1, "{text}");
    assert!(text.contains("  _dmarc.example.test  TXT\n") && text.contains("Lookups tested ("), "{text}");
}

#[test]
fn every_step_in_a_list_of_html_links_to_one_element() {
    let mut options = Options::default();
    options.list = true;
    let (mut exporter, report) = (Exporter::new(Format::Html, options), chain(6, true).report());
    let html = exporter.add(&report) + &exporter.add(&report) + &exporter.finish();
    assert!(html.contains(r##"<a class="hop fail" href="#report-2-finding-0">"##));
    for link in html.split("href=\"#").skip(1) {
        let id = link.split('"').next().unwrap();
        assert_eq!(html.matches(&format!("id=\"{id}\"")).count(), 1, "{id}");
    }
}

#[test]
fn the_picture_fills_in_while_the_check_runs() {
    let pictures = chain(2, true).run(async |checker, _| {
        let mut pictures = Vec::new();
        let draw = |now: &dyn Fn() -> _| pictures.push(running_paths_html(&now(), Language::default()));
        checker.watch(subject("example.test"), 1, std::future::pending(), draw).await.unwrap();
        pictures
    });
    assert!(pictures.iter().any(|html| html.contains("hop running") && !html.contains("hop2.test")));
    assert!(pictures.iter().any(|html| html.contains("hop pass") && html.contains("hop2.test")));
    assert!(pictures.iter().all(|html| !html.contains("path inconclusive") && !html.contains("href")));
}

#[test]
fn fifty_thousand_lookups_are_drawn_within_bounds_and_hide_no_faulty_zone() {
    let mut report = faulty();
    let (lookup, path) = (report.lookups[0].clone(), report.paths[report.lookups[0].paths[0]].clone());
    for number in 0..50_000 {
        let (mut lookup, mut path) = (lookup.clone(), path.clone());
        (lookup.name, lookup.paths) = (format!("host{number}.example.test"), vec![report.paths.len()]);
        path.steps[2].name = Some(format!("edge{number}.hop1.test"));
        if number == 49_999 {
            path.steps[3].zone = "last.test".into();
        }
        report.lookups.push(lookup);
        report.paths.push(path);
    }
    let mut options = Options::default();
    options.verbose = true;
    for format in [Format::Text, Format::Html] {
        let document = Exporter::one(format, options, &report);
        assert!(document.len() < 100_000 && document.contains("last.test") && document.contains("more paths are not"));
    }
}

#[test]
fn lookups_that_were_not_settled_are_listed_and_blame_no_one() {
    let mute = || Nameserver::new([]).behaving(|_| None);
    let report = chain(1, false).with("203.0.113.11", mute()).with("203.0.113.12", mute()).report();
    assert_eq!(report.verdict, Verdict::Warn);
    assert!(report.tally(Language::default()).contains("also need hop1.test, which has a warning or could not be"));
    assert_eq!(
        report.lookups_with(Coverage::Unsettled, 9).words(Language::default()),
        "www.example.test (A AAAA HTTPS CAA)"
    );
    assert!(export(Format::Text, &report).contains("Lookups with no clear result (4): www.example.test"));
    assert!(export(Format::Html, &report).contains(r#"<details class="lookups unsettled" open>"#));
}

#[test]
fn a_report_that_followed_nothing_says_so() {
    let mut report = chain(2, true).report_on(staying_home());
    assert!(report.scope(Language::default()).unwrap().contains("No alias or delegation was followed"));
    assert!(report.paths.iter().any(|path| path.end == End::NotFollowed));
    assert!(export(Format::Text, &report).contains("edge.hop1.test: leads to another zone, not followed"));
    report = Report::from_json(include_str!("../../../tests/fixtures/schema-1/report.json")).unwrap();
    assert!(report.scope(Language::default()).unwrap().contains("It followed no alias or delegation"));
    assert!(!faulty().scope(Language::default()).unwrap().contains("followed"));
}

#[test]
fn a_stored_report_that_starts_elsewhere_says_how_in_its_headline() {
    let (mut report, english) = (faulty(), Language::default());
    let plain = report.headline(english);
    report.starts_elsewhere = true;
    assert_eq!(report.headline(english), format!("{plain} (from a root or resolver that the sharer chose)"));
    report.subject.servers = vec![parse_server(NS1).unwrap()];
    assert_eq!(report.headline(english), format!("{plain} (on servers that the sharer chose)"));
}

#[test]
fn a_dependency_is_fixed_only_if_its_lookups_were_tested_again() {
    let old = faulty();
    let changes =
        |old, new: Report| Diff::between(old, &new).changes.iter().map(|(change, _)| *change).collect::<Vec<_>>();
    assert_eq!(changes(&old, faulty()), [Change::Unchanged]);
    assert_eq!(changes(&old, chain(2, false).report()), [Change::Fixed]);
    assert_eq!(changes(&old, chain(1, false).report()), [Change::Fixed]);
    assert_eq!(changes(&old, chain(2, true).report_on(staying_home())), [Change::NotRetested]);
    assert!(diff_text(&Diff::between(&old, &old), Options::default()).contains("hop2.test (203.0.113.22)"));

    let only_shop = || {
        let server = || Nameserver::new([home("shop CNAME edge.hop1.test.")]);
        chain(2, true).with(NS1, server()).with(NS2, server())
    };
    let mut with_shop = subject("example.test");
    with_shop.names.push(ExtraName::new("shop.example.test".parse().unwrap(), Some(Type::A)));
    assert_eq!(changes(&only_shop().report_on(with_shop), only_shop().report()), [Change::NotRetested]);
}

#[test]
fn a_summary_counts_each_zone_once_against_the_dependency() {
    let (mut summary, mut report) = (Summary::default(), faulty());
    for zone in ["one.test", "one.test", "two.test"] {
        report.zone = zone.into();
        summary.add(&report);
    }
    let text = summary_text(&summary, Options::default());
    assert!(text.contains("hop2.test mishandles letter case, and breaks lookups of 2 zones"), "{text}");
}

#[test]
fn names_on_a_path_stay_text() {
    let (mut report, hostile) = (faulty(), "\"><script>\x1b[2J\nforged");
    report.dependencies.iter_mut().for_each(|each| (each.zone, each.reached_for) = (hostile.into(), hostile.into()));
    report.lookups.iter_mut().for_each(|each| (each.name, each.rtype) = (hostile.into(), hostile.into()));
    report.findings[0].zone = Some(hostile.into());
    report.lookups[1].paths.push(usize::MAX);
    for path in &mut report.paths {
        path.end_name = Some(hostile.into());
        path.steps.iter_mut().for_each(|step| (step.zone, step.name) = (hostile.into(), Some(hostile.into())));
    }
    for format in [Format::Text, Format::Csv, Format::Html, Format::Junit, Format::Nagios, Format::Prometheus] {
        let document = export(format, &report);
        assert!(
            document.contains("forged") && !document.contains('\x1b') && !document.contains("\nforged"),
            "{format:?}"
        );
        assert!(!matches!(format, Format::Html | Format::Junit) || !document.contains("<script"));
    }
}
