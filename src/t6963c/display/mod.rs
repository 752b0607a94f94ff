//! The calls. They are written as async code and compiled once for each [`form`](crate::form).
//!
//! Each checks its arguments, opens a [`Link`](link::Link), sends, and closes it.

#[cfg(feature = "graphics")]
mod bands;
#[cfg(feature = "graphics")]
mod blit;
mod bridge;
mod clear;
mod command;
#[cfg(feature = "graphics")]
mod draw;
mod field;
#[cfg(feature = "graphics")]
mod flush;
mod flush_text;
mod glyphs;
mod link;
mod meter;
mod modes;
mod pages;
#[cfg(feature = "graphics")]
mod patches;
mod pattern;
mod peek;
mod poll;
#[cfg(feature = "graphics")]
mod poll_frame;
mod poll_text;
mod presence;
mod printer;
mod ram;
mod read;
mod run;
mod stages;
mod start;
#[cfg(feature = "graphics")]
mod stretch;
mod text;
mod text_steps;

use embedded_hal::digital::OutputPin;

use super::bus_io::{Interface, ReadInterface, wait_until};
use super::form::{self, DelayNs};
use crate::t6963c::Config;
use crate::t6963c::state::{Health, State};
use crate::text::Reader;
use crate::{Error, WithReset};

/// A T6963C display: a layer of hardware text and a layer of pixels.
///
#[doc = example!()]
///
/// # Errors
/// Each call that uses the bus can fail in the usual ways: [`Error::NotInitialized`] before
/// [`init`](Self::init), [`Error::Bus`] with the HAL's error, and [`Error::Timeout`] if the status
/// never shows ready. After the last two, the next call first puts the chip back in order.
#[derive(Debug)]
pub struct Display<B: Interface<D>, D> {
    state: State,
    bus: B,
    delay: D,
    #[allow(dead_code, reason = "only the blocking form has `fmt::Write`")]
    pub(super) error: Option<Error<B::Error>>,
    /// For text that `uwrite!` gives in pieces. Any other call ends an open sequence.
    pub(super) reader: Reader,
}

impl<B: Interface<D>, D: DelayNs> Display<B, D> {
    /// A display on a [bus](Interface). Nothing is sent until [`init`](Self::init) or the first
    /// [`poll_text`](Self::poll_text) or `poll`.
    pub const fn new(bus: B, delay: D, config: Config) -> Self {
        Self {
            state: State::new(&config),
            bus,
            delay,
            error: None,
            reader: Reader::OUTSIDE,
        }
    }

    /// Adds the module's reset pin, which [`init`](Self::init) then pulses. The chip needs a reset
    /// after power-on, so without this the board must give it one.
    pub fn with_reset<P: OutputPin>(self, pin: P) -> Display<WithReset<B, P>, D> {
        Display {
            state: self.state,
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

    /// The whole columns of text.
    pub fn columns(&self) -> u8 {
        self.state.layout.columns()
    }

    /// The whole rows of text.
    pub fn rows(&self) -> u8 {
        self.state.layout.rows()
    }

    /// For calls that may send nothing.
    fn check_initialized(&self) -> Result<(), Error<B::Error>> {
        if self.state.health == Health::NotInitialized {
            Err(Error::NotInitialized)
        } else {
            Ok(())
        }
    }
}
