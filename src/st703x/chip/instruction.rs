//! The instruction set, in the order of the datasheet's tables.

use super::{Address, AutoShift, Bias, Booster, CursorStyle, Direction};
use crate::port::Width;

/// IS2 and IS1: which meaning the codes 0x10 to 0x1F and 0x40 to 0x7F have. Table 3 is forbidden.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Table {
    /// Shifts and CGRAM. The chip is in this table between calls.
    Zero = 0b00,
    /// Bias, icons, power and contrast.
    One = 0b01,
    /// The ST7036's double-height position.
    Two = 0b10,
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Instruction {
    // In every table.
    /// Also goes home, and makes the entry mode rightward.
    Clear,
    /// Undoes any shift, and points at [`Address::HOME`].
    Home,
    EntryMode {
        direction: Direction,
        auto_shift: AutoShift,
    },
    DisplayControl {
        on: bool,
        cursor: CursorStyle,
    },
    FunctionSet {
        width: Width,
        multi_line: bool,
        double_height: bool,
        table: Table,
    },
    TextAddress(Address),

    // In table 0.
    ShiftCursor(Direction),
    ShiftDisplay(Direction),
    /// Points at the top row of a glyph in CGRAM.
    GlyphAddress {
        slot: u8,
    },

    // In table 1.
    Bias {
        bias: Bias,
        /// F2 to F0 on the ST7032, and `1 0 FX` on the ST7036.
        frame_bits: u8,
    },
    IconAddress(u8),
    /// Carries the two high bits of the contrast.
    Power {
        icons_on: bool,
        booster: Booster,
        contrast: u8,
    },
    Follower {
        on: bool,
        gain: u8,
    },
    /// Carries the four low bits of the contrast.
    Contrast(u8),

    // In table 2.
    DoubleHeightPosition {
        top: bool,
    },
}

impl Instruction {
    /// The entry mode in which the counter goes up and the picture stays, as after a reset.
    pub(crate) const FORWARD: Self = Self::EntryMode {
        direction: Direction::Right,
        auto_shift: AutoShift::Off,
    };

    /// DB7 to DB0.
    pub(crate) fn encode(self) -> u8 {
        let db = |line: u8, high: bool| u8::from(high) << line;
        match self {
            Self::Clear => 0b0000_0001,
            Self::Home => 0b0000_0010,
            // 0 0 0 0 0 1 I/D S
            Self::EntryMode {
                direction,
                auto_shift,
            } => {
                0b0000_0100
                    | db(1, direction == Direction::Right)
                    | db(0, auto_shift == AutoShift::On)
            }
            // 0 0 0 0 1 D C B
            Self::DisplayControl { on, cursor } => {
                let c_and_b = match cursor {
                    CursorStyle::Hidden => 0b00,
                    CursorStyle::Blinking => 0b01,
                    CursorStyle::Underline => 0b10,
                    CursorStyle::UnderlineAndBlinking => 0b11,
                };
                0b0000_1000 | db(2, on) | c_and_b
            }
            // 0 0 1 DL N DH IS2 IS1
            Self::FunctionSet {
                width,
                multi_line,
                double_height,
                table,
            } => {
                0b0010_0000
                    | db(4, width == Width::Eight)
                    | db(3, multi_line)
                    | db(2, double_height)
                    | table as u8
            }
            // 1 AC6 AC5 AC4 AC3 AC2 AC1 AC0
            Self::TextAddress(Address(address)) => 0b1000_0000 | address,

            // 0 0 0 1 S/C R/L x x
            Self::ShiftCursor(direction) => 0b0001_0000 | db(2, direction == Direction::Right),
            Self::ShiftDisplay(direction) => 0b0001_1000 | db(2, direction == Direction::Right),
            // 0 1 AC5 AC4 AC3 AC2 AC1 AC0
            Self::GlyphAddress { slot } => 0b0100_0000 | slot << 3,

            // 0 0 0 1 BS F2 F1 F0
            Self::Bias { bias, frame_bits } => {
                0b0001_0000 | db(3, bias == Bias::Quarter) | frame_bits
            }
            // 0 1 0 0 AC3 AC2 AC1 AC0
            Self::IconAddress(address) => 0b0100_0000 | address,
            // 0 1 0 1 Ion Bon C5 C4
            Self::Power {
                icons_on,
                booster,
                contrast,
            } => 0b0101_0000 | db(3, icons_on) | db(2, booster == Booster::On) | contrast >> 4,
            // 0 1 1 0 Fon Rab2 Rab1 Rab0
            Self::Follower { on, gain } => 0b0110_0000 | db(3, on) | gain,
            // 0 1 1 1 C3 C2 C1 C0
            Self::Contrast(contrast) => 0b0111_0000 | contrast & 0b1111,

            // 0 0 0 1 UD x x x
            Self::DoubleHeightPosition { top } => 0b0001_0000 | db(3, top),
        }
    }

    /// Whether it takes 410 oscillator clocks and not 10.
    pub(crate) fn is_slow(self) -> bool {
        matches!(self, Self::Clear | Self::Home)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use Direction::{Left, Right};
    use Instruction as I;

    #[test]
    #[rustfmt::skip]
    fn encodings_match_the_instruction_table() {
        for (instruction, byte) in [
            (I::Clear, 0x01),
            (I::Home, 0x02),
            (I::FORWARD, 0x06),
            (I::EntryMode { direction: Left, auto_shift: AutoShift::On }, 0x05),
            (I::DisplayControl { on: true, cursor: CursorStyle::Blinking }, 0x0D),
            (I::DisplayControl { on: false, cursor: CursorStyle::Underline }, 0x0A),
            (I::FunctionSet { width: Width::Eight, multi_line: true, double_height: false, table: Table::One }, 0x39),
            (I::FunctionSet { width: Width::Four, multi_line: false, double_height: true, table: Table::Two }, 0x26),
            (I::TextAddress(Address(0x67)), 0xE7),
            (I::ShiftCursor(Right), 0x14),
            (I::ShiftDisplay(Left), 0x18),
            (I::GlyphAddress { slot: 7 }, 0x78),
            (I::Bias { bias: Bias::Quarter, frame_bits: 0b101 }, 0x1D),
            (I::IconAddress(0x0D), 0x4D),
            (I::Power { icons_on: false, booster: Booster::On, contrast: 40 }, 0x56),
            (I::Power { icons_on: true, booster: Booster::Off, contrast: 0 }, 0x58),
            (I::Follower { on: true, gain: 4 }, 0x6C),
            (I::Contrast(40), 0x78),
            (I::DoubleHeightPosition { top: true }, 0x18),
        ] {
            assert_eq!(instruction.encode(), byte, "{instruction:?}");
        }
    }
}
