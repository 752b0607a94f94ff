//! Contrast, sleep and icons: the instructions of table 1.

use super::form::{DelayNs, io};
use super::link::{Link, Outcome};
use super::{Display, Interface};
use crate::st703x::Icon;
use crate::st703x::facts::Facts;
use crate::st703x::icon::{self, IconRam};
use crate::st703x::instruction::{Drive, Instruction, Table};
use crate::st703x::settings::Settings;
use crate::st703x::state::Health;
use crate::{Argument, Error, Unsupported};

#[io]
impl<B: Interface<D>, D: DelayNs> Display<B, D> {
    /// Sets the contrast, from 0 (palest) to 63.
    ///
    /// # Errors
    /// [`Error::OutOfRange`] above 63, [`Error::Unsupported`] if external parts set the module's
    /// contrast, and the [usual ones](Self#errors).
    pub async fn set_contrast(&mut self, contrast: u8) -> Result<(), Error<B::Error>> {
        if !self.state.facts.follower.is_follower_on() {
            return Err(Error::Unsupported(Unsupported::Contrast));
        }
        Error::check(Argument::Contrast, contrast.into(), Drive::CONTRAST.into())?;
        let mut link = Link::new(self);
        link.open().await;
        link.settings.drive = link.settings.drive.with(Drive::CONTRAST, contrast);
        link.in_table_1(
            Instruction::power(link.settings.drive),
            Instruction::contrast_low(link.settings.drive),
        )
        .await;
        link.close().await
    }

    /// The contrast, 0 to 63.
    pub fn contrast(&self) -> u8 {
        self.state.settings.drive.get(Drive::CONTRAST)
    }

    /// Turns the display, the follower and the booster off. The content stays, and every call
    /// still works.
    ///
    /// # Errors
    /// The [usual ones](Self#errors).
    pub async fn sleep(&mut self) -> Result<(), Error<B::Error>> {
        let mut link = Link::new(self);
        link.open().await;
        if link.result.is_ok() {
            link.lcd.state.health = Health::Cold;
        }
        link.settings.drive = link.settings.drive.with(Drive::BOOSTER, 0);
        link.settings.set(Settings::ASLEEP, true);
        link.in_table_1(
            link.settings.follower(&link.lcd.state.facts),
            Instruction::power(link.settings.drive),
        )
        .await;
        link.close().await
    }

    /// Undoes [`sleep`](Self::sleep), which takes 200 ms. On a display that is awake it does nothing.
    ///
    /// # Errors
    /// The [usual ones](Self#errors).
    pub async fn wake(&mut self) -> Result<(), Error<B::Error>> {
        let mut link = Link::new(self);
        link.open().await;
        if link.settings.has(Settings::ASLEEP) {
            link.settings.set(Settings::ASLEEP, false);
            let Facts {
                follower, drive, ..
            } = link.lcd.state.facts;
            link.settings.drive = link.settings.drive.with(Drive::BOOSTER, drive.0);
            link.in_table_1(Instruction::power(link.settings.drive), follower)
                .await;
            link.settle(follower).await;
        }
        link.close().await
    }

    /// Shows `icon`, and leaves the others as they are. It also does [`icons_on`](Self::icons_on).
    ///
    /// # Errors
    /// [`Error::OutOfRange`] if no such icon can exist, [`Error::Unsupported`] in normal mode, and
    /// the [usual ones](Self#errors).
    pub async fn show_icon(&mut self, icon: Icon) -> Result<(), Error<B::Error>> {
        icon.check()?;
        self.set_icons(self.state.icons.with(icon, true), true)
            .await
    }

    /// Hides `icon`, and leaves the others as they are.
    ///
    /// # Errors
    /// As [`show_icon`](Self::show_icon).
    pub async fn hide_icon(&mut self, icon: Icon) -> Result<(), Error<B::Error>> {
        icon.check()?;
        self.set_icons(
            self.state.icons.with(icon, false),
            self.state.settings.icons_on(),
        )
        .await
    }

    /// Hides every icon.
    ///
    /// # Errors
    /// [`Error::Unsupported`] in normal mode, and the [usual ones](Self#errors).
    pub async fn clear_icons(&mut self) -> Result<(), Error<B::Error>> {
        self.set_icons(IconRam::EMPTY, self.state.settings.icons_on())
            .await
    }

    /// Brings the icons back after [`icons_off`](Self::icons_off).
    ///
    /// # Errors
    /// As [`clear_icons`](Self::clear_icons).
    pub async fn icons_on(&mut self) -> Result<(), Error<B::Error>> {
        self.set_icons(self.state.icons, true).await
    }

    /// Turns the row of icons off, and remembers which were shown.
    ///
    /// # Errors
    /// As [`clear_icons`](Self::clear_icons).
    pub async fn icons_off(&mut self) -> Result<(), Error<B::Error>> {
        self.set_icons(self.state.icons, false).await
    }

    /// While icons are off, ICON RAM is left alone: it is arbitrary after power-on, so turning them
    /// on writes all of it.
    async fn set_icons(&mut self, icons: IconRam, on: bool) -> Outcome<B, D> {
        if !self.state.facts.has_tables() {
            return Err(Error::Unsupported(Unsupported::Icons));
        }
        let mut link = Link::new(self);
        link.open().await;
        let (old, was_on) = (link.lcd.state.icons, link.settings.icons_on());
        if on != was_on || (on && icons != old) {
            link.lcd.state.counter = Instruction::NONE;
            link.select(Table::Power).await;
            if on {
                for address in 0..icon::ADDRESSES {
                    if !was_on || icons.get(address) != old.get(address) {
                        link.write_icon(address, icons.get(address)).await;
                    }
                }
            }
            if on != was_on {
                link.settings.drive = link.settings.drive.with(Drive::ICONS, u8::from(on) << 7);
                link.command(Instruction::power(link.settings.drive)).await;
            }
            link.select(Table::Normal).await;
            link.place_cursor().await;
        }
        link.close().await?;
        self.state.icons = icons;
        Ok(())
    }
}

#[io]
impl<B: Interface<D>, D: DelayNs> Link<'_, B, D> {
    /// Sends two instructions of table 1, which a chip in normal mode does not have.
    async fn in_table_1(&mut self, first: Instruction, second: Instruction) {
        if self.lcd.state.facts.has_tables() {
            self.select(Table::Power).await;
            self.command(first).await;
            self.command(second).await;
            self.select(Table::Normal).await;
        }
    }

    /// In table 1. Each byte has its own address, so the entry mode does not matter.
    pub(super) async fn write_icon(&mut self, address: u8, bits: u8) {
        self.command(Instruction::icon_address(address)).await;
        self.data(bits).await;
    }
}
