//! The ways to reach the chip.
//!
//! Each ready bus has a folder. Its `mod.rs` holds the type and its framing or strobes, and its
//! `io.rs` the part that awaits, which is compiled once for each form through `io.rs` here.

mod i2c;
mod pins;
mod spi;

pub use i2c::I2cBus;
pub(super) use i2c::{Frame, KNOCK};
pub use pins::{ParallelBus, WriteOnlyParallelBus};
pub use spi::SpiBus;

use embedded_hal::digital::PinState;

use crate::port::Width;

/// The level of RS.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Register {
    /// Low: instructions when written, and the status when read.
    Instruction,
    /// High: the RAM.
    Data,
}

impl Register {
    pub(super) fn level(self) -> PinState {
        PinState::from(self == Self::Data)
    }
}

/// A byte for the chip, and how long the chip is busy once it has it.
#[derive(Clone, Copy, Debug)]
pub struct Byte {
    pub(super) register: Register,
    pub(super) value: u8,
    pub(super) busy_us: u32,
}

/// How long a call of `poll` may still wait for the busy flag. All its bytes share this.
#[derive(Clone, Copy, Debug)]
pub struct Patience {
    pub(super) left_us: u32,
    /// How long the last byte keeps the chip busy.
    pub(super) due_us: u32,
    /// The pause between later reads, if the chip is still busy then.
    pub(super) retry_us: u32,
}

/// What a parallel bus strobes, in order.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Strobes {
    first: u8,
    second: Option<u8>,
}

impl Strobes {
    pub(super) fn one(value: u8) -> Self {
        Self {
            first: value,
            second: None,
        }
    }

    /// A whole byte: on four lines, the high half and then the low.
    pub(super) fn of(byte: u8, width: Width) -> Self {
        match width {
            Width::Eight => Self::one(byte),
            Width::Four => Self {
                first: byte >> 4,
                second: Some(byte & 0x0F),
            },
        }
    }

    pub(super) fn values(self) -> impl Iterator<Item = u8> {
        core::iter::once(self.first).chain(self.second)
    }
}

/// The byte that two reads on four lines give.
pub(super) fn join_halves(high: u8, low: u8) -> u8 {
    high << 4 | low & 0x0F
}
