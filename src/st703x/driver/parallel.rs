//! Parallel buses: the traits for users' own, and the pacing of those and the ready ones.

use embedded_hal::delay::DelayNs as BlockingDelay;
use embedded_hal::digital::OutputPin;

use super::form::{DelayNs, Turn, io};
use super::{Interface, ReadInterface};
use crate::port::{OutputPort, Port, Width};
use crate::st703x::bus::{BUSY, Byte, Register};
use crate::st703x::{ParallelBus, WriteOnlyParallelBus, timing};
use crate::wiring::{Private, bus_traits};
use crate::{Error, WriteOnly};

bus_traits!("one strobe of E", "RS low", "RS high", Width);

/// The strobes that carry `value`: the high half first on four lines.
fn strobes(width: Width, value: u8) -> impl Iterator<Item = u8> {
    match width {
        Width::Four => [value >> 4, value & 0x0F].into_iter().take(2),
        Width::Eight => [value, 0].into_iter().take(1),
    }
}

/// Waits until the busy flag is clear.
#[io]
pub(super) async fn wait_until_ready<B: ReadInterface<D>, D: DelayNs>(
    bus: &mut B,
    delay: &mut D,
) -> Result<(), Error<B::Error>> {
    let mut turn = Turn::NEW;
    for pause_ns in timing::poll_pauses() {
        if !bus.is_busy(delay, Private).await? {
            return Ok(());
        }
        if pause_ns > 0 {
            delay.delay_ns(pause_ns).await;
        }
        turn.spend().await;
    }
    Err(Error::Timeout)
}

#[diagnostic::do_not_recommend]
#[io(AFIT)]
impl<B: Bus, D: DelayNs> Interface<D> for B {
    type Error = B::Error;
    type Frame = ();
    const WIDTH: Option<Width> = Some(B::WIDTH);

    async fn write(
        &mut self,
        delay: &mut D,
        (): &mut (),
        byte: Byte,
    ) -> Result<(), Error<B::Error>> {
        wait_until_ready(self, delay).await?;
        for value in strobes(B::WIDTH, byte.value) {
            match byte.register {
                Register::Command => self.write_command(value).await,
                Register::Data => self.write_data(value).await,
            }
            .map_err(Error::Bus)?;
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
        let mut byte = 0;
        for mask in strobes(B::WIDTH, 0xFF) {
            let value = match register {
                Register::Command => self.read_status().await,
                Register::Data => self.read_data().await,
            };
            byte = byte << 4 | value.map_err(Error::Bus)? & mask;
        }
        Ok(byte)
    }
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
    ) -> Result<(), Error<B::Error>> {
        for value in strobes(B::WIDTH, byte.value) {
            match byte.register {
                Register::Command => self.0.write_command(value).await,
                Register::Data => self.0.write_data(value).await,
            }
            .map_err(Error::Bus)?;
        }
        delay.delay_ns(byte.busy_us * 1000).await;
        Ok(())
    }

    async fn strobe(&mut self, _: &mut D, value: u8, _: Private) -> Result<(), Error<B::Error>> {
        self.0.write_command(value).await.map_err(Error::Bus)
    }
}

/// The buses on pins borrow the display's delay, so they cannot be a [`Bus`] or a [`WriteBus`].
/// `$owner` is nothing or `&mut`.
macro_rules! pin_buses {
    ($($owner:tt)*) => {
        #[io(AFIT)]
        impl<P, RS, E, D> Interface<D> for $($owner)* WriteOnlyParallelBus<P, RS, E>
        where
            P: OutputPort,
            RS: OutputPin<Error = P::Error>,
            E: OutputPin<Error = P::Error>,
            D: DelayNs + BlockingDelay,
        {
            type Error = P::Error;
            type Frame = ();
            const WIDTH: Option<Width> = Some(P::WIDTH);

            async fn write(&mut self, delay: &mut D, (): &mut (), byte: Byte) -> Result<(), Error<P::Error>> {
                for value in strobes(P::WIDTH, byte.value) {
                    self.put(byte.register, value, delay).map_err(Error::Bus)?;
                }
                DelayNs::delay_ns(delay, byte.busy_us * 1000).await;
                Ok(())
            }

            async fn strobe(&mut self, delay: &mut D, value: u8, _: Private) -> Result<(), Error<P::Error>> {
                self.put(Register::Command, value, delay).map_err(Error::Bus)
            }

            fn rest(&mut self, delay: &mut D, _: Private) -> Result<(), Error<P::Error>> {
                self.end_strobe(delay).map_err(Error::Bus)
            }
        }

        #[io(AFIT)]
        impl<P, RS, RW, E, D> Interface<D> for $($owner)* ParallelBus<P, RS, RW, E>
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

            async fn write(&mut self, delay: &mut D, (): &mut (), byte: Byte) -> Result<(), Error<P::Error>> {
                wait_until_ready(self, delay).await?;
                for value in strobes(P::WIDTH, byte.value) {
                    self.put(byte.register, value, delay).map_err(Error::Bus)?;
                }
                Ok(())
            }

            async fn strobe(&mut self, delay: &mut D, value: u8, _: Private) -> Result<(), Error<P::Error>> {
                self.put(Register::Command, value, delay).map_err(Error::Bus)
            }

            fn rest(&mut self, delay: &mut D, _: Private) -> Result<(), Error<P::Error>> {
                self.end_strobe(delay).map_err(Error::Bus)
            }
        }

        #[io(AFIT)]
        impl<P, RS, RW, E, D> ReadInterface<D> for $($owner)* ParallelBus<P, RS, RW, E>
        where
            P: Port,
            RS: OutputPin<Error = P::Error>,
            RW: OutputPin<Error = P::Error>,
            E: OutputPin<Error = P::Error>,
            D: DelayNs + BlockingDelay,
        {
            async fn read(&mut self, delay: &mut D, register: Register) -> Result<u8, Error<P::Error>> {
                let mut byte = 0;
                for mask in strobes(P::WIDTH, 0xFF) {
                    byte = byte << 4 | self.sample(register, delay).map_err(Error::Bus)? & mask;
                }
                Ok(byte)
            }

            async fn is_busy(&mut self, delay: &mut D, _: Private) -> Result<bool, Error<P::Error>> {
                let status = self.sample(Register::Command, delay).map_err(Error::Bus)?;
                if P::WIDTH == Width::Eight {
                    return Ok(status & BUSY != 0);
                }
                self.skip(delay).map_err(Error::Bus)?;
                Ok(status & BUSY >> 4 != 0)
            }
        }
    };
}

pin_buses!();
pin_buses!(&mut);
