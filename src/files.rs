//! Reads the user's files, in whatever encoding they were saved, up to a limit.

use std::fs::File;
use std::io::{self, Read};
use std::net::SocketAddr;
use std::path::Path;

use anyhow::{Context, Result};
use dnscase_shared::Error;
use dnscase_shared::input::{decode, parse_hints};
use dnscase_shared::subject::Start;

const MAX_HINTS_BYTES: usize = 1 << 20;

/// `-` is standard input. An error names the file.
pub(crate) fn read<T>(path: &Path, limit: usize, parse: impl FnOnce(&str) -> Result<T, Error>) -> Result<T> {
    let attempt = || {
        let (source, size): (Box<dyn Read>, u64) = match path.to_str() {
            Some("-") => (Box::new(io::stdin()), 0),
            _ => (Box::new(File::open(path)?), path.metadata()?.len()),
        };
        let mut bytes = Vec::new();
        if size > limit as u64 || source.take(limit as u64 + 1).read_to_end(&mut bytes)? > limit {
            return Err(Error::FileTooLarge { limit }.into());
        }
        let text = decode(&bytes);
        drop(bytes);
        anyhow::Ok(parse(&text)?)
    };
    attempt().with_context(|| path.display().to_string())
}

/// Where `--hints` or `--resolver` says to start, if either is given.
pub(crate) fn start(hints: Option<&Path>, resolver: Option<SocketAddr>) -> Result<Option<Start>> {
    let hints = hints.map(|path| read(path, MAX_HINTS_BYTES, parse_hints)).transpose()?;
    Ok(hints.map(Start::Hints).or(resolver.map(Start::Resolver)))
}
