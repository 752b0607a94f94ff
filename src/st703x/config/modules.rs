//! Ready modules. None has been tried on real glass; each says where its values come from.

use super::{Chip, GlyphCodes, Module, Power};
use crate::st703x::Bias;

/// Winstar WO1602I: 16x2, ST7032, I2C at 0x3E.
///
/// The values for 3.0 V and 5.0 V are its datasheet's.
pub const WO1602I: Module = Module::new(Chip::St7032, 16, 2)
    .i2c_address(0x3E)
    .power_at(3000, Power::from_bytes([0x14, 0x74, 0x54, 0x6F]))
    .power_at(5000, Power::from_bytes([0x14, 0x79, 0x50, 0x6C]));

/// Midas MCCOG22005: 20x2, ST7036, I2C at 0x3C.
///
/// The values for 3.0 V and 5.0 V are its datasheet's. The address is from a third-party driver.
pub const MCCOG22005: Module = Module::new(Chip::St7036, 20, 2)
    .i2c_address(0x3C)
    .power_at(3000, Power::from_bytes([0x14, 0x74, 0x54, 0x6F]))
    .power_at(5000, Power::from_bytes([0x14, 0x79, 0x50, 0x6C]));

/// FocusLCDs C81BLGFGN06CT30XAG: 8x1, ST7036, parallel or SPI.
///
/// Its datasheet gives 4.3 V and 1/4 bias, but no start-up bytes.
pub const C81B: Module = Module::new(Chip::St7036, 8, 1)
    .v0_mv(4300)
    .bias(Bias::Quarter);

/// Midas MCCOG21605: 16x2, ST7032, I2C at 0x3E.
///
/// The values for 3.0 V and 5.0 V are from third-party drivers.
pub const MCCOG21605: Module = Module::new(Chip::St7032, 16, 2)
    .i2c_address(0x3E)
    .power_at(3000, Power::from_bytes([0x14, 0x74, 0x54, 0x6F]))
    .power_at(5000, Power::from_bytes([0x14, 0x79, 0x50, 0x6C]));

/// Newhaven NHD-C0216CiZ: 16x2, ST7032, I2C at 0x3E.
///
/// The values for 3.3 V are from Newhaven's example code.
pub const NHD_C0216CIZ: Module = Module::new(Chip::St7032, 16, 2)
    .i2c_address(0x3E)
    .power_at(3300, Power::from_bytes([0x14, 0x78, 0x5D, 0x6D]));

/// Newhaven NHD-C0220BiZ: 20x2, ST7036, I2C at 0x3C.
///
/// The values for 3.3 V are from Newhaven's example code.
pub const NHD_C0220BIZ: Module = Module::new(Chip::St7036, 20, 2)
    .i2c_address(0x3C)
    .power_at(3300, Power::from_bytes([0x14, 0x70, 0x5E, 0x6D]));

/// AQM0802A: 8x2, ST7032, I2C at 0x3E, six glyph slots.
///
/// The values for 3.3 V are from third-party drivers, and the slot count from one user's report.
pub const AQM0802A: Module = Module::new(Chip::St7032, 8, 2)
    .i2c_address(0x3E)
    .glyph_codes(GlyphCodes::Six)
    .power_at(3300, Power::from_bytes([0x14, 0x70, 0x56, 0x6C]));

/// AQM1602: 16x2, ST7032, I2C at 0x3E.
///
/// The values for 3.3 V and 5.0 V are from third-party drivers, and the glyph codes from one
/// user's report. At 5.0 V they ask for more than the supply, so the contrast does nothing above 14.
pub const AQM1602: Module = Module::new(Chip::St7032, 16, 2)
    .i2c_address(0x3E)
    .glyph_codes(GlyphCodes::Eight)
    .power_at(3300, Power::from_bytes([0x14, 0x73, 0x56, 0x6C]))
    .power_at(5000, Power::from_bytes([0x14, 0x73, 0x52, 0x6C]));

/// SB1602B: 16x2 with [icons](super::icons), ST7032, I2C at 0x3E.
///
/// The values for 3.3 V are from third-party drivers.
pub const SB1602B: Module = Module::new(Chip::St7032, 16, 2)
    .i2c_address(0x3E)
    .with_icons()
    .power_at(3300, Power::from_bytes([0x14, 0x78, 0x5E, 0x6C]));

/// EA DOGM081: 8x1, ST7036, SPI or parallel.
///
/// The values for 3.3 V and 5.0 V are from EA's DOG-M datasheet.
pub const DOGM081: Module = Module::new(Chip::St7036, 8, 1)
    .glyph_codes(GlyphCodes::Eight)
    .power_at(3300, Power::from_bytes([0x14, 0x7C, 0x55, 0x6D]))
    .power_at(5000, Power::from_bytes([0x1C, 0x74, 0x51, 0x6A]));

/// EA DOGM162: 16x2, ST7036, SPI or parallel.
///
/// The values for 3.3 V and 5.0 V are from EA's DOG-M datasheet.
pub const DOGM162: Module = Module::new(Chip::St7036, 16, 2)
    .glyph_codes(GlyphCodes::Eight)
    .power_at(3300, Power::from_bytes([0x14, 0x78, 0x55, 0x6D]))
    .power_at(5000, Power::from_bytes([0x1C, 0x74, 0x52, 0x69]));

/// EA DOGM163: 16x3, ST7036, SPI or parallel.
///
/// The values for 3.3 V and 5.0 V are from EA's DOG-M datasheet.
pub const DOGM163: Module = Module::new(Chip::St7036, 16, 3)
    .glyph_codes(GlyphCodes::Eight)
    .power_at(3300, Power::from_bytes([0x15, 0x72, 0x55, 0x6E]))
    .power_at(5000, Power::from_bytes([0x1D, 0x7C, 0x50, 0x6C]));

/// Pimoroni Display-O-Tron: 16x3, ST7036, SPI.
///
/// The values for 3.3 V are from Pimoroni's driver.
pub const DISPLAY_O_TRON: Module =
    Module::new(Chip::St7036, 16, 3).power_at(3300, Power::from_bytes([0x15, 0x78, 0x56, 0x6B]));
