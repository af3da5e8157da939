//! The folded options: own nameservers, extra names, a zone file, a file of domains, and what to test.

use dnscase_shared::Error;
use dnscase_shared::input::Typed;
use wasm_bindgen_futures::spawn_local;
use web_sys::HtmlDetailsElement;
use yew::prelude::*;

use super::Fields;
use super::draft::{Draft, blame, say};
use super::files::{load_list, load_zone_file};
use crate::browser;
use crate::context::Relay;
use crate::request::ZoneInput;

pub(super) fn view(fields: &Fields) -> Html {
    let Fields { draft, env } = fields;
    let ontoggle = fields.on(|fields, event: Event| {
        let open = event.target_unchecked_into::<HtmlDetailsElement>().open();
        fields.edit(move |draft| draft.unfolded = open);
    });
    let area = |id: &'static str, value: &String, oninput: Callback<InputEvent>| {
        html! {
            <>
                <label for={id}>{env.text(&format!("page-{id}"))}</label>
                <textarea {id} rows="3" spellcheck="false" autocapitalize="none" value={value.clone()} {oninput}
                    aria-describedby={format!("{id}-note")} aria-invalid={fields.invalid(id)} />
                {fields.note(id, &env.text(&format!("page-{id}.hint")))}
            </>
        }
    };
    let family = |name: &str, off: bool, onchange: Callback<Event>| {
        html! {
            <label class="choice"><input type="checkbox" checked={!off} {onchange} />{name}</label>
        }
    };
    let set = draft.options_set(env.language);
    let has_zone_file = draft.zone_file.as_ref().is_some_and(|input| *input != ZoneInput::Lost);
    let clear = fields.on(|fields, _| {
        fields.edit(Draft::clear_options);
        browser::focus("domain");
    });
    html! {
        <>
        <details class="options" open={draft.unfolded} {ontoggle}>
            <summary>{env.text("page-options")} if !set.is_empty() { <span class="count">{set.len()}</span> }</summary>
            <div class="columns">
                <div>
                    {area("servers", &draft.servers, fields.typing(|draft| &mut draft.servers))}
                    <button type="button" id="fetch-parent" onclick={fields.on(|fields, _| spawn_local(fetch_from_parent(fields.clone())))}>
                        {env.text("page-fetch-parent")}
                    </button>
                </div>
                <div>{area("names", &draft.names, fields.typing(|draft| &mut draft.names))}</div>
                <div>
                    <label for="zone-file">{env.text("page-zone-file")}</label>
                    if let Some(name) = draft.zone_file_name(env.language) {
                        <div class="row">
                            if has_zone_file { <code>{name}</code> }
                            <button type="button" onclick={fields.on(|fields, _| fields.edit(|draft| (draft.zone_file, draft.complaint) = (None, None)))}>
                                {env.text("page-zone-file.remove")}
                            </button>
                        </div>
                    }
                    <input id="zone-file" type="file" hidden={has_zone_file} aria-describedby="zone-file-note"
                        onchange={fields.on(|fields, event| spawn_local(load_zone_file(fields.clone(), browser::picked_file(&event))))} />
                    {fields.note("zone-file", &env.text("page-zone-file.hint"))}
                </div>
                <div>
                    <label for="list-file">{env.text("page-list-file")}</label>
                    <input id="list-file" type="file" aria-describedby="list-file-note"
                        onchange={fields.on(|fields, event| spawn_local(load_list(fields.clone(), browser::picked_file(&event))))} />
                    {fields.note("list-file", &env.text("page-list-file.hint"))}
                    <label for="column">{env.text("page-column")}</label>
                    <input id="column" type="text" spellcheck="false" value={draft.column.clone()} aria-describedby="column-note"
                        aria-invalid={fields.invalid("column")} oninput={fields.typing(|draft| &mut draft.column)} />
                    {fields.note("column", &env.text("page-column.hint"))}
                </div>
                <div>
                    <label class="choice">
                        <input id="follow" type="checkbox" checked={draft.follows()} aria-describedby="follow-note"
                            onchange={fields.on(|fields, _| fields.edit(Draft::toggle_follow))} />
                        {env.text("page-follow")}
                    </label>
                    {fields.note("follow", &env.text("page-follow.hint"))}
                </div>
                <fieldset>
                    <legend>{env.text("page-families")}</legend>
                    {family("IPv4", draft.no_ipv4, fields.on(|fields, _| fields.edit(|draft| (draft.no_ipv4, draft.complaint) = (!draft.no_ipv4, None))))}
                    {family("IPv6", draft.no_ipv6, fields.on(|fields, _| fields.edit(|draft| (draft.no_ipv6, draft.complaint) = (!draft.no_ipv6, None))))}
                    {fields.note("families", "")}
                </fieldset>
            </div>
        </details>
        if !draft.unfolded && !set.is_empty() {
            <div id="options-set">
                <ul>{for set.iter().map(|words| html! { <li>{words}</li> })}</ul>
                <button type="button" onclick={clear}>{env.text("page-options.clear")}</button>
            </div>
        }
        </>
    }
}

async fn fetch_from_parent(fields: Fields) {
    let typed = match Typed::parse(&fields.draft.input) {
        Ok(typed) => typed,
        Err(error) => return fields.complain(blame("domain")(error)),
    };
    match server_lines(&typed, &fields.env.relay).await {
        Ok(lines) if lines.is_empty() => fields.complain(say("servers", "page-parent-empty")),
        Ok(lines) => fields.edit(move |draft| (draft.servers, draft.complaint) = (lines.join("\n"), None)),
        Err(error) => fields.complain(blame("servers")(error)),
    }
}

async fn server_lines(typed: &Typed, relay: &Relay) -> Result<Vec<String>, Error> {
    let subject = typed.applied_to(relay.config().await?.subject(typed.name.clone()));
    let servers = relay.checker().find_servers(subject, browser::random()).await?;
    Ok(servers.iter().flat_map(|server| server.names.iter().map(|name| format!("{name}/{}", server.label()))).collect())
}
