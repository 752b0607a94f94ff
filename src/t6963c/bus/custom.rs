//! Buses of users' own, which time their own strobes.

use super::form::{DelayNs, io, wait_us};
use super::{Interface, ReadInterface, read_data, wait_until};
use crate::t6963c::bus::{Byte, Register, Wiring};
use crate::t6963c::chip::Ready;
use crate::wait::Timer;
use crate::wiring::{Private, bus_traits};
use crate::{Error, WriteOnly};

bus_traits!("one strobe of WR or RD, with CE low", "C/D high", "C/D low");

#[diagnostic::do_not_recommend]
#[io(AFIT)]
impl<B: Bus, D: DelayNs> Interface<D> for B {
    type Error = B::Error;

    fn wiring(&self, _: Private) -> Wiring {
        Wiring::TWO_WAY
    }

    async fn write(&mut self, delay: &mut D, byte: Byte) -> Result<(), Error<B::Error>> {
        wait_until(byte.ready, self, delay).await?;
        match byte.register {
            Register::Command => self.write_command(byte.value).await,
            Register::Data => self.write_data(byte.value).await,
        }
        .map_err(Error::Bus)
    }

    async fn try_auto_read(
        &mut self,
        delay: &mut D,
        _: Private,
    ) -> Result<Option<u8>, Error<Self::Error>> {
        read_data(Ready::AutoRead, self, delay).await.map(Some)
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

    fn timer(&self, _: Private) -> Timer {
        Timer::Delay
    }
}

#[io(AFIT)]
impl<B: WriteBus, D: DelayNs> Interface<D> for WriteOnly<B> {
    type Error = B::Error;

    fn wiring(&self, _: Private) -> Wiring {
        Wiring::WRITE_ONLY
    }

    async fn write(&mut self, delay: &mut D, byte: Byte) -> Result<(), Error<B::Error>> {
        match byte.register {
            Register::Command => self.0.write_command(byte.value).await,
            Register::Data => self.0.write_data(byte.value).await,
        }
        .map_err(Error::Bus)?;
        wait_us(delay, byte.busy_ns.div_ceil(1000)).await;
        Ok(())
    }
}
