//! `dnscase check`.

mod finished;
mod list;
mod one;
mod progress;

use std::rc::Rc;

use anyhow::Result;
use dnscase_relay::Direct;
use dnscase_shared::input::{SubjectOptions, Typed};
use dnscase_shared::transport::api::Config;
use dnscase_shared::transport::{RelayClient, Transport};
use dnscase_shared::{Checker, Language, Report, Verdict};
use finished::Finished;
use one::Stored;

use crate::arguments::Check;
use crate::files::{self, ZoneText};
use crate::network::{self, Clock};
use crate::output::{Exit, Trouble};

/// What all the zones of one command have in common.
struct Run {
    arguments: Check,
    language: Language,
    checker: Checker,
    /// There is either this or a relay.
    direct: Option<Rc<Direct>>,
    relay: Option<Rc<RelayClient>>,
    config: Config,
    options: SubjectOptions,
    seed: u64,
}

/// Files are read before anything is sent, so that a bad one is refused at once.
pub(crate) async fn run(arguments: Check, language: Language) -> Result<Exit> {
    let (domain, options) = arguments.targets()?;
    if let Some(path) = &arguments.from {
        let list = files::list(path, arguments.column.as_deref())?;
        let finished = Finished::read(&arguments.resume, language)?;
        let run = Run::new(arguments, options, language).await?;
        let exit = list::check(&run, list, finished).await;
        run.close().await;
        return exit;
    }
    let typed = Typed::parse(domain.unwrap_or_default())?;
    let stored = match arguments.zone_file.clone().map(ZoneText::read).transpose()? {
        Some(text) => Some(Stored { file: text.parse(&typed.name)?, text }),
        None => None,
    };
    let run = Run::new(arguments, options, language).await?;
    let exit = one::check(&run, &typed, stored).await;
    run.close().await;
    exit
}

impl Run {
    async fn new(arguments: Check, options: SubjectOptions, language: Language) -> Result<Self> {
        let start = files::start(arguments.hints.as_deref(), arguments.resolver)?;
        let relay = arguments.relay.as_deref().map(network::relay_client).transpose()?.map(Rc::new);
        let config = match (start, &relay) {
            (None, Some(relay)) => relay.config().await?,
            (start, _) => Config::new(start.unwrap_or_default(), Vec::new()),
        };
        let open_files = network::open_files();
        let (transport, direct): (Rc<dyn Transport>, _) = match &relay {
            Some(relay) => (relay.clone(), None),
            None => {
                let direct = Rc::new(Direct::new(open_files));
                (direct.clone(), Some(direct))
            }
        };
        let checker = Checker::new(transport, Clock::start()).with_rate(arguments.rate);
        // 53 bits, which every JSON reader keeps exactly.
        let seed = arguments.seed.map_or_else(|| getrandom::u64().map(|random| random >> 11), Ok)?;
        Ok(Self { arguments, language, checker, direct, relay, config, options, seed })
    }

    async fn close(&self) {
        if let Some(direct) = &self.direct {
            direct.finish().await;
        }
    }

    /// Translates the report, and shares it if that was asked. A failure to share loses no report.
    async fn finish(&self, report: &mut Report, note: &dyn Fn(&str)) -> Option<Trouble> {
        report.translate(self.language);
        report.date_if_undated(network::time_ms());
        match self.relay.as_ref().filter(|_| self.arguments.share && report.share_url.is_none())?.publish(report).await
        {
            Ok((shared, verdict)) => {
                if report.verdict == Verdict::Fail && verdict != Verdict::Fail {
                    note(&format!("{}: {}", report.subject.name, self.language.text("share-unconfirmed")));
                }
                let command = format!("dnscase unshare {} {}", shared.url, shared.delete_key);
                note(&self.language.format("command-delete-key", &[("command", &command)]));
                if let Some(days) = self.config.expiry_days {
                    note(&self.language.format("page-expiry", &[("count", &days)]));
                }
                report.share_url = Some(shared.url);
                None
            }
            Err(error) => {
                let message = self.language.format("command-not-shared", &[("cause", &error.message(self.language))]);
                Some(Trouble { exit: Exit::of_error(&error), message })
            }
        }
    }
}
