//! What the chip understands: its instructions, its status byte and its times.

pub(crate) mod instruction;
pub(crate) mod status;
