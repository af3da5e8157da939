//! The dnscase page. It runs the checks of `dnscase-shared` in the browser, and shows what they find.

mod app;
mod ask;
mod browser;
mod context;
mod form;
mod history;
mod report;
mod route;
mod views;
mod widgets;

#[wasm_bindgen::prelude::wasm_bindgen(start)]
fn start() {
    if let Some(root) = browser::shell::root() {
        yew::Renderer::<app::App>::with_root(root).render();
    }
}
