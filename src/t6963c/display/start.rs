//! Bringing the chip from any state to the one that the driver remembers.

use embedded_hal::digital::PinState;

use super::form::{DelayNs, io, wait_us};
use super::link::{Link, Outcome};
use super::{Display, Interface};
use crate::Error;
use crate::t6963c::state::{Contents, Health, Place, Stage, Start};
use crate::wiring::Private;

#[io]
impl<B: Interface<D>, D: DelayNs> Display<B, D> {
    /// Starts the display with every setting at its default. It blanks the text, every page and the
    /// glyphs before it turns the glass on.
    ///
    /// First it pulses the [reset pin](Self::with_reset). Without one it waits 100 ms, for the
    /// board's own reset to end. It works from any state that the chip is in, and may be repeated.
    ///
    /// # Errors
    /// [`Error::Bus`] and [`Error::Timeout`], after which the display is not initialised.
    pub async fn init(&mut self) -> Result<(), Error<B::Error>> {
        self.state.start_over(Contents::BLANK);
        let mut link = Link::new(self);
        link.finish_start(Start::First, Stage::Reset).await?;
        link.close().await
    }

    /// Takes the place of [`init`](Self::init) when the MCU has lost its RAM, as in deep sleep, and
    /// the display has kept its power. It takes 1 ms, and nothing on the glass changes.
    ///
    /// Use the config that started the display, and keep the reset pin high through the sleep.
    ///
    /// The chip's registers cannot be read, so there are things that this cannot know:
    ///
    /// - **The settings and the cursor.** They count as the defaults, and the next call that uses
    ///   the bus sends them all. So make your `set_` calls again before you draw.
    /// - **How far a console had scrolled**, and whether page 0 holds attributes. Start a console
    ///   again with [`clear_text`](Self::clear_text). [`set_mode`](Self::set_mode) makes every
    ///   attribute normal.
    /// - **What is on the glass.** The first flush of a buffer sends all of it.
    /// - **Which glyph slots are in use.** A bus that reads finds out from the text, and you
    ///   [define](Self::define_glyph) your own glyphs again to keep their slots. On a write-only
    ///   bus, `print` and a `Screen` smaller than the glass spell plainly what the ROM lacks, until
    ///   `clear_text`. One that fills the glass blanks its glyphs for the moment that they load.
    /// - **Whether the display did keep its power.** After a cold start, call `init`.
    ///
    /// # Errors
    /// As `init`.
    pub async fn resume(&mut self) -> Result<(), Error<B::Error>> {
        self.state.start_over(Contents::UNKNOWN);
        self.state.ledger.inherit();
        self.bus.drive_reset(PinState::High, Private)?;
        Link::new(self).regain_control(Stage::EndStrobe).await?;
        self.state.health = Health::Ready;
        Ok(())
    }

    /// Puts the display back in order, after a static discharge or a loss of the module's power.
    ///
    /// It brings back the modes, the cursor and the automatic glyphs, and blanks every page, glyph
    /// and stretch of text that should be blank. The next flush brings back what a buffer holds.
    /// It cannot bring back what nothing holds a copy of: clear and redraw what you printed or drew
    /// directly, and [define](Self::define_glyph) your glyphs again.
    ///
    /// Without a reset pin it first waits 100 ms, since the board's own reset may just have begun.
    /// With one, it pulses that only if the bus reads and the chip does not answer. On a write-only
    /// bus, a chip that needs the pulse needs [`init`](Self::init).
    ///
    /// On a healthy display nothing changes that can be seen. [`poll_text`](Self::poll_text) and
    /// `poll` do the same work by themselves, with no long wait.
    ///
    /// # Errors
    /// The [usual ones](Self#errors).
    pub async fn restore(&mut self) -> Result<(), Error<B::Error>> {
        self.check_initialized()?;
        if !self.bus.wiring(Private).has_reset_pin {
            self.state.health = Health::due(Start::Cold);
        } else if self.state.health == Health::Ready {
            self.state.health = Health::IN_DOUBT;
        }
        let mut link = Link::new(self);
        link.open().await?;
        link.close().await
    }
}

#[io]
impl<B: Interface<D>, D: DelayNs> Link<'_, B, D> {
    /// Makes sure that the chip is waiting for a command. It finishes any start that is due, also
    /// one that `poll` has begun.
    pub(super) async fn open(&mut self) -> Outcome<B, D> {
        self.lcd.check_initialized()?;
        if let Health::Starting(mut start, mut stage) = self.lcd.state.health {
            let wiring = self.wiring();
            if stage == Stage::EndStrobe && wiring.can_read && wiring.has_reset_pin {
                (start, stage) = match self.answers().await? {
                    true => (start, Stage::Cells(Place::FIRST)),
                    false => (Start::Cold, Stage::Reset),
                };
            }
            self.begin_attempt(start);
            self.finish_start(start, stage).await?;
        }
        self.lcd.state.health = Health::IN_DOUBT;
        Ok(())
    }

    /// Trusts nothing in the chip, since whatever went wrong may have been its power. If this call
    /// ends early, `start` begins again.
    pub(super) fn begin_attempt(&mut self, start: Start) {
        let state = &mut self.lcd.state;
        state.health = Health::due(start);
        state.applied = None;
        state.contents.doubt_text();
        state.contents.doubt_pictures();
    }

    /// Takes the steps from `stage` on. The registers go out when the call commits, so the glass
    /// comes on only once the call's own writes are in the RAM.
    async fn finish_start(&mut self, start: Start, stage: Stage) -> Outcome<B, D> {
        self.take_stages(start, stage, |stage| matches!(stage, Stage::Register(_)))
            .await
    }

    /// Leaves the chip waiting for a command, whatever it was doing, by the steps from `stage` on.
    pub(super) async fn regain_control(&mut self, stage: Stage) -> Outcome<B, D> {
        self.take_stages(Start::Warm, stage, |stage| matches!(stage, Stage::Cells(_)))
            .await
    }

    async fn take_stages(
        &mut self,
        start: Start,
        mut stage: Stage,
        is_end: fn(Stage) -> bool,
    ) -> Outcome<B, D> {
        while !is_end(stage) {
            let us = stage.wait_us(self.wiring().has_reset_pin);
            wait_us(&mut self.lcd.delay, us).await;
            self.turn.spend().await;
            stage = self.take_stage(start, stage).await?;
        }
        Ok(())
    }

    /// Regains control, unless the chip stays busy or is silent.
    async fn answers(&mut self) -> Outcome<B, D, bool> {
        match self.regain_control(Stage::EndStrobe).await {
            Ok(()) => Ok(!self.is_silent().await?),
            Err(Error::Timeout) => Ok(false),
            Err(error) => Err(error),
        }
    }
}
