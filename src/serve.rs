//! `dnscase serve`.

use std::io;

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
    let listener = TcpListener::bind(listen).await.with_context(|| format!("cannot listen on {listen}"))?;
    let (relay, stop) = (Relay::new(settings).await?, network::interruption()?);
    output::print(&format!("dnscase is at {scheme}://{}/\n", listener.local_addr()?))?;
    relay.serve(listener, stop).await;
    Ok(Exit::SUCCESS)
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
    hosts.extend(public_url.iter().filter_map(|url| Some(reqwest::Url::parse(url).ok()?.host_str()?.into())));
    let start = files::start(arguments.hints.as_deref(), arguments.resolver)?.unwrap_or_default();
    let samples = if arguments.demo {
        dnscase_lab::start_samples().await.context("cannot start the samples")?
    } else {
        Vec::new()
    };
    Ok(Settings {
        allow,
        deny: arguments.deny,
        config: Config::new(start, samples),
        token,
        database: arguments.database.map_or_else(default_database, Ok)?,
        store_bytes: u64::from(arguments.store_limit) << 20,
        rate_limited: !arguments.no_limits,
        trusted_proxies: arguments.trusted_proxy,
        cors_origins: arguments.cors_origin,
        public_url,
        hosts,
        tls: arguments.tls_cert.zip(arguments.tls_key).map(|(chain, key)| Tls::load(&chain, &key)).transpose()?,
        open_files: network::open_files(),
        page: PAGE,
    })
}

fn default_database() -> Result<String> {
    let folder = dirs::data_dir().context("this user has no data folder; give --database")?.join("dnscase");
    let mut builder = std::fs::DirBuilder::new();
    // The database holds the stamp key.
    #[cfg(unix)]
    std::os::unix::fs::DirBuilderExt::mode(&mut builder, 0o700);
    builder
        .recursive(true)
        .create(&folder)
        .with_context(|| format!("cannot create {}; give --database", folder.display()))?;
    let file =
        reqwest::Url::from_file_path(folder.join("reports.db")).ok().context("the data folder has no absolute path")?;
    Ok(format!("sqlite://{}", file.path()))
}
