//! Headless Chromium with a fresh profile.

use std::net::TcpStream;
use std::time::Duration;

use fantoccini::elements::Element;
use fantoccini::{Client, ClientBuilder, Locator};
use hyper_util::client::legacy::connect::HttpConnector;
use serde_json::{Value, json};

use super::process::{Daemon, Folder, PATIENCE, free_port, is_root, program};
use super::relay::{client, text};

pub(crate) const ENTER: &str = "\u{e007}";
const FLAGS: &str = "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking \
                     --disable-component-update --disable-sync --disable-dev-shm-usage --no-proxy-server";
/// No name is looked up, so the browser's own services reach nothing.
const NO_LOOKUPS: &str = "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1";

pub(crate) struct Browser {
    pub client: Client,
    session: String,
    _driver: Daemon,
    pub downloads: Folder,
}

impl Browser {
    pub(crate) async fn start(language: &str) -> Self {
        let (port, downloads) = (free_port(), Folder::new());
        let mut driver =
            Daemon::start(program("chromedriver").arg(format!("--port={port}")).env("TMPDIR", downloads.path()));
        driver.wait_for(|_| TcpStream::connect(("127.0.0.1", port)).ok());
        let flags: Vec<_> =
            FLAGS.split_whitespace().chain([NO_LOOKUPS]).chain(is_root().then_some("--no-sandbox")).collect();
        let preferences = json!({"download.default_directory": downloads.path(), "intl.accept_languages": language});
        let capabilities = json!({"goog:chromeOptions": {"args": flags, "prefs": preferences}, "pageLoadStrategy": "eager", "goog:loggingPrefs": {"browser": "WARNING"}});
        let url = format!("http://127.0.0.1:{port}");
        let mut builder = ClientBuilder::new(HttpConnector::new());
        let client = builder.capabilities(capabilities.as_object().unwrap().clone()).connect(&url).await.unwrap();
        let session = format!("{url}/session/{}", client.session_id().await.unwrap().unwrap());
        Self { client, session, _driver: driver, downloads }
    }

    /// Waits until the WebAssembly has taken over from the HTML.
    pub(crate) async fn open(&self, url: &str) {
        self.open_unstarted(url).await;
        self.find("#language").await;
    }

    pub(crate) async fn open_unstarted(&self, url: &str) {
        self.client.goto(url).await.unwrap();
    }

    pub(crate) async fn allow_scripts(&self, allowed: bool) {
        self.devtools("Emulation.setScriptExecutionDisabled", json!({"value": !allowed})).await;
    }

    /// Waits for it to appear.
    pub(crate) async fn find(&self, selector: &str) -> Element {
        match self
            .client
            .wait()
            .at_most(PATIENCE)
            .every(Duration::from_millis(20))
            .for_element(Locator::Css(selector))
            .await
        {
            Ok(element) => element,
            Err(error) => panic!(
                "{selector}: {error}\n{}\n{:?}",
                self.script("return document.body.innerText").await,
                self.console().await
            ),
        }
    }

    pub(crate) async fn click(&self, selector: &str) {
        self.find(selector).await.click().await.unwrap();
    }

    pub(crate) async fn type_in(&self, selector: &str, keys: &str) {
        self.find(selector).await.send_keys(keys).await.unwrap();
    }

    pub(crate) async fn choose(&self, selector: &str, value: &str) {
        self.find(selector).await.select_by_value(value).await.unwrap();
    }

    pub(crate) async fn text(&self, selector: &str) -> String {
        self.find(selector).await.text().await.unwrap()
    }

    pub(crate) async fn count(&self, selector: &str) -> usize {
        self.client.find_all(Locator::Css(selector)).await.unwrap().len()
    }

    /// The body of a function. A promise is waited for.
    pub(crate) async fn script(&self, body: &str) -> Value {
        self.client.execute(body, Vec::new()).await.unwrap()
    }

    async fn driver(&self, path: &str, body: Value) -> Value {
        let request = client().build().unwrap().post(format!("{}/{path}", self.session)).body(body.to_string());
        serde_json::from_str::<Value>(&text(request).await).unwrap()["value"].take()
    }

    pub(crate) async fn devtools(&self, command: &str, parameters: Value) {
        self.driver("goog/cdp/execute", json!({"cmd": command, "params": parameters})).await;
    }

    /// The warnings and errors since the last call.
    pub(crate) async fn console(&self) -> Vec<String> {
        let entries = self.driver("se/log", json!({"type": "browser"})).await;
        entries.as_array().unwrap().iter().map(|entry| entry["message"].to_string()).collect()
    }

    /// As it is now, the page has logged nothing, and is accessible.
    pub(crate) async fn assert_sound(&self) {
        assert_eq!(self.console().await, Vec::<String>::new());
        self.assert_accessible().await;
    }

    /// Light on a desktop and dark on a phone, it fits and passes axe-core.
    pub(crate) async fn assert_accessible(&self) {
        let axe = std::fs::read_to_string("node_modules/axe-core/axe.min.js").expect("`make test` installs axe-core");
        self.script(&axe).await;
        for (scheme, width) in [("dark", 360), ("light", 1200)] {
            self.devtools(
                "Emulation.setEmulatedMedia",
                json!({"features": [{"name": "prefers-color-scheme", "value": scheme}]}),
            )
            .await;
            let screen = json!({"width": width, "height": 900, "deviceScaleFactor": 1, "mobile": false});
            self.devtools("Emulation.setDeviceMetricsOverride", screen).await;
            let violations = "return axe.run().then(r => r.violations.map(v => [v.id, v.nodes.map(n => n.html + n.failureSummary)]))";
            assert_eq!(self.script(violations).await, json!([]), "{scheme}");
            assert_eq!(self.script("return document.documentElement.scrollWidth <= innerWidth").await, true, "{width}");
        }
    }
}
