//! One field and one button, with the options folded away.

mod draft;
mod files;
mod options;

use draft::{Complaint, Draft};
use wasm_bindgen::JsCast;
use web_sys::ClipboardEvent;
use yew::prelude::*;

use crate::browser;
use crate::browser::shell::ServedForm;
use crate::context::{Env, use_env};
use crate::request::{CheckRequest, trimmed};
use crate::route::Route;

#[derive(PartialEq, Properties)]
pub(crate) struct FormProps {
    pub request: CheckRequest,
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

    fn submit(&self) {
        match self.draft.request() {
            Ok(request) => self.env.go(Route::Check(request)),
            Err(complaint) => self.complain(complaint),
        }
    }

    /// Goes on from where the visitor had got in the form that the HTML came with.
    fn carry_on(&self, served: &ServedForm) {
        if let Some((start, end)) = served.selection {
            browser::select("domain", start, end);
        }
        if served.submitted {
            self.submit();
        }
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
pub(crate) fn Form(FormProps { request }: &FormProps) -> Html {
    let env = use_env();
    let served = use_memo((), |()| env.served.form.take());
    let fields = Fields { draft: use_reducer(|| Draft::first(request, served.as_ref().as_ref())), env };
    let Fields { draft, env } = &fields;
    let (shown, is_first) = (fields.clone(), use_mut_ref(|| true));
    use_effect_with(request.clone(), move |request| {
        let request = request.clone();
        if !is_first.replace(false) {
            shown.edit(move |draft| draft.show(&request));
        } else if let Some(served) = &*served {
            shown.carry_on(served);
        }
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
        fields.submit();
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
        // Without `autocomplete`, a browser saves the fields' text with its history.
        <form class="ask" {onsubmit} novalidate=true autocomplete="off">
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
