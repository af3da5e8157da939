//! What the operator chooses.

use std::net::SocketAddr;
use std::path::PathBuf;

use axum::http::uri::Authority;
use dnscase_shared::subject::Start;
use dnscase_shared::transport::api::Config;
use ipnet::IpNet;

use crate::policy::{Policy, Trust};
use crate::{Page, PublicUrl, StoreError, Tls};

pub struct Settings {
    /// Private networks to forward to, on any port.
    pub allow: Vec<IpNet>,
    /// Networks never to forward to.
    pub deny: Vec<IpNet>,
    /// What clients are told.
    pub config: Config,
    pub token: Option<String>,
    /// A `sqlite:` or `postgres:` URL.
    pub database: String,
    pub store_bytes: u64,
    pub rate_limited: bool,
    /// Whether `/api/check` is on.
    pub runs_checks: bool,
    pub trusted_proxies: Vec<IpNet>,
    pub cors_origins: Vec<String>,
    /// What shared links start with. Without it, the origin that the sharer used.
    pub public_url: Option<PublicUrl>,
    /// Names that the Host header may have, beside `localhost` and addresses.
    pub hosts: Vec<String>,
    pub tls: Option<Tls>,
    /// How many files the process may have open.
    pub open_files: usize,
    pub page: Page,
}

#[derive(Debug, thiserror::Error)]
pub enum SetupError {
    #[error("the resolver {0} must be in a network that --allow names")]
    ResolverNotAllowed(SocketAddr),
    #[error("the root servers in the hints are private; name their network with --allow")]
    HintsNotAllowed,
    #[error("--deny covers the servers that checks start from")]
    StartDenied,
    #[error(transparent)]
    Database(#[from] StoreError),
    #[error("the metrics cannot be set up: {0}")]
    Metrics(#[from] prometheus::Error),
    #[error("cannot use {}: {reason}", path.display())]
    Tls { path: PathBuf, reason: String },
}

impl Settings {
    /// What every route stands under: nothing, or `/like/this`.
    pub fn path(&self) -> &str {
        self.public_url.as_ref().map_or("", |url| &url.path)
    }

    /// What links start with, for someone who reached the relay as `host`.
    pub(crate) fn base_url(&self, host: &Authority) -> String {
        let scheme = if self.tls.is_some() { "https" } else { "http" };
        self.public_url.as_ref().map_or_else(|| format!("{scheme}://{host}"), ToString::to_string)
    }

    pub(crate) fn check(&self, policy: &Policy) -> Result<(), SetupError> {
        let is_denied = |server: &SocketAddr| policy.trust(*server) == Trust::OptedOut;
        let is_closed = |server: &SocketAddr| matches!(policy.trust(*server), Trust::OptedOut | Trust::Forbidden);
        match &self.config.start {
            Start::Resolver(resolver) if is_denied(resolver) => Err(SetupError::StartDenied),
            Start::Hints(roots) if roots.iter().all(is_denied) => Err(SetupError::StartDenied),
            Start::Resolver(resolver) if policy.trust(*resolver) != Trust::Internal => {
                Err(SetupError::ResolverNotAllowed(*resolver))
            }
            Start::Hints(roots) if roots.iter().all(is_closed) => Err(SetupError::HintsNotAllowed),
            _ => Ok(()),
        }
    }
}
