//! `dnscase serve`.

use std::io;
use std::path::PathBuf;

use anyhow::{Context, Result, ensure};
use dnscase_relay::{Page, Relay, Settings, Tls};
use dnscase_shared::transport::api::Config;
use tokio::net::TcpListener;
use tracing_subscriber::filter::Targets;
use tracing_subscriber::prelude::*;

use crate::arguments::Serve;
use crate::output::{self, Exit};
use crate::{files, network};

const PAGE: Page = include!(concat!(env!("OUT_DIR"), "/page.rs"));

pub(crate) async fn run(arguments: Serve) -> Result<Exit> {
    // Other crates' logs could hold names or SQL values.
    let ours = Targets::new().with_target("dnscase", arguments.log);
    tracing_subscriber::registry()
        .with(tracing_subscriber::fmt::layer().with_writer(io::stderr).with_target(false))
        .with(ours)
        .init();

    let (listen, scheme) = (arguments.listen, if arguments.tls_cert.is_some() { "https" } else { "http" });
    let settings = settings(arguments).await?;
    #[cfg(unix)]
    reload_at_hangup(settings.tls.clone())?;
    let path = settings.path().to_string();
    let listener = TcpListener::bind(listen).await.with_context(|| format!("cannot listen on {listen}"))?;
    let (relay, stop) = (Relay::new(settings).await?, network::interruption()?);
    output::print(&format!("dnscase is at {scheme}://{}{path}/\n", listener.local_addr()?))?;
    relay.serve(listener, stop).await;
    Ok(Exit::SUCCESS)
}

/// SIGHUP ends nothing, with or without a certificate to reload.
#[cfg(unix)]
fn reload_at_hangup(tls: Option<Tls>) -> Result<()> {
    let mut hangups = tokio::signal::unix::signal(tokio::signal::unix::SignalKind::hangup())?;
    tokio::spawn(async move {
        while hangups.recv().await.is_some() {
            match tls.as_ref().map(Tls::reload) {
                Some(Ok(())) => tracing::info!("reloaded the certificate"),
                Some(Err(error)) => tracing::error!(%error, "the new certificate is bad, so the old one stays in use"),
                None => tracing::info!("there is no certificate to reload"),
            }
        }
    });
    Ok(())
}

async fn settings(arguments: Serve) -> Result<Settings> {
    let Serve { allow, token, public_url, host: mut hosts, .. } = arguments;
    let typeable = |token: &String| !token.is_empty() && token.bytes().all(|octet| octet.is_ascii_graphic());
    ensure!(token.iter().all(typeable), "the token must be printable ASCII, with no spaces, and not empty");
    // Behind a proxy, a listener on loopback is open to other machines too.
    let local = arguments.listen.ip().is_loopback()
        && public_url.is_none()
        && hosts.is_empty()
        && arguments.trusted_proxy.is_empty();
    ensure!(
        allow.is_empty() || local || token.is_some() || arguments.no_token,
        "--allow would let anyone who can connect query those networks; set --token, or say --no-token"
    );
    hosts.extend(public_url.iter().map(|url| url.host.clone()));
    let start = files::start(arguments.hints.as_deref(), arguments.resolver)?.unwrap_or_default();
    let mut config = Config::new(start, Vec::new());
    if arguments.demo {
        dnscase_lab::start_samples(&mut config).await.context("cannot start the samples")?;
    }
    (config.expiry_days, config.contact) = (arguments.expire_after, arguments.contact);
    Ok(Settings {
        allow,
        deny: arguments.deny,
        config,
        runs_checks: arguments.api_checks || local || token.is_some(),
        token,
        database: arguments.database.map_or_else(|| DefaultDatabase::find()?.with_folder()?.url(), Ok)?,
        store_bytes: u64::from(arguments.store_limit) << 20,
        rate_limited: !arguments.no_limits,
        trusted_proxies: arguments.trusted_proxy,
        cors_origins: arguments.cors_origin,
        public_url,
        hosts,
        tls: arguments.tls_cert.zip(arguments.tls_key).map(|(chain, key)| Tls::load(chain, key)).transpose()?,
        open_files: network::open_files(),
        page: PAGE,
    })
}

/// The store of a user who gives no `--database`.
pub(crate) struct DefaultDatabase {
    folder: PathBuf,
}

impl DefaultDatabase {
    pub(crate) fn find() -> Result<Self> {
        Ok(Self { folder: dirs::data_dir().context("this user has no data folder; give --database")?.join("dnscase") })
    }

    fn with_folder(self) -> Result<Self> {
        let mut builder = std::fs::DirBuilder::new();
        // The database holds the stamp key.
        #[cfg(unix)]
        std::os::unix::fs::DirBuilderExt::mode(&mut builder, 0o700);
        let created = builder.recursive(true).create(&self.folder);
        created.with_context(|| format!("cannot create {}; give --database", self.folder.display()))?;
        Ok(self)
    }

    pub(crate) fn url(&self) -> Result<String> {
        let file = reqwest::Url::from_file_path(self.folder.join("reports.db"));
        Ok(format!("sqlite://{}", file.ok().context("the data folder has no absolute path")?.path()))
    }
}
