//! Reading the chip, on a bus that can.

use super::form::{DelayNs, io};
use super::glyphs::DOTS;
use super::link::{Link, Outcome};
use super::parallel::wait_until_ready;
use super::{Display, Interface, ReadInterface};
use crate::st703x::Icon;
use crate::st703x::bus::{BUSY, Register};
use crate::st703x::instruction::{Instruction, Table};
use crate::{Argument, Error, Unsupported};

// The bound is on each method, where the compiler explains it with `ReadInterface`'s own message.
#[io]
impl<B: Interface<D>, D: DelayNs> Display<B, D> {
    /// Reads the busy flag once.
    ///
    /// # Errors
    /// The [usual ones](Self#errors).
    pub async fn is_busy(&mut self) -> Result<bool, Error<B::Error>>
    where
        B: ReadInterface<D>,
    {
        let mut link = Link::new(self);
        link.open().await;
        let status = link.read(Register::Command).await;
        link.close().await.map(|()| status & BUSY != 0)
    }

    /// The chip's address counter, with the chip's cursor where [`cursor`](Self::cursor) says.
    ///
    /// # Errors
    /// The [usual ones](Self#errors).
    pub async fn read_address(&mut self) -> Result<u8, Error<B::Error>>
    where
        B: ReadInterface<D>,
    {
        let mut link = Link::new(self);
        link.open().await;
        link.place_cursor().await;
        link.ready().await;
        let address = link.read(Register::Command).await;
        link.close().await.map(|()| address)
    }

    /// Reads the character codes from a cell rightward. The cursor stays.
    ///
    /// # Errors
    /// [`Error::OutOfRange`] if they do not all lie in the row, and the [usual ones](Self#errors).
    pub async fn read_raw(
        &mut self,
        column: u8,
        row: u8,
        codes: &mut [u8],
    ) -> Result<(), Error<B::Error>>
    where
        B: ReadInterface<D>,
    {
        let (settings, facts) = (&self.state.settings, &self.state.facts);
        settings.check_position(facts, column, row)?;
        Error::check(
            Argument::Length,
            codes.len(),
            (settings.width - column).into(),
        )?;
        self.read_ram(Table::Normal, facts.address(column, row), codes)
            .await
    }

    /// Reads the glyph in `slot`.
    ///
    /// # Errors
    /// [`Error::OutOfRange`] or [`Error::Unsupported`] if the module has no such slot, and the
    /// [usual ones](Self#errors).
    pub async fn read_glyph(&mut self, slot: u8) -> Result<[u8; 8], Error<B::Error>>
    where
        B: ReadInterface<D>,
    {
        self.state.facts.check_slots(slot, 1)?;
        let mut rows = [0; 8];
        self.read_ram(Table::Normal, Instruction::glyph_address(slot), &mut rows)
            .await?;
        Ok(rows.map(|row| row & DOTS))
    }

    /// Reads whether the glass shows all of `icon`'s segments.
    ///
    /// # Errors
    /// As [`show_icon`](Self::show_icon).
    pub async fn read_icon(&mut self, icon: Icon) -> Result<bool, Error<B::Error>>
    where
        B: ReadInterface<D>,
    {
        icon.check()?;
        if !self.state.facts.has_tables() {
            return Err(Error::Unsupported(Unsupported::Icons));
        }
        let mut bits = [0];
        self.read_ram(
            Table::Power,
            Instruction::icon_address(icon.address),
            &mut bits,
        )
        .await?;
        Ok(self.state.settings.icons_on() && bits[0] & icon.mask == icon.mask)
    }

    /// A read is valid only straight after an address instruction or another read.
    async fn read_ram(
        &mut self,
        table: Table,
        address: Instruction,
        bytes: &mut [u8],
    ) -> Outcome<B, D>
    where
        B: ReadInterface<D>,
    {
        let mut link = Link::new(self);
        link.open().await;
        link.enter_forward().await;
        if table != Table::Normal {
            link.select(table).await;
        }
        link.lcd.state.counter = Instruction::NONE;
        link.command(address).await;
        for byte in bytes {
            link.ready().await;
            *byte = link.read(Register::Data).await;
        }
        if table != Table::Normal {
            link.select(Table::Normal).await;
        }
        link.leave_forward().await;
        link.place_cursor().await;
        link.close().await
    }
}

#[io]
impl<B: ReadInterface<D>, D: DelayNs> Link<'_, B, D> {
    /// After an error it gives 0.
    async fn read(&mut self, register: Register) -> u8 {
        if self.result.is_err() {
            return 0;
        }
        self.turn.spend().await;
        let result = self.lcd.bus.read(&mut self.lcd.delay, register).await;
        result
            .map_err(|error| self.result = Err(error))
            .unwrap_or(0)
    }

    async fn ready(&mut self) {
        if self.result.is_ok() {
            self.result = wait_until_ready(&mut self.lcd.bus, &mut self.lcd.delay).await;
        }
    }
}
