//! What a display needs from any bus. This and the modules that it declares are compiled once for
//! each [`form`](crate::form).

#[path = "pins/borrowed.rs"]
mod borrowed;
mod busy;
mod custom;
#[path = "i2c/io.rs"]
mod i2c;
#[path = "pins/io.rs"]
mod pins;
mod reset;
#[path = "spi/io.rs"]
mod spi;

pub use custom::{Bus, WriteBus};

use super::form::{self, io};
use crate::Error;
use crate::port::Width;
use crate::st703x::bus::{Byte, Patience, Register};
use crate::wiring::Private;

/// A bus that a display can drive with the delay `D`. Only this crate implements it.
///
/// | Wiring | Bus |
/// |---|---|
/// | I2C | [`I2cBus`](crate::st703x::I2cBus), made by `Display::new_i2c` |
/// | SPI | [`SpiBus`](crate::st703x::SpiBus), made by `Display::new_spi` |
/// | Parallel pins, R/W tied low | [`WriteOnlyParallelBus`](crate::st703x::WriteOnlyParallelBus) |
/// | Parallel pins with R/W | [`ParallelBus`](crate::st703x::ParallelBus) |
/// | Your own, that reads | any [`Bus`] |
/// | Your own, write-only | any [`WriteBus`] in a [`WriteOnly`](crate::WriteOnly) |
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a bus for an ST703x display",
    note = "on I2C the type is `Display<I2cBus<I>, D>`, with `I: I2c` and `D: DelayNs`, and `Display::new_i2c` makes it",
    note = "on SPI it is `Display<SpiBus<S, RS>, D>`, and `Display::new_spi` makes it",
    note = "wrap a `WriteBus` in `WriteOnly::new`",
    note = "an async display on parallel pins needs a delay with both forms of `DelayNs`"
)]
#[io(AFIT)]
#[allow(async_fn_in_trait, reason = "embedded executors do not need `Send`")]
pub trait Interface<D> {
    /// The HAL's error.
    type Error;

    /// Bytes that wait to go out together.
    #[doc(hidden)]
    type Frame: Default;

    /// `None` on a serial bus.
    #[doc(hidden)]
    const WIDTH: Option<Width>;

    /// Whether the chip answers each byte, so that a failure may mean that it has no power.
    #[doc(hidden)]
    const ACKNOWLEDGES: bool = false;

    /// Whether two bytes of text in a row cost half as much as two instructions.
    #[doc(hidden)]
    fn streams(&self, _: Private) -> bool {
        false
    }

    /// A call begins. Since the last, others may have used the data lines.
    #[doc(hidden)]
    fn begin(&mut self, _: Private) {}

    /// Reads the status until the busy flag is clear, on a bus that can.
    #[doc(hidden)]
    async fn wait_until_ready(
        &mut self,
        _delay: &mut D,
        _patience: &mut Option<Patience>,
    ) -> Result<(), Error<Self::Error>> {
        Ok(())
    }

    /// Sends or queues a byte, such that neither it nor the next reaches a busy chip.
    #[doc(hidden)]
    async fn write(
        &mut self,
        delay: &mut D,
        frame: &mut Self::Frame,
        byte: Byte,
        patience: &mut Option<Patience>,
    ) -> Result<(), Error<Self::Error>>;

    /// Sends what `write` has queued.
    #[doc(hidden)]
    async fn finish(
        &mut self,
        _delay: &mut D,
        _frame: &mut Self::Frame,
        _: Private,
    ) -> Result<(), Error<Self::Error>> {
        Ok(())
    }

    /// One instruction strobe on a parallel bus, with no wait and no look at the busy flag.
    #[doc(hidden)]
    async fn strobe(
        &mut self,
        _delay: &mut D,
        _value: u8,
        _: Private,
    ) -> Result<(), Error<Self::Error>> {
        Ok(())
    }

    /// Ends a strobe that a failure left open.
    #[doc(hidden)]
    fn rest(&mut self, _delay: &mut D, _: Private) -> Result<(), Error<Self::Error>> {
        Ok(())
    }

    /// Whether the last transfer was not acknowledged to its end.
    #[doc(hidden)]
    fn was_cut_off(&self, _: Private) -> bool {
        false
    }

    /// Asks for an acknowledge, with nothing for the chip to carry out.
    #[doc(hidden)]
    async fn knock(&mut self, _: Private) -> Result<(), Error<Self::Error>> {
        Ok(())
    }

    /// Pulses the reset pin, if there is one. Refuses a module that does not have this bus.
    #[doc(hidden)]
    async fn reset(&mut self, _delay: &mut D, _: Private) -> Result<(), Error<Self::Error>> {
        Ok(())
    }
}

/// An [`Interface`] that can read: parallel, with R/W wired. Only this crate implements it.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is write-only, and this call reads from the display",
    note = "I2C and SPI cannot read; use `ParallelBus`, with the R/W pin wired"
)]
#[io(AFIT)]
#[allow(async_fn_in_trait, reason = "embedded executors do not need `Send`")]
pub trait ReadInterface<D>: Interface<D> {
    /// Reads a whole byte, with no look at the busy flag.
    #[doc(hidden)]
    async fn read(&mut self, delay: &mut D, register: Register) -> Result<u8, Error<Self::Error>>;
}
