//! A display may borrow a bus of pins.
//!
//! One impl for every `&mut` would overlap the one for users' own buses, so each has its own.

use super::form::io;
use super::{Interface, ReadInterface};
use crate::Error;
use crate::t6963c::bus::{Byte, ParallelBus, Register, Wiring, WriteOnlyParallelBus};
use crate::wiring::Private;

#[io(AFIT)]
impl<P, CD, WR, CE, D> Interface<D> for &mut WriteOnlyParallelBus<P, CD, WR, CE>
where
    WriteOnlyParallelBus<P, CD, WR, CE>: Interface<D>,
{
    type Error = <WriteOnlyParallelBus<P, CD, WR, CE> as Interface<D>>::Error;

    fn wiring(&self, _: Private) -> Wiring {
        Wiring::WRITE_ONLY
    }

    async fn write(&mut self, delay: &mut D, byte: Byte) -> Result<(), Error<Self::Error>> {
        (**self).write(delay, byte).await
    }

    fn rest(&mut self, delay: &mut D, _: Private) -> Result<(), Error<Self::Error>> {
        (**self).rest(delay, Private)
    }
}

#[io(AFIT)]
impl<P, CD, WR, RD, CE, D> Interface<D> for &mut ParallelBus<P, CD, WR, RD, CE>
where
    ParallelBus<P, CD, WR, RD, CE>: Interface<D>,
{
    type Error = <ParallelBus<P, CD, WR, RD, CE> as Interface<D>>::Error;

    fn wiring(&self, _: Private) -> Wiring {
        Wiring::TWO_WAY
    }

    async fn write(&mut self, delay: &mut D, byte: Byte) -> Result<(), Error<Self::Error>> {
        (**self).write(delay, byte).await
    }

    fn rest(&mut self, delay: &mut D, _: Private) -> Result<(), Error<Self::Error>> {
        (**self).rest(delay, Private)
    }

    async fn try_auto_read(
        &mut self,
        delay: &mut D,
        _: Private,
    ) -> Result<Option<u8>, Error<Self::Error>> {
        (**self).try_auto_read(delay, Private).await
    }
}

#[io(AFIT)]
impl<P, CD, WR, RD, CE, D> ReadInterface<D> for &mut ParallelBus<P, CD, WR, RD, CE>
where
    ParallelBus<P, CD, WR, RD, CE>: ReadInterface<D>,
{
    async fn read(&mut self, delay: &mut D, register: Register) -> Result<u8, Error<Self::Error>> {
        (**self).read(delay, register).await
    }
}
