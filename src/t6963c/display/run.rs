//! Reaching the RAM in the fewest cycles: the address pointer, and runs of bytes by auto mode.

use super::Interface;
use super::form::{DelayNs, io};
use super::link::{Link, Outcome, Run};
use crate::t6963c::chip::{Instruction, Ready, timing::DATA_CLOCKS};
use crate::t6963c::config::MAX_COLUMNS;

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
        if self.run == Run::None {
            self.run = Run::Held(value);
            return Ok(());
        }
        self.start_auto_write().await?;
        self.write_data(value, Ready::AutoWrite).await
    }

    /// Writes `values` from `address` on. The bus gets them all at once, unless each must be timed.
    pub(super) async fn put_all(&mut self, address: u16, values: &[u8]) -> Outcome<B, D> {
        if values.len() < 2 || self.budget.is_timed() {
            for (offset, &value) in (0..).zip(values) {
                self.put(address.wrapping_add(offset), value).await?;
            }
            return Ok(());
        }
        self.seek(address).await?;
        self.start_auto_write().await?;
        let lcd = &mut *self.lcd;
        lcd.state.pointer = Some(address.wrapping_add(values.len() as u16));
        let busy_ns = lcd.state.busy_ns(DATA_CLOCKS);
        lcd.bus
            .write_run(&mut lcd.delay, &mut self.turn, busy_ns, values)
            .await
    }

    /// Writes `length` bytes of `value` from `address` on.
    pub(super) async fn fill(
        &mut self,
        mut address: u16,
        mut length: u16,
        value: u8,
    ) -> Outcome<B, D> {
        let row = [value; MAX_COLUMNS as usize];
        while length > 0 {
            let part = length.min(MAX_COLUMNS);
            let values = row.get(..part.into()).unwrap_or_default();
            self.put_all(address, values).await?;
            (address, length) = (address.wrapping_add(part), length - part);
        }
        Ok(())
    }

    /// Enters auto write unless the chip is in it, and sends the byte that was held.
    async fn start_auto_write(&mut self) -> Outcome<B, D> {
        let run = core::mem::replace(&mut self.run, Run::Auto);
        if run != Run::Auto {
            self.send(Instruction::AutoWrite, Ready::Command).await?;
        }
        if let Run::Held(value) = run {
            self.write_data(value, Ready::AutoWrite).await?;
        }
        Ok(())
    }
}
