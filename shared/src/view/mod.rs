//! What a reader is shown of a report: an overview, and a card for each cause. The text and the HTML only lay them
//! out, and the page shows that HTML.

mod card;
mod overview;

pub(crate) use card::{Card, Prominence};
pub(crate) use overview::{NextStep, Overview, as_written, host};
