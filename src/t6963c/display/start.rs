//! Bringing the chip from any state to the one that the driver remembers.

use embedded_hal::digital::PinState;

use super::form::{DelayNs, io, wait_us};
use super::link::{Link, Outcome};
use super::{Display, Interface};
use crate::Error;
use crate::t6963c::chip::{Instruction, Ready, timing};
use crate::t6963c::state::{Contents, Health, Ledger, Modes};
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
        self.start_over();
        self.state.contents = Contents::BLANK;
        self.state.ledger = Ledger::EMPTY;
        let mut link = Link::new(self);
        link.end_strobe()?;
        link.reset().await?;
        link.leave_auto_mode().await?;
        link.execute(Instruction::DISPLAY_OFF).await?;
        link.blank_unwritten_layers().await?;
        link.blank_unwritten_glyphs().await?;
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
        self.start_over();
        self.state.contents = Contents::UNKNOWN;
        self.state.ledger.inherit();
        self.bus.drive_reset(PinState::High, Private)?;
        Link::new(self).regain_control().await?;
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
    /// It never pulses the pin: if the chip needs that, call [`init`](Self::init).
    ///
    /// On a healthy display nothing changes that can be seen, so firmware can call this every few
    /// seconds.
    ///
    /// # Errors
    /// The [usual ones](Self#errors).
    pub async fn restore(&mut self) -> Result<(), Error<B::Error>> {
        self.check_initialized()?;
        self.state.health = Health::InDoubt;
        if !self.bus.wiring(Private).has_reset_pin {
            wait_us(&mut self.delay, timing::BOARD_RESET_US).await;
        }
        let mut link = Link::new(self);
        link.open().await?;
        link.blank_unwritten_glyphs().await?;
        link.close().await
    }

    fn start_over(&mut self) {
        self.state.health = Health::NotInitialized;
        self.state.modes = Modes::DEFAULT;
        self.state.applied = None;
    }
}

#[io]
impl<B: Interface<D>, D: DelayNs> Link<'_, B, D> {
    /// Makes sure that the chip is waiting for a command.
    pub(super) async fn open(&mut self) -> Outcome<B, D> {
        self.lcd.check_initialized()?;
        if core::mem::replace(&mut self.lcd.state.health, Health::InDoubt) == Health::InDoubt {
            self.recover().await?;
        }
        Ok(())
    }

    /// Pulses the reset pin, or with none waits for the board's own reset to end. The status is no
    /// guide to that: a chip in reset does not answer, and the lines may then read as ready.
    pub(super) async fn reset(&mut self) -> Outcome<B, D> {
        let Display { bus, delay, .. } = self.lcd;
        if !bus.wiring(Private).has_reset_pin {
            wait_us(delay, timing::BOARD_RESET_US).await;
            return Ok(());
        }
        bus.drive_reset(PinState::Low, Private)?;
        wait_us(delay, timing::RESET_US).await;
        bus.drive_reset(PinState::High, Private)
    }

    /// Leaves the chip waiting for a command, whatever it was doing.
    pub(super) async fn regain_control(&mut self) -> Outcome<B, D> {
        self.end_strobe()?;
        self.leave_auto_mode().await
    }

    fn end_strobe(&mut self) -> Outcome<B, D> {
        self.lcd.bus.rest(&mut self.lcd.delay, Private)
    }

    /// Operands that the chip still holds do no harm, since a command takes the last ones sent.
    async fn leave_auto_mode(&mut self) -> Outcome<B, D> {
        self.lcd.state.pointer = None;
        wait_us(&mut self.lcd.delay, timing::START_US).await;
        self.send(Instruction::AutoReset, Ready::Any).await
    }

    /// Trusts nothing in the chip, since whatever went wrong may have been its power. The registers
    /// go out when the call commits, so the glass comes on only once the RAM is in order.
    async fn recover(&mut self) -> Outcome<B, D> {
        self.lcd.state.applied = None;
        self.lcd.state.contents.doubt_all();
        self.regain_control().await?;
        self.blank_unwritten_layers().await?;
        self.reload_glyphs().await
    }
}
