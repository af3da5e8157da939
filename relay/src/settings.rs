//! What the operator chooses.

use std::net::SocketAddr;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use dnscase_shared::subject::Start;
use dnscase_shared::transport::api::Config;
use ipnet::IpNet;
use rustls::ServerConfig;
use rustls::pki_types::pem::PemObject;
use rustls::pki_types::{CertificateDer, PrivateKeyDer};
use tokio_rustls::TlsAcceptor;

use crate::Page;
use crate::policy::{Policy, Trust};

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
    pub trusted_proxies: Vec<IpNet>,
    pub cors_origins: Vec<String>,
    /// The origin that shared links start with. Without it, the one that the sharer used.
    pub public_url: Option<String>,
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
    #[error("the database must be a URL such as sqlite:///path/reports.db or postgres://user@host/name")]
    Database,
    #[error("cannot use {}: {reason}", path.display())]
    Tls { path: PathBuf, reason: String },
}

impl Settings {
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

/// A certificate chain and its key.
#[derive(Clone)]
pub struct Tls(pub(crate) TlsAcceptor);

impl Tls {
    /// Both files are PEM.
    pub fn load(certificate: &Path, key: &Path) -> Result<Self, SetupError> {
        let bad =
            |path: &Path, reason: &dyn ToString| SetupError::Tls { path: path.into(), reason: reason.to_string() };
        let chain = CertificateDer::pem_file_iter(certificate).and_then(Iterator::collect::<Result<Vec<_>, _>>);
        let chain = chain.map_err(|error| bad(certificate, &error))?;
        let private = PrivateKeyDer::from_pem_file(key).map_err(|error| bad(key, &error))?;
        let builder = ServerConfig::builder_with_provider(rustls::crypto::aws_lc_rs::default_provider().into());
        let builder = builder.with_safe_default_protocol_versions();
        let config = builder.and_then(|builder| builder.with_no_client_auth().with_single_cert(chain, private));
        let mut config = config.map_err(|error| bad(certificate, &error))?;
        config.alpn_protocols = vec![b"h2".into(), b"http/1.1".into()];
        Ok(Self(Arc::new(config).into()))
    }
}
