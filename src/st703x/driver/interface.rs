//! What a display needs from any bus.

use embedded_hal::digital::OutputPin;

use super::form::{DelayNs, io};
use crate::port::Width;
use crate::st703x::bus::{BUSY, Byte, Register};
use crate::st703x::timing;
use crate::wiring::Private;
use crate::{BusError, Error, WithReset};

/// A bus that a display can drive with the delay `D`. Only this crate implements it.
///
/// | Wiring | Bus |
/// |---|---|
/// | I2C | made by `Display::new_i2c` |
/// | SPI | made by `Display::new_spi` |
/// | Parallel pins, R/W tied low | [`WriteOnlyParallelBus`](crate::st703x::WriteOnlyParallelBus) |
/// | Parallel pins with R/W | [`ParallelBus`](crate::st703x::ParallelBus) |
/// | Your own, that reads | any [`Bus`](super::Bus) |
/// | Your own, write-only | any [`WriteBus`](super::WriteBus) in a [`WriteOnly`](crate::WriteOnly) |
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a bus for an ST703x display",
    note = "for I2C and SPI use `Display::new_i2c` or `Display::new_spi`",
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

    /// Whether two bytes of text in a row cost half as much as two instructions.
    #[doc(hidden)]
    fn streams(&self, _: Private) -> bool {
        false
    }

    /// Sends or queues a byte, such that neither it nor the next reaches a busy chip.
    #[doc(hidden)]
    async fn write(
        &mut self,
        delay: &mut D,
        frame: &mut Self::Frame,
        byte: Byte,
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

    /// Reads the busy flag, as quickly as this bus can.
    #[doc(hidden)]
    async fn is_busy(&mut self, delay: &mut D, _: Private) -> Result<bool, Error<Self::Error>> {
        Ok(self.read(delay, Register::Command).await? & BUSY != 0)
    }
}

#[io(AFIT)]
impl<B: Interface<D>, P: OutputPin, D: DelayNs> Interface<D> for WithReset<B, P> {
    type Error = BusError<B::Error, P::Error>;
    type Frame = B::Frame;
    const WIDTH: Option<Width> = B::WIDTH;

    fn streams(&self, _: Private) -> bool {
        self.bus.streams(Private)
    }

    async fn write(
        &mut self,
        delay: &mut D,
        frame: &mut B::Frame,
        byte: Byte,
    ) -> Result<(), Error<Self::Error>> {
        self.bus
            .write(delay, frame, byte)
            .await
            .map_err(Error::with_pin)
    }

    async fn finish(
        &mut self,
        delay: &mut D,
        frame: &mut B::Frame,
        _: Private,
    ) -> Result<(), Error<Self::Error>> {
        self.bus
            .finish(delay, frame, Private)
            .await
            .map_err(Error::with_pin)
    }

    async fn strobe(
        &mut self,
        delay: &mut D,
        value: u8,
        _: Private,
    ) -> Result<(), Error<Self::Error>> {
        self.bus
            .strobe(delay, value, Private)
            .await
            .map_err(Error::with_pin)
    }

    fn rest(&mut self, delay: &mut D, _: Private) -> Result<(), Error<Self::Error>> {
        self.bus.rest(delay, Private).map_err(Error::with_pin)
    }

    async fn reset(&mut self, delay: &mut D, _: Private) -> Result<(), Error<Self::Error>> {
        self.bus
            .reset(delay, Private)
            .await
            .map_err(Error::with_pin)?;
        self.rest(delay, Private)?;
        self.pin.set_low().map_err(Error::of_pin)?;
        delay.delay_ns(timing::RESET_PULSE_NS).await;
        self.pin.set_high().map_err(Error::of_pin)
    }
}

#[io(AFIT)]
impl<B: ReadInterface<D>, P: OutputPin, D: DelayNs> ReadInterface<D> for WithReset<B, P> {
    async fn read(&mut self, delay: &mut D, register: Register) -> Result<u8, Error<Self::Error>> {
        self.bus
            .read(delay, register)
            .await
            .map_err(Error::with_pin)
    }
}
