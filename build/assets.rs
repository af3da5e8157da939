//! Turns the compiled frontend and `index.html` into files that are named by their content and compressed once.

use std::ffi::OsString;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::io::Write;
use std::path::Path;
use std::process::Command;
use std::{env, fs};

use anyhow::{Context, Result, ensure};
use brotli::enc::BrotliEncoderParams;
use wasm_bindgen_cli_support::Bindgen;

use crate::Aim;

/// index.html lists them, and they are served as one.
const STYLESHEET: &str = r#"<link data-trunk rel="css" href=""#;
const JAVASCRIPT: &str = "text/javascript; charset=utf-8";
/// Each has a picture for the preview of a link.
const VERDICTS: [&str; 4] = ["pass", "warn", "fail", "inconclusive"];

/// Returns the Rust expression of a `Page`.
pub(crate) fn pack(wasm: &Path, out: &Path, aim: Aim) -> Result<String> {
    println!("cargo::rerun-if-env-changed=WASM_OPT");
    let optimiser = env::var_os("WASM_OPT").filter(|_| matches!(aim, Aim::Small));
    let mut bindgen = Bindgen::new();
    bindgen.input_path(wasm).web(true)?.typescript(false).remove_producers_section(true);
    bindgen.remove_name_section(optimiser.is_none());
    let mut bound = bindgen.generate_output()?;

    let mut assets = Vec::new();
    let mut add = |stem: &str, extension: &str, media_type: &str, bytes: &[u8]| -> Result<String> {
        let mut hasher = DefaultHasher::new();
        bytes.hash(&mut hasher);
        let name = format!("{stem}-{:016x}.{extension}", hasher.finish());
        let mut fields = format!("name: {name:?}, media_type: {media_type:?}");
        for (field, bytes) in [("plain", bytes.to_vec()), ("gzip", gzip(bytes, aim)?), ("brotli", brotli(bytes, aim)?)]
        {
            let path = out.join(format!("{stem}.{extension}.{field}"));
            fs::write(&path, bytes)?;
            fields += &format!(", {field}: include_bytes!({path:?})");
        }
        assets.push(format!("Asset {{ {fields} }}"));
        Ok(name)
    };
    let code = optimised(bound.wasm_mut().emit_wasm(), optimiser, out)?;
    let module = add("dnscase", "wasm", "application/wasm", &code)?;
    let bindings = add("dnscase-bindings", "js", JAVASCRIPT, bound.js().as_bytes())?;
    // Both are found beside the script, since a relay may serve them under any path.
    let start = format!(
        "import init from './{bindings}';\n{}init({{ module_or_path: new URL('{module}', import.meta.url) }});\n",
        fs::read_to_string("frontend/hold-submission.js")?
    );
    let script = add("dnscase", "js", JAVASCRIPT, start.as_bytes())?;
    let index = fs::read_to_string("index.html")?;
    let sheets = index.lines().filter_map(|line| line.strip_prefix(STYLESHEET)?.split('"').next());
    let sheets = sheets.map(fs::read).collect::<Result<Vec<_>, _>>()?;
    let mut style = Some(add("dnscase", "css", "text/css; charset=utf-8", &sheets.concat())?);
    for verdict in VERDICTS {
        add(&format!("preview-{verdict}"), "png", "image/png", &fs::read(format!("frontend/previews/{verdict}.png"))?)?;
    }
    let catalogues =
        crate::catalogues::links(|stem, text| add(stem, "ftl", "text/plain; charset=utf-8", text.as_bytes()))?;
    let icon = add("dnscase", "svg", "image/svg+xml", &fs::read("frontend/icon.svg")?)?;

    // The links that Trunk would fill in. The relay puts its path before each.
    let link = |line: &str| match line
        .trim()
        .strip_prefix("<link data-trunk rel=\"")
        .and_then(|rest| rest.split('"').next())
    {
        None => Some(line.into()),
        Some("css") => Some(
            style.take().map(|name| format!(r#"<link rel="stylesheet" href="/assets/{name}">"#)).unwrap_or_default(),
        ),
        Some("icon") => Some(format!(r#"<link rel="icon" href="/assets/{icon}">"#)),
        Some("rust") => Some(format!(
            r#"<link rel="preload" href="/assets/{module}" as="fetch" crossorigin><link rel="modulepreload" href="/assets/{bindings}"><script type="module" src="/assets/{script}"></script>{catalogues}"#
        )),
        Some(_) => None,
    };
    let shell: Option<Vec<_>> = index.lines().map(link).collect();
    let shell =
        shell.context("index.html has a kind of data-trunk link that build/assets.rs does not know")?.join("\n");
    Ok(format!("{{ use dnscase_relay::Asset; Page {{ shell: {shell:?}, assets: &[{}] }} }}", assets.join(", ")))
}

/// By wasm-opt, if there is one. The copies of a generic function compress best side by side, and not inlined.
fn optimised(wasm: Vec<u8>, optimiser: Option<OsString>, out: &Path) -> Result<Vec<u8>> {
    const FLAGS: [&str; 4] =
        ["-Oz", "--one-caller-inline-max-function-size=20", "--reorder-functions-by-name", "--strip-debug"];
    let Some(program) = optimiser else { return Ok(wasm) };
    let file = out.join("optimised.wasm");
    fs::write(&file, wasm)?;
    let status = Command::new(program).args(FLAGS).arg(&file).arg("-o").arg(&file).status();
    ensure!(status.context("cannot run WASM_OPT")?.success(), "wasm-opt failed");
    Ok(fs::read(file)?)
}

fn gzip(bytes: &[u8], aim: Aim) -> Result<Vec<u8>> {
    let level = match aim {
        Aim::Small => flate2::Compression::best(),
        Aim::Quick => flate2::Compression::fast(),
    };
    let mut encoder = flate2::write::GzEncoder::new(Vec::new(), level);
    encoder.write_all(bytes)?;
    Ok(encoder.finish()?)
}

fn brotli(mut bytes: &[u8], aim: Aim) -> Result<Vec<u8>> {
    let quality = match aim {
        Aim::Small => 11,
        Aim::Quick => 2,
    };
    let mut compressed = Vec::new();
    brotli::BrotliCompress(&mut bytes, &mut compressed, &BrotliEncoderParams { quality, ..Default::default() })?;
    Ok(compressed)
}
