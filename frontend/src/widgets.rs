//! Small pieces that many views use.

use dnscase_shared::dns::Name;
use dnscase_shared::export::icon_outline;
use dnscase_shared::input::unicode_form;
use dnscase_shared::{Error, Language};
use yew::prelude::*;

use crate::advice;
use crate::context::{Env, use_env};
use crate::request::CheckRequest;
use crate::route::Route;

pub(crate) fn icon(verdict: &'static str) -> Html {
    html! { <svg class={classes!("icon", verdict)} viewBox="0 0 20 20" aria-hidden="true"><path d={icon_outline(verdict)} /></svg> }
}

pub(crate) fn badge(verdict: &'static str, language: Language) -> Html {
    html! { <span class={classes!("badge", verdict)}>{icon(verdict)}{language.text(&format!("verdict-{verdict}"))}</span> }
}

/// What one of the renderers of `export` has made. They escape every text.
pub(crate) fn rendered(html: String) -> Html {
    html! { <div>{Html::from_html_unchecked(html.into())}</div> }
}

/// Names the other zones that make a check fail, if there are any.
pub(crate) fn at_fault(zones: &[String], language: Language) -> Html {
    let words = language.format("dependencies.at-fault", &[("zones", &zones.join(", "))]);
    html! { if !zones.is_empty() { <span class="at-fault">{words}</span> } }
}

/// An international name in its own letters, and as the DNS has it.
pub(crate) fn legible(name: &str) -> String {
    unicode_form(name).map_or_else(|| name.into(), |unicode| format!("{unicode} ({name})"))
}

/// The card of a check that is under way, with how far it has got in thousandths.
pub(crate) fn under_way(status: &str, thousandths: usize, cancel: Callback<MouseEvent>, env: &Env) -> Html {
    html! {
        <section class="card verdict running" id="progress">
            <div class="headline">
                {icon("running")}<h1>{status}</h1>
                <button type="button" onclick={cancel}>{env.text("page-cancel")}</button>
            </div>
            <progress max="1000" value={thousandths.to_string()} aria-label={env.text("verdict-running")} />
        </section>
    }
}

/// Stands in for a report that is on its way.
pub(crate) fn loading(env: &Env) -> Html {
    html! { <h1 class="reading">{env.text("page-loading-report")}</h1> }
}

/// A view that has only something to say.
pub(crate) fn notice(heading: &str, rest: Html) -> Html {
    html! { <section class="card notice" role="alert"><h1>{heading}</h1>{rest}</section> }
}

/// Why there is no report, and the way on. `again` repeats the attempt.
pub(crate) fn trouble(error: &Error, again: Route, env: &Env) -> Html {
    let way_on = match error {
        Error::TokenNeeded => return html! { <><h1 class="unseen">{env.text("page-token")}</h1><TokenForm /></> },
        Error::Absent { zone, .. } if !may_be_registry(zone) => {
            Some((env.language.format("page-check-zone", &[("zone", zone)]), Route::Check(CheckRequest::of(zone))))
        }
        _ => error.is_transport_fault().then(|| (env.text("page-try-again"), again)),
    };
    let button =
        way_on.map(|(label, route)| html! { <button type="button" onclick={env.going(route)}>{label}</button> });
    notice(&env.text("page-stopped"), html! { <><p>{advice::of_error(error, env.language)}</p>{button}</> })
}

/// The root, a top-level zone, or one like `co.uk`. No owner means to check those.
fn may_be_registry(zone: &Name) -> bool {
    match zone.labels().collect::<Vec<_>>()[..] {
        [second, country] => second.len() <= "com".len() && country.len() == "uk".len(),
        ref labels => labels.len() < 2,
    }
}

#[derive(PartialEq, Properties)]
pub(crate) struct LinkProps {
    pub to: Route,
    #[prop_or_default]
    pub class: Classes,
    #[prop_or_default]
    pub id: Option<AttrValue>,
    pub children: Html,
}

#[component]
pub(crate) fn Link(LinkProps { to, class, id, children }: &LinkProps) -> Html {
    let go = use_env().going(to.clone());
    let onclick = move |event: MouseEvent| {
        if !(event.ctrl_key() || event.meta_key() || event.shift_key() || event.alt_key()) {
            event.prevent_default();
            go.emit(());
        }
    };
    html! { <a href={to.href()} class={class.clone()} id={id.clone()} {onclick}>{children.clone()}</a> }
}

#[component]
pub(crate) fn TokenForm() -> Html {
    let (env, field) = (use_env(), use_node_ref());
    let onsubmit = {
        let (field, set_token) = (field.clone(), env.set_token.clone());
        move |event: SubmitEvent| {
            event.prevent_default();
            let typed = field.cast::<web_sys::HtmlInputElement>().map(|field| field.value()).unwrap_or_default();
            // Anything else cannot go in a header, and is in no token.
            set_token.emit(typed.chars().filter(char::is_ascii_graphic).collect());
        }
    };
    html! {
        <form class="card" {onsubmit}>
            <label for="token">{env.text("page-token")}</label>
            <div class="row">
                <input id="token" type="password" autocomplete="off" required=true aria-describedby="token-hint" ref={field} />
                <button class="primary">{env.text("page-token.use")}</button>
            </div>
            <p id="token-hint" class="hint">{env.text("page-token.hint")}</p>
            if env.relay.has_token { <p class="error" role="alert">{env.text("page-token.wrong")}</p> }
        </form>
    }
}
