//! What is in the form's fields, and what is wrong with it.

use std::rc::Rc;

use dnscase_shared::input::{ZoneFile, ZoneLimits};
use dnscase_shared::{Error, Language};
use yew::Reducible;

use crate::ask::{Ask, Domains, trimmed};
use crate::context::Same;
use crate::views::MAX_DOMAINS;

#[derive(Clone, Default)]
pub(super) struct Draft {
    pub input: String,
    pub servers: String,
    pub names: String,
    pub no_ipv4: bool,
    pub no_ipv6: bool,
    /// Its name and its text.
    pub zone_file: Option<(String, Same<String>)>,
    pub unfolded: bool,
    pub complaint: Option<Complaint>,
}

/// The id of a field, and what is wrong there in any language.
pub(super) type Complaint = (&'static str, Rc<dyn Fn(Language) -> String>);

pub(super) type Edit = Box<dyn FnOnce(&mut Draft)>;

impl Reducible for Draft {
    type Action = Edit;

    fn reduce(mut self: Rc<Self>, edit: Edit) -> Rc<Self> {
        edit(Rc::make_mut(&mut self));
        self
    }
}

pub(super) fn blame(field: &'static str) -> impl Fn(Error) -> Complaint {
    move |error| (field, Rc::new(move |language| error.message(language)))
}

pub(super) fn say(field: &'static str, id: &'static str) -> Complaint {
    (field, Rc::new(move |language| language.format(id, &[("count", &MAX_DOMAINS)])))
}

impl Draft {
    /// Shows what is being checked. A chosen file stays only with the check that used it.
    pub(super) fn show(&mut self, ask: &Ask) {
        *self = Self {
            input: ask.input.clone(),
            servers: ask.servers.join("\n"),
            names: ask.names.join("\n"),
            no_ipv4: ask.no_ipv4,
            no_ipv6: ask.no_ipv6,
            zone_file: self.zone_file.take().filter(|_| ask.zone_file.is_some() || ask.stored.is_some()),
            unfolded: false,
            complaint: None,
        };
    }

    /// How many of the folded options are set.
    pub(super) fn options_set(&self) -> usize {
        let texts = [&self.servers, &self.names].map(|text| !text.trim().is_empty());
        texts.into_iter().chain([self.zone_file.is_some(), self.no_ipv4 || self.no_ipv6]).filter(|set| *set).count()
    }

    pub(super) fn ask(&self) -> Result<Ask, Complaint> {
        let words =
            |text: &str| text.split([',', ' ', '\t', '\n']).filter(|word| !word.is_empty()).map(String::from).collect();
        let (servers, names, Self { no_ipv4, no_ipv6, .. }) = (words(&self.servers), words(&self.names), self);
        let mut ask = Ask { servers, names, no_ipv4: *no_ipv4, no_ipv6: *no_ipv6, ..Ask::of(trimmed(&self.input)) };
        match ask.domains().map_err(blame("domain"))? {
            Domains::One(typed, _) => {
                ask.extra_names(&typed).map_err(blame("names"))?;
                if let Some((_, text)) = &self.zone_file {
                    // Only to refuse a bad file here. The check reads it again once it knows the zone.
                    ZoneFile::read(text, &typed.name, ZoneLimits::PAGE, None).map_err(blame("zone-file"))?;
                    ask.zone_file = Some(text.clone());
                }
            }
            Domains::Many(list) if list.entries.len() > MAX_DOMAINS => return Err(say("domain", "page-list.too-many")),
            Domains::Many(_) if self.zone_file.is_some() => return Err(say("zone-file", "page-zone-file.one-domain")),
            Domains::Many(_) => {}
        }
        ask.given_servers().map_err(blame("servers"))?;
        if ask.no_ipv4 && ask.no_ipv6 { Err(say("families", "page-no-family")) } else { Ok(ask) }
    }
}
