//! The traits for users' own buses, and the pacing of those and the ready ones.

use embedded_hal::delay::DelayNs as BlockingDelay;
use embedded_hal::digital::OutputPin;

use super::form::{DelayNs, io};
use super::wait_until;
use super::{Interface, ReadInterface};
use crate::port::{OutputPort, Port};
use crate::t6963c::bus::{Byte, ChipEnable, Register};
use crate::t6963c::{ParallelBus, WriteOnlyParallelBus};
use crate::wiring::{Private, bus_traits};
use crate::{Error, WriteOnly};

bus_traits!("one strobe of WR or RD, with CE low", "C/D high", "C/D low");

#[diagnostic::do_not_recommend]
#[io(AFIT)]
impl<B: Bus, D: DelayNs> Interface<D> for B {
    type Error = B::Error;

    async fn write(&mut self, delay: &mut D, byte: Byte) -> Result<(), Error<B::Error>> {
        wait_until(byte.ready, self, delay).await?;
        match byte.register {
            Register::Command => self.write_command(byte.value).await,
            Register::Data => self.write_data(byte.value).await,
        }
        .map_err(Error::Bus)
    }
}

#[diagnostic::do_not_recommend]
#[io(AFIT)]
impl<B: Bus, D: DelayNs> ReadInterface<D> for B {
    async fn read(&mut self, _: &mut D, register: Register) -> Result<u8, Error<B::Error>> {
        match register {
            Register::Command => self.read_status().await,
            Register::Data => self.read_data().await,
        }
        .map_err(Error::Bus)
    }
}

#[io(AFIT)]
impl<B: WriteBus, D: DelayNs> Interface<D> for WriteOnly<B> {
    type Error = B::Error;

    async fn write(&mut self, delay: &mut D, byte: Byte) -> Result<(), Error<B::Error>> {
        match byte.register {
            Register::Command => self.0.write_command(byte.value).await,
            Register::Data => self.0.write_data(byte.value).await,
        }
        .map_err(Error::Bus)?;
        delay.delay_ns(byte.busy_ns).await;
        Ok(())
    }
}

/// The buses on pins borrow the display's delay, so they cannot be a [`Bus`] or a [`WriteBus`].
/// `$owner` is nothing or `&mut`.
macro_rules! pin_buses {
    ($($owner:tt)*) => {
        #[io(AFIT)]
        impl<P, CD, WR, CE, D> Interface<D> for $($owner)* WriteOnlyParallelBus<P, CD, WR, CE>
        where
            P: OutputPort,
            CD: OutputPin<Error = P::Error>,
            WR: OutputPin<Error = P::Error>,
            CE: ChipEnable<P::Error>,
            D: DelayNs + BlockingDelay,
        {
            type Error = P::Error;

            async fn write(&mut self, delay: &mut D, byte: Byte) -> Result<(), Error<P::Error>> {
                self.put(byte.register, byte.value, delay).map_err(Error::Bus)?;
                DelayNs::delay_ns(delay, byte.busy_ns).await;
                Ok(())
            }

            fn rest(&mut self, delay: &mut D, _: Private) -> Result<(), Error<P::Error>> {
                self.end_strobe(delay).map_err(Error::Bus)
            }
        }

        #[io(AFIT)]
        impl<P, CD, WR, RD, CE, D> Interface<D> for $($owner)* ParallelBus<P, CD, WR, RD, CE>
        where
            P: Port,
            CD: OutputPin<Error = P::Error>,
            WR: OutputPin<Error = P::Error>,
            RD: OutputPin<Error = P::Error>,
            CE: ChipEnable<P::Error>,
            D: DelayNs + BlockingDelay,
        {
            type Error = P::Error;

            async fn write(&mut self, delay: &mut D, byte: Byte) -> Result<(), Error<P::Error>> {
                wait_until(byte.ready, self, delay).await?;
                self.put(byte.register, byte.value, delay).map_err(Error::Bus)
            }

            fn rest(&mut self, delay: &mut D, _: Private) -> Result<(), Error<P::Error>> {
                self.end_strobe(delay).map_err(Error::Bus)
            }
        }

        #[io(AFIT)]
        impl<P, CD, WR, RD, CE, D> ReadInterface<D> for $($owner)* ParallelBus<P, CD, WR, RD, CE>
        where
            P: Port,
            CD: OutputPin<Error = P::Error>,
            WR: OutputPin<Error = P::Error>,
            RD: OutputPin<Error = P::Error>,
            CE: ChipEnable<P::Error>,
            D: DelayNs + BlockingDelay,
        {
            async fn read(&mut self, delay: &mut D, register: Register) -> Result<u8, Error<P::Error>> {
                self.sample(register, delay).map_err(Error::Bus)
            }
        }
    };
}

pin_buses!();
pin_buses!(&mut);
