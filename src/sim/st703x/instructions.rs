//! The instruction tables.

use super::Controller;
use super::ram::Ram;
use crate::sim::diagnosis::Start;

fn bit(byte: u8, number: u8) -> bool {
    byte >> number & 1 != 0
}

impl Controller {
    /// Carries out an instruction, and says what the datasheet has against it.
    pub(super) fn instruct(&mut self, byte: u8) -> Option<&'static str> {
        let (glass, length) = (self.glass, self.line_length());
        let registers = &mut self.registers;
        match (byte, registers.table) {
            (0x00, _) => return Some("no such instruction"),
            (0x01..=0x03, _) => {
                if byte == 0x01 {
                    (self.ddram, registers.increment) = ([b' '; 128], true);
                }
                (self.ram, registers.address, registers.shift) = (Ram::Text, 0, 0);
            }
            (0x04..=0x07, _) => {
                (registers.increment, registers.auto_shift) = (bit(byte, 1), bit(byte, 0))
            }
            (0x08..=0x0F, _) => {
                self.start = Start::Done;
                (registers.display_on, registers.cursor_on, registers.blink) =
                    (bit(byte, 2), bit(byte, 1), bit(byte, 0));
            }
            (0x20..=0x3F, _) => return self.set_function(byte),
            (0x80..=0xFF, _) => self.point(Ram::Text, byte & 0x7F),
            (0x10..=0x17, 0) => self.step(bit(byte, 2)),
            (0x18..=0x1F, 0) => {
                registers.shift =
                    (registers.shift + if bit(byte, 2) { length - 1 } else { 1 }) % length
            }
            (0x40..=0x7F, 0) => self.point(Ram::Glyphs, byte & 0x3F),
            (0x10..=0x1F, 1) => {
                (registers.quarter_bias, registers.frame_bits) = (bit(byte, 3), byte & 7);
                if glass.is_st7036 && byte & 7 != 4 + u8::from(glass.rows == 3) {
                    return Some(
                        "the ST7036's bias instruction ends in 101 on three-line glass, and 100 on other",
                    );
                }
            }
            (0x40..=0x4F, 1) => self.point(Ram::Icons, byte & 0x0F),
            (0x50..=0x5F, 1) => {
                (registers.icons_on, registers.booster) = (bit(byte, 3), bit(byte, 2));
                registers.contrast = (byte & 3) << 4 | registers.contrast & 0x0F;
                return (registers.booster && !glass.has_follower)
                    .then_some("the booster needs the internal follower");
            }
            (0x60..=0x6F, 1) => {
                (registers.follower, registers.gain) = (bit(byte, 3), byte & 7);
                return (registers.follower && !glass.has_follower)
                    .then_some("this glass has an external follower");
            }
            (0x70..=0x7F, 1) => registers.contrast = registers.contrast & 0x30 | byte & 0x0F,
            (0x10..=0x1F, 2) => registers.double_height_at_top = bit(byte, 3),
            _ => return Some("reserved for test in this instruction table"),
        }
        None
    }

    fn set_function(&mut self, byte: u8) -> Option<&'static str> {
        let (glass, registers) = (self.glass, &mut self.registers);
        (registers.eight_bit, registers.multi_line) = (bit(byte, 4), bit(byte, 3));
        if glass.has_tables {
            registers.double_height = bit(byte, 2);
            registers.table = byte & if glass.is_st7036 { 3 } else { 1 };
        }
        if glass.has_tables && !glass.is_st7036 && bit(byte, 1) {
            Some("bit 1 of the ST7032's function set is a test bit")
        } else if registers.table == 3 {
            Some("table 3 is reserved for test")
        } else if glass.rows == 3 {
            (!registers.multi_line).then_some("three-line glass needs N = 1")
        } else {
            (registers.multi_line && registers.double_height)
                .then_some("N and DH must not both be 1")
        }
    }
}
