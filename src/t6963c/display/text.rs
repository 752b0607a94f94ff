//! Hardware text and the cursor.

use super::form::{DelayNs, io};
use super::link::Link;
use super::printer::Printer;
use super::{Display, Interface};
use crate::t6963c::Attribute;
use crate::t6963c::state::{Cursor, Extent};
use crate::text::{Number, NumberText, Overflow, Reader};
use crate::{Error, Unsupported};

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
        let cursor = Cursor::at(&self.state.layout, column, row)?;
        self.change(|modes| modes.cursor = cursor).await
    }

    /// The column and row of the next character, or `None` once text has run off the edge. With
    /// [`Overflow::Scroll`] it never does.
    pub fn cursor(&self) -> Option<(u8, u8)> {
        let Cursor { column, row } = self.state.modes.cursor;
        let size = (self.columns(), self.rows());
        self.state.modes.overflow.next_cell((column, row), size)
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
        Printer::new(Link::new(self))
            .print(Reader::OUTSIDE, text)
            .await
            .map(drop)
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
        link.modes.cursor = Cursor::at(link.layout(), column, row)?;
        link.lcd.state.pointer = None;
        Printer::new(link)
            .print(Reader::OUTSIDE, text)
            .await
            .map(drop)
    }

    /// Prints `number` at the cursor. If the row has no room for it, `#` fills the rest; where text
    /// wraps, it goes to the next row whole.
    ///
    /// # Errors
    /// As [`print`](Self::print).
    pub async fn print_number(&mut self, number: Number) -> Result<(), Error<B::Error>> {
        let (Cursor { column, row }, overflow) =
            (self.state.modes.cursor, self.state.modes.overflow);
        let room = overflow.room((column, row), (self.columns(), self.rows()));
        let mut text = NumberText::new();
        number.place(&mut text, self.alphabet(), room, overflow != Overflow::Clip);
        self.print(&text).await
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
    /// After a `\n` on the last row it scrolls at once if the cursor shows, to give that a row, and
    /// otherwise with the next character, so that no row is left empty.
    ///
    /// # Errors
    /// [`Error::Unsupported`] if the layout has [no room](crate::t6963c::Layout::can_scroll_text)
    /// to scroll.
    pub fn set_overflow(&mut self, overflow: Overflow) -> Result<(), Error<B::Error>> {
        self.check_initialized()?;
        if overflow == Overflow::Scroll && !self.state.layout.can_scroll_text() {
            return Err(Error::Unsupported(Unsupported::Scroll));
        }
        self.state.modes.overflow = overflow;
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
        let (layout, modes) = (self.state.layout, self.state.modes);
        if !modes.has_attributes() {
            return Err(Error::Unsupported(Unsupported::Attributes));
        }
        let first = Cursor::at(&layout, column, row)?;
        first.check_run(&layout, cells.into())?;
        let mut link = Link::new(self);
        link.open().await?;
        let contents = &mut link.lcd.state.contents;
        contents.note_attributes(first, Extent::of_run(first, cells));
        for offset in layout.text_copies(modes.text_top, row) {
            link.fill(
                layout.attributes_address() + offset + u16::from(column),
                cells.into(),
                attribute as u8,
            )
            .await?;
        }
        link.close().await
    }
}
