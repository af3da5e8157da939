//! Lists the files in `locales/`, so that a new language is one file.

use std::path::Path;
use std::{env, fs, io};

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=locales");
    let mut codes = Vec::new();
    for entry in fs::read_dir("locales")? {
        let name = entry?.file_name();
        codes.extend(name.to_str().and_then(|name| name.strip_suffix(".ftl")).map(String::from));
    }
    codes.sort_by_key(|code| (code != "en", code.clone()));
    let entry =
        |code| format!(r#"("{code}", include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/locales/{code}.ftl"))),"#);
    let list = format!("&[{}]", codes.iter().map(entry).collect::<String>());
    fs::write(Path::new(&env::var_os("OUT_DIR").unwrap_or_default()).join("locales.rs"), list)
}
