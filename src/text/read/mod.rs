//! From the pieces of a string to symbols: what a person sees as one character.

pub(crate) mod chunks;
mod escape;
mod reader;

pub(crate) use reader::{Part, Reader, Symbol};
