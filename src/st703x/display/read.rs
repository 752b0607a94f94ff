//! Reading the chip, on a bus that can.

use super::Display;
use super::bus_io::{Interface, ReadInterface};
use super::form::{DelayNs, io};
use super::link::{Link, Outcome};
use crate::st703x::Icon;
use crate::st703x::bus::Register;
use crate::st703x::chip::{DOTS, Instruction, Status, Table};
use crate::{Argument, Error};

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
        link.open().await?;
        let status = Status(link.read(Register::Instruction).await?);
        link.close().await?;
        Ok(status.is_busy())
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
        link.open().await?;
        link.place_cursor().await?;
        let status = Status(link.read_when_ready(Register::Instruction).await?);
        link.close().await?;
        Ok(status.address())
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
        let (modes, lines) = (&self.state.modes, self.state.hardware.lines);
        modes.check_position(lines, column, row)?;
        Error::check(
            Argument::Length,
            codes.len(),
            (modes.row_width - column).into(),
        )?;
        let address = Instruction::TextAddress(lines.address(column, row));
        self.read_ram(Table::Zero, address, codes).await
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
        self.state.hardware.check_slots(slot, 1)?;
        let mut rows = [0; 8];
        let address = Instruction::GlyphAddress { slot };
        self.read_ram(Table::Zero, address, &mut rows).await?;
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
        self.state.hardware.check_icons()?;
        let mut byte = [0];
        let address = Instruction::IconAddress(icon.address);
        self.read_ram(Table::One, address, &mut byte).await?;
        Ok(self.state.modes.icons_on() && byte[0] & icon.mask == icon.mask)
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
        link.open().await?;
        link.enter_forward().await?;
        if table != Table::Zero {
            link.select(table).await?;
        }
        link.send(address).await?;
        link.lcd.state.counter = None;
        for byte in bytes {
            *byte = link.read_when_ready(Register::Data).await?;
        }
        if table != Table::Zero {
            link.select(Table::Zero).await?;
        }
        link.leave_forward().await?;
        link.place_cursor().await?;
        link.close().await
    }
}

#[io]
impl<B: ReadInterface<D>, D: DelayNs> Link<'_, B, D> {
    async fn read(&mut self, register: Register) -> Outcome<B, D, u8> {
        self.turn.spend().await;
        self.lcd.bus.read(&mut self.lcd.delay, register).await
    }

    async fn read_when_ready(&mut self, register: Register) -> Outcome<B, D, u8> {
        self.wait_until_ready().await?;
        self.read(register).await
    }
}
