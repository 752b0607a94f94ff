//! The chip's registers as the user wants them.

use super::facts::Facts;
use super::instruction::{Drive, Instruction};

/// A call works on a copy, which replaces the display's only once the call has succeeded.
///
/// It is aligned so that a copy is two words and not a call to `memcpy`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(align(4))]
pub(super) struct Settings {
    /// The function set for eight lines and table 0.
    pub(super) function: Instruction,
    pub(super) drive: Drive,
    flags: u8,
    /// The cursor's column: `width` once past the right end of the row, and 255 once past the left.
    pub(super) column: u8,
    /// The cursor's row: at least the number of rows once past the last.
    pub(super) row: u8,
    /// How many cells the picture has moved to the left, below 80.
    pub(super) shift: u8,
    pub(super) width: u8,
    /// A bit for each slot that holds a glyph of the user's.
    pub(super) user_slots: u8,
}

impl Settings {
    // Each bit is placed so that one shift or mask gives its part of an instruction.
    pub(super) const CURSOR: u8 = 0x03;
    pub(super) const DISPLAY_ON: u8 = 0x04;
    pub(super) const ASLEEP: u8 = 0x08;
    pub(super) const DOUBLE_AT_TOP: u8 = 0x10;
    pub(super) const WRAP: u8 = 0x20;
    pub(super) const AUTO_SHIFT: u8 = 0x40;
    pub(super) const RIGHTWARD: u8 = 0x80;

    pub(super) const fn new(facts: &Facts) -> Self {
        Self {
            function: Instruction::function(facts.rows > 1, false),
            drive: facts.drive,
            flags: Self::DISPLAY_ON | Self::RIGHTWARD,
            column: 0,
            row: 0,
            shift: 0,
            width: facts.columns,
            user_slots: 0,
        }
    }

    pub(super) fn has(&self, flag: u8) -> bool {
        self.flags & flag != 0
    }

    pub(super) fn set(&mut self, flag: u8, on: bool) {
        self.set_field(flag, if on { flag } else { 0 });
    }

    pub(super) fn set_field(&mut self, field: u8, value: u8) {
        self.flags = self.flags & !field | value;
    }

    pub(super) fn rows(&self, facts: &Facts) -> u8 {
        facts.rows - u8::from(self.function.is_double_height())
    }

    pub(super) fn entry_mode(&self) -> Instruction {
        Instruction::entry_mode(self.flags >> 6)
    }

    /// Off while asleep. A cursor past the edge is hidden, since the chip would show it on some cell.
    pub(super) fn display(&self, facts: &Facts) -> Instruction {
        let hidden = if self.address(facts) == Instruction::NONE {
            Self::CURSOR
        } else {
            0
        };
        Instruction::display(self.flags & 7 & !((self.flags & Self::ASLEEP) >> 1 | hidden))
    }

    /// Off while asleep.
    pub(super) fn follower(&self, facts: &Facts) -> Instruction {
        Instruction(facts.follower.0 & !(self.flags & Self::ASLEEP))
    }

    pub(super) fn icons_on(&self) -> bool {
        self.drive.get(Drive::ICONS) != 0
    }
}
