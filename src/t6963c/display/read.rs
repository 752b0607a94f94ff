//! Reading the chip, on a bus that can.

use super::form::{DelayNs, io};
use super::link::{Link, Outcome};
use super::wait_until;
use super::{Display, Interface, ReadInterface};
use crate::t6963c::Step;
use crate::t6963c::bus::Register;
use crate::t6963c::chip::{Instruction, Ready, Status};
use crate::t6963c::state::{Cursor, Health};
use crate::{Argument, Error, Unsupported};

// The bound is on each method, where the compiler explains it with `ReadInterface`'s own message.
#[io]
impl<B: Interface<D>, D: DelayNs> Display<B, D> {
    /// Whether a working panel is there: one that answers, and keeps what is written to its RAM.
    /// It may come before `init`, and leaves the picture as it is.
    ///
    /// # Errors
    /// [`Error::Bus`] only. A status that never shows ready is `Ok(false)`.
    pub async fn is_present(&mut self) -> Result<bool, Error<B::Error>>
    where
        B: ReadInterface<D>,
    {
        let health = self.state.health;
        if health == Health::Ready {
            self.state.health = Health::InDoubt;
        }
        match Link::new(self).probe().await {
            Ok(true) => self.state.health = health,
            Ok(false) | Err(Error::Timeout) => return Ok(false),
            Err(error) => return Err(error),
        }
        Ok(true)
    }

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
        let offset = layout.text_copies(top, row).next().unwrap_or(0);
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
        let value = link.take(Ready::Command).await?;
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
        link.scan(Instruction::ScreenPeek, column, y).await?;
        let value = link
            .lcd
            .bus
            .read(&mut link.lcd.delay, Register::Data)
            .await?;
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
        link.scan(Instruction::ScreenCopy, 0, y).await?;
        link.lcd.state.forget_pictures();
        link.close().await
    }

    async fn status(&mut self) -> Outcome<B, D, Status>
    where
        B: ReadInterface<D>,
    {
        let mut link = Link::new(self);
        link.open().await?;
        let status = link
            .lcd
            .bus
            .read(&mut link.lcd.delay, Register::Command)
            .await?;
        link.close().await?;
        Ok(Status(status))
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
impl<B: ReadInterface<D>, D: DelayNs> Link<'_, B, D> {
    async fn take(&mut self, ready: Ready) -> Outcome<B, D, u8> {
        self.turn.spend().await;
        wait_until(ready, &mut self.lcd.bus, &mut self.lcd.delay).await?;
        self.lcd.bus.read(&mut self.lcd.delay, Register::Data).await
    }

    pub(super) async fn read(&mut self, address: u16, values: &mut [u8]) -> Outcome<B, D> {
        self.seek(address).await?;
        if let [value] = values {
            self.execute(Instruction::DataRead { step: Step::Stay })
                .await?;
            *value = self.take(Ready::Command).await?;
            return Ok(());
        }
        // The chip reads ahead, so where its pointer stops is not certain.
        self.lcd.state.pointer = None;
        self.execute(Instruction::AutoRead).await?;
        for value in values {
            *value = self.take(Ready::AutoRead).await?;
        }
        self.send(Instruction::AutoReset, Ready::AutoRead).await
    }

    /// Opens the link, runs a peek or a copy, and waits for its result.
    async fn scan(&mut self, instruction: Instruction, column: u8, y: u16) -> Outcome<B, D> {
        let layout = *self.layout();
        if !self.lcd.state.can_peek {
            return Err(Error::Unsupported(Unsupported::Peek));
        }
        Error::check(
            Argument::Column,
            column.into(),
            layout.split(layout.width - 1).0.into(),
        )?;
        Error::check(Argument::Y, y.into(), layout.height - 1)?;
        self.open().await?;
        self.seek(layout.row_address(self.modes.home_line(), y) + u16::from(column))
            .await?;
        self.lcd.state.pointer = None;
        self.execute(instruction).await?;
        let status = wait_until(Ready::Command, &mut self.lcd.bus, &mut self.lcd.delay).await?;
        if status.has_error() {
            Err(Error::Rejected)
        } else {
            Ok(())
        }
    }

    /// Inverts a byte of RAM and puts it back. Lines that float read the same both times.
    async fn probe(&mut self) -> Outcome<B, D, bool> {
        self.regain_control().await?;
        // The byte after the pages, which nothing shows, unless the RAM is full to the last byte.
        let layout = self.layout();
        let taken = layout
            .glyph_area()
            .map_or(layout.last_address, |(first, _)| first - 1);
        let address = layout.end().min(taken.into()) as u16;
        let (mut before, mut after) = ([0], [0]);
        self.read(address, &mut before).await?;
        self.execute(Instruction::DataWrite {
            value: !before[0],
            step: Step::Stay,
        })
        .await?;
        self.read(address, &mut after).await?;
        self.execute(Instruction::DataWrite {
            value: before[0],
            step: Step::Stay,
        })
        .await?;
        Ok(after[0] == !before[0])
    }
}
