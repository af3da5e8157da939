//! `dnscase serve`, on a port and a database of its own.

use std::process::Command;

use reqwest::{Client, RequestBuilder};

use super::dnscase;
use super::process::{Daemon, Folder};

pub(crate) struct Relay {
    /// With the relay's path, if it has one.
    pub url: String,
    pub daemon: Daemon,
    pub http: Client,
    _home: Folder,
}

impl Relay {
    /// May forward to loopback. A check that names no server starts from a root that is on loopback too.
    pub(crate) fn start(flags: &str) -> Self {
        let folder = Folder::new();
        let hints = folder.write("hints", "a.root. A 127.0.0.9\n");
        Self::of(&mut dnscase(&format!("serve --allow 127.0.0.0/8 --hints {hints} {flags}")))
    }

    /// On any free port, unless the command has `--listen`.
    pub(crate) fn of(command: &mut Command) -> Self {
        let home = Folder::new();
        let mut daemon = Daemon::start(command.env("DNSCASE_LISTEN", "127.0.0.1:0").env("HOME", home.path()));
        let url =
            daemon.wait_for(|daemon| Some(daemon.log().split_once("dnscase is at ")?.1.split_once("/\n")?.0.into()));
        Self { url, daemon, http: client().build().unwrap(), _home: home }
    }

    pub(crate) fn address(&self) -> &str {
        self.url.split('/').nth(2).unwrap()
    }

    pub(crate) fn get(&self, path: &str) -> RequestBuilder {
        self.http.get(format!("{}{path}", self.url))
    }

    pub(crate) fn post(&self, path: &str, media_type: &str, body: impl Into<reqwest::Body>) -> RequestBuilder {
        self.http.post(format!("{}{path}", self.url)).header("content-type", media_type).body(body)
    }

    pub(crate) fn doh(&self, server: &str, query: Vec<u8>) -> RequestBuilder {
        self.post(&format!("/dns-query/{server}"), "application/dns-message", query)
    }
}

pub(crate) fn client() -> reqwest::ClientBuilder {
    Client::builder().no_proxy().tls_certs_only([])
}

pub(crate) async fn status(request: RequestBuilder) -> u16 {
    request.send().await.unwrap().status().as_u16()
}

pub(crate) async fn text(request: RequestBuilder) -> String {
    request.send().await.unwrap().text().await.unwrap()
}
