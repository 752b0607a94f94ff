//! One call's use of the bus.

use super::Display;
use super::bus_io::Interface;
use super::form::{DelayNs, Turn, io, wait_us};
use crate::Error;
use crate::port::Width;
use crate::st703x::bus::{Byte, Patience, Register};
use crate::st703x::chip::{Address, Instruction, Lines, Table, timing};
use crate::st703x::config::Hardware;
use crate::st703x::state::{Health, Modes};
use crate::st703x::{CursorStyle, Direction};
use crate::text::Reader;
use crate::wiring::Private;

/// Between `open` and [`close`](Self::close) the display counts as in doubt, and
/// changes go to a copy of its modes. So an error or a dropped future needs no clean-up.
#[repr(C)] // In this order: a Cortex-M0 reaches only the first 32 bytes in one instruction.
pub(super) struct Link<'a, B: Interface<D>, D> {
    pub(super) modes: Modes,
    pub(super) turn: Turn,
    pub(super) lcd: &'a mut Display<B, D>,
    /// How long an ordinary instruction takes.
    pub(super) execution_us: u32,
    /// Only a call of `poll` has it.
    pub(super) patience: Option<Patience>,
    frame: B::Frame,
}

pub(super) type Outcome<B, D, T = ()> = Result<T, Error<<B as Interface<D>>::Error>>;

#[io]
impl<'a, B: Interface<D>, D: DelayNs> Link<'a, B, D> {
    #[inline(never)] // One copy for all the calls saves 100 B in the thermostat.
    pub(super) fn new(lcd: &'a mut Display<B, D>) -> Self {
        lcd.reader = Reader::OUTSIDE;
        lcd.bus.begin(Private);
        Self {
            modes: lcd.state.modes,
            execution_us: lcd.state.hardware.execution_us.into(),
            patience: None,
            lcd,
            turn: Turn::NEW,
            frame: B::Frame::default(),
        }
    }

    pub(super) fn hardware(&self) -> &Hardware {
        &self.lcd.state.hardware
    }

    pub(super) fn lines(&self) -> Lines {
        self.hardware().lines
    }

    /// Brings the display control up to date, and makes the modes the display's. A cursor that
    /// nobody sees moves only when text is next written.
    pub(super) async fn close(&mut self) -> Outcome<B, D> {
        self.place_visible_cursor().await?;
        let held = self.lcd.state.modes.display_control(self.lines());
        let wanted = self.modes.display_control(self.lines());
        if wanted.encode() != held.encode() {
            self.send(wanted).await?;
        }
        self.finish().await?;
        self.lcd.state.modes.take_over(&self.modes);
        self.lcd.state.health = Health::Ready;
        Ok(())
    }

    /// A chip that did not answer may have lost its power, so the next call starts it as a cold one.
    ///
    /// On I2C every error counts: HALs do not all tell an address's NACK from a byte's, and a module
    /// with no power may hold the lines low.
    pub(super) fn note_silence(&mut self, result: Outcome<B, D>) -> Outcome<B, D> {
        let was_silent = match result {
            Err(Error::Timeout) => true,
            Err(_) => B::ACKNOWLEDGES,
            Ok(()) => false,
        };
        if was_silent && self.lcd.state.health == Health::InDoubt {
            self.lcd.state.health = Health::Cold;
        }
        result
    }

    /// Sends whatever the bus has queued.
    pub(super) async fn finish(&mut self) -> Outcome<B, D> {
        let Display { bus, delay, .. } = self.lcd;
        let result = bus.finish(delay, &mut self.frame, Private).await;
        self.note_silence(result)
    }

    /// Waits from the moment that the chip has every byte so far.
    pub(super) async fn wait(&mut self, us: u32) -> Outcome<B, D> {
        self.finish().await?;
        wait_us(&mut self.lcd.delay, us).await;
        if let Some(patience) = self.parallel_patience() {
            patience.left_us = patience.left_us.saturating_sub(us);
        }
        Ok(())
    }

    /// A serial bus has no busy flag, and need not keep the account.
    fn parallel_patience(&mut self) -> Option<&mut Patience> {
        B::WIDTH.and(self.patience.as_mut())
    }

    pub(super) async fn wait_until_ready(&mut self) -> Outcome<B, D> {
        let Display { bus, delay, .. } = self.lcd;
        let result = bus.wait_until_ready(delay, &mut self.patience).await;
        self.note_silence(result)
    }

    async fn write(&mut self, register: Register, value: u8, busy_us: u32) -> Outcome<B, D> {
        self.turn.spend().await;
        let Display { bus, delay, .. } = self.lcd;
        let byte = Byte {
            register,
            value,
            busy_us,
        };
        let result = bus
            .write(delay, &mut self.frame, byte, &mut self.patience)
            .await;
        if let Some(patience) = self.parallel_patience() {
            patience.due_us = busy_us;
        }
        self.note_silence(result)
    }

    /// Writes a byte of whichever RAM the address counter points into.
    pub(super) async fn data(&mut self, value: u8) -> Outcome<B, D> {
        self.write(Register::Data, value, self.execution_us).await
    }

    /// If the instruction moves the address counter, the caller notes where to.
    pub(super) async fn send(&mut self, instruction: Instruction) -> Outcome<B, D> {
        let factor = if instruction.is_slow() {
            timing::SLOW_FACTOR
        } else {
            1
        };
        let busy_us = self.execution_us * factor;
        self.write(Register::Instruction, instruction.encode(), busy_us)
            .await
    }

    /// The function set that selects `table` and changes nothing else.
    pub(super) fn function_set(&self, table: Table) -> Instruction {
        let width = B::WIDTH.unwrap_or(Width::Eight);
        self.modes.function_set(self.lines(), width, table)
    }

    pub(super) async fn select(&mut self, table: Table) -> Outcome<B, D> {
        self.send(self.function_set(table)).await
    }

    /// Points the address counter at a cell, unless it is there.
    async fn seek(&mut self, address: Address) -> Outcome<B, D> {
        if self.lcd.state.counter.replace(address) != Some(address) {
            self.send(Instruction::TextAddress(address)).await?;
        }
        Ok(())
    }

    /// Moves the chip's cursor to the driver's, unless that is past the edge.
    pub(super) async fn place_cursor(&mut self) -> Outcome<B, D> {
        match self.modes.cursor_address(self.lines()) {
            Some(address) => self.seek(address).await,
            None => Ok(()),
        }
    }

    pub(super) async fn place_visible_cursor(&mut self) -> Outcome<B, D> {
        match self.modes.cursor_style {
            CursorStyle::Hidden => Ok(()),
            _ => self.place_cursor().await,
        }
    }

    /// Writes one cell. `direction` is that of the chip's entry mode.
    pub(super) async fn cell(
        &mut self,
        address: Address,
        code: u8,
        direction: Direction,
    ) -> Outcome<B, D> {
        self.seek(address).await?;
        self.lcd.state.counter = Some(address.next(direction));
        self.data(code).await
    }

    /// Makes the counter go up and the picture stay, whatever the user chose for text.
    pub(super) async fn enter_forward(&mut self) -> Outcome<B, D> {
        self.send_unless_forward(Instruction::FORWARD).await
    }

    /// Goes back to the user's entry mode.
    pub(super) async fn leave_forward(&mut self) -> Outcome<B, D> {
        self.send_unless_forward(self.modes.entry_mode()).await
    }

    async fn send_unless_forward(&mut self, instruction: Instruction) -> Outcome<B, D> {
        if self.modes.entry_mode().encode() != Instruction::FORWARD.encode() {
            self.send(instruction).await?;
        }
        Ok(())
    }
}
