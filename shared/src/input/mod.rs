//! Reads what people type, paste and save.

mod cell;
mod configuration;
mod encoding;
mod entries;
mod heading;
mod include;
mod international;
mod json;
mod list;
mod log;
mod name_text;
mod names;
mod options;
mod room;
mod rows;
mod structure;
mod subject_options;
mod syntax;
mod typed;
#[cfg(not(target_arch = "wasm32"))]
mod workbook;
mod zone_file;

pub use encoding::{decode, decode_file};
pub use entries::{Entry, List, MAX_LIST_BYTES, MAX_LIST_ENTRIES};
pub use include::{Included, Open, OpenAll};
pub use international::unicode_form;
pub use list::parse_list;
pub use options::{parse_address, parse_extra_name, parse_server};
pub use room::require_room;
pub use subject_options::SubjectOptions;
pub use typed::Typed;
#[cfg(not(target_arch = "wasm32"))]
pub use workbook::parse_workbook;
pub use zone_file::{MAX_ZONE_FILE_BYTES, ZoneFile, ZoneLimits, parse_hints, parse_zone_file};

pub use crate::binary::Binary;
pub use crate::error::ZoneSource;
