//! What the user has chosen, and the instructions that say so.

use super::{Cursor, IconMode};
use crate::port::Width;
use crate::st703x::chip::{Instruction, Lines, Table};
use crate::st703x::config::Hardware;
use crate::st703x::{AutoShift, Booster, CursorStyle, Direction, DoubleHeight};

/// A call works on a copy, which replaces the display's only once the call has succeeded.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Modes {
    pub(crate) on: bool,
    pub(crate) asleep: bool,
    pub(crate) contrast: u8,
    pub(crate) icons: IconMode,
    pub(crate) double_height: DoubleHeight,
    pub(crate) direction: Direction,
    pub(crate) auto_shift: AutoShift,
    /// How many cells the picture has moved to the left.
    pub(crate) shift: u8,
    pub(crate) cursor: Cursor,
    pub(crate) cursor_style: CursorStyle,
    /// The columns that text may use.
    pub(crate) row_width: u8,
    /// Whether text goes on in the next row after those.
    pub(crate) wrap: bool,
    /// A bit for each slot that holds a glyph of the user's.
    pub(crate) user_slots: u8,
}

impl Modes {
    pub(crate) const fn new(hardware: &Hardware) -> Self {
        Self {
            on: true,
            asleep: false,
            contrast: hardware.first_contrast,
            icons: if hardware.icons_on_at_first {
                IconMode::On
            } else {
                IconMode::Off
            },
            double_height: DoubleHeight::Off,
            direction: Direction::Right,
            auto_shift: AutoShift::Off,
            shift: 0,
            cursor: Cursor::HOME,
            cursor_style: CursorStyle::Hidden,
            row_width: hardware.columns,
            wrap: false,
            user_slots: 0,
        }
    }

    #[inline(never)] // Only here can the compiler see that they do not overlap, and link no `memmove`.
    pub(crate) fn take_over(&mut self, other: &Self) {
        *self = *other;
    }

    pub(crate) fn icons_on(&self) -> bool {
        self.icons != IconMode::Off
    }

    /// The rows that show. One at double height takes the place of two.
    pub(crate) fn rows(&self, lines: Lines) -> u8 {
        lines.count() - u8::from(self.double_height != DoubleHeight::Off)
    }

    /// Follows the picture as it moves one cell, round the ends of the lines.
    pub(crate) fn shift_picture(&mut self, direction: Direction) {
        /// A multiple of every length that a line can have.
        const FULL_CIRCLE: u8 = 80;
        self.shift = match direction {
            Direction::Left if self.shift + 1 == FULL_CIRCLE => 0,
            Direction::Left => self.shift + 1,
            Direction::Right if self.shift == 0 => FULL_CIRCLE - 1,
            Direction::Right => self.shift - 1,
        };
    }

    pub(crate) fn entry_mode(&self) -> Instruction {
        Instruction::EntryMode {
            direction: self.direction,
            auto_shift: self.auto_shift,
        }
    }

    pub(crate) fn display_control(&self, lines: Lines) -> Instruction {
        Instruction::DisplayControl {
            on: self.on && !self.asleep,
            // Past the edge, the chip would show the cursor on some other cell.
            cursor: match self.cursor_address(lines) {
                Some(_) => self.cursor_style,
                None => CursorStyle::Hidden,
            },
        }
    }

    /// Two rows at double height are one line to the chip: it forbids N and DH together, except on
    /// three-row glass, where it demands N.
    pub(crate) fn function_set(&self, lines: Lines, width: Width, table: Table) -> Instruction {
        Instruction::FunctionSet {
            width,
            multi_line: self.rows(lines) > 1,
            double_height: self.double_height != DoubleHeight::Off,
            table,
        }
    }

    pub(crate) fn power(&self, hardware: &Hardware) -> Instruction {
        Instruction::Power {
            icons_on: self.icons_on(),
            booster: if self.asleep {
                Booster::Off
            } else {
                hardware.booster
            },
            contrast: self.contrast,
        }
    }

    pub(crate) fn follower(&self, hardware: &Hardware) -> Instruction {
        Instruction::Follower {
            on: hardware.has_follower() && !self.asleep,
            gain: hardware.gain,
        }
    }
}
