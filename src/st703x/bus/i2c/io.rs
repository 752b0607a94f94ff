//! Sending I2C frames.

use super::Interface;
use super::form::{DelayNs, I2c, io, wait_us};
use crate::port::Width;
use crate::st703x::bus::{Byte, Frame, I2cBus, KNOCK, Patience};
use crate::wiring::Private;
use crate::{Error, Unsupported};

#[io(AFIT)]
impl<I: I2c, D: DelayNs> Interface<D> for I2cBus<I> {
    type Error = I::Error;
    type Frame = Frame;
    const WIDTH: Option<Width> = None;
    const ACKNOWLEDGES: bool = true;

    fn streams(&self, _: Private) -> bool {
        self.pace.streams
    }

    async fn write(
        &mut self,
        delay: &mut D,
        frame: &mut Frame,
        byte: Byte,
        _: &mut Option<Patience>,
    ) -> Result<(), Error<I::Error>> {
        while !frame.try_push(byte, self.pace) {
            self.finish(delay, frame, Private).await?;
        }
        Ok(())
    }

    async fn finish(
        &mut self,
        delay: &mut D,
        frame: &mut Frame,
        _: Private,
    ) -> Result<(), Error<I::Error>> {
        if !frame.bytes().is_empty() {
            transfer(self, frame.bytes()).await?;
            let busy_us = frame.clear();
            wait_us(delay, self.pace.wait_us(busy_us)).await;
        }
        Ok(())
    }

    fn was_cut_off(&self, _: Private) -> bool {
        self.is_cut_off
    }

    async fn knock(&mut self, _: Private) -> Result<(), Error<I::Error>> {
        transfer(self, &KNOCK).await
    }

    /// There is no pin, but this refuses a module without I2C before one is pulsed.
    async fn reset(&mut self, _: &mut D, _: Private) -> Result<(), Error<I::Error>> {
        self.address
            .map(drop)
            .ok_or(Error::Unsupported(Unsupported::I2c))
    }
}

#[io]
async fn transfer<I: I2c>(bus: &mut I2cBus<I>, bytes: &[u8]) -> Result<(), Error<I::Error>> {
    let address = bus.address.ok_or(Error::Unsupported(Unsupported::I2c))?;
    bus.is_cut_off = true;
    bus.i2c
        .write(address.get(), bytes)
        .await
        .map_err(Error::Bus)?;
    bus.is_cut_off = false;
    Ok(())
}
