//! One call's use of the bus.

use super::form::{DelayNs, Turn, io};
use super::{Display, Interface};
use crate::Error;
use crate::t6963c::bus::{Byte, Register};
use crate::t6963c::chip::{Instruction, Ready, timing::DATA_CLOCKS};
use crate::t6963c::state::{Health, Modes};
use crate::t6963c::{Layout, Step};
use crate::text::Escape;

/// The bytes written to consecutive addresses so far.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Run {
    None,
    /// One byte, not yet sent: alone it is cheaper without auto mode.
    Held(u8),
    Auto,
}

/// Between [`open`](Self::open) and [`close`](Self::close) the display counts as in doubt, and
/// changes go to a copy of its modes. So an error or a dropped future needs no clean-up.
pub(super) struct Link<'a, B: Interface<D>, D> {
    pub(super) lcd: &'a mut Display<B, D>,
    pub(super) modes: Modes,
    pub(super) run: Run,
    pub(super) turn: Turn,
}

pub(super) type Outcome<B, D, T = ()> = Result<T, Error<<B as Interface<D>>::Error>>;

#[io]
impl<'a, B: Interface<D>, D: DelayNs> Link<'a, B, D> {
    pub(super) fn new(lcd: &'a mut Display<B, D>) -> Self {
        lcd.escape = Escape::OUTSIDE;
        Self {
            modes: lcd.state.modes,
            lcd,
            run: Run::None,
            turn: Turn::NEW,
        }
    }

    pub(super) fn layout(&self) -> &Layout {
        &self.lcd.state.layout
    }

    /// Makes sure that the chip is waiting for a command.
    pub(super) async fn open(&mut self) -> Outcome<B, D> {
        self.lcd.check_initialized()?;
        if core::mem::replace(&mut self.lcd.state.health, Health::InDoubt) == Health::InDoubt {
            self.recover().await?;
        }
        Ok(())
    }

    pub(super) async fn close(&mut self) -> Outcome<B, D> {
        self.commit().await?;
        self.lcd.state.health = Health::Ready;
        Ok(())
    }

    /// Makes the modes so far the display's, whatever happens to the rest of the call.
    pub(super) async fn commit(&mut self) -> Outcome<B, D> {
        self.end_run().await?;
        self.send_registers().await?;
        self.lcd.state.modes = self.modes;
        Ok(())
    }

    /// Sends each register that the chip is not known to hold already.
    async fn send_registers(&mut self) -> Outcome<B, D> {
        let applied = self.lcd.state.applied;
        if applied == Some(self.modes) {
            return Ok(());
        }
        let held = applied.map(|modes| modes.registers(self.layout()));
        for register in self.modes.registers(self.layout()) {
            if !held.as_ref().is_some_and(|held| held.contains(&register)) {
                self.execute(register).await?;
            }
        }
        self.lcd.state.applied = Some(self.modes);
        Ok(())
    }

    async fn write(&mut self, byte: Byte) -> Outcome<B, D> {
        self.turn.spend().await;
        self.lcd.bus.write(&mut self.lcd.delay, byte).await
    }

    async fn write_data(&mut self, value: u8, ready: Ready) -> Outcome<B, D> {
        let busy_ns = self.lcd.state.busy_ns(DATA_CLOCKS);
        self.write(Byte::data(value, ready, busy_ns)).await
    }

    /// Sends `instruction` whatever run is open, once the status shows `ready`.
    pub(super) async fn send(&mut self, instruction: Instruction, ready: Ready) -> Outcome<B, D> {
        let (code, operands) = instruction.encode();
        for &operand in operands.bytes() {
            self.write_data(operand, ready).await?;
        }
        self.write(Byte {
            register: Register::Command,
            value: code,
            ready,
            busy_ns: self.lcd.state.busy_ns(instruction.clocks()),
        })
        .await
    }

    pub(super) async fn execute(&mut self, instruction: Instruction) -> Outcome<B, D> {
        self.end_run().await?;
        self.send(instruction, Ready::Command).await
    }

    async fn end_run(&mut self) -> Outcome<B, D> {
        match core::mem::replace(&mut self.run, Run::None) {
            Run::None => Ok(()),
            Run::Held(value) => {
                self.send(
                    Instruction::DataWrite {
                        value,
                        step: Step::Increment,
                    },
                    Ready::Command,
                )
                .await
            }
            Run::Auto => self.send(Instruction::AutoReset, Ready::AutoWrite).await,
        }
    }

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
        let Display {
            state, bus, delay, ..
        } = self.lcd;
        state.pointer = Some(address.wrapping_add(values.len() as u16));
        let busy_ns = state.busy_ns(DATA_CLOCKS);
        bus.write_run(delay, &mut self.turn, busy_ns, values).await
    }

    pub(super) async fn put_all(&mut self, address: u16, values: &[u8]) -> Outcome<B, D> {
        self.put_each(address, values.iter().copied()).await
    }

    pub(super) async fn fill(&mut self, address: u16, length: u16, value: u8) -> Outcome<B, D> {
        let values = core::iter::repeat_n(value, length.into());
        self.put_each(address, values).await
    }
}
