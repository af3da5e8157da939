//! The built page, in Chromium, and its main test in Firefox too.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use dnscase_lab::{Nameserver, Zone, faults};

use crate::harness::browser::{Browser, ENTER, Engine};
use crate::harness::process::eventually;
use crate::harness::relay::{Relay, text};
use crate::harness::{correct, dnscase, listen, server};

pub(crate) async fn queries_sent(relay: &Relay) -> String {
    text(relay.get("/metrics")).await.lines().filter(|line| line.starts_with("dnscase_queries_total")).collect()
}

pub(crate) fn downloaded(browser: &Browser, extension: &str) -> String {
    let files =
        || std::fs::read_dir(browser.downloads.path()).unwrap().map(|file| file.unwrap().path().display().to_string());
    eventually(|| files().find(|path| path.ends_with(extension))).unwrap()
}

#[tokio::test]
async fn a_click_on_a_sample_gives_its_verdict_and_back_shows_it_again() {
    let (relay, browser) = (Relay::start("--demo"), Browser::start("en").await);
    browser.open(&relay.url).await;
    browser.find(".samples a").await;
    browser.assert_sound().await;
    for (sample, verdict) in
        [("tahi", "fail"), ("case-sensitive", "fail"), ("lowercasing", "fail"), ("healthy", "pass")]
    {
        browser.click(&format!(".samples a[href='/check/{sample}.example']")).await;
        browser.find(&format!("#verdict[data-verdict={verdict}]")).await;
        browser.click(".logo").await;
    }
    let sent = queries_sent(&relay).await;
    browser.client.back().await.unwrap();
    assert!(browser.text("#verdict").await.starts_with("healthy.example handles letter case correctly"));
    // The healthy sample is signed, so signatures were verified in the browser.
    assert_eq!((browser.count("td[data-label=DNSSEC] .pass").await, browser.count(".finding").await), (2, 1));
    assert_eq!(queries_sent(&relay).await, sent);
    browser.assert_sound().await;
}

#[tokio::test]
async fn in_chromium_a_visitor_checks_opens_the_proof_shares_and_deletes() {
    check_open_the_proof_share_and_delete(Engine::Chromium).await;
}

#[tokio::test]
async fn in_firefox_a_visitor_checks_opens_the_proof_shares_and_deletes() {
    check_open_the_proof_share_and_delete(Engine::Firefox).await;
}

async fn check_open_the_proof_share_and_delete(engine: Engine) {
    let (relay, browser) = (Relay::start(""), Browser::of(engine, "en").await);
    let faulty = server(faults::lowercases);
    browser.open(&relay.url).await;
    browser.click(".options summary").await;
    browser.type_in("#servers", &format!("{faulty}\n{}", server(|_| None))).await;
    browser.type_in("#domain", &format!("https://Example.test/shop{ENTER}")).await;
    browser.find("tbody:has(tr[data-state=fail]):has(tr[data-state=running])").await;
    browser.find("#verdict[data-verdict=fail]").await;
    assert_eq!(browser.text(".reading").await, "Read as a web address. Checking Example.test.");
    assert_eq!(
        browser.script("return document.querySelector('[role=status]').textContent").await,
        "example.test mishandles letter case"
    );

    browser.click(".finding.fail .proof summary").await;
    browser.click(".finding.fail .bytes summary").await;
    assert!(browser.text(".finding.fail .spellings mark").await.chars().all(char::is_uppercase));
    let proof = browser.text(".finding.fail").await;
    assert!([";; QUESTION:", "0000  ", "dig @127.0.0.1"].iter().all(|part| proof.contains(part)), "{proof}");
    browser.choose("#severity", "warn").await;
    assert!(browser.text(".finding.warn:only-child").await.contains("does not reply"));
    browser.choose("#server", &faulty).await;
    assert_eq!(browser.count(".finding:not(.info)").await, 0);
    browser.choose("#severity", "").await;
    browser.click(".finding.fail .proof summary").await;

    browser.click("#share").await;
    let link = browser.find("#share-link").await.prop("value").await.unwrap().unwrap();
    browser.assert_sound().await;
    browser.allow_clipboard().await;
    browser.click("#verdict .primary").await;
    let message = browser.script("return navigator.clipboard.readText()").await.to_string();
    assert!(message.contains("dig @127.0.0.1") && message.contains(&link), "{message}");

    let (stranger, sent) = (Browser::of(engine, "es-MX").await, queries_sent(&relay).await);
    stranger.open(&link).await;
    assert!(stranger.text("#verdict[data-verdict=fail]").await.starts_with("example.test trata mal las mayúsculas"));
    assert_eq!(
        (stranger.count("#unshare").await, stranger.count("#again").await, queries_sent(&relay).await),
        (0, 1, sent)
    );
    stranger.assert_sound().await;

    browser.open(&link).await;
    browser.click("#unshare").await;
    browser.find("#deleted").await;
    stranger.client.refresh().await.unwrap();
    assert!(stranger.text(".notice").await.starts_with("No existe ese informe"));
}

#[tokio::test]
async fn a_visitor_compares_two_runs_downloads_reopens_and_switches_to_spanish() {
    let (relay, browser, mended) = (Relay::start(""), Browser::start("en").await, Arc::new(AtomicBool::new(false)));
    let is_mended = mended.clone();
    let nameserver =
        server(
            move |asked| if is_mended.load(Ordering::Relaxed) { correct(asked) } else { faults::case_sensitive(asked) },
        );
    browser.open(&format!("{}/check/example.test?ns={nameserver}", relay.url)).await;
    browser.find("#verdict[data-verdict=fail]").await;
    for (extension, start) in
        [("json", "{\"schema\":1"), ("csv", "\u{feff}zone,"), ("txt", "FAIL"), ("html", "<!doctype")]
    {
        browser.click(&format!("#download-{extension}")).await;
        assert!(std::fs::read_to_string(downloaded(&browser, extension)).unwrap().starts_with(start), "{extension}");
    }

    mended.store(true, Ordering::Relaxed);
    browser.click("#again").await;
    browser.find("#verdict[data-verdict=pass]").await;
    browser.click("#compare").await;
    assert!(browser.text("#changes [data-change=fixed]").await.contains("The answer depends on the capitals"));
    browser.assert_sound().await;

    browser.open(&format!("{}/history", relay.url)).await;
    browser.find("#runs li:nth-child(2) .fail").await;
    browser.assert_sound().await;
    browser.click("#runs .remove").await;
    browser.find("#runs li:only-child .fail").await;
    browser.type_in("#report-file", &downloaded(&browser, "csv")).await;
    assert!(browser.text(".error").await.contains("not a dnscase report"));
    browser.type_in("#report-file", &downloaded(&browser, "json")).await;
    browser.find("#verdict[data-verdict=fail]").await;
    browser.choose("#language", "es").await;
    assert!(browser.text("html[lang=es] .finding.fail").await.contains("La respuesta depende de las mayúsculas"));
    browser.assert_sound().await;
    browser.open(&relay.url).await;
    assert!(browser.text(".hero h1").await.starts_with("¿Funciona"));
}

#[tokio::test]
async fn trouble_is_said_in_words() {
    let (relay, browser) = (Relay::start("--demo"), Browser::start("en").await);
    browser.open(&relay.url).await;
    browser.type_in("#domain", &format!("<b>a..test{ENTER}")).await;
    assert!(browser.text("#domain-note.error").await.contains("“b>a..test” has"));
    browser.assert_sound().await;

    browser.open(&format!("{}/check/example.test?ns={}&ns={}", relay.url, server(correct), server(|_| None))).await;
    browser.find("tr[data-state=pass]").await;
    browser.click("#progress button").await;
    assert!(browser.text("#verdict[data-verdict=warn]").await.contains("was stopped before it finished"));

    browser.open(&format!("{}/check/nothing.healthy.example", relay.url)).await;
    assert!(browser.text(".notice").await.contains("nothing.healthy.example does not exist"));
    browser.assert_sound().await;
    browser.click(".notice button").await;
    browser.find("#verdict[data-verdict=pass]").await;
    drop(relay);
    browser.click("#again").await;
    assert!(browser.text(".notice").await.contains("cannot be reached"));
}

#[tokio::test]
async fn the_running_page_is_sound_with_26_addresses() {
    let (relay, browser) = (Relay::start("--no-limits"), Browser::start("en").await);
    // A large zone file keeps the check running while the page is looked at.
    let file: String = (0..1900).map(|host| format!("host{host} A 192.0.2.1\n")).collect();
    let lame = || server(|asked| Some(asked.error(dnscase_shared::dns::Rcode::REFUSED)));
    let servers: Vec<_> = (0..25).map(|_| lame()).chain([server(correct)]).collect();
    browser.open(&relay.url).await;
    browser.click(".options summary").await;
    browser.type_in("#servers", &servers.join(" ")).await;
    browser.type_in("#zone-file", &browser.downloads.write("zone", file)).await;
    browser.find(".options code").await;
    browser.type_in("#domain", &format!("example.test{ENTER}")).await;
    browser.find("tr[data-state=inconclusive]").await;
    browser.assert_sound().await;
    assert_eq!((browser.count("tbody tr").await, browser.count("#progress").await), (26, 1));
}

#[tokio::test]
async fn a_pasted_sheet_checks_each_domain() {
    let (relay, browser) = (Relay::start("--demo"), Browser::start("en").await);
    browser.open(&relay.url).await;
    browser.find("#domain").await;
    let paste = r"const clipboardData = new DataTransfer();
        clipboardData.setData('text', 'Owner\tZone\r\nA\thealthy.example\r\nB\tbad..example\r\nC\ttahi.example\r\n');
        document.querySelector('#domain').dispatchEvent(new ClipboardEvent('paste', {clipboardData, bubbles: true, cancelable: true}));";
    browser.script(paste).await;
    browser.find("textarea#domain").await;
    browser.click("button[type=submit]").await;
    assert!(browser.text("#verdict[data-verdict=fail]").await.starts_with("2 zones: 1 fail"));
    assert!(browser.text(".lines .error").await.starts_with("Line 3"));
    browser.assert_sound().await;
    browser.click(".lines a").await;
    browser.find("#verdict[data-verdict=fail] .services").await;
    browser.client.back().await.unwrap();
    browser.find(".lines .error").await;
}

#[tokio::test]
async fn a_private_relay_asks_for_its_token_once_and_finds_servers_by_its_resolver() {
    let resolver = listen(Nameserver::new([Zone::typical("example.test").unwrap().with("ns1 A 127.0.0.9").unwrap()]));
    let relay = Relay::of(&mut dnscase(&format!("serve --allow 127.0.0.0/8 --resolver {resolver} --token sesame")));
    let browser = Browser::start("en").await;
    browser.open(&format!("{}/check/example.test?ns={resolver}", relay.url)).await;
    browser.type_in("#token", &format!("wrong{ENTER}")).await;
    browser.find("form .error").await;
    browser.find("#token").await.clear().await.unwrap();
    browser.type_in("#token", &format!("sesame{ENTER}")).await;
    browser.find("#verdict[data-verdict=pass]").await;

    browser.open(&relay.url).await;
    browser.type_in("#domain", "example.test").await;
    browser.click(".options summary").await;
    browser.click("#fetch-parent").await;
    browser.find(".count").await;
    assert_eq!(browser.find("#servers").await.prop("value").await.unwrap().unwrap(), "ns1.example.test/127.0.0.9");
}

#[tokio::test]
async fn the_shell_has_words_and_a_strict_policy_and_its_assets_are_cached_for_good() {
    let relay = Relay::start("");
    let shell = relay.get("/").send().await.unwrap();
    let policy = shell.headers()["content-security-policy"].to_str().unwrap().to_string();
    assert!(policy.starts_with("default-src 'none'") && !policy.contains("'unsafe-"));
    let shell = shell.text().await.unwrap();
    assert!(shell.contains("page needs JavaScript and WebAssembly") && !shell.contains("//"));
    let assets: Vec<_> = shell.split('"').filter(|word| word.starts_with("/assets/")).collect();
    // The page itself has English.
    assert_eq!(assets.len(), 5 + dnscase_shared::Language::all().count() - 1);
    for asset in assets {
        let response = relay.get(asset).header("accept-encoding", "gzip, br").send().await.unwrap();
        assert!(
            response.headers()["cache-control"].to_str().unwrap().contains("immutable")
                && response.headers()["content-encoding"] == "br"
        );
    }
}
