//! What is in the form's fields, and what is wrong with it.

use std::rc::Rc;

use dnscase_shared::{Error, Language};
use yew::Reducible;

use crate::advice;
use crate::browser::shell::ServedForm;
use crate::request::{CheckRequest, Domains, MAX_DOMAINS, ZoneInput, read_zone_file, trimmed};

#[derive(Clone, Default)]
pub(super) struct Draft {
    pub input: String,
    pub column: String,
    pub servers: String,
    pub names: String,
    pub no_ipv4: bool,
    pub no_ipv6: bool,
    /// `None` until the visitor chooses otherwise than the default.
    pub follow: Option<bool>,
    pub zone_file: Option<ZoneInput>,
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
    move |error| (field, Rc::new(move |language| advice::of_error(&error, language)))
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

    /// Shows what is being checked.
    pub(super) fn show(&mut self, request: &CheckRequest) {
        *self = Self {
            input: request.input.clone(),
            column: request.column.clone(),
            servers: request.options.servers.join("\n"),
            names: request.options.names.join("\n"),
            no_ipv4: request.options.no_ipv4,
            no_ipv6: request.options.no_ipv6,
            follow: request.options.follow,
            zone_file: request.zone_file.clone(),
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

    /// Each option that is set, in words. They may be left over from another domain.
    pub(super) fn options_set(&self, language: Language) -> Vec<String> {
        let zone_file = self.zone_file_name(language).unwrap_or_default();
        let family = [(self.no_ipv6, "IPv4"), (self.no_ipv4, "IPv6")].into_iter().find(|(is_only, _)| *is_only);
        let fields = [
            ("page-servers", words(&self.servers).join(", ")),
            ("page-names", words(&self.names).join(", ")),
            ("page-zone-file", zone_file),
            ("page-column", self.column.trim().into()),
            ("page-families", family.map(|(_, name)| name.into()).unwrap_or_default()),
        ];
        let set = fields.into_iter().filter(|(_, value)| !value.is_empty());
        let follow = self.follow.map(|follow| language.text(if follow { "page-follow" } else { "page-follow.off" }));
        set.map(|(label, value)| format!("{}: {value}", language.text(label))).chain(follow).collect()
    }

    pub(super) fn zone_file_name(&self, language: Language) -> Option<String> {
        Some(match self.zone_file.as_ref()? {
            ZoneInput::File { name, .. } => name.clone(),
            ZoneInput::Earlier { .. } => language.text("page-zone-file.earlier"),
            ZoneInput::Lost => language.text("page-zone-file.needed"),
        })
    }

    pub(super) fn clear_options(&mut self) {
        *self = Self { input: std::mem::take(&mut self.input), ..Self::default() };
    }

    pub(super) fn request(&self) -> Result<CheckRequest, Complaint> {
        let mut request = CheckRequest::of(trimmed(&self.input));
        (request.column, request.zone_file) = (self.column.clone(), self.zone_file.clone());
        let options = &mut request.options;
        (options.servers, options.names) = (words(&self.servers), words(&self.names));
        (options.no_ipv4, options.no_ipv6, options.follow) = (self.no_ipv4, self.no_ipv6, self.follow);
        request.input = options.without_servers(&request.input);
        let blame_input = |error: Error| {
            let is_about_column = matches!(
                error,
                Error::AmbiguousColumn { .. } | Error::UnclearField { .. } | Error::NoSuchColumn { .. }
            );
            blame(if is_about_column { "column" } else { "domain" })(error)
        };
        match request.domains().map_err(blame_input)? {
            Domains::One(typed, _) => {
                request.options.extra_names(&typed).map_err(blame("names"))?;
                match &self.zone_file {
                    // Only to refuse a bad file here. The check reads it again once it knows the zone.
                    Some(ZoneInput::File { text, .. }) => {
                        read_zone_file(text, &typed.name).map_err(blame("zone-file"))?;
                    }
                    Some(ZoneInput::Lost) => return Err(say("zone-file", "page-zone-file.lost")),
                    Some(ZoneInput::Earlier { .. }) | None => {}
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

fn words(text: &str) -> Vec<String> {
    text.split([',', ' ', '\t', '\n']).filter(|word| !word.is_empty()).map(String::from).collect()
}
