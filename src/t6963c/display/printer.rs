//! Laying text out in cells: clipping, wrapping and scrolling.

use super::Interface;
use super::form::{DelayNs, io};
use super::link::{Link, Outcome};
use crate::text::{self, Glyph, Overflow, Shape, Token, Tokens};

/// A space, in every ROM of the T6963C.
const BLANK: u8 = 0x00;

/// Gathers the cells of a row, since a row may have to be written in more than one place.
pub(super) struct Printer<'a, B: Interface<D>, D> {
    pub(super) link: Link<'a, B, D>,
    /// The cells just left of the cursor.
    length: u8,
    codes: [u8; 80],
}

#[io]
impl<'a, B: Interface<D>, D: DelayNs> Printer<'a, B, D> {
    pub(super) fn new(link: Link<'a, B, D>) -> Self {
        Self {
            link,
            length: 0,
            codes: [BLANK; 80],
        }
    }

    pub(super) async fn print(&mut self, text: &str) -> Outcome<B, D> {
        self.link.open().await?;
        let alphabet = self.link.lcd.state.text.alphabet();
        for symbol in text::symbols(text, alphabet) {
            self.link.turn.spend().await;
            for token in Tokens::of(symbol, alphabet) {
                match token {
                    Token::Cell(Shape::Code(code)) => self.put(code).await?,
                    Token::Cell(Shape::Glyph(glyph)) => self.glyph(&glyph).await?,
                    Token::Tab => {
                        for _ in 0..text::tab_cells(
                            self.link.modes.cursor.column,
                            self.link.layout().columns(),
                        ) {
                            self.put(BLANK).await?;
                        }
                    }
                    Token::Newline => self.next_row().await?,
                    Token::Return => {
                        self.send().await?;
                        self.link.modes.cursor.column = 0;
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

    pub(super) async fn put(&mut self, code: u8) -> Outcome<B, D> {
        if self.make_room().await? {
            if let Some(next) = self.codes.get_mut(usize::from(self.length)) {
                *next = code;
                self.length += 1;
                self.link.modes.cursor.column += 1;
            }
        }
        Ok(())
    }

    /// Wraps and scrolls as far as asked, and says whether the cursor is then on the glass.
    async fn make_room(&mut self) -> Outcome<B, D, bool> {
        let modes = &self.link.modes;
        if modes.cursor.column == self.link.layout().columns() && modes.overflow != Overflow::Clip {
            self.next_row().await?;
        }
        self.scroll().await?;
        Ok(self.link.modes.cursor.is_on_glass(self.link.layout()))
    }

    /// After the last row this only notes that the next character needs a new one, so a line that
    /// ends in `\n` does not leave a row empty.
    async fn next_row(&mut self) -> Outcome<B, D> {
        self.send().await?;
        self.scroll().await?;
        self.link.modes.cursor.column = 0;
        self.link.modes.cursor.row =
            (self.link.modes.cursor.row + 1).min(self.link.layout().rows());
        Ok(())
    }

    async fn scroll(&mut self) -> Outcome<B, D> {
        let (layout, link) = (*self.link.layout(), &mut self.link);
        if link.modes.overflow != Overflow::Scroll || link.modes.cursor.row < layout.rows() {
            return Ok(());
        }
        let last = layout.ring_rows() - 1;
        link.modes.text_top = if link.modes.text_top < last {
            link.modes.text_top + 1
        } else {
            0
        };
        link.modes.cursor.row -= 1;
        link.blank_text(last).await?;
        link.commit().await
    }

    pub(super) async fn send(&mut self) -> Outcome<B, D> {
        let (length, modes) = (core::mem::take(&mut self.length), self.link.modes);
        let codes = self.codes.get(..length.into()).unwrap_or_default();
        self.link.lcd.state.has_text |= length > 0;
        for offset in self
            .link
            .layout()
            .text_copies(modes.text_top, modes.cursor.row)
        {
            self.link
                .put_all(offset + u16::from(modes.cursor.column - length), codes)
                .await?;
        }
        Ok(())
    }

    pub(super) async fn close(&mut self) -> Outcome<B, D> {
        self.send().await?;
        self.link.close().await
    }
}
