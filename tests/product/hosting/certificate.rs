//! SIGHUP.

use std::fs;

use super::{openssl, self_signed};
use crate::harness::process::Folder;
use crate::harness::relay::{Relay, status};

/// A client that trusts this certificate alone, and has no connection yet.
fn trusting(certificate: &str) -> reqwest::Client {
    let certificate = reqwest::Certificate::from_pem(&fs::read(certificate).unwrap()).unwrap();
    reqwest::Client::builder().no_proxy().tls_certs_only([certificate]).build().unwrap()
}

/// Sends SIGHUP, and returns the line that the relay logs for it.
fn hang_up(relay: &mut Relay) -> String {
    let before = relay.daemon.log().len();
    relay.daemon.signal("HUP");
    relay.daemon.wait_for(|daemon| Some(daemon.log()[before..].split_once('\n')?.0.into()))
}

#[tokio::test]
async fn sighup_takes_a_good_certificate_refuses_a_bad_one_and_ends_nothing() {
    let folder = Folder::new();
    let [(old, old_key), (new, new_key)] = ["old", "new"].map(|name| self_signed(&folder, name, "127.0.0.1"));
    openssl(&folder, "x509 -in new.pem -signkey new.key -days -1 -out expired.pem");
    let (expired, nonsense) = (format!("{}/expired.pem", folder.path()), folder.write("nonsense", "nonsense"));
    let install = |certificate: &str, key: &str| {
        (folder.write("chain", fs::read(certificate).unwrap()), folder.write("key", fs::read(key).unwrap()))
    };
    let (chain, key) = install(&old, &old_key);
    let mut relay = Relay::start(&format!("--tls-cert {chain} --tls-key {key}"));
    let url = format!("{}/healthz", relay.url);

    for (certificate, key, cause) in [
        (&nonsense, &new_key, "no PEM certificate"),
        (&new, &nonsense, "/key"),
        (&new, &old_key, "KeyMismatch"),
        (&expired, &new_key, "expired"),
    ] {
        install(certificate, key);
        let line = hang_up(&mut relay);
        assert!(line.contains("the old one stays in use") && line.contains(cause), "{line}");
        assert_eq!(status(trusting(&old).get(&url)).await, 200);
    }

    let connected = trusting(&old);
    assert_eq!(status(connected.get(&url)).await, 200);
    install(&new, &new_key);
    assert!(hang_up(&mut relay).contains("reloaded the certificate"));
    assert_eq!((status(trusting(&new).get(&url)).await, status(connected.get(&url)).await), (200, 200));
    assert!(trusting(&old).get(&url).send().await.is_err());
}

#[tokio::test]
async fn sighup_ends_no_relay_that_has_no_certificate() {
    let mut relay = Relay::start("");
    assert!(hang_up(&mut relay).contains("no certificate"));
    assert_eq!(status(relay.get("/readyz")).await, 200);
}
