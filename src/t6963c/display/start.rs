//! Bringing the chip from any state to the one that the modes describe.

use super::form::{DelayNs, io};
use super::link::{Link, Outcome};
use super::{Display, Interface};
use crate::Error;
use crate::fingerprint::Fingerprint;
use crate::t6963c::chip::{Instruction, Ready, timing};
use crate::t6963c::state::{Health, Modes, Slots};
use crate::wiring::Private;

#[io]
impl<B: Interface<D>, D: DelayNs> Display<B, D> {
    /// Starts the display with every setting at its default. It blanks the text, every page and the
    /// glyphs before it turns the glass on.
    ///
    /// It works from any state that the chip is in, and may be repeated.
    ///
    /// # Errors
    /// [`Error::Bus`] and [`Error::Timeout`], after which only `init` works.
    pub async fn init(&mut self) -> Result<(), Error<B::Error>> {
        self.state.health = Health::NotInitialized;
        self.state.modes = Modes::DEFAULT;
        self.state.slots = Slots::EMPTY;
        let layout = self.state.layout;
        let mut link = Link::new(self);
        link.regain_control().await?;
        link.execute(Instruction::DISPLAY_OFF).await?;
        link.blank_text(0).await?;
        for page in 0..layout.pages() {
            link.blank_page(page).await?;
        }
        if let Some((first, length)) = layout.glyph_area() {
            for half in layout.halves() {
                link.fill(half + first, length, 0).await?;
            }
        }
        link.send_registers().await?;
        link.close().await?;
        self.state.has_text = false;
        self.state.pictures.fill(Fingerprint::BLANK);
        Ok(())
    }

    /// Sends every setting again, after a static discharge or a loss of the module's power.
    ///
    /// It brings back the modes, the pages, the cursor and the automatic glyphs, and the next
    /// `flush` brings back the pixels. It cannot bring back what the driver holds no copy of: text,
    /// attributes, pixels drawn directly and glyphs from [`define_glyph`](Self::define_glyph). A text
    /// layer that should be blank is blanked; any other needs [`clear_text`](Self::clear_text) and
    /// printing again. It does not pulse the reset pin: if the chip needs
    /// that, call [`init`](Self::init).
    ///
    /// A healthy display neither blanks nor flickers, so firmware can call this every few seconds.
    ///
    /// # Errors
    /// The [usual ones](Self#errors).
    pub async fn restore(&mut self) -> Result<(), Error<B::Error>> {
        self.check_initialized()?;
        self.state.health = Health::InDoubt;
        let mut link = Link::new(self);
        link.open().await?;
        if !link.lcd.state.has_text {
            link.blank_text(0).await?;
        }
        link.close().await
    }
}

#[io]
impl<B: Interface<D>, D: DelayNs> Link<'_, B, D> {
    /// Leaves the chip waiting for a command, whatever it was doing. Operands that it still holds
    /// do no harm, since a command takes the last ones sent.
    pub(super) async fn regain_control(&mut self) -> Outcome<B, D> {
        let lcd = &mut *self.lcd;
        lcd.state.pointer = None;
        lcd.bus.rest(&mut lcd.delay, Private)?;
        if lcd.state.health == Health::NotInitialized {
            lcd.bus.reset(&mut lcd.delay, Private).await?;
        }
        // This also outlasts any command that is still running.
        lcd.delay.delay_ns(timing::RESET_NS).await;
        self.send(Instruction::AutoReset, Ready::Any).await
    }

    pub(super) async fn recover(&mut self) -> Outcome<B, D> {
        self.lcd.state.forget_pictures();
        self.regain_control().await?;
        self.reload_glyphs().await?;
        self.send_registers().await
    }

    async fn send_registers(&mut self) -> Outcome<B, D> {
        for &instruction in &self.applied.registers(self.layout()) {
            self.execute(instruction).await?;
        }
        Ok(())
    }
}
