//! Pacing the buses of pins. They borrow the display's delay, so neither can be a `Bus`.

use embedded_hal::delay::DelayNs as BlockingDelay;
use embedded_hal::digital::OutputPin;

use super::form::{DelayNs, Turn, io, wait_us};
use super::{Interface, ReadInterface, wait_until};
use crate::Error;
use crate::port::{OutputPort, Port};
use crate::t6963c::bus::{Byte, ChipEnable, ParallelBus, Register, Wiring, WriteOnlyParallelBus};
use crate::t6963c::chip::Ready;
use crate::wait;
use crate::wiring::Private;

#[io(AFIT)]
impl<P, CD, WR, CE, D> Interface<D> for WriteOnlyParallelBus<P, CD, WR, CE>
where
    P: OutputPort,
    CD: OutputPin<Error = P::Error>,
    WR: OutputPin<Error = P::Error>,
    CE: ChipEnable<P::Error>,
    D: DelayNs + BlockingDelay,
{
    type Error = P::Error;

    fn wiring(&self, _: Private) -> Wiring {
        Wiring::WRITE_ONLY
    }

    fn begin(&mut self, _: Private) {
        self.forget_direction();
    }

    async fn write(&mut self, delay: &mut D, byte: Byte) -> Result<(), Error<P::Error>> {
        self.put(byte, delay).map_err(Error::Bus)?;
        match self.pace(byte.busy_ns) {
            Some(turns) => turns.spin(),
            None => wait_us(delay, byte.busy_ns.div_ceil(1000)).await,
        }
        Ok(())
    }

    async fn write_run(
        &mut self,
        delay: &mut D,
        turn: &mut Turn,
        busy_ns: u32,
        values: &[u8],
    ) -> Result<(), Error<Self::Error>> {
        let [first, more @ ..] = values else {
            return Ok(());
        };
        turn.spend().await;
        self.write(delay, Byte::data(*first, Ready::AutoWrite, busy_ns))
            .await?;
        let pace = self.pace(busy_ns);
        for &value in more {
            turn.spend().await;
            self.put_more_data(value, delay).map_err(Error::Bus)?;
            match pace {
                Some(turns) => turns.spin(),
                // To await a few µs takes an executor three times as long as the wait.
                None => {
                    wait::wait_us(delay, busy_ns.div_ceil(1000));
                    turn.spend_on_the_delay();
                }
            }
        }
        Ok(())
    }

    fn rest(&mut self, delay: &mut D, _: Private) -> Result<(), Error<P::Error>> {
        self.end_strobe(delay).map_err(Error::Bus)
    }
}

#[io(AFIT)]
impl<P, CD, WR, RD, CE, D> Interface<D> for ParallelBus<P, CD, WR, RD, CE>
where
    P: Port,
    CD: OutputPin<Error = P::Error>,
    WR: OutputPin<Error = P::Error>,
    RD: OutputPin<Error = P::Error>,
    CE: ChipEnable<P::Error>,
    D: DelayNs + BlockingDelay,
{
    type Error = P::Error;

    fn wiring(&self, _: Private) -> Wiring {
        Wiring::two_way(self.poll_timer())
    }

    fn begin(&mut self, _: Private) {
        self.forget_direction();
    }

    async fn write(&mut self, delay: &mut D, byte: Byte) -> Result<(), Error<P::Error>> {
        if self.try_put(byte, delay).map_err(Error::Bus)? {
            return Ok(());
        }
        if let Some(ready) = byte.ready {
            wait_until(ready, self, delay).await?;
        }
        self.put(byte, delay).map_err(Error::Bus)
    }

    async fn write_run(
        &mut self,
        delay: &mut D,
        turn: &mut Turn,
        busy_ns: u32,
        values: &[u8],
    ) -> Result<(), Error<Self::Error>> {
        for &value in values {
            turn.spend().await;
            if !self.try_put_more_data(value).map_err(Error::Bus)? {
                self.write(delay, Byte::data(value, Ready::AutoWrite, busy_ns))
                    .await?;
            }
        }
        Ok(())
    }

    fn rest(&mut self, delay: &mut D, _: Private) -> Result<(), Error<P::Error>> {
        self.end_strobe(delay).map_err(Error::Bus)
    }

    async fn read_cycle(&mut self, delay: &mut D, from: Register) -> Result<u8, Error<P::Error>> {
        self.get(from, delay).map_err(Error::Bus)
    }
}

impl<P, CD, WR, RD, CE, D> ReadInterface<D> for ParallelBus<P, CD, WR, RD, CE>
where
    P: Port,
    CD: OutputPin<Error = P::Error>,
    WR: OutputPin<Error = P::Error>,
    RD: OutputPin<Error = P::Error>,
    CE: ChipEnable<P::Error>,
    D: DelayNs + BlockingDelay,
{
    const SEAL: Private = Private;
}
