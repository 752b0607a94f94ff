//! Text and the cursor.

use super::Display;
use super::bus_io::Interface;
use super::form::{DelayNs, io};
use super::link::{Link, Outcome};
use crate::fingerprint::Fingerprint;
use crate::st703x::chip::{Address, BLANK, Instruction};
use crate::st703x::state::Cursor;
use crate::st703x::{CursorStyle, Direction};
use crate::text::{Number, NumberText, Overflow, Reader, Token, Tokens};
use crate::{Argument, Error, Unsupported};

#[io]
impl<B: Interface<D>, D: DelayNs> Display<B, D> {
    /// Blanks the text, undoes any shift and puts the cursor at (0, 0). Glyphs and icons stay.
    ///
    /// # Errors
    /// The [usual ones](Self#errors).
    pub async fn clear(&mut self) -> Result<(), Error<B::Error>> {
        let mut link = Link::new(self);
        link.open().await?;
        link.clear().await?;
        link.leave_forward().await?;
        link.close().await?;
        self.state.note_cleared();
        Ok(())
    }

    /// Undoes any shift and puts the cursor at (0, 0).
    ///
    /// # Errors
    /// The [usual ones](Self#errors).
    pub async fn home(&mut self) -> Result<(), Error<B::Error>> {
        let mut link = Link::new(self);
        link.open().await?;
        link.go_home(Instruction::Home).await?;
        link.close().await
    }

    /// Moves the cursor. Both numbers start at 0.
    ///
    /// # Errors
    /// [`Error::OutOfRange`] if that cell does not exist, and the [usual ones](Self#errors).
    pub async fn set_cursor(&mut self, column: u8, row: u8) -> Result<(), Error<B::Error>> {
        let mut link = Link::new(self);
        link.open_at(column, row).await?;
        link.place_cursor().await?;
        link.close().await
    }

    /// The column and row of the next character, or `None` once text has run off the edge.
    pub fn cursor(&self) -> Option<(u8, u8)> {
        self.state.modes.cursor_cell(self.state.hardware.lines)
    }

    /// Prints any [text](crate::text) at the cursor.
    ///
    /// `\n` starts the next row and `\r` this one. Text past the end of a row is cut off, unless
    /// you [choose to wrap](Self::set_overflow).
    ///
    /// # Errors
    /// The [usual ones](Self#errors). The cursor then stays where it was.
    pub async fn print(&mut self, text: &str) -> Result<(), Error<B::Error>> {
        let mut link = Link::new(self);
        link.open().await?;
        link.print(&mut link.tokens(Reader::OUTSIDE), text).await?;
        link.close().await
    }

    /// [`set_cursor`](Self::set_cursor) and [`print`](Self::print), in one transfer.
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
        link.open_at(column, row).await?;
        link.print(&mut link.tokens(Reader::OUTSIDE), text).await?;
        link.close().await
    }

    /// Prints `number` at the cursor. If the row has no room for it, `#` fills the rest; where text
    /// wraps, it goes to the next row whole.
    ///
    /// # Errors
    /// As [`print`](Self::print).
    pub async fn print_number(&mut self, number: Number) -> Result<(), Error<B::Error>> {
        let (modes, mut text) = (&self.state.modes, NumberText::new());
        let room = modes.room(self.state.hardware.lines);
        number.place(&mut text, self.alphabet(), room, modes.wrap);
        self.print(&text).await
    }

    /// Writes character codes untouched, one for each cell. Codes 0 to 7 show the custom glyphs.
    ///
    /// # Errors
    /// As [`print`](Self::print).
    pub async fn write_raw(&mut self, codes: &[u8]) -> Result<(), Error<B::Error>> {
        let mut link = Link::new(self);
        link.open().await?;
        for &code in codes {
            link.turn.spend().await;
            link.put(code).await?;
        }
        link.close().await
    }

    /// Chooses what happens to text at the end of a row. It sends nothing.
    ///
    /// # Errors
    /// [`Error::Unsupported`] for [`Overflow::Scroll`], which needs a [`Screen`](crate::st703x::Screen).
    pub fn set_overflow(&mut self, overflow: Overflow) -> Result<(), Error<B::Error>> {
        self.check_initialized()?;
        self.state.modes.wrap = match overflow {
            Overflow::Clip => false,
            Overflow::Wrap => true,
            Overflow::Scroll => return Err(Error::Unsupported(Unsupported::Scroll)),
        };
        Ok(())
    }

    /// Lets rows reach into the RAM beyond the glass, for a marquee that
    /// [`shift_display`](Self::shift_display) moves.
    ///
    /// The RAM has 80 columns for one row, 40 for two and 16 for three.
    ///
    /// # Errors
    /// [`Error::OutOfRange`] if `columns` is 0 or more than that, and the [usual ones](Self#errors).
    pub async fn set_row_width(&mut self, columns: u8) -> Result<(), Error<B::Error>> {
        let max = self.state.hardware.lines.length();
        if !(1..=max).contains(&columns) {
            return Err(Error::OutOfRange {
                argument: Argument::RowWidth,
                max: max.into(),
            });
        }
        let mut link = Link::new(self);
        link.open().await?;
        link.modes.row_width = columns;
        link.close().await
    }

    /// Moves the cursor one cell. At the end of the row it stays.
    ///
    /// # Errors
    /// The [usual ones](Self#errors).
    pub async fn shift_cursor(&mut self, direction: Direction) -> Result<(), Error<B::Error>> {
        let mut link = Link::new(self);
        link.open().await?;
        let counter = link.lcd.state.counter;
        let is_in_place = counter.is_some() && counter == link.modes.cursor_address(link.lines());
        if link.modes.shift_cursor(direction) && is_in_place {
            link.lcd.state.counter = counter.map(|address| address.next(direction));
            link.send(Instruction::ShiftCursor(direction)).await?;
        }
        link.place_cursor().await?;
        link.close().await
    }

    /// Shows or hides the cursor. Past the edge it is always hidden.
    ///
    /// # Errors
    /// The [usual ones](Self#errors).
    pub async fn set_cursor_style(&mut self, style: CursorStyle) -> Result<(), Error<B::Error>> {
        let mut link = Link::new(self);
        link.open().await?;
        link.modes.cursor_style = style;
        link.close().await
    }

    /// Fills the glass with a pattern for bring-up: each row runs from `[` to `]`, with capitals in
    /// row 0, small letters in row 1 and digits in row 2.
    ///
    /// # Errors
    /// The [usual ones](Self#errors).
    pub async fn show_test_pattern(&mut self) -> Result<(), Error<B::Error>> {
        let (columns, rows, rom) = (self.columns(), self.rows(), self.state.hardware.rom());
        let mut link = Link::new(self);
        link.open().await?;
        link.clear().await?;
        link.enter_forward().await?;
        for row in 0..rows {
            for column in 0..columns {
                let address = link.lines().address(column, row);
                let code = rom.test_pattern(column, row, columns);
                link.cell(address, code, Direction::Right).await?;
            }
        }
        link.leave_forward().await?;
        link.close().await
    }
}

#[io]
impl<B: Interface<D>, D: DelayNs> Link<'_, B, D> {
    /// Opens the link with the cursor moved. The address is always sent, so that a program that
    /// positions its text mends a counter that interference has moved.
    pub(super) async fn open_at(&mut self, column: u8, row: u8) -> Outcome<B, D> {
        self.modes.check_position(self.lines(), column, row)?;
        self.open().await?;
        self.modes.cursor = Cursor::at(column, row);
        self.lcd.state.counter = None;
        Ok(())
    }

    /// Leaves the chip's counter going up, whatever the user's entry mode.
    async fn clear(&mut self) -> Outcome<B, D> {
        self.lcd.state.picture = Fingerprint::UNKNOWN;
        self.go_home(Instruction::Clear).await
    }

    /// `origin` is home or clear.
    pub(super) async fn go_home(&mut self, origin: Instruction) -> Outcome<B, D> {
        self.modes.cursor = Cursor::HOME;
        self.modes.shift = 0;
        self.lcd.state.counter = Some(Address::HOME);
        self.send(origin).await
    }

    /// Writes one cell at the cursor, unless the text is cut off there.
    pub(super) async fn put(&mut self, code: u8) -> Outcome<B, D> {
        let Some((column, row)) = self.modes.advance(self.lines()) else {
            return Ok(());
        };
        self.lcd.state.disturb_cell(column, row);
        let address = self.lines().address(column, row);
        self.cell(address, code, self.modes.direction).await
    }

    pub(super) fn tokens(&self, reader: Reader) -> Tokens {
        Tokens::new(reader, self.hardware().rom().into())
    }

    pub(super) async fn print(&mut self, tokens: &mut Tokens, text: &str) -> Outcome<B, D> {
        let mut text = text.chars();
        while let Some(token) = tokens.next(&mut text, self.modes.room(self.lines())) {
            self.turn.spend().await;
            match token {
                Token::Cell(c) => self.put(tokens.alphabet.rom.code(c)).await?,
                Token::Newline => self.modes.next_row(),
                Token::Return => self.modes.start_row(),
                Token::Tab => {
                    for _ in 0..self.modes.tab_cells() {
                        self.put(BLANK).await?;
                    }
                }
            }
        }
        Ok(())
    }
}
