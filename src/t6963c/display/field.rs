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

    /// Gives each character one cell, even a glyph that finds no slot.
    pub(crate) async fn put_cells(&mut self, column: u8, row: u8, cells: &[char]) -> Outcome<B, D> {
        let (alphabet, columns) = (self.alphabet(), self.columns());
        let mut link = Link::new(self);
        link.modes.cursor = Cursor::at(link.layout(), column, row)?;
        link.lcd.state.pointer = None;
        link.open().await?;
        let mut printer = Printer::new(link);
        for (_, &cell) in (column..columns).zip(cells) {
            let code = match alphabet.shape(alphabet.one_cell(cell)) {
                Shape::Code(code) => Some(code),
                Shape::Glyph(glyph) => printer.slot_for(&glyph).await?,
            };
            printer
                .put(code.unwrap_or_else(|| alphabet.rom.one_code(cell)))
                .await?;
        }
        printer.close().await
    }
}
