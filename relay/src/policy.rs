//! What may be sent, and where. Pure functions.

use std::net::{IpAddr, Ipv4Addr, SocketAddr};
use std::sync::LazyLock;

use dnscase_shared::dns::{Query, Type};
use ipnet::IpNet;

use crate::refusal::Refusal;

pub(crate) const MAX_QUERY_BYTES: usize = 1024;

/// IANA's special-purpose registries, with multicast. IPv6 outside 2000::/3 is not global unicast at all, which covers
/// the mapped and NAT64 forms of IPv4.
const SPECIAL: &str = "0.0.0.0/8 10.0.0.0/8 100.64.0.0/10 127.0.0.0/8 169.254.0.0/16 172.16.0.0/12 192.0.0.0/24 \
    192.0.2.0/24 192.31.196.0/24 192.52.193.0/24 192.88.99.0/24 192.168.0.0/16 192.175.48.0/24 198.18.0.0/15 \
    198.51.100.0/24 203.0.113.0/24 224.0.0.0/4 240.0.0.0/4 \
    ::/3 4000::/2 8000::/1 2001::/23 2001:db8::/32 2002::/16 2620:4f:8000::/48 3ffe::/16 3fff::/20";
/// Looks public, and is each Azure machine's private resolver.
const AZURE_HOST: &str = "168.63.129.16/32";

static REFUSED: LazyLock<Vec<IpNet>> =
    LazyLock::new(|| SPECIAL.split(' ').chain([AZURE_HOST]).filter_map(|network| network.parse().ok()).collect());

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Trust {
    /// Its owner has asked not to be queried.
    OptedOut,
    Forbidden,
    Public,
    /// May also be asked to recurse.
    Internal,
}

#[derive(Default)]
pub(crate) struct Policy {
    pub networks: Vec<IpNet>,
    /// These outrank everything else.
    pub denied: Vec<IpNet>,
    /// The demo's own servers. They open no other port of loopback.
    pub samples: Vec<SocketAddr>,
}

impl Policy {
    pub(crate) fn trust(&self, server: SocketAddr) -> Trust {
        let address = server.ip();
        let scoped = matches!(server, SocketAddr::V6(server) if server.scope_id() != 0);
        let to_one_host = !address.is_multicast() && !address.is_unspecified() && address != IpAddr::from([255; 4]);
        if self.denies(address) {
            Trust::OptedOut
        } else if !to_one_host || scoped || server.port() == 0 || address.to_canonical() != address {
            Trust::Forbidden
        } else if self.networks.iter().any(|network| network.contains(&address)) {
            Trust::Internal
        } else if self.samples.contains(&server)
            || (server.port() == 53 && !REFUSED.iter().any(|net| net.contains(&address)))
        {
            Trust::Public
        } else {
            Trust::Forbidden
        }
    }

    fn denies(&self, address: IpAddr) -> bool {
        let is_denied = |address: IpAddr| self.denied.iter().any(|network| network.contains(&address));
        is_denied(address) || ipv4_within(address).is_some_and(|within| is_denied(within.into()))
    }
}

/// The IPv4 host that a mapped (RFC 4291), NAT64 (RFC 6052) or 6to4 (RFC 3056) address leads to.
fn ipv4_within(address: IpAddr) -> Option<Ipv4Addr> {
    let IpAddr::V6(address) = address else { return None };
    match address.segments() {
        [0, 0, 0, 0, 0, 0xffff, high, low] | [0x64, 0xff9b, 0, 0, 0, 0, high, low] | [0x2002, high, low, ..] => {
            Some(Ipv4Addr::from(u32::from(high) << 16 | u32::from(low)))
        }
        _ => None,
    }
}

/// Whether these bytes are a query that a server of this kind may be sent.
pub(crate) fn check_query(wire: &[u8], trust: Trust) -> Result<(), Refusal> {
    if wire.len() > MAX_QUERY_BYTES {
        return Err(Refusal::TooLarge(MAX_QUERY_BYTES));
    }
    let query = Query::parse(wire).ok_or(Refusal::NotAQuery)?;
    // MAILB and MAILA lie between the transfers and ANY, and also ask for many RRsets.
    if (Type::IXFR..=Type::ANY).contains(&query.question.rtype) {
        Err(Refusal::BulkType)
    } else if query.recursion_desired && trust == Trust::Public {
        Err(Refusal::Recursion)
    } else {
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use dnscase_shared::dns::{Class, Edns, Name, Question};

    use super::*;

    fn on_53(policy: &Policy, address: &str) -> Trust {
        policy.trust(SocketAddr::new(address.parse().unwrap(), 53))
    }

    #[test]
    fn every_listed_network_is_read() {
        assert_eq!(REFUSED.len(), SPECIAL.split(' ').count() + 1);
    }

    #[test]
    fn special_addresses_are_forbidden() {
        let special = "0.0.0.0 0.1.2.3 10.255.255.255 100.64.0.0 100.127.255.255 127.0.0.1 169.254.169.254 172.16.0.0 \
            172.31.255.255 192.0.0.9 192.0.2.1 192.31.196.1 192.52.193.1 192.88.99.1 192.168.1.1 192.175.48.1 \
            198.19.255.255 198.51.100.1 203.0.113.1 224.0.0.251 240.0.0.1 255.255.255.255 168.63.129.16 \
            :: ::1 100::1 100:0:0:1::1 2001:1::1 2001:2::1 2001:20::1 2001:db8::1 2620:4f:8000::1 3fff::1 5f00::1 \
            fc00::1 fd00:ec2::254 fe80::1 fec0::1 ff02::fb";
        for address in special.split(' ') {
            assert_eq!(on_53(&Policy::default(), address), Trust::Forbidden, "{address}");
        }
    }

    #[test]
    fn ipv4_hidden_in_ipv6_is_forbidden() {
        let hidden =
            ["::ffff:1.2.3.4", "::1.2.3.4", "64:ff9b::102:304", "64:ff9b:1::1", "2002:102:304::1", "2001:0:102:304::1"];
        for address in hidden {
            assert_eq!(on_53(&Policy::default(), address), Trust::Forbidden, "{address}");
        }
    }

    #[test]
    fn global_addresses_are_open_on_port_53_alone() {
        for address in
            ["1.2.3.4", "100.63.255.255", "100.128.0.0", "172.32.0.0", "223.255.255.255", "2001:200::1", "2a00::1"]
        {
            assert_eq!(on_53(&Policy::default(), address), Trust::Public, "{address}");
            assert_eq!(Policy::default().trust(SocketAddr::new(address.parse().unwrap(), 853)), Trust::Forbidden);
        }
    }

    #[test]
    fn allow_opens_its_own_network_on_any_port() {
        let policy = Policy { networks: vec!["10.1.0.0/16".parse().unwrap()], ..Policy::default() };
        assert_eq!(policy.trust("10.1.2.3:5353".parse().unwrap()), Trust::Internal);
        assert_eq!(on_53(&policy, "10.2.0.1"), Trust::Forbidden);
        assert_eq!(on_53(&policy, "::ffff:10.1.2.3"), Trust::Forbidden);
    }

    #[test]
    fn no_allowance_opens_a_group_or_a_mapped_address() {
        let policy =
            Policy { networks: vec!["0.0.0.0/0".parse().unwrap(), "::/0".parse().unwrap()], ..Policy::default() };
        for address in ["0.0.0.0", "224.0.0.1", "255.255.255.255", "::", "ff02::1", "::ffff:127.0.0.1"] {
            assert_eq!(on_53(&policy, address), Trust::Forbidden, "{address}");
        }
    }

    #[test]
    fn deny_outranks_allow_in_every_form_of_an_address() {
        let networks = |list: &str| list.split(' ').map(|network| network.parse().unwrap()).collect();
        let policy = Policy {
            networks: networks("10.0.0.0/8 ::/0"),
            denied: networks("10.1.0.0/16 1.2.3.0/24 2a00::/32"),
            samples: vec!["10.1.0.1:53".parse().unwrap()],
        };
        for address in "10.1.0.1 1.2.3.4 2a00::1 ::ffff:1.2.3.4 64:ff9b::102:304 2002:102:304::1".split(' ') {
            assert_eq!(on_53(&policy, address), Trust::OptedOut, "{address}");
        }
        assert_eq!((on_53(&policy, "10.2.0.1"), on_53(&policy, "1.2.4.1")), (Trust::Internal, Trust::Public));
    }

    #[test]
    fn denying_ipv6_leaves_ipv4_open() {
        let policy = Policy { denied: vec!["::/0".parse().unwrap()], ..Policy::default() };
        assert_eq!((on_53(&policy, "2a00::1"), on_53(&policy, "1.2.3.4")), (Trust::OptedOut, Trust::Public));
    }

    #[test]
    fn a_sample_opens_only_its_own_port() {
        let policy = Policy { samples: vec!["127.0.0.1:40000".parse().unwrap()], ..Policy::default() };
        assert_eq!(policy.trust("127.0.0.1:40000".parse().unwrap()), Trust::Public);
        assert_eq!(on_53(&policy, "127.0.0.1"), Trust::Forbidden);
    }

    #[test]
    fn recursion_is_only_for_internal_servers() {
        let question = Question { name: Name::root(), rtype: Type::NS, class: Class::IN };
        let wire = Query { id: 1, recursion_desired: true, question, edns: Edns::On }.to_wire();
        assert!(matches!(check_query(&wire, Trust::Public), Err(Refusal::Recursion)));
        assert!(check_query(&wire, Trust::Internal).is_ok());
    }
}
