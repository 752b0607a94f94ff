//! Hardware text and the cursor.

use super::form::{DelayNs, io};
use super::link::{Link, Outcome};
use super::{Display, Interface};
use crate::fingerprint::Fingerprint;
use crate::t6963c::Attribute;
use crate::text::{self, Alphabet, Glyph, Overflow, Shape, Token, Tokens};
use crate::{Argument, Error, Unsupported};

/// A space, in every ROM of the T6963C.
const BLANK: u8 = 0x00;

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
                let code = rom.find(text::test_pattern(column, row, layout.columns()));
                printer.put(code.unwrap_or(rom.replacement())).await?;
            }
            printer.send().await?;
        }
        (printer.link.settings.column, printer.link.settings.row) = (0, 0);
        printer.close().await
    }
}

/// Gathers the cells of a row, since a row may have to be written in more than one place.
struct Printer<'a, B: Interface<D>, D> {
    link: Link<'a, B, D>,
    /// The cells just left of the cursor.
    length: u8,
    codes: [u8; 80],
}

#[io]
impl<'a, B: Interface<D>, D: DelayNs> Printer<'a, B, D> {
    fn new(link: Link<'a, B, D>) -> Self {
        Self {
            link,
            length: 0,
            codes: [BLANK; 80],
        }
    }

    async fn print(&mut self, text: &str) -> Outcome<B, D> {
        self.link.open().await?;
        let alphabet = self.link.lcd.state.text.alphabet();
        for symbol in text::symbols(text, alphabet) {
            self.link.turn.spend().await;
            for token in Tokens::of(symbol, alphabet) {
                match token {
                    Token::Cell(Shape::Code(code)) => self.put(code).await?,
                    Token::Cell(Shape::Glyph(glyph)) => self.glyph(glyph).await?,
                    Token::Tab => {
                        for _ in 0..text::tab_cells(
                            self.link.settings.column,
                            self.link.layout().columns(),
                        ) {
                            self.put(BLANK).await?;
                        }
                    }
                    Token::Newline => self.next_row().await?,
                    Token::Return => {
                        self.send().await?;
                        self.link.settings.column = 0;
                    }
                }
            }
        }
        self.close().await
    }

    async fn glyph(&mut self, glyph: &Glyph) -> Outcome<B, D> {
        // A glyph that is cut off must not use up a slot.
        if !self.make_room().await? {
            return Ok(());
        }
        if let Some(code) = self.link.load_glyph(glyph).await? {
            return self.put(code).await;
        }
        for code in self.link.lcd.state.text.alphabet().rom.spell(glyph) {
            self.put(code).await?;
        }
        Ok(())
    }

    async fn put(&mut self, code: u8) -> Outcome<B, D> {
        if self.make_room().await? {
            if let Some(next) = self.codes.get_mut(usize::from(self.length)) {
                *next = code;
                self.length += 1;
                self.link.settings.column += 1;
            }
        }
        Ok(())
    }

    /// Wraps and scrolls as far as asked, and says whether the cursor is then on the glass.
    async fn make_room(&mut self) -> Outcome<B, D, bool> {
        let settings = &self.link.settings;
        if settings.column == self.link.layout().columns() && settings.overflow != Overflow::Clip {
            self.next_row().await?;
        }
        self.scroll().await?;
        Ok(self.link.settings.cursor(self.link.layout()).is_some())
    }

    /// After the last row this only notes that the next character needs a new one, so a line that
    /// ends in `\n` does not leave a row empty.
    async fn next_row(&mut self) -> Outcome<B, D> {
        self.send().await?;
        self.scroll().await?;
        self.link.settings.column = 0;
        self.link.settings.row = (self.link.settings.row + 1).min(self.link.layout().rows());
        Ok(())
    }

    async fn scroll(&mut self) -> Outcome<B, D> {
        let (layout, link) = (*self.link.layout(), &mut self.link);
        if link.settings.overflow != Overflow::Scroll || link.settings.row < layout.rows() {
            return Ok(());
        }
        let last = layout.ring_rows() - 1;
        link.settings.top = if link.settings.top < last {
            link.settings.top + 1
        } else {
            0
        };
        link.settings.row -= 1;
        link.blank_rows(0, last).await?;
        if link.settings.has_attributes() {
            link.blank_rows(layout.line_address(0), last).await?;
        }
        link.commit().await
    }

    async fn send(&mut self) -> Outcome<B, D> {
        let (length, settings) = (core::mem::take(&mut self.length), self.link.settings);
        let codes = self.codes.get(..length.into()).unwrap_or_default();
        self.link.lcd.state.has_text |= length > 0;
        for offset in self.link.layout().text_copies(settings.top, settings.row) {
            self.link
                .put_all(offset + u16::from(settings.column - length), codes)
                .await?;
        }
        Ok(())
    }

    async fn close(&mut self) -> Outcome<B, D> {
        self.send().await?;
        self.link.close().await
    }
}
