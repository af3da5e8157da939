//! Reads the user's files, in whatever encoding they were saved, up to a limit.

use std::fs::File;
use std::io::{self, Read};
use std::net::SocketAddr;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use dnscase_shared::Error;
use dnscase_shared::dns::Name;
use dnscase_shared::input::{
    Binary, Included, List, MAX_LIST_BYTES, MAX_ZONE_FILE_BYTES, ZoneFile, ZoneLimits, decode_file, parse_hints,
    parse_workbook,
};
use dnscase_shared::subject::Start;

const MAX_HINTS_BYTES: usize = 1 << 20;

/// `-` is standard input. An error names the file.
pub(crate) fn read<T>(path: &Path, limit: usize, parse: impl FnOnce(&str) -> Result<T, Error>) -> Result<T> {
    naming(path, || Ok(parse(&decode_file(bytes(path, limit)?)?)?))
}

/// A text, or a workbook.
pub(crate) fn list(path: &Path, column: Option<&str>) -> Result<List> {
    naming(path, || {
        let bytes = bytes(path, MAX_LIST_BYTES)?;
        Ok(match Binary::of(&bytes) {
            Some(Binary::Workbook) => parse_workbook(&bytes, column)?,
            _ => {
                let mut open = |pattern: &str, from: Option<&str>| all_included(pattern, from.map_or(path, Path::new));
                List::read(&decode_file(bytes)?, column, Some(&mut open))?
            }
        })
    })
}

/// Where `--hints` or `--resolver` says to start, if either is given.
pub(crate) fn start(hints: Option<&Path>, resolver: Option<SocketAddr>) -> Result<Option<Start>> {
    let hints = hints.map(|path| read(path, MAX_HINTS_BYTES, parse_hints)).transpose()?;
    Ok(hints.map(Start::Hints).or(resolver.map(Start::Resolver)))
}

/// A zone file's text, kept until its zone is known, since standard input cannot be read twice.
pub(crate) struct ZoneText {
    pub path: PathBuf,
    text: String,
}

impl ZoneText {
    pub(crate) fn read(path: PathBuf) -> Result<Self> {
        let text = naming(&path, || Ok(decode_file(bytes(&path, MAX_ZONE_FILE_BYTES)?)?))?;
        Ok(Self { path, text })
    }

    pub(crate) fn parse(&self, zone: &Name) -> Result<ZoneFile> {
        let mut open = |path: &str, from: Option<&str>| included(path, from.map_or(&self.path, Path::new));
        naming(&self.path, || Ok(ZoneFile::read(&self.text, zone, ZoneLimits::COMMAND, Some(&mut open))?))
    }
}

/// A configuration may include by a pattern, which need match nothing.
fn all_included(pattern: &str, from: &Path) -> Result<Vec<Included>, Error> {
    if !pattern.contains(['*', '?', '[']) {
        return Ok(vec![included(pattern, from)?]);
    }
    let unreadable = |reason| Error::InFile { name: pattern.into(), cause: Box::new(Error::CannotRead { reason }) };
    let folder = glob::Pattern::escape(&from.parent().unwrap_or(from).to_string_lossy());
    let paths = glob::glob(&Path::new(&folder).join(pattern).to_string_lossy());
    let (mut files, mut bytes) = (Vec::new(), 0);
    for path in paths.map_err(|error| unreadable(error.to_string()))? {
        let path = path.map_err(|error| unreadable(error.to_string()))?;
        let file = included(&path.to_string_lossy(), Path::new(""))?;
        bytes += file.text.len();
        if bytes > MAX_LIST_BYTES {
            return Err(Error::FileTooLarge { limit: MAX_LIST_BYTES });
        }
        files.push(file);
    }
    Ok(files)
}

/// `path` is relative to the file that names it.
fn included(path: &str, from: &Path) -> Result<Included, Error> {
    let attempt = || {
        let found = from.parent().unwrap_or(from).join(path).canonicalize()?;
        // A pipe or a terminal would be waited on for ever.
        if !found.is_file() {
            return Err(Error::NotAFile.into());
        }
        let text = decode_file(bytes(&found, MAX_ZONE_FILE_BYTES)?)?;
        anyhow::Ok(Included { path: found.display().to_string(), text })
    };
    attempt().map_err(|error| {
        let cause = error.downcast().unwrap_or_else(|error| Error::CannotRead { reason: error.to_string() });
        Error::InFile { name: path.into(), cause: Box::new(cause) }
    })
}

fn naming<T>(path: &Path, attempt: impl FnOnce() -> Result<T>) -> Result<T> {
    attempt().with_context(|| path.display().to_string())
}

fn bytes(path: &Path, limit: usize) -> Result<Vec<u8>> {
    let (source, size): (Box<dyn Read>, u64) = match path.to_str() {
        Some("-") => (Box::new(io::stdin()), 0),
        _ => (Box::new(File::open(path)?), path.metadata()?.len()),
    };
    if size > limit as u64 {
        return Err(Error::FileTooLarge { limit }.into());
    }
    let mut bytes = Vec::with_capacity(size as usize);
    if source.take(limit as u64 + 1).read_to_end(&mut bytes)? > limit {
        return Err(Error::FileTooLarge { limit }.into());
    }
    Ok(bytes)
}
