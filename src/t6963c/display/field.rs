//! What a [`TextTarget`](crate::text::TextTarget) and the writers need.

#![allow(dead_code, reason = "only the blocking form is a `TextTarget`")]

use super::form::{DelayNs, io};
use super::link::{Link, Outcome};
use super::printer::Printer;
use super::{Display, Interface};
use crate::t6963c::state::Cursor;
use crate::text::{Alphabet, Shape};

#[io]
impl<B: Interface<D>, D: DelayNs> Display<B, D> {
    pub(crate) fn alphabet(&self) -> Alphabet {
        self.state.text.alphabet()
    }

    /// Prints text that may start or end inside a symbol or an escape sequence.
    pub(crate) async fn print_piece(&mut self, piece: &str) -> Outcome<B, D> {
        let reader = self.reader;
        let reader = Printer::new(Link::new(self)).print(reader, piece).await?;
        self.reader = reader;
        Ok(())
    }

    /// Writes a field, which keeps to its cells even if a glyph finds no slot.
    pub(crate) async fn put_cells(&mut self, column: u8, row: u8, cells: &[char]) -> Outcome<B, D> {
        let (alphabet, columns) = (self.alphabet(), self.columns());
        let mut link = Link::new(self);
        link.modes.cursor = Cursor::at(link.layout(), column, row)?;
        link.lcd.state.pointer = None;
        link.open().await?;
        let mut printer = Printer::new(link);
        let cells = cells.get(..(columns - column).into()).unwrap_or(cells);
        let mut is_exact = true;
        for &cell in cells {
            let code = match alphabet.exact(cell) {
                Some(Shape::Code(code)) => Some(code),
                Some(Shape::Glyph(glyph)) => printer.slot_for(&glyph).await?,
                None => None,
            };
            is_exact &= code.is_some();
            printer
                .put(code.unwrap_or_else(|| alphabet.rom.one_code(cell)))
                .await?;
        }
        if !is_exact {
            printer.respell_field(cells);
        }
        printer.close().await
    }
}
