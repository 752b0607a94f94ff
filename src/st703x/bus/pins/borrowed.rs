//! A display may borrow a bus of pins.
//!
//! One impl for every `&mut` would overlap the one for users' own buses, so each has its own.

use super::form::io;
use super::{Interface, ReadInterface};
use crate::Error;
use crate::port::Width;
use crate::st703x::bus::{Byte, ParallelBus, Patience, Register, WriteOnlyParallelBus};
use crate::wiring::Private;

#[io(AFIT)]
impl<P, RS, E, D> Interface<D> for &mut WriteOnlyParallelBus<P, RS, E>
where
    WriteOnlyParallelBus<P, RS, E>: Interface<D>,
{
    type Error = <WriteOnlyParallelBus<P, RS, E> as Interface<D>>::Error;
    type Frame = <WriteOnlyParallelBus<P, RS, E> as Interface<D>>::Frame;
    const WIDTH: Option<Width> = <WriteOnlyParallelBus<P, RS, E>>::WIDTH;

    fn begin(&mut self, _: Private) {
        (**self).begin(Private);
    }

    async fn write(
        &mut self,
        delay: &mut D,
        frame: &mut Self::Frame,
        byte: Byte,
        patience: &mut Option<Patience>,
    ) -> Result<(), Error<Self::Error>> {
        (**self).write(delay, frame, byte, patience).await
    }

    async fn strobe(
        &mut self,
        delay: &mut D,
        value: u8,
        _: Private,
    ) -> Result<(), Error<Self::Error>> {
        (**self).strobe(delay, value, Private).await
    }

    fn rest(&mut self, delay: &mut D, _: Private) -> Result<(), Error<Self::Error>> {
        (**self).rest(delay, Private)
    }
}

#[io(AFIT)]
impl<P, RS, RW, E, D> Interface<D> for &mut ParallelBus<P, RS, RW, E>
where
    ParallelBus<P, RS, RW, E>: Interface<D>,
{
    type Error = <ParallelBus<P, RS, RW, E> as Interface<D>>::Error;
    type Frame = <ParallelBus<P, RS, RW, E> as Interface<D>>::Frame;
    const WIDTH: Option<Width> = <ParallelBus<P, RS, RW, E>>::WIDTH;

    async fn wait_until_ready(
        &mut self,
        delay: &mut D,
        patience: &mut Option<Patience>,
    ) -> Result<(), Error<Self::Error>> {
        (**self).wait_until_ready(delay, patience).await
    }

    fn begin(&mut self, _: Private) {
        (**self).begin(Private);
    }

    async fn write(
        &mut self,
        delay: &mut D,
        frame: &mut Self::Frame,
        byte: Byte,
        patience: &mut Option<Patience>,
    ) -> Result<(), Error<Self::Error>> {
        (**self).write(delay, frame, byte, patience).await
    }

    async fn strobe(
        &mut self,
        delay: &mut D,
        value: u8,
        _: Private,
    ) -> Result<(), Error<Self::Error>> {
        (**self).strobe(delay, value, Private).await
    }

    fn rest(&mut self, delay: &mut D, _: Private) -> Result<(), Error<Self::Error>> {
        (**self).rest(delay, Private)
    }
}

#[io(AFIT)]
impl<P, RS, RW, E, D> ReadInterface<D> for &mut ParallelBus<P, RS, RW, E>
where
    ParallelBus<P, RS, RW, E>: ReadInterface<D>,
{
    async fn read(&mut self, delay: &mut D, register: Register) -> Result<u8, Error<Self::Error>> {
        (**self).read(delay, register).await
    }
}
