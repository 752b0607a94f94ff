//! Hardware text and the cursor.

use super::form::{DelayNs, io};
use super::link::Link;
use super::printer::Printer;
use super::{Display, Interface};
use crate::fingerprint::Fingerprint;
use crate::t6963c::Attribute;
use crate::text::Overflow;
use crate::{Argument, Error, Unsupported};

#[io]
impl<B: Interface<D>, D: DelayNs> Display<B, D> {
    /// Puts the cursor at (0, 0).
    ///
    /// # Errors
    /// The [usual ones](Self#errors).
    pub async fn home(&mut self) -> Result<(), Error<B::Error>> {
        self.set_cursor(0, 0).await
    }

    /// Moves the cursor. Both numbers start at 0.
    ///
    /// # Errors
    /// [`Error::OutOfRange`] if that cell does not exist, and the [usual ones](Self#errors).
    pub async fn set_cursor(&mut self, column: u8, row: u8) -> Result<(), Error<B::Error>> {
        let mut settings = self.state.settings;
        settings.move_to(&self.state.layout, column, row)?;
        self.change(settings).await
    }

    /// The column and row of the next character, or `None` once text has run off the edge.
    pub fn cursor(&self) -> Option<(u8, u8)> {
        self.state.settings.cursor(&self.state.layout)
    }

    /// Prints any [text](crate::text) at the cursor.
    ///
    /// `\n` starts the next row and `\r` this one. Text past the end of a row is cut off, unless
    /// you [choose to wrap or scroll](Self::set_overflow).
    ///
    /// # Errors
    /// The [usual ones](Self#errors). The cursor then stays where it was, or where the text last
    /// scrolled.
    pub async fn print(&mut self, text: &str) -> Result<(), Error<B::Error>> {
        Printer::new(Link::new(self)).print(text).await
    }

    /// [`set_cursor`](Self::set_cursor) and [`print`](Self::print).
    ///
    /// # Errors
    /// Those of both.
    pub async fn print_at(
        &mut self,
        column: u8,
        row: u8,
        text: &str,
    ) -> Result<(), Error<B::Error>> {
        let mut link = Link::new(self);
        link.settings.move_to(&link.lcd.state.layout, column, row)?;
        link.lcd.state.pointer = None;
        Printer::new(link).print(text).await
    }

    /// Writes character codes untouched, one for each cell. Codes from 0x80 show custom glyphs.
    ///
    /// # Errors
    /// As [`print`](Self::print).
    pub async fn write_raw(&mut self, codes: &[u8]) -> Result<(), Error<B::Error>> {
        let mut printer = Printer::new(Link::new(self));
        printer.link.open().await?;
        for &code in codes {
            printer.link.turn.spend().await;
            printer.put(code).await?;
        }
        printer.close().await
    }

    /// Chooses what happens to text at the end of a row. It sends nothing.
    ///
    /// [`Overflow::Scroll`] makes the text layer a console, on any bus. The pixels do not move.
    ///
    /// # Errors
    /// [`Error::Unsupported`] if the layout has [no room](crate::t6963c::Layout::can_scroll_text)
    /// to scroll.
    pub fn set_overflow(&mut self, overflow: Overflow) -> Result<(), Error<B::Error>> {
        self.check_initialized()?;
        if overflow == Overflow::Scroll && !self.state.layout.can_scroll_text() {
            return Err(Error::Unsupported(Unsupported::Scroll));
        }
        self.state.settings.overflow = overflow;
        Ok(())
    }

    /// Gives `cells` characters, from one cell rightward, an attribute. It stays with those cells
    /// when their text changes.
    ///
    /// # Errors
    /// [`Error::Unsupported`] unless the [mode](Self::set_mode) is attributes, [`Error::OutOfRange`]
    /// if they do not all lie in the row, and the [usual ones](Self#errors).
    pub async fn set_attribute(
        &mut self,
        column: u8,
        row: u8,
        cells: u8,
        attribute: Attribute,
    ) -> Result<(), Error<B::Error>> {
        self.check_initialized()?;
        let (layout, mut settings) = (self.state.layout, self.state.settings);
        if !settings.has_attributes() {
            return Err(Error::Unsupported(Unsupported::Attributes));
        }
        settings.move_to(&layout, column, row)?;
        Error::check(
            Argument::Length,
            cells.into(),
            (layout.columns() - column).into(),
        )?;
        let mut link = Link::new(self);
        link.open().await?;
        link.lcd.state.has_text = true;
        for offset in layout.text_copies(settings.top, row) {
            link.fill(
                layout.line_address(0) + offset + u16::from(column),
                cells.into(),
                attribute as u8,
            )
            .await?;
        }
        link.close().await
    }

    /// Draws a pattern for bring-up on the text layer and the page that is drawn on: a line round
    /// the edge of the glass, and rows that run from `[` to `]` with capitals, small letters and
    /// digits in turn. With the wrong [`Font`](crate::t6963c::Font), the right edge is missing or
    /// out of place.
    ///
    /// # Errors
    /// [`Error::Unsupported`] in attribute mode, and the [usual ones](Self#errors).
    pub async fn show_test_pattern(&mut self) -> Result<(), Error<B::Error>> {
        self.state.settings.check_graphics()?;
        let (layout, rom, settings) = (
            self.state.layout,
            self.state.text.alphabet().rom,
            self.state.settings,
        );
        let mut printer = Printer::new(Link::new(self));
        let link = &mut printer.link;
        link.open().await?;
        *link.lcd.state.picture(settings.draw_page) = Fingerprint::UNKNOWN;
        let leftmost = 1 << (layout.font as u8 - 1);
        let (last, before) = layout.split(layout.width - 1);
        for y in 0..layout.height {
            let line = if y == 0 || y == layout.height - 1 {
                layout.byte_mask()
            } else {
                0
            };
            for column in 0..=last {
                let left = if column == 0 { leftmost } else { 0 };
                let right = if column == last {
                    leftmost >> before
                } else {
                    0
                };
                link.put(
                    settings.row_address(&layout, y) + u16::from(column),
                    line | left | right,
                )
                .await?;
            }
        }
        for row in 0..layout.rows() {
            (printer.link.settings.column, printer.link.settings.row) = (0, row);
            for column in 0..layout.columns() {
                let code = rom.test_pattern(column, row, layout.columns());
                printer.put(code).await?;
            }
            printer.send().await?;
        }
        (printer.link.settings.column, printer.link.settings.row) = (0, 0);
        printer.close().await
    }
}
