//! The pins that a driver gets.

use core::fmt;

use embedded_hal::{digital, i2c, spi};

use super::bench::Line;
use super::board::{Board, Chip, Shared};
use crate::port::{self, PinMode, Width};

/// The error of every simulated part.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Error {
    /// Nothing acknowledged an I2C address.
    AddressNack,
    /// Nothing acknowledged an I2C byte.
    DataNack,
    /// An injected fault on SPI.
    Spi,
    /// An injected fault on a pin or a port.
    Pin,
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::AddressNack => "the I2C address was not acknowledged",
            Self::DataNack => "an I2C byte was not acknowledged",
            Self::Spi => "the SPI bus failed",
            Self::Pin => "a pin failed",
        })
    }
}

impl core::error::Error for Error {}

impl i2c::Error for Error {
    fn kind(&self) -> i2c::ErrorKind {
        match self {
            Self::AddressNack => i2c::ErrorKind::NoAcknowledge(i2c::NoAcknowledgeSource::Address),
            Self::DataNack => i2c::ErrorKind::NoAcknowledge(i2c::NoAcknowledgeSource::Data),
            Self::Spi | Self::Pin => i2c::ErrorKind::Other,
        }
    }
}

impl spi::Error for Error {
    fn kind(&self) -> spi::ErrorKind {
        spi::ErrorKind::Other
    }
}

impl digital::Error for Error {
    fn kind(&self) -> digital::ErrorKind {
        digital::ErrorKind::Other
    }
}

/// Whether a step that fails still reaches the chip. The driver cannot tell.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Fault {
    /// It does not.
    BeforeEffect,
    /// It does, as when a weak acknowledge is read as none.
    AfterEffect,
}

/// Any chip's board, which prints as little as a real pin would.
#[derive(Clone)]
pub(super) struct Wire(pub(super) Shared<dyn Chip>);

impl Wire {
    /// One call to a pin or a port. It acts at the end of the time that it takes.
    fn operate<T>(&self, step: impl FnOnce(&mut Board<dyn Chip>) -> T) -> Result<T, Error> {
        let board = &mut *self.0.borrow_mut();
        board.bench.pass(board.bench.pin_time_ns.into());
        board.operate(Error::Pin, step)
    }
}

impl fmt::Debug for Wire {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("..")
    }
}

/// Runs `step` with a pause before and after, at either of which a test can drop the future.
#[cfg(feature = "async")]
pub(super) async fn between_pauses<T>(step: impl FnOnce() -> T) -> T {
    use core::task::Poll;

    let pause = || {
        let mut paused = false;
        core::future::poll_fn(move |context| {
            if core::mem::replace(&mut paused, true) {
                return Poll::Ready(());
            }
            context.waker().wake_by_ref();
            Poll::Pending
        })
    };
    pause().await;
    let result = step();
    pause().await;
    result
}

/// A control pin. Changing it takes no time, unless the display's `set_pin_time_ns` says so.
#[derive(Clone, Debug)]
pub struct Pin(pub(super) Wire, pub(super) Line);

impl digital::ErrorType for Pin {
    type Error = Error;
}

impl digital::OutputPin for Pin {
    fn set_low(&mut self) -> Result<(), Error> {
        self.0.operate(|board| board.set_line(self.1, false))
    }

    fn set_high(&mut self) -> Result<(), Error> {
        self.0.operate(|board| board.set_line(self.1, true))
    }
}

/// `N` data lines as one port: D0 to D7, or D4 to D7.
#[derive(Clone, Debug)]
pub struct Port<const N: usize = 8>(Wire);

impl<const N: usize> Port<N> {
    pub(super) fn new(wire: Wire) -> Self {
        wire.0.borrow_mut().bench.four_lines = <Self as port::OutputPort>::WIDTH == Width::Four;
        Self(wire)
    }

    /// The same lines as single pins, lowest bit first. They start as outputs.
    #[must_use]
    pub fn into_pins(self) -> [DataPin; N] {
        let mut board = self.0.0.borrow_mut();
        (board.bench.driven, board.bench.levels) = (0xFF << (8 - N), 0);
        core::array::from_fn(|index| DataPin(self.0.clone(), 1 << (8 - N + index)))
    }
}

impl<const N: usize> port::OutputPort for Port<N> {
    type Error = Error;
    const WIDTH: Width = <[Pin; N]>::WIDTH;

    fn write(&mut self, value: u8) -> Result<(), Error> {
        self.0
            .operate(|board| board.set_data(0xFF << (8 - N), value << (8 - N)))
    }
}

impl<const N: usize> port::Port for Port<N> {
    fn set_as_input(&mut self) -> Result<(), Error> {
        self.0
            .operate(|board| board.set_data(0, board.bench.levels))
    }

    fn read(&mut self) -> Result<u8, Error> {
        self.0.operate(|board| board.sample() >> (8 - N))
    }
}

/// One data line.
#[derive(Clone, Debug)]
pub struct DataPin(Wire, u8);

fn with_bit(byte: u8, bit: u8, set: bool) -> u8 {
    if set { byte | bit } else { byte & !bit }
}

impl DataPin {
    /// Turns the pin round. It fits [`FlexPins::new`](crate::port::FlexPins::new).
    ///
    /// # Errors
    /// An injected fault.
    pub fn set_mode(&mut self, mode: PinMode) -> Result<(), Error> {
        self.0.operate(|board| {
            board.set_data(
                with_bit(board.bench.driven, self.1, mode == PinMode::Output),
                board.bench.levels,
            );
        })
    }

    fn set(&mut self, high: bool) -> Result<(), Error> {
        self.0.operate(|board| {
            board.set_data(
                board.bench.driven,
                with_bit(board.bench.levels, self.1, high),
            );
        })
    }
}

impl digital::ErrorType for DataPin {
    type Error = Error;
}

impl digital::OutputPin for DataPin {
    fn set_low(&mut self) -> Result<(), Error> {
        self.set(false)
    }

    fn set_high(&mut self) -> Result<(), Error> {
        self.set(true)
    }
}

impl digital::InputPin for DataPin {
    fn is_high(&mut self) -> Result<bool, Error> {
        self.0.operate(|board| board.sample() & self.1 != 0)
    }

    fn is_low(&mut self) -> Result<bool, Error> {
        self.is_high().map(|high| !high)
    }
}
