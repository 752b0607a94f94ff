//! Unicode text for character ROMs: character sets, glyphs, fields and small charts.
//!
//! [`TextTarget`] is for drawing code that runs on any of the displays.
//!
//! Every `print` takes the same steps. Accents join their letter; invisible characters and
//! terminal escape sequences go. Each character that is left becomes the first of these that the
//! display can show:
//!
//! 1. itself, from the ROM or a [`GlyphSet`];
//! 2. a form that means the same: `"` for `“`, `A` for `Ａ`, `ｶﾞ` for `が`;
//! 3. its plain spelling: `ss` for `ß`, `l` for `ł`, `EUR` for `€`;
//! 4. one [replacement](Charset::replacement) cell.

mod accents;
mod alphabet;
mod big;
mod charset;
mod chart;
pub(crate) mod chunk;
mod cluster;
mod compact;
mod escape;
mod field;
mod field_text;
mod glyph;
mod glyph_set;
pub mod glyphs;
mod kana;
mod layout;
mod measure;
mod overflow;
mod packed;
mod rom;
mod spelling;
mod table;
mod target;
mod tokens;
mod writers;

pub(crate) use alphabet::{Alphabet, Rom, Shape, WithGlyphs};
pub use charset::Charset;
pub use chart::{Bar, Sparkline};
pub(crate) use cluster::symbols;
pub(crate) use escape::Escape;
pub use field::Align;
pub use field_text::{FieldText, FieldWriter, Repertoire, from_fn};
pub use glyph::Glyph;
pub use glyph_set::GlyphSet;
pub(crate) use layout::lay_out;
pub(crate) use measure::{cells, shows_exactly};
pub use overflow::Overflow;
pub use target::TextTarget;
pub(crate) use tokens::{Token, Tokens, one_cell, tab_cells};
#[cfg(feature = "async")]
pub(crate) use writers::async_writers;
pub(crate) use writers::blocking_writers;
