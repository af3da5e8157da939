//! The files that the form takes.

use dnscase_shared::Error;
use dnscase_shared::input::{Binary, ZoneLimits, decode_file};
use js_sys::Uint8Array;
use wasm_bindgen_futures::JsFuture;
use web_sys::File;

use super::Fields;
use super::draft::{Complaint, blame, say};
use crate::request::ZoneInput;
use crate::same::Same;

/// A list is far shorter than this if the page can check it.
const MAX_LIST_BYTES: usize = 1 << 20;

pub(super) async fn load_zone_file(fields: Fields, file: Option<File>) {
    let Some(file) = file else { return };
    match text(&file, ZoneLimits::PAGE.bytes, "zone-file").await {
        Ok(text) => fields.edit(move |draft| {
            (draft.zone_file, draft.complaint) =
                (Some(ZoneInput::File { name: file.name(), text: Same::new(text) }), None);
        }),
        Err(complaint) => fields.complain(complaint),
    }
}

pub(super) async fn load_list(fields: Fields, file: Option<File>) {
    let Some(file) = file else { return };
    match text(&file, MAX_LIST_BYTES, "list-file").await {
        Ok(text) => fields.edit(move |draft| (draft.input, draft.complaint) = (text, None)),
        Err(complaint) => fields.complain(complaint),
    }
}

async fn text(file: &File, limit: usize, field: &'static str) -> Result<String, Complaint> {
    if file.size() > limit as f64 {
        return Err(blame(field)(Error::FileTooLarge { limit }));
    }
    let buffer = JsFuture::from(file.array_buffer()).await.map_err(|_| say(field, "page-unreadable-file"))?;
    decode_file(Uint8Array::new(&buffer).to_vec()).map_err(|error| match error {
        Error::NotText { kind: Binary::Workbook | Binary::OldOffice } => say(field, "page-list-file.workbook"),
        error => blame(field)(error),
    })
}
