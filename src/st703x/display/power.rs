//! The glass's voltage: contrast and sleep.

use super::Display;
use super::bus_io::Interface;
use super::form::{DelayNs, io};
use super::link::{Link, Outcome};
use crate::st703x::chip::{Instruction, MAX_CONTRAST, Table, timing};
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
        if !self.state.hardware.has_follower() {
            return Err(Error::Unsupported(Unsupported::Contrast));
        }
        Error::check(Argument::Contrast, contrast.into(), MAX_CONTRAST.into())?;
        let mut link = Link::new(self);
        link.open().await?;
        link.modes.contrast = contrast;
        let power = link.modes.power(link.hardware());
        link.in_table_1(power, Instruction::Contrast(contrast))
            .await?;
        link.close().await
    }

    /// The contrast, 0 to 63.
    pub fn contrast(&self) -> u8 {
        self.state.modes.contrast
    }

    /// Turns the display, the follower and the booster off. The content stays, and every call
    /// still works.
    ///
    /// # Errors
    /// The [usual ones](Self#errors).
    pub async fn sleep(&mut self) -> Result<(), Error<B::Error>> {
        let mut link = Link::new(self);
        link.open().await?;
        // If this call fails, the next must start the follower again and let it settle.
        link.lcd.state.health = Health::Cold;
        link.modes.asleep = true;
        let (modes, hardware) = (&link.modes, link.hardware());
        let (follower, power) = (modes.follower(hardware), modes.power(hardware));
        link.in_table_1(follower, power).await?;
        link.close().await
    }

    /// Undoes [`sleep`](Self::sleep), which takes 200 ms. On a display that is awake it does nothing.
    ///
    /// # Errors
    /// The [usual ones](Self#errors).
    pub async fn wake(&mut self) -> Result<(), Error<B::Error>> {
        let mut link = Link::new(self);
        link.open().await?;
        if link.modes.asleep {
            link.modes.asleep = false;
            let (modes, hardware) = (&link.modes, link.hardware());
            let (power, follower) = (modes.power(hardware), modes.follower(hardware));
            link.in_table_1(power, follower).await?;
            if link.hardware().has_follower() {
                link.wait(timing::SETTLE_US).await?;
            }
        }
        link.close().await
    }
}

#[io]
impl<B: Interface<D>, D: DelayNs> Link<'_, B, D> {
    /// Sends two instructions of table 1, unless the chip is in normal mode and has none.
    async fn in_table_1(&mut self, first: Instruction, second: Instruction) -> Outcome<B, D> {
        if self.hardware().is_extended() {
            self.select(Table::One).await?;
            self.send(first).await?;
            self.send(second).await?;
            self.select(Table::Zero).await?;
        }
        Ok(())
    }
}
