//! The files that a zone file or a configuration names. The caller opens them.

use crate::Error;

pub(super) const MAX_INCLUDE_DEPTH: usize = 10;
pub(super) const MAX_INCLUDES: usize = 10_000;

/// A file that `$INCLUDE` names.
#[derive(Debug, Clone)]
pub struct Included {
    /// The same for one file, however it was reached.
    pub path: String,
    pub text: String,
}

/// Opens a file. It gets the path as written, and that of the file which names it unless that is the first.
pub type Open<'a> = dyn FnMut(&str, Option<&str>) -> Result<Included, Error> + 'a;

/// Opens the files that an `include` names, which may be a pattern. It gets that as written, and the path of the
/// file which has it unless that is the first.
pub type OpenAll<'a> = dyn FnMut(&str, Option<&str>) -> Result<Vec<Included>, Error> + 'a;
