//! From a symbol to the cells that one display can show it with.

pub(super) mod accents;
mod alphabet;
mod kana;
pub(super) mod spellings;
mod tokens;

pub(crate) use alphabet::{Alphabet, Rom, Shape};
pub(crate) use tokens::{Token, Tokens, cells, shows_exactly, tab_cells};
