//! Reads what people type, paste and save.

mod encoding;
mod list;
mod options;
mod typed;
mod unchecked;
mod zone_file;

pub use encoding::decode;
pub use list::{Entry, List, MAX_LIST_BYTES, parse_list};
pub use options::{parse_address, parse_extra_name, parse_server};
pub use typed::{Typed, unicode_form};
pub use unchecked::Unchecked;
pub use zone_file::{MAX_ZONE_FILE_BYTES, parse_hints, parse_zone_file};
