//! Lookups that need other zones: each kind of link, and whose fault it is.

use dnscase_lab::{Asked, Denial, Message, Nameserver, Zone, faults};
use dnscase_shared::dns::{Edns, Rcode, Type};
use dnscase_shared::input::{Typed, parse_zone_file};
use dnscase_shared::report::{End, Link, Path};
use dnscase_shared::subject::ExtraName;
use dnscase_shared::{Report, Verdict};

use crate::internet::{Internet, misses_capitals};
use crate::network::{Network, ROOT, TLD, blamed, fact, serious, subject, tld, zone};

pub(crate) fn two_aliases() -> Internet {
    Internet::new("@ A 192.0.2.1\nwww CNAME shop.host.test.")
        .with("host.test", "shop CNAME edge.cdn.test.")
        .with("cdn.test", "edge A 192.0.2.80\nother A 192.0.2.81")
}

fn paths_of<'a>(report: &'a Report, name: &str, rtype: &str) -> Vec<&'a Path> {
    let lookup = report.lookups.iter().find(|lookup| lookup.name == name && lookup.rtype == rtype).unwrap();
    lookup.paths.iter().map(|path| &report.paths[*path]).collect()
}

pub(crate) fn ends_of_www(report: &Report) -> Vec<End> {
    paths_of(report, "www.example.test", "A").iter().map(|path| path.end).collect()
}

#[test]
fn each_kind_of_link_is_followed_and_only_its_faulty_address_is_blamed() {
    fn hosted() -> Internet {
        let mut internet = Internet::new("www A 192.0.2.10").with("far.test", "");
        internet.site("example.test").hosted_by = Some("far.test".into());
        internet
    }
    let far = |records| Internet::new(records).with("far.test", "www A 192.0.2.80\ntoken TXT x\nmx A 192.0.2.25");
    let below = |zone: &str, records| Internet::new("").with(zone, records);
    type Row<'a> = (&'a dyn Fn() -> Internet, &'a str, &'a str, Link);
    let rows: [Row<'_>; 8] = [
        (&two_aliases, "example.test", "cdn.test", Link::Alias),
        (&|| far("_acme-challenge CNAME token.far.test."), "example.test", "far.test", Link::Alias),
        (&|| far("eu DNAME far.test."), "www.eu.example.test", "far.test", Link::Dname),
        (&|| far("@ MX 10 mx.far.test."), "example.test", "far.test", Link::Mail),
        (&hosted, "example.test", "far.test", Link::Nameserver),
        (&|| below("www.example.test", "@ A 192.0.2.80"), "example.test", "www.example.test", Link::Delegation),
        (&|| below("eu.example.test", "www A 192.0.2.80"), "eu.example.test", "example.test", Link::Parent),
        (&|| below("eu.example.test", "www A 192.0.2.80"), "www.eu.example.test", "example.test", Link::Parent),
    ];
    for (internet, typed, faulty, link) in rows {
        let sound = internet().network().report_on(subject(typed));
        assert_eq!((sound.verdict, serious(&sound)), (Verdict::Pass, vec![]), "{typed} {link:?}");

        let report = internet().behaving(faulty, misses_capitals).network().report_on(subject(typed));
        assert_eq!((report.verdict, blamed(&report)), (Verdict::Fail, internet().second_of(faulty)), "{link:?}");
        let dependency = report.dependencies.iter().find(|dependency| dependency.zone == faulty).unwrap();
        assert_eq!((dependency.reached_by, report.findings[0].zone.as_deref()), (link, Some(faulty)));
    }
}

#[test]
fn no_lookup_passes_that_would_go_on_to_a_faulty_zone() {
    let passing_at_www = |internet: Internet| -> Vec<String> {
        let lookups = internet.network().report().lookups.into_iter();
        let passing = lookups.filter(|lookup| lookup.name == "www.example.test" && lookup.verdict == Verdict::Pass);
        passing.map(|lookup| lookup.rtype).collect()
    };
    // A resolver that asks for the alias itself does not follow it.
    assert_eq!(passing_at_www(two_aliases().behaving("cdn.test", faults::lowercases)), ["CNAME"]);
    let delegated = Internet::new("").with("www.example.test", "@ A 192.0.2.80");
    assert_eq!(passing_at_www(delegated.behaving("www.example.test", faults::lowercases)), [""; 0]);
    assert_eq!(passing_at_www(Internet::new("www A 192.0.2.80")), ["A", "AAAA", "HTTPS", "CAA", "SOA", "CNAME"]);
}

#[test]
fn a_path_shows_each_zone_and_the_hop_that_breaks() {
    let report = two_aliases().behaving("cdn.test", faults::lowercases).network().report();
    let steps = &paths_of(&report, "www.example.test", "A")[0].steps;
    let steps: Vec<_> = steps.iter().map(|step| (step.zone.as_str(), step.verdict)).collect();
    let sound = ["test", "example.test", "host.test"].map(|zone| (zone, Verdict::Pass));
    assert_eq!(steps, [&sound[..], &[("cdn.test", Verdict::Fail)]].concat());
    let verdict = |name: &str| report.lookups.iter().find(|lookup| lookup.name == name).unwrap().verdict;
    assert_eq!((verdict("www.example.test"), verdict("example.test")), (Verdict::Fail, Verdict::Pass));
}

#[test]
fn the_names_of_a_zone_file_and_of_the_user_are_followed() {
    const RECORDS: &str = "shop CNAME edge.cdn.test.\n";
    let from_file = parse_zone_file(RECORDS, &"example.test".parse().unwrap()).unwrap();
    for names in [from_file, vec![ExtraName::new("shop.example.test".parse().unwrap(), None)]] {
        let mut internet = Internet::new(RECORDS).with("cdn.test", "edge A 192.0.2.80");
        let (mut subject, guilty) = (subject("example.test"), internet.second_of("cdn.test"));
        subject.names = names;
        assert_eq!(blamed(&internet.behaving("cdn.test", misses_capitals).network().report_on(subject)), guilty);
    }
}

#[test]
fn rfc2317_a_reverse_name_is_followed_into_its_classless_zone() {
    let root = "2.0.192.in-addr.arpa NS ns.2.0.192.in-addr.arpa\nns.2.0.192.in-addr.arpa A 198.18.0.1";
    let block = "@ NS ns\nns A 198.18.0.1\n77 CNAME 77.64/26\n64/26 NS ns.64/26\nns.64/26 A 198.18.0.2";
    let slice = Zone::parse("64/26.2.0.192.in-addr.arpa", "@ NS ns\nns A 198.18.0.2\n77 PTR www.example.test.");
    let network = Network::default()
        .with(ROOT, Nameserver::new([Zone::parse(".", "arpa NS ns.arpa\nns.arpa A 198.18.0.3").unwrap()]))
        .with("198.18.0.3", Nameserver::new([Zone::parse("arpa", &root.replace(".arpa", "")).unwrap()]))
        .with("198.18.0.1", Nameserver::new([Zone::parse("2.0.192.in-addr.arpa", block).unwrap()]))
        .with("198.18.0.2", Nameserver::new([slice.unwrap()]).behaving(misses_capitals));
    let report = network.report_on(Typed::parse("192.0.2.77").unwrap().applied_to(subject(".")));
    assert_eq!(blamed(&report), [("64/26.2.0.192.in-addr.arpa", "198.18.0.2".into())]);
}

#[test]
fn a_referral_must_keep_its_servers_its_glue_and_its_ds() {
    type Edit = fn(&mut Message);
    let edits: [(&str, Edit); 3] = [
        ("wrong-referral", |reply| drop(reply.authority.remove(0))),
        ("other-glue", |reply| reply.additional.clear()),
        ("other-ds", |reply| reply.authority.retain(|record| record.rtype == Type::NS)),
    ];
    for (symptom, edit) in edits {
        let mut internet = Internet::new("").with("eu.example.test", "www A 192.0.2.80");
        internet.sites.iter_mut().for_each(|site| site.denial = Some(Denial::Nsec));
        let edited = move |asked: &Asked<'_>| {
            let mut reply = asked.reply();
            if asked.is_mixed() && !reply.authoritative {
                edit(&mut reply);
            }
            Some(reply)
        };
        let report = internet.behaving("example.test", edited).network().report_on(subject("eu.example.test"));
        assert_eq!(
            (serious(&report), fact(&report, "referral-differs", "symptom")),
            (vec!["referral-differs"], symptom)
        );
    }
}

#[test]
fn a_fault_that_these_lookups_never_meet_is_not_the_owners() {
    let elsewhere = |asked: &Asked<'_>| {
        let is_needed = asked.host().eq_ignore_ascii_case("edge") && asked.rtype() != Type::MX && !asked.tcp;
        if is_needed { Some(asked.reply()) } else { misses_capitals(asked) }
    };
    assert_eq!(two_aliases().behaving("cdn.test", elsewhere).network().report().verdict, Verdict::Pass);
}

#[test]
fn a_check_that_does_not_follow_stays_in_its_zone() {
    let mut subject = subject("example.test");
    subject.follow = Some(false);
    let report = two_aliases().behaving("cdn.test", misses_capitals).network().report_on(subject);
    assert_eq!(
        (report.verdict, report.dependencies.len(), ends_of_www(&report)),
        (Verdict::Pass, 0, vec![End::NotFollowed])
    );
}

#[test]
fn a_dependency_that_is_down_or_lame_is_shown_and_is_no_fail() {
    let behaviours: [fn(&Asked<'_>) -> Option<Message>; 2] = [|_| None, |asked| Some(asked.error(Rcode::REFUSED))];
    for behaviour in behaviours {
        let mut internet = two_aliases();
        internet.site("cdn.test").behaviours = [Box::new(behaviour), Box::new(behaviour)];
        let report = internet.network().report();
        assert_eq!((report.verdict, ends_of_www(&report)), (Verdict::Warn, vec![End::Unanswered]));
        assert_eq!(report.dependencies.last().unwrap().verdict, Verdict::Inconclusive);
    }
}

#[test]
fn each_target_of_an_alias_that_rotates_is_tested() {
    let mut turn = 0;
    let rotating = move |asked: &Asked<'_>| {
        turn += 1;
        let other = "spare.host.test".parse().unwrap();
        let is_alias = asked.host().eq_ignore_ascii_case("shop");
        Some(if is_alias && turn % 2 == 0 { asked.reply_for(&other, asked.rtype()) } else { asked.reply() })
    };
    let internet =
        two_aliases().with("host.test", "spare CNAME edge.spare.test.").with("spare.test", "edge A 192.0.2.9");
    let mut internet = internet.behaving("host.test", rotating).behaving("spare.test", misses_capitals);
    let guilty = internet.second_of("spare.test");
    assert_eq!(blamed(&internet.network().report()), guilty);
}

#[test]
fn a_server_is_believed_only_about_its_own_zone() {
    let stale = Zone::parse("cdn.test", "edge CNAME edge.gone.test.").unwrap();
    let home = Zone::parse("example.test", "@ NS ns\nns A 198.18.0.1\nwww CNAME edge.cdn.test.").unwrap();
    let cdn = Zone::parse("cdn.test", "@ NS ns\nns A 198.18.1.1\nedge A 192.0.2.80").unwrap();
    let parent = tld("example NS ns.example\nns.example A 198.18.0.1\ncdn NS ns.cdn\nns.cdn A 198.18.1.1");
    let network = Network::serving(zone())
        .with(TLD, Nameserver::new([parent]))
        .with("198.18.0.1", Nameserver::new([home, stale]))
        .with("198.18.1.1", Nameserver::new([cdn]));
    assert_eq!(ends_of_www(&network.report()), [End::Answered]);
}

#[test]
fn a_dependency_that_is_odd_in_every_spelling_passes_and_its_faults_still_show() {
    type Oddity = fn(&Asked<'_>, Message) -> Option<Message>;
    let oddities: [Oddity; 7] = [
        |asked, reply| Some(if asked.query.edns == Edns::Off { reply } else { asked.error(Rcode::FORMERR) }),
        |asked, reply| (asked.query.edns == Edns::Off).then_some(reply),
        |asked, reply| (asked.rtype() == Type::A).then_some(reply),
        |asked, reply| Some(if asked.rtype() == Type::A { reply } else { asked.error(Rcode::REFUSED) }),
        |_, reply| Some(Message { authoritative: false, ..reply }),
        |_, reply| Some(Message { authority: Vec::new(), ..reply }),
        |asked, reply| Some(if asked.tcp { reply } else { Message { truncated: true, ..asked.error(Rcode::NOERROR) } }),
    ];
    for (row, oddity) in oddities.into_iter().enumerate() {
        let sound = two_aliases().behaving("cdn.test", move |asked| oddity(asked, asked.reply())).network().report();
        let most_queries = sound.dependencies.iter().flat_map(|each| &each.servers).map(|server| server.queries).max();
        assert!(sound.verdict == Verdict::Pass && most_queries <= Some(45), "{row}: {most_queries:?}");
        let faulty = two_aliases().behaving("cdn.test", move |asked| oddity(asked, misses_capitals(asked)?));
        assert_eq!(blamed(&faulty.network().report()), two_aliases().second_of("cdn.test"), "{row}");
    }
}

#[test]
fn a_referral_that_gives_some_of_its_glue_at_random_passes() {
    for seed in 0..50 {
        let mut rng = fastrand::Rng::with_seed(seed);
        let trimming = move |asked: &Asked<'_>| {
            let mut reply = asked.reply();
            rng.shuffle(&mut reply.additional);
            reply.additional.truncate(1);
            Some(reply)
        };
        let internet = Internet::new("").with("eu.example.test", "www A 192.0.2.80").behaving("example.test", trimming);
        let report = internet.network().check_with(subject("eu.example.test"), seed).unwrap();
        assert_eq!(report.verdict, Verdict::Pass, "seed {seed}: {:?}", serious(&report));
    }
}
