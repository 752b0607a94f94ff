//! Blanking the text and the pages.

use super::form::{DelayNs, io};
use super::link::{Link, Outcome};
use super::{Display, Interface};
use crate::Error;
use crate::fingerprint::Fingerprint;
use crate::t6963c::state::Cursor;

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
        link.modes.cursor = Cursor::HOME;
        link.modes.text_top = 0;
        link.blank_text(0).await?;
        link.close().await?;
        self.state.has_text = false;
        self.state.slots.free_automatic();
        Ok(())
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
        link.close().await?;
        *self.state.picture(page) = Fingerprint::BLANK;
        Ok(())
    }
}

#[io]
impl<B: Interface<D>, D: DelayNs> Link<'_, B, D> {
    /// Blanks the text from row `first` down, and its attributes if it has any.
    pub(super) async fn blank_text(&mut self, first: u8) -> Outcome<B, D> {
        self.blank_rows(0, first).await?;
        if self.modes.has_attributes() {
            self.blank_rows(self.layout().line_address(0), first)
                .await?;
        }
        Ok(())
    }

    /// Blanks the rows from `first` down, in the text area or in the attributes that lie at `base`.
    pub(super) async fn blank_rows(&mut self, base: u16, first: u8) -> Outcome<B, D> {
        let layout = *self.layout();
        for row in first..layout.ring_rows() {
            for offset in layout.text_copies(self.modes.text_top, row) {
                self.fill(base + offset, layout.row_bytes().into(), 0)
                    .await?;
            }
        }
        Ok(())
    }

    pub(super) async fn blank_page(&mut self, page: u8) -> Outcome<B, D> {
        *self.lcd.state.picture(page) = Fingerprint::UNKNOWN;
        let layout = *self.layout();
        let start = layout.line_address(layout.first_line_of(page));
        for half in layout.halves() {
            self.fill(
                half + start,
                layout.scan_lines() * u16::from(layout.row_bytes()),
                0,
            )
            .await?;
        }
        Ok(())
    }
}
