//! Parallel buses of users' own, which time their own strobes.

use super::busy::follow_flag;
use super::form::{DelayNs, io, wait_us};
use super::{Interface, ReadInterface};
use crate::port::Width;
use crate::st703x::bus::{Byte, Patience, Register, Strobes, join_halves};
use crate::wait::Timer;
use crate::wiring::{Private, bus_traits};
use crate::{Error, WriteOnly};

bus_traits!("one strobe of E", "RS low", "RS high", Width);

#[diagnostic::do_not_recommend]
#[io(AFIT)]
impl<B: Bus, D: DelayNs> Interface<D> for B {
    type Error = B::Error;
    type Frame = ();
    const WIDTH: Option<Width> = Some(B::WIDTH);

    async fn wait_until_ready(
        &mut self,
        delay: &mut D,
        patience: &mut Option<Patience>,
    ) -> Result<(), Error<Self::Error>> {
        follow_flag(self, delay, Timer::Delay, patience).await
    }

    async fn write(
        &mut self,
        delay: &mut D,
        (): &mut (),
        byte: Byte,
        patience: &mut Option<Patience>,
    ) -> Result<(), Error<B::Error>> {
        self.wait_until_ready(delay, patience).await?;
        for value in Strobes::of(byte.value, B::WIDTH).values() {
            let sent = match byte.register {
                Register::Instruction => self.write_command(value).await,
                Register::Data => self.write_data(value).await,
            };
            sent.map_err(Error::Bus)?;
        }
        Ok(())
    }

    async fn strobe(&mut self, _: &mut D, value: u8, _: Private) -> Result<(), Error<B::Error>> {
        self.write_command(value).await.map_err(Error::Bus)
    }
}

#[diagnostic::do_not_recommend]
#[io(AFIT)]
impl<B: Bus, D: DelayNs> ReadInterface<D> for B {
    async fn read(&mut self, _: &mut D, register: Register) -> Result<u8, Error<B::Error>> {
        let first = read_strobe(self, register).await?;
        match B::WIDTH {
            Width::Eight => Ok(first),
            Width::Four => Ok(join_halves(first, read_strobe(self, register).await?)),
        }
    }
}

#[io]
async fn read_strobe<B: Bus>(bus: &mut B, register: Register) -> Result<u8, Error<B::Error>> {
    let read = match register {
        Register::Instruction => bus.read_status().await,
        Register::Data => bus.read_data().await,
    };
    read.map_err(Error::Bus)
}

#[io(AFIT)]
impl<B: WriteBus, D: DelayNs> Interface<D> for WriteOnly<B> {
    type Error = B::Error;
    type Frame = ();
    const WIDTH: Option<Width> = Some(B::WIDTH);

    async fn write(
        &mut self,
        delay: &mut D,
        (): &mut (),
        byte: Byte,
        _: &mut Option<Patience>,
    ) -> Result<(), Error<B::Error>> {
        for value in Strobes::of(byte.value, B::WIDTH).values() {
            let sent = match byte.register {
                Register::Instruction => self.0.write_command(value).await,
                Register::Data => self.0.write_data(value).await,
            };
            sent.map_err(Error::Bus)?;
        }
        wait_us(delay, byte.busy_us).await;
        Ok(())
    }

    async fn strobe(&mut self, _: &mut D, value: u8, _: Private) -> Result<(), Error<B::Error>> {
        self.0.write_command(value).await.map_err(Error::Bus)
    }
}
