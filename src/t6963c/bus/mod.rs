//! The ways to reach the chip.
//!
//! The ready buses have a folder. Its `mod.rs` holds their types and strobes, and its `io.rs` the
//! part that awaits, which is compiled once for each form through `io.rs` here.

mod pins;

use embedded_hal::digital::PinState;

pub(crate) use pins::ChipEnable;
pub use pins::{ParallelBus, TiedLow, WriteOnlyParallelBus};

use super::chip::Ready;
use crate::wait::Timer;

/// The level of C/D.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Register {
    Data,
    Command,
}

impl Register {
    fn level(self) -> PinState {
        match self {
            Self::Data => PinState::Low,
            Self::Command => PinState::High,
        }
    }
}

/// What a bus has besides the lines that write.
#[derive(Clone, Copy, Debug)]
pub struct Wiring {
    pub(crate) can_read: bool,
    pub(crate) has_reset_pin: bool,
    /// What times the short pauses between reads of the status.
    pub(crate) timer: Timer,
}

impl Wiring {
    pub(crate) const WRITE_ONLY: Self = Self {
        can_read: false,
        ..Self::two_way(Timer::Delay)
    };

    pub(crate) const fn two_way(timer: Timer) -> Self {
        Self {
            can_read: true,
            has_reset_pin: false,
            timer,
        }
    }
}

/// A byte for the chip: what a bus that reads waits for first, and how long one that cannot waits
/// afterwards.
#[derive(Clone, Copy, Debug)]
pub struct Byte {
    pub(crate) register: Register,
    pub(crate) value: u8,
    /// `None` if the status has just been seen to show ready.
    pub(crate) ready: Option<Ready>,
    pub(crate) busy_ns: u32,
}

impl Byte {
    pub(crate) fn data(value: u8, ready: Ready, busy_ns: u32) -> Self {
        Self {
            register: Register::Data,
            value,
            ready: Some(ready),
            busy_ns,
        }
    }
}
