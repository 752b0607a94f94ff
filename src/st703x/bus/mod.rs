//! The ready buses, and the parts of their work that need no `await`.

mod i2c;
mod parallel;
mod spi;

pub use i2c::I2cBus;
pub(super) use i2c::{I2cFrame, I2cPace};
pub use parallel::{ParallelBus, WriteOnlyParallelBus};
pub use spi::SpiBus;
pub(super) use spi::SpiPace;

/// The status bit that is set while the chip is busy.
pub(super) const BUSY: u8 = 0x80;

/// The level of RS. The values are those of an I2C control byte.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Register {
    Command = 0x00,
    Data = 0x40,
}

/// A byte for the chip, and how long the chip is busy once it has it.
#[derive(Clone, Copy, Debug)]
pub struct Byte {
    pub(super) register: Register,
    pub(super) value: u8,
    pub(super) busy_us: u32,
}
