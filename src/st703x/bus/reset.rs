//! Any bus, with the module's reset pin.

use embedded_hal::digital::OutputPin;

use super::form::{DelayNs, io, wait_us};
use super::{Interface, ReadInterface};
use crate::port::Width;
use crate::st703x::bus::{Byte, Patience, Register};
use crate::st703x::chip::timing;
use crate::wiring::Private;
use crate::{BusError, Error, WithReset};

#[io(AFIT)]
impl<B: Interface<D>, P: OutputPin, D: DelayNs> Interface<D> for WithReset<B, P> {
    type Error = BusError<B::Error, P::Error>;
    type Frame = B::Frame;
    const WIDTH: Option<Width> = B::WIDTH;
    const ACKNOWLEDGES: bool = B::ACKNOWLEDGES;

    fn streams(&self, _: Private) -> bool {
        self.bus.streams(Private)
    }

    fn begin(&mut self, _: Private) {
        self.bus.begin(Private);
    }

    async fn wait_until_ready(
        &mut self,
        delay: &mut D,
        patience: &mut Option<Patience>,
    ) -> Result<(), Error<Self::Error>> {
        self.bus
            .wait_until_ready(delay, patience)
            .await
            .map_err(Error::with_pin)
    }

    async fn write(
        &mut self,
        delay: &mut D,
        frame: &mut B::Frame,
        byte: Byte,
        patience: &mut Option<Patience>,
    ) -> Result<(), Error<Self::Error>> {
        self.bus
            .write(delay, frame, byte, patience)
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

    fn was_cut_off(&self, _: Private) -> bool {
        self.bus.was_cut_off(Private)
    }

    async fn knock(&mut self, _: Private) -> Result<(), Error<Self::Error>> {
        self.bus.knock(Private).await.map_err(Error::with_pin)
    }

    async fn reset(&mut self, delay: &mut D, _: Private) -> Result<(), Error<Self::Error>> {
        self.bus
            .reset(delay, Private)
            .await
            .map_err(Error::with_pin)?;
        self.rest(delay, Private)?;
        self.pin.set_low().map_err(Error::of_pin)?;
        wait_us(delay, timing::RESET_PULSE_US).await;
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
