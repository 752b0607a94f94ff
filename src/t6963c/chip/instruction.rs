//! The command table.

use super::{Generator, Mode, Step};

/// A row of the datasheet's command table.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Instruction {
    CursorPointer {
        x: u8,
        y: u8,
    },
    /// Where the 2 KiB of glyphs start.
    OffsetRegister {
        address: u16,
    },
    AddressPointer {
        address: u16,
    },
    TextHome {
        address: u16,
    },
    TextArea {
        columns: u8,
    },
    GraphicHome {
        address: u16,
    },
    GraphicArea {
        columns: u8,
    },
    ModeSet {
        generator: Generator,
        mode: Mode,
    },
    DisplayMode {
        graphics: bool,
        text: bool,
        cursor: bool,
        blink: bool,
    },
    /// `lines` is 1 to 8.
    CursorPattern {
        lines: u8,
    },
    AutoWrite,
    AutoRead,
    AutoReset,
    DataWrite {
        value: u8,
        step: Step,
    },
    DataRead {
        step: Step,
    },
    ScreenPeek,
    ScreenCopy,
    /// Bit set or reset. `bit` is 0 to 7.
    Bit {
        set: bool,
        bit: u8,
    },
    /// The user's own, such as one that only a clone has.
    Other {
        code: u8,
        operands: Operands,
    },
}

/// D1 and D2 of the table: the data bytes that go before a command's code.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Operands {
    None,
    One([u8; 1]),
    Two([u8; 2]),
}

impl Operands {
    /// The chip holds no more than two.
    pub(crate) fn of(bytes: &[u8]) -> Option<Self> {
        match *bytes {
            [] => Some(Self::None),
            [d1] => Some(Self::One([d1])),
            [d1, d2] => Some(Self::Two([d1, d2])),
            _ => None,
        }
    }

    pub(crate) fn bytes(&self) -> &[u8] {
        match self {
            Self::None => &[],
            Self::One(bytes) => bytes,
            Self::Two(bytes) => bytes,
        }
    }
}

impl Instruction {
    pub(crate) const DISPLAY_OFF: Self = Self::DisplayMode {
        graphics: false,
        text: false,
        cursor: false,
        blink: false,
    };

    /// Whether the chip takes the bytes after this as those of an auto write or read.
    pub(crate) fn starts_auto_mode(self) -> bool {
        [Self::AutoWrite, Self::AutoRead]
            .iter()
            .any(|auto| auto.encode().0 == self.encode().0)
    }

    /// The code and the operands. The values of `Generator`, `Mode` and `Step` are their bits.
    #[rustfmt::skip]
    pub(crate) fn encode(self) -> (u8, Operands) {
        use Operands::{None, One, Two};
        let flag = |on, bit: u8| if on { bit } else { 0 };
        match self {
            Self::CursorPointer { x, y }      => (0b0010_0001, Two([x, y])),
            // The WG240128B's datasheet prints this as 0x23 in one table.
            Self::OffsetRegister { address }  => (0b0010_0010, Two([(address >> 11) as u8, 0])),
            Self::AddressPointer { address }  => (0b0010_0100, Two(address.to_le_bytes())),

            Self::TextHome { address }        => (0b0100_0000, Two(address.to_le_bytes())),
            Self::TextArea { columns }        => (0b0100_0001, Two([columns, 0])),
            Self::GraphicHome { address }     => (0b0100_0010, Two(address.to_le_bytes())),
            Self::GraphicArea { columns }     => (0b0100_0011, Two([columns, 0])),

            Self::ModeSet { generator, mode } => (0b1000_0000 | generator as u8 | mode as u8, None),
            Self::DisplayMode { graphics, text, cursor, blink } => {
                let layers = flag(graphics, 0b1000) | flag(text, 0b0100);
                (0b1001_0000 | layers | flag(cursor, 0b0010) | flag(blink, 0b0001), None)
            }
            Self::CursorPattern { lines }     => (0b1010_0000 | (lines - 1), None),

            Self::AutoWrite                   => (0b1011_0000, None),
            Self::AutoRead                    => (0b1011_0001, None),
            Self::AutoReset                   => (0b1011_0010, None),

            Self::DataWrite { value, step }   => (0b1100_0000 | step as u8, One([value])),
            Self::DataRead { step }           => (0b1100_0001 | step as u8, None),

            Self::ScreenPeek                  => (0b1110_0000, None),
            Self::ScreenCopy                  => (0b1110_1000, None),
            // It takes no operand, whatever the WG240128B's datasheet draws.
            Self::Bit { set, bit }            => (0b1111_0000 | flag(set, 0b1000) | bit, None),

            Self::Other { code, operands }    => (code, operands),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::{Instruction::*, *};

    #[test]
    #[rustfmt::skip]
    fn encodings_match_the_command_table() {
        let table: &[(Instruction, &[u8], u8)] = &[
            (CursorPointer { x: 3, y: 0x11 }, &[3, 0x11], 0x21),
            (OffsetRegister { address: 0x1400 }, &[2, 0], 0x22),
            (AddressPointer { address: 0x0102 }, &[2, 1], 0x24),
            (TextHome { address: 0x1234 }, &[0x34, 0x12], 0x40),
            (TextArea { columns: 30 }, &[30, 0], 0x41),
            (GraphicHome { address: 0x0C00 }, &[0, 0x0C], 0x42),
            (GraphicArea { columns: 40 }, &[40, 0], 0x43),
            (ModeSet { generator: Generator::Rom, mode: Mode::Attributes }, &[], 0x84),
            (ModeSet { generator: Generator::Ram, mode: Mode::And }, &[], 0x8B),
            (Instruction::DISPLAY_OFF, &[], 0x90),
            (DisplayMode { graphics: false, text: true, cursor: true, blink: true }, &[], 0x97),
            (DisplayMode { graphics: true, text: false, cursor: true, blink: false }, &[], 0x9A),
            (CursorPattern { lines: 1 }, &[], 0xA0),
            (CursorPattern { lines: 8 }, &[], 0xA7),
            (AutoWrite, &[], 0xB0),
            (AutoRead, &[], 0xB1),
            (AutoReset, &[], 0xB2),
            (DataWrite { value: 0xAA, step: Step::Decrement }, &[0xAA], 0xC2),
            (DataRead { step: Step::Stay }, &[], 0xC5),
            (ScreenPeek, &[], 0xE0),
            (ScreenCopy, &[], 0xE8),
            (Bit { set: false, bit: 1 }, &[], 0xF1),
            (Bit { set: true, bit: 7 }, &[], 0xFF),
        ];
        for &(instruction, operands, code) in table {
            let encoded = instruction.encode();
            assert_eq!((encoded.0, encoded.1.bytes()), (code, operands), "{instruction:?}");
        }
    }
}
