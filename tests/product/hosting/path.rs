//! `--public-url` with a path.

use dnscase_shared::dns::Type;

use crate::harness::process::free_port;
use crate::harness::relay::{Relay, client, status, text};
use crate::harness::{Ran, correct, dnscase, query, run, server};

#[tokio::test]
async fn every_route_stands_under_the_path_with_its_guards() {
    let relay =
        Relay::start("--public-url https://relay.example/api/r/ --token sesame --cors-origin https://friend.example");
    let (origin, nameserver) = (format!("http://{}", relay.address()), server(correct));
    assert_eq!(relay.url, format!("{origin}/api/r"));
    for route in ["", "/", "/check/example.test", "/history", "/healthz", "/readyz", "/metrics"] {
        assert_eq!(status(relay.get(route)).await, 200, "{route}");
    }
    for (route, expected) in [("/", 404), ("/api/config", 404), ("/api/rx/", 404), ("/healthz", 200), ("/readyz", 200)]
    {
        assert_eq!(status(relay.http.get(format!("{origin}{route}"))).await, expected, "{route}");
    }
    assert!(text(relay.http.get(&origin)).await.contains("serves under /api/r/"));

    let doh = || relay.doh(&nameserver, query("example.test", Type::SOA).to_wire());
    assert_eq!(status(doh()).await, 401);
    for (name, value, expected) in [
        ("origin", "https://relay.example", 200),
        ("referer", "https://relay.example/api/r/check/a.test", 200),
        ("origin", "https://friend.example", 200),
        ("origin", "https://relay.example.foe.example", 403),
        ("host", "foe.example", 403),
    ] {
        assert_eq!(status(doh().bearer_auth("sesame").header(name, value)).await, expected, "{value}");
    }
    let http2 = client().http2_prior_knowledge().build().unwrap();
    assert_eq!(status(http2.get(format!("{}/api/config", relay.url)).bearer_auth("sesame")).await, 200);
}

#[test]
fn the_command_checks_shares_shows_and_unshares_under_a_path() {
    let address = format!("127.0.0.1:{}", free_port());
    let url = format!("http://{address}/r/dns");
    let _relay = Relay::start(&format!("--listen {address} --public-url {url} --token sesame"));
    let with_token = |words: &str| Ran::from(dnscase(words).env("DNSCASE_TOKEN", "sesame").output().unwrap());
    let ran = with_token(&format!("check example.test --ns {} --relay {url}/ --share --format json", server(correct)));
    let link = ran.json()["share_url"].as_str().unwrap().to_string();
    assert!(link.starts_with(&format!("{url}/r/")), "{link}");
    assert_eq!(with_token(&format!("show {link} --format json")).json()["exchanges"], ran.json()["exchanges"]);
    assert_eq!(with_token(ran.err.split_once("dnscase ").unwrap().1).code, 0);
    assert!(with_token(&format!("show {link}")).err.contains("no such report"));
}

#[test]
fn a_path_that_would_need_escaping_is_refused() {
    let ran = run("serve --listen 127.0.0.1:0 --public-url https://relay.example/a\"b");
    assert!(ran.code == 2 && ran.err.contains("only letters, digits"), "{}", ran.err);
}
