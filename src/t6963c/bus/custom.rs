//! Buses of users' own, which time their own strobes.

use super::form::{DelayNs, Turn, io, wait_us};
use super::{Interface, ReadInterface, wait_until, write_each};
use crate::t6963c::bus::{Byte, Register, Wiring};
use crate::wait::Timer;
use crate::wiring::{Private, bus_traits};
use crate::{Error, WriteOnly};

bus_traits! {
    "one strobe of WR or RD, with CE low", "C/D high", "C/D low";
    Bus {
        /// Writes the first of `bytes` as data, each once the status shows STA3, and returns how
        /// many. Provide it if the bus can do that faster than a call for each byte, as with DMA.
        ///
        /// The chip is in auto write, and may still be busy. `bytes` is never empty, and may be a
        /// whole frame. Return once the last strobe has ended. The display offers what is left
        /// again, and after `Ok(0)` sends it with [`write_data`](Self::write_data). So if STA3 does
        /// not come, give up and return the count so far: the display has the timeout.
        ///
        /// In async code the future may be dropped. The next call must then find the lines at
        /// rest, and no byte of this run still to come.
        ///
        /// # Errors
        /// The HAL's. Any part of `bytes` may have been written.
        write_auto
    }
    WriteBus {
        /// Writes the first of `bytes` as data, and returns how many. Provide it if the bus can
        /// send many in one transfer, as an I2C expander can.
        ///
        /// **Nothing paces these bytes.** From one strobe to the next must take 16 clocks of the
        /// chip's oscillator: 5.2 µs on a 240x128 panel, and 40 µs on the slowest of any size. The
        /// display waits out the last byte.
        ///
        /// `bytes` is never empty, and may be a whole frame. Return once the last strobe has ended.
        /// The display offers what is left again, and after `Ok(0)` sends it with
        /// [`write_data`](Self::write_data).
        ///
        /// # Errors
        /// The HAL's. Any part of `bytes` may have been written.
        write_auto
    }
}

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

    async fn write_run(
        &mut self,
        delay: &mut D,
        turn: &mut Turn,
        busy_ns: u32,
        mut values: &[u8],
    ) -> Result<(), Error<B::Error>> {
        while !values.is_empty() {
            match self.write_auto(values).await.map_err(Error::Bus)? {
                0 => break,
                count => values = values.get(count..).unwrap_or_default(),
            }
            turn.spend().await;
        }
        write_each(self, delay, turn, busy_ns, values).await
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

    async fn write_run(
        &mut self,
        delay: &mut D,
        turn: &mut Turn,
        busy_ns: u32,
        mut values: &[u8],
    ) -> Result<(), Error<B::Error>> {
        while !values.is_empty() {
            match self.0.write_auto(values).await.map_err(Error::Bus)? {
                0 => break,
                count => values = values.get(count..).unwrap_or_default(),
            }
            wait_us(delay, busy_ns.div_ceil(1000)).await;
            turn.spend().await;
        }
        write_each(self, delay, turn, busy_ns, values).await
    }
}
