//! Finds a Rust that can make WebAssembly, and compiles the frontend with it.

use std::env;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, bail, ensure};

const TARGET: &str = "wasm32-unknown-unknown";
const DEBIAN_RUSTC: &str = "/usr/bin/rustc";
const DEBIAN_CARGO: &str = "/usr/bin/cargo";

/// Returns the path of the `.wasm` file.
pub(crate) fn compile_page(target_dir: &Path) -> Result<PathBuf> {
    let rustc = env::var("RUSTC").unwrap_or_else(|_| "rustc".into());
    // SHA-2 is smaller without unrolled loops.
    let mut flags = vec![r#"--cfg=sha2_backend_soft="compact""#.to_string()];
    let mut cargo = if printed(&rustc, &["target-libdir", "--target", TARGET]).is_some_and(|dir| dir.is_dir()) {
        Command::new(env::var_os("CARGO").unwrap_or_else(|| "cargo".into()))
    } else if let Some(cargo) = from_debian_sources() {
        // A standard library that is built here can also leave out the text of panics.
        flags.extend(["-Zunstable-options", "-Cpanic=immediate-abort"].map(String::from));
        cargo
    } else {
        bail!(
            "The page needs Rust's WebAssembly target. Get it with:\n    rustup target add {TARGET}\n\
             On Debian, where rustup cannot download:\n    apt-get install rustc-web cargo-web rust-web-src lld-22"
        );
    };
    // These are the outer build's, and are meant for native code.
    for variable in ["RUSTC_WRAPPER", "RUSTC_WORKSPACE_WRAPPER", "CARGO_BUILD_BUILD_DIR"] {
        cargo.env_remove(variable);
    }
    // The builder's paths are no visitor's business.
    let homes = env::home_dir().into_iter().chain(env::var_os("CARGO_HOME").map(PathBuf::from));
    flags.extend(homes.map(|home| format!("--remap-path-prefix={}=", home.display())));
    cargo.env("CARGO_ENCODED_RUSTFLAGS", flags.join("\x1f"));
    cargo.args(["build", "--locked", "--package", "dnscase-frontend", "--profile", "page", "--target", TARGET]);
    let status =
        cargo.arg("--target-dir").arg(target_dir).stdout(std::io::stderr()).status().context("cannot run cargo")?;
    ensure!(status.success(), "The page did not compile.");
    Ok(target_dir.join(TARGET).join("page/dnscase-frontend.wasm"))
}

/// Debian ships the standard library's source, from which its own cargo can build the target.
fn from_debian_sources() -> Option<Command> {
    let has_sources = printed(DEBIAN_RUSTC, &["sysroot"])?.join("lib/rustlib/src/rust/library").is_dir();
    let linker =
        ["/usr/bin/wasm-ld-22", "/usr/bin/wasm-ld"].into_iter().find(|path| has_sources && Path::new(path).exists())?;
    let mut cargo = Command::new(DEBIAN_CARGO);
    cargo.env("RUSTC", DEBIAN_RUSTC).env("RUSTC_BOOTSTRAP", "1").env("CARGO_UNSTABLE_BUILD_STD", "std,panic_abort");
    cargo.env("CARGO_UNSTABLE_BUILD_STD_FEATURES", "optimize_for_size");
    cargo.env("CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER", linker);
    Some(cargo)
}

fn printed(rustc: &str, what: &[&str]) -> Option<PathBuf> {
    let output = Command::new(rustc).arg("--print").args(what).output().ok()?;
    Some(String::from_utf8(output.stdout).ok()?.trim().into())
}
