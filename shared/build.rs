//! Joins the files of each folder in `locales/` into one catalogue, so that a new language is one folder.

use std::path::{Path, PathBuf};
use std::{env, fs, io};

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=locales");
    let out = PathBuf::from(env::var_os("OUT_DIR").unwrap_or_default());
    let mut folders = sorted_entries(Path::new("locales"))?;
    folders.sort_by_key(|folder| !folder.ends_with("en"));
    let mut list = String::new();
    for folder in folders {
        let code = folder.file_name().unwrap_or_default().to_string_lossy();
        let files: io::Result<Vec<_>> = sorted_entries(&folder)?.iter().map(fs::read_to_string).collect();
        let joined = out.join(format!("{code}.ftl"));
        fs::write(&joined, files?.join("\n"))?;
        list += &format!("({code:?}, include_str!({joined:?})),");
    }
    fs::write(out.join("locales.rs"), format!("&[{list}]"))
}

fn sorted_entries(folder: &Path) -> io::Result<Vec<PathBuf>> {
    let mut paths = fs::read_dir(folder)?.map(|entry| Ok(entry?.path())).collect::<io::Result<Vec<_>>>()?;
    paths.sort();
    Ok(paths)
}
