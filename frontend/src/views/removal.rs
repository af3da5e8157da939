//! Remove, in the history. A run that has a link is not removed until the visitor has said what becomes of that.

use dnscase_shared::Error;
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use crate::context::use_env;
use crate::links::{self, Kept};
use crate::widgets::TokenForm;

#[derive(PartialEq, Properties)]
pub(super) struct RemovalProps {
    /// Its id.
    pub run: String,
    pub remove: Callback<String>,
}

#[derive(Clone, Copy)]
enum Choice {
    Ask,
    DeleteLink,
    LeaveLink,
    Cancel,
}

#[component]
pub(super) fn Removal(RemovalProps { run, remove }: &RemovalProps) -> Html {
    let (env, is_asking, kept) = (use_env(), use_state(|| false), use_state(|| None));
    let set_kept = kept.setter();
    use_effect_with(env.relay.clone(), move |_| set_kept.set(None));
    let button = |choice, class: &'static str, label| {
        let (run, remove, relay) = (run.clone(), remove.clone(), env.relay.clone());
        let (is_asking, kept) = (is_asking.setter(), kept.setter());
        let onclick = move |event: MouseEvent| match choice {
            // The second half of a double click lands on whatever has moved under the pointer.
            _ if event.detail() > 1 => {}
            Choice::Ask if !links::stored(&run).is_empty() => is_asking.set(true),
            Choice::Ask | Choice::LeaveLink => remove.emit(run.clone()),
            Choice::Cancel => is_asking.set(false),
            Choice::DeleteLink => {
                let (run, remove, relay, kept) = (run.clone(), remove.clone(), relay.clone(), kept.clone());
                spawn_local(async move {
                    match links::delete_all(&run, None, &relay).await {
                        Some((_, why)) => kept.set(Some(why)),
                        None => remove.emit(run),
                    }
                });
            }
        };
        html! { <button type="button" {class} {onclick}>{env.text(label)}</button> }
    };
    html! {
        <>
            {button(Choice::Ask, "remove", "page-history.remove")}
            if *is_asking {
                <div class="removal">
                    <p role="alert">{env.text("page-history.linked")}</p>
                    {for links::stored(run).iter().map(|link| html! { <p><code>{&link.url}</code></p> })}
                    <div class="actions">
                        {button(Choice::DeleteLink, "primary", "page-history.delete-link")}
                        {button(Choice::LeaveLink, "leave", "page-history.leave-link")}
                        {button(Choice::Cancel, "cancel", "page-cancel")}
                    </div>
                    {match &*kept {
                        Some(Kept::Unknown(Error::TokenNeeded)) => html! { <TokenForm /> },
                        Some(why) => html! { <p class="error" role="alert">{why.message(env.language)}</p> },
                        None => Html::default(),
                    }}
                </div>
            }
        </>
    }
}
