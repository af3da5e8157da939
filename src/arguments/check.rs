//! The flags of `dnscase check`.

use std::net::SocketAddr;
use std::num::NonZeroU32;
use std::path::PathBuf;

use clap::Args;
use clap::builder::{PossibleValuesParser, TypedValueParser};
use dnscase_shared::export::Format;
use dnscase_shared::input::{SubjectOptions, parse_address};
use dnscase_shared::{DEFAULT_RATE, Error};

use super::web_address;

pub(super) const EXAMPLES: &str = "Examples:
  dnscase check example.com
  dnscase check example.com @192.0.2.1
  dnscase check @192.168.1.1
  dnscase check 'DNS problem: SERVFAIL looking up CAA for example.com'
  dnscase check example.com --name shop --name _sip._tcp/SRV
  dnscase check example.com --ns ns1.example.net/192.0.2.1 --zone-file example.com.zone
  dnscase check --from domains.csv --format csv > results.csv
  dnscase check --from unbound.log --format unbound > exemptions.conf
  dnscase check example.com --relay https://dnscase.example.net --share

Exit codes: 0 pass or warn, 1 fail, 2 bad usage or input, 3 inconclusive.";

#[derive(Args)]
pub(crate) struct Check {
    /// A zone, a host name, a URL, an e-mail address, an error message, or an IP address for its reverse zone
    #[arg(required_unless_present_any = ["from", "ns"])]
    domain: Option<String>,
    /// The same as --ns, as dig has it; with no domain, tests a forwarder or a resolver
    #[arg(value_name = "@SERVER")]
    servers: Vec<String>,
    /// Check each domain in this list, CSV, JSON, nameserver configuration, Unbound log or workbook; - is standard input
    #[arg(long, value_name = "FILE", conflicts_with = "zone_file")]
    pub from: Option<PathBuf>,
    /// The column of the list that holds the domains: its number from 1, its heading, or a JSON field
    #[arg(long, requires = "from")]
    pub column: Option<String>,
    /// Go on from this output of --format json: take its finished results, and check the rest; may be repeated
    #[arg(long, value_name = "FILE", requires = "from")]
    pub resume: Vec<PathBuf>,
    /// Test only this server, delegated or not; a bare IP works too; may be repeated
    #[arg(long, value_name = "NAME[/IP[:PORT]]")]
    ns: Vec<String>,
    /// Test the other zones that the lookups need [default, unless --ns is given]
    #[arg(long, overrides_with = "no_follow")]
    follow: bool,
    /// Test only the zone's own servers
    #[arg(long, overrides_with = "follow")]
    no_follow: bool,
    /// Also test this name, as it is spelled here; may be repeated
    #[arg(long, value_name = "NAME[/TYPE]")]
    name: Vec<String>,
    /// Also test every name and type in this master file, table of records, hosts file, unbound.conf, or Route 53's JSON
    #[arg(long, value_name = "FILE")]
    pub zone_file: Option<PathBuf>,
    /// Start from these root servers, in master-file format or as addresses alone
    #[arg(long, value_name = "FILE", conflicts_with = "resolver")]
    pub hints: Option<PathBuf>,
    /// Find the servers through this resolver, for internal zones
    #[arg(long, value_name = "IP[:PORT]", value_parser = resolver)]
    pub resolver: Option<SocketAddr>,
    /// Send everything through this relay; its token is read from DNSCASE_TOKEN
    #[arg(long, value_name = "URL", value_parser = http_url)]
    pub relay: Option<String>,
    /// Store the report on the relay, and print its link
    #[arg(long, requires = "relay")]
    pub share: bool,
    /// Send nothing over IPv4
    #[arg(long, conflicts_with = "no_ipv6")]
    no_ipv4: bool,
    /// Send nothing over IPv6
    #[arg(long)]
    no_ipv6: bool,
    /// Repeat the spellings and the order of an earlier check
    #[arg(long, value_name = "N")]
    pub seed: Option<u64>,
    /// The most queries a second to one address
    #[arg(long, value_name = "N", default_value_t = DEFAULT_RATE)]
    pub rate: NonZeroU32,
    #[command(flatten)]
    pub output: Output,
}

impl Check {
    /// The domain, which is the root for servers alone, and the options.
    pub(crate) fn targets(&self) -> Result<(Option<&str>, SubjectOptions), Error> {
        let mut options = SubjectOptions::default();
        options.servers = self.ns.clone();
        let mut domains = options.take_servers(self.domain.iter().chain(&self.servers).map(String::as_str));
        if self.from.is_some() {
            options.servers.extend(domains.pop_if(|word| word.starts_with('@')).map(String::from));
        }
        if let Some(extra) = domains.get(usize::from(self.from.is_none())) {
            return Err(Error::ExtraWord { text: (*extra).into() });
        }
        options.names = self.name.clone();
        (options.no_ipv4, options.no_ipv6) = (self.no_ipv4, self.no_ipv6);
        options.follow = (self.follow || self.no_follow).then_some(self.follow);
        // A mistyped server is refused at once, and not for each domain of a list.
        options.given_servers()?;
        Ok((domains.pop().or((!options.servers.is_empty()).then_some(".")), options))
    }
}

#[derive(Args)]
pub(crate) struct Output {
    /// What to print
    #[arg(long, default_value = "text", value_parser = format())]
    pub format: Format,
    /// Exit 1 on a warning too
    #[arg(long)]
    pub strict: bool,
    /// Give every address, lookup and note in the text
    #[arg(long, short)]
    pub verbose: bool,
}

fn format() -> impl TypedValueParser<Value = Format> {
    PossibleValuesParser::new(Format::NAMED.iter().map(|(name, _)| *name))
        .map(|name| Format::from_name(&name).unwrap_or(Format::Text))
}

fn resolver(text: &str) -> Result<SocketAddr, Error> {
    parse_address(text.strip_prefix('@').unwrap_or(text))
}

fn http_url(text: &str) -> Result<String, &'static str> {
    web_address(text).map(String::from)
}
