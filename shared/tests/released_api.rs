//! Every public item of each release, used as a program of that time may use it. Most of this test is that it compiles.
//!
//! The items of 63f6af4 come first. Each later release has a module for those that it added.

use std::collections::BTreeMap;
use std::fmt::{Debug, Display};
use std::hash::Hash;
use std::net::{IpAddr, SocketAddr};
use std::num::NonZeroU32;
use std::rc::Rc;
use std::time::Duration;

use dnscase_shared::dns::{Class, Edns, Name, NameError, Query, Question, Rcode, Record, Reply, Type};
use dnscase_shared::evidence::{self, Evidence, Exchange, Fate, Protocol, Role};
use dnscase_shared::export::{self, Exporter, Format, Options};
use dnscase_shared::input::{self, Entry, List, Typed};
use dnscase_shared::report::{
    self, Change, Diff, Effect, Finding, Impact, Marked, Packet, Proof, Resolver, ServerResult, Severity, Summary,
    Tally,
};
use dnscase_shared::subject::{ExtraName, GivenServer, Start};
use dnscase_shared::transport::api::{self, BatchLine, Config, Sample, Shared};
use dnscase_shared::transport::{RelayClient, Request, Response, Timer, Transport};
use dnscase_shared::{
    Checker, DEFAULT_RATE, Error, Language, Progress, Report, ServerProgress, Subject, Verdict, judge,
};
use futures_util::future::LocalBoxFuture;
use futures_util::stream::{self, LocalBoxStream};
use futures_util::{FutureExt, StreamExt};
use serde::Serialize;
use serde::de::DeserializeOwned;

macro_rules! items {
    ($($item:expr => $type:ty;)*) => { $(const _: $type = $item;)* };
}

/// A struct that may gain fields ends in `..`.
macro_rules! fields {
    ($($name:ident { $($field:ident: $type:ty),* $(; $rest:tt)? })*) => {$(
        const _: fn($name) = |$name { $($field,)* $($rest)? }| { $(let _: $type = $field;)* };
    )*};
}

macro_rules! traits {
    ($($($type:ty),+: [$($bound:tt)+];)*) => {$(
        const _: () = {
            const fn has<T: $($bound)+>() {}
            $(has::<$type>();)+
        };
    )*};
}

type Fallible<T> = Result<T, Error>;
type Variables<'a> = &'a [(&'a str, &'a dyn Display)];
type Nameservers<'a> = Vec<(&'a str, &'a str, &'a Tally)>;

items! {
    judge => fn(Evidence) -> Fallible<Report>;
    DEFAULT_RATE => NonZeroU32;
    Checker::new => fn(Rc<dyn Transport>, Rc<dyn Timer>) -> Checker;
    Checker::with_rate => fn(Checker, NonZeroU32) -> Checker;
    Language::from_tag => fn(&str) -> Option<Language>;
    Language::code => fn(Language) -> &'static str;
    Language::text => fn(Language, &str) -> String;
    Language::format => fn(Language, &str, Variables<'_>) -> String;
    Error::message => fn(&Error, Language) -> String;
    [Error::is_transport_fault, Error::affects_every_check] => [fn(&Error) -> bool; 2];

    Name::root => fn() -> Name;
    Name::wire => fn(&Name) -> &[u8];
    Name::depth => fn(&Name) -> usize;
    [Name::same_name, Name::same_spelling, Name::is_within] => [fn(&Name, &Name) -> bool; 3];
    Name::to_lowercase => fn(&Name) -> Name;
    Name::has_capitals => fn(&Name) -> bool;
    Name::suffix => fn(&Name, usize) -> Name;
    Name::parent => fn(&Name) -> Option<Name>;
    Name::child => fn(&Name, &[u8]) -> Option<Name>;
    Name::canonical_key => fn(&Name) -> Vec<Vec<u8>>;
    Question::same_question => fn(&Question, &Question) -> bool;
    Query::to_wire => fn(&Query) -> Vec<u8>;
    Query::parse => fn(&[u8]) -> Option<Query>;
    Reply::parse => fn(&[u8]) -> Option<Reply>;
    [Reply::is_authoritative, Reply::is_truncated] => [fn(&Reply) -> bool; 2];
    Reply::rcode => fn(&Reply) -> Rcode;
    Record::target => fn(&Record) -> Option<Name>;
    Record::data_text => fn(&Record) -> String;
    Type::parse => fn(&str) -> Option<Type>;
    Type::is_data => fn(Type) -> bool;
    [Type(0), Type::A, Type::NS, Type::SOA, Type::MX, Type::TXT, Type::AAAA, Type::DNSKEY] => [Type; 8];
    [Class(0), Class::IN, Class::CH] => [Class; 3];
    [Rcode(0), Rcode::NOERROR, Rcode::FORMERR, Rcode::SERVFAIL, Rcode::NXDOMAIN, Rcode::REFUSED] => [Rcode; 6];

    evidence::last_time_ms => fn(&[Exchange]) -> u64;
    Exchange::server => fn(&Exchange) -> SocketAddr;
    [Fate::Replied, Fate::Silent, Fate::Unreachable, Fate::NoRoute, Fate::Forbidden] => [Fate; 5];
    [Role::Discovery, Role::Survey, Role::Trial] => [Role; 3];

    [export::escape, export::printable] => [fn(&str) -> String; 2];
    export::summary_text => fn(&Summary, Options) -> String;
    export::diff_text => fn(&Diff<'_>, Options) -> String;
    [Format::Text, Format::Json, Format::Csv, Format::Html, Format::Junit, Format::Nagios, Format::Prometheus] => [Format; 7];
    Options::new => fn(Language) -> Options;
    Exporter::new => fn(Format, Options) -> Exporter;
    Exporter::one => fn(Format, Options, &Report) -> String;
    Exporter::add => fn(&mut Exporter, &Report) -> String;
    Exporter::finish => fn(&Exporter) -> String;
    Exporter::summary => fn(&Exporter) -> &Summary;
    Exporter::nagios_code => fn(&Exporter) -> u8;

    [input::MAX_LIST_BYTES, input::MAX_ZONE_FILE_BYTES, api::MAX_BATCH] => [usize; 3];
    input::decode => fn(&[u8]) -> String;
    input::parse_list => fn(&str, Option<&str>) -> Fallible<List>;
    input::parse_address => fn(&str) -> Fallible<SocketAddr>;
    input::parse_server => fn(&str) -> Fallible<GivenServer>;
    input::parse_extra_name => fn(&str, &Name) -> Fallible<ExtraName>;
    input::parse_zone_file => fn(&str, &Name) -> Fallible<Vec<ExtraName>>;
    input::parse_hints => fn(&str) -> Fallible<Vec<SocketAddr>>;
    input::unicode_form => fn(&str) -> Option<String>;
    Typed::parse => fn(&str) -> Fallible<Typed>;
    Typed::applied_to => fn(&Typed, Subject) -> Subject;
    Typed::notes => fn(&Typed, Language) -> Vec<String>;

    report::SCHEMA => u32;
    [Change::New, Change::Fixed, Change::Unchanged, Change::NotRetested] => [Change; 4];
    [Resolver::Unbound, Resolver::KnotResolver, Resolver::Google, Resolver::NonRandomising] => [Resolver; 4];
    Change::id => fn(Change) -> &'static str;
    Severity::id => fn(Severity) -> &'static str;
    Resolver::id => fn(Resolver) -> &'static str;
    Effect::id => fn(Effect) -> &'static str;
    Verdict::id => fn(Verdict) -> &'static str;
    Impact::words => fn(Impact, Language) -> (String, String);
    Finding::server => fn(&Finding) -> Option<SocketAddr>;
    Finding::label => fn(&Finding) -> String;
    ServerResult::server => fn(&ServerResult) -> SocketAddr;
    ServerResult::label => fn(&ServerResult) -> String;
    ServerResult::verdict_for => fn(&ServerResult, &str) -> Verdict;
    Report::to_json => fn(&Report) -> String;
    Report::from_json => fn(&str) -> Fallible<Report>;
    Report::all_from_json => fn(&str) -> Fallible<Vec<Report>>;
    Report::into_evidence => fn(Report) -> Evidence;
    Report::grouped_findings => fn(&Report) -> Vec<Vec<&Finding>>;
    Report::dig_lines => fn(&Report, &Finding) -> Vec<String>;
    Report::proof => fn(&Report, &Finding) -> Proof;
    Report::translate => fn(&mut Report, Language);
    [Report::headline, Report::tally, Report::provider_message] => [fn(&Report, Language) -> String; 3];
    Report::scope => fn(&Report, Language) -> Option<String>;
    Report::impact => fn(&Report) -> Vec<Impact>;
    Report::main_finding => fn(&Report) -> Option<&Finding>;
    Tally::count => fn(&Tally, Verdict) -> usize;
    Tally::total => fn(&Tally) -> usize;
    Summary::add => fn(&mut Summary, &Report);
    Summary::zones => fn(&Summary) -> &Tally;
    Summary::worst => fn(&Summary) -> Option<Verdict>;
    Summary::sentence => fn(&Summary, Language) -> String;
    Summary::nameservers => fn(&Summary) -> Nameservers<'_>;

    Subject::new => fn(Name) -> Subject;
    ExtraName::new => fn(Name, Option<Type>) -> ExtraName;
    Start::Hints => fn(Vec<SocketAddr>) -> Start;
    Start::Resolver => fn(SocketAddr) -> Start;
    api::DELETE_KEY_HEADER => &str;
    Config::new => fn(Start, Vec<Sample>) -> Config;
    Config::subject => fn(&Config, Name) -> Subject;
    Request::answered => fn(Request, Response, Role, u32) -> Exchange;
    RelayClient::new => fn(reqwest::Client, &str, Option<String>, Rc<dyn Timer>) -> RelayClient;

    // A program may match these with no wildcard.
    |(Edns::Off | Edns::On | Edns::Dnssec)| () => fn(Edns);
    |(Protocol::Udp | Protocol::Tcp)| () => fn(Protocol);
    |(Severity::Info | Severity::Warn | Severity::Fail)| () => fn(Severity);
    |(Effect::Works | Effect::Slower | Effect::WrongAnswer | Effect::Fails)| () => fn(Effect);
    |(Verdict::Skipped | Verdict::Pass | Verdict::Warn | Verdict::Inconclusive | Verdict::Fail)| () => fn(Verdict);
}

fields! {
    Question { name: Name, rtype: Type, class: Class }
    Query { id: u16, recursion_desired: bool, question: Question, edns: Edns }
    Reply {
        id: u16, flags: u16, question: Option<Question>, answer: Vec<Record>, authority: Vec<Record>,
        additional: Vec<Record>, intact: bool; ..
    }
    Record { owner: Name, rtype: Type, class: Class, ttl: u32, data: Vec<u8> }
    Evidence { subject: Subject, seed: u64, exchanges: Vec<Exchange>; .. }
    Exchange {
        address: IpAddr, port: u16, transport: Protocol, query: Vec<u8>, reply: Option<Vec<u8>>, fate: Fate,
        rtt_ms: f64, time_ms: u64, stamp: Option<String>, role: Role, wave: u32; ..
    }
    Options { language: Language, colour: bool, list: bool, strict: bool; .. }
    List { entries: Vec<Entry>, headings: Vec<usize>; .. }
    Entry { line: usize, domain: Fallible<Typed>; .. }
    Typed { name: Name; .. }
    Diff { old: &Report, new: &Report, changes: Vec<(Change, &Finding)>; .. }
    Finding {
        check: String, kind: String, severity: Severity, address: Option<IpAddr>, port: Option<u16>, title: String,
        message: String, rule: String, cause: Option<String>, fix: Option<String>, facts: BTreeMap<String, String>,
        exchanges: Vec<usize>, dig: Vec<String>, impact: Vec<Impact>, zonemaster: Option<String>; ..
    }
    Impact { resolver: Resolver, effect: Effect; .. }
    Report {
        schema: u32, zone: String, verdict: Verdict, share_url: Option<String>, checked_at: String,
        servers: Vec<ServerResult>, findings: Vec<Finding>, subject: Subject, seed: u64, exchanges: Vec<Exchange>; ..
    }
    ServerResult {
        names: Vec<String>, address: IpAddr, port: u16, verdict: Verdict, conformance: BTreeMap<String, Verdict>,
        checks: BTreeMap<String, Verdict>, queries: usize; ..
    }
    Proof { spellings: Vec<(&'static str, Marked)>, packets: Vec<Packet>; .. }
    Packet { query: String, reply: Vec<(String, bool)>, query_bytes: String, reply_bytes: String, rtt_ms: f64; .. }
    Progress { zone: Option<String>, servers: Vec<ServerProgress>; .. }
    ServerProgress { result: ServerResult, done: bool; .. }
    Subject {
        name: Name, start: Start, servers: Vec<GivenServer>, names: Vec<ExtraName>, ipv4: bool, ipv6: bool,
        may_be_absent: bool; ..
    }
    GivenServer { name: Option<Name>, address: Option<SocketAddr> }
    ExtraName { name: Name, rtype: Type, stored: Option<usize>; .. }
    BatchLine { index: usize, response: Option<Response>, retry_after_ms: Option<u32> }
    Config { start: Start, samples: Vec<Sample>; .. }
    Sample { id: String, zone: Name, servers: Vec<GivenServer>, names: Vec<ExtraName> }
    Shared { id: String, url: String, delete_key: String }
    Request { server: SocketAddr, transport: Protocol, query: Vec<u8>, timeout_ms: u32 }
    Response { fate: Fate, reply: Option<Vec<u8>>, rtt_ms: f64, time_ms: u64, stamp: Option<String> }
}

traits! {
    Name, Evidence, Exchange, Report, Subject, GivenServer, ExtraName, Config, Sample, Shared, Request, Response:
        [Debug + Clone + Send + Sync + Serialize + DeserializeOwned];
    Finding, ServerResult, Impact, Resolver, Start, Fate, Role: [Debug + Clone + PartialEq + Serialize + DeserializeOwned];
    Verdict, Severity, Effect, Protocol, Type: [Debug + Copy + Ord + Serialize + DeserializeOwned];
    Type, Class, Edns, Protocol: [Hash + Ord];
    Name, Question, Record, Type, Class, Rcode: [Display];
    Language, Options, Summary, Tally, Proof, Progress, Start, Config: [Debug + Clone + Default + Send + Sync];
    Language, Format, Change, Options: [Copy];
    Error, NameError: [std::error::Error + Clone + Send + Sync];
    Exporter, List, Typed, Reply, Query: [Send + Sync];
    Verdict: [From<Severity>];
    RelayClient: [Transport];
}

const _: fn(RelayClient, Report) = |client, report| {
    drop(async move {
        let (_, shared): (Config, Shared) = (client.config().await?, client.share(&report).await?);
        let _: Report = client.shared_report(&shared.id).await?;
        client.delete(&shared).await
    })
};

/// Implements only what the traits first required.
struct Offline;

impl Transport for Offline {
    fn send(&self, requests: Vec<Request>) -> LocalBoxStream<'_, Fallible<(usize, Response)>> {
        let unsent = || Response { fate: Fate::NoRoute, reply: None, rtt_ms: 0.0, time_ms: 0, stamp: None };
        stream::iter((0..requests.len()).map(move |position| Ok((position, unsent())))).boxed_local()
    }
}

impl Timer for Offline {
    fn now(&self) -> Duration {
        Duration::ZERO
    }

    fn sleep(&self, _: Duration) -> LocalBoxFuture<'static, ()> {
        std::future::ready(()).boxed_local()
    }
}

#[tokio::test]
async fn a_program_of_63f6af4_runs_a_check() {
    let name = Name::from_labels("example.test".parse::<Name>().unwrap().labels()).unwrap().edited(|_, _| ());
    let mut subject = Config::new(Start::Root, Vec::new()).subject(name);
    subject.servers.push(input::parse_server("192.0.2.53").unwrap());
    let checker = Checker::new(Rc::new(Offline), Rc::new(Offline));
    let report = checker.check(subject.clone(), 1).await.unwrap();
    let watched = checker.watch(subject.clone(), 1, std::future::pending(), |now| drop(now())).await.unwrap();
    assert_eq!((report.verdict, Diff::between(&report, &watched).new.verdict), (Verdict::Inconclusive, report.verdict));
    assert_eq!(checker.find_servers(subject, 1).await.unwrap()[0].label(), "192.0.2.53");
    assert_eq!(report::published_cases().collect::<Vec<_>>(), ["NAMESERVER08", "NAMESERVER09", "RFC1034-3.1"]);
    assert!(report::graded_checks().any(|id| id == "question-echo"));
    assert!(["en", "es"].iter().all(|code| Language::all().any(|language| language.code() == *code)));
}

#[test]
fn every_error_can_be_made_and_has_words() {
    let (text, name) = (|| String::from("x"), Name::root);
    let causes =
        [NameError::EmptyLabel, NameError::LongLabel(64), NameError::LongName(256), NameError::BadEscape(text())];
    let errors = [
        Error::NoInput,
        Error::BadCharacter { text: text(), character: '!' },
        Error::BadInternationalName { text: text() },
        Error::BadType { text: text() },
        Error::BadServer { text: text() },
        Error::Absent { name: name(), zone: name() },
        Error::OutsideZone { name: name(), zone: name() },
        Error::FileTooLarge { limit: 1 },
        Error::AtLine { line: 1, cause: Box::new(Error::Unbalanced) },
        Error::Directive { text: text() },
        Error::IncompleteRecord,
        Error::NoRecords,
        Error::NoDomains,
        Error::LoneWord { text: text() },
        Error::AmbiguousColumn { columns: vec![text()] },
        Error::NoSuchColumn { text: text() },
        Error::BadReport { reason: text() },
        Error::NewerReport { schema: 2 },
        Error::TokenNeeded,
        Error::RelayRefused { status: 400, reason: text() },
        Error::RelayUnreachable { url: text(), reason: text() },
        Error::NotARelay { url: text() },
        Error::RelayBusy,
        Error::CannotSend { reason: text() },
    ];
    for error in causes.map(|cause| Error::BadName { text: text(), cause }).into_iter().chain(errors) {
        assert!(error.message(Language::default()).contains(' '), "{error:?}");
    }
}

mod added_in_f462158 {
    use std::sync::Arc;

    use dnscase_shared::export::Anchors;
    use dnscase_shared::input::{Binary, Included, Open, SubjectOptions, ZoneFile, ZoneLimits};
    use dnscase_shared::report::{
        Column, Coverage, Dependency, Diagram, End, Link, Lookup, LookupList, NameLookups, NeededAs, Path, Row, Step,
        StepServer, Unchecked,
    };
    use dnscase_shared::subject::Stub;
    use dnscase_shared::transport::{Http, HttpBody, HttpRequest, HttpResponse};

    use super::*;

    type Shown<'a> = (Vec<&'a StepServer>, Option<String>);
    type InZone<'a> = (Option<&'a str>, &'a ServerResult);
    type MakeSubject = fn(&SubjectOptions, &Typed, &Config) -> Fallible<Subject>;
    type Opener<'a, 'b> = Option<&'a mut Open<'b>>;
    type Client = fn(Box<dyn Http>, &str, Option<String>, Rc<dyn Timer>) -> RelayClient;

    items! {
        Language::name => fn(Language) -> &'static str;
        Language::is_loaded => fn(Language) -> bool;
        Language::load => fn(Language, String);
        evidence::PLAN => u32;
        [Fate::OptedOut, Fate::RecursionForbidden] => [Fate; 2];

        export::article_html => fn(&Report, Language) -> String;
        export::icon_outline => fn(&str) -> &'static str;
        export::paths_html => fn(&Report, &Anchors<'_>, Language) -> String;
        export::running_paths_html => fn(&Progress, Language) -> String;
        |report| Anchors::of(report) => fn(&Report) -> Anchors<'_>;
        |anchors| anchors.finding(0usize) + &anchors.servers(Some(0usize)) => fn(&Anchors<'_>) -> String;
        Exporter::expect => fn(&mut Exporter, &Name);
        Exporter::add_trouble => fn(&mut Exporter, &str);
        Exporter::write => fn(&mut Exporter, &Report, Vec<u8>) -> std::io::Result<()>;

        [input::MAX_LIST_ENTRIES, api::MAX_REPORT_BYTES] => [usize; 2];
        input::decode_file => fn(Vec<u8>) -> Fallible<String>;
        input::parse_workbook => fn(&[u8], Option<&str>) -> Fallible<List>;
        Binary::of => fn(&[u8]) -> Option<Binary>;
        [Binary::Compressed("zcat"), Binary::Workbook, Binary::OldOffice, Binary::Pdf, Binary::Image, Binary::RawZone,
            Binary::Unknown] => [Binary; 7];
        Entry::unchecked => fn(&Entry, &Error, Language) -> Unchecked;
        |list, language| list.notes(language).collect() => fn(&List, Language) -> Vec<String>;
        SubjectOptions::given_servers => fn(&SubjectOptions) -> Fallible<Vec<GivenServer>>;
        SubjectOptions::extra_names => fn(&SubjectOptions, &Typed) -> Fallible<Vec<ExtraName>>;
        [SubjectOptions::subject, SubjectOptions::subject_in_list] => [MakeSubject; 2];
        [ZoneLimits::COMMAND, ZoneLimits::PAGE] => [ZoneLimits; 2];
        ZoneFile::read => fn(&str, &Name, ZoneLimits, Opener<'_, '_>) -> Fallible<ZoneFile>;
        |file, language| file.notes(language).collect() => fn(&ZoneFile, Language) -> Vec<String>;
        |open| open("path", Some("includer")) => fn(&mut Open<'_>) -> Fallible<Included>;

        [Link::Alias, Link::Dname, Link::Delegation, Link::Parent, Link::Nameserver, Link::Mail] => [Link; 6];
        [End::Answered, End::Absent, End::Unanswered, End::Loop, End::NotFollowed, End::Unreached, End::AliasLimit,
            End::TargetLimit, End::ZoneLimit, End::QueryLimit] => [End; 10];
        [Coverage::ALL, [Coverage::Tested, Coverage::Unsettled, Coverage::NotFollowed]] => [[Coverage; 3]; 2];
        Link::id => fn(Link) -> &'static str;
        End::id => fn(End) -> &'static str;
        End::is_cut_short => fn(End) -> bool;
        Coverage::id => fn(Coverage) -> &'static str;
        Column::of_zone => fn(Language) -> Vec<Column>;
        Column::of_dependencies => fn(&[Dependency], Language) -> Vec<Column>;
        Dependency::reason => fn(&Dependency, Language) -> String;
        |diagram, language| diagram.rest(language) => fn(&Diagram<'_>, Language) -> Option<String>;
        |row, language| row.ending(language) => fn(&Row<'_>, Language) -> Option<String>;
        |list, language| (list.words(language), list.rest(language)) => fn(&LookupList<'_>, Language) -> (String, Option<String>);
        |lookups, language| lookups.role(language) => fn(&NameLookups<'_>, Language) -> Option<String>;
        |old, new| Diff::between_lists(old, new) => for<'a> fn(&'a [Report], &'a [Report]) -> Vec<Diff<'a>>;
        Step::outcome => fn(&Step) -> Option<Verdict>;
        Step::is_running => fn(&Step) -> bool;
        Step::servers_shown => fn(&Step, Language) -> Shown<'_>;
        StepServer::outcome => fn(&StepServer) -> Option<Verdict>;
        StepServer::server => fn(&StepServer) -> SocketAddr;
        StepServer::label => fn(&StepServer) -> String;
        Finding::is_about => fn(&Finding, Option<&str>, &ServerResult) -> bool;
        Finding::place => fn(&[&Finding]) -> String;
        Report::diagram => fn(&Report) -> Diagram<'_>;
        Report::lookups_with => fn(&Report, Coverage, usize) -> LookupList<'_>;
        Report::findings_to_act_on => fn(&Report) -> Vec<&Finding>;
        Report::message_to => fn(&Report, Option<&str>, Language) -> String;
        Report::follows => fn(&Report) -> bool;
        |report| report.faulty_dependencies().collect() => fn(&Report) -> Vec<&Dependency>;
        |report| report.lookups_broken_by("zone").collect() => fn(&Report) -> Vec<&Lookup>;
        |report| report.all_servers().next() => fn(&Report) -> Option<InZone<'_>>;
        Summary::add_unchecked => fn(&mut Summary);
        Summary::unchecked => fn(&Summary) -> usize;
        Summary::verdict_of => fn(&Summary, &str) -> Option<Verdict>;
        Summary::dependency_faults => fn(&Summary, Language) -> Vec<String>;
        Unchecked::new => fn(Option<usize>, Option<Name>, &Error, Language) -> Unchecked;
        Unchecked::of => fn(&Report) -> Option<Unchecked>;
        Unchecked::reason => fn(&Unchecked) -> &'static str;
        Unchecked::to_report => fn(&Unchecked, u64, Language) -> Report;

        Progress::addresses => fn(&Progress) -> (usize, usize);
        Subject::follows => fn(&Subject) -> bool;
        Stub::new => fn(Name, Vec<GivenServer>) -> Stub;
        Config::starts_as => fn(&Config, &Subject) -> bool;
        |config| config.sample_servers().collect() => fn(&Config) -> Vec<&GivenServer>;
        HttpRequest::new => fn(&'static str, String) -> HttpRequest;
        HttpResponse::is_success => fn(&HttpResponse) -> bool;
        RelayClient::over => Client;
        Transport::lanes => fn(&Offline) -> usize;
        Timer::give_way => fn(&Offline) -> Option<LocalBoxFuture<'static, ()>>;
    }

    fields! {
        Evidence { plan: u32; .. }
        Exchange { zone: Option<Arc<str>>; .. }
        Entry { sheet: Option<Arc<str>>; .. }
        SubjectOptions { servers: Vec<String>, names: Vec<String>, no_ipv4: bool, no_ipv6: bool, follow: Option<bool>; .. }
        ZoneLimits { bytes: usize, records: usize; .. }
        Included { path: String, text: String }
        ZoneFile { names: Vec<ExtraName>, unread: Vec<Error>; .. }
        Finding { zone: Option<String>; .. }
        Column { id: &'static str, heading: String, meaning: String; .. }
        Diagram { zone: &str, rows: Vec<Row<'_>>, left_out: usize; .. }
        Row { lookups: LookupList<'_>, steps: &[Step], verdict: Option<Verdict>; .. }
        LookupList { names: Vec<NameLookups<'_>>, count: usize, left_out: usize; .. }
        NameLookups { name: &str, types: Vec<&str>, needed_as: Option<Link>; .. }
        Report { starts_elsewhere: bool, dependencies: Vec<Dependency>, lookups: Vec<Lookup>, paths: Vec<Path>, plan: u32; .. }
        Dependency { zone: String, verdict: Verdict, reached_by: Link, reached_for: String, servers: Vec<ServerResult>; .. }
        Lookup {
            name: String, rtype: String, verdict: Verdict, settled: bool, needed_as: Option<Box<NeededAs>>,
            paths: Vec<usize>; ..
        }
        NeededAs { link: Link, of: String; .. }
        Path { steps: Vec<Step>, end: End, end_name: Option<String>; .. }
        Step {
            zone: String, link: Option<Link>, name: Option<String>, refers: bool, verdict: Verdict,
            servers: Vec<StepServer>; ..
        }
        StepServer { address: IpAddr, port: u16, verdict: Verdict, running: bool; .. }
        Unchecked { line: Option<usize>, name: Option<Name>, text: String, absent: bool, message: String; .. }
        Progress { lookups: Vec<Lookup>, paths: Vec<Path>; .. }
        Subject { follow: Option<bool>, stubs: Vec<Stub>; .. }
        Stub { zone: Name, servers: Vec<GivenServer>; .. }
        ExtraName { capitals: Vec<String>; .. }
        Config { stubs: BTreeMap<String, Vec<Stub>>, expiry_days: Option<u32>, contact: Option<String>; .. }
        HttpRequest { method: &'static str, url: String, headers: Vec<(&'static str, String)>, body: Option<String>; .. }
        HttpResponse { status: u16, retry_after: Option<String>, body: LocalBoxStream<'static, Result<Vec<u8>, String>> }
    }

    traits! {
        Dependency, Lookup, NeededAs, Path, Step, StepServer, Stub, GivenServer, Link, End:
            [Debug + Clone + PartialEq + Send + Sync + Serialize + DeserializeOwned];
        Path, Step, StepServer, Link, End, Verdict: [Eq + Hash];
        Binary, Link, End, Coverage: [Debug + Copy + Eq];
        Column, SubjectOptions: [Debug + Clone + PartialEq];
        Unchecked, ZoneFile, Included, Diagram<'static>, Row<'static>, NameLookups<'static>: [Debug + Clone + Send + Sync];
        SubjectOptions, List, LookupList<'static>: [Debug + Clone + Default];
        ZoneLimits: [Debug + Copy];
        reqwest::Client: [Http];
    }

    impl Http for Offline {
        fn fetch(&self, _: HttpRequest) -> LocalBoxFuture<'_, Result<HttpResponse, String>> {
            let body: HttpBody = stream::iter([Ok(br#"{"start": "root", "samples": []}"#.to_vec())]).boxed_local();
            std::future::ready(Ok(HttpResponse { status: 200, retry_after: None, body })).boxed_local()
        }
    }

    #[tokio::test]
    async fn a_program_finds_a_zone_and_brings_its_own_http() {
        let config =
            RelayClient::over(Box::new(Offline), "http://relay", None, Rc::new(Offline)).config().await.unwrap();
        let response = Offline.fetch(HttpRequest::new("GET", String::new())).await.unwrap();
        assert!(response.text().await.unwrap().contains("root"));

        let checker = Checker::new(Rc::new(Offline), Rc::new(Offline));
        let subject = config.subject("example.test".parse().unwrap());
        let zone: Name = checker.find_zone(subject.clone(), 1).await.unwrap();
        assert!(zone.same_name(&subject.name));
        input::require_room(&checker, &subject, 1, 10, ZoneLimits::COMMAND, false).await.unwrap();
    }

    #[test]
    fn every_error_can_be_made_and_has_words() {
        let (text, cause) = (|| String::from("x y"), || Box::new(Error::NoOwner));
        let errors = [
            Error::InFile { name: text(), cause: cause() },
            Error::CannotRead { reason: text() },
            Error::NotAFile,
            Error::NotText { kind: Binary::Pdf },
            Error::UnknownType { text: text() },
            Error::BadGenerate,
            Error::TooManyGenerated { limit: 1 },
            Error::IncludeLoop { path: text() },
            Error::TooManyIncludes { depth: 1, count: 1 },
            Error::ZoneTooLarge { limit: 1 },
            Error::TooManyRecords { limit: 1 },
            Error::TooMuchToCheck { names: 1, addresses: 1, limit: 1 },
            Error::ReportTooLarge { bytes: 1, limit: 1 },
            Error::TooMuchToShare { names: 1, addresses: 1, limit: 1 },
            Error::NotAZoneFile { first: cause() },
            Error::BadExport { reason: text() },
            Error::TruncatedExport,
            Error::DeletedRecord,
            Error::BadWorkbook { reason: text() },
            Error::WorkbookTooLarge { limit: 1, cells: 1 },
            Error::TooManyEntries { limit: 1 },
            Error::EmptyCell,
            Error::ExtraWord { text: text() },
            Error::NotJson,
        ];
        for error in errors {
            assert!(error.message(Language::default()).contains(' '), "{error:?}");
        }
    }
}

mod added_in_731ffb2 {
    use dnscase_shared::confirm::{Confirmation, Confirmer};
    use dnscase_shared::export::Anchors;
    use dnscase_shared::input::{Included, OpenAll, ZoneSource};
    use dnscase_shared::report::{Link, Lookup, Outage, Outcome, Row, Service, Services, State};

    use super::*;

    type Opener<'a, 'b> = Option<&'a mut OpenAll<'b>>;

    items! {
        export::exemptions_html => fn(&Report, &Finding, Language) -> String;
        export::running_servers_html => fn(&Progress, Language) -> String;
        export::servers_html => fn(&Report, &Anchors<'_>, Language) -> String;
        export::services_html => fn(&Report, Language) -> String;

        List::read => fn(&str, Option<&str>, Opener<'_, '_>) -> Fallible<List>;
        |open| open("pattern", Some("includer")) => fn(&mut OpenAll<'_>) -> Fallible<Vec<Included>>;
        [ZoneSource::DnsControl, ZoneSource::OctoDns, ZoneSource::Terraform, ZoneSource::Tinydns, ZoneSource::Gcloud]
            => [ZoneSource; 5];

        [Service::ALL, [Service::Web, Service::Mail, Service::Certificates]] => [[Service; 3]; 2];
        [State::None, State::Ok, State::Untested, State::Outage, State::Case] => [State; 5];
        [Outcome::Records, Outcome::Empty, Outcome::Absent, Outcome::Unknown, Outcome::BadSignature, Outcome::Dangling,
            Outcome::Loop, Outcome::Error, Outcome::Silence] => [Outcome; 9];
        Link::Service => Link;
        Change::Worse => Change;
        Service::id => fn(Service) -> &'static str;
        State::id => fn(State) -> &'static str;
        Outcome::id => fn(Outcome) -> &'static str;
        Outcome::is_failure => fn(Outcome) -> bool;
        Services::of => fn(Services, Service) -> State;
        |diff| diff.is_worse() => fn(&Diff<'_>) -> bool;
        Finding::is_aside => fn(&Finding) -> bool;
        Report::asides => fn(&Report) -> Option<String>;
        [Report::confirmation, Report::reason] => [fn(&Report, Language) -> Option<String>; 2];
        [Report::is_about_forwarder, Report::is_for_operator] => [fn(&Report, &Finding) -> bool; 2];
        Report::verdicts_by_provider => fn(&Report) -> Vec<(String, Verdict)>;
        Report::whom_to_tell => fn(&Report, &Finding, Language) -> Option<String>;
        Confirmation::apply => fn(Confirmation, Report) -> Fallible<Report>;
    }

    fields! {
        Exchange { resent: bool; .. }
        Options { verbose: bool; .. }
        Report { services: Option<Services>, outages: Vec<Outage>, confirmed_at: Option<String>; .. }
        Services { web: State, mail: State, certificates: State; .. }
        Outage { service: Service, name: String, rtype: String, outcome: Outcome; .. }
        Lookup { outcome: Outcome; .. }
        Row { is_main: bool; .. }
    }

    traits! {
        Service, State, Outcome: [Debug + Copy + Ord + Hash + Serialize + DeserializeOwned];
        Services, Outage: [Debug + Clone + Eq + Send + Sync + Serialize + DeserializeOwned];
        ZoneSource: [Debug + Copy + Eq];
        Confirmer, Confirmation, Outcome: [Default + Send + Sync];
    }

    #[tokio::test]
    async fn a_program_retests_a_report_and_publishes_it() {
        let subject = Subject::new("example.test".parse().unwrap());
        let report = Checker::new(Rc::new(Offline), Rc::new(Offline)).check(subject, 1).await.unwrap();
        let confirmation: Confirmation = Confirmer::default().retest(&report, &Offline, &Offline, 1u64).await.unwrap();
        let report = confirmation.apply(report).unwrap();
        assert_eq!(report.confirmed_at, None);

        let client = RelayClient::over(Box::new(Offline), "http://relay", None, Rc::new(Offline));
        let published: Fallible<(Shared, Verdict)> = client.publish(&report).await;
        assert!(published.is_err());
    }

    #[test]
    fn every_error_can_be_made_and_has_words() {
        let text = || String::from("x y");
        let errors = [
            Error::OtherSource { source: ZoneSource::Terraform },
            Error::NotAList { source: ZoneSource::Terraform },
            Error::UnknownStructure { syntax: "YAML" },
            Error::RecordsAsList,
            Error::ConfigurationAsZone,
            Error::BadConfiguration,
            Error::ConfigurationTooDeep { depth: 1, count: 1 },
            Error::IncludeNotFollowed { path: text() },
            Error::NoZones,
            Error::BadJson { reason: text() },
            Error::UnclearField { fields: vec![text()] },
            Error::UnknownTable,
            Error::BadRow,
        ];
        for error in errors {
            assert!(error.message(Language::default()).contains(' '), "{error:?}");
        }
    }
}

mod added_in_0_1_2 {
    use dnscase_shared::confirm::Confirmation;
    use dnscase_shared::evidence::Stop;
    use dnscase_shared::export::ReportHtml;
    use dnscase_shared::input::{SubjectOptions, ZoneSource};
    use dnscase_shared::report::{Lookup, Unchecked};
    use dnscase_shared::{Allowance, judge_within, read_posted};

    use super::*;

    type Saved = (Vec<Report>, Option<usize>);

    items! {
        Allowance::for_report => fn(usize) -> Allowance;
        Allowance::stop => fn(&Allowance);
        Allowance::spent => fn(&Allowance) -> u64;
        read_posted => fn(&[u8]) -> Fallible<Evidence>;
        judge_within => fn(Evidence, &Allowance) -> Fallible<Report>;
        Confirmation::apply_within => fn(Confirmation, Report, &Allowance) -> Fallible<Report>;
        [Stop::Cancelled, Stop::Relay, Stop::RelayNetwork, Stop::Network] => [Stop; 4];
        Stop::id => fn(Stop) -> &'static str;

        [Report::is_unfinished, Report::has_exemptions] => [fn(&Report) -> bool; 2];
        Report::conclusion => fn(&Report, Language) -> Option<String>;
        Report::addressee => for<'a> fn(&'a Report, &'a Finding) -> Option<&'a str>;
        |report, finding| report.lookups_of(finding).next() => for<'a> fn(&'a Report, &'a Finding) -> Option<&'a Lookup>;
        Report::all_before_cut => fn(&str) -> Fallible<Saved>;
        Report::date_if_undated => fn(&mut Report, u64);
        Summary::is_cut_short => fn(&Summary) -> bool;
        Report::is_untested => fn(&Report) -> bool;
        [Change::NotTestedBefore, Change::PartlyFixed] => [Change; 2];
        |diff| diff.is_reversed() => fn(&Diff<'_>) -> bool;
        |diff, language| diff.notes(language) => fn(&Diff<'_>, Language) -> Vec<String>;
        |diff, change, finding| diff.describe(change, finding) => for<'a> fn(&Diff<'a>, Change, &'a Finding) -> String;
        |diffs, language| Diff::total(diffs, language) => fn(&[Diff<'_>], Language) -> String;

        [Format::Unbound, Format::KnotResolver] => [Format; 2];
        Format::NAMED => &[(&str, Format)];
        Format::from_name => fn(&str) -> Option<Format>;
        |report, language| {
            let html = ReportHtml::for_page(report, language, false, |time, _| time.into());
            [html.overview(None), html.faults(&|_, _| true), html.details()]
        } => fn(&Report, Language) -> [String; 3];

        List::names => fn(&List) -> String;
        List::read_private => fn(&str, Option<&str>) -> Fallible<List>;
        Entry::untested => fn(&Entry, Language) -> Unchecked;
        Typed::bare => fn(&Typed) -> String;
        |options, words| options.take_servers(words) => fn(&mut SubjectOptions, Vec<&'static str>) -> Vec<&'static str>;
        SubjectOptions::without_servers => fn(&mut SubjectOptions, &str) -> String;
        [ZoneSource::Dnsmasq, ZoneSource::Unbound] => [ZoneSource; 2];
        api::NO_REPORT => &str;
        api::is_no_report => fn(&Error) -> bool;
    }

    fields! {
        Evidence { stopped: Option<Stop>; .. }
        Report { stopped: Option<Stop>, cut_off_by: Option<String>; .. }
        Finding { lookups: Vec<usize>, machines: Vec<String>; .. }
        Impact { until_capitals: bool; .. }
        Lookup { bypasses_server: bool; .. }
        ServerResult { forwards: bool; .. }
        ExtraName { reported: bool; .. }
    }

    traits! {
        Allowance: [Clone + Send + Sync];
        Stop: [Debug + Copy + Eq + Serialize + DeserializeOwned];
    }

    #[tokio::test]
    async fn a_program_stops_a_check_and_keeps_its_report() {
        let checker = Checker::new(Rc::new(Offline), Rc::new(Offline));
        let watching = checker.watch_until_stopped(Subject::new("example.test".parse().unwrap()), 1, async {}, |_| {});
        let (report, _): (Report, Option<Error>) = watching.await.unwrap();
        assert_eq!(report.verdict, Verdict::Inconclusive);
    }

    #[test]
    fn every_error_can_be_made_and_has_words() {
        let (text, name) = (|| String::from("x y"), Name::root);
        let errors = [
            Error::DidYouMean { text: text(), meant: text() },
            Error::SpaceInName { text: text() },
            Error::NotTested { name: name() },
            Error::NotPlainList { line: 1 },
            Error::CutShort,
            Error::NoFailedLookups,
            Error::LogAsZone,
            Error::Denied { name: name() },
            Error::EncryptedServer { text: text() },
            Error::RelaySilent { url: text() },
        ];
        for error in errors {
            assert!(error.message(Language::default()).contains(' '), "{error:?}");
        }
    }
}
