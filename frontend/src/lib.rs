//! The dnscase page. It runs the checks of `dnscase-shared` in the browser, and shows what they find.

mod advice;
mod app;
mod browser;
mod context;
mod form;
mod history;
mod links;
mod record;
mod report;
mod request;
mod route;
mod same;
mod views;
mod widgets;

#[wasm_bindgen::prelude::wasm_bindgen(start)]
async fn start() {
    // First, so that the form in the HTML keeps what is typed meanwhile.
    let language = browser::catalogue::load(browser::preferred_language()).await;
    if let Some(root) = browser::shell::root() {
        let served = same::Same::new(browser::shell::Served::read());
        yew::Renderer::<app::App>::with_root_and_props(root, app::AppProps { served, language }).render();
    }
}
