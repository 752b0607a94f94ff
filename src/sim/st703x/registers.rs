//! The chip's registers, and their values after a reset.

/// The registers of a simulated ST7032 or ST7036, under the datasheet's names.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct St703xRegisters {
    /// DL.
    pub eight_bit: bool,
    /// In 4-bit mode, whether the chip is waiting for the second half of a byte.
    pub mid_byte: bool,
    /// N.
    pub multi_line: bool,
    /// DH.
    pub double_height: bool,
    /// UD.
    pub double_height_at_top: bool,
    /// IS2 and IS1: the instruction table.
    pub table: u8,
    /// D.
    pub display_on: bool,
    /// C.
    pub cursor_on: bool,
    /// B.
    pub blink: bool,
    /// I/D.
    pub increment: bool,
    /// S.
    pub auto_shift: bool,
    /// How many cells the picture has moved to the left.
    pub shift: u8,
    /// AC.
    pub address: u8,
    /// BS.
    pub quarter_bias: bool,
    /// The bias instruction's low three bits: F on an ST7032, and `1 0 FX` on an ST7036.
    pub frame_bits: u8,
    /// Ion.
    pub icons_on: bool,
    /// Bon.
    pub booster: bool,
    /// Fon.
    pub follower: bool,
    /// Rab.
    pub gain: u8,
    /// C5 to C0.
    pub contrast: u8,
}

pub(super) const AFTER_RESET: St703xRegisters = St703xRegisters {
    eight_bit: true,
    mid_byte: false,
    multi_line: false,
    double_height: false,
    double_height_at_top: false,
    table: 0,
    display_on: false,
    cursor_on: false,
    blink: false,
    increment: true,
    auto_shift: false,
    shift: 0,
    address: 0,
    quarter_bias: false,
    frame_bits: 4,
    icons_on: false,
    booster: false,
    follower: false,
    gain: 2,
    contrast: 32,
};
