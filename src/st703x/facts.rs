//! What a `Config` fixes, in the form that the driver uses.

use super::instruction::{Drive, Instruction};
use super::module::line_length;
use crate::text::{Charset, Rom};
use crate::{Argument, Error, Unsupported};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(super) struct Facts {
    pub(super) columns: u8,
    pub(super) rows: u8,
    pub(super) first_rom_code: u8,
    pub(super) execution_us: u8,
    /// [`Instruction::NONE`] in normal mode.
    pub(super) bias: Instruction,
    pub(super) follower: Instruction,
    /// As `init` sets it.
    pub(super) drive: Drive,
}

impl Facts {
    pub(super) const EMPTY: Self = Self {
        columns: 0,
        rows: 0,
        first_rom_code: 0,
        execution_us: 0,
        bias: Instruction::NONE,
        follower: Instruction::NONE,
        drive: Drive(0),
    };

    pub(super) fn rom(&self, charset: Option<&'static Charset>) -> Rom {
        Rom {
            charset: charset.unwrap_or(&Charset::ST703X),
            first_code: self.first_rom_code,
        }
    }

    pub(super) fn has_tables(&self) -> bool {
        self.bias != Instruction::NONE
    }

    pub(super) fn line_length(&self) -> u8 {
        line_length(self.rows)
    }

    /// The instruction that points at a cell. Rows start 0x40 apart, or 0x10 if there are three.
    pub(super) fn address(&self, column: u8, row: u8) -> Instruction {
        let stride = if self.rows == 3 { 0x10 } else { 0x40 };
        Instruction::text_address(row * stride + column)
    }

    pub(super) fn glyph_slots(&self) -> u8 {
        self.first_rom_code.min(8)
    }

    /// The bit of the slot that `code` shows, or 0 if it is a ROM code.
    pub(super) fn slot_bit(&self, code: u8) -> u8 {
        u8::from(code < self.first_rom_code) << (code % 8)
    }

    /// Refuses `count` slots from `first` unless the module has them all.
    pub(super) fn check_slots<E>(&self, first: u8, count: usize) -> Result<(), Error<E>> {
        let max = self
            .glyph_slots()
            .checked_sub(1)
            .ok_or(Error::Unsupported(Unsupported::Glyphs))?;
        let last = count.saturating_sub(1).saturating_add(first.into());
        Error::check(Argument::GlyphSlot, last, max.into())
    }
}
