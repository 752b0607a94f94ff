//! One call's use of the bus.

use super::form::{DelayNs, Turn, io};
use super::{Display, Interface};
use crate::Error;
use crate::port::Width;
use crate::st703x::bus::{Byte, Register};
use crate::st703x::instruction::{Instruction, Table};
use crate::st703x::settings::Settings;
use crate::st703x::state::Health;
use crate::st703x::timing;
use crate::wiring::Private;

/// Between [`open`](Self::open) and [`close`](Self::close) the display counts as in doubt, and
/// changes go to a copy of its settings. So an error or a dropped future needs no clean-up.
#[repr(C)]
pub(super) struct Link<'a, B: Interface<D>, D> {
    pub(super) settings: Settings,
    pub(super) lcd: &'a mut Display<B, D>,
    /// How long an ordinary instruction takes.
    pub(super) execution_us: u16,
    pub(super) turn: Turn,
    frame: B::Frame,
}

pub(super) type Outcome<B, D, T = ()> = Result<T, Error<<B as Interface<D>>::Error>>;

#[io]
impl<'a, B: Interface<D>, D: DelayNs> Link<'a, B, D> {
    pub(super) fn new(lcd: &'a mut Display<B, D>) -> Self {
        Self {
            settings: lcd.state.settings,
            execution_us: lcd.state.facts.execution_us.into(),
            lcd,
            turn: Turn::NEW,
            frame: B::Frame::default(),
        }
    }

    /// Makes sure that the chip holds the settings, is in table 0 and expects a whole byte.
    pub(super) async fn open(&mut self) -> Outcome<B, D> {
        match self.lcd.state.health {
            Health::NotInitialized => return Err(Error::NotInitialized),
            Health::Ready => {}
            Health::InDoubt | Health::Cold => self.set_up(Instruction::HOME).await?,
        }
        self.lcd.state.health = Health::InDoubt;
        Ok(())
    }

    /// Ends the call. A cursor that nobody sees moves only when text is next written.
    pub(super) async fn close(&mut self) -> Outcome<B, D> {
        if self.settings.has(Settings::CURSOR) {
            self.place_cursor().await?;
        }
        self.finish().await?;
        self.lcd.state.settings = self.settings;
        self.lcd.state.health = Health::Ready;
        Ok(())
    }

    /// Sends whatever the bus has queued.
    pub(super) async fn finish(&mut self) -> Outcome<B, D> {
        self.lcd.bus.finish(&mut self.frame, Private).await
    }

    async fn write(&mut self, register: Register, value: u8, busy_us: u16) -> Outcome<B, D> {
        self.turn.spend().await;
        let byte = Byte {
            register,
            value,
            busy_us,
        };
        self.lcd
            .bus
            .write(&mut self.lcd.delay, &mut self.frame, byte)
            .await
    }

    pub(super) async fn data(&mut self, value: u8) -> Outcome<B, D> {
        self.write(Register::Data, value, self.execution_us).await
    }

    pub(super) async fn command(&mut self, instruction: Instruction) -> Outcome<B, D> {
        if instruction == Instruction::NONE {
            return Ok(());
        }
        let factor = if instruction.is_slow() {
            timing::SLOW_FACTOR
        } else {
            1
        };
        self.write(Register::Command, instruction.0, self.execution_us * factor)
            .await
    }

    pub(super) async fn commands(&mut self, instructions: &[Instruction]) -> Outcome<B, D> {
        for &instruction in instructions {
            self.command(instruction).await?;
        }
        Ok(())
    }

    /// The function set that selects `table` and changes nothing else.
    pub(super) fn table(&self, table: Table) -> Instruction {
        self.settings
            .function(&self.lcd.state.facts, B::WIDTH != Some(Width::Four), table)
    }

    /// Points the address counter at a cell, unless it is there.
    pub(super) async fn seek(&mut self, address: Instruction) -> Outcome<B, D> {
        if core::mem::replace(&mut self.lcd.state.counter, address) == address {
            return Ok(());
        }
        self.command(address).await
    }

    pub(super) async fn place_cursor(&mut self) -> Outcome<B, D> {
        self.seek(self.settings.address(&self.lcd.state.facts))
            .await
    }

    /// Writes one cell. The counter then moves by `step`.
    pub(super) async fn cell(&mut self, address: Instruction, code: u8, step: u8) -> Outcome<B, D> {
        self.seek(address).await?;
        // Past the end of a line this is the address of no cell, so the next write sets its own.
        self.lcd.state.counter = Instruction(address.0.wrapping_add(step));
        self.data(code).await
    }

    /// Makes the counter go up and the picture stay, whatever the user chose for text.
    pub(super) async fn enter_forward(&mut self) -> Outcome<B, D> {
        self.unless_forward(Instruction::FORWARD).await
    }

    pub(super) async fn leave_forward(&mut self) -> Outcome<B, D> {
        self.unless_forward(self.settings.entry_mode()).await
    }

    async fn unless_forward(&mut self, instruction: Instruction) -> Outcome<B, D> {
        if self.settings.entry_mode() == Instruction::FORWARD {
            return Ok(());
        }
        self.command(instruction).await
    }
}
