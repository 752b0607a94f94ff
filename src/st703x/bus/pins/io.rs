//! Pacing the buses of pins. They borrow the display's delay, so neither can be a `Bus`.

use embedded_hal::delay::DelayNs as BlockingDelay;
use embedded_hal::digital::OutputPin;

use super::form::{DelayNs, io};
use super::{Interface, ReadInterface, wait_until_ready};
use crate::Error;
use crate::port::{OutputPort, Port, Width};
use crate::st703x::bus::{Byte, ParallelBus, Register, WriteOnlyParallelBus, join_halves, strobes};
use crate::st703x::chip::Status;
use crate::wiring::Private;

#[io(AFIT)]
impl<P, RS, E, D> Interface<D> for WriteOnlyParallelBus<P, RS, E>
where
    P: OutputPort,
    RS: OutputPin<Error = P::Error>,
    E: OutputPin<Error = P::Error>,
    D: DelayNs + BlockingDelay,
{
    type Error = P::Error;
    type Frame = ();
    const WIDTH: Option<Width> = Some(P::WIDTH);

    async fn write(
        &mut self,
        delay: &mut D,
        (): &mut (),
        byte: Byte,
    ) -> Result<(), Error<P::Error>> {
        for value in strobes(P::WIDTH, byte.value) {
            self.put(byte.register, value, delay).map_err(Error::Bus)?;
        }
        DelayNs::delay_ns(delay, byte.busy_us * 1000).await;
        Ok(())
    }

    async fn strobe(
        &mut self,
        delay: &mut D,
        value: u8,
        _: Private,
    ) -> Result<(), Error<P::Error>> {
        self.put(Register::Instruction, value, delay)
            .map_err(Error::Bus)
    }

    fn rest(&mut self, delay: &mut D, _: Private) -> Result<(), Error<P::Error>> {
        self.end_strobe(delay).map_err(Error::Bus)
    }
}

#[io(AFIT)]
impl<P, RS, RW, E, D> Interface<D> for ParallelBus<P, RS, RW, E>
where
    P: Port,
    RS: OutputPin<Error = P::Error>,
    RW: OutputPin<Error = P::Error>,
    E: OutputPin<Error = P::Error>,
    D: DelayNs + BlockingDelay,
{
    type Error = P::Error;
    type Frame = ();
    const WIDTH: Option<Width> = Some(P::WIDTH);

    async fn write(
        &mut self,
        delay: &mut D,
        (): &mut (),
        byte: Byte,
    ) -> Result<(), Error<P::Error>> {
        wait_until_ready(self, delay).await?;
        for value in strobes(P::WIDTH, byte.value) {
            self.put(byte.register, value, delay).map_err(Error::Bus)?;
        }
        Ok(())
    }

    async fn strobe(
        &mut self,
        delay: &mut D,
        value: u8,
        _: Private,
    ) -> Result<(), Error<P::Error>> {
        self.put(Register::Instruction, value, delay)
            .map_err(Error::Bus)
    }

    fn rest(&mut self, delay: &mut D, _: Private) -> Result<(), Error<P::Error>> {
        self.end_strobe(delay).map_err(Error::Bus)
    }
}

#[io(AFIT)]
impl<P, RS, RW, E, D> ReadInterface<D> for ParallelBus<P, RS, RW, E>
where
    P: Port,
    RS: OutputPin<Error = P::Error>,
    RW: OutputPin<Error = P::Error>,
    E: OutputPin<Error = P::Error>,
    D: DelayNs + BlockingDelay,
{
    async fn read(&mut self, delay: &mut D, register: Register) -> Result<u8, Error<P::Error>> {
        let mut sample = || self.sample(register, delay).map_err(Error::Bus);
        match P::WIDTH {
            Width::Eight => sample(),
            Width::Four => Ok(join_halves(sample()?, sample()?)),
        }
    }

    async fn is_busy(&mut self, delay: &mut D, _: Private) -> Result<bool, Error<P::Error>> {
        let mut status = self
            .sample(Register::Instruction, delay)
            .map_err(Error::Bus)?;
        if P::WIDTH == Width::Four {
            self.skip(delay).map_err(Error::Bus)?;
            status = join_halves(status, 0);
        }
        Ok(Status(status).is_busy())
    }
}
