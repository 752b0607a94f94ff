//! How the picture is shown and how it moves.

use super::Display;
use super::bus_io::Interface;
use super::form::{DelayNs, io};
use super::link::{Link, Outcome};
use crate::st703x::chip::{Instruction, Lines, Table};
use crate::st703x::{AutoShift, Direction, DoubleHeight};
use crate::{Error, Unsupported};

#[io]
impl<B: Interface<D>, D: DelayNs> Display<B, D> {
    /// Shows the picture again after [`display_off`](Self::display_off).
    ///
    /// # Errors
    /// The [usual ones](Self#errors).
    pub async fn display_on(&mut self) -> Result<(), Error<B::Error>> {
        let mut link = Link::new(self);
        link.open().await?;
        link.modes.on = true;
        link.close().await
    }

    /// Hides the picture and keeps it. To save power, use [`sleep`](Self::sleep).
    ///
    /// # Errors
    /// The [usual ones](Self#errors).
    pub async fn display_off(&mut self) -> Result<(), Error<B::Error>> {
        let mut link = Link::new(self);
        link.open().await?;
        link.modes.on = false;
        link.close().await
    }

    /// Chooses which way the cursor moves as text is printed. Leftward, `\n` and `\r` go to the
    /// right end of a row.
    ///
    /// # Errors
    /// The [usual ones](Self#errors).
    pub async fn set_text_direction(
        &mut self,
        direction: Direction,
    ) -> Result<(), Error<B::Error>> {
        let mut link = Link::new(self);
        link.open().await?;
        link.modes.direction = direction;
        link.send(link.modes.entry_mode()).await?;
        link.close().await
    }

    /// Chooses whether the picture moves as text is printed.
    ///
    /// # Errors
    /// The [usual ones](Self#errors).
    pub async fn set_auto_shift(&mut self, auto_shift: AutoShift) -> Result<(), Error<B::Error>> {
        let mut link = Link::new(self);
        link.open().await?;
        link.modes.auto_shift = auto_shift;
        link.send(link.modes.entry_mode()).await?;
        link.close().await
    }

    /// Moves the whole picture one cell, round the ends of the RAM's rows. Columns keep their
    /// numbers. [`home`](Self::home) undoes all shifts.
    ///
    /// # Errors
    /// The [usual ones](Self#errors).
    pub async fn shift_display(&mut self, direction: Direction) -> Result<(), Error<B::Error>> {
        let mut link = Link::new(self);
        link.open().await?;
        link.modes.shift_picture(direction);
        link.send(Instruction::ShiftDisplay(direction)).await?;
        link.close().await
    }

    /// Makes one row twice as high, or none, and goes [`home`](Self::home).
    ///
    /// # Errors
    /// [`Error::Unsupported`] if the module has too few rows or is in normal mode, and the
    /// [usual ones](Self#errors).
    pub async fn set_double_height(&mut self, layout: DoubleHeight) -> Result<(), Error<B::Error>> {
        let hardware = &self.state.hardware;
        let is_possible = match layout {
            DoubleHeight::Off => true,
            DoubleHeight::Top => hardware.is_extended() && hardware.lines != Lines::One,
            DoubleHeight::Bottom => hardware.is_extended() && hardware.lines == Lines::Three,
        };
        if !is_possible {
            return Err(Error::Unsupported(Unsupported::DoubleHeight));
        }
        let mut link = Link::new(self);
        link.open().await?;
        link.modes.double_height = layout;
        link.send_height().await?;
        link.go_home(Instruction::Home).await?;
        link.close().await
    }
}

#[io]
impl<B: Interface<D>, D: DelayNs> Link<'_, B, D> {
    /// Says which of three rows is the high one, and ends in table 0.
    pub(super) async fn send_height(&mut self) -> Outcome<B, D> {
        let layout = self.modes.double_height;
        if layout != DoubleHeight::Off && self.lines() == Lines::Three {
            let top = layout == DoubleHeight::Top;
            self.select(Table::Two).await?;
            self.send(Instruction::DoubleHeightPosition { top }).await?;
        }
        self.select(Table::Zero).await
    }
}
