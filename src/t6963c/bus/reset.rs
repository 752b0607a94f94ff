//! Any bus with a reset pin.

use embedded_hal::digital::{OutputPin, PinState};

use super::form::{DelayNs, Turn, io};
use super::{Interface, ReadInterface};
use crate::t6963c::bus::{Byte, Register, Wiring};
use crate::wiring::Private;
use crate::{BusError, Error, WithReset};

#[io(AFIT)]
impl<B: Interface<D>, P: OutputPin, D: DelayNs> Interface<D> for WithReset<B, P> {
    type Error = BusError<B::Error, P::Error>;

    fn wiring(&self, _: Private) -> Wiring {
        Wiring {
            has_reset_pin: true,
            ..self.bus.wiring(Private)
        }
    }

    fn begin(&mut self, _: Private) {
        self.bus.begin(Private);
    }

    async fn write(&mut self, delay: &mut D, byte: Byte) -> Result<(), Error<Self::Error>> {
        self.bus.write(delay, byte).await.map_err(Error::with_pin)
    }

    async fn write_run(
        &mut self,
        delay: &mut D,
        turn: &mut Turn,
        busy_ns: u32,
        values: &[u8],
    ) -> Result<(), Error<Self::Error>> {
        self.bus
            .write_run(delay, turn, busy_ns, values)
            .await
            .map_err(Error::with_pin)
    }

    fn rest(&mut self, delay: &mut D, _: Private) -> Result<(), Error<Self::Error>> {
        self.bus.rest(delay, Private).map_err(Error::with_pin)
    }

    fn drive_reset(&mut self, level: PinState, _: Private) -> Result<(), Error<Self::Error>> {
        self.pin.set_state(level).map_err(Error::of_pin)
    }

    async fn read_cycle(
        &mut self,
        delay: &mut D,
        from: Register,
    ) -> Result<u8, Error<Self::Error>> {
        let value = self.bus.read_cycle(delay, from).await;
        value.map_err(Error::with_pin)
    }
}

impl<B: ReadInterface<D>, P: OutputPin, D: DelayNs> ReadInterface<D> for WithReset<B, P> {
    const SEAL: Private = Private;
}
