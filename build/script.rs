//! Joins the generated JavaScript and our own into the page's one script.

use std::fs;

use anyhow::{Result, ensure};

use crate::split::{LATER_FILE, LOADER_MODULE};

/// `bindings` are wasm-bindgen's, and `loader` is the splitter's. `first` and `later` name the WebAssembly's assets.
pub(crate) fn join(bindings: &str, loader: &str, first: &str, later: &str) -> Result<String> {
    // The two import each other. As separate files, neither could be named by its content.
    let loader = replace(loader, r#"import { initSync } from "./main.js";"#, "")?;
    let loader = replace(&loader, LATER_FILE, later)?;
    let import = format!(r#"import * as import1 from "{LOADER_MODULE}""#);
    let bindings = replace(bindings, &import, "const import1 = { __wasm_split_load_later };")?;
    // The module is found beside the script, since a relay may serve both under any path.
    let start = format!("__wbg_init({{ module_or_path: new URL({first:?}, import.meta.url) }});");
    let whole = [loader, bindings, fs::read_to_string("frontend/hold-submission.js")?, start].join("\n");
    let is_code = |line: &&str| !["/**", "* ", "*/", "//"].iter().any(|mark| line.starts_with(mark));
    Ok(whole.lines().map(str::trim).filter(is_code).collect::<Vec<_>>().join("\n"))
}

fn replace(code: &str, old: &str, new: &str) -> Result<String> {
    ensure!(code.contains(old), "build/script.rs expects `{old}` in the generated JavaScript");
    Ok(code.replace(old, new))
}
