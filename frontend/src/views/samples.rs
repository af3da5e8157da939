//! Under the empty form: the relay's samples, or the request for its token.

use dnscase_shared::Error;
use dnscase_shared::transport::api::Sample;
use yew::prelude::*;

use crate::context::{use_env, use_task};
use crate::request::CheckRequest;
use crate::route::Route;
use crate::widgets::{Link, TokenForm};

#[component]
pub(crate) fn Samples() -> Html {
    let (env, loaded) = (use_env(), use_state(|| None));
    let set_loaded = loaded.setter();
    use_task(env.relay.clone(), |relay| async move { set_loaded.set(Some(relay.config().await.err())) });
    // All of it appears at once, so that the samples push nothing aside.
    let Some(trouble) = &*loaded else { return Html::default() };

    let config = env.relay.known_config();
    let samples = config.as_ref().map_or(&[][..], |config| &config.samples);
    let link = |sample: &Sample| {
        html! {
            <li><Link to={Route::Check(CheckRequest::of(&sample.zone))} class="button">{env.text(&format!("sample-{}", sample.id))}</Link></li>
        }
    };
    let capital = |letter: char| {
        if letter.is_ascii_uppercase() {
            html! { <mark>{letter}</mark> }
        } else {
            html! { {letter} }
        }
    };
    html! {
        <>
            {match trouble {
                Some(Error::TokenNeeded) => html! { <TokenForm /> },
                Some(error) => html! { <p class="error" role="alert">{error.message(env.language)}</p> },
                None => Html::default(),
            }}
            if !samples.is_empty() {
                <div class="samples"><p>{env.text("page-samples")}</p><ul>{for samples.iter().map(link)}</ul></div>
            }
            <dl class="spellings card idea">
                <dt>{env.text("page-idea.you")}</dt><dd><code>{"www.example.com"}</code></dd>
                <dt>{env.text("page-idea.resolver")}</dt><dd><code>{for "wWw.ExaMPle.cOm".chars().map(capital)}</code></dd>
                <dt>{env.text("page-idea.rule")}</dt><dd>{env.text("page-idea")}</dd>
            </dl>
        </>
    }
}
