//! Turns the compiled frontend and `index.html` into files that are named by their content and compressed once.

use std::fs;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::io::Write;
use std::path::Path;

use anyhow::{Context, Result};
use wasm_bindgen_cli_support::Bindgen;

/// Returns the Rust expression of a `Page`.
pub(crate) fn pack(wasm: &Path, out: &Path) -> Result<String> {
    let mut bindgen = Bindgen::new();
    bindgen.input_path(wasm).web(true)?.typescript(false).remove_name_section(true).remove_producers_section(true);
    let mut bound = bindgen.generate_output()?;

    let mut assets = Vec::new();
    let mut add = |extension: &str, media_type: &str, bytes: &[u8]| -> Result<String> {
        let mut hasher = DefaultHasher::new();
        bytes.hash(&mut hasher);
        let name = format!("dnscase-{:016x}.{extension}", hasher.finish());
        let mut fields = format!("name: {name:?}, media_type: {media_type:?}");
        for (field, bytes) in [("plain", bytes.to_vec()), ("gzip", gzip(bytes)?), ("brotli", brotli(bytes)?)] {
            let path = out.join(format!("{extension}.{field}"));
            fs::write(&path, bytes)?;
            fields += &format!(", {field}: include_bytes!({path:?})");
        }
        assets.push(format!("Asset {{ {fields} }}"));
        Ok(name)
    };
    let module = add("wasm", "application/wasm", &bound.wasm_mut().emit_wasm())?;
    let code = bound
        .js()
        .lines()
        .map(str::trim)
        .filter(|line| !["/**", "* ", "*/", "//"].iter().any(|mark| line.starts_with(mark)));
    // The module is found beside the script, since a relay may serve both under any path.
    let start = format!("__wbg_init({{ module_or_path: new URL({module:?}, import.meta.url) }});");
    let script = format!("{}\n{start}\n", code.collect::<Vec<_>>().join("\n"));
    let script = add("js", "text/javascript; charset=utf-8", script.as_bytes())?;
    let style = add("css", "text/css; charset=utf-8", &fs::read("frontend/style.css")?)?;
    let icon = add("svg", "image/svg+xml", &fs::read("frontend/icon.svg")?)?;

    // The links that Trunk would fill in. The relay puts its path before each.
    let link = |line: &str| match line
        .trim()
        .strip_prefix("<link data-trunk rel=\"")
        .and_then(|rest| rest.split('"').next())
    {
        None => Some(line.into()),
        Some("css") => Some(format!(r#"<link rel="stylesheet" href="/assets/{style}">"#)),
        Some("icon") => Some(format!(r#"<link rel="icon" href="/assets/{icon}">"#)),
        Some("rust") => Some(format!(
            r#"<link rel="preload" href="/assets/{module}" as="fetch" crossorigin><script type="module" src="/assets/{script}"></script>"#
        )),
        Some(_) => None,
    };
    let shell: Option<Vec<_>> = fs::read_to_string("index.html")?.lines().map(link).collect();
    let shell =
        shell.context("index.html has a kind of data-trunk link that build/assets.rs does not know")?.join("\n");
    Ok(format!("{{ use dnscase_relay::Asset; Page {{ shell: {shell:?}, assets: &[{}] }} }}", assets.join(", ")))
}

fn gzip(bytes: &[u8]) -> Result<Vec<u8>> {
    let mut encoder = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::best());
    encoder.write_all(bytes)?;
    Ok(encoder.finish()?)
}

fn brotli(mut bytes: &[u8]) -> Result<Vec<u8>> {
    let mut compressed = Vec::new();
    brotli::BrotliCompress(&mut bytes, &mut compressed, &Default::default())?;
    Ok(compressed)
}
