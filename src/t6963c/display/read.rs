//! Reading the chip, on a bus that can.

use super::form::{DelayNs, io};
use super::link::{Link, Outcome};
use super::{Display, Interface, ReadInterface};
use crate::Error;
use crate::t6963c::Step;
use crate::t6963c::chip::{Instruction, Ready, Status};
use crate::t6963c::state::Cursor;

// The bound is on each method, where the compiler explains it with `ReadInterface`'s own message.
#[io]
impl<B: Interface<D>, D: DelayNs> Display<B, D> {
    /// Reads the status once.
    ///
    /// # Errors
    /// The [usual ones](Self#errors).
    pub async fn is_busy(&mut self) -> Result<bool, Error<B::Error>>
    where
        B: ReadInterface<D>,
    {
        Ok(!self.status().await?.is(Ready::Command))
    }

    /// Whether what blinks is showing just now, to blink something of your own in step.
    ///
    /// # Errors
    /// The [usual ones](Self#errors).
    pub async fn is_blink_on(&mut self) -> Result<bool, Error<B::Error>>
    where
        B: ReadInterface<D>,
    {
        Ok(self.status().await?.is_blink_on())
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
        let (layout, top) = (&self.state.layout, self.state.modes.text_top);
        Cursor::at(layout, column, row)?.check_run(layout, codes.len())?;
        let offset = layout.text_row_address(top, row);
        self.read_from(offset + u16::from(column), codes).await
    }

    /// Reads the glyph in `slot`.
    ///
    /// # Errors
    /// [`Error::Unsupported`] if the slot has no RAM, and the [usual ones](Self#errors).
    pub async fn read_glyph(&mut self, slot: u8) -> Result<[u8; 8], Error<B::Error>>
    where
        B: ReadInterface<D>,
    {
        let mut rows = [0; 8];
        self.read_from(self.glyph_address(slot)?, &mut rows).await?;
        Ok(rows)
    }

    /// Reads one byte at the [address](Self::set_address), and moves that by `step`.
    ///
    /// # Errors
    /// As [`write_byte`](Self::write_byte).
    pub async fn read_byte(&mut self, step: Step) -> Result<u8, Error<B::Error>>
    where
        B: ReadInterface<D>,
    {
        let mut link = Link::new(self);
        link.open_at_address(1).await?;
        link.step(Instruction::DataRead { step }, step).await?;
        let value = link.read_data(Ready::Command).await?;
        link.close().await?;
        Ok(value)
    }

    /// Reads bytes from the [address](Self::set_address) on by auto read, and moves that past them.
    ///
    /// # Errors
    /// As [`write_bytes`](Self::write_bytes).
    pub async fn read_bytes(&mut self, values: &mut [u8]) -> Result<(), Error<B::Error>>
    where
        B: ReadInterface<D>,
    {
        let mut link = Link::new(self);
        let address = link.open_at_address(values.len()).await?;
        link.read(address, values).await?;
        link.modes.address = address.wrapping_add(values.len() as u16);
        link.close().await
    }

    async fn status(&mut self) -> Outcome<B, D, Status>
    where
        B: ReadInterface<D>,
    {
        let mut link = Link::new(self);
        link.open().await?;
        let status = link.read_status().await?;
        link.close().await?;
        Ok(status)
    }

    pub(super) async fn read_from(&mut self, address: u16, values: &mut [u8]) -> Outcome<B, D>
    where
        B: ReadInterface<D>,
    {
        let mut link = Link::new(self);
        link.open().await?;
        link.read(address, values).await?;
        link.close().await
    }
}

#[io]
impl<B: Interface<D>, D: DelayNs> Link<'_, B, D> {
    /// Reads the RAM from `address` on. One byte is cheaper without auto mode.
    pub(super) async fn read(&mut self, address: u16, values: &mut [u8]) -> Outcome<B, D> {
        if let [value] = values {
            self.seek(address).await?;
            self.execute(Instruction::DataRead { step: Step::Stay })
                .await?;
            *value = self.read_data(Ready::Command).await?;
            return Ok(());
        }
        self.start_auto_read(address).await?;
        for value in values {
            *value = self.read_data(Ready::AutoRead).await?;
        }
        self.end_auto_read().await
    }
}
