//! One field and one button, with the options folded away.

mod draft;
mod files;
mod options;

use draft::{Complaint, Draft};
use wasm_bindgen::JsCast;
use web_sys::ClipboardEvent;
use yew::prelude::*;

use crate::ask::{Ask, trimmed};
use crate::browser;
use crate::context::{Env, use_env};
use crate::route::Route;

#[derive(PartialEq, Properties)]
pub(crate) struct FormProps {
    pub ask: Ask,
}

/// What the fields share.
#[derive(Clone)]
struct Fields {
    draft: UseReducerHandle<Draft>,
    env: Env,
}

impl Fields {
    fn edit(&self, edit: impl FnOnce(&mut Draft) + 'static) {
        self.draft.dispatch(Box::new(edit));
    }

    fn complain(&self, complaint: Complaint) {
        self.edit(|draft| {
            draft.unfolded |= complaint.0 != "domain";
            draft.complaint = Some(complaint);
        });
    }

    fn on<E: 'static>(&self, handle: fn(&Fields, E)) -> Callback<E> {
        let fields = self.clone();
        Callback::from(move |event| handle(&fields, event))
    }

    fn typing(&self, field: fn(&mut Draft) -> &mut String) -> Callback<InputEvent> {
        let fields = self.clone();
        Callback::from(move |event: InputEvent| {
            let text = browser::value(&event);
            fields.edit(move |draft| (*field(draft), draft.complaint) = (text, None));
        })
    }

    fn complaint(&self, id: &str) -> Option<String> {
        self.draft.complaint.as_ref().filter(|(field, _)| *field == id).map(|(_, words)| words(self.env.language))
    }

    fn invalid(&self, id: &str) -> Option<&'static str> {
        self.complaint(id).map(|_| "true")
    }

    /// The line under a field: what is wrong, or else its hint.
    fn note(&self, id: &str, hint: &str) -> Html {
        let id_of_note = format!("{id}-note");
        match self.complaint(id) {
            Some(words) => html! { <p key="error" id={id_of_note} class="error" role="alert">{words}</p> },
            None => html! { <p key="hint" id={id_of_note} class="hint">{hint}</p> },
        }
    }
}

#[component]
pub(crate) fn Form(FormProps { ask }: &FormProps) -> Html {
    let fields = Fields { draft: use_reducer(Draft::default), env: use_env() };
    let Fields { draft, env } = &fields;
    let shown = fields.clone();
    use_effect_with(ask.clone(), move |ask| {
        let ask = ask.clone();
        shown.edit(move |draft| draft.show(&ask));
    });
    let is_list = draft.input.contains('\n');
    let was_list = use_mut_ref(|| is_list);
    use_effect_with(is_list, move |is_list| {
        if was_list.replace(*is_list) != *is_list {
            browser::focus("domain");
        }
    });

    let onsubmit = fields.on(|fields, event: SubmitEvent| {
        event.prevent_default();
        match fields.draft.ask() {
            Ok(ask) => fields.env.go(Route::Check(ask)),
            Err(complaint) => fields.complain(complaint),
        }
    });
    // A one-line field would run a pasted list's lines together.
    let onpaste = fields.on(|fields, event: Event| {
        let pasted =
            event.unchecked_ref::<ClipboardEvent>().clipboard_data().and_then(|data| data.get_data("text").ok());
        let text = dnscase_shared::input::decode(pasted.unwrap_or_default().as_bytes());
        let text = trimmed(&text).to_string();
        if text.contains('\n') {
            event.prevent_default();
            fields.edit(|draft| (draft.input, draft.complaint) = (text, None));
        }
    });
    html! {
        <form class="ask" {onsubmit} novalidate=true>
            <label for="domain">{env.text("page-domain")}</label>
            <div class="row">
                if is_list {
                    <textarea id="domain" rows="4" spellcheck="false" value={draft.input.clone()} aria-describedby="domain-note"
                        aria-invalid={fields.invalid("domain")} oninput={fields.typing(|draft| &mut draft.input)} />
                } else {
                    <input id="domain" type="text" inputmode="url" placeholder="example.com" autocapitalize="none" autocorrect="off"
                        spellcheck="false" value={draft.input.clone()} aria-describedby="domain-note" {onpaste}
                        aria-invalid={fields.invalid("domain")} oninput={fields.typing(|draft| &mut draft.input)} />
                }
                <button type="submit" class="primary">{env.text("page-check")}</button>
            </div>
            {fields.note("domain", &env.text("page-domain.hint"))}
            {options::view(&fields)}
        </form>
    }
}
