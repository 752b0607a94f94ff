//! Blanking the text, the pages and the glyphs.

use core::ops::Range;

use super::form::{DelayNs, io};
use super::link::{Link, Outcome};
use super::{Display, Interface};
use crate::Error;
use crate::fingerprint::Fingerprint;
use crate::t6963c::state::{Cursor, Extent};

#[io]
impl<B: Interface<D>, D: DelayNs> Display<B, D> {
    /// [`clear_text`](Self::clear_text) and, unless the mode has no pixels,
    /// [`clear_graphics`](Self::clear_graphics). Custom glyphs stay.
    ///
    /// # Errors
    /// The [usual ones](Self#errors).
    pub async fn clear(&mut self) -> Result<(), Error<B::Error>> {
        if !self.state.modes.has_attributes() {
            self.clear_graphics().await?;
        }
        self.clear_text().await
    }

    /// Blanks the text and its attributes, and puts the cursor at (0, 0).
    ///
    /// # Errors
    /// The [usual ones](Self#errors).
    pub async fn clear_text(&mut self) -> Result<(), Error<B::Error>> {
        let mut link = Link::new(self);
        link.open().await?;
        link.lcd.state.contents.note_blank_text();
        link.lcd.state.ledger.clear();
        link.modes.cursor = Cursor::HOME;
        link.modes.text_top = 0;
        link.blank_unwritten_text().await?;
        link.close().await
    }

    /// Blanks the page that is drawn on.
    ///
    /// # Errors
    /// [`Error::Unsupported`] in attribute mode, and the [usual ones](Self#errors).
    pub async fn clear_graphics(&mut self) -> Result<(), Error<B::Error>> {
        self.state.modes.check_graphics()?;
        let page = self.state.modes.draw_page;
        let mut link = Link::new(self);
        link.open().await?;
        link.blank_page(page).await?;
        link.close().await
    }
}

#[io]
impl<B: Interface<D>, D: DelayNs> Link<'_, B, D> {
    async fn blank_unwritten_text(&mut self) -> Outcome<B, D> {
        self.blank_outside(0, self.lcd.state.contents.text).await?;
        if self.modes.has_attributes() {
            self.blank_unwritten_attributes().await?;
        }
        Ok(())
    }

    pub(super) async fn blank_unwritten_attributes(&mut self) -> Outcome<B, D> {
        let start = self.layout().attributes_address();
        self.blank_outside(start, self.lcd.state.contents.attributes)
            .await
    }

    /// Blanks all but `extent` of the text or the attributes, whichever lie at `start`.
    async fn blank_outside(&mut self, start: u16, extent: Extent) -> Outcome<B, D> {
        for row in 0..self.layout().ring_rows() {
            self.blank_row(start, extent.first_blank_column(row), row)
                .await?;
        }
        Ok(())
    }

    /// Blanks a row from `column` on, in the text or the attributes, whichever lie at `start`.
    pub(super) async fn blank_row(&mut self, start: u16, column: u8, row: u8) -> Outcome<B, D> {
        self.blank_cells(start, column..u8::MAX, row).await
    }

    /// The same for those of `columns` that the row has.
    pub(super) async fn blank_cells(
        &mut self,
        start: u16,
        columns: Range<u8>,
        row: u8,
    ) -> Outcome<B, D> {
        let end = columns.end.min(self.layout().row_bytes());
        let cells = end.saturating_sub(columns.start);
        for offset in self.layout().text_copies(self.modes.text_top, row) {
            self.fill(start + offset + u16::from(columns.start), cells.into(), 0)
                .await?;
        }
        Ok(())
    }

    pub(super) async fn blank_page(&mut self, page: u8) -> Outcome<B, D> {
        *self.lcd.state.picture(page) = Fingerprint::BLANK;
        let layout = *self.layout();
        let start = layout.line_address(layout.first_line_of(page));
        for half in layout.halves() {
            self.fill(half + start, layout.page_bytes(), 0).await?;
        }
        Ok(())
    }
}
