//! A display may borrow a bus of pins.
//!
//! One impl for every `&mut` would overlap the one for users' own buses, so each has its own.

use super::form::{Turn, io};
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

    fn begin(&mut self, _: Private) {
        (**self).begin(Private);
    }

    async fn write(&mut self, delay: &mut D, byte: Byte) -> Result<(), Error<Self::Error>> {
        (**self).write(delay, byte).await
    }

    async fn write_run(
        &mut self,
        delay: &mut D,
        turn: &mut Turn,
        busy_ns: u32,
        values: &[u8],
    ) -> Result<(), Error<Self::Error>> {
        (**self).write_run(delay, turn, busy_ns, values).await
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
        (**self).wiring(Private)
    }

    fn begin(&mut self, _: Private) {
        (**self).begin(Private);
    }

    async fn write(&mut self, delay: &mut D, byte: Byte) -> Result<(), Error<Self::Error>> {
        (**self).write(delay, byte).await
    }

    async fn write_run(
        &mut self,
        delay: &mut D,
        turn: &mut Turn,
        busy_ns: u32,
        values: &[u8],
    ) -> Result<(), Error<Self::Error>> {
        (**self).write_run(delay, turn, busy_ns, values).await
    }

    fn rest(&mut self, delay: &mut D, _: Private) -> Result<(), Error<Self::Error>> {
        (**self).rest(delay, Private)
    }

    async fn read_cycle(
        &mut self,
        delay: &mut D,
        from: Register,
    ) -> Result<u8, Error<Self::Error>> {
        (**self).read_cycle(delay, from).await
    }
}

impl<P, CD, WR, RD, CE, D> ReadInterface<D> for &mut ParallelBus<P, CD, WR, RD, CE>
where
    ParallelBus<P, CD, WR, RD, CE>: ReadInterface<D>,
{
    const SEAL: Private = Private;
}
