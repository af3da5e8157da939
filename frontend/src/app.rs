//! The frame of the page, and which view fills it.

use dnscase_shared::Language;
use gloo_events::EventListener;
use yew::prelude::*;

use crate::browser;
use crate::browser::shell::Served;
use crate::context::{Env, Relay};
use crate::form::Form;
use crate::record::Records;
use crate::request::CheckRequest;
use crate::route::{Route, Visit};
use crate::same::Same;
use crate::views::{Check, Compare, History, Samples, Stored};
use crate::widgets::{Link, notice};

#[derive(PartialEq, Properties)]
pub(crate) struct AppProps {
    pub served: Same<Served>,
    /// The one to start in. It is loaded.
    pub language: Language,
}

#[component]
pub(crate) fn App(AppProps { served, language }: &AppProps) -> Html {
    let language = use_state(|| *language);
    let relay = use_state(|| Same::new(Relay::under(&browser::shell::path())));
    let records = use_memo((), |()| Same::new(Records::default()));
    let record = use_state(|| records.of(Visit::current()));
    let (visit, announcer) = (&record.visit, use_node_ref());

    use_effect_with((record.setter(), (*records).clone()), |(record, records)| {
        let (record, records) = (record.clone(), records.clone());
        let back = move |_: &Event| record.set(records.of(Visit::current()));
        let listener = web_sys::window().map(|window| EventListener::new(&window, "popstate", back));
        || drop(listener)
    });
    use_effect_with(*language, |language| {
        browser::document()
            .and_then(|document| document.document_element())
            .map(|root| root.set_attribute("lang", language.code()));
    });
    let env = Env {
        language: *language,
        relay: (*relay).clone(),
        record: (*record).clone(),
        records: (*records).clone(),
        served: served.clone(),
        visit: use_callback((record.setter(), (*records).clone()), |next: Visit, (record, records)| {
            next.push();
            // A check starts from a control that stays; a link's is gone with its page.
            if !matches!(next.route, Route::Check(_)) {
                browser::focus("content");
            }
            web_sys::window().inspect(|window| window.scroll_to_with_x_and_y(0.0, 0.0));
            record.set(records.of(next));
        }),
        set_token: use_callback(relay.setter(), |token: String, relay| relay.set(Same::new(Relay::with_token(token)))),
        announce: use_callback(announcer.clone(), |text: String, announcer| {
            announcer.get().inspect(|node| node.set_text_content(Some(&text)));
        }),
    };
    let title = match &visit.route {
        Route::Check(request) => Some(request.names().map_or_else(
            || env.text("page-title"),
            |names| format!("{} · dnscase", names.replace('\n', ", ").chars().take(60).collect::<String>()),
        )),
        Route::History => Some(format!("{} · dnscase", env.text("page-history"))),
        // The view names the report's domain, once it has the report.
        Route::Shared(_) | Route::Saved(_) | Route::Opened => None,
        _ => Some(env.text("page-title")),
    };
    use_effect_with(title, |title| title.iter().for_each(|title| browser::set_title(title)));

    let switch = move |event: Event| {
        let code = browser::value(&event);
        browser::remember("language", Some(&code));
        let language = language.setter();
        yew::platform::spawn_local(async move {
            let loaded = browser::catalogue::load(Language::from_tag(&code).unwrap_or_default()).await;
            // The visitor may have chosen again meanwhile.
            if browser::value(&event) == code {
                browser::set_value(&event, loaded.code());
                language.set(loaded);
            }
        });
    };
    let skip = |event: MouseEvent| {
        event.prevent_default();
        browser::focus("content");
    };
    let option = |each: Language| {
        html! {
            <option value={each.code()} lang={each.code()} selected={each == env.language}>{each.name()}</option>
        }
    };
    html! {
        <ContextProvider<Env> context={env.clone()}>
            <header class="top">
                <a class="skip" href="#content" onclick={skip}>{env.text("page-skip")}</a>
                <Link to={Route::Home} class="logo">{"dns"}<strong>{"case"}</strong></Link>
                <nav>
                    <Link to={Route::History}>{env.text("page-history")}</Link>
                    <select id="language" aria-label={env.text("page-language")} onchange={switch}>{for Language::all().map(option)}</select>
                </nav>
            </header>
            <main id="content" tabindex="-1">
                {content(visit, &env)}
                <p class="unseen" role="status" ref={announcer}></p>
            </main>
            <footer>
                {env.text("page-footer")}
                if let Some(text) = browser::shell::contact() {
                    <p id="contact">{env.text("page-contact")}{" "}{contact(text)}</p>
                }
            </footer>
        </ContextProvider<Env>>
    }
}

/// A link if it is a web address or a mail address, and otherwise text.
fn contact(text: String) -> Html {
    let is_url = ["https://", "http://", "mailto:"].iter().any(|scheme| text.starts_with(scheme));
    if text.contains(' ') || !(is_url || text.contains('@')) {
        return html! { {text} };
    }
    let href = if is_url { text.clone() } else { format!("mailto:{text}") };
    html! { <a {href}>{text.trim_start_matches("mailto:")}</a> }
}

fn content(Visit { route, key }: &Visit, env: &Env) -> Html {
    let view = match route {
        Route::Home => html! { <Samples /> },
        Route::Check(request) => html! { <Check key={*key} request={request.clone()} /> },
        Route::Shared(_) | Route::Saved(_) | Route::Opened => {
            return html! { <Stored key={*key} route={route.clone()} /> };
        }
        Route::History => return html! { <History key={*key} /> },
        Route::Compare(old, new) => return html! { <Compare key={*key} old={old.clone()} new={new.clone()} /> },
        Route::Unknown => return notice(&env.text("page-not-found"), Html::default()),
    };
    let request = if let Route::Check(request) = route { request.clone() } else { CheckRequest::default() };
    html! {
        <>
            <div class="hero">
                if *route == Route::Home {
                    <h1>{env.text("page-heading")}</h1>
                    <p>{env.text("page-why")}</p>
                }
            </div>
            <Form {request} />
            <div>{view}</div>
        </>
    }
}
