//! Parts the compiled frontend into what a first check needs and what `frontend/src/later.rs` puts off.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Result, anyhow};
use wasm_split_cli_support::{Options, transform};

/// The name under which the first part's script imports the loader of the second.
pub(crate) const LOADER_MODULE: &str = "./loader.js";
/// The name under which that loader fetches the second part.
pub(crate) const LATER_FILE: &str = "./split_later.wasm";

pub(crate) struct Parts {
    /// For wasm-bindgen.
    pub first: PathBuf,
    pub later: Vec<u8>,
    /// A JavaScript module.
    pub loader: String,
}

pub(crate) fn split(wasm: &Path, out: &Path) -> Result<Parts> {
    let (whole, first) = (fs::read(wasm)?, out.join("first.wasm"));
    let mut options = Options::new(&whole);
    (options.output_dir, options.main_out_path, options.link_name) = (out, &first, LOADER_MODULE);
    transform(options).map_err(|error| anyhow!("cannot split the page: {error:#}"))?;
    Ok(Parts { first, later: fs::read(out.join(LATER_FILE))?, loader: fs::read_to_string(out.join(LOADER_MODULE))? })
}
