//! The programs whose files are refused, and how each gives its records in a form that is read.

/// A program that keeps zones in a format of its own, which is recognised and not read.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum ZoneSource {
    DnsControl,
    OctoDns,
    Terraform,
    Tinydns,
    Gcloud,
    Dnsmasq,
    /// As a list. Its `local-data` are read as a zone.
    Unbound,
}

impl ZoneSource {
    pub(super) fn name(self) -> &'static str {
        match self {
            Self::DnsControl => "DNSControl",
            Self::OctoDns => "octoDNS",
            Self::Terraform => "Terraform",
            Self::Tinydns => "tinydns",
            Self::Gcloud => "gcloud",
            Self::Dnsmasq => "dnsmasq",
            Self::Unbound => "Unbound",
        }
    }

    /// The message that says how, and its command.
    pub(super) fn way_to_master_file(self) -> (&'static str, &'static str) {
        const TRANSFER: &str = "dig axfr ZONE @SERVER";
        match self {
            Self::DnsControl => ("other-source.export", "dnscontrol get-zones --format=zone CREDKEY ZONE"),
            Self::OctoDns => (
                "other-source.octodns",
                "octodns-dump --config-file FILE --output-dir DIR --output-provider PROVIDER ZONE. SOURCE",
            ),
            Self::Terraform => ("other-source.host", TRANSFER),
            Self::Tinydns => ("other-source.tinydns", TRANSFER),
            Self::Dnsmasq | Self::Unbound => ("other-source.hosts", "192.0.2.8 nas.example.com"),
            Self::Gcloud => {
                ("other-source.export", "gcloud dns record-sets export FILE --zone ZONE --zone-file-format")
            }
        }
    }
}
