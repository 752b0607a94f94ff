//! Text, from a string to the glass.

#[path = "../common/mod.rs"]
mod common;

mod fields;
mod glyphs;
mod pieces;
mod printing;
