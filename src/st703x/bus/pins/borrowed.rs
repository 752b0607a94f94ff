//! A display may borrow a bus of pins.
//!
//! One impl for every `&mut` would overlap the one for users' own buses, so each has its own.

use super::form::io;
use super::{Interface, ReadInterface};
use crate::Error;
use crate::port::Width;
use crate::st703x::bus::{Byte, ParallelBus, Register, WriteOnlyParallelBus};
use crate::wait::Timer;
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
    ) -> Result<(), Error<Self::Error>> {
        (**self).write(delay, frame, byte).await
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
    const READS: bool = true;

    fn timer(&self, _: Private) -> Timer {
        (**self).timer(Private)
    }

    async fn is_busy(&mut self, delay: &mut D, _: Private) -> Result<bool, Error<Self::Error>> {
        (**self).is_busy(delay, Private).await
    }

    fn begin(&mut self, _: Private) {
        (**self).begin(Private);
    }

    async fn write(
        &mut self,
        delay: &mut D,
        frame: &mut Self::Frame,
        byte: Byte,
    ) -> Result<(), Error<Self::Error>> {
        (**self).write(delay, frame, byte).await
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
