//! A screen as a [`TextTarget`].

use core::convert::Infallible;

use super::{Cell, Family, Screen};
use crate::text::{Number, Repertoire, TextTarget};

impl<F: Family, const COLS: usize, const ROWS: usize> TextTarget for Screen<F, COLS, ROWS> {
    type Error = Infallible;

    fn columns(&self) -> u8 {
        Self::columns(self)
    }

    fn rows(&self) -> u8 {
        Self::rows(self)
    }

    fn clear(&mut self) -> Result<(), Infallible> {
        Self::clear(self);
        Ok(())
    }

    fn set_cursor(&mut self, column: u8, row: u8) -> Result<(), Infallible> {
        Self::set_cursor(self, column, row);
        Ok(())
    }

    fn print(&mut self, text: &str) -> Result<(), Infallible> {
        Self::print(self, text);
        Ok(())
    }

    fn print_number(&mut self, number: Number) -> Result<(), Infallible> {
        Self::print_number(self, number);
        Ok(())
    }

    fn print_cells(&mut self, column: u8, row: u8, cells: &[char]) -> Result<(), Infallible> {
        Self::set_cursor(self, column, row);
        for (index, &c) in cells.iter().enumerate() {
            self.store(Cell::in_field(index, c));
        }
        // What is left of an older field does not join this one.
        if let Some(next @ &mut Cell::InField(symbol)) = self.cell_at_cursor() {
            *next = Cell::Field(symbol);
        }
        Ok(())
    }

    fn repertoire(&self) -> Repertoire {
        Repertoire(self.alphabet(F::FIRST_ROM_CODE))
    }
}
