//! How a running check stands.

use super::session::Session;
use crate::Verdict;
use crate::checks::Context;
use crate::collections::Map;
use crate::discovery::{Discovery, Server, Zone};
use crate::judge::{Judged, Paths, Walked, judge_server};
use crate::packed::PackedEvidence;
use crate::report::{Lookup, Path, ServerResult};

/// The names of a large zone file are not drawn until the end.
const MOST_NAMES_SHOWN: usize = 200;

#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct Progress {
    /// Known once discovery has found it.
    pub zone: Option<String>,
    /// The zone's own.
    pub servers: Vec<ServerProgress>,
    /// The first lookups and their paths, as far as they are known. A verdict holds once none of its steps is running.
    pub lookups: Vec<Lookup>,
    pub paths: Vec<Path>,
}

#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct ServerProgress {
    /// Until it is `done`, only the names, the address and the count of queries hold.
    pub result: ServerResult,
    pub done: bool,
}

impl Progress {
    /// How many addresses are done, and how many are known: the zone's own and those on the paths.
    pub fn addresses(&self) -> (usize, usize) {
        let mut others = Map::default();
        for step in self.paths.iter().flat_map(|path| &path.steps).filter(|step| Some(&step.zone) != self.zone.as_ref())
        {
            others.extend(step.servers.iter().map(|server| ((&step.zone, server.server()), !server.running)));
        }
        let done = self.servers.iter().map(|server| server.done).chain(others.values().copied());
        (done.filter(|done| *done).count(), self.servers.len() + others.len())
    }
}

pub(super) fn progress<'a>(
    evidence: &'a PackedEvidence,
    discovery: &'a Discovery,
    session: &dyn Fn(&Zone, &Server) -> Option<&'a Session>,
) -> Progress {
    let Some(home) = discovery.home() else { return Progress::default() };
    let judged = |zone: &Zone, server: &Server| -> Option<&'a Judged> {
        let Session { judged, transcript, .. } = session(zone, server).filter(|session| session.is_idle())?;
        Some(judged.get_or_init(|| {
            judge_server(&Context { evidence, discovery, zone, server, transcript, siblings: &[] }, &[])
        }))
    };
    let of_server = |server: &Server| {
        let known = judged(home, server).map(|judged| judged.result.clone());
        let mut result = ServerResult::unjudged(server, true, Verdict::Inconclusive);
        let done = known.is_some();
        result = known.map_or(result.clone(), |known| ServerResult { names: result.names, ..known });
        result.queries = session(home, server).map_or(0, Session::queries);
        ServerProgress { result, done }
    };
    let by_position = |zone: usize, server: &Server| judged(&discovery.zones[zone], server);
    let shown = &discovery.traces[..discovery.traces.len().min(MOST_NAMES_SHOWN)];
    let Walked { lookups, paths, .. } = Paths::new(&discovery.zones, &by_position).of(shown);
    Progress {
        zone: Some(home.name.to_string()),
        servers: home.tested_servers().into_iter().map(of_server).collect(),
        lookups,
        paths,
    }
}
