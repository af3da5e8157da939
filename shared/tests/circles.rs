//! The files inside a large module import one another in no circle. `layers.rs` holds the same between modules.
//!
//! A file may use what the `mod.rs` above it defines, as the two are parts of one thing.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

const MODULES: [&str; 2] = ["discovery", "input"];

/// A file by its path in the crate, such as `["input", "list"]`.
type Module = Vec<String>;
/// Each file with the paths that it names, from the crate's root.
type Files = BTreeMap<Module, Vec<Module>>;

fn read(path: &Path, module: Module, sources: &mut BTreeMap<Module, String>) {
    let Ok(entries) = fs::read_dir(path) else {
        sources.insert(module, fs::read_to_string(path).unwrap());
        return;
    };
    for path in entries.map(|entry| entry.unwrap().path()) {
        if path.is_dir() || path.extension().is_some_and(|extension| extension == "rs") {
            let stem = Some(path.file_stem().unwrap().to_str().unwrap().to_string()).filter(|stem| stem != "mod");
            read(&path, module.iter().cloned().chain(stem).collect(), sources);
        }
    }
}

/// Every `a::b` of the code, with `a::{b, c}` taken apart.
fn paths(source: &str) -> Vec<Vec<String>> {
    let lines = source.split("#[cfg(test)]").next().unwrap().lines().filter(|line| !line.trim().starts_with("//"));
    let (mut paths, mut prefixes, mut word) = (Vec::new(), vec![String::new()], String::new());
    for letter in lines.flat_map(|line| line.chars().chain([' '])) {
        if letter.is_alphanumeric() || "_:".contains(letter) {
            word.push(letter);
            continue;
        }
        let path = prefixes.last().unwrap().clone() + &word;
        if letter == '{' && word.ends_with("::") {
            prefixes.push(path);
        } else if !word.is_empty() && path.contains("::") {
            paths.push(path.split("::").filter(|part| *part != "self").map(String::from).collect());
        }
        if letter == '}' && prefixes.len() > 1 {
            prefixes.pop();
        }
        word.clear();
    }
    paths
}

fn from_root(module: &Module, path: Vec<String>) -> Module {
    let mut whole = module.clone();
    for part in path {
        match part.as_str() {
            "crate" => whole.clear(),
            "super" => drop(whole.pop()),
            _ => whole.push(part),
        }
    }
    whole
}

/// The file that defines an item, through any `mod.rs` that only imports it.
fn definer(files: &Files, path: &[String]) -> Option<Module> {
    let depth = (1..=path.len()).rev().find(|depth| files.contains_key(&path[..*depth]))?;
    let module = &path[..depth];
    let is_import =
        |other: &&Module| other.last() == path.get(depth) && other.len() > 1 && other[..other.len() - 1] != *module;
    let imported = files[module].iter().filter(is_import).find(|other| files.contains_key(&other[..other.len() - 1]));
    imported.map_or(Some(module.to_vec()), |other| definer(files, other))
}

/// The files that lie on a circle.
fn in_circles(sources: &BTreeMap<Module, String>) -> Vec<String> {
    let named = |module, source| paths(source).into_iter().map(|path| from_root(module, path)).collect();
    let files: Files = sources.iter().map(|(module, source)| (module.clone(), named(module, source))).collect();
    let imports = |module: &Module| -> Vec<Module> {
        files[module]
            .iter()
            .filter_map(|path| definer(&files, path))
            .filter(|other| !module.starts_with(other))
            .collect()
    };
    let reaches_itself = |start: &&Module| {
        let (mut seen, mut waiting) = (BTreeSet::new(), imports(start));
        while let Some(next) = waiting.pop() {
            if seen.insert(next.clone()) {
                waiting.extend(imports(&next));
            }
        }
        seen.contains(*start)
    };
    files.keys().filter(reaches_itself).map(|module| module.join("::")).collect()
}

#[test]
fn the_files_of_a_module_import_one_another_in_no_circle() {
    for name in MODULES {
        let mut sources = BTreeMap::new();
        read(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src").join(name), vec![name.into()], &mut sources);
        assert!(sources.len() > 1, "{name}");
        assert_eq!(in_circles(&sources), Vec::<String>::new());
    }
}

#[test]
fn a_circle_is_found_through_a_list_a_parents_export_and_a_child() {
    let sources = [
        ("m", "pub use a::A; pub struct Own;"),
        ("m::a", "use super::{\n    Own,\n    b::{self, B},\n};"),
        ("m::b", "fn f() { c::g() }"),
        ("m::b::c", "use crate::m::A;"),
        ("m::d", "use super::{A, Own};"),
    ];
    let sources = sources.map(|(module, source)| (module.split("::").map(String::from).collect(), source.into()));
    assert_eq!(in_circles(&sources.into()), ["m::a", "m::b", "m::b::c"]);
}
