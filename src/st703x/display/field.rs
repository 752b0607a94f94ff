//! What a [`TextTarget`](crate::text::TextTarget) and the writers need.

#![allow(dead_code, reason = "only the blocking form is a `TextTarget`")]

use super::Display;
use super::bus_io::Interface;
use super::form::{DelayNs, io};
use super::link::{Link, Outcome};
use crate::st703x::chip::{BLANK, Instruction};
use crate::st703x::state::Cursor;
use crate::st703x::{AutoShift, Direction};
use crate::text::Alphabet;

#[io]
impl<B: Interface<D>, D: DelayNs> Display<B, D> {
    pub(crate) fn row_width(&self) -> u8 {
        self.state.modes.row_width
    }

    pub(crate) fn alphabet(&self) -> Alphabet {
        self.state.hardware.rom().into()
    }

    /// Prints text that may start or end inside a symbol or an escape sequence.
    pub(crate) async fn print_piece(&mut self, piece: &str) -> Outcome<B, D> {
        let reader = self.reader;
        let mut link = Link::new(self);
        link.open().await?;
        let mut tokens = link.tokens(reader);
        for _ in 0..tokens.take_back(piece) {
            link.step_back().await?;
            link.put(BLANK).await?;
            link.step_back().await?;
        }
        link.print(&mut tokens, piece).await?;
        link.close().await?;
        self.reader = tokens.reader;
        Ok(())
    }

    /// Writes from left to right and moves no picture, whatever the user's entry mode.
    pub(crate) async fn put_cells(&mut self, column: u8, row: u8, cells: &[char]) -> Outcome<B, D> {
        let rom = self.state.hardware.rom();
        let mut link = Link::new(self);
        link.open_at(column, row).await?;
        link.enter_forward().await?;
        for (column, &cell) in (column..link.modes.row_width).zip(cells) {
            let address = link.lines().address(column, row);
            link.lcd.state.disturb_cell(column, row);
            link.cell(address, rom.one_code(cell), Direction::Right)
                .await?;
            link.modes.cursor = Cursor::at(column + 1, row);
        }
        link.leave_forward().await?;
        link.close().await
    }
}

#[io]
impl<B: Interface<D>, D: DelayNs> Link<'_, B, D> {
    /// Undoes the moves that the last character made.
    async fn step_back(&mut self) -> Outcome<B, D> {
        let direction = self.modes.direction;
        if self.modes.shift_cursor(direction.opposite()) && self.modes.auto_shift == AutoShift::On {
            self.modes.shift_picture(direction);
            self.send(Instruction::ShiftDisplay(direction)).await?;
        }
        Ok(())
    }
}
