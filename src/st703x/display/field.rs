//! What the fields of a [`TextTarget`](crate::text::TextTarget) need.

#![allow(dead_code, reason = "only the blocking form is a `TextTarget`")]

use super::Display;
use super::bus_io::Interface;
use super::form::{DelayNs, io};
use super::link::{Link, Outcome};
use crate::st703x::Direction;
use crate::st703x::state::Cursor;
use crate::text::{WithGlyphs, one_cell};

#[io]
impl<B: Interface<D>, D: DelayNs> Display<B, D> {
    pub(crate) fn row_width(&self) -> u8 {
        self.state.modes.row_width
    }

    pub(crate) fn alphabet(&self) -> WithGlyphs {
        WithGlyphs {
            rom: self.state.hardware.rom(),
            sets: &[],
        }
    }

    /// Writes from left to right and moves no picture, whatever the user's entry mode.
    pub(crate) async fn put_cells(&mut self, column: u8, row: u8, cells: &[char]) -> Outcome<B, D> {
        let rom = self.state.hardware.rom();
        let mut link = Link::new(self);
        link.open_at(column, row).await?;
        link.lcd.state.disturbed = true;
        link.enter_forward().await?;
        for (column, &cell) in (column..link.modes.row_width).zip(cells) {
            let address = link.lines().address(column, row);
            link.cell(address, one_cell(cell, rom), Direction::Right)
                .await?;
            link.modes.cursor = Cursor::at(column + 1, row);
        }
        link.leave_forward().await?;
        link.close().await
    }
}
