//! What is in the form's fields, and what is wrong with it.

use std::rc::Rc;

use dnscase_shared::{Error, Language};
use yew::Reducible;

use crate::browser::shell::ServedForm;
use crate::request::{CheckRequest, Domains, MAX_DOMAINS, read_zone_file, trimmed};
use crate::same::Same;

#[derive(Clone, Default)]
pub(super) struct Draft {
    pub input: String,
    pub servers: String,
    pub names: String,
    pub no_ipv4: bool,
    pub no_ipv6: bool,
    /// `None` until the visitor chooses otherwise than the default.
    pub follow: Option<bool>,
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
    /// What the address asks for, unless the visitor typed something before the page started.
    pub(super) fn first(request: &CheckRequest, served: Option<&ServedForm>) -> Self {
        let mut draft = Self::default();
        draft.show(request);
        if let Some(served) = served {
            draft.unfolded = served.unfolded;
            if !served.input.is_empty() {
                draft.input = served.input.clone();
            }
        }
        draft
    }

    /// Shows what is being checked. A chosen file stays only with the check that used it.
    pub(super) fn show(&mut self, request: &CheckRequest) {
        *self = Self {
            input: request.input.clone(),
            servers: request.options.servers.join("\n"),
            names: request.options.names.join("\n"),
            no_ipv4: request.options.no_ipv4,
            no_ipv6: request.options.no_ipv6,
            follow: request.options.follow,
            zone_file: self.zone_file.take().filter(|_| request.zone_file.is_some() || request.stored.is_some()),
            unfolded: false,
            complaint: None,
        };
    }

    /// Whether the other zones are tested. By default they are, unless servers are given.
    pub(super) fn follows(&self) -> bool {
        self.follow.unwrap_or(self.servers.trim().is_empty())
    }

    pub(super) fn toggle_follow(&mut self) {
        let follows = !self.follows();
        self.follow = Some(follows).filter(|follows| *follows != self.servers.trim().is_empty());
    }

    /// How many of the folded options are set.
    pub(super) fn options_set(&self) -> usize {
        let texts = [&self.servers, &self.names].map(|text| !text.trim().is_empty());
        let others = [self.zone_file.is_some(), self.no_ipv4 || self.no_ipv6, self.follow.is_some()];
        texts.into_iter().chain(others).filter(|set| *set).count()
    }

    pub(super) fn request(&self) -> Result<CheckRequest, Complaint> {
        let words =
            |text: &str| text.split([',', ' ', '\t', '\n']).filter(|word| !word.is_empty()).map(String::from).collect();
        let mut request = CheckRequest::of(trimmed(&self.input));
        let options = &mut request.options;
        (options.servers, options.names) = (words(&self.servers), words(&self.names));
        (options.no_ipv4, options.no_ipv6, options.follow) = (self.no_ipv4, self.no_ipv6, self.follow);
        match request.domains().map_err(blame("domain"))? {
            Domains::One(typed, _) => {
                request.options.extra_names(&typed).map_err(blame("names"))?;
                if let Some((_, text)) = &self.zone_file {
                    // Only to refuse a bad file here. The check reads it again once it knows the zone.
                    read_zone_file(text, &typed.name).map_err(blame("zone-file"))?;
                    request.zone_file = Some(text.clone());
                }
            }
            Domains::Many(_, entries) if entries.len() > MAX_DOMAINS => {
                return Err(say("domain", "page-list.too-many"));
            }
            Domains::Many(..) if self.zone_file.is_some() => return Err(say("zone-file", "page-zone-file.one-domain")),
            Domains::Many(_, entries) => {
                // They go into the address, so they too must be names.
                let first = entries.iter().find_map(|entry| entry.domain.as_ref().ok());
                request
                    .options
                    .extra_names(first.ok_or(Error::NoDomains).map_err(blame("domain"))?)
                    .map_err(blame("names"))?;
            }
        }
        request.options.given_servers().map_err(blame("servers"))?;
        if self.no_ipv4 && self.no_ipv6 { Err(say("families", "page-no-family")) } else { Ok(request) }
    }
}
