//! The command set and its encoding.

use crate::t6963c::{CursorStyle, Generator, Layers, Mode, Step};

/// A command byte and the operands that go before it, low byte first.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Command {
    pub(crate) code: u8,
    operands: u16,
    count: u8,
}

impl Command {
    pub(crate) const AUTO_WRITE: Self = Self::bare(0xB0);
    pub(crate) const AUTO_READ: Self = Self::bare(0xB1);
    pub(crate) const AUTO_RESET: Self = Self::bare(0xB2);
    pub(crate) const PEEK: Self = Self::bare(0xE0);
    pub(crate) const COPY: Self = Self::bare(0xE8);
    pub(crate) const DISPLAY_OFF: Self = Self::bare(0x90);

    const fn bare(code: u8) -> Self {
        Self {
            code,
            operands: 0,
            count: 0,
        }
    }

    const fn word(code: u8, operands: u16) -> Self {
        Self {
            code,
            operands,
            count: 2,
        }
    }

    pub(crate) const fn cursor(x: u8, y: u8) -> Self {
        Self::word(0x21, u16::from_le_bytes([x, y]))
    }

    /// The WG240128B's datasheet prints this as 0x23 in one table.
    pub(crate) const fn glyph_offset(address: u16) -> Self {
        Self::word(0x22, address >> 11)
    }

    pub(crate) const fn address(address: u16) -> Self {
        Self::word(0x24, address)
    }

    pub(crate) const fn text_home(address: u16) -> Self {
        Self::word(0x40, address)
    }

    pub(crate) const fn text_area(row_bytes: u8) -> Self {
        Self::word(0x41, row_bytes as u16)
    }

    pub(crate) const fn graphic_home(address: u16) -> Self {
        Self::word(0x42, address)
    }

    pub(crate) const fn graphic_area(row_bytes: u8) -> Self {
        Self::word(0x43, row_bytes as u16)
    }

    pub(crate) const fn mode(mode: Mode, generator: Generator) -> Self {
        Self::bare(0x80 | generator as u8 | mode as u8)
    }

    pub(crate) const fn display(layers: Layers, cursor: CursorStyle) -> Self {
        Self::bare(0x90 | layers as u8 | cursor as u8)
    }

    /// `lines` is 1 to 8.
    pub(crate) const fn cursor_height(lines: u8) -> Self {
        Self::bare(0xA0 | (lines - 1))
    }

    pub(crate) const fn write(value: u8, step: Step) -> Self {
        Self {
            code: 0xC0 | step as u8,
            operands: value as u16,
            count: 1,
        }
    }

    pub(crate) const fn read(step: Step) -> Self {
        Self::bare(0xC1 | step as u8)
    }

    /// It takes no operand, whatever the WG240128B's datasheet draws.
    pub(crate) const fn bit(bit: u8, on: bool) -> Self {
        Self::bare(0xF0 | (on as u8) << 3 | bit)
    }

    pub(crate) fn operands(self) -> impl Iterator<Item = u8> {
        self.operands
            .to_le_bytes()
            .into_iter()
            .take(self.count.into())
    }

    /// The oscillator clocks that it takes.
    pub(crate) const fn clocks(self) -> u32 {
        match self.code {
            0x40..=0x43 | 0x80..=0xBF => SLOW_CLOCKS,
            _ => BYTE_CLOCKS,
        }
    }
}

/// A data byte, and most commands, take 16 oscillator clocks.
pub(crate) const BYTE_CLOCKS: u32 = 16;
/// The rest take 32.
pub(crate) const SLOW_CLOCKS: u32 = 32;

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn encodings_match_the_command_table() {
        let table: &[(Command, &[u8], u8)] = &[
            (Command::cursor(3, 0x11), &[3, 0x11], 0b0010_0001),
            (Command::glyph_offset(0x1400), &[2, 0], 0b0010_0010),
            (Command::address(0x0102), &[2, 1], 0b0010_0100),
            (Command::text_home(0x1234), &[0x34, 0x12], 0b0100_0000),
            (Command::text_area(30), &[30, 0], 0b0100_0001),
            (Command::graphic_home(0x0C00), &[0, 0x0C], 0b0100_0010),
            (Command::graphic_area(40), &[40, 0], 0b0100_0011),
            (Command::mode(Mode::And, Generator::Ram), &[], 0b1000_1011),
            (
                Command::display(Layers::Text, CursorStyle::Blinking),
                &[],
                0b1001_0111,
            ),
            (Command::cursor_height(8), &[], 0b1010_0111),
            (Command::write(0xAA, Step::Decrement), &[0xAA], 0b1100_0010),
            (Command::read(Step::Stay), &[], 0b1100_0101),
            (Command::bit(7, true), &[], 0b1111_1111),
            (Command::bit(1, false), &[], 0b1111_0001),
        ];
        for &(command, operands, code) in table {
            assert!(
                command.operands().eq(operands.iter().copied()),
                "{command:?}"
            );
            assert_eq!(command.code, code);
        }
    }
}
