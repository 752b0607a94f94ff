//! Bringing the chip from any state to the one that the modes describe.

use super::Display;
use super::bus_io::Interface;
use super::form::{DelayNs, io};
use super::link::{Link, Outcome};
use crate::Error;
use crate::fingerprint::Fingerprint;
use crate::st703x::Direction;
use crate::st703x::chip::Instruction;
use crate::st703x::state::{Health, IconMode, Start, Step};
use crate::wiring::Private;

#[io]
impl<B: Interface<D>, D: DelayNs> Display<B, D> {
    /// Starts the display, blank and with every setting at its default, in about 242 ms.
    ///
    /// It works from any state that the chip is in, and may be repeated. On I2C, a call that follows
    /// a failed one fails at once while nobody answers, and counts the chip's 40 ms of start-up from
    /// the first acknowledge. So a loop of retries is right however late the power comes. The very
    /// first call has no such proof: it takes the power to be there already.
    ///
    /// # Errors
    /// [`Error::Bus`] and [`Error::Timeout`], after which the display is not initialised.
    /// [`Error::Unsupported`] on I2C if the module has no I2C address.
    pub async fn init(&mut self) -> Result<(), Error<B::Error>> {
        self.state.start_over();
        let mut link = Link::new(self);
        link.set_up(Start::First).await?;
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
    ///   there on the driver counts from none. This needs a module [with icons](crate::st703x::Module::with_icons).
    ///
    /// Nor can it know that the display was running. After power-on or [`sleep`](Self::sleep),
    /// call `init`. A reset pin is not touched, and must stay high while the MCU sleeps and starts.
    ///
    /// # Errors
    /// As `init`. After a silence on I2C the power is in doubt, so the next try takes as long as `init`.
    pub async fn resume(&mut self) -> Result<(), Error<B::Error>> {
        self.state.start_over();
        self.state.picture = Fingerprint::INHERITED;
        let mut link = Link::new(self);
        if link.modes.icons == IconMode::On {
            link.modes.icons = IconMode::Inherited;
        }
        let start = match link.lcd.bus.was_cut_off(Private) {
            true => Start::Cold,
            false => Start::Warm,
        };
        link.set_up(start).await?;
        link.close().await
    }

    /// Sends every setting again, after a static discharge or a loss of the module's power.
    ///
    /// It brings back the modes, the contrast, the icons and the cursor. The next
    /// [`flush`](Self::flush) brings back the screen's text and automatic glyphs. It cannot bring
    /// back what the driver holds no copy of: text printed directly, cells outside the screen, and
    /// glyphs from [`define_glyph`](Self::define_glyph).
    ///
    /// A healthy display neither blanks nor flickers, and only the cursor and any shift leave their
    /// place, for a few milliseconds. The call takes about 242 ms, nearly all of it the waits that a
    /// chip needs if it has just been powered. [`poll`](Self::poll) does the same without waiting.
    ///
    /// # Errors
    /// The [usual ones](Self#errors).
    pub async fn restore(&mut self) -> Result<(), Error<B::Error>> {
        self.check_initialized()?;
        if self.state.health != Health::New {
            self.state.health = Health::Cold;
        }
        let mut link = Link::new(self);
        link.open().await?;
        link.close().await
    }
}

#[io]
impl<B: Interface<D>, D: DelayNs> Link<'_, B, D> {
    /// Makes sure that the chip holds the modes, is in table 0 and expects a whole byte.
    pub(super) async fn open(&mut self) -> Outcome<B, D> {
        self.lcd.check_initialized()?;
        match self.lcd.state.health.start() {
            Some(start) => self.set_up(start).await,
            None => {
                self.lcd.state.health = Health::InDoubt;
                Ok(())
            }
        }
    }

    /// Takes every step of a start, and waits between them.
    async fn set_up(&mut self, start: Start) -> Outcome<B, D> {
        self.lcd.schedule.rest();
        let mut next = Some(Step::Knock);
        while let Some(step) = next {
            if let Some(wait) = step.wait(start, &self.modes, self.hardware()) {
                self.wait(wait.us()).await?;
            }
            if step.is_needed(&self.modes, self.hardware()) {
                self.take(step, start).await?;
            }
            next = step.next();
        }
        for _ in 0..self.modes.shift {
            self.send(Instruction::ShiftDisplay(Direction::Left))
                .await?;
        }
        Ok(())
    }
}
