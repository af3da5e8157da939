//! Unbound's log goes into dnscase, and its output into Unbound and Knot Resolver.

use dnscase_lab::{Asked, Message, Nameserver, Zone, faults};
use dnscase_shared::dns::{Rcode, Type};

use crate::harness::namespace::{ROOT, in_namespace, resolve, serve, start_knot_resolver, start_unbound, write_hints};
use crate::harness::process::{Folder, eventually};
use crate::harness::{correct, run};

/// So many letters that no random spelling is all lower case.
const HOST: &str = "averylonghostnamethatisneverallinlowercase";

type Behaviour = fn(&Asked<'_>) -> Option<Message>;

fn failing_capitals(asked: &Asked<'_>, rcode: Rcode) -> Option<Message> {
    if asked.is_mixed() { Some(asked.error(rcode)) } else { correct(asked) }
}

/// The zone, what its server does, and the data of its host.
const ZONES: [(&str, Behaviour, &str); 11] = [
    ("refuses", |asked| failing_capitals(asked, Rcode::REFUSED), "A 192.0.2.10"),
    ("eu.refuses", |asked| failing_capitals(asked, Rcode::REFUSED), "A 192.0.2.10"),
    ("errs", |asked| failing_capitals(asked, Rcode::SERVFAIL), "A 192.0.2.10"),
    ("chokes", |asked| failing_capitals(asked, Rcode(4)), "A 192.0.2.10"),
    ("customer", correct, "CNAME averylonghostnamethatisneverallinlowercase.cdn.lab."),
    ("neighbour", correct, "CNAME averylonghostnamethatisneverallinlowercase.cdn.lab."),
    ("lame", |asked| Some(asked.error(Rcode::REFUSED)), "A 192.0.2.10"),
    ("broken", |asked| Some(asked.error(Rcode::SERVFAIL)), "A 192.0.2.10"),
    (
        "respells",
        |asked| {
            if asked.rtype() == Type::A && asked.host().len() > 3 {
                Some(asked.error(Rcode::SERVFAIL))
            } else {
                faults::lowercases(asked)
            }
        },
        "A 192.0.2.10",
    ),
    (
        "mail",
        |asked| match asked.rtype() {
            Type::MX => failing_capitals(asked, Rcode::REFUSED),
            Type::A if asked.host().len() > 3 => Some(asked.error(Rcode::SERVFAIL)),
            _ => correct(asked),
        },
        "A 192.0.2.10",
    ),
    ("cdn", |asked| failing_capitals(asked, Rcode::REFUSED), "A 192.0.2.10"),
];
/// The first ten are looked up, and the first six fail because of case.
const LOOKED_UP: usize = 10;
const CURABLE: usize = 6;

#[test]
fn a_log_becomes_the_exemptions_that_cure_what_case_broke() {
    in_namespace(|| {
        serve_zones();
        let folder = Folder::new();
        let working = |resolver: &str, count: usize| {
            let works = |(label, ..): &(&str, Behaviour, &str)| {
                let reply = resolve(resolver, &format!("{HOST}.{label}.lab"), Type::A);
                reply.is_some_and(|reply| reply.answer.iter().any(|record| record.data_text() == "192.0.2.10"))
            };
            std::thread::scope(|scope| {
                let lookups: Vec<_> = ZONES[..count].iter().map(|zone| scope.spawn(move || works(zone))).collect();
                lookups.into_iter().filter_map(|lookup| lookup.join().unwrap().then_some(())).count()
            })
        };
        let unbound = start_unbound(&folder, "127.0.0.2", &["use-caps-for-id: yes", "log-servfail: yes"]);
        assert_eq!(working("127.0.0.2", LOOKED_UP), 0);
        let log =
            eventually(|| Some(unbound.log()).filter(|log| log.matches("SERVFAIL <").count() >= LOOKED_UP)).unwrap();

        let check =
            format!("check --from {} --hints {}", folder.write("unbound.log", log.repeat(2)), write_hints(&folder));
        let reports = run(&format!("{check} --format json")).out;
        assert_eq!(reports.lines().count(), LOOKED_UP);
        let for_unbound = run(&format!("{check} --format unbound")).out;
        let exempt: Vec<_> =
            for_unbound.lines().filter_map(|line| line.strip_prefix("server: caps-exempt: ")).collect();
        assert_eq!(
            exempt,
            ["cdn", "chokes", "errs", "refuses"].map(|label| format!("\"{label}.lab.\"")),
            "{for_unbound}"
        );
        let include = format!("include: \"{}\"", folder.write("exemptions.conf", for_unbound));
        let _cured = start_unbound(&folder, "127.0.0.3", &["use-caps-for-id: yes", &include]);
        assert_eq!(working("127.0.0.3", CURABLE), CURABLE);

        let for_knot = run(&format!("show {} --format knot-resolver", folder.write("reports.json", reports))).out;
        // Like a rule that forwards, this one is the last to apply.
        let last_rule = "policy.add(policy.all(policy.PASS))";
        let _plain = start_knot_resolver(&folder, "127.0.0.4", &[last_rule]);
        assert!(working("127.0.0.4", CURABLE) < CURABLE);
        let include = format!("dofile('{}')", folder.write("exemptions.lua", for_knot));
        let _cured = start_knot_resolver(&folder, "127.0.0.5", &[last_rule, &include]);
        assert_eq!(working("127.0.0.5", CURABLE), CURABLE);
    });
}

fn serve_zones() {
    let address = |place: usize| format!("198.51.100.{}", 10 + place);
    let delegation =
        |place: usize| format!("{0}.lab. NS ns1.{0}.lab.\nns1.{0}.lab. A {1}\n", ZONES[place].0, address(place));
    let below = |parent: &str| {
        let children =
            (0..ZONES.len()).filter(|place| ZONES[*place].0.split_once('.').map_or("", |(_, above)| above) == parent);
        children.map(delegation).collect::<String>()
    };
    for (place, (label, behaviour, data)) in ZONES.into_iter().enumerate() {
        let records = format!("{}{}@ MX 10 ns1\n{HOST} {data}", delegation(place), below(label));
        serve(
            &address(place),
            Nameserver::new([Zone::parse(&format!("{label}.lab"), &records).unwrap()]).behaving(behaviour),
        );
    }
    serve(ROOT, Nameserver::new([Zone::parse(".", &format!("@ NS ns1\nns1 A {ROOT}\n{}", below(""))).unwrap()]));
}
