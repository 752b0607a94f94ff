//! The row of icons that some modules have.

use super::Display;
use super::bus_io::Interface;
use super::form::{DelayNs, io};
use super::link::{Link, Outcome};
use crate::Error;
use crate::st703x::Icon;
use crate::st703x::chip::{Instruction, Table};
use crate::st703x::state::{IconMode, IconRam};

#[io]
impl<B: Interface<D>, D: DelayNs> Display<B, D> {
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
            self.state.modes.icons_on(),
        )
        .await
    }

    /// Hides every icon.
    ///
    /// # Errors
    /// [`Error::Unsupported`] in normal mode, and the [usual ones](Self#errors).
    pub async fn clear_icons(&mut self) -> Result<(), Error<B::Error>> {
        self.set_icons(IconRam::EMPTY, self.state.modes.icons_on())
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
        self.state.hardware.check_icons()?;
        let mut link = Link::new(self);
        link.open().await?;
        let was_on = link.modes.icons_on();
        let held = (link.modes.icons == IconMode::On).then_some(link.lcd.state.icons);
        link.modes.icons = if on { IconMode::On } else { IconMode::Off };
        if on != was_on || (on && held != Some(icons)) {
            link.select(Table::One).await?;
            if on {
                for address in 0..Icon::ADDRESSES {
                    if held.is_none_or(|held| held.get(address) != icons.get(address)) {
                        link.write_icon(address, icons).await?;
                    }
                }
            }
            if on != was_on {
                link.send(link.modes.power(link.hardware())).await?;
            }
            link.select(Table::Zero).await?;
            link.place_cursor().await?;
        }
        link.close().await?;
        self.state.icons = icons;
        Ok(())
    }
}

#[io]
impl<B: Interface<D>, D: DelayNs> Link<'_, B, D> {
    /// In table 1, writes one byte of `icons`. It has its own address, so the entry mode does not matter.
    pub(super) async fn write_icon(&mut self, address: u8, icons: IconRam) -> Outcome<B, D> {
        self.lcd.state.counter = None;
        self.send(Instruction::IconAddress(address)).await?;
        self.data(icons.get(address)).await
    }
}
