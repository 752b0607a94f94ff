//! ratatui on both families' screens.

#[path = "../common/mod.rs"]
mod common;

mod cells;
mod rigs;
mod sending;
mod styles;
mod terminal;
mod widgets;
