//! How the picture is shown and how it moves.

use super::form::{DelayNs, io};
use super::link::{Link, Outcome};
use super::{Display, Interface};
use crate::st703x::instruction::{Instruction, Table};
use crate::st703x::settings::Settings;
use crate::st703x::{AutoShift, Direction, DoubleHeight, usage};
use crate::{Error, Unsupported};

#[io]
impl<B: Interface<D>, D: DelayNs> Display<B, D> {
    /// Shows the picture again after [`display_off`](Self::display_off).
    ///
    /// # Errors
    /// The [usual ones](Self#errors).
    pub async fn display_on(&mut self) -> Result<(), Error<B::Error>> {
        self.set_flag(Settings::DISPLAY_ON, true).await
    }

    /// Hides the picture and keeps it. To save power, use [`sleep`](Self::sleep).
    ///
    /// # Errors
    /// The [usual ones](Self#errors).
    pub async fn display_off(&mut self) -> Result<(), Error<B::Error>> {
        self.set_flag(Settings::DISPLAY_ON, false).await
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
        self.set_flag(Settings::RIGHTWARD, direction == Direction::Right)
            .await
    }

    /// Chooses whether the picture moves as text is printed.
    ///
    /// # Errors
    /// The [usual ones](Self#errors).
    pub async fn set_auto_shift(&mut self, auto_shift: AutoShift) -> Result<(), Error<B::Error>> {
        self.set_flag(Settings::AUTO_SHIFT, auto_shift == AutoShift::On)
            .await
    }

    /// Moves the whole picture one cell, round the ends of the RAM's rows. Columns keep their
    /// numbers. [`home`](Self::home) undoes all shifts.
    ///
    /// # Errors
    /// The [usual ones](Self#errors).
    pub async fn shift_display(&mut self, direction: Direction) -> Result<(), Error<B::Error>> {
        let mut link = Link::new(self);
        link.open().await;
        usage::note_modes();
        link.settings.shift_picture(direction.step().wrapping_neg());
        link.command(Instruction::shift_display(direction)).await;
        link.close().await
    }

    /// Makes one row twice as high, or none, and goes [`home`](Self::home).
    ///
    /// # Errors
    /// [`Error::Unsupported`] if the module has too few rows or is in normal mode, and the
    /// [usual ones](Self#errors).
    pub async fn set_double_height(&mut self, layout: DoubleHeight) -> Result<(), Error<B::Error>> {
        let facts = &self.state.facts;
        match (layout, facts.rows, facts.has_tables()) {
            (DoubleHeight::Off, ..)
            | (DoubleHeight::Top, 2.., true)
            | (DoubleHeight::Bottom, 3, true) => {}
            _ => return Err(Error::Unsupported(Unsupported::DoubleHeight)),
        }
        let mut link = Link::new(self);
        link.open().await;
        link.settings
            .set_double_height(&link.lcd.state.facts, layout);
        link.set_height().await;
        link.go_home(Instruction::HOME).await;
        link.close().await
    }

    /// `close` sends the display instruction, and this the entry mode.
    async fn set_flag(&mut self, flag: u8, on: bool) -> Outcome<B, D> {
        let mut link = Link::new(self);
        link.open().await;
        link.settings.set(flag, on);
        if flag != Settings::DISPLAY_ON {
            link.command(link.settings.entry_mode()).await;
        }
        link.close().await
    }
}

#[io]
impl<B: Interface<D>, D: DelayNs> Link<'_, B, D> {
    /// Selects table 0, after saying which of three rows is the high one.
    pub(super) async fn set_height(&mut self) {
        if self.settings.is_double_height() && self.lcd.state.facts.rows == 3 {
            self.select(Table::Position).await;
            self.command(Instruction::double_height_position(
                self.settings.has(Settings::DOUBLE_AT_TOP),
            ))
            .await;
        }
        self.select(Table::Normal).await;
    }
}
