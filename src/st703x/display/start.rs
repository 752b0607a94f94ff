//! Bringing the chip from any state to the one that the modes describe.

use super::Display;
use super::bus_io::Interface;
use super::form::{DelayNs, io};
use super::link::{Link, Outcome};
use crate::Error;
use crate::fingerprint::Fingerprint;
use crate::port::Width;
use crate::st703x::chip::{Address, Instruction, Lines, Table, timing};
use crate::st703x::config::Hardware;
use crate::st703x::state::{Health, IconMode, IconRam};
use crate::st703x::{Direction, DoubleHeight, Icon};
use crate::wiring::Private;

/// What a start may assume about the chip, and may do to its picture.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Start {
    /// It may just have been powered, and is cleared.
    First,
    /// It may just have been powered, or may be showing a picture that must stay.
    Cold,
    /// It has had power all along.
    Warm,
}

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
    /// [`Error::Bus`] and [`Error::Timeout`], after which the display is not initialised.
    /// [`Error::Unsupported`] on I2C if the module has no I2C address.
    pub async fn init(&mut self) -> Result<(), Error<B::Error>> {
        self.state.start_over();
        self.bus.reset(&mut self.delay, Private).await?;
        let mut link = Link::new(self);
        link.set_up(Start::First).await?;
        link.lcd.state.note_cleared();
        link.close().await
    }

    /// Takes the place of [`init`](Self::init) when the MCU has lost its RAM, as in deep sleep, and
    /// the display has kept its power. The picture stays, and the call takes about 5 ms.
    ///
    /// The driver cannot know what the last run did, so:
    ///
    /// - Every mode returns to its default, and the contrast to the `Config`'s. The cursor is
    ///   hidden, at (0, 0).
    /// - The first [`flush`](Self::flush) sends the whole screen, over what shows. To keep a glyph
    ///   from [`define_glyph`](Self::define_glyph), define it again or reserve its slot on the screen.
    /// - Nor does it know which slot holds which glyph. `flush` reloads them in place, so a cell may
    ///   show another glyph for a few milliseconds. A flush in steps blanks such cells first.
    /// - Icons stay until the first call that changes one, or a [`restore`](Self::restore). From
    ///   there on the driver counts from none.
    ///
    /// Nor can it know that the display was running. After power-on or [`sleep`](Self::sleep),
    /// call `init`. A reset pin is not touched, and must stay high while the MCU sleeps and starts.
    ///
    /// # Errors
    /// As `init`.
    pub async fn resume(&mut self) -> Result<(), Error<B::Error>> {
        self.state.start_over();
        self.state.picture = Fingerprint::INHERITED;
        let mut link = Link::new(self);
        if link.modes.icons == IconMode::On {
            link.modes.icons = IconMode::Inherited;
        }
        link.set_up(Start::Warm).await?;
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
    /// Only the cursor and any shift leave their place, for a few milliseconds. The call takes about
    /// 242 ms, nearly all of it the waits that a chip needs if it has just been powered.
    ///
    /// # Errors
    /// The [usual ones](Self#errors).
    pub async fn restore(&mut self) -> Result<(), Error<B::Error>> {
        self.check_initialized()?;
        self.state.health = Health::Cold;
        let mut link = Link::new(self);
        link.open().await?;
        link.close().await
    }
}

#[io]
impl<B: Interface<D>, D: DelayNs> Link<'_, B, D> {
    /// Makes sure that the chip holds the modes, is in table 0 and expects a whole byte.
    pub(super) async fn open(&mut self) -> Outcome<B, D> {
        match self.lcd.state.health {
            Health::NotInitialized => Err(Error::NotInitialized),
            Health::InDoubt => self.set_up(Start::Warm).await,
            Health::Cold => self.set_up(Start::Cold).await,
            Health::Ready => {
                self.lcd.state.health = Health::InDoubt;
                Ok(())
            }
        }
    }

    /// The datasheet's start, with the user's modes.
    async fn set_up(&mut self, start: Start) -> Outcome<B, D> {
        self.lcd.state.disturbed = true;

        // The chip's frame rate is unknown until the bias instruction.
        let execution_us = self.execution_us;
        self.execution_us = timing::at_any_frame_rate(execution_us);
        self.lcd.bus.rest(&mut self.lcd.delay, Private)?;
        let busy_us = match start {
            Start::First | Start::Cold => timing::POWER_ON_US,
            // The last call may have ended just as it started a clear.
            Start::Warm => self.execution_us * timing::SLOW_FACTOR,
        };
        self.wait(busy_us).await?;
        self.synchronize(start).await?;
        if self.hardware().is_extended() {
            self.select(Table::Zero).await?;
            self.send_table_1(start).await?;
        }
        self.send_height().await?;
        self.execution_us = execution_us;

        if start != Start::Warm {
            // Four lines and icons have moved the cursor, and a running display would show that.
            self.place_visible_cursor().await?;
            self.settle().await?;
        }
        self.send(self.modes.display_control(self.lines())).await?;
        // Nothing else undoes a shift that the driver does not know of.
        let origin = match start {
            Start::First => Instruction::Clear,
            Start::Cold | Start::Warm => Instruction::Home,
        };
        self.lcd.state.counter = Some(Address::HOME);
        self.send(origin).await?;
        self.send(self.modes.entry_mode()).await?;
        for _ in 0..self.modes.shift {
            self.send(Instruction::ShiftDisplay(Direction::Left))
                .await?;
        }
        Ok(())
    }

    /// Gives the glass's voltage time to rise, if the follower is on.
    pub(super) async fn settle(&mut self) -> Outcome<B, D> {
        if self.hardware().has_follower() && !self.modes.asleep {
            self.wait(timing::SETTLE_US).await?;
        }
        Ok(())
    }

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

    /// In table 1, writes the bytes that differ from what the chip has `held`, or all of them. Each
    /// has its own address, so the entry mode does not matter.
    pub(super) async fn write_icons(
        &mut self,
        icons: IconRam,
        held: Option<IconRam>,
    ) -> Outcome<B, D> {
        self.lcd.state.counter = None;
        for address in 0..Icon::ADDRESSES {
            let byte = icons.get(address);
            if held.is_none_or(|held| held.get(address) != byte) {
                self.send(Instruction::IconAddress(address)).await?;
                self.data(byte).await?;
            }
        }
        Ok(())
    }

    /// On parallel lines, reaches the wired width from either width, even from half a byte.
    async fn synchronize(&mut self, start: Start) -> Outcome<B, D> {
        let values: &[u8] = match B::WIDTH {
            None => return Ok(()),
            Some(Width::Eight) => &[self.function_set(Table::Zero).encode(); 3],
            Some(Width::Four) if start == Start::First => &START_NIBBLES,
            Some(Width::Four) => &QUIET_NIBBLES,
        };
        self.lcd.state.counter = None;
        // The first strobe may complete half a byte into a slow instruction.
        let mut busy_us = self.execution_us * timing::SLOW_FACTOR;
        for &value in values {
            self.lcd
                .bus
                .strobe(&mut self.lcd.delay, value, Private)
                .await?;
            self.wait(busy_us).await?;
            busy_us = self.execution_us;
        }
        Ok(())
    }

    /// Everything that table 1 sets, in the datasheet's order.
    async fn send_table_1(&mut self, start: Start) -> Outcome<B, D> {
        let Hardware {
            bias, frame_bits, ..
        } = *self.hardware();
        self.select(Table::One).await?;
        self.send(Instruction::Bias { bias, frame_bits }).await?;
        self.send(Instruction::Contrast(self.modes.contrast))
            .await?;
        self.send(self.modes.power(self.hardware())).await?;
        self.send(self.modes.follower(self.hardware())).await?;
        if start == Start::Cold && self.modes.icons == IconMode::Inherited {
            // After a loss of power there is only noise to inherit.
            self.modes.icons = IconMode::On;
        }
        if self.modes.icons == IconMode::On {
            self.write_icons(self.lcd.state.icons, None).await?;
        }
        Ok(())
    }
}
