//! Finds a Rust that can make WebAssembly, and compiles the frontend with it.

use std::env;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, bail, ensure};

use crate::Aim;

const TARGET: &str = "wasm32-unknown-unknown";
const DEBIAN_RUSTC: &str = "/usr/bin/rustc";
const DEBIAN_CARGO: &str = "/usr/bin/cargo";
const DEBIAN_LINKER: &str = "/usr/bin/wasm-ld-22";
const DEBIAN_SOURCES: &str = "/usr/lib/rustlib/src/rust/library";

/// Returns the path of the `.wasm` file.
pub(crate) fn compile_page(target_dir: &Path, aim: Aim) -> Result<PathBuf> {
    let (mut cargo, rustc) = toolchain()?;
    // SHA-2 is smaller without unrolled loops, and the builder's paths are no visitor's business.
    let mut flags = vec![r#"--cfg=sha2_backend_soft="compact""#.to_string()];
    let homes = env::home_dir().into_iter().chain(env::var_os("CARGO_HOME").map(PathBuf::from));
    flags.extend(homes.map(|home| format!("--remap-path-prefix={}=", home.display())));
    cargo.env("RUSTC", rustc).env("CARGO_ENCODED_RUSTFLAGS", flags.join("\x1f"));
    // These are the outer build's, and are meant for native code.
    for variable in ["RUSTC_WRAPPER", "RUSTC_WORKSPACE_WRAPPER", "CARGO_BUILD_BUILD_DIR"] {
        cargo.env_remove(variable);
    }
    let profile = match aim {
        Aim::Small => "page",
        Aim::Quick => "quick-page",
    };
    cargo.args(["build", "--locked", "--package", "dnscase-frontend", "--profile", profile, "--target", TARGET]);
    cargo.arg("--target-dir").arg(target_dir).stdout(std::io::stderr());
    ensure!(cargo.status().context("cannot run cargo")?.success(), "The page did not compile.");
    Ok(target_dir.join(TARGET).join(profile).join("dnscase_frontend.wasm"))
}

/// Cargo, and its compiler.
fn toolchain() -> Result<(Command, String)> {
    let rustc = env::var("RUSTC").unwrap_or_else(|_| "rustc".into());
    if printed(Command::new(&rustc).args(["--print", "target-libdir", "--target", TARGET]))
        .is_some_and(|dir| dir.is_dir())
    {
        Ok((Command::new(env::var_os("CARGO").unwrap_or_else(|| "cargo".into())), rustc))
    } else if [DEBIAN_CARGO, DEBIAN_LINKER, DEBIAN_SOURCES].iter().all(|path| Path::new(path).exists()) {
        let mut cargo = Command::new(DEBIAN_CARGO);
        cargo.env("CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER", DEBIAN_LINKER);
        // Debian ships no standard library for this target, and building one is an unstable option.
        cargo.env("RUSTC_BOOTSTRAP", "1").env("CARGO_UNSTABLE_BUILD_STD", "std,panic_abort");
        Ok((cargo, DEBIAN_RUSTC.into()))
    } else {
        bail!(
            "The page needs Rust's WebAssembly target. Get it with:\n    rustup target add {TARGET}\n\
             On Debian, where rustup cannot download:\n    apt-get install rustc-web cargo-web rust-web-src lld-22"
        )
    }
}

fn printed(rustc: &mut Command) -> Option<PathBuf> {
    let output = rustc.output().ok().filter(|output| output.status.success())?;
    Some(String::from_utf8(output.stdout).ok()?.trim().into())
}
