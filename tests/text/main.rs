//! Text, from a string to the glass.

#[path = "../common/mod.rs"]
mod common;

mod fields;
mod glyphs;
mod meaning;
mod numbers;
mod pieces;
mod printing;
mod stand_ins;
mod targets;
