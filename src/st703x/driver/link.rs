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
///
/// After the first error nothing more is sent, and `close` returns it. That takes much less flash
/// than a `?` after each byte.
#[repr(C)] // The small fields come first, where Thumb code reaches them in one instruction.
pub(super) struct Link<'a, B: Interface<D>, D> {
    pub(super) settings: Settings,
    pub(super) result: Outcome<B, D>,
    pub(super) lcd: &'a mut Display<B, D>,
    /// How long an ordinary instruction takes.
    pub(super) execution_us: u32,
    pub(super) turn: Turn,
    frame: B::Frame,
}

pub(super) type Outcome<B, D, T = ()> = Result<T, Error<<B as Interface<D>>::Error>>;

#[io]
impl<'a, B: Interface<D>, D: DelayNs> Link<'a, B, D> {
    #[inline(never)] // One copy, and not one in each call.
    pub(super) fn new(lcd: &'a mut Display<B, D>) -> Self {
        Self {
            settings: lcd.state.settings,
            result: Ok(()),
            execution_us: lcd.state.facts.execution_us.into(),
            lcd,
            turn: Turn::NEW,
            frame: B::Frame::default(),
        }
    }

    /// Makes sure that the chip holds the settings, is in table 0 and expects a whole byte.
    pub(super) async fn open(&mut self) {
        match self.lcd.state.health {
            Health::NotInitialized => self.result = Err(Error::NotInitialized),
            Health::Ready => self.lcd.state.health = Health::InDoubt,
            Health::InDoubt | Health::Cold => self.set_up(Instruction::HOME).await,
        }
    }

    /// Ends the call, and brings the display instruction up to date. A cursor that nobody sees
    /// moves only when text is next written.
    pub(super) async fn close(&mut self) -> Outcome<B, D> {
        if self.settings.has(Settings::CURSOR) {
            self.place_cursor().await;
        }
        let display = self.settings.display(&self.lcd.state.facts);
        if display != self.lcd.state.settings.display(&self.lcd.state.facts) {
            self.command(display).await;
        }
        if self.finish().await {
            self.lcd.state.settings = self.settings;
            self.lcd.state.health = Health::Ready;
        }
        core::mem::replace(&mut self.result, Ok(()))
    }

    /// Sends whatever the bus has queued, and says whether all has gone well.
    async fn finish(&mut self) -> bool {
        if self.result.is_ok() {
            self.result = self
                .lcd
                .bus
                .finish(&mut self.lcd.delay, &mut self.frame, Private)
                .await;
        }
        self.result.is_ok()
    }

    /// Waits from the moment that the chip has every byte so far.
    pub(super) async fn wait(&mut self, ns: u32) {
        if self.finish().await {
            self.lcd.delay.delay_ns(ns).await;
        }
    }

    async fn write(&mut self, value: u8, register: Register, factor: u32) {
        if self.result.is_ok() {
            self.turn.spend().await;
            let byte = Byte {
                register,
                value,
                busy_us: self.execution_us * factor,
            };
            self.result = self
                .lcd
                .bus
                .write(&mut self.lcd.delay, &mut self.frame, byte)
                .await;
        }
    }

    pub(super) async fn data(&mut self, value: u8) {
        self.write(value, Register::Data, 1).await;
    }

    pub(super) async fn command(&mut self, instruction: Instruction) {
        if instruction != Instruction::NONE {
            let factor = if instruction.is_slow() {
                timing::SLOW_FACTOR
            } else {
                1
            };
            self.write(instruction.0, Register::Command, factor).await;
        }
    }

    /// The function set that selects `table` and changes nothing else.
    pub(super) fn function(&self, table: Table) -> Instruction {
        self.settings
            .function
            .selecting(matches!(B::WIDTH, Some(Width::Four)), table)
    }

    pub(super) async fn select(&mut self, table: Table) {
        self.command(self.function(table)).await;
    }

    /// Points the address counter at a cell, unless it is there.
    async fn seek(&mut self, address: Instruction) {
        if core::mem::replace(&mut self.lcd.state.counter, address) != address {
            self.command(address).await;
        }
    }

    pub(super) async fn place_cursor(&mut self) {
        self.seek(self.settings.address(&self.lcd.state.facts))
            .await;
    }

    /// Writes one cell. The counter then moves by `step`.
    pub(super) async fn cell(&mut self, address: Instruction, code: u8, step: u8) {
        self.seek(address).await;
        // Past the end of a line this is the address of no cell, so the next write sets its own.
        self.lcd.state.counter = Instruction(address.0.wrapping_add(step));
        self.data(code).await;
    }

    /// Makes the counter go up and the picture stay, whatever the user chose for text.
    pub(super) async fn enter_forward(&mut self) {
        self.unless_forward(Instruction::FORWARD).await;
    }

    pub(super) async fn leave_forward(&mut self) {
        self.unless_forward(self.settings.entry_mode()).await;
    }

    async fn unless_forward(&mut self, instruction: Instruction) {
        if self.settings.entry_mode() != Instruction::FORWARD {
            self.command(instruction).await;
        }
    }
}
