//! Share and Delete each do what they say, and a key is kept for as long as its link lives.

use std::net::TcpStream;

use dnscase_lab::faults;
use fantoccini::wd::WindowHandle;
use serde_json::{Value, json};

use crate::harness::browser::Browser;
use crate::harness::process::{Daemon, Folder, free_port, program};
use crate::harness::relay::{Relay, client, status};
use crate::harness::{correct, server};

const KEYS: &str = "return Object.keys(localStorage).filter(key => key.startsWith('dnscase.shared.')).sort()
    .map(key => JSON.parse(localStorage[key]))";

/// A tab hears of another's change only after a while. This one never does.
const DEAF: &str =
    "['storage', 'focus'].forEach(type => addEventListener(type, event => event.stopImmediatePropagation(), true))";

/// Opens the run in two tabs that do not hear of each other, and returns the one behind.
async fn in_two_deaf_tabs(browser: &Browser, url: &str) -> WindowHandle {
    let first = browser.client.window().await.unwrap();
    for tab in [first.clone(), browser.client.new_window(true).await.unwrap().handle] {
        turn_to(browser, tab).await;
        // A window's listeners run in the order that they were added, so this one must come before the page's.
        browser.devtools("Page.addScriptToEvaluateOnNewDocument", json!({"source": DEAF})).await;
        browser.open(url).await;
        browser.find("#verdict").await;
    }
    first
}

/// Checks a zone, and returns the address of that run in the history.
pub(crate) async fn run(browser: &Browser, url: &str, nameserver: &str) -> String {
    browser.open(&format!("{url}/check/example.test?ns={nameserver}")).await;
    browser.find("#verdict").await;
    browser.open(&format!("{url}/history")).await;
    browser.click("#runs a").await;
    browser.find("#share").await;
    browser.client.current_url().await.unwrap().into()
}

/// Returns the tab that was in front.
pub(crate) async fn open_in_new_tab(browser: &Browser, url: &str) -> WindowHandle {
    let other = turn_to(browser, browser.client.new_window(true).await.unwrap().handle).await;
    browser.open(url).await;
    browser.find("#verdict").await;
    other
}

/// Returns the tab that was in front.
pub(crate) async fn turn_to(browser: &Browser, tab: WindowHandle) -> WindowHandle {
    let other = browser.client.window().await.unwrap();
    browser.client.switch_to_window(tab).await.unwrap();
    other
}

async fn shown_link(browser: &Browser) -> String {
    browser.find("#share-link").await.prop("value").await.unwrap().unwrap()
}

pub(crate) async fn share(browser: &Browser) -> String {
    browser.click("#share").await;
    shown_link(browser).await
}

pub(crate) async fn delete(browser: &Browser) {
    browser.click("#unshare").await;
    browser.find("#deleted").await;
    assert_eq!((browser.count("#share-link").await, keys(browser).await), (0, Vec::new()));
}

pub(crate) async fn keys(browser: &Browser) -> Vec<Value> {
    browser.script(KEYS).await.as_array().unwrap().clone()
}

pub(crate) async fn lives(link: &str) -> bool {
    status(client().build().unwrap().get(link)).await == 200
}

pub(crate) async fn delete_by_its_key(relay: &Relay, key: &Value) {
    let request = relay.http.delete(format!("{}/api/reports/{}", relay.url, key["id"].as_str().unwrap()));
    assert_eq!(status(request.header("x-delete-key", key["delete_key"].as_str().unwrap())).await, 204);
}

#[tokio::test]
async fn in_two_tabs_share_never_deletes_and_delete_never_shares() {
    let (relay, browser) = (Relay::start(""), Browser::start("en").await);
    let first = in_two_deaf_tabs(&browser, &run(&browser, &relay.url, &server(correct)).await).await;
    let link = share(&browser).await;
    let second = turn_to(&browser, first).await;
    assert_eq!(share(&browser).await, link);
    assert!(lives(&link).await);

    delete(&browser).await;
    let first = turn_to(&browser, second).await;
    delete(&browser).await;
    assert!(!lives(&link).await);

    // This tab still shows the old link when the other has made a new one.
    share(&browser).await;
    let second = turn_to(&browser, first).await;
    share(&browser).await;
    delete(&browser).await;
    let newer = share(&browser).await;
    turn_to(&browser, second).await;
    delete(&browser).await;
    assert!(!lives(&newer).await);
}

#[tokio::test]
async fn two_tabs_that_share_at_once_lose_neither_key() {
    let (relay, browser) = (Relay::start(""), Browser::start("en").await);
    let first = in_two_deaf_tabs(&browser, &run(&browser, &relay.url, &server(faults::lowercases)).await).await;
    let hold = "const send = window.fetch, held = new Promise(go => window.go = go);
        window.fetch = (url, init) => held.then(() => send(url, init))";
    browser.script(hold).await;
    browser.click(".add-link").await;
    browser.find("#confirming").await;
    let second = turn_to(&browser, first).await;
    let one = share(&browser).await;
    turn_to(&browser, second).await;
    browser.script("go()").await;
    let other = shown_link(&browser).await;
    assert_eq!(Vec::from_iter(keys(&browser).await.iter().map(|key| key["url"].clone())), [one.clone(), other.clone()]);
    delete(&browser).await;
    assert!(!lives(&one).await && !lives(&other).await);
}

#[tokio::test]
async fn a_link_that_was_deleted_elsewhere_is_not_published_by_delete_nor_offered_by_share() {
    let (relay, browser) = (Relay::start(""), Browser::start("en").await);
    let first = in_two_deaf_tabs(&browser, &run(&browser, &relay.url, &server(correct)).await).await;
    share(&browser).await;
    delete_by_its_key(&relay, &keys(&browser).await[0]).await;
    delete(&browser).await;

    let dead = share(&browser).await;
    delete_by_its_key(&relay, &keys(&browser).await[0]).await;
    turn_to(&browser, first).await;
    let link = share(&browser).await;
    assert!(link != dead && lives(&link).await);
    assert_eq!(keys(&browser).await.len(), 1);
}

#[tokio::test]
async fn a_key_that_the_relay_does_not_take_deletes_nothing_and_is_kept() {
    let (relay, browser) = (Relay::start(""), Browser::start("en").await);
    run(&browser, &relay.url, &server(correct)).await;
    let link = share(&browser).await;
    let spoil = "const key = Object.keys(localStorage).find(key => key.startsWith('dnscase.shared.'));
        localStorage[key] = JSON.stringify({...JSON.parse(localStorage[key]), delete_key: '00'})";
    browser.script(spoil).await;
    browser.click("#unshare").await;
    assert_eq!(browser.text("#not-deleted").await, "The shared report was not deleted.");
    assert!(lives(&link).await && keys(&browser).await.len() == 1);
}

/// One origin, with a relay under `/a` and another under `/b`. A file `MODE` in its folder makes the proxy misbehave.
struct Site {
    url: String,
    home: Folder,
    _running: (Daemon, [Relay; 2]),
}

impl Site {
    fn start() -> Self {
        let (port, home) = (free_port(), Folder::new());
        let (url, folder) = (format!("http://127.0.0.1:{port}"), home.path());
        let relays = ["a", "b"].map(|path| Relay::start(&format!("--public-url {url}/{path} --no-token")));
        let [a, b] = [0, 1].map(|at| relays[at].address());
        let temporary =
            ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"].map(|kind| format!("{kind}_temp_path {folder};"));
        let configuration = format!(
            "daemon off; master_process off; pid {folder}/pid; events {{}}
            http {{ access_log off; {} server {{ listen 127.0.0.1:{port}; client_max_body_size 16m;
                proxy_set_header Host $http_host;
                location /a/api/reports/ {{
                    if (-f {folder}/not-found) {{ return 404; }}
                    if (-f {folder}/sign-in) {{ return 200 'Sign in'; }}
                    if (-f {folder}/astray) {{ proxy_pass http://{b}; }}
                    proxy_pass http://{a};
                }}
                location = /a/api/reports {{ proxy_pass http://{a}; }}
                location /a {{ proxy_pass http://{a}; }}
                location /b {{ proxy_pass http://{b}; }}
            }} }}",
            temporary.concat()
        );
        let file = home.write("nginx.conf", configuration);
        let mut proxy = Daemon::start(program("nginx").args(["-e", "stderr", "-c", &file]));
        proxy.wait_for(|_| TcpStream::connect(("127.0.0.1", port)).ok());
        Self { url, home, _running: (proxy, relays) }
    }
}

#[tokio::test]
async fn a_proxys_reply_is_not_taken_for_a_deletion() {
    let (site, browser) = (Site::start(), Browser::start("en").await);
    run(&browser, &format!("{}/a", site.url), &server(correct)).await;
    let link = share(&browser).await;
    for mode in ["not-found", "sign-in", "astray"] {
        let switch = site.home.write(mode, "");
        browser.client.refresh().await.unwrap();
        browser.click("#unshare").await;
        assert!(browser.text("#not-deleted").await.starts_with("The relay did not confirm"), "{mode}");
        assert_eq!((shown_link(&browser).await, keys(&browser).await.len()), (link.clone(), 1), "{mode}");
        std::fs::remove_file(switch).unwrap();
        assert!(lives(&link).await);
    }
    delete(&browser).await;
    assert!(!lives(&link).await);
}

#[tokio::test]
async fn the_page_of_a_sibling_relay_deletes_a_link_where_it_lives() {
    let (site, browser) = (Site::start(), Browser::start("en").await);
    let saved = run(&browser, &format!("{}/a", site.url), &server(correct)).await;
    let link = share(&browser).await;
    browser.open(&saved.replacen("/a/", "/b/", 1)).await;
    assert_eq!(shown_link(&browser).await, link);
    delete(&browser).await;
    assert!(!lives(&link).await);
}
