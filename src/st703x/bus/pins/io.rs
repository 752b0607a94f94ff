//! Pacing the buses of pins. They borrow the display's delay, so neither can be a `Bus`.

use embedded_hal::delay::DelayNs as BlockingDelay;
use embedded_hal::digital::OutputPin;

use super::busy::follow_flag;
use super::form::{DelayNs, io, wait_us};
use super::{Interface, ReadInterface};
use crate::Error;
use crate::port::{OutputPort, Port, Width};
use crate::st703x::bus::{Byte, ParallelBus, Patience, Register, Strobes, WriteOnlyParallelBus};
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

    fn begin(&mut self, _: Private) {
        self.forget_direction();
    }

    async fn write(
        &mut self,
        delay: &mut D,
        (): &mut (),
        byte: Byte,
        _: &mut Option<Patience>,
    ) -> Result<(), Error<P::Error>> {
        let strobes = Strobes::of(byte.value, P::WIDTH);
        self.put(delay, byte.register, strobes)
            .map_err(Error::Bus)?;
        wait_us(delay, byte.busy_us).await;
        Ok(())
    }

    async fn strobe(
        &mut self,
        delay: &mut D,
        value: u8,
        _: Private,
    ) -> Result<(), Error<P::Error>> {
        self.put(delay, Register::Instruction, Strobes::one(value))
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

    async fn wait_until_ready(
        &mut self,
        delay: &mut D,
        patience: &mut Option<Patience>,
    ) -> Result<(), Error<Self::Error>> {
        follow_flag(self, delay, self.timer(), patience).await
    }

    fn begin(&mut self, _: Private) {
        self.forget_direction();
    }

    async fn write(
        &mut self,
        delay: &mut D,
        (): &mut (),
        byte: Byte,
        patience: &mut Option<Patience>,
    ) -> Result<(), Error<P::Error>> {
        self.wait_until_ready(delay, patience).await?;
        let strobes = Strobes::of(byte.value, P::WIDTH);
        self.put(delay, byte.register, strobes).map_err(Error::Bus)
    }

    async fn strobe(
        &mut self,
        delay: &mut D,
        value: u8,
        _: Private,
    ) -> Result<(), Error<P::Error>> {
        self.put(delay, Register::Instruction, Strobes::one(value))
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
        self.get(delay, register).map_err(Error::Bus)
    }
}
