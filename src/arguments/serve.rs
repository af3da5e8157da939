//! The flags of `dnscase serve`.

use std::net::{IpAddr, SocketAddr};
use std::path::PathBuf;

use clap::Args;
use clap::builder::BoolishValueParser;
use dnscase_relay::PublicUrl;
use dnscase_shared::input::parse_address;
use ipnet::IpNet;

use super::web_address;

pub(super) const EXAMPLES: &str = "Examples:
  dnscase serve --demo
  dnscase serve --public-url https://dnscase.example.net --trusted-proxy 127.0.0.1
  DNSCASE_TOKEN=secret dnscase serve --listen 0.0.0.0:8053 --allow 10.0.0.0/8 --resolver 10.0.0.53";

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
    /// Never forward to this network, whatever --allow says; may be repeated
    #[arg(long, env = "DNSCASE_DENY", value_name = "CIDR", value_delimiter = ',', num_args = 1.., value_parser = denied_network)]
    pub deny: Vec<IpNet>,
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
    /// Let anyone use /api/check; on loopback alone, or with a token, it is on already
    #[arg(long, env = "DNSCASE_API_CHECKS", value_parser = BoolishValueParser::new())]
    pub api_checks: bool,
    /// sqlite:///path/file.db or postgres://... [default: reports.db in the user's data folder]
    #[arg(long, env = "DNSCASE_DATABASE", value_name = "URL", hide_env_values = true)]
    pub database: Option<String>,
    /// Refuse new reports once the store, with its log, takes this many megabytes
    #[arg(long, env = "DNSCASE_STORE_LIMIT", value_name = "MB", default_value_t = 1024)]
    pub store_limit: u32,
    /// Delete each shared report after this many days [default: never]
    #[arg(long, env = "DNSCASE_EXPIRE_AFTER", value_name = "DAYS", value_parser = days)]
    pub expire_after: Option<u32>,
    /// The operator's mail address or web address, which the page shows
    #[arg(long, env = "DNSCASE_CONTACT", value_name = "TEXT", value_parser = contact)]
    pub contact: Option<String>,
    /// The address at which visitors reach the page; shared links start with it, and routes with its path
    #[arg(long, env = "DNSCASE_PUBLIC_URL", value_name = "URL")]
    pub public_url: Option<PublicUrl>,
    /// Another host name to answer to; may be repeated
    #[arg(long, env = "DNSCASE_HOST", value_name = "NAME", value_delimiter = ',')]
    pub host: Vec<String>,
    /// Believe X-Forwarded-For from this network; may be repeated
    #[arg(long, env = "DNSCASE_TRUSTED_PROXY", value_name = "CIDR", value_delimiter = ',', value_parser = network)]
    pub trusted_proxy: Vec<IpNet>,
    /// Let pages of this origin use the relay; may be repeated
    #[arg(long, env = "DNSCASE_CORS_ORIGIN", value_name = "URL", value_delimiter = ',', value_parser = origin)]
    pub cors_origin: Vec<String>,
    /// Serve HTTPS with this PEM certificate chain; SIGHUP reads it again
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

fn network(text: &str) -> Result<IpNet, &'static str> {
    let text = text.trim();
    text.parse()
        .or_else(|_| text.parse::<IpAddr>().map(IpNet::from))
        .map_err(|_| "write a network as 10.0.0.0/8 or fd00::/8")
}

/// The relay never sends to a mapped address, so denying one would deny nothing.
fn denied_network(text: &str) -> Result<IpNet, &'static str> {
    let network = network(text)?;
    if network.addr().to_canonical() == network.addr() { Ok(network) } else { Err("write an IPv4 network as IPv4") }
}

fn days(text: &str) -> Result<u32, &'static str> {
    text.parse()
        .ok()
        .filter(|days| *days > 0)
        .ok_or("give a whole number of days, 1 or more; to keep reports, leave it out")
}

fn contact(text: &str) -> Result<String, &'static str> {
    let text = text.trim();
    let is_a_line = (1..=200).contains(&text.chars().count()) && !text.contains(char::is_control);
    if is_a_line { Ok(text.into()) } else { Err("give one line of at most 200 characters") }
}

fn origin(text: &str) -> Result<String, &'static str> {
    let url = web_address(text)?;
    if url.path() == "/" {
        Ok(url.origin().ascii_serialization())
    } else {
        Err("give only the scheme, the host and the port")
    }
}
