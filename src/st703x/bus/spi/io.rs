//! Sending bytes on SPI.

use embedded_hal::digital::OutputPin;

use super::Interface;
use super::form::{DelayNs, SpiDevice, io, wait_us};
use crate::port::Width;
use crate::st703x::bus::{Byte, Patience, SpiBus};
use crate::{BusError, Error};

#[io(AFIT)]
impl<S: SpiDevice, RS: OutputPin, D: DelayNs> Interface<D> for SpiBus<S, RS> {
    type Error = BusError<S::Error, RS::Error>;
    type Frame = ();
    const WIDTH: Option<Width> = None;

    /// The wait is not an `Operation::DelayNs`, on which some shared devices panic.
    async fn write(
        &mut self,
        delay: &mut D,
        (): &mut (),
        byte: Byte,
        _: &mut Option<Patience>,
    ) -> Result<(), Error<Self::Error>> {
        self.rs
            .set_state(byte.register.level())
            .map_err(Error::of_pin)?;
        let sent = self.spi.write(&[byte.value]).await;
        sent.map_err(|error| Error::Bus(BusError::Bus(error)))?;
        wait_us(delay, self.wait_us(byte.busy_us)).await;
        Ok(())
    }
}
