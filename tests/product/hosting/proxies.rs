//! The proxy settings of docs/hosting.md, in the real proxies.

use std::net::{IpAddr, TcpStream, UdpSocket};

use data_encoding::BASE64;
use dnscase_lab::faults;
use dnscase_shared::dns::Type;
use serde_json::{Value, json};

use super::{documented, self_signed};
use crate::harness::browser::Browser;
use crate::harness::process::{Daemon, Folder, free_port, program};
use crate::harness::relay::{Relay, client, status};
use crate::harness::{correct, query, server};

/// A relay behind a proxy.
struct Site {
    /// The relay's public URL.
    url: String,
    relay: Relay,
    _proxy: Daemon,
    _home: Folder,
}

/// Starts a proxy on this port, with its files in this folder, before the relay at this address.
type Proxy = fn(u16, &Folder, &str) -> Daemon;

fn nginx(port: u16, home: &Folder, relay: &str) -> Daemon {
    self_signed(home, "site", "127.0.0.1");
    let site = documented("proxy_pass")
        .replace("listen 443", &format!("listen 127.0.0.1:{port}"))
        .replace("/etc/ssl/dnscase/chain.pem", "site.pem")
        .replace("/etc/ssl/dnscase/key.pem", "site.key")
        .replace("127.0.0.1:8053", relay);
    let folders = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"].map(|kind| format!("{kind}_temp_path {kind};"));
    let settings = format!(
        "daemon off; master_process off; pid pid; error_log stderr; events {{}} http {{ access_log off; {} {site} }}",
        folders.concat()
    );
    Daemon::start(program("nginx").args(["-e", "stderr", "-p", home.path(), "-c", &home.write("nginx.conf", settings)]))
}

fn caddy(port: u16, home: &Folder, relay: &str) -> Daemon {
    let site = documented("reverse_proxy")
        .replace("example.net", &format!("http://127.0.0.1:{port}"))
        .replace("127.0.0.1:8053", relay);
    let file = home.write("Caddyfile", format!("{{\nadmin off\nauto_https off\ndefault_bind 127.0.0.1\n}}\n{site}"));
    Daemon::start(program("caddy").args(["run", "--config", &file]).env_clear().env("HOME", home.path()))
}

impl Site {
    fn start(proxy: Proxy, scheme: &str, flags: &str) -> Self {
        let (port, home) = (free_port(), Folder::new());
        let url = format!("{scheme}://127.0.0.1:{port}/dnscase");
        let relay = Relay::start(&format!("--public-url {url} --trusted-proxy 127.0.0.1 --no-token {flags}"));
        let mut proxy = proxy(port, &home, relay.address());
        proxy.wait_for(|_| TcpStream::connect(("127.0.0.1", port)).ok());
        Self { url, relay, _proxy: proxy, _home: home }
    }
}

async fn the_proxy_does_what_the_relay_needs(proxy: Proxy, scheme: &str) {
    let site = Site::start(proxy, scheme, "--log debug");
    let visitor = client().tls_danger_accept_invalid_certs(true).local_address(IpAddr::from([127, 0, 0, 77]));
    let visitor = visitor.build().unwrap();
    let get = |route: &str| visitor.get(format!("{}{route}", site.url));
    let post = |route: &str| visitor.post(format!("{}{route}", site.url)).header("content-type", "application/json");
    for (route, expected) in [("", 200), ("/api/config", 200), ("/metrics", 404)] {
        assert_eq!(status(get(route).header("x-forwarded-for", "192.0.2.66")).await, expected, "{route}");
    }
    let log = site.relay.daemon.log();
    assert!(log.contains("127.0.0.77") && !log.contains("192.0.2.66"), "{log}");
    assert_eq!(status(post("/api/reports").body(" ".repeat(16 << 20))).await, 400);

    // The second server replies only once the first one's line has come through.
    let (slow, wire) = (UdpSocket::bind("127.0.0.1:0").unwrap(), query("example.test", Type::SOA).to_wire());
    let batch = [server(correct), slow.local_addr().unwrap().to_string()]
        .map(|server| json!({"server": server, "transport": "udp", "query": BASE64.encode(&wire), "timeout_ms": 3000}));
    let mut lines = post("/api/batch").body(json!(batch).to_string()).send().await.unwrap();
    assert_eq!(serde_json::from_slice::<Value>(&lines.chunk().await.unwrap().unwrap()).unwrap()["index"], 0);
    slow.send_to(&wire, slow.recv_from(&mut [0; 512]).unwrap().1).unwrap();
    assert_eq!(lines.text().await.unwrap().parse::<Value>().unwrap()["response"]["fate"], "replied");
}

#[tokio::test]
async fn nginx_does_what_the_relay_needs() {
    the_proxy_does_what_the_relay_needs(nginx, "https").await;
}

#[tokio::test]
async fn caddy_does_what_the_relay_needs() {
    the_proxy_does_what_the_relay_needs(caddy, "http").await;
}

async fn visitor(language: &str) -> Browser {
    let browser = Browser::start(language).await;
    browser.devtools("Security.setIgnoreCertificateErrors", json!({"ignore": true})).await;
    browser
}

#[tokio::test]
async fn chromium_checks_shares_and_opens_a_link_under_a_path_behind_nginx() {
    let site = Site::start(nginx, "https", "--expire-after 30 --contact dns@example.net --deny 127.0.5.0/24");
    let browser = visitor("en").await;
    browser.open(&site.url).await;
    assert_eq!(browser.text("#contact a[href='mailto:dns@example.net']").await, "dns@example.net");
    browser.click(".options summary").await;
    browser.type_in("#servers", &format!("{}\n127.0.5.1", server(faults::lowercases))).await;
    browser.type_in("#domain", "example.test\u{e007}").await;
    browser.find("#verdict[data-verdict=fail]").await;
    assert!(browser.text("main").await.contains("the network has opted out"));
    assert!(browser.client.current_url().await.unwrap().path() == "/dnscase/check/example.test");
    assert_eq!(browser.text("#expiry").await, "This relay deletes a shared report after 30 days.");
    browser.click("#share").await;
    let link = browser.find("#share-link").await.prop("value").await.unwrap().unwrap();
    assert!(link.starts_with(&format!("{}/r/", site.url)), "{link}");
    browser.assert_sound().await;

    let stranger = visitor("es").await;
    stranger.open(&link).await;
    stranger.find("#verdict[data-verdict=fail]").await;
    assert!(stranger.text("#expiry").await.contains("30 días"));
    assert_eq!(stranger.count("a[href^='/']:not([href^='/dnscase/'])").await, 0);
    stranger.assert_sound().await;

    browser.click("nav a").await;
    browser.click("#runs .name a").await;
    browser.client.refresh().await.unwrap();
    browser.click("#unshare").await;
    browser.find("#deleted").await;
    stranger.client.refresh().await.unwrap();
    assert!(stranger.text(".notice").await.starts_with("No existe ese informe"));
}

#[tokio::test]
async fn a_private_relay_under_a_path_shows_its_contact_as_text_and_keeps_its_own_token() {
    let contact = r#"javascript:"><b>x</b>"#;
    let site = Site::start(caddy, "http", &format!("--demo --token sesame --contact {contact}"));
    let browser = visitor("en").await;
    browser.open(&site.url).await;
    assert!(browser.text("#contact").await.ends_with(contact));
    assert_eq!(browser.count("#contact *").await, 0);
    browser.type_in("#token", "sesame\u{e007}").await;
    browser.click(".samples a[href='/dnscase/check/healthy.example']").await;
    browser.find("#verdict[data-verdict=pass]").await;
    assert_eq!(browser.count("#expiry").await, 0);
    assert_eq!(browser.script("return Object.keys(localStorage)").await, json!(["dnscase.token/dnscase"]));
}
