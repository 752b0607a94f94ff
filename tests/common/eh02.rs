//! The simulator's parts as embedded-hal 0.2 knows them, for the older peers.

use dotmatrix_lcd::sim;
use embedded_hal::{delay::DelayNs, digital::OutputPin, i2c::I2c};
use embedded_hal_02::blocking::{delay, i2c};

pub struct Old<T>(pub T);

impl i2c::Write for Old<sim::I2c> {
    type Error = sim::Error;

    fn write(&mut self, address: u8, bytes: &[u8]) -> Result<(), sim::Error> {
        self.0.write(address, bytes)
    }
}

impl i2c::Read for Old<sim::I2c> {
    type Error = sim::Error;

    fn read(&mut self, address: u8, bytes: &mut [u8]) -> Result<(), sim::Error> {
        self.0.read(address, bytes)
    }
}

impl i2c::WriteRead for Old<sim::I2c> {
    type Error = sim::Error;

    fn write_read(&mut self, address: u8, write: &[u8], read: &mut [u8]) -> Result<(), sim::Error> {
        self.0.write_read(address, write, read)
    }
}

impl delay::DelayMs<u8> for Old<sim::Delay> {
    fn delay_ms(&mut self, ms: u8) {
        self.0.delay_ms(ms.into());
    }
}

impl delay::DelayUs<u16> for Old<sim::Delay> {
    fn delay_us(&mut self, us: u16) {
        self.0.delay_us(us.into());
    }
}

impl<P: OutputPin> embedded_hal_02::digital::v2::OutputPin for Old<P> {
    type Error = P::Error;

    fn set_low(&mut self) -> Result<(), P::Error> {
        self.0.set_low()
    }

    fn set_high(&mut self) -> Result<(), P::Error> {
        self.0.set_high()
    }
}
