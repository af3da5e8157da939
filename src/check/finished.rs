//! `--resume`: the results that earlier runs of a list finished. Only their places in the files are kept in memory.

use std::collections::HashMap;
use std::fs::File;
use std::io::{BufRead, BufReader, Seek, SeekFrom};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail, ensure};
use dnscase_shared::report::Unchecked;
use dnscase_shared::{Error, Language, Report, Subject};

#[derive(Default)]
pub(super) struct Finished {
    files: Vec<File>,
    /// By [`key`].
    results: HashMap<String, Place>,
    /// By the name that does not exist. What stands in for its report does not say how it was sought.
    denials: HashMap<String, Place>,
}

#[derive(Clone, Copy)]
struct Place {
    file: usize,
    offset: u64,
}

impl Finished {
    pub(super) fn read(paths: &[PathBuf], language: Language) -> Result<Self> {
        let mut finished = Self::default();
        for path in paths {
            finished.add_file(path, language).with_context(|| path.display().to_string())?;
        }
        Ok(finished)
    }

    fn add_file(&mut self, path: &Path, language: Language) -> Result<()> {
        // Its lines are read again as their turns come.
        ensure!(path.metadata()?.is_file(), Error::NotAFile);
        let file = File::open(path)?;
        ensure!(!is_standard_output(&file), language.text("command-resume-into-itself"));
        let (mut reader, mut line, mut offset) = (BufReader::new(&file), Vec::new(), 0);
        for number in 1.. {
            line.clear();
            if reader.read_until(b'\n', &mut line)? == 0 {
                break;
            }
            match parse(&line) {
                Ok(report) => self.add(&report, Place { file: self.files.len(), offset }),
                Err(_) if line.trim_ascii().is_empty() => {}
                // The run was killed as it wrote this.
                Err(_) if line.starts_with(b"{") && !line.ends_with(b"\n") => {}
                Err(_) if number == 1 && !line.starts_with(b"{") => bail!(Error::NotJson),
                Err(cause) => bail!(Error::AtLine { line: number, cause: Box::new(cause) }),
            }
            offset += line.len() as u64;
        }
        self.files.push(file);
        Ok(())
    }

    fn add(&mut self, report: &Report, place: Place) {
        match Unchecked::of(report) {
            Some(entry) if entry.absent => self.denials.insert(report.subject.name.to_string(), place),
            None if report.stopped.is_none() => self.results.insert(key(&report.subject), place),
            _ => None,
        };
    }

    fn place(&self, subject: &Subject) -> Option<Place> {
        self.results.get(&key(subject)).or_else(|| self.denials.get(&subject.name.to_string())).copied()
    }

    pub(super) fn has(&self, subject: &Subject) -> bool {
        self.place(subject).is_some()
    }

    /// `None` also if the file has changed meanwhile, so that the entry is checked again.
    pub(super) fn get(&self, subject: &Subject) -> Option<Report> {
        let Place { file, offset } = self.place(subject)?;
        let (mut reader, mut line) = (BufReader::new(&self.files[file]), Vec::new());
        reader.seek(SeekFrom::Start(offset)).and_then(|_| reader.read_until(b'\n', &mut line)).ok()?;
        parse(&line).ok().filter(|report| report.subject.name.same_spelling(&subject.name))
    }
}

fn parse(line: &[u8]) -> Result<Report, Error> {
    Report::from_json(String::from_utf8_lossy(line).trim_start_matches('\u{feff}'))
}

/// A result serves only a check of the same name, with the same servers and options.
fn key(subject: &Subject) -> String {
    serde_json::to_string(subject).unwrap_or_default()
}

#[cfg(unix)]
fn is_standard_output(file: &File) -> bool {
    use std::os::fd::AsFd;
    use std::os::unix::fs::MetadataExt;
    let identity = |file: &File| file.metadata().ok().map(|about| (about.dev(), about.ino()));
    let output = std::io::stdout().as_fd().try_clone_to_owned().map(File::from);
    output.is_ok_and(|output| identity(&output) == identity(file))
}

#[cfg(not(unix))]
fn is_standard_output(_: &File) -> bool {
    false
}
