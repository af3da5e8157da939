//! The command line. The doc comments are the text of `--help` and of the man pages.

use std::net::{IpAddr, SocketAddr};
use std::num::NonZeroU32;
use std::path::PathBuf;

use clap::builder::{BoolishValueParser, PossibleValuesParser, TypedValueParser};
use clap::{Args, Parser, Subcommand};
use dnscase_shared::export::Format;
use dnscase_shared::input::parse_address;
use dnscase_shared::{DEFAULT_RATE, Language};
use ipnet::IpNet;

const EXAMPLES: &str = "Examples:
  dnscase check example.com
  dnscase serve --demo
  dnscase diff monday.json friday.json";

const CHECK_EXAMPLES: &str = "Examples:
  dnscase check example.com
  dnscase check example.com --name shop --name _sip._tcp/SRV
  dnscase check example.com --ns ns1.example.net/192.0.2.1 --zone-file example.com.zone
  dnscase check --from domains.csv --format csv > results.csv
  dnscase check example.com --relay https://dnscase.example.net --share

Exit codes: 0 pass or warn, 1 fail, 2 bad usage or input, 3 inconclusive.";

const SERVE_EXAMPLES: &str = "Examples:
  dnscase serve --demo
  dnscase serve --public-url https://dnscase.example.net --trusted-proxy 127.0.0.1
  DNSCASE_TOKEN=secret dnscase serve --listen 0.0.0.0:8053 --allow 10.0.0.0/8 --resolver 10.0.0.53";

const FORMATS: [(&str, Format); 7] = [
    ("text", Format::Text),
    ("json", Format::Json),
    ("csv", Format::Csv),
    ("html", Format::Html),
    ("junit", Format::Junit),
    ("nagios", Format::Nagios),
    ("prometheus", Format::Prometheus),
];

/// Finds nameservers that mishandle letter case, and proves it
#[derive(Parser)]
#[command(name = "dnscase", version, after_help = EXAMPLES, disable_help_subcommand = true)]
pub(crate) struct Arguments {
    #[command(subcommand)]
    pub command: Command,
    /// The language of reports and messages [default: the locale's]
    #[arg(long, global = true, value_name = "LANGUAGE", value_parser = language())]
    pub lang: Option<Language>,
}

#[derive(Subcommand)]
pub(crate) enum Command {
    /// Tests every nameserver of a domain, or of a list of domains
    #[command(after_help = CHECK_EXAMPLES)]
    Check(Box<Check>),
    /// Serves the page and the relay
    #[command(after_help = SERVE_EXAMPLES)]
    Serve(Box<Serve>),
    /// Shows a saved or shared report
    Show {
        /// A JSON file, a shared link, or - for standard input
        report: String,
        #[command(flatten)]
        output: Output,
    },
    /// Says what is fixed, new and unchanged between two reports; exits 1 if anything is new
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
    pub(crate) fn is_for_nagios(&self) -> bool {
        match self {
            Self::Check(check) => check.output.format == Format::Nagios,
            Self::Show { output, .. } => output.format == Format::Nagios,
            _ => false,
        }
    }
}

#[derive(Args)]
pub(crate) struct Check {
    /// A zone, a host name, a URL, an e-mail address, or an IP address for its reverse zone
    #[arg(required_unless_present = "from")]
    pub domain: Option<String>,
    /// Check each domain in this list or CSV file; - is standard input
    #[arg(long, value_name = "FILE", conflicts_with_all = ["domain", "zone_file"])]
    pub from: Option<PathBuf>,
    /// The column of the list that holds the domains: its number from 1, or its heading
    #[arg(long, requires = "from", conflicts_with = "domain")]
    pub column: Option<String>,
    /// Test only this server, delegated or not; a bare IP works too; may be repeated
    #[arg(long, value_name = "NAME[/IP[:PORT]]")]
    pub ns: Vec<String>,
    /// Also test this name, as it is spelled here; may be repeated
    #[arg(long, value_name = "NAME[/TYPE]")]
    pub name: Vec<String>,
    /// Also test every name and type in this master file
    #[arg(long, value_name = "FILE")]
    pub zone_file: Option<PathBuf>,
    /// Start from these root servers, in master-file format
    #[arg(long, value_name = "FILE", conflicts_with = "resolver")]
    pub hints: Option<PathBuf>,
    /// Find the servers through this resolver, for internal zones
    #[arg(long, value_name = "IP[:PORT]", value_parser = parse_address)]
    pub resolver: Option<SocketAddr>,
    /// Send everything through this relay; its token is read from DNSCASE_TOKEN
    #[arg(long, value_name = "URL", value_parser = http_url)]
    pub relay: Option<String>,
    /// Store the report on the relay, and print its link
    #[arg(long, requires = "relay")]
    pub share: bool,
    /// Send nothing over IPv4
    #[arg(long, conflicts_with = "no_ipv6")]
    pub no_ipv4: bool,
    /// Send nothing over IPv6
    #[arg(long)]
    pub no_ipv6: bool,
    /// Repeat the spellings and the order of an earlier check
    #[arg(long, value_name = "N")]
    pub seed: Option<u64>,
    /// The most queries a second to one address
    #[arg(long, value_name = "N", default_value_t = DEFAULT_RATE)]
    pub rate: NonZeroU32,
    #[command(flatten)]
    pub output: Output,
}

#[derive(Args)]
pub(crate) struct Output {
    /// What to print
    #[arg(long, default_value = "text", value_parser = format())]
    pub format: Format,
    /// Exit 1 on a warning too
    #[arg(long)]
    pub strict: bool,
}

#[derive(Args)]
pub(crate) struct Serve {
    /// The address and port to listen on
    #[arg(long, env = "DNSCASE_LISTEN", value_name = "ADDR", default_value = "127.0.0.1:8053")]
    pub listen: SocketAddr,
    /// Add the sample zones
    #[arg(long, env = "DNSCASE_DEMO", value_parser = BoolishValueParser::new())]
    pub demo: bool,
    /// Also forward to this network, on any port; may be repeated
    #[arg(long, env = "DNSCASE_ALLOW", value_name = "CIDR", value_delimiter = ',', num_args = 1.., value_parser = network)]
    pub allow: Vec<IpNet>,
    /// Start checks from these root servers, in master-file format
    #[arg(long, env = "DNSCASE_HINTS", value_name = "FILE", conflicts_with = "resolver")]
    pub hints: Option<PathBuf>,
    /// Find servers through this resolver, which must be in an --allow network
    #[arg(long, env = "DNSCASE_RESOLVER", value_name = "IP[:PORT]", value_parser = parse_address)]
    pub resolver: Option<SocketAddr>,
    /// Require this bearer token for forwarding and for reports
    #[arg(long, env = "DNSCASE_TOKEN", hide_env_values = true)]
    pub token: Option<String>,
    /// Let --allow go without a token, though other machines can connect
    #[arg(long, env = "DNSCASE_NO_TOKEN", value_parser = BoolishValueParser::new())]
    pub no_token: bool,
    /// sqlite:///path/file.db or postgres://... [default: reports.db in the user's data folder]
    #[arg(long, env = "DNSCASE_DATABASE", value_name = "URL", hide_env_values = true)]
    pub database: Option<String>,
    /// Refuse new reports once the stored ones take this many megabytes
    #[arg(long, env = "DNSCASE_STORE_LIMIT", value_name = "MB", default_value_t = 1024)]
    pub store_limit: u32,
    /// The address at which visitors reach the page; shared links start with it
    #[arg(long, env = "DNSCASE_PUBLIC_URL", value_name = "URL", value_parser = origin)]
    pub public_url: Option<String>,
    /// Another host name to answer to; may be repeated
    #[arg(long, env = "DNSCASE_HOST", value_name = "NAME", value_delimiter = ',')]
    pub host: Vec<String>,
    /// Believe X-Forwarded-For from this network; may be repeated
    #[arg(long, env = "DNSCASE_TRUSTED_PROXY", value_name = "CIDR", value_delimiter = ',', value_parser = network)]
    pub trusted_proxy: Vec<IpNet>,
    /// Let pages of this origin use the relay; may be repeated
    #[arg(long, env = "DNSCASE_CORS_ORIGIN", value_name = "URL", value_delimiter = ',', value_parser = origin)]
    pub cors_origin: Vec<String>,
    /// Serve HTTPS with this PEM certificate chain
    #[arg(long, env = "DNSCASE_TLS_CERT", value_name = "FILE", requires = "tls_key")]
    pub tls_cert: Option<PathBuf>,
    /// The certificate's PEM private key
    #[arg(long, env = "DNSCASE_TLS_KEY", value_name = "FILE", requires = "tls_cert")]
    pub tls_key: Option<PathBuf>,
    /// error, warn, info, or debug for a line a request
    #[arg(long, env = "DNSCASE_LOG", value_name = "LEVEL", default_value = "info")]
    pub log: tracing::Level,
    /// Lift the rate limits, for benchmarks
    #[arg(long, env = "DNSCASE_NO_LIMITS", value_parser = BoolishValueParser::new())]
    pub no_limits: bool,
}

fn language() -> impl TypedValueParser<Value = Language> {
    PossibleValuesParser::new(Language::all().map(Language::code))
        .map(|code| Language::from_tag(&code).unwrap_or_default())
}

fn format() -> impl TypedValueParser<Value = Format> {
    let named =
        |name: String| FORMATS.iter().find(|(known, _)| *known == name).map_or(Format::Text, |(_, format)| *format);
    PossibleValuesParser::new(FORMATS.map(|(name, _)| name)).map(named)
}

fn network(text: &str) -> Result<IpNet, &'static str> {
    let text = text.trim();
    text.parse()
        .or_else(|_| text.parse::<IpAddr>().map(IpNet::from))
        .map_err(|_| "write a network as 10.0.0.0/8 or fd00::/8")
}

fn web_address(text: &str) -> Result<reqwest::Url, &'static str> {
    let url = reqwest::Url::parse(text).ok().filter(|url| matches!(url.scheme(), "http" | "https"));
    url.ok_or("write it as https://host or http://host:port")
}

fn http_url(text: &str) -> Result<String, &'static str> {
    web_address(text).map(String::from)
}

fn origin(text: &str) -> Result<String, &'static str> {
    let url = web_address(text)?;
    if url.path() == "/" {
        Ok(url.origin().ascii_serialization())
    } else {
        Err("give only the scheme, the host and the port")
    }
}
