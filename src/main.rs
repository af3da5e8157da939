//! The `dnscase` command.

mod arguments;
mod check;
mod files;
mod network;
mod output;
mod reports;
mod saved;
mod serve;

use std::process::ExitCode;

use anyhow::Result;
use arguments::{Arguments, Command};
use clap::{CommandFactory, Parser};
use dnscase_shared::Language;
use output::Exit;

/// The relay makes many small allocations a request, which the system's allocator is slower at.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> ExitCode {
    let Arguments { command, lang } = Arguments::parse();
    let language = lang.unwrap_or_else(language_of_locale);
    let format = command.format();
    run(command, language).unwrap_or_else(|error| output::report_error(&error, language, format)).into()
}

fn run(command: Command, language: Language) -> Result<Exit> {
    // A check runs on this thread, and its sockets on one other.
    let runtime = || tokio::runtime::Builder::new_multi_thread().worker_threads(1).enable_all().build();
    match command {
        Command::Check(arguments) => runtime()?.block_on(check::run(*arguments, language)),
        Command::Serve(arguments) => tokio::runtime::Runtime::new()?.block_on(serve::run(*arguments)),
        Command::Reports(arguments) => runtime()?.block_on(reports::run(arguments, language)),
        Command::Show { report, output } => runtime()?.block_on(saved::show(&report, &output, language)),
        Command::Diff { old, new } => runtime()?.block_on(saved::diff(&old, &new, language)),
        Command::Unshare { link, key } => runtime()?.block_on(saved::unshare(&link, key)),
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Arguments::command(), "dnscase", &mut script);
            output::print(&String::from_utf8_lossy(&script)).map(|_| Exit::SUCCESS)
        }
        Command::Manual { directory } => {
            Ok(clap_mangen::generate_to(Arguments::command(), directory).map(|()| Exit::SUCCESS)?)
        }
    }
}

fn language_of_locale() -> Language {
    let mut locales = ["LC_ALL", "LC_MESSAGES", "LANG"].into_iter().filter_map(|name| std::env::var(name).ok());
    locales.find(|locale| !locale.is_empty()).and_then(|locale| Language::from_tag(&locale)).unwrap_or_default()
}
