//! The instruction set and its encoding.

use super::{Bias, Direction};

/// Which meaning the codes 0x10 to 0x7F have. Table 3 is forbidden, so it has no name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Table {
    /// Shifts and CGRAM. The chip is in this table between calls.
    Normal = 0,
    /// Bias, icons, power and contrast.
    Power = 1,
    /// The ST7036's double-height position.
    Position = 2,
}

/// One instruction byte.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(super) struct Instruction(pub(super) u8);

impl Instruction {
    /// No instruction: sequences leave it out.
    pub(super) const NONE: Self = Self(0);
    pub(super) const CLEAR: Self = Self(0x01);
    pub(super) const HOME: Self = Self(0x02);
    /// The entry mode that `CLEAR` and a reset leave.
    pub(super) const FORWARD: Self = Self::entry_mode(0b10);

    /// `bits` is I/D and S.
    pub(super) const fn entry_mode(bits: u8) -> Self {
        Self(0x04 | bits)
    }

    /// `bits` is D, C and B.
    pub(super) const fn display(bits: u8) -> Self {
        Self(0x08 | bits)
    }

    /// In [`Table::Normal`].
    pub(super) const fn shift_cursor(direction: Direction) -> Self {
        Self(0x10 | (matches!(direction, Direction::Right) as u8) << 2)
    }

    /// In [`Table::Normal`].
    pub(super) const fn shift_display(direction: Direction) -> Self {
        Self(0x08 | Self::shift_cursor(direction).0)
    }

    /// For eight lines and [`Table::Normal`].
    pub(super) const fn function(lines: bool, double: bool) -> Self {
        Self(0x30 | (lines as u8) << 3 | (double as u8) << 2)
    }

    /// This function set, for another width or table.
    pub(super) const fn selecting(self, four_bit: bool, table: Table) -> Self {
        Self(self.0 & !((four_bit as u8) << 4) | table as u8)
    }

    /// Whether this function set has DH.
    pub(super) const fn is_double_height(self) -> bool {
        self.0 & 0x04 != 0
    }

    /// In [`Table::Normal`].
    pub(super) const fn glyph_address(slot: u8) -> Self {
        Self(0x40 | slot << 3)
    }

    pub(super) const fn text_address(address: u8) -> Self {
        Self(0x80 | address)
    }

    /// In [`Table::Power`]. `low_bits` is F on the ST7032, and `1 0 FX` on the ST7036.
    pub(super) const fn bias(bias: Bias, low_bits: u8) -> Self {
        Self(0x10 | (matches!(bias, Bias::Quarter) as u8) << 3 | low_bits)
    }

    /// In [`Table::Power`].
    pub(super) const fn icon_address(address: u8) -> Self {
        Self(0x40 | address)
    }

    /// In [`Table::Power`].
    pub(super) const fn power(drive: Drive) -> Self {
        Self(0x50 | drive.0 >> 4)
    }

    /// In [`Table::Power`].
    pub(super) const fn follower(on: bool, gain: u8) -> Self {
        Self(0x60 | (on as u8) << 3 | gain)
    }

    /// In [`Table::Power`].
    pub(super) const fn contrast_low(drive: Drive) -> Self {
        Self(0x70 | drive.0 & 0x0F)
    }

    /// In [`Table::Position`].
    pub(super) const fn double_height_position(top: bool) -> Self {
        Self(0x10 | (top as u8) << 3)
    }

    /// Whether this follower instruction turns the follower on.
    pub(super) const fn is_follower_on(self) -> bool {
        self.0 & 0x08 != 0
    }

    /// Whether it takes 410 oscillator clocks and not 10.
    pub(super) const fn is_slow(self) -> bool {
        self.0 < 0x04
    }
}

/// The eight bits that the power and contrast instructions share: Ion, Bon and C5 to C0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(super) struct Drive(pub(super) u8);

impl Drive {
    pub(super) const ICONS: u8 = 0x80;
    pub(super) const BOOSTER: u8 = 0x40;
    pub(super) const CONTRAST: u8 = 0x3F;

    pub(super) const fn get(self, field: u8) -> u8 {
        self.0 & field
    }

    pub(super) const fn with(self, field: u8, value: u8) -> Self {
        Self(self.0 & !field | value & field)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use Direction::{Left, Right};

    #[test]
    fn encodings_match_the_instruction_table() {
        let drive = Drive(Drive::BOOSTER | 40);
        for (instruction, byte) in [
            (Instruction::FORWARD, 0b0000_0110),
            (Instruction::display(0b101), 0b0000_1101),
            (Instruction::shift_cursor(Right), 0b0001_0100),
            (Instruction::shift_display(Left), 0b0001_1000),
            (
                Instruction::function(true, false).selecting(false, Table::Power),
                0b0011_1001,
            ),
            (
                Instruction::function(false, true).selecting(true, Table::Position),
                0b0010_0110,
            ),
            (Instruction::glyph_address(7), 0b0111_1000),
            (Instruction::text_address(0x67), 0b1110_0111),
            (Instruction::bias(Bias::Quarter, 0b101), 0b0001_1101),
            (Instruction::icon_address(0x0D), 0b0100_1101),
            (Instruction::power(drive), 0b0101_0110),
            (Instruction::power(Drive(Drive::ICONS)), 0b0101_1000),
            (Instruction::contrast_low(drive), 0b0111_1000),
            (Instruction::follower(true, 4), 0b0110_1100),
            (Instruction::double_height_position(true), 0b0001_1000),
        ] {
            assert_eq!(instruction.0, byte);
        }
    }
}
