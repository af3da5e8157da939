//! The relay's own certificate, which can be renewed while it runs.

use std::path::{Path, PathBuf};
use std::sync::{Arc, PoisonError, RwLock};

use rustls::client::verify_server_cert_signed_by_trust_anchor;
use rustls::pki_types::pem::PemObject;
use rustls::pki_types::{CertificateDer, PrivateKeyDer, UnixTime};
use rustls::server::ParsedCertificate;
use rustls::{CertificateError, RootCertStore, ServerConfig};
use tokio_rustls::TlsAcceptor;

use crate::SetupError;

/// A certificate chain and its key. Clones share them.
#[derive(Clone)]
pub struct Tls {
    certificate: PathBuf,
    key: PathBuf,
    acceptor: Arc<RwLock<TlsAcceptor>>,
}

impl Tls {
    /// Both files are PEM.
    pub fn load(certificate: PathBuf, key: PathBuf) -> Result<Self, SetupError> {
        let acceptor = acceptor(read_chain(&certificate)?, &certificate, &key)?;
        Ok(Self { certificate, key, acceptor: Arc::new(RwLock::new(acceptor)) })
    }

    /// Reads both files again, for new connections. After an error the old certificate is still in use.
    pub fn reload(&self) -> Result<(), SetupError> {
        let chain = read_chain(&self.certificate)?;
        if chain.first().is_some_and(is_out_of_date) {
            return Err(bad(&self.certificate, "it has expired, or is not valid yet"));
        }
        let renewed = acceptor(chain, &self.certificate, &self.key)?;
        *self.acceptor.write().unwrap_or_else(PoisonError::into_inner) = renewed;
        Ok(())
    }

    pub(crate) fn acceptor(&self) -> TlsAcceptor {
        self.acceptor.read().unwrap_or_else(PoisonError::into_inner).clone()
    }
}

fn bad(path: &Path, reason: impl ToString) -> SetupError {
    SetupError::Tls { path: path.into(), reason: reason.to_string() }
}

fn read_chain(path: &Path) -> Result<Vec<CertificateDer<'static>>, SetupError> {
    let chain = CertificateDer::pem_file_iter(path).and_then(Iterator::collect::<Result<Vec<_>, _>>);
    let chain = chain.map_err(|error| bad(path, error))?;
    if chain.is_empty() { Err(bad(path, "it holds no PEM certificate")) } else { Ok(chain) }
}

fn acceptor(chain: Vec<CertificateDer<'static>>, certificate: &Path, key: &Path) -> Result<TlsAcceptor, SetupError> {
    let private = PrivateKeyDer::from_pem_file(key).map_err(|error| bad(key, error))?;
    let builder = ServerConfig::builder_with_provider(rustls::crypto::aws_lc_rs::default_provider().into());
    let builder = builder.with_safe_default_protocol_versions();
    let config = builder.and_then(|builder| builder.with_no_client_auth().with_single_cert(chain, private));
    let mut config = config.map_err(|error| bad(certificate, error))?;
    config.alpn_protocols = vec![b"h2".into(), b"http/1.1".into()];
    Ok(Arc::new(config).into())
}

/// rustls looks at the dates before it looks for an issuer, so no authority is needed to learn this.
fn is_out_of_date(certificate: &CertificateDer<'_>) -> bool {
    let verified = ParsedCertificate::try_from(certificate).and_then(|parsed| {
        verify_server_cert_signed_by_trust_anchor(&parsed, &RootCertStore::empty(), &[], UnixTime::now(), &[])
    });
    matches!(
        verified,
        Err(rustls::Error::InvalidCertificate(
            CertificateError::Expired
                | CertificateError::ExpiredContext { .. }
                | CertificateError::NotValidYet
                | CertificateError::NotValidYetContext { .. }
        ))
    )
}
