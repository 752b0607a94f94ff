//! Where the next character goes. Unlike the chip's cursor, the driver's stops at the end of a row.

use super::Modes;
use crate::st703x::chip::{Address, Lines};
use crate::st703x::{AutoShift, Direction};
use crate::{Argument, Error};

/// A position that may be off the glass: left or right of its row, or below the last.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Cursor {
    column: i8,
    row: u8,
}

impl Cursor {
    pub(crate) const HOME: Self = Self::at(0, 0);

    /// `column` is at most 80.
    pub(crate) const fn at(column: u8, row: u8) -> Self {
        Self {
            column: column as i8,
            row,
        }
    }
}

impl Modes {
    pub(crate) fn check_position<E>(
        &self,
        lines: Lines,
        column: u8,
        row: u8,
    ) -> Result<(), Error<E>> {
        Error::check(Argument::Column, column.into(), (self.row_width - 1).into())?;
        Error::check(Argument::Row, row.into(), (self.rows(lines) - 1).into())
    }

    /// `column`, if a row has it.
    fn in_row(&self, column: i8) -> Option<u8> {
        u8::try_from(column)
            .ok()
            .filter(|&column| column < self.row_width)
    }

    /// The cursor's column and row, unless it is past an edge.
    pub(crate) fn cursor_cell(&self, lines: Lines) -> Option<(u8, u8)> {
        let Cursor { column, row } = self.cursor;
        (row < self.rows(lines)).then_some((self.in_row(column)?, row))
    }

    pub(crate) fn cursor_address(&self, lines: Lines) -> Option<Address> {
        let (column, row) = self.cursor_cell(lines)?;
        Some(lines.address(column, row))
    }

    /// Moves one cell, unless that leaves the row, and says whether it did.
    pub(crate) fn shift_cursor(&mut self, direction: Direction) -> bool {
        let column = self.cursor.column + direction.step();
        let moves = self.in_row(column).is_some();
        if moves {
            self.cursor.column = column;
        }
        moves
    }

    /// `\r`.
    #[inline(never)] // Printing has two uses for it.
    pub(crate) fn start_row(&mut self) {
        let column = match self.direction {
            Direction::Right => 0,
            Direction::Left => self.row_width - 1,
        };
        self.cursor = Cursor::at(column, self.cursor.row);
    }

    /// `\n`.
    pub(crate) fn next_row(&mut self) {
        self.start_row();
        self.cursor.row = self.cursor.row.saturating_add(1);
    }

    /// The spaces that `\t` writes.
    pub(crate) fn tab_cells(&self) -> u8 {
        let column = self.in_row(self.cursor.column).unwrap_or(self.row_width);
        crate::text::tab_cells(column, self.row_width)
    }

    /// The cells that are left in the row that the next character goes to.
    pub(crate) fn room(&self, lines: Lines) -> u8 {
        match (self.cursor_cell(lines), self.direction) {
            (Some((column, _)), Direction::Right) => self.row_width - column,
            (Some((column, _)), Direction::Left) => column + 1,
            (None, _) if self.wrap && self.cursor.row < self.rows(lines) - 1 => self.row_width,
            (None, _) => 0,
        }
    }

    /// Takes one cell for a character, and gives its column and row unless the text is cut off here.
    pub(crate) fn advance(&mut self, lines: Lines) -> Option<(u8, u8)> {
        if self.wrap && self.in_row(self.cursor.column).is_none() {
            self.next_row();
        }
        let cell = self.cursor_cell(lines)?;
        self.cursor.column += self.direction.step();
        if self.auto_shift == AutoShift::On {
            self.shift_picture(self.direction.opposite());
        }
        Some(cell)
    }
}
