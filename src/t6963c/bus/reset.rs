//! Any bus with a reset pin.

use embedded_hal::digital::OutputPin;

use super::form::{DelayNs, io};
use super::{Interface, ReadInterface};
use crate::t6963c::bus::{Byte, Register};
use crate::t6963c::chip::timing;
use crate::wiring::Private;
use crate::{BusError, Error, WithReset};

#[io(AFIT)]
impl<B: Interface<D>, P: OutputPin, D: DelayNs> Interface<D> for WithReset<B, P> {
    type Error = BusError<B::Error, P::Error>;

    async fn write(&mut self, delay: &mut D, byte: Byte) -> Result<(), Error<Self::Error>> {
        self.bus.write(delay, byte).await.map_err(Error::with_pin)
    }

    fn rest(&mut self, delay: &mut D, _: Private) -> Result<(), Error<Self::Error>> {
        self.bus.rest(delay, Private).map_err(Error::with_pin)
    }

    async fn reset(&mut self, delay: &mut D, _: Private) -> Result<(), Error<Self::Error>> {
        self.pin.set_low().map_err(Error::of_pin)?;
        delay.delay_ns(timing::RESET_NS).await;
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
