//! Reaching the RAM in the fewest cycles: the address pointer, and runs of bytes by auto mode.

use super::Interface;
use super::form::{DelayNs, io};
use super::link::{Link, Outcome, Run};
use crate::t6963c::chip::{Instruction, Ready, timing::DATA_CLOCKS};

#[io]
impl<B: Interface<D>, D: DelayNs> Link<'_, B, D> {
    /// Points the chip at `address`, unless it is there.
    pub(super) async fn seek(&mut self, address: u16) -> Outcome<B, D> {
        if self.lcd.state.pointer.replace(address) == Some(address) {
            return Ok(());
        }
        self.execute(Instruction::AddressPointer { address }).await
    }

    pub(super) async fn start_auto_read(&mut self, address: u16) -> Outcome<B, D> {
        self.seek(address).await?;
        // The chip reads ahead, so where its pointer stops is not certain.
        self.lcd.state.pointer = None;
        self.execute(Instruction::AutoRead).await
    }

    pub(super) async fn end_auto_read(&mut self) -> Outcome<B, D> {
        self.send(Instruction::AutoReset, Ready::AutoRead).await
    }

    /// Writes one byte of RAM. Bytes at consecutive addresses share one auto write.
    pub(super) async fn put(&mut self, address: u16, value: u8) -> Outcome<B, D> {
        self.seek(address).await?;
        self.lcd.state.pointer = Some(address.wrapping_add(1));
        match core::mem::replace(&mut self.run, Run::Auto) {
            Run::None => {
                self.run = Run::Held(value);
                return Ok(());
            }
            Run::Held(first) => {
                self.send(Instruction::AutoWrite, Ready::Command).await?;
                self.write_data(first, Ready::AutoWrite).await?;
            }
            Run::Auto => {}
        }
        self.write_data(value, Ready::AutoWrite).await
    }

    /// Writes `values` from `address` on.
    pub(super) async fn put_each(
        &mut self,
        mut address: u16,
        mut values: impl ExactSizeIterator<Item = u8>,
    ) -> Outcome<B, D> {
        // It takes up to two bytes to get an auto write going.
        while self.run != Run::Auto || self.lcd.state.pointer != Some(address) {
            let Some(value) = values.next() else {
                return Ok(());
            };
            self.put(address, value).await?;
            address = address.wrapping_add(1);
        }
        let lcd = &mut *self.lcd;
        lcd.state.pointer = Some(address.wrapping_add(values.len() as u16));
        let busy_ns = lcd.state.busy_ns(DATA_CLOCKS);
        lcd.bus
            .write_run(&mut lcd.delay, &mut self.turn, busy_ns, values)
            .await
    }

    pub(super) async fn put_all(&mut self, address: u16, values: &[u8]) -> Outcome<B, D> {
        self.put_each(address, values.iter().copied()).await
    }

    pub(super) async fn fill(&mut self, address: u16, length: u16, value: u8) -> Outcome<B, D> {
        let values = core::iter::repeat_n(value, length.into());
        self.put_each(address, values).await
    }
}
