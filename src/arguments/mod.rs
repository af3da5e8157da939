//! The command line. The doc comments are the text of `--help` and of the man pages.

mod check;
mod language;
mod reports;
mod serve;

use std::path::PathBuf;

pub(crate) use check::{Check, Output};
use clap::{Parser, Subcommand};
use dnscase_shared::Language;
use dnscase_shared::export::Format;
use language::LanguageParser;
pub(crate) use reports::{Action, Reports};
pub(crate) use serve::Serve;

const EXAMPLES: &str = "Examples:
  dnscase check example.com
  dnscase serve --demo
  dnscase diff monday.json friday.json";

/// Finds nameservers that mishandle letter case, and proves it
#[derive(Parser)]
#[command(name = "dnscase", version, after_help = EXAMPLES, disable_help_subcommand = true)]
pub(crate) struct Arguments {
    #[command(subcommand)]
    pub command: Command,
    /// The language of reports and messages [default: the locale's]
    #[arg(long, global = true, value_name = "LANGUAGE", value_parser = LanguageParser)]
    pub lang: Option<Language>,
}

#[derive(Subcommand)]
pub(crate) enum Command {
    /// Tests every nameserver of a domain, or of a list of domains
    #[command(after_help = check::EXAMPLES)]
    Check(Box<Check>),
    /// Serves the page and the relay
    #[command(after_help = serve::EXAMPLES)]
    Serve(Box<Serve>),
    /// Lists or deletes the reports that a relay stores, while it runs or not
    #[command(after_help = reports::EXAMPLES, disable_help_subcommand = true)]
    Reports(Reports),
    /// Shows a saved or shared report
    Show {
        /// A JSON file, a shared link, or - for standard input
        report: String,
        #[command(flatten)]
        output: Output,
    },
    /// Says what is new, worse, fixed and unchanged between two reports; exits 1 if anything is new or worse
    Diff {
        /// A JSON file or a shared link
        old: String,
        /// The same, from a later check
        new: String,
    },
    /// Deletes a shared report
    Unshare {
        /// The shared link
        link: String,
        /// The key that --share printed
        key: String,
    },
    /// Prints a shell's completion script
    Completions { shell: clap_complete::Shell },
    /// Writes the man pages into a directory
    Manual { directory: PathBuf },
}

impl Command {
    pub(crate) fn format(&self) -> Option<Format> {
        match self {
            Self::Check(check) => Some(check.output.format),
            Self::Show { output, .. } => Some(output.format),
            _ => None,
        }
    }
}

fn web_address(text: &str) -> Result<reqwest::Url, &'static str> {
    let url = reqwest::Url::parse(text).ok().filter(|url| matches!(url.scheme(), "http" | "https"));
    url.ok_or("write it as https://host or http://host:port")
}
