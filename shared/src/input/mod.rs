//! Reads what people type, paste and save.

mod configuration;
mod encoding;
mod international;
mod json;
mod list;
mod names;
mod options;
mod room;
mod structure;
mod subject_options;
mod typed;
#[cfg(not(target_arch = "wasm32"))]
mod workbook;
mod zone_file;

pub use configuration::OpenAll;
pub use encoding::{decode, decode_file};
pub use international::unicode_form;
pub use list::{Entry, List, MAX_LIST_BYTES, MAX_LIST_ENTRIES, parse_list};
pub use options::{parse_address, parse_extra_name, parse_server};
pub use room::require_room;
pub use subject_options::SubjectOptions;
pub use typed::Typed;
#[cfg(not(target_arch = "wasm32"))]
pub use workbook::parse_workbook;
pub use zone_file::{Included, MAX_ZONE_FILE_BYTES, Open, ZoneFile, ZoneLimits, parse_hints, parse_zone_file};

pub use crate::binary::Binary;
pub use crate::error::ZoneSource;
