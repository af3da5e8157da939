//! The flags of `dnscase reports`.

use clap::{Args, Subcommand};

pub(super) const EXAMPLES: &str = "Examples:
  export DNSCASE_DATABASE=sqlite:///var/lib/dnscase/reports.db
  dnscase reports list
  dnscase reports remove https://dnscase.example.net/r/ID
  dnscase reports prune --older-than 365";

#[derive(Args)]
pub(crate) struct Reports {
    #[command(subcommand)]
    pub action: Action,
    /// The one that the relay uses [default: reports.db in the user's data folder]
    #[arg(long, global = true, env = "DNSCASE_DATABASE", value_name = "URL", hide_env_values = true)]
    pub database: Option<String>,
}

#[derive(Subcommand)]
pub(crate) enum Action {
    /// Prints a line for each report, the oldest first: its id, when it was shared, its stored bytes and its headline
    List,
    /// Deletes one report
    Remove {
        /// The report's id, or its link
        id: String,
    },
    /// Deletes old reports
    Prune {
        /// Those that were shared more than this many days ago; 0 deletes all
        #[arg(long, value_name = "DAYS")]
        older_than: u32,
    },
}
