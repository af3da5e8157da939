//! Finds the zone of a name, the zones that its lookups pass through, and every address of their nameservers.
//!
//! Discovery is a pure function of the replies so far. Each pass walks them from the start, and says what each zone's
//! servers must be asked. So a saved report yields its servers again, cannot leave one out unnoticed, and cannot bring
//! one in that no chain of replies leads to.

mod home;
mod lookups;
mod need;
mod replies;
mod servers;
mod trace;
mod walk;
mod zone;

use std::net::SocketAddr;
use std::sync::LazyLock;

pub(crate) use lookups::{WILDCARD_LABEL, www};
pub(crate) use need::{Need, Spellings};
pub(crate) use replies::Replies;
pub(crate) use trace::{Trace, Way};
pub(crate) use walk::DEPENDENCY_BUDGET;
use walk::{START, Walk};
pub(crate) use zone::{Recursion, Server, Source, Zone};

use crate::dns::{DNS_PORT, Name, Type};
use crate::evidence::Fate;
use crate::subject::{Start, Subject};

static ROOT_SERVERS: LazyLock<Vec<SocketAddr>> = LazyLock::new(|| {
    let addresses = include_str!("root.hints").split_whitespace().filter_map(|word| word.parse().ok());
    addresses.map(|address| SocketAddr::new(address, DNS_PORT)).collect()
});

/// How much discovery sets out to do.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Extent {
    /// The zone and its servers, with no spelling compared.
    Servers,
    /// The same, from the fewer queries of the first plan.
    FirstPlan,
    Lookups,
}

/// How far the search for the zone that is checked has come.
#[derive(Debug, Clone)]
pub(crate) enum Located {
    Pending,
    Zone,
    /// The name does not exist in this zone.
    Absent(Name),
    /// The servers of this zone, on the way down, gave no usable reply.
    Stuck(Name),
}

pub(crate) struct Discovery {
    pub located: Located,
    /// In the order reached.
    pub zones: Vec<Zone>,
    pub traces: Vec<Trace>,
    /// Even a root server changed the spelling of a question, so the network on the way is the suspect.
    pub path_respells: bool,
    /// No query could be sent, for this reason.
    pub blocked: Option<Fate>,
}

impl Discovery {
    /// The zone that is checked.
    pub(crate) fn home(&self) -> Option<&Zone> {
        self.zones.iter().find(|zone| zone.is_home)
    }
}

pub(crate) fn discover(subject: &Subject, replies: &Replies, extent: Extent) -> Discovery {
    let mut walk = Walk {
        subject,
        replies,
        follows: extent == Extent::Lookups && subject.follows(),
        is_first_plan: extent == Extent::FirstPlan,
        zones: vec![start(subject)],
        home: None,
        nesting: 0,
        met_cycle: false,
    };
    for stub in &subject.stubs {
        walk.zones.push(Zone::new(stub.zone.to_lowercase(), Source::Given, None));
        walk.add_given_servers(walk.zones.len() - 1, &stub.servers);
    }
    let located = walk.locate();
    let traces = walk.home.filter(|_| extent == Extent::Lookups).map(|home| walk.trace_all(home)).unwrap_or_default();
    for zone in 0..walk.zones.len() {
        if walk.zones[zone].lists_own_servers && !walk.zones[zone].is_home {
            walk.ask_beyond_glue(zone);
        }
    }
    if let Some(home) = walk.home.filter(|_| extent == Extent::FirstPlan) {
        // That plan left some questions about a host unasked once another had failed.
        let home = &mut walk.zones[home];
        home.unfinished &= home.hosts.iter().any(|(host, glued)| !glued && !replies.was_asked(&host.to_lowercase()));
    }
    let path_respells = path_respells(&mut walk);
    Discovery { located, zones: walk.zones, traces, path_respells, blocked: replies.blocked() }
}

fn start(subject: &Subject) -> Zone {
    let (addresses, recursion) = match &subject.start {
        Start::Root => (ROOT_SERVERS.as_slice(), Recursion::Off),
        Start::Hints(servers) => (servers.as_slice(), Recursion::Off),
        Start::Resolver(resolver) => (std::slice::from_ref(resolver), Recursion::On),
    };
    let mut zone = Zone::new(Name::root(), Source::Start, None);
    addresses.iter().for_each(|address| zone.add_server(None, *address, recursion));
    zone
}

/// If the zone's servers respell questions and no server anywhere does otherwise, a root server is asked in capitals.
fn path_respells(walk: &mut Walk<'_>) -> bool {
    let Some(home) = walk.home.map(|home| &walk.zones[home]).filter(|_| !walk.has_resolver()) else { return false };
    let conduct = |server: &Server| walk.replies.conduct(server.address);
    let none_echoes = !walk.zones.iter().flat_map(|zone| &zone.servers).any(|server| conduct(server).echoed_capitals);
    let outside = walk.zones[START].servers.iter().filter(|root| !home.has_server(root.address));
    let witnesses: Vec<_> = outside.map(conduct).filter(|conduct| conduct.gave_usable_reply).collect();
    if !none_echoes || witnesses.is_empty() || !home.servers.iter().any(|server| conduct(server).respelled) {
        return false;
    }
    let respells = witnesses.iter().any(|conduct| conduct.respelled);
    if !respells {
        walk.ask(START, Need::new(&walk.subject.name.suffix(1).to_lowercase(), Type::NS, Spellings::Two));
    }
    respells
}
