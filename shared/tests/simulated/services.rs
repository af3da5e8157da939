//! What a report says of the website, the mail and certificates.

use std::time::Duration;

use dnscase_lab::{Asked, Message, Nameserver, faults};
use dnscase_shared::dns::{Rcode, Type};
use dnscase_shared::export::{Exporter, Format, Options};
use dnscase_shared::input::parse_server;
use dnscase_shared::report::{End, Outcome, Service};
use dnscase_shared::subject::ExtraName;
use dnscase_shared::transport::Timer;
use dnscase_shared::{Language, Report, Verdict};

use crate::internet::{Internet, misses_capitals};
use crate::network::{Behaviour, NS1, Network, finding, subject, zone};

pub(crate) const SITE: &str = "@ A 192.0.2.1\nwww A 192.0.2.1";
pub(crate) const MAIL: &str = "@ MX 10 mail\nmail A 192.0.2.25";

pub(crate) fn states(report: &Report) -> String {
    Service::ALL.map(|service| report.services.unwrap().of(service).id()).join(" ")
}

pub(crate) fn with(records: &[&str]) -> Internet {
    Internet::new(&records.join("\n"))
}

pub(crate) fn everywhere(mut internet: Internet, behaviour: Behaviour) -> Internet {
    internet.site("example.test").behaviours = [Box::new(behaviour), Box::new(behaviour)];
    internet
}

pub(crate) fn check(internet: Internet, typed: &str) -> Report {
    internet.network().report_on(subject(typed))
}

fn drops_caa() -> Report {
    let drops: Behaviour = |asked| (asked.rtype() != Type::CAA).then(|| asked.reply());
    check(everywhere(with(&[SITE, MAIL]), drops), "example.test")
}

#[test]
fn a_service_needs_only_what_its_clients_need() {
    let cases = [
        (vec![SITE, MAIL], "ok ok ok"),
        (vec!["@ AAAA 2001:db8::1"], "ok none ok"),
        (vec![MAIL], "none ok none"),
        (vec![SITE, "@ MX 0 ."], "ok none ok"),
        (vec![SITE, MAIL, "@ MX 20 gone"], "ok ok ok"),
        (vec![SITE, "@ MX 10 gone"], "ok outage ok"),
        (vec![SITE, "@ MX 10 www"], "ok ok ok"),
        (vec![SITE, MAIL, "_acme-challenge CNAME between-renewals"], "ok ok ok"),
        (vec!["@ A 192.0.2.1", MAIL, "www CNAME gone"], "outage ok outage"),
        (vec!["@ A 192.0.2.1", MAIL, "www CNAME a\na CNAME www"], "outage ok outage"),
    ];
    for (records, expected) in cases {
        let report = check(with(&records), "example.test");
        assert_eq!((states(&report).as_str(), report.verdict), (expected, Verdict::Pass), "{records:?}");
    }
}

#[test]
fn a_case_fault_counts_for_the_services_whose_lookups_it_reaches() {
    let cases = [
        (vec![SITE, "@ MX 10 host.other.test."], "example.test", "ok case ok"),
        (vec![SITE, MAIL, "_acme-challenge.www CNAME host.other.test."], "example.test", "ok ok case"),
        (vec![SITE, MAIL, "shop CNAME host.other.test."], "shop.example.test", "case ok case"),
        (vec![MAIL, "shop A 192.0.2.1\nwww CNAME host.other.test."], "shop.example.test", "ok ok ok"),
        (vec![SITE, MAIL, "a.eu A 192.0.2.1\neu CNAME host.other.test."], "a.eu.example.test", "ok ok case"),
    ];
    for (records, typed, expected) in cases {
        let internet = with(&records).with("other.test", "host A 192.0.2.9").behaving("other.test", misses_capitals);
        let report = check(internet, typed);
        assert_eq!((states(&report).as_str(), report.verdict), (expected, Verdict::Fail), "{records:?}");
        let text = Exporter::one(Format::Text, Options::default(), &report);
        assert_eq!(text.contains("Let's Encrypt"), expected.ends_with("case"), "{text}");
    }
}

/// What the text says beside the service's name.
pub(crate) fn words_for(service: &str, report: &Report) -> String {
    let text = Exporter::one(Format::Text, Options::default(), report);
    text.lines().find_map(|line| line.trim().strip_prefix(service)).unwrap().trim().into()
}

/// The text, on one line.
pub(crate) fn told(report: &Report) -> String {
    Vec::from_iter(Exporter::one(Format::Text, Options::default(), report).split_whitespace()).join(" ")
}

#[test]
fn an_all_clear_says_what_it_covers_and_leaves_the_rest_to_other_tools() {
    let report = check(with(&[SITE, MAIL]), "example.test");
    let saved = Report::from_json(&report.to_json()).unwrap();
    for words in [
        "Website No problem found. Tested for example.test, www.example.test: A, AAAA, HTTPS.",
        "Tested for example.test: MX, SPF, DMARC. Not tested: DKIM, unless you name your key, and the sender's reverse",
        "no web or mail server was contacted. For other faults, try DNSViz, Zonemaster or Let's Debug.",
    ] {
        assert!(told(&saved).contains(words), "{}", told(&saved));
    }
}

#[test]
fn each_service_is_told_the_harm_of_its_own_fault() {
    let cases: [(Behaviour, Behaviour, _); 2] = [
        (faults::lowercases, misses_capitals, ["Slower", "Can fail for some people", "Renewal is at risk"]),
        (misses_capitals, faults::lowercases, ["Can fail for some people", "Slower", "Issuing and renewal can fail"]),
    ];
    for (at_cdn, at_mail_host, expected) in cases {
        let internet = with(&["www CNAME host.cdn.test.", "@ MX 10 host.post.test."])
            .with("cdn.test", "host A 192.0.2.9")
            .with("post.test", "host A 192.0.2.25");
        let report = check(internet.behaving("cdn.test", at_cdn).behaving("post.test", at_mail_host), "example.test");
        for (service, start) in ["Website", "Mail", "Certificates"].into_iter().zip(expected) {
            let words = words_for(service, &report);
            assert!(words.starts_with(start), "{service}: {words}");
        }
        let mail_host = report.lookups.iter().find(|lookup| lookup.name == "host.post.test").unwrap();
        assert_eq!(mail_host.services, [Service::Mail]);
    }
}

#[test]
fn a_site_is_said_to_work_for_its_owner_and_to_fail_for_others_only_if_it_does() {
    let in_lower_case: Behaviour = |asked| {
        let misses = asked.host() == "www" && !asked.is_mixed();
        Some(if misses { asked.denial(Rcode::NXDOMAIN) } else { asked.reply() })
    };
    let over_tcp: Behaviour = |asked| if asked.tcp { misses_capitals(asked) } else { Some(asked.reply()) };
    for (behaviour, start) in [(in_lower_case, "Can fail for anyone, you included"), (over_tcp, "Works today")] {
        let words = words_for("Website", &check(everywhere(with(&[SITE, MAIL]), behaviour), "example.test"));
        assert!(words.starts_with(start), "{words}");
    }
}

#[test]
fn a_dropped_type_is_not_drawn_as_answered_and_changes_no_verdict() {
    let report = drops_caa();
    assert_eq!((states(&report).as_str(), report.verdict), ("ok ok outage", Verdict::Pass));
    for lookup in report.lookups.iter().filter(|lookup| lookup.name == "www.example.test") {
        let is_dropped = (lookup.outcome, report.paths[lookup.paths[0]].end) == (Outcome::Silence, End::Unanswered);
        assert_eq!(is_dropped, lookup.rtype == "CAA", "{lookup:?}");
    }
}

#[test]
fn a_path_that_gets_no_answer_is_not_headed_as_a_pass() {
    let html = Exporter::one(Format::Html, Options::default(), &drops_caa());
    let rows = html.split("<div class=\"card path ").skip(1).filter_map(|row| row.split_once("<ol>"));
    let headed_as_pass = |(head, steps): (&str, &str)| (head.contains("Pass"), steps.contains("no answer"));
    let mut rows: Vec<_> = rows.map(headed_as_pass).collect();
    rows.sort();
    assert_eq!(rows, [(false, true), (true, false)]);
}

#[test]
fn every_format_has_the_services() {
    let report = drops_caa();
    let expected = [
        (Format::Text, "Certificates  Broken, and not because of capital letters."),
        (Format::Json, r#""services":{"web":"ok","mail":"ok","certificates":"outage"}"#),
        (Format::Csv, ",ok,ok,outage\r\n"),
        (Format::Html, r#"data-service="certificates" data-state="outage""#),
        (Format::Junit, r#"<property name="certificates" value="outage"/>"#),
        (Format::Nagios, "\nexample.test: web ok, mail ok, certificates outage\n"),
        (Format::Prometheus, r#"dnscase_service_state{zone="example.test",service="certificates",state="outage"} 1"#),
    ];
    for (format, words) in expected {
        let document = Exporter::one(format, Options::default(), &report);
        assert!(document.contains(words), "{document}");
    }
}

#[test]
fn one_server_that_answers_is_no_outage() {
    let drops: Behaviour = |asked| (asked.rtype() != Type::CAA).then(|| asked.reply());
    assert_eq!(states(&check(with(&[SITE, MAIL]).behaving("example.test", drops), "example.test")), "ok ok ok");
    let report = check(with(&[SITE, MAIL]).behaving("example.test", |_| None), "example.test");
    assert_eq!(states(&report), "ok ok ok");
}

#[test]
fn a_domain_whose_servers_all_fail_is_down_whichever_of_its_names_was_typed() {
    let behaviours: [Behaviour; 2] = [|_| None, |asked| Some(asked.error(Rcode::REFUSED))];
    for behaviour in behaviours {
        for typed in ["example.test", "www.example.test"] {
            let report = check(everywhere(with(&[SITE, MAIL]), behaviour), typed);
            assert_eq!((states(&report).as_str(), report.verdict), ("outage outage outage", Verdict::Inconclusive));
            assert!(report.headline(Language::default()).contains("is down"));
        }
    }
}

#[test]
fn a_balancer_that_knows_one_name_has_lost_no_www_and_no_mail() {
    let balances: Behaviour = |asked| {
        let is_known = asked.host().is_empty() && asked.rtype() != Type::MX;
        Some(if is_known { asked.reply() } else { asked.error(Rcode::REFUSED) })
    };
    assert_eq!(states(&check(everywhere(with(&[SITE]), balances), "example.test")), "ok none ok");
}

#[test]
fn what_was_not_followed_or_was_cancelled_is_untested() {
    let mut staying_home = subject("example.test");
    staying_home.follow = Some(false);
    let internet = with(&[SITE, "@ MX 10 host.other.test."]).with("other.test", "host A 192.0.2.9");
    assert_eq!(states(&internet.network().report_on(staying_home)), "ok untested ok");

    let report = everywhere(with(&[SITE, MAIL]), |_| None).network().run(async |checker, network| {
        checker.watch(subject("example.test"), 1, network.sleep(Duration::from_millis(500)), |_| {}).await.unwrap()
    });
    assert_eq!(states(&report), "untested untested untested");
    assert!(report.headline(Language::default()).contains("was stopped before it finished"));
}

#[test]
fn a_failure_that_reaches_no_service_says_so() {
    let in_other: Behaviour =
        |asked| if asked.host().eq_ignore_ascii_case("_verify") { misses_capitals(asked) } else { Some(asked.reply()) };
    let in_all: Behaviour = misses_capitals;
    for (behaviour, is_elsewhere) in [(in_other, true), (in_all, false)] {
        let internet = everywhere(with(&[SITE, MAIL, "_verify TXT key"]), behaviour);
        let mut given = subject("example.test");
        given.names.push(ExtraName::new("_verify.example.test".parse().unwrap(), None));
        let report = internet.network().report_on(given);
        assert_eq!((report.verdict, states(&report).contains("case")), (Verdict::Fail, !is_elsewhere));
        assert_eq!(report.tally(Language::default()).contains("in other lookups than those"), is_elsewhere);
    }
}

#[test]
fn only_a_server_that_should_have_the_zone_is_told_to_load_it() {
    let cases = [(true, true, "upstream"), (true, false, "Load the zone"), (false, true, "Load the zone")];
    for (is_named, offers_recursion, advice) in cases {
        let failing = move |asked: &Asked<'_>| Some(Message { offers_recursion, ..asked.error(Rcode::SERVFAIL) });
        let mut given = subject("example.test");
        given.servers.extend(is_named.then(|| parse_server(NS1).unwrap()));
        let report = Network::serving(zone()).with(NS1, Nameserver::new([zone()]).behaving(failing)).report_on(given);
        let fix = finding(&report, "server-lame").fix.clone().unwrap();
        assert!(fix.contains(advice), "{fix}");
    }
}
