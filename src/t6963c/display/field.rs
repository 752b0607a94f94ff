//! What the fields of a [`TextTarget`](crate::text::TextTarget) need.

#![allow(dead_code, reason = "only the blocking form is a `TextTarget`")]

use super::form::{DelayNs, io};
use super::link::{Link, Outcome};
use super::printer::Printer;
use super::{Display, Interface};
use crate::t6963c::state::Cursor;
use crate::text::{Shape, WithGlyphs, one_cell};

#[io]
impl<B: Interface<D>, D: DelayNs> Display<B, D> {
    pub(crate) fn alphabet(&self) -> WithGlyphs {
        self.state.text.alphabet()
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
            let code = match one_cell(cell, alphabet) {
                Shape::Code(code) => Some(code),
                Shape::Glyph(glyph) => printer.slot_for(&glyph).await?,
            };
            printer
                .put(code.unwrap_or_else(|| one_cell(cell, alphabet.rom)))
                .await?;
        }
        printer.close().await
    }
}
