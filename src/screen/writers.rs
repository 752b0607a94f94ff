//! A screen as a target of formatting, and in logs.

use core::fmt::{self, Write};

use super::{Cell, Family, Screen};

impl<F: Family, const COLS: usize, const ROWS: usize> fmt::Write for Screen<F, COLS, ROWS> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.print_piece(text);
        Ok(())
    }

    fn write_fmt(&mut self, arguments: fmt::Arguments<'_>) -> fmt::Result {
        Self::write_fmt(self, arguments)
    }
}

#[cfg(feature = "ufmt")]
impl<F: Family, const COLS: usize, const ROWS: usize> ufmt::uWrite for Screen<F, COLS, ROWS> {
    type Error = core::convert::Infallible;

    fn write_str(&mut self, text: &str) -> Result<(), Self::Error> {
        self.print_piece(text);
        Ok(())
    }
}

impl<F: Family, const COLS: usize, const ROWS: usize> fmt::Debug for Screen<F, COLS, ROWS> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Screen")
            .field("rows", &self.cells.each_ref().map(|row| Row(row)))
            .field("cursor", &self.cursor())
            .finish_non_exhaustive()
    }
}

/// A row in a log, as a string.
struct Row<'a>(&'a [Cell]);

impl fmt::Debug for Row<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_char('"')?;
        self.0
            .iter()
            .try_for_each(|cell| f.write_char(cell.to_char()))?;
        f.write_char('"')
    }
}

#[cfg(feature = "defmt")]
impl<F: Family, const COLS: usize, const ROWS: usize> defmt::Format for Screen<F, COLS, ROWS> {
    fn format(&self, f: defmt::Formatter<'_>) {
        let rows = self.cells.map(|row| row.map(Cell::to_char));
        defmt::write!(f, "Screen {{ rows: {}, cursor: {} }}", rows, self.cursor());
    }
}
