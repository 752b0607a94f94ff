//! Custom glyphs.

use super::form::{DelayNs, io};
use super::link::{Link, Outcome};
use super::{Display, Interface};
use crate::t6963c::GlyphRam;
use crate::t6963c::state::{CodeSet, Cursor, RAM_CODES};
use crate::text::Glyph;
use crate::wiring::Private;
use crate::{Argument, Error, Unsupported};

#[io]
impl<B: Interface<D>, D: DelayNs> Display<B, D> {
    /// Draws the glyph that code `slot` shows in [`write_raw`](Self::write_raw): eight rows from
    /// the top, as wide as the font, with bit 0 on the right.
    ///
    /// The slots are 0x80 to 0xFF, or all 256 with [`GlyphRam::All`]. Automatic glyphs, which start
    /// from 0xFF, keep out of the slot until [`free_glyph`](Self::free_glyph) or `init`.
    ///
    /// # Errors
    /// [`Error::Unsupported`] if the slot has no RAM, [`Error::OutOfRange`] if a row is wider than
    /// the font, and the [usual ones](Self#errors).
    pub async fn define_glyph(&mut self, slot: u8, rows: &[u8; 8]) -> Result<(), Error<B::Error>> {
        self.define_glyphs(slot, core::slice::from_ref(rows)).await
    }

    /// [`define_glyph`](Self::define_glyph) for the slots from `first_slot` on, in fewer cycles.
    ///
    /// # Errors
    /// As `define_glyph`, and [`Error::OutOfRange`] past slot 0xFF. If one glyph is refused, none is
    /// sent.
    pub async fn define_glyphs(
        &mut self,
        first_slot: u8,
        glyphs: &[[u8; 8]],
    ) -> Result<(), Error<B::Error>> {
        self.glyph_address(first_slot)?;
        let last_slot = usize::from(first_slot) + glyphs.len().saturating_sub(1);
        Error::check(Argument::GlyphSlot, last_slot, 0xFF)?;
        let widest_row = self.state.layout.byte_mask();
        for &row in glyphs.as_flattened() {
            Error::check(Argument::GlyphRow, row.into(), widest_row.into())?;
        }
        let mut link = Link::new(self);
        link.open().await?;
        link.write_glyphs(first_slot, glyphs.as_flattened()).await?;
        link.close().await?;
        for slot in (first_slot..=u8::MAX).take(glyphs.len()) {
            self.state.slots.reserve(slot);
        }
        Ok(())
    }

    /// Lets automatic glyphs use `slot` again. It sends nothing.
    ///
    /// # Errors
    /// [`Error::Unsupported`] if the slot has no RAM.
    pub fn free_glyph(&mut self, slot: u8) -> Result<(), Error<B::Error>> {
        self.check_initialized()?;
        self.glyph_address(slot)?;
        self.state.slots.unreserve(slot);
        Ok(())
    }

    pub(super) fn glyph_address(&self, slot: u8) -> Outcome<B, D, u16> {
        let layout = &self.state.layout;
        let why = if layout.glyph_ram() == GlyphRam::None {
            Unsupported::Glyphs
        } else {
            Unsupported::RomCodes
        };
        layout.glyph_address(slot).ok_or(Error::Unsupported(why))
    }
}

#[io]
impl<B: Interface<D>, D: DelayNs> Link<'_, B, D> {
    /// Each half of dual-scan glass has its own copy.
    pub(super) async fn write_glyphs(&mut self, first_slot: u8, rows: &[u8]) -> Outcome<B, D> {
        let address = self.lcd.glyph_address(first_slot)?;
        for code in (first_slot..=u8::MAX).take(rows.len() / 8) {
            self.lcd.state.contents.note_glyph(code);
        }
        for half in self.layout().halves() {
            self.put_all(half + address, rows).await?;
        }
        Ok(())
    }

    async fn write_automatic(&mut self, code: u8, glyph: &Glyph) -> Outcome<B, D> {
        let rows = glyph.rows(self.layout().cell_width());
        self.write_glyphs(code, &rows).await
    }

    /// The code that shows `glyph`, or `None` if no slot is left.
    pub(super) async fn load_glyph(&mut self, glyph: &Glyph) -> Outcome<B, D, Option<u8>> {
        let state = &mut self.lcd.state;
        if state.layout.glyph_ram() == GlyphRam::None {
            return Ok(None);
        }
        let Some(claim) = state.slots.claim(&state.text, glyph) else {
            return Ok(None);
        };
        if claim.is_new {
            self.write_automatic(claim.code, glyph).await?;
        }
        Ok(Some(claim.code))
    }

    /// Whether [`reclaim_slots`](Self::reclaim_slots) can work, and has any slot to look for.
    pub(super) fn can_reclaim_slots(&self) -> bool {
        let state = &self.lcd.state;
        self.lcd.bus.wiring(Private).can_read
            && state.layout.glyph_ram() != GlyphRam::None
            && RAM_CODES
                .into_iter()
                .any(|code| !state.slots.is_reserved(code))
    }

    /// Reads the text, and frees the slots that no cell shows. The cell at the cursor does not
    /// count, since it is about to be overwritten.
    pub(super) async fn reclaim_slots(&mut self) -> Outcome<B, D> {
        let layout = *self.layout();
        let mut shown = CodeSet::EMPTY;
        for row in 0..layout.ring_rows() {
            self.start_auto_read(layout.text_row_address(self.modes.text_top, row))
                .await?;
            for column in 0..layout.row_bytes() {
                self.turn.spend().await;
                let Display { bus, delay, .. } = self.lcd;
                let code = bus.try_auto_read(delay, Private).await?;
                if let Some(code) = code.filter(|_| Cursor { column, row } != self.modes.cursor) {
                    shown.insert(code);
                }
            }
            self.end_auto_read().await?;
        }
        self.lcd.state.slots.keep_only(&shown);
        Ok(())
    }

    /// Writes every automatic glyph again.
    pub(super) async fn reload_glyphs(&mut self) -> Outcome<B, D> {
        for code in RAM_CODES {
            let state = &self.lcd.state;
            if let Some(glyph) = state.slots.glyph(&state.text, code) {
                self.write_automatic(code, &glyph).await?;
            }
        }
        Ok(())
    }
}
