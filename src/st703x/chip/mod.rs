//! What the chip understands: instructions, addresses, its status and its times.

mod address;
mod icon;
mod instruction;
mod options;
mod status;
pub(super) mod timing;

pub(super) use address::{Address, Lines};
pub use icon::Icon;
pub(super) use instruction::{Instruction, Table};
pub use options::{AutoShift, Bias, Booster, CursorStyle, Direction, DoubleHeight};
pub(super) use status::Status;

/// The code that a clear leaves in every cell, whatever the ROM.
pub(super) const BLANK: u8 = 0x20;
/// A byte of CGRAM or ICON RAM has five dots.
pub(super) const DOTS: u8 = 0b1_1111;
/// The contrast has six bits.
pub(super) const MAX_CONTRAST: u8 = 63;
/// The ST7032's F after reset.
pub(super) const DEFAULT_FRAME_RATE: u8 = 0b100;
