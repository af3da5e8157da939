//! The JSON that a relay and its clients exchange. docs/http-api.md describes the routes.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::Response;
use crate::Error;
use crate::dns::Name;
use crate::subject::{ExtraName, GivenServer, Start, Stub, Subject};

/// The most queries in one `POST /api/batch`.
pub const MAX_BATCH: usize = 512;
/// The largest report that a relay stores, as JSON.
pub const MAX_REPORT_BYTES: usize = 16 << 20;

/// One line of the reply to `POST /api/batch`.
#[derive(Debug, Serialize, Deserialize)]
pub struct BatchLine {
    /// The position of the query in the request.
    pub index: usize,
    /// Absent if the relay did not send the query because it is busy or limits the client.
    pub response: Option<Response>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub retry_after_ms: Option<u32>,
}

/// `GET /api/config`: what a client needs to know of a relay.
#[derive(Debug, Clone, Default, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Config {
    pub start: Start,
    pub samples: Vec<Sample>,
    /// By a sample's id: the other zones that its lookups lead to, which the relay serves too.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub stubs: BTreeMap<String, Vec<Stub>>,
    /// A shared report is deleted after this many days.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub expiry_days: Option<u32>,
    /// How to reach the operator: a mail address, a web address, or other text.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub contact: Option<String>,
}

impl Config {
    pub fn new(start: Start, samples: Vec<Sample>) -> Self {
        Self { start, samples, ..Self::default() }
    }

    /// A check of `name` as this relay means it: from its start, or on a sample's own servers.
    pub fn subject(&self, name: Name) -> Subject {
        let mut subject = Subject { start: self.start.clone(), ..Subject::new(name) };
        if let Some(sample) = self.samples.iter().find(|sample| subject.name.is_within(&sample.zone)) {
            subject.servers = sample.servers.clone();
            subject.names = sample.names.clone();
            if let Some(stubs) = self.stubs.get(&sample.id) {
                (subject.stubs, subject.follow) = (stubs.clone(), Some(true));
            }
        }
        subject
    }

    /// Whether a check found its servers as this relay's own checks do, and took nobody's word for any.
    pub fn starts_as(&self, subject: &Subject) -> bool {
        let own = self.subject(subject.name.clone());
        (&own.start, &own.servers, &own.stubs) == (&subject.start, &subject.servers, &subject.stubs)
    }

    /// Every server that the relay runs for its samples.
    pub fn sample_servers(&self) -> impl Iterator<Item = &GivenServer> {
        let of_stubs = self.stubs.values().flatten().flat_map(|stub| &stub.servers);
        self.samples.iter().flat_map(|sample| &sample.servers).chain(of_stubs)
    }
}

/// A zone that the relay itself serves, in demo mode.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct Sample {
    /// Names its label in the catalogue: `sample-{id}`.
    pub id: String,
    pub zone: Name,
    pub servers: Vec<GivenServer>,
    pub names: Vec<ExtraName>,
}

/// The reply to `POST /api/reports`.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct Shared {
    pub id: String,
    pub url: String,
    /// Deletes the report. Only whoever shared it gets this.
    pub delete_key: String,
}

/// The header that carries [`Shared::delete_key`].
pub const DELETE_KEY_HEADER: &str = "x-delete-key";

/// The body of a relay's 404 for a report. It tells that from the 404 of a proxy, or of a route outside the relay's path.
pub const NO_REPORT: &str = "There is no such report, or the key is not its own.";

/// Whether a relay itself said [`NO_REPORT`].
pub fn is_no_report(error: &Error) -> bool {
    matches!(error, Error::RelayRefused { status: 404, reason } if reason == NO_REPORT)
}
