//! `dnscase check`.

mod list;

use std::rc::Rc;

use anyhow::Result;
use dnscase_relay::Direct;
use dnscase_shared::export::Format;
use dnscase_shared::input::{
    MAX_LIST_BYTES, MAX_ZONE_FILE_BYTES, Typed, Unchecked, parse_extra_name, parse_list, parse_server, parse_zone_file,
};
use dnscase_shared::subject::GivenServer;
use dnscase_shared::transport::api::Config;
use dnscase_shared::transport::{RelayClient, Transport};
use dnscase_shared::{Checker, Error, Language, Report, Subject};

use crate::arguments::Check;
use crate::files;
use crate::network::{self, Clock};
use crate::output::{self, Exit, Trouble};

/// What all the zones of one command have in common.
struct Run {
    arguments: Check,
    language: Language,
    checker: Checker,
    relay: Option<Rc<RelayClient>>,
    config: Config,
    servers: Vec<GivenServer>,
    seed: u64,
}

pub(crate) async fn run(arguments: Check, language: Language) -> Result<Exit> {
    if let Some(path) = &arguments.from {
        let list = files::read(path, MAX_LIST_BYTES, |text| parse_list(text, arguments.column.as_deref()))?;
        return list::check(&Run::new(arguments, language).await?, list).await;
    }
    let typed = Typed::parse(arguments.domain.as_deref().unwrap_or_default())?;
    let stored = arguments
        .zone_file
        .as_ref()
        .map(|path| files::read(path, MAX_ZONE_FILE_BYTES, |text| parse_zone_file(text, &typed.name)));
    let stored = stored.transpose()?;
    let run = Run::new(arguments, language).await?;
    let mut subject = run.subject(&typed)?;
    subject.names.extend(stored.into_iter().flatten());
    typed.notes(language).iter().for_each(|note| output::note(note));

    let output = &run.arguments.output;
    let (mut exporter, mut trouble) = (output.exporter(language, false), None);
    let report = match run.checker.watch(subject, run.seed, network::interruption()?, |_| {}).await {
        Ok(mut report) => {
            trouble = run.finish(&mut report, &output::note).await.map(|trouble| trouble.tell(&mut exporter));
            report
        }
        // Whatever reads these formats would take an empty file for good news.
        Err(error @ Error::Absent { .. }) if !matches!(output.format, Format::Text | Format::Json | Format::Nagios) => {
            output::note(&format!("dnscase: {}", error.message(language)));
            Unchecked::new(None, Some(typed.name), &error, language).to_report(network::time_ms(), language)
        }
        Err(error) => return Err(error.into()),
    };
    output::print_report(&mut exporter, &report)?;
    output::print(&exporter.finish())?;
    Ok(Exit::of_reports(&exporter, output, trouble))
}

impl Run {
    async fn new(arguments: Check, language: Language) -> Result<Self> {
        let servers: Vec<_> = arguments.ns.iter().map(|text| parse_server(text)).collect::<Result<_, _>>()?;
        let start = files::start(arguments.hints.as_deref(), arguments.resolver)?;
        let relay = arguments.relay.as_deref().map(network::relay_client).transpose()?.map(Rc::new);
        let config = match (start, &relay) {
            (None, Some(relay)) => relay.config().await?,
            (start, _) => Config::new(start.unwrap_or_default(), Vec::new()),
        };
        let open_files = network::open_files();
        let transport: Rc<dyn Transport> = match &relay {
            Some(relay) => relay.clone(),
            None => Rc::new(Direct::new(open_files)),
        };
        let checker = Checker::new(transport, Clock::start()).with_rate(arguments.rate);
        // 53 bits, which every JSON reader keeps exactly.
        let seed = arguments.seed.map_or_else(|| getrandom::u64().map(|random| random >> 11), Ok)?;
        Ok(Self { arguments, language, checker, relay, config, servers, seed })
    }

    fn subject(&self, typed: &Typed) -> Result<Subject, Error> {
        let mut subject = typed.applied_to(self.config.subject(typed.name.clone()));
        if !self.servers.is_empty() {
            subject.servers = self.servers.clone();
        }
        for text in &self.arguments.name {
            subject.names.push(parse_extra_name(text, &typed.name)?);
        }
        (subject.ipv4, subject.ipv6) = (!self.arguments.no_ipv4, !self.arguments.no_ipv6);
        if self.arguments.follow || self.arguments.no_follow {
            subject.follow = Some(self.arguments.follow);
        }
        Ok(subject)
    }

    /// Translates the report, and shares it if that was asked. A failure to share loses no report.
    async fn finish(&self, report: &mut Report, note: &dyn Fn(&str)) -> Option<Trouble> {
        report.translate(self.language);
        match self.relay.as_ref().filter(|_| self.arguments.share)?.share(report).await {
            Ok(shared) => {
                let command = format!("dnscase unshare {} {}", shared.url, shared.delete_key);
                note(&self.language.format("command-delete-key", &[("command", &command)]));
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
