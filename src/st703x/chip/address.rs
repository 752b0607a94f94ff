//! Where each cell is in the text RAM (DDRAM).

use super::Direction;

/// The rows of the glass. Each shows the start of one line of RAM.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(crate) enum Lines {
    /// 0x00 to 0x4F.
    One,
    /// 0x00 to 0x27, and 0x40 to 0x67.
    Two,
    /// 0x00 to 0x0F, 0x10 to 0x1F, and 0x20 to 0x2F.
    Three,
}

impl Lines {
    pub(crate) fn count(self) -> u8 {
        match self {
            Self::One => 1,
            Self::Two => 2,
            Self::Three => 3,
        }
    }

    /// The cells in each line.
    pub(crate) fn length(self) -> u8 {
        match self {
            Self::One => 80,
            Self::Two => 40,
            Self::Three => 16,
        }
    }

    pub(crate) fn address(self, column: u8, row: u8) -> Address {
        let line_start = match self {
            Self::One | Self::Two => row * 0x40,
            Self::Three => row * 0x10,
        };
        Address(line_start + column)
    }
}

/// An address in the text RAM.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Address(pub(super) u8);

impl Address {
    /// Where clear and home leave the address counter.
    pub(crate) const HOME: Self = Self(0);

    /// The neighbouring address. The chip's counter jumps the gaps between lines and this does not,
    /// so there it is the address of no cell, and the next write sets its own.
    pub(crate) fn next(self, direction: Direction) -> Self {
        Self(self.0.wrapping_add_signed(direction.step()))
    }
}
