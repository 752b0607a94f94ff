//! From the pieces of a string to symbols: what a reader sees as one character.

mod escape;
pub(crate) mod fragments;
mod symbols;

pub(crate) use escape::Escape;
pub(crate) use symbols::symbols;
