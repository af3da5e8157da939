//! Builds the page and puts it inside the binary.

mod assets;
mod catalogues;
mod toolchain;

use std::path::PathBuf;
use std::{env, fs};

use anyhow::{Context, Result};

const SOURCES: &[&str] =
    &["index.html", "Cargo.toml", "Cargo.lock", "frontend", "shared/Cargo.toml", "shared/locales", "shared/src"];

fn main() {
    if let Err(error) = build() {
        for line in format!("{error:#}").lines() {
            println!("cargo::error={line}");
        }
    }
}

fn build() -> Result<()> {
    let out = PathBuf::from(env::var_os("OUT_DIR").context("cargo did not set OUT_DIR")?);
    println!("cargo::rerun-if-env-changed=DNSCASE_WITHOUT_PAGE");
    let page = if env::var_os("DNSCASE_WITHOUT_PAGE").is_some() {
        r#"Page { shell: "<!-- preview --><!-- /preview --><!-- content --><!-- /content -->This dnscase was built without its page.", assets: &[] }"#
            .into()
    } else {
        SOURCES.iter().for_each(|source| println!("cargo::rerun-if-changed={source}"));
        // OUT_DIR is TARGET/PROFILE/build/PACKAGE/out. All profiles share one build of the page.
        let target = out.ancestors().nth(4).unwrap_or(&out).join("wasm");
        assets::pack(&toolchain::compile_page(&target)?, &out)?
    };
    Ok(fs::write(out.join("page.rs"), page)?)
}
