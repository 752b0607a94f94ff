//! Sending I2C frames.

use super::Interface;
use super::form::{DelayNs, I2c, io, wait_us};
use crate::port::Width;
use crate::st703x::bus::{Byte, Frame, I2cBus};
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
        let address = self.address.ok_or(Error::Unsupported(Unsupported::I2c))?;
        if !frame.bytes().is_empty() {
            self.i2c
                .write(address, frame.bytes())
                .await
                .map_err(Error::Bus)?;
            let busy_us = frame.clear();
            wait_us(delay, self.pace.wait_us(busy_us)).await;
        }
        Ok(())
    }

    /// There is no pin, but this refuses a module without I2C before one is pulsed.
    async fn reset(&mut self, _: &mut D, _: Private) -> Result<(), Error<I::Error>> {
        self.address
            .map(drop)
            .ok_or(Error::Unsupported(Unsupported::I2c))
    }
}
