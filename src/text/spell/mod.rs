//! From a symbol to the cells that one display can show it with.

pub(super) mod accents;
mod alphabet;
mod cell;
mod fit;
mod kana;
mod parting;
mod row;
pub(super) mod spellings;
pub(super) mod stand_ins;
mod tokens;

pub(crate) use alphabet::{Alphabet, Rom, Shape};
pub(crate) use cell::Cell;
use parting::{After, is_script};
pub(crate) use row::{Fill, Row};
pub(crate) use spellings::Spelling;
pub(crate) use stand_ins::{Gap, Need};
pub(crate) use tokens::{Token, Tokens, Trail, cells, shows_exactly, tab_cells};
