//! A small DNS in memory: a root, `test`, and `example.test` on two addresses.

use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;
use std::net::SocketAddr;
use std::rc::Rc;
use std::time::Duration;

use dnscase_lab::{Asked, Message, Nameserver, Zone};
use dnscase_shared::evidence::{Fate, Protocol};
use dnscase_shared::input::parse_address;
use dnscase_shared::report::{Finding, Severity};
use dnscase_shared::subject::Start;
use dnscase_shared::transport::{Request, Response, Timer, Transport};
use dnscase_shared::{Checker, Error, Report, Subject, Verdict, judge};
use fastrand::Rng;
use futures_util::future::LocalBoxFuture;
use futures_util::stream::{FuturesUnordered, LocalBoxStream};
use futures_util::{FutureExt, StreamExt};
use tokio::time::{Instant, sleep};

pub(crate) type Behaviour = fn(&Asked<'_>) -> Option<Message>;

pub(crate) const ROOT: &str = "198.51.100.1";
pub(crate) const TLD: &str = "198.51.100.2";
pub(crate) const NS1: &str = "192.0.2.53";
pub(crate) const NS2: &str = "192.0.2.54";
pub(crate) const ROUND_TRIP: Duration = Duration::from_millis(50);
/// Queries, with trials and retries, for an ordinary zone.
pub(crate) const MOST_TO_ADDRESS: usize = 600;
const EPOCH: Duration = Duration::from_secs(1_800_000_000);
pub(crate) const DELEGATION: &str =
    "example NS ns1.example\nexample NS ns2.example\nns1.example A 192.0.2.53\nns2.example A 192.0.2.54";

pub(crate) fn zone() -> Zone {
    Zone::typical("example.test").unwrap().with(&format!("ns1 A {NS1}\nns2 A {NS2}")).unwrap()
}

pub(crate) fn tld(delegations: &str) -> Zone {
    Zone::parse("test", &format!("@ NS ns.nic\nns.nic A {TLD}\n{delegations}")).unwrap()
}

pub(crate) fn example_tld() -> Zone {
    tld(DELEGATION)
}

pub(crate) fn subject(name: &str) -> Subject {
    let mut subject = Subject::new(name.parse().unwrap());
    subject.start = Start::Hints(vec![parse_address(ROOT).unwrap()]);
    subject
}

/// An address with no server is silent.
#[derive(Default)]
pub(crate) struct Network {
    servers: RefCell<BTreeMap<SocketAddr, Nameserver>>,
    pub unsendable: Vec<(&'static str, Fate)>,
    /// Makes replies come in another order for each seed.
    jitter: Option<RefCell<Rng>>,
    /// The queries a second that the user's own network lets out over UDP, and until when those so far have taken it up.
    police: Option<(u32, Cell<Duration>)>,
    began: RefCell<Option<Instant>>,
}

impl Network {
    /// With correct servers throughout.
    pub(crate) fn serving(zone: Zone) -> Self {
        let root =
            Zone::parse(".", &format!("@ NS root.nic.test.\ntest NS ns.nic.test.\nns.nic.test A {TLD}")).unwrap();
        let servers = [(ROOT, root), (TLD, example_tld()), (NS1, zone.clone()), (NS2, zone)];
        servers
            .into_iter()
            .fold(Self::default(), |network, (address, zone)| network.with(address, Nameserver::new([zone])))
    }

    /// `ns2` behaves so, and `ns1` correctly.
    pub(crate) fn where_ns2(zone: Zone, behaviour: impl FnMut(&Asked<'_>) -> Option<Message> + Send + 'static) -> Self {
        Self::serving(zone.clone()).with(NS2, Nameserver::new([zone]).behaving(behaviour))
    }

    pub(crate) fn with(self, address: &str, server: Nameserver) -> Self {
        self.servers.borrow_mut().insert(parse_address(address).unwrap(), server);
        self
    }

    pub(crate) fn with_jitter(self, seed: u64) -> Self {
        Self { jitter: Some(RefCell::new(Rng::with_seed(seed))), ..self }
    }

    pub(crate) fn policed(self, rate: u32) -> Self {
        Self { police: Some((rate, Cell::default())), ..self }
    }

    /// The uplink buffers half a second's queries.
    fn lets_out(&self) -> bool {
        let Some((rate, paid_until)) = &self.police else { return true };
        let has_room = paid_until.get() <= self.now() + Duration::from_millis(500);
        if has_room {
            paid_until.set(paid_until.get().max(self.now()) + Duration::from_secs(1) / *rate);
        }
        has_room
    }

    pub(crate) fn run<T>(self, work: impl AsyncFnOnce(Checker, Rc<Network>) -> T) -> T {
        let runtime = tokio::runtime::Builder::new_current_thread().enable_time().start_paused(true).build().unwrap();
        let network = Rc::new(self);
        runtime.block_on(work(Checker::new(network.clone(), network.clone()), network))
    }

    pub(crate) fn check_with(self, subject: Subject, seed: u64) -> Result<Report, Error> {
        self.run(async |checker, _| checker.check(subject, seed).await)
    }

    /// Also holds that the saved report's evidence gives the same report again, and that its words are whole.
    pub(crate) fn report_on(self, subject: Subject) -> Report {
        let report = self.check_with(subject, 1).unwrap();
        let again = judge(Report::from_json(&report.to_json()).unwrap().into_evidence()).unwrap();
        assert_eq!(again.findings, report.findings);
        assert_eq!(again.to_json(), report.to_json());
        for language in dnscase_shared::Language::all() {
            let mut translated = report.clone();
            translated.translate(language);
            for finding in &translated.findings {
                assert!(!finding.title.is_empty() && !finding.message.contains('{'), "{finding:?}");
                assert!(finding.severity == Severity::Info || finding.fix.is_some(), "{finding:?}");
            }
        }
        report
    }

    pub(crate) fn report(self) -> Report {
        self.report_on(subject("example.test"))
    }
}

/// The kinds of the findings that are more than a note.
pub(crate) fn serious(report: &Report) -> Vec<&str> {
    report
        .findings
        .iter()
        .filter(|finding| finding.severity != Severity::Info)
        .map(|finding| finding.kind.as_str())
        .collect()
}

/// Each address that fails, with its zone.
pub(crate) fn blamed(report: &Report) -> Vec<(&str, String)> {
    let own = report.servers.iter().map(|server| (report.zone.as_str(), server));
    let others = report.dependencies.iter().flat_map(|each| each.servers.iter().map(|server| (&*each.zone, server)));
    let failing = own.chain(others).filter(|(_, server)| server.verdict == Verdict::Fail);
    failing.map(|(zone, server)| (zone, server.label())).collect()
}

pub(crate) fn finding<'a>(report: &'a Report, kind: &str) -> &'a Finding {
    let found = report.findings.iter().find(|finding| finding.kind == kind);
    found.unwrap_or_else(|| panic!("no {kind}: {:?}", serious(report)))
}

pub(crate) fn fact<'a>(report: &'a Report, kind: &str, name: &str) -> &'a str {
    &finding(report, kind).facts[name]
}

impl Timer for Network {
    fn now(&self) -> Duration {
        self.began.borrow_mut().get_or_insert_with(Instant::now).elapsed()
    }

    fn sleep(&self, duration: Duration) -> LocalBoxFuture<'static, ()> {
        sleep(duration).boxed_local()
    }
}

impl Transport for Network {
    fn send(&self, requests: Vec<Request>) -> LocalBoxStream<'_, Result<(usize, Response), Error>> {
        let one = |(position, request): (usize, Request)| {
            let (time, tcp) = (EPOCH + self.now(), request.transport == Protocol::Tcp);
            let unsent = self.unsendable.iter().find(|(address, _)| parse_address(address).unwrap() == request.server);
            let mut servers = self.servers.borrow_mut();
            let server = servers.get_mut(&request.server).filter(|_| unsent.is_none() && (tcp || self.lets_out()));
            let reply = server.and_then(|server| server.respond(&request.query, tcp, time));
            let jitter = Duration::from_millis(self.jitter.as_ref().map_or(0, |rng| rng.borrow_mut().u64(..200)));
            let (fate, rtt) = match (unsent, &reply) {
                (Some((_, fate)), _) => (*fate, Duration::ZERO),
                (None, Some(_)) => (Fate::Replied, ROUND_TRIP * (1 + u32::from(tcp)) + jitter),
                (None, None) => (Fate::Silent, Duration::from_millis(request.timeout_ms.into())),
            };
            let response =
                Response { fate, reply, rtt_ms: rtt.as_millis() as f64, time_ms: time.as_millis() as u64, stamp: None };
            sleep(rtt).map(move |()| Ok((position, response)))
        };
        requests.into_iter().enumerate().map(one).collect::<FuturesUnordered<_>>().boxed_local()
    }
}
