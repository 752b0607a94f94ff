//! Where the next character goes. Unlike the chip's cursor, the driver's stops at the end of a row.

use super::Direction;
use super::facts::Facts;
use super::instruction::Instruction;
use super::settings::Settings;
use crate::text::{Token, tab_cells};
use crate::{Argument, Error};

/// The code that a clear leaves in every cell, whatever the ROM.
pub(super) const BLANK: u8 = 0x20;

impl Direction {
    /// 1 or -1.
    pub(super) fn step(self) -> u8 {
        if self == Self::Right { 1 } else { u8::MAX }
    }
}

impl Settings {
    pub(super) fn check_position<E>(
        &self,
        facts: &Facts,
        column: u8,
        row: u8,
    ) -> Result<(), Error<E>> {
        Error::check(Argument::Column, column.into(), (self.width - 1).into())?;
        Error::check(Argument::Row, row.into(), (self.rows(facts) - 1).into())
    }

    pub(super) fn home(&mut self) {
        (self.column, self.row, self.shift) = (0, 0, 0);
    }

    /// The instruction that puts the chip's cursor here, or `NONE` if this is past the edge.
    pub(super) fn address(&self, facts: &Facts) -> Instruction {
        if self.column < self.width && self.row < self.rows(facts) {
            facts.address(self.column, self.row)
        } else {
            Instruction::NONE
        }
    }

    /// What the chip adds to its address counter after each byte.
    pub(super) fn step(&self) -> u8 {
        if self.has(Self::RIGHTWARD) {
            1
        } else {
            u8::MAX
        }
    }

    /// Moves one cell, unless that leaves the row.
    pub(super) fn shift_cursor(&mut self, direction: Direction) {
        let column = self.column.wrapping_add(direction.step());
        if column < self.width {
            self.column = column;
        }
    }

    /// Follows the picture as it moves `step` cells to the left: 1 or -1. Every length that a row of
    /// RAM can have divides 80.
    pub(super) fn shift_picture(&mut self, step: u8) {
        self.shift = match self.shift.wrapping_add(step) {
            80 => 0,
            shift => shift.min(79),
        };
    }

    fn start_row(&mut self) {
        self.column = if self.has(Self::RIGHTWARD) {
            0
        } else {
            self.width - 1
        };
    }

    fn next_row(&mut self) {
        self.start_row();
        self.row = self.row.saturating_add(1);
    }

    /// Makes the move that `token` asks for, or returns the code that it writes and how often.
    pub(super) fn follow(&mut self, token: Token<u8>) -> (u8, u8) {
        match token {
            Token::Cell(code) => return (code, 1),
            Token::Tab => return (BLANK, tab_cells(self.column, self.width)),
            Token::Newline => self.next_row(),
            Token::Return => self.start_row(),
        }
        (BLANK, 0)
    }

    /// Takes one cell and returns its address, or `NONE` if the text is cut off here.
    pub(super) fn advance(&mut self, facts: &Facts) -> Instruction {
        if self.column >= self.width && self.has(Self::WRAP) {
            self.next_row();
        }
        let address = self.address(facts);
        if address != Instruction::NONE {
            self.column = self.column.wrapping_add(self.step());
            if self.has(Self::AUTO_SHIFT) {
                self.shift_picture(self.step());
            }
        }
        address
    }
}
