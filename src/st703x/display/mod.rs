//! The calls. They are written as async code and compiled once for each [`form`](crate::form).

mod field;
mod flush;
mod glyphs;
mod icons;
mod link;
mod modes;
mod poll;
mod power;
mod read;
mod refresh;
mod start;
mod steps;
mod text;

use embedded_hal::digital::OutputPin;

use super::bus_io::{self, Interface};
use super::form::{self, DelayNs, I2c, SpiDevice};
use crate::st703x::state::{Health, Schedule, State};
use crate::st703x::{Config, I2cBus, SpiBus};
use crate::text::Reader;
use crate::{Error, WithReset};

/// An ST7032 or ST7036 character display on any bus.
///
/// Any call may follow any other: contrast, icons and glyphs leave the text and the cursor alone.
///
#[doc = example!()]
///
/// # Errors
/// Each call that uses the bus can fail in the usual ways: [`Error::NotInitialized`] before
/// [`init`](Self::init) or [`poll`](Self::poll), [`Error::Bus`] with the HAL's error, and [`Error::Timeout`] if the busy
/// flag is wired and stays set. After the last two, the next call first puts the chip back in order.
/// If the chip did not answer, it may have lost its power, so that call takes as long as
/// [`restore`](Self::restore), or on I2C fails at once while nobody is there. Only `poll` never waits.
#[derive(Debug)]
pub struct Display<B: Interface<D>, D> {
    state: State,
    schedule: Schedule,
    bus: B,
    delay: D,
    #[allow(dead_code, reason = "only the blocking form has `fmt::Write`")]
    pub(super) error: Option<Error<B::Error>>,
    /// For text that `uwrite!` gives in pieces. Any other call ends an open sequence.
    pub(super) reader: Reader,
}

impl<I: I2c, D: DelayNs> Display<I2cBus<I>, D> {
    /// A display on I2C. Nothing is sent until [`poll`](Self::poll) or [`init`](Self::init).
    pub const fn new_i2c(i2c: I, delay: D, config: Config) -> Self {
        Self::new(I2cBus::new(i2c, &config), delay, config)
    }
}

impl<S: SpiDevice, RS: OutputPin, D: DelayNs> Display<SpiBus<S, RS>, D> {
    /// A display on SPI in mode 3, at 1 MHz or less, with a chip select that really toggles.
    /// Nothing is sent until [`poll`](Self::poll) or [`init`](Self::init).
    pub const fn new_spi(spi: S, rs: RS, delay: D, config: Config) -> Self {
        Self::new(SpiBus::new(spi, rs, &config), delay, config)
    }
}

impl<B: Interface<D>, D: DelayNs> Display<B, D> {
    /// A display on a parallel [bus](Interface). Nothing is sent until [`poll`](Self::poll) or
    /// [`init`](Self::init).
    pub const fn new(bus: B, delay: D, config: Config) -> Self {
        Self {
            state: State::new(&config),
            schedule: Schedule::NEW,
            bus,
            delay,
            error: None,
            reader: Reader::OUTSIDE,
        }
    }

    /// Adds the module's reset pin, which [`init`](Self::init) or the first [`poll`](Self::poll) then
    /// pulses. Without this, tie it high.
    pub fn with_reset<P: OutputPin>(self, pin: P) -> Display<WithReset<B, P>, D> {
        Display {
            state: self.state,
            schedule: self.schedule,
            bus: WithReset { bus: self.bus, pin },
            delay: self.delay,
            error: None,
            reader: Reader::OUTSIDE,
        }
    }

    /// Gives back the bus and the delay, and leaves the picture as it is. Each ready bus has a
    /// `release` of its own for the HAL's parts.
    pub fn release(self) -> (B, D) {
        (self.bus, self.delay)
    }

    /// The module's columns.
    pub fn columns(&self) -> u8 {
        self.state.hardware.columns
    }

    /// The rows that show now: one fewer than the module's at double height.
    pub fn rows(&self) -> u8 {
        self.state.modes.rows(self.state.hardware.lines)
    }

    /// For calls that send nothing: `init` would undo them without a word.
    fn check_initialized(&self) -> Result<(), Error<B::Error>> {
        match self.state.health {
            Health::NotInitialized => Err(Error::NotInitialized),
            _ => Ok(()),
        }
    }
}
