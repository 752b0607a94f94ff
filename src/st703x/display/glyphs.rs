//! Custom glyphs.

use super::Display;
use super::bus_io::Interface;
use super::form::{DelayNs, io};
use super::link::{Link, Outcome};
use crate::st703x::chip::{DOTS, Instruction};
use crate::st703x::state::Disturbed;
use crate::{Argument, Error};

#[io]
impl<B: Interface<D>, D: DelayNs> Display<B, D> {
    /// Draws the glyph that code `slot` shows in [`write_raw`](Self::write_raw): eight rows from
    /// the top, with bit 4 on the left. [`Glyph`](crate::text::Glyph) lets you write them as dots.
    ///
    /// Automatic glyphs keep out of the slot until [`free_glyph`](Self::free_glyph) or `init`.
    ///
    /// # Errors
    /// [`Error::OutOfRange`] if the module has no such slot or a row is above 31,
    /// [`Error::Unsupported`] if it has none, and the [usual ones](Self#errors).
    pub async fn define_glyph(&mut self, slot: u8, rows: &[u8; 8]) -> Result<(), Error<B::Error>> {
        self.define_glyphs(slot, core::slice::from_ref(rows)).await
    }

    /// [`define_glyph`](Self::define_glyph) for the slots from `first_slot` on, in fewer bytes.
    ///
    /// # Errors
    /// As `define_glyph`. If one glyph is refused, none is sent.
    pub async fn define_glyphs(
        &mut self,
        first_slot: u8,
        glyphs: &[[u8; 8]],
    ) -> Result<(), Error<B::Error>> {
        self.state.hardware.check_slots(first_slot, glyphs.len())?;
        for &row in glyphs.as_flattened() {
            Error::check(Argument::GlyphRow, row.into(), DOTS.into())?;
        }
        let mut link = Link::new(self);
        link.open().await?;
        link.enter_forward().await?;
        for (slot, rows) in (first_slot..).zip(glyphs) {
            link.lcd.state.disturb(Disturbed::Beside);
            link.modes.user_slots |= 1 << slot;
            link.write_glyph(slot, rows, slot != first_slot).await?;
        }
        link.leave_forward().await?;
        link.place_cursor().await?;
        link.close().await
    }

    /// Lets automatic glyphs use `slot` again. It sends nothing.
    ///
    /// # Errors
    /// [`Error::OutOfRange`] or [`Error::Unsupported`] if the module has no such slot.
    pub fn free_glyph(&mut self, slot: u8) -> Result<(), Error<B::Error>> {
        self.check_initialized()?;
        self.state.hardware.check_slots(slot, 1)?;
        self.state.modes.user_slots &= !(1 << slot);
        if self.state.disturbed != Disturbed::No {
            // The screen may never have learnt that the slot was taken.
            self.state.disturb(Disturbed::All);
        }
        Ok(())
    }
}

#[io]
impl<B: Interface<D>, D: DelayNs> Link<'_, B, D> {
    /// The counter must go up. `follows` says that the slot before was the last thing written.
    pub(super) async fn write_glyph(
        &mut self,
        slot: u8,
        rows: &[u8; 8],
        follows: bool,
    ) -> Outcome<B, D> {
        self.lcd.state.counter = None;
        if !follows {
            self.send(Instruction::GlyphAddress { slot }).await?;
        }
        for &row in rows {
            self.data(row).await?;
        }
        Ok(())
    }
}
