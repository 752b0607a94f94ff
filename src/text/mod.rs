//! Unicode text for character ROMs: character sets, glyphs, fields and small charts.
//!
//! [`TextTarget`] is for drawing code that runs on any of the displays.
//!
//! Every `print` takes the same steps. Accents join their letter; invisible characters and
//! terminal escape sequences go. Each character that is left becomes the first of these that the
//! display can show:
//!
//! 1. itself, from the ROM or a [`GlyphSet`];
//! 2. a form that means the same: `"` for `“`, `A` for `Ａ` and for Cyrillic `А`, `ｶﾞ` for `が`;
//! 3. its plain spelling: `ss` for `ß`, `l` for `ł`, `EUR` for `€`;
//! 4. one [replacement](Charset::replacement) cell.
//!
//! A spelling never runs into a number: `1¾` is `1 3/4`, and `10³` is `10^3`. At the end of a row
//! it is wrapped or cut off whole.

mod draw;
pub mod glyphs;
mod read;
mod rom;
mod spell;
mod tables;

#[cfg(feature = "async")]
pub(crate) use draw::async_writers;
pub use draw::{
    Align, Bar, FieldText, FieldWriter, Label, Number, Overflow, Repertoire, Sparkline, TextTarget,
    from_fn,
};
pub(crate) use draw::{NumberText, blocking_writers};
pub use glyphs::{glyph::Glyph, set::GlyphSet};
pub(crate) use read::{Reader, Symbol, chunks};
pub use rom::Charset;
pub(crate) use spell::{
    Alphabet, Cell, Fill, Gap, Need, Rom, Row, Shape, Token, Tokens, cells, shows_exactly,
    tab_cells,
};
