//! An owner sends our words to their provider, so each fault must be told with its own cause.

use dnscase_lab::{Asked, Denial, Message, Nameserver, Zone};
use dnscase_shared::dns::{Edns, Name, Rcode, Record, Type};
use dnscase_shared::input::{Typed, parse_server, parse_zone_file};
use dnscase_shared::subject::ExtraName;
use dnscase_shared::{Language, Report, Verdict};

use crate::network::{NS1, NS2, Network, fact, finding, serious, subject, zone};

/// The only serious finding is of this kind, and has these words.
pub(crate) fn assert_told(report: &Report, kind: &str, phrases: &[&str]) {
    assert_eq!(serious(report), [kind], "{phrases:?}");
    let finding = finding(report, kind);
    let words = format!("{} {} {:?} {:?}", finding.title, finding.message, finding.cause, finding.fix);
    phrases.iter().for_each(|phrase| assert!(words.contains(phrase), "{phrase}: {words}"));
}

#[test]
fn a_forwarder_that_knows_its_ptr_in_lower_case_is_not_told_backwards() {
    let forwarder = |asked: &Asked<'_>| {
        let is_local = asked.host() == "53" && !asked.is_mixed();
        Some(if is_local { Message { authoritative: false, ..asked.reply() } } else { asked.denial(Rcode::NXDOMAIN) })
    };
    let reverse = Zone::parse("2.0.192.in-addr.arpa", "53 PTR gateway.example.test.").unwrap();
    let mut subject = Typed::parse(NS1).unwrap().applied_to(subject("."));
    subject.servers.push(parse_server(NS1).unwrap());
    let report = Network::default().with(NS1, Nameserver::new([reverse]).behaving(forwarder)).report_on(subject);
    assert_told(&report, "lookup-differs", &["53.2.0.192.in-addr.arpa (PTR) gets a proper reply", "NXDOMAIN"]);
}

#[test]
fn a_host_that_is_its_own_alias_is_found_with_or_without_its_name() {
    let aliasing = |asked: &Asked<'_>| {
        let is_hit = asked.is_mixed() && asked.rtype() == Type::CNAME && asked.host().eq_ignore_ascii_case("www");
        Some(if is_hit { asked.answer(asked.name().to_lowercase().wire()) } else { asked.reply() })
    };
    for names in [vec![], vec![ExtraName::new("www.example.test".parse().unwrap(), Some(Type::CNAME))]] {
        let mut subject = subject("example.test");
        subject.names = names;
        let report = Network::where_ns2(zone(), aliasing).report_on(subject);
        assert_told(&report, "lookup-self-alias", &["www.example.test (CNAME) gets a proper", "an alias to itself"]);
    }
}

/// Gives the link that covers a name when `Shop` sorts before every small letter: from `Shop` back to `_acme-challenge`.
fn sorted_as_spelled(asked: &Asked<'_>, is_hit: bool) -> Option<Message> {
    let mut reply = asked.reply();
    if is_hit && reply.rcode == Rcode::NXDOMAIN && asked.query.edns == Edns::Dnssec {
        let shop: Name = "Shop.example.test".parse().unwrap();
        let next: Name = "_acme-challenge.example.test".parse().unwrap();
        let mut link = asked.reply_for(&shop, Type::TXT).authority.into_iter().find(|each| each.rtype == Type::NSEC)?;
        link = Record { data: [next.wire(), &[0, 1, 0x40]].concat(), ..link };
        reply.authority = asked.reply_for(&shop.parent()?, Type::SRV).authority;
        reply.authority.extend(asked.signed(vec![link]));
    }
    Some(reply)
}

#[test]
fn an_nsec_chain_sorted_as_spelled_is_found_whatever_the_seed() {
    let signed = || zone().with("Shop A 192.0.2.7").unwrap().signed(Denial::Nsec);
    let late_capital =
        |asked: &Asked<'_>| sorted_as_spelled(asked, asked.host().starts_with(|c| ('T'..='Z').contains(&c)));
    for seed in 0..20 {
        let report = Network::where_ns2(signed(), late_capital).check_with(subject("example.test"), seed).unwrap();
        assert_told(&report, "dnssec-misordered", &["points backwards", "sorts names with their capitals"]);
    }
    let always = Network::where_ns2(signed(), |asked| sorted_as_spelled(asked, true)).report();
    assert_eq!(always.verdict, Verdict::Pass);
    assert!(finding(&always, "dnssec-bogus-everywhere").message.contains("with or without capitals"));
}

#[test]
fn txt_data_that_loses_its_capitals_is_shown_by_the_zone_file() {
    let lowering = |asked: &Asked<'_>| {
        let mut reply = asked.reply();
        reply
            .answer
            .iter_mut()
            .filter(|each| each.rtype == Type::TXT)
            .for_each(|each| each.data.make_ascii_lowercase());
        Some(reply)
    };
    assert_eq!(Network::where_ns2(zone(), lowering).report().verdict, Verdict::Pass);
    let mut subject = subject("example.test");
    subject.names = parse_zone_file("_acme-challenge TXT \"CaSe-Is-DaTa\"\n", &subject.name).unwrap();
    let report = Network::where_ns2(zone(), lowering).report_on(subject);
    assert_eq!(report.verdict, Verdict::Warn);
    assert_told(&report, "stored-text-recased", &["TXT data loses its capitals", "_acme-challenge.example.test"]);
}

#[test]
fn a_reply_to_another_question_is_not_called_malformed() {
    let rewriting = |asked: &Asked<'_>| {
        let mut reply = asked.reply();
        reply.question.as_mut()?.name = "web.cluster.invalid".parse().ok()?;
        Some(reply)
    };
    let report = Network::where_ns2(zone(), rewriting).report();
    assert_told(&report, "server-other-question", &["replies about web.cluster.invalid", "answer rule"]);

    let one_name = move |asked: &Asked<'_>| match asked.host().eq_ignore_ascii_case("www") {
        true => rewriting(asked),
        false => Some(asked.reply()),
    };
    let report = Network::where_ns2(zone(), one_name).report();
    assert_eq!(report.verdict, Verdict::Pass);
    assert!(finding(&report, "other-question").message.contains("web.cluster.invalid"));
}

#[test]
fn a_last_letter_forced_to_a_capital_under_do_is_not_blamed_on_a_cache() {
    let forcing = |asked: &Asked<'_>| {
        let (mut reply, last) = (asked.reply(), asked.name().depth() - 1);
        if asked.query.edns == Edns::Dnssec {
            reply.question.as_mut()?.name = asked.name().edited(|position, label| {
                label.iter_mut().rev().take(usize::from(position == last)).for_each(u8::make_ascii_uppercase)
            });
        }
        Some(reply)
    };
    for seed in 0..20 {
        let report = Network::where_ns2(zone(), forcing).check_with(subject("example.test"), seed).unwrap();
        let told = &report.findings[0];
        assert!(["echo-rewritten-in-scope", "echo-rewritten"].contains(&told.kind.as_str()), "{seed}: {told:?}");
        assert!(!format!("{} {:?}", told.message, told.cause).contains("cache"), "{seed}: {told:?}");
        assert!(told.kind == "echo-rewritten" || told.facts["scope"] == "dnssec-ok", "{seed}: {told:?}");
    }
}

#[test]
fn a_pool_that_falls_to_a_default_is_named() {
    let mut turn = 0u8;
    let balancer = move |asked: &Asked<'_>| {
        turn = turn.wrapping_add(1);
        let is_pooled = asked.rtype() == Type::A && asked.host().eq_ignore_ascii_case("www");
        let address = if asked.is_mixed() { [192, 0, 2, 99] } else { [198, 18, 0, turn] };
        Some(if is_pooled { asked.answer(&address) } else { asked.reply() })
    };
    let report = Network::where_ns2(zone(), balancer).report();
    assert_eq!(report.verdict, Verdict::Fail);
    assert!(fact(&report, serious(&report)[0], "works").starts_with("www."));
}

#[test]
fn inconclusive_never_says_that_there_is_no_fault() {
    let dead = || Nameserver::new([]).behaving(|_| None);
    let report = Network::serving(zone()).with(NS1, dead()).with(NS2, dead()).report();
    let words =
        format!("{} {} {:?}", report.headline(Language::default()), report.tally(Language::default()), report.findings);
    assert_eq!(report.verdict, Verdict::Inconclusive);
    assert!(!words.contains("no case fault") && !words.contains("not a sign"), "{words}");
}
