//! What users draw with: fields, numbers, big digits and bars, on anything that has rows of cells.

mod big;
mod chart;
mod field;
mod number;
mod overflow;
mod target;
mod value;
mod writers;

pub use chart::{Bar, Sparkline};
pub use field::Align;
pub use number::Number;
pub(crate) use number::Text as NumberText;
pub use overflow::Overflow;
pub use target::TextTarget;
pub use value::{FieldText, FieldWriter, Label, Repertoire, from_fn};
#[cfg(feature = "async")]
pub(crate) use writers::async_writers;
pub(crate) use writers::blocking_writers;
