//! Headless Chromium or Firefox, with a fresh profile.

use std::net::TcpStream;
use std::time::{Duration, Instant};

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

/// Firefox has no DevTools protocol here, so it shows no console and emulates no screen.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Engine {
    Chromium,
    Firefox,
}

pub(crate) struct Browser {
    pub client: Client,
    engine: Engine,
    session: String,
    _driver: Daemon,
    pub downloads: Folder,
}

fn chromium(language: &str, downloads: &Folder) -> Value {
    let flags: Vec<_> =
        FLAGS.split_whitespace().chain([NO_LOOKUPS]).chain(is_root().then_some("--no-sandbox")).collect();
    let preferences = json!({"download.default_directory": downloads.path(), "intl.accept_languages": language});
    json!({"goog:chromeOptions": {"args": flags, "prefs": preferences}, "goog:loggingPrefs": {"browser": "WARNING"}})
}

fn firefox(language: &str) -> Value {
    let preferences = json!({
        "intl.accept_languages": language,
        "dom.events.testing.asyncClipboard": true,
        // As for Chromium, no name is looked up.
        "network.dns.disabled": true,
        "network.proxy.type": 0,
        "network.trr.mode": 5,
        "network.captive-portal-service.enabled": false,
        "network.connectivity-service.enabled": false,
    });
    json!({"moz:firefoxOptions": {"args": ["-headless"], "prefs": preferences}})
}

impl Browser {
    pub(crate) async fn start(language: &str) -> Self {
        Self::of(Engine::Chromium, language).await
    }

    pub(crate) async fn of(engine: Engine, language: &str) -> Self {
        let (port, downloads) = (free_port(), Folder::new());
        let (mut command, mut capabilities) = match engine {
            Engine::Chromium => (program("chromedriver"), chromium(language, &downloads)),
            Engine::Firefox => (program("geckodriver"), firefox(language)),
        };
        if engine == Engine::Firefox {
            command.arg(format!("--websocket-port={}", free_port())).env("HOME", downloads.path());
        }
        // A test may hold back the WebAssembly, and with it the load event.
        capabilities["pageLoadStrategy"] = "eager".into();
        let mut driver = Daemon::start(command.arg(format!("--port={port}")).env("TMPDIR", downloads.path()));
        driver.wait_for(|_| TcpStream::connect(("127.0.0.1", port)).ok());
        let url = format!("http://127.0.0.1:{port}");
        let mut builder = ClientBuilder::new(HttpConnector::new());
        let client = builder.capabilities(capabilities.as_object().unwrap().clone()).connect(&url).await.unwrap();
        let session = format!("{url}/session/{}", client.session_id().await.unwrap().unwrap());
        Self { client, engine, session, _driver: driver, downloads }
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

    /// Waits until the expression is true.
    pub(crate) async fn until(&self, expression: &str) {
        let began = Instant::now();
        while self.script(&format!("return Boolean({expression})")).await != true {
            assert!(
                began.elapsed() < PATIENCE,
                "{expression}\n{}",
                self.script("return document.body.innerText").await
            );
            tokio::time::sleep(Duration::from_millis(20)).await;
        }
    }

    pub(crate) async fn value(&self, selector: &str) -> String {
        self.find(selector).await.prop("value").await.unwrap().unwrap()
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

    /// Lets a script read what the page copies. Firefox's preferences already do.
    pub(crate) async fn allow_clipboard(&self) {
        if self.engine == Engine::Chromium {
            let permissions = json!({"permissions": ["clipboardReadWrite", "clipboardSanitizedWrite"]});
            self.devtools("Browser.grantPermissions", permissions).await;
        }
    }

    /// The warnings and errors since the last call.
    pub(crate) async fn console(&self) -> Vec<String> {
        if self.engine == Engine::Firefox {
            return Vec::new();
        }
        let entries = self.driver("se/log", json!({"type": "browser"})).await;
        entries.as_array().unwrap().iter().map(|entry| entry["message"].to_string()).collect()
    }

    /// As it is now, the page has logged nothing, and is accessible.
    pub(crate) async fn assert_sound(&self) {
        assert_eq!(self.console().await, Vec::<String>::new());
        self.assert_accessible().await;
    }

    pub(crate) async fn show_on(&self, scheme: &str, width: u32) {
        if self.engine == Engine::Firefox {
            return self.client.set_window_size(width, 900).await.unwrap();
        }
        let media = json!({"features": [{"name": "prefers-color-scheme", "value": scheme}]});
        self.devtools("Emulation.setEmulatedMedia", media).await;
        let screen = json!({"width": width, "height": 900, "deviceScaleFactor": 1, "mobile": false});
        self.devtools("Emulation.setDeviceMetricsOverride", screen).await;
    }

    /// Light on a desktop and dark on a phone, it fits and passes axe-core.
    pub(crate) async fn assert_accessible(&self) {
        let axe = std::fs::read_to_string("node_modules/axe-core/axe.min.js").expect("`make test` installs axe-core");
        self.script(&axe).await;
        for (scheme, width) in [("dark", 360), ("light", 1200)] {
            self.show_on(scheme, width).await;
            let violations = "return axe.run().then(r => r.violations.map(v => [v.id, v.nodes.map(n => n.html + n.failureSummary)]))";
            assert_eq!(self.script(violations).await, json!([]), "{scheme}");
            assert_eq!(self.script("return document.documentElement.scrollWidth <= innerWidth").await, true, "{width}");
        }
    }
}
