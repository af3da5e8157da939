//! Zones under `test`, each on two addresses of its own, for lookups that cross several.

use dnscase_lab::{Asked, Denial, Message, Nameserver, Zone};
use dnscase_shared::dns::{Name, Rcode};

use crate::network::{Network, TLD, tld, zone};

type Behaviour = Box<dyn FnMut(&Asked<'_>) -> Option<Message> + Send>;

pub(crate) struct Site {
    pub origin: String,
    pub addresses: [String; 2],
    pub denial: Option<Denial>,
    /// The zone that holds its NS names, if that is another. Its parent then gives no glue.
    pub hosted_by: Option<String>,
    pub behaviours: [Behaviour; 2],
    records: String,
}

/// The first site is the zone that is checked.
pub(crate) struct Internet {
    pub sites: Vec<Site>,
}

/// Denies every name that has a capital.
pub(crate) fn misses_capitals(asked: &Asked<'_>) -> Option<Message> {
    Some(if asked.is_mixed() { asked.denial(Rcode::NXDOMAIN) } else { asked.reply() })
}

impl Internet {
    pub(crate) fn new(records_of_example: &str) -> Self {
        Self { sites: Vec::new() }.with("example.test", records_of_example)
    }

    /// Adds a zone, or more records to one.
    pub(crate) fn with(mut self, origin: &str, records: &str) -> Self {
        self.site(origin).records += &format!("\n{records}");
        self
    }

    /// The second address of the zone behaves so.
    pub(crate) fn behaving(
        mut self,
        origin: &str,
        behaviour: impl FnMut(&Asked<'_>) -> Option<Message> + Send + 'static,
    ) -> Self {
        self.site(origin).behaviours[1] = Box::new(behaviour);
        self
    }

    pub(crate) fn site(&mut self, origin: &str) -> &mut Site {
        let position = self.sites.iter().position(|site| site.origin == origin).unwrap_or(self.sites.len());
        if position == self.sites.len() {
            let correct = || Box::new(|asked: &Asked<'_>| Some(asked.reply())) as Behaviour;
            self.sites.push(Site {
                origin: origin.into(),
                addresses: [1, 2].map(|host| format!("198.18.{position}.{host}")),
                denial: None,
                hosted_by: None,
                behaviours: [correct(), correct()],
                records: String::new(),
            });
        }
        &mut self.sites[position]
    }

    /// The zone and its second address, as [`blamed`](crate::network::blamed) gives them.
    pub(crate) fn second_of<'a>(&mut self, origin: &'a str) -> Vec<(&'a str, String)> {
        vec![(origin, self.site(origin).addresses[1].clone())]
    }

    /// Delegates each zone from the nearest above it.
    pub(crate) fn network(mut self) -> Network {
        let mut in_test = String::new();
        for position in 0..self.sites.len() {
            let Site { origin, addresses, denial, hosted_by, .. } = &self.sites[position];
            let (mut ns, mut hosts) = (String::new(), String::new());
            for (number, address) in (1..).zip(addresses) {
                let host = match hosted_by {
                    Some(hoster) => format!("ns{number}-{position}.{hoster}."),
                    None => format!("ns{number}.{origin}."),
                };
                ns += &format!("\n{origin}. NS {host}");
                hosts += &format!("\n{host} A {address}");
            }
            let glue = if hosted_by.is_some() { "" } else { &hosts };
            let ds = if denial.is_some() { format!("\n{origin}. DS current") } else { String::new() };
            let (delegation, origin) = (format!("{ns}{glue}{ds}"), origin.clone());
            let holder = hosted_by.clone().unwrap_or(origin.clone());
            self.site(&holder).records += &hosts;
            self.sites[position].records += &ns;
            let above = self.sites.iter_mut().filter(|site| origin.ends_with(&format!(".{}", site.origin)));
            let parent = above.max_by_key(|site| site.origin.parse::<Name>().unwrap().depth());
            *parent.map_or(&mut in_test, |site| &mut site.records) += &delegation;
        }
        let mut network = Network::serving(zone()).with(TLD, Nameserver::new([tld(&in_test)]));
        for Site { origin, addresses, denial, behaviours, records, .. } in self.sites {
            let zone = Zone::parse(&origin, &records).unwrap();
            let zone = denial.into_iter().fold(zone, Zone::signed);
            for (address, behaviour) in addresses.iter().zip(behaviours) {
                network = network.with(address, Nameserver::new([zone.clone()]).behaving(behaviour));
            }
        }
        network
    }
}
