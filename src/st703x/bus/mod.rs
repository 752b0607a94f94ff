//! The ways to reach the chip.
//!
//! Each ready bus has a folder. Its `mod.rs` holds the type and its framing or strobes, and its
//! `io.rs` the part that awaits, which is compiled once for each form through `io.rs` here.

mod i2c;
mod pins;
mod spi;

pub(super) use i2c::Frame;
pub use i2c::I2cBus;
pub use pins::{ParallelBus, WriteOnlyParallelBus};
pub use spi::SpiBus;

use crate::port::Width;

/// The level of RS.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Register {
    /// Low: instructions when written, and the status when read.
    Instruction,
    /// High: the RAM.
    Data,
}

/// A byte for the chip, and how long the chip is busy once it has it.
#[derive(Clone, Copy, Debug)]
pub struct Byte {
    pub(super) register: Register,
    pub(super) value: u8,
    pub(super) busy_us: u32,
}

/// The strobes that carry `value` on a parallel bus: on four lines, the high half and then the low.
pub(super) fn strobes(width: Width, value: u8) -> impl Iterator<Item = u8> {
    let (first, second) = match width {
        Width::Eight => (value, None),
        Width::Four => (value >> 4, Some(value & 0x0F)),
    };
    core::iter::once(first).chain(second)
}

/// The byte that two reads on four lines give.
pub(super) fn join_halves(high: u8, low: u8) -> u8 {
    high << 4 | low & 0x0F
}
