//! The chip's registers as the user wants them.

use super::facts::Facts;
use super::instruction::{Drive, Instruction};
use super::usage;
use super::{CursorStyle, DoubleHeight};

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
    const DEFAULT_FLAGS: u8 = Self::DISPLAY_ON | Self::RIGHTWARD;

    pub(super) const fn new(facts: &Facts) -> Self {
        Self {
            function: Instruction::function(facts.rows > 1, false),
            drive: facts.drive,
            flags: Self::DEFAULT_FLAGS,
            column: 0,
            row: 0,
            shift: 0,
            width: facts.columns,
            user_slots: 0,
        }
    }

    #[inline(never)]
    fn flags(&self) -> u8 {
        usage::mode(self.flags, Self::DEFAULT_FLAGS)
    }

    pub(super) fn shift(&self) -> u8 {
        usage::mode(self.shift, 0)
    }

    pub(super) fn is_double_height(&self) -> bool {
        usage::mode(self.function.is_double_height(), false)
    }

    #[inline(always)]
    pub(super) fn has(&self, flag: u8) -> bool {
        self.flags() & flag != 0
    }

    pub(super) fn set(&mut self, flag: u8, on: bool) {
        usage::note_modes();
        self.flags = self.flags & !flag | if on { flag } else { 0 };
    }

    /// Whoever chose a visible `style` has called [`usage::note_modes`].
    pub(super) fn set_cursor_style(&mut self, style: CursorStyle) {
        self.flags = self.flags & !Self::CURSOR | style as u8;
    }

    /// Two rows at double height are one line to the chip: it forbids N and DH together, except on
    /// three-row glass, where it demands N.
    pub(super) fn set_double_height(&mut self, facts: &Facts, layout: DoubleHeight) {
        self.set(Self::DOUBLE_AT_TOP, layout == DoubleHeight::Top);
        let double = layout != DoubleHeight::Off;
        self.function = Instruction::function(facts.rows - u8::from(double) > 1, double);
    }

    pub(super) fn rows(&self, facts: &Facts) -> u8 {
        facts.rows - u8::from(self.is_double_height())
    }

    pub(super) fn entry_mode(&self) -> Instruction {
        Instruction::entry_mode(self.flags() >> 6)
    }

    /// Off while asleep. A cursor past the edge is hidden, since the chip would show it on some cell.
    pub(super) fn display(&self, facts: &Facts) -> Instruction {
        let hidden = if self.address(facts) == Instruction::NONE {
            Self::CURSOR
        } else {
            0
        };
        Instruction::display(self.flags() & 7 & !((self.flags() & Self::ASLEEP) >> 1 | hidden))
    }

    /// Off while asleep.
    pub(super) fn follower(&self, facts: &Facts) -> Instruction {
        Instruction(facts.follower.0 & !(self.flags() & Self::ASLEEP))
    }

    pub(super) fn icons_on(&self) -> bool {
        self.drive.get(Drive::ICONS) != 0
    }
}
