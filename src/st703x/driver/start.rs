//! Bringing the chip from any state to the one that the settings describe.

use super::form::{DelayNs, io};
use super::link::Link;
use super::{Display, Interface};
use crate::Error;
use crate::port::Width;
use crate::st703x::Direction;
use crate::st703x::icon::{self, IconRam};
use crate::st703x::instruction::{Instruction, Table};
use crate::st703x::settings::Settings;
use crate::st703x::state::Health;
use crate::st703x::timing;
use crate::wiring::Private;

/// The datasheet's start on four lines: 8-bit mode three times, and then 4-bit mode.
const START_NIBBLES: [u8; 4] = [3, 3, 3, 2];

/// The same end from any state, but harmless to a chip that is in step: that reads two addresses,
/// where [`START_NIBBLES`] would change its line count for a moment. One that is out of step reads
/// `x8 38 2x`, and one in 8-bit mode `8x 3x 8x 2x`.
const QUIET_NIBBLES: [u8; 4] = [8, 3, 8, 2];

#[io]
impl<B: Interface<D>, D: DelayNs> Display<B, D> {
    /// Starts the display, blank and with every setting at its default, in about 242 ms.
    ///
    /// It works from any state that the chip is in, and may be repeated.
    ///
    /// # Errors
    /// [`Error::Bus`] and [`Error::Timeout`], after which only `init` works.
    /// [`Error::Unsupported`] on I2C if the module has no I2C address.
    pub async fn init(&mut self) -> Result<(), Error<B::Error>> {
        self.state.health = Health::NotInitialized;
        self.state.settings = Settings::new(&self.state.facts);
        self.state.icons = IconRam::EMPTY;
        self.bus.reset(&mut self.delay, Private).await?;
        let mut link = Link::new(self);
        link.set_up(Instruction::CLEAR).await;
        link.lcd.state.note_cleared();
        link.close().await
    }

    /// Sends every setting again, after a static discharge or a loss of the module's power.
    ///
    /// It brings back the modes, the contrast, the icons and the cursor. The next
    /// [`flush`](Self::flush) brings back the screen's text and automatic glyphs. It cannot bring
    /// back what the driver holds no copy of: text printed directly, cells outside the screen, and
    /// glyphs from [`define_glyph`](Self::define_glyph).
    ///
    /// A healthy display neither blanks nor flickers, so firmware can call this every few seconds.
    /// Only a shifted picture goes home and is shifted back. The call takes about 242 ms,
    /// nearly all of it the waits that a chip needs if it has just been powered.
    ///
    /// # Errors
    /// The [usual ones](Self#errors).
    pub async fn restore(&mut self) -> Result<(), Error<B::Error>> {
        if self.state.health != Health::NotInitialized {
            self.state.health = Health::Cold;
        }
        let mut link = Link::new(self);
        link.open().await;
        link.close().await
    }
}

#[io]
impl<B: Interface<D>, D: DelayNs> Link<'_, B, D> {
    /// Sends all the settings. `origin` is the clear or home that takes any shift away.
    pub(super) async fn set_up(&mut self, origin: Instruction) {
        let cold = self.lcd.state.health != Health::InDoubt;
        self.lcd.state.disturbed = true;
        // The chip's frame rate is unknown until the bias instruction.
        self.execution_us = timing::at_any_frame_rate(self.execution_us);
        self.result = self.lcd.bus.rest(&mut self.lcd.delay, Private);
        self.wait(if cold {
            timing::POWER_ON_NS
        } else {
            timing::RECOVERY_NS
        })
        .await;
        self.synchronize(origin).await;

        let follower = self.settings.follower(&self.lcd.state.facts);
        if self.lcd.state.facts.has_tables() {
            self.select(Table::Normal).await;
            self.select(Table::Power).await;
            self.command(self.lcd.state.facts.bias).await;
            self.command(Instruction::contrast_low(self.settings.drive))
                .await;
            self.command(Instruction::power(self.settings.drive)).await;
            self.command(follower).await;
            if self.settings.icons_on() {
                for address in 0..icon::ADDRESSES {
                    self.write_icon(address, self.lcd.state.icons.get(address))
                        .await;
                }
            }
        }
        self.set_height().await;
        self.execution_us = self.lcd.state.facts.execution_us.into();
        if cold {
            self.settle(follower).await;
        }

        self.command(self.settings.display(&self.lcd.state.facts))
            .await;
        self.command(origin).await;
        self.command(self.settings.entry_mode()).await;
        for _ in 0..self.settings.shift() {
            self.command(Instruction::shift_display(Direction::Left))
                .await;
        }
        self.lcd.state.counter = Instruction::text_address(0);
    }

    /// Gives the glass's voltage time to rise, if `follower` has turned it on.
    pub(super) async fn settle(&mut self, follower: Instruction) {
        if follower.is_follower_on() {
            self.wait(timing::SETTLE_NS).await;
        }
    }

    /// On parallel lines, reaches the wired width from either width, even from half a byte.
    async fn synchronize(&mut self, origin: Instruction) {
        let function = [self.function(Table::Normal).0; 3];
        let values: &[u8] = match B::WIDTH {
            None => return,
            Some(Width::Eight) => &function,
            Some(Width::Four) if origin == Instruction::CLEAR => &START_NIBBLES,
            Some(Width::Four) => &QUIET_NIBBLES,
        };
        // The first strobe may complete half a byte into a slow instruction.
        let mut factor = timing::SLOW_FACTOR;
        for &value in values {
            if self.result.is_ok() {
                self.result = self
                    .lcd
                    .bus
                    .strobe(&mut self.lcd.delay, value, Private)
                    .await;
            }
            self.wait(self.execution_us * factor * 1000).await;
            factor = 1;
        }
    }
}
