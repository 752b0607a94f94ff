//! Custom glyphs.

use super::form::{DelayNs, io};
use super::link::{Link, Outcome};
use super::{Display, Interface};
use crate::t6963c::GlyphRam;
use crate::t6963c::chip::Ready;
use crate::t6963c::state::{Cursor, Extent, RAM_CODES};
use crate::text::Glyph;
use crate::{Argument, Error, Unsupported};

#[io]
impl<B: Interface<D>, D: DelayNs> Display<B, D> {
    /// Draws the glyph that code `slot` shows in [`write_raw`](Self::write_raw): eight rows from
    /// the top, as wide as the font, with bit 0 on the right.
    ///
    /// The slots are 0x80 to 0xFF, or all 256 with [`GlyphRam::All`]. Automatic glyphs, which start
    /// from 0xFF, keep out of the slot until [`free_glyph`](Self::free_glyph) or `init`. A cell
    /// that already shows the slot shows the new glyph, so define yours before you print, or from
    /// 0x80 up.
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
            self.state.ledger.enter(&self.state.text, slot, None);
            self.state.ledger.set_users(slot, true);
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
        self.state.ledger.set_users(slot, false);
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
    async fn write_glyphs(&mut self, first_slot: u8, rows: &[u8]) -> Outcome<B, D> {
        let address = self.lcd.glyph_address(first_slot)?;
        for code in (first_slot..=u8::MAX).take(rows.len() / 8) {
            self.lcd.state.contents.glyphs.set(code, true);
        }
        for half in self.layout().halves() {
            self.put_all(half + address, rows).await?;
        }
        Ok(())
    }

    /// Puts an automatic glyph at `code`, which no cell may be showing another with.
    pub(super) async fn load_glyph_at(&mut self, code: u8, glyph: &Glyph) -> Outcome<B, D> {
        let state = &mut self.lcd.state;
        state.ledger.enter(&state.text, code, Some(glyph));
        self.write_glyphs(code, &glyph.rows(self.layout().cell_width()))
            .await
    }

    /// The code with which `print` can show `glyph`, or `None` if no slot is left.
    pub(super) async fn load_glyph(&mut self, glyph: &Glyph) -> Outcome<B, D, Option<u8>> {
        let state = &mut self.lcd.state;
        let loaded = state.ledger.find(&state.text, glyph);
        let code = loaded.or_else(|| state.ledger.free_code());
        let Some(code) = code.filter(|_| state.layout.glyph_ram() != GlyphRam::None) else {
            return Ok(None);
        };
        state.ledger.show(code, Extent::ALL);
        if loaded.is_none() {
            self.load_glyph_at(code, glyph).await?;
        }
        Ok(Some(code))
    }

    /// Whether the text can be read, to find slots that no cell shows.
    pub(super) fn can_reclaim_slots(&self) -> bool {
        let state = &self.lcd.state;
        self.wiring().can_read
            && state.layout.glyph_ram() != GlyphRam::None
            && !RAM_CODES
                .into_iter()
                .all(|code| state.ledger.is_users(code))
    }

    /// Reads all the text. The cell at the cursor does not count, since it is about to be overwritten.
    pub(super) async fn reclaim_slots_for_print(&mut self) -> Outcome<B, D> {
        let (state, cursor) = (&mut self.lcd.state, self.modes.cursor);
        state.ledger.start_reading(state.layout.ring_rows());
        self.place_slots(|cell| (cell != cursor).then_some(Extent::ALL))
            .await
    }

    /// Goes on with a reading of the text, as far as the budget goes. It tells the ledger of each
    /// slot that shows, in the `zone` of its cell.
    pub(super) async fn place_slots(
        &mut self,
        zone: impl Fn(Cursor) -> Option<Extent>,
    ) -> Outcome<B, D> {
        let layout = *self.layout();
        while let Some(Cursor { column, row }) = self.lcd.state.ledger.unread_cell() {
            if !self.budget.take_step() {
                break;
            }
            let address = layout.text_row_address(self.modes.text_top, row);
            let end = column + (layout.row_bytes() - column).min(self.budget.step_bytes());
            self.start_auto_read(address + u16::from(column)).await?;
            for column in column..end {
                let code = self.read_data(Ready::AutoRead).await?;
                if let (0x80.., Some(zone)) = (code, zone(Cursor { column, row })) {
                    self.lcd.state.ledger.show(code, zone);
                }
            }
            self.end_auto_read().await?;
            self.lcd.state.ledger.note_read(end, layout.row_bytes());
        }
        Ok(())
    }
}
