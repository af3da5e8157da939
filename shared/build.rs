//! Joins the files of each folder in `locales/` into one catalogue, so that a new language is one folder.

use std::path::{Path, PathBuf};
use std::{env, fs, io};

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=locales");
    let out = PathBuf::from(env::var_os("OUT_DIR").unwrap_or_default());
    let mut folders = sorted_entries(Path::new("locales"))?;
    folders.sort_by_key(|folder| !folder.ends_with("en"));
    let english_only = env::var_os("CARGO_FEATURE_ENGLISH_ONLY").is_some();
    let mut list = String::new();
    for folder in folders {
        let code = folder.file_name().unwrap_or_default().to_string_lossy();
        let files: io::Result<Vec<_>> = sorted_entries(&folder)?.iter().map(fs::read_to_string).collect();
        let (catalogue, path) = (files?.join("\n"), out.join(format!("{code}.ftl")));
        fs::write(&path, &catalogue)?;
        let name = catalogue.lines().find_map(|line| line.strip_prefix("language-name = ")).unwrap_or(&code);
        let source = if english_only && code != "en" { "None".into() } else { format!("Some(include_str!({path:?}))") };
        list += &format!("Locale {{ code: {code:?}, name: {name:?}, source: {source} }},");
    }
    fs::write(out.join("locales.rs"), format!("&[{list}]"))
}

fn sorted_entries(folder: &Path) -> io::Result<Vec<PathBuf>> {
    let mut paths = fs::read_dir(folder)?.map(|entry| Ok(entry?.path())).collect::<io::Result<Vec<_>>>()?;
    paths.sort();
    Ok(paths)
}
