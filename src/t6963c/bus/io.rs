//! What a display needs from any bus. This and the modules that it declares are compiled once for
//! each [`form`](crate::form).

#[path = "pins/borrowed.rs"]
mod borrowed;
mod custom;
#[path = "pins/io.rs"]
mod pins;
mod reset;

use embedded_hal::digital::PinState;

pub use custom::{Bus, WriteBus};

use super::form::{self, DelayNs, Turn, io};
use crate::Error;
use crate::t6963c::bus::{Byte, Register, Wiring};
use crate::t6963c::chip::{Ready, Status, timing};
use crate::wait::poll_pauses_us;
use crate::wiring::Private;

/// A bus that a display can drive with the delay `D`. Only this crate implements it.
///
/// | Wiring | Bus |
/// |---|---|
/// | Pins, with RD | [`ParallelBus`](crate::t6963c::ParallelBus) |
/// | Pins, RD tied high | [`WriteOnlyParallelBus`](crate::t6963c::WriteOnlyParallelBus) |
/// | Your own, that reads | any [`Bus`] |
/// | Your own, write-only | any [`WriteBus`] in a [`WriteOnly`](crate::WriteOnly) |
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a bus for a T6963C display",
    note = "wrap a `WriteBus` in `WriteOnly::new`",
    note = "an async display on pins needs a delay with both forms of `DelayNs`"
)]
#[io(AFIT)]
#[allow(async_fn_in_trait, reason = "embedded executors do not need `Send`")]
pub trait Interface<D> {
    /// The HAL's error.
    type Error;

    #[doc(hidden)]
    fn wiring(&self, _: Private) -> Wiring;

    /// A call begins. Since the last, others may have used the data lines.
    #[doc(hidden)]
    fn begin(&mut self, _: Private) {}

    /// Sends a byte, such that neither it nor the next reaches a busy chip.
    #[doc(hidden)]
    async fn write(&mut self, delay: &mut D, byte: Byte) -> Result<(), Error<Self::Error>>;

    /// Sends bytes of an auto write, each of which keeps the chip busy for `busy_ns`.
    #[doc(hidden)]
    async fn write_run(
        &mut self,
        delay: &mut D,
        turn: &mut Turn,
        busy_ns: u32,
        values: &[u8],
    ) -> Result<(), Error<Self::Error>>;

    /// Ends a strobe that a failure left open.
    #[doc(hidden)]
    fn rest(&mut self, _delay: &mut D, _: Private) -> Result<(), Error<Self::Error>> {
        Ok(())
    }

    /// Drives the reset pin, if there is one.
    #[doc(hidden)]
    fn drive_reset(&mut self, _level: PinState, _: Private) -> Result<(), Error<Self::Error>> {
        Ok(())
    }

    /// Reads with no look at the status. Lines that nothing drives read as ones.
    #[doc(hidden)]
    async fn read_cycle(&mut self, _: &mut D, _: Register) -> Result<u8, Error<Self::Error>> {
        Ok(0xFF)
    }
}

/// An [`Interface`] that can read. Only this crate implements it.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is write-only, and this call reads from the display",
    note = "use `ParallelBus`, with the RD pin wired"
)]
pub trait ReadInterface<D>: Interface<D> {
    #[doc(hidden)]
    const SEAL: Private;
}

/// Sends bytes of an auto write one at a time.
#[io]
async fn write_each<B: Interface<D>, D>(
    bus: &mut B,
    delay: &mut D,
    turn: &mut Turn,
    busy_ns: u32,
    values: &[u8],
) -> Result<(), Error<B::Error>> {
    for &value in values {
        turn.spend().await;
        bus.write(delay, Byte::data(value, Ready::AutoWrite, busy_ns))
            .await?;
    }
    Ok(())
}

/// Reads the status until it shows `ready`, and returns it.
#[io]
pub(crate) async fn wait_until<B: Interface<D>, D: DelayNs>(
    ready: Ready,
    bus: &mut B,
    delay: &mut D,
) -> Result<Status, Error<B::Error>> {
    let mut turn = Turn::NEW;
    for pause_us in poll_pauses_us(timing::BUSY_TIMEOUT_US) {
        let status = Status(bus.read_cycle(delay, Register::Command).await?);
        if status.is(ready) {
            return Ok(status);
        }
        if pause_us > 0 && !bus.wiring(Private).timer.try_spin_us(pause_us) {
            delay.delay_us(pause_us).await;
        }
        turn.spend().await;
    }
    Err(Error::Timeout)
}
