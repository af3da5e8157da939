//! Builds the page and puts it inside the binary.

mod assets;
mod catalogues;
mod toolchain;

use std::path::PathBuf;
use std::{env, fs};

use anyhow::{Context, Result};

const SOURCES: &[&str] =
    &["index.html", "Cargo.toml", "Cargo.lock", "frontend", "shared/Cargo.toml", "shared/locales", "shared/src"];

/// What the page is built for. The two behave alike.
#[derive(Clone, Copy)]
enum Aim {
    /// The fewest bytes for a visitor, which takes minutes.
    Small,
    /// The shortest wait for someone who runs it on their own machine.
    Quick,
}

fn main() {
    if let Err(error) = build() {
        for line in format!("{error:#}").lines() {
            println!("cargo::error={line}");
        }
    }
}

fn build() -> Result<()> {
    let out = PathBuf::from(env::var_os("OUT_DIR").context("cargo did not set OUT_DIR")?);
    let page = match aim()? {
        None => {
            r#"Page { shell: "<!-- preview --><!-- /preview --><!-- content --><!-- /content -->This dnscase was built without its page.", assets: &[] }"#
                .into()
        }
        Some(aim) => {
            SOURCES.iter().for_each(|source| println!("cargo::rerun-if-changed={source}"));
            // OUT_DIR is TARGET/[TRIPLE/]PROFILE/build/PACKAGE/out. All of them share the builds of the page.
            let triple = env::var("TARGET")?;
            let target = out.ancestors().skip(4).find(|folder| !folder.ends_with(&triple)).unwrap_or(&out);
            assets::pack(&toolchain::compile_page(&target.join("wasm"), aim)?, &out, aim)?
        }
    };
    Ok(fs::write(out.join("page.rs"), page)?)
}

/// `None` for a binary without the page.
fn aim() -> Result<Option<Aim>> {
    let is_set = |variable: &str| {
        println!("cargo::rerun-if-env-changed={variable}");
        env::var_os(variable).is_some()
    };
    let is_release = env::var("PROFILE").context("cargo did not set PROFILE")? == "release";
    let aim = if is_set("DNSCASE_SMALL_PAGE") || is_release { Aim::Small } else { Aim::Quick };
    Ok((!is_set("DNSCASE_WITHOUT_PAGE")).then_some(aim))
}
