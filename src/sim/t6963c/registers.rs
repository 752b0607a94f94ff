//! The chip's registers, and what their bits mean.

// The bits of the display mode.
pub(super) const GRAPHICS: u8 = 8;
pub(super) const TEXT: u8 = 4;
pub(super) const CURSOR: u8 = 2;
pub(super) const CURSOR_BLINKS: u8 = 1;

/// What the mode set does with the graphic area.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Combine {
    Or,
    Xor,
    And,
    Attributes,
}

/// The registers of a simulated T6963C.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct T6963cRegisters {
    /// The text home address.
    pub text_home: u16,
    /// The bytes in a row of text.
    pub text_area: u8,
    /// The graphic home address.
    pub graphic_home: u16,
    /// The bytes in a row of pixels.
    pub graphic_area: u8,
    /// The offset register: the top five bits of a custom glyph's address.
    pub glyph_offset: u8,
    /// The address pointer.
    pub address: u16,
    /// The cursor pointer's X and Y.
    pub cursor: (u8, u8),
    /// The cursor's height in lines.
    pub cursor_height: u8,
    /// The low four bits of the last mode set.
    pub mode: u8,
    /// The low four bits of the last display mode.
    pub display: u8,
    /// Whether it is in auto write.
    pub auto_write: bool,
    /// Whether it is in auto read.
    pub auto_read: bool,
    /// STA6.
    pub error: bool,
}

impl T6963cRegisters {
    /// Whether all these bits of the display mode are set.
    pub(super) fn shows(&self, bits: u8) -> bool {
        self.display & bits == bits
    }

    pub(super) fn combine(&self) -> Combine {
        match self.mode & 7 {
            1 => Combine::Xor,
            3 => Combine::And,
            4 => Combine::Attributes,
            _ => Combine::Or,
        }
    }

    /// Whether the codes below 0x80 come from RAM too.
    pub(super) fn rom_is_off(&self) -> bool {
        self.mode & 8 != 0
    }
}
