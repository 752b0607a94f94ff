//! Buses of users' own, which time their own strobes.

use super::form::{DelayNs, io, wait_us};
use super::{Interface, ReadInterface, wait_until};
use crate::t6963c::bus::{Byte, Register, Wiring};
use crate::wait::Timer;
use crate::wiring::{Private, bus_traits};
use crate::{Error, WriteOnly};

bus_traits!("one strobe of WR or RD, with CE low", "C/D high", "C/D low");

#[diagnostic::do_not_recommend]
#[io(AFIT)]
impl<B: Bus, D: DelayNs> Interface<D> for B {
    type Error = B::Error;

    fn wiring(&self, _: Private) -> Wiring {
        Wiring::two_way(Timer::Delay)
    }

    async fn write(&mut self, delay: &mut D, byte: Byte) -> Result<(), Error<B::Error>> {
        if let Some(ready) = byte.ready {
            wait_until(ready, self, delay).await?;
        }
        match byte.register {
            Register::Command => self.write_command(byte.value).await,
            Register::Data => self.write_data(byte.value).await,
        }
        .map_err(Error::Bus)
    }

    async fn read_cycle(&mut self, _: &mut D, register: Register) -> Result<u8, Error<B::Error>> {
        match register {
            Register::Command => self.read_status().await,
            Register::Data => self.read_data().await,
        }
        .map_err(Error::Bus)
    }
}

#[diagnostic::do_not_recommend]
impl<B: Bus, D: DelayNs> ReadInterface<D> for B {
    const SEAL: Private = Private;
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
