//! I2C and SPI. Neither can read, so each paces the chip by time.

use embedded_hal::digital::{OutputPin, PinState};

use super::Interface;
use super::form::{DelayNs, I2c, SpiDevice, io};
use crate::port::Width;
use crate::st703x::bus::{Byte, I2cFrame, Register};
use crate::st703x::{I2cBus, SpiBus};
use crate::wiring::Private;
use crate::{BusError, Error, Unsupported};

#[io(AFIT)]
impl<I: I2c, D: DelayNs> Interface<D> for I2cBus<I> {
    type Error = I::Error;
    type Frame = I2cFrame;
    const WIDTH: Option<Width> = None;

    fn streams(&self, _: Private) -> bool {
        self.pace.streams
    }

    async fn write(
        &mut self,
        delay: &mut D,
        frame: &mut I2cFrame,
        byte: Byte,
    ) -> Result<(), Error<I::Error>> {
        while !frame.push(&byte, &self.pace) {
            self.finish(delay, frame, Private).await?;
        }
        Ok(())
    }

    async fn finish(
        &mut self,
        delay: &mut D,
        frame: &mut I2cFrame,
        _: Private,
    ) -> Result<(), Error<I::Error>> {
        if !frame.bytes.is_empty() {
            self.i2c
                .write(self.pace.address, &frame.bytes)
                .await
                .map_err(Error::Bus)?;
            frame.bytes.clear();
            let wait_us = self.pace.wait_us(core::mem::take(&mut frame.busy_us));
            if wait_us > 0 {
                delay.delay_ns(wait_us * 1000).await;
            }
        }
        Ok(())
    }

    async fn reset(&mut self, _: &mut D, _: Private) -> Result<(), Error<I::Error>> {
        match self.pace.address {
            0 => Err(Error::Unsupported(Unsupported::I2c)),
            _ => Ok(()),
        }
    }
}

#[io(AFIT)]
impl<S: SpiDevice, RS: OutputPin, D: DelayNs> Interface<D> for SpiBus<S, RS> {
    type Error = BusError<S::Error, RS::Error>;
    type Frame = ();
    const WIDTH: Option<Width> = None;

    async fn write(
        &mut self,
        delay: &mut D,
        (): &mut (),
        byte: Byte,
    ) -> Result<(), Error<Self::Error>> {
        let level = PinState::from(byte.register == Register::Data);
        self.rs.set_state(level).map_err(Error::of_pin)?;
        self.spi
            .write(&[byte.value])
            .await
            .map_err(|error| Error::Bus(BusError::Bus(error)))?;
        delay.delay_ns(self.pace.wait_ns(byte.busy_us)).await;
        Ok(())
    }
}
