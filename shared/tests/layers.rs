//! Imports run one way, in the order of the table in docs/architecture.md.

use std::fs;
use std::path::{Path, PathBuf};

const ARCHITECTURE: &str = include_str!("../../docs/architecture.md");
/// What the crate's root offers, and the module that defines it.
const AT_THE_ROOT: [(&str, &str); 8] = [
    ("Allowance", "allowance"),
    ("Checker", "run"),
    ("Error", "error"),
    ("Language", "catalogue"),
    ("Progress", "run"),
    ("Report", "report"),
    ("Subject", "subject"),
    ("Verdict", "verdict"),
];

fn modules_in_order() -> Vec<&'static str> {
    let table = ARCHITECTURE.split_once("| Module | Does |").unwrap().1.split("\n\n").next().unwrap();
    let first_cells = table.lines().filter_map(|row| row.split('|').nth(1));
    first_cells.flat_map(|cell| cell.split('`').skip(1).step_by(2)).collect()
}

fn files(path: &Path) -> Vec<PathBuf> {
    match fs::read_dir(path) {
        Ok(entries) => entries.flat_map(|entry| files(&entry.unwrap().path())).collect(),
        Err(_) => vec![path.into()],
    }
}

/// The modules that one line of code names through `crate::`.
fn imported(line: &str) -> Vec<&str> {
    let mut modules = Vec::new();
    for path in line.split("crate::").skip(1) {
        let items = path.strip_prefix('{').map_or(vec![path], |list| list.split(", ").collect());
        for item in items {
            let word = item.split(|letter: char| !letter.is_alphanumeric() && letter != '_').next().unwrap();
            modules.push(AT_THE_ROOT.iter().find(|(name, _)| *name == word).map_or(word, |(_, module)| module));
        }
    }
    modules
}

#[test]
fn a_module_imports_only_those_above_it() {
    let (order, source) = (modules_in_order(), Path::new(env!("CARGO_MANIFEST_DIR")).join("src"));
    let rank = |module: &str| order.iter().position(|each| *each == module).unwrap_or_else(|| panic!("no {module}"));
    for file in files(&source).iter().filter(|file| !file.ends_with("lib.rs")) {
        let module =
            file.strip_prefix(&source).unwrap().iter().next().unwrap().to_str().unwrap().trim_end_matches(".rs");
        let text = fs::read_to_string(file).unwrap();
        let code = text.split("#[cfg(test)]").next().unwrap().lines().filter(|line| !line.trim().starts_with("//"));
        for other in code.flat_map(imported) {
            assert!(rank(other) <= rank(module), "{} imports {other}", file.display());
        }
    }
}
