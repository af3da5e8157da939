//! A whole check that runs in the relay, for scripts and for Prometheus.

use std::rc::Rc;
use std::sync::Arc;
use std::time::Duration;

use axum::extract::{Path, State};
use axum::http::Uri;
use axum::http::header::{CONTENT_SECURITY_POLICY, CONTENT_TYPE};
use axum::response::{IntoResponse, Response};
use dnscase_shared::export::{Exporter, Format, Options};
use dnscase_shared::input::{SubjectOptions, Typed};
use dnscase_shared::report::Unchecked;
use dnscase_shared::transport::api::Config;
use dnscase_shared::{Checker, Error, Language, Report, Subject};
use tokio::sync::oneshot;

use super::{Caller, JSON};
use crate::Relay;
use crate::pool::holding;
use crate::refusal::Refusal;
use crate::sender::Sender;

/// A check ends sooner by itself, unless the caller's rates hold it up.
const DEADLINE: Duration = Duration::from_secs(90);
/// Of `ns`, and of `name`. Each raises the number of queries that a check may send.
const MOST_VALUES: usize = 64;
/// The HTML has what nameservers wrote, and stands on the page's origin.
const POLICY: &str = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; sandbox";

pub(super) async fn check(
    State(relay): State<Arc<Relay>>,
    caller: Caller,
    domain: Option<Path<String>>,
    uri: Uri,
) -> Result<Response, Refusal> {
    if !relay.settings.runs_checks {
        return Err(Refusal::ChecksOff);
    }
    let Asked { subject, format, options } =
        Asked::read(domain.map(|Path(domain)| domain), uri.query().unwrap_or_default(), &relay.settings.config)?;
    let (limits, client) = (&relay.limits, caller.client);
    limits.admit_work(client)?;
    let (turn, room) = (limits.checks.take(client, 1)?, limits.check_replies.take(client, 0)?);
    let seed = getrandom::u32().map_err(|_| Refusal::Overloaded)?.into();
    // The server drops this function's future when the caller hangs up.
    let (_caller_waits, caller_has_gone) = oneshot::channel::<()>();
    let running = Sender::run(relay.clone(), client, room, DEADLINE, async move |sender| {
        let report = tokio::select! {
            report = report(sender, subject, seed, options.language) => report?,
            _ = caller_has_gone => return Err(Refusal::Stopping),
        };
        Ok(holding(Exporter::one(format, options, &report), turn))
    });
    Ok(([(CONTENT_TYPE, media_type(format)), (CONTENT_SECURITY_POLICY, POLICY)], running.await?).into_response())
}

async fn report(sender: Rc<Sender>, subject: Subject, seed: u64, language: Language) -> Result<Report, Refusal> {
    let name = subject.name.clone();
    match Checker::new(sender.clone(), sender).check(subject, seed).await {
        Ok(mut report) => {
            report.translate(language);
            Ok(report)
        }
        // A lapsed domain is a result, which a monitor must see.
        Err(error @ (Error::Absent { .. } | Error::Denied { .. })) => {
            Ok(Unchecked::new(None, Some(name), &error, language).to_report(crate::now_ms(), language))
        }
        Err(Error::CannotSend { .. }) => Err(Refusal::Overloaded),
        Err(error) => Err(Refusal::BadRequest(error.message(language))),
    }
}

fn media_type(format: Format) -> &'static str {
    match format {
        Format::Json => JSON,
        Format::Csv => "text/csv; charset=utf-8",
        Format::Html => "text/html; charset=utf-8",
        Format::Junit => "application/xml; charset=utf-8",
        Format::Prometheus => "text/plain; version=0.0.4; charset=utf-8",
        _ => "text/plain; charset=utf-8",
    }
}

struct Asked {
    subject: Subject,
    format: Format,
    options: Options,
}

impl Asked {
    /// A parameter that is not understood is refused, since the check would not be the one that was meant.
    fn read(domain: Option<String>, query: &str, config: &Config) -> Result<Self, Refusal> {
        let (mut targets, mut wishes) = (Vec::from_iter(domain), SubjectOptions::default());
        let (mut format, mut options) = (Format::Json, Options::default());
        for (name, value) in url::form_urlencoded::parse(query.as_bytes()) {
            let bad = || Refusal::BadRequest(format!("The parameter {name:?} is not known, or cannot be {value:?}."));
            let is_on = || match &*value {
                "" | "1" | "true" => Ok(true),
                "0" | "false" => Ok(false),
                _ => Err(bad()),
            };
            match &*name {
                "target" => targets.push(value.to_string()),
                "ns" => wishes.servers.push(value.to_string()),
                "name" => wishes.names.push(value.to_string()),
                "follow" => wishes.follow = Some(is_on()?),
                "no-follow" => wishes.follow = Some(!is_on()?),
                "no-ipv4" => wishes.no_ipv4 = is_on()?,
                "no-ipv6" => wishes.no_ipv6 = is_on()?,
                "verbose" => options.verbose = is_on()?,
                "strict" => options.strict = is_on()?,
                "format" => format = Format::from_name(&value).ok_or_else(bad)?,
                "lang" => options.language = Language::from_tag(&value).ok_or_else(bad)?,
                _ => return Err(bad()),
            }
        }
        let target = wishes.without_servers(&targets.pop().unwrap_or_default());
        let refused = |reason: &str| Err(Refusal::BadRequest(reason.into()));
        if target.is_empty() || !targets.is_empty() {
            return refused("Give one domain, in the path or as target.");
        } else if wishes.no_ipv4 && wishes.no_ipv6 {
            return refused("no-ipv4 and no-ipv6 together leave nothing to test.");
        } else if wishes.servers.len().max(wishes.names.len()) > MOST_VALUES {
            return refused(&format!("Give ns and name {MOST_VALUES} times each at most."));
        }
        let subject = Typed::parse(&target).and_then(|typed| wishes.subject(&typed, config));
        let subject = subject.map_err(|error| Refusal::BadRequest(error.message(options.language)))?;
        Ok(Self { subject, format, options })
    }
}
