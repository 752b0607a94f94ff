//! One call's use of the bus.

use super::form::{DelayNs, Turn, io};
use super::{Display, Interface, wait_until};
use crate::Error;
use crate::t6963c::Layout;
use crate::t6963c::bus::{Byte, Register, Wiring};
use crate::t6963c::chip::{Instruction, Ready, Step, timing::DATA_CLOCKS};
use crate::t6963c::state::{Budget, Health, Modes};
use crate::text::Reader;
use crate::wiring::Private;

/// Between [`open`](Self::open) and [`close`](Self::close) the display counts as in doubt, and
/// changes go to a copy of its modes. So an error or a dropped future needs no clean-up.
pub(super) struct Link<'a, B: Interface<D>, D> {
    pub(super) lcd: &'a mut Display<B, D>,
    pub(super) modes: Modes,
    pub(super) run: Run,
    pub(super) turn: Turn,
    pub(super) budget: Budget,
}

/// The bytes written to consecutive addresses so far.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Run {
    None,
    /// One byte, not yet sent: alone it is cheaper without auto mode.
    Held(u8),
    Auto,
}

/// The result of a step on the bus `B`.
pub(super) type Outcome<B, D, T = ()> = Result<T, Error<<B as Interface<D>>::Error>>;

#[io]
impl<'a, B: Interface<D>, D: DelayNs> Link<'a, B, D> {
    pub(super) fn new(lcd: &'a mut Display<B, D>) -> Self {
        lcd.reader = Reader::OUTSIDE;
        lcd.bus.begin(Private);
        Self {
            modes: lcd.state.modes,
            lcd,
            run: Run::None,
            turn: Turn::NEW,
            budget: Budget::UNLIMITED,
        }
    }

    pub(super) fn layout(&self) -> &Layout {
        &self.lcd.state.layout
    }

    pub(super) fn wiring(&self) -> Wiring {
        self.lcd.bus.wiring(Private)
    }

    /// Commits, and trusts the chip again.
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

    async fn write(&mut self, mut byte: Byte) -> Outcome<B, D> {
        self.turn.spend().await;
        if let Some(ready) = byte.ready.take_if(|_| self.budget.is_timed()) {
            self.meter_byte(ready, byte.busy_ns).await?;
        }
        self.lcd.bus.write(&mut self.lcd.delay, byte).await
    }

    pub(super) async fn write_data(&mut self, value: u8, ready: Ready) -> Outcome<B, D> {
        let busy_ns = self.lcd.state.busy_ns(DATA_CLOCKS);
        self.write(Byte::data(value, ready, busy_ns)).await
    }

    /// Reads the status or the data, ready or not.
    pub(super) async fn read_cycle(&mut self, from: Register) -> Outcome<B, D, u8> {
        self.lcd.bus.read_cycle(&mut self.lcd.delay, from).await
    }

    /// Reads a byte of data once the status shows `ready`.
    pub(super) async fn read_data(&mut self, ready: Ready) -> Outcome<B, D, u8> {
        self.turn.spend().await;
        if self.budget.is_timed() {
            let busy_ns = self.lcd.state.busy_ns(DATA_CLOCKS);
            self.meter_byte(ready, busy_ns).await?;
        } else {
            wait_until(ready, &mut self.lcd.bus, &mut self.lcd.delay).await?;
        }
        self.read_cycle(Register::Data).await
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
            ready: Some(ready),
            busy_ns: self.lcd.state.busy_ns(instruction.clocks()),
        })
        .await
    }

    /// Sends what is held, or leaves auto write.
    pub(super) async fn end_run(&mut self) -> Outcome<B, D> {
        match core::mem::replace(&mut self.run, Run::None) {
            Run::None => Ok(()),
            Run::Held(value) => {
                let step = Step::Increment;
                self.send(Instruction::DataWrite { value, step }, Ready::Command)
                    .await
            }
            Run::Auto => self.send(Instruction::AutoReset, Ready::AutoWrite).await,
        }
    }

    /// Ends any run, and sends `instruction`.
    pub(super) async fn execute(&mut self, instruction: Instruction) -> Outcome<B, D> {
        self.end_run().await?;
        self.send(instruction, Ready::Command).await
    }
}
