//! From a symbol to the cells that one display can show it with.

pub(super) mod accents;
mod alphabet;
mod kana;
mod layout;
mod measure;
pub(super) mod spellings;
mod tokens;

pub(crate) use alphabet::{Alphabet, Rom, Shape, WithGlyphs};
pub(crate) use layout::lay_out;
pub(crate) use measure::{cells, shows_exactly};
pub(crate) use tokens::{Token, Tokens, one_cell, tab_cells};
