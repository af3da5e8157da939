//! The catalogues that the page fetches: every language but English, which is inside the WebAssembly.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::Result;

/// `add` makes an asset of a stem and a text, and returns its name. Returns the links by which the page finds
/// them. A browser fetches nothing for a `rel` that it does not know.
pub(crate) fn links(mut add: impl FnMut(&str, &str) -> Result<String>) -> Result<String> {
    let mut links = String::new();
    for folder in sorted_entries(Path::new("shared/locales"))?.iter().filter(|folder| !folder.ends_with("en")) {
        let id = format!("catalogue-{}", folder.file_name().unwrap_or_default().display());
        let files: Result<Vec<_>, _> = sorted_entries(folder)?.iter().map(fs::read_to_string).collect();
        let name = add(&id, &files?.join("\n"))?;
        links += &format!(r#"<link id="{id}" rel="catalogue" href="/assets/{name}">"#);
    }
    Ok(links)
}

fn sorted_entries(folder: &Path) -> Result<Vec<PathBuf>> {
    let mut paths = fs::read_dir(folder)?.map(|entry| Ok(entry?.path())).collect::<Result<Vec<_>>>()?;
    paths.sort();
    Ok(paths)
}
