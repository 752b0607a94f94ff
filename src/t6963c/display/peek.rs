//! Screen peek and screen copy, which see the layers combined.

use super::form::{DelayNs, io};
use super::link::{Link, Outcome};
use super::{Display, Interface, ReadInterface, wait_until};
use crate::t6963c::bus::Register;
use crate::t6963c::chip::{Instruction, Ready};
use crate::{Argument, Error, Unsupported};

#[io]
impl<B: Interface<D>, D: DelayNs> Display<B, D> {
    /// The byte of pixels that shows at a text column and a row of pixels, with the text and the
    /// graphics combined.
    ///
    /// # Errors
    /// [`Error::Unsupported`] without [`Config::pin_columns`](crate::t6963c::Config::pin_columns),
    /// [`Error::OutOfRange`] off the glass, [`Error::Rejected`] if the chip refuses, and the
    /// [usual ones](Self#errors).
    pub async fn screen_peek(&mut self, column: u8, y: u16) -> Result<u8, Error<B::Error>>
    where
        B: ReadInterface<D>,
    {
        let mut link = Link::new(self);
        let address = link.open_to_scan(column, y).await?;
        link.scan(Instruction::ScreenPeek, address).await?;
        let value = link.read_cycle(Register::Data).await?;
        link.close().await?;
        Ok(value & self.state.layout.byte_mask())
    }

    /// Copies row `y` of what shows, text included, into the pixels that show there.
    ///
    /// # Errors
    /// As [`screen_peek`](Self::screen_peek), and [`Error::Unsupported`] in attribute mode and on
    /// dual-scan glass.
    pub async fn screen_copy(&mut self, y: u16) -> Result<(), Error<B::Error>>
    where
        B: ReadInterface<D>,
    {
        self.state.modes.check_graphics()?;
        if self.state.layout.dual_scan {
            return Err(Error::Unsupported(Unsupported::DualScan));
        }
        let mut link = Link::new(self);
        let address = link.open_to_scan(0, y).await?;
        let length = link.layout().row_bytes().into();
        link.lcd.state.note_bytes(address, length);
        link.scan(Instruction::ScreenCopy, address).await?;
        link.close().await
    }
}

#[io]
impl<B: ReadInterface<D>, D: DelayNs> Link<'_, B, D> {
    /// Opens the link for a peek or a copy, and returns the address of the pixels that show there.
    async fn open_to_scan(&mut self, column: u8, y: u16) -> Outcome<B, D, u16> {
        let layout = *self.layout();
        if !self.lcd.state.can_peek {
            return Err(Error::Unsupported(Unsupported::Peek));
        }
        let (last_column, _) = layout.split(layout.width - 1);
        Error::check(Argument::Column, column.into(), last_column.into())?;
        Error::check(Argument::Y, y.into(), layout.height - 1)?;
        self.open().await?;
        // What shows depends on the registers.
        self.commit().await?;
        Ok(layout.row_address(self.modes.home_line(), y) + u16::from(column))
    }

    /// Runs a peek or a copy, and waits for the scan to come round to `address`.
    async fn scan(&mut self, instruction: Instruction, address: u16) -> Outcome<B, D> {
        self.seek(address).await?;
        self.lcd.state.pointer = None;
        self.execute(instruction).await?;
        let status = wait_until(Ready::Command, &mut self.lcd.bus, &mut self.lcd.delay).await?;
        if status.has_error() {
            return Err(Error::Rejected);
        }
        Ok(())
    }
}
