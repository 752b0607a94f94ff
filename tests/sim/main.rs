//! The simulator itself.

#[path = "../common/mod.rs"]
mod common;

mod delays;
mod diagnosis;
mod glyphs;
mod peers;
mod power;
mod rules;
mod threads;
