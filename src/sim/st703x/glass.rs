//! What is fixed when a character module is made.

/// A character module as hardware: its chip, its straps and the voltage that its glass needs.
///
/// It is kept apart from the driver's `Module`, so that a test shows when the two disagree.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct CharacterGlass {
    pub(super) is_st7036: bool,
    pub(super) columns: u8,
    pub(super) rows: u8,
    pub(super) v0_mv: u16,
    pub(super) i2c_address: Option<u8>,
    pub(super) glyph_codes: u8,
    pub(super) has_follower: bool,
    pub(super) has_tables: bool,
    pub(super) vin_mv: Option<u16>,
    pub(super) vout_mv: Option<u16>,
    pub(super) reset_ms: u16,
}

impl CharacterGlass {
    /// Winstar WO1602I.
    pub const WO1602I: Self = Self::st7032(16, 2, 4500);
    /// Midas MCCOG22005.
    pub const MCCOG22005: Self = Self::st7036(20, 2, 4500).i2c_address(0x3C);
    /// FocusLCDs C81B.
    pub const C81B: Self = Self::st7036(8, 1, 4300);
    /// Midas MCCOG21605.
    pub const MCCOG21605: Self = Self::st7032(16, 2, 4500);
    /// Newhaven NHD-C0216CiZ.
    pub const NHD_C0216CIZ: Self = Self::st7032(16, 2, 4950);
    /// Newhaven NHD-C0220BiZ.
    pub const NHD_C0220BIZ: Self = Self::st7036(20, 2, 5610).i2c_address(0x3C);
    /// AQM0802A.
    pub const AQM0802A: Self = Self::st7032(8, 2, 4490).glyph_codes(6);
    /// AQM1602.
    pub const AQM1602: Self = Self::st7032(16, 2, 4690).glyph_codes(8);
    /// SB1602B.
    pub const SB1602B: Self = Self::st7032(16, 2, 5020);
    /// EA DOGM081.
    pub const DOGM081: Self = Self::st7036(8, 1, 5280).glyph_codes(8);
    /// EA DOGM162.
    pub const DOGM162: Self = Self::st7036(16, 2, 4950).glyph_codes(8);
    /// EA DOGM163.
    pub const DOGM163: Self = Self::st7036(16, 3, 5350).glyph_codes(8);
    /// Pimoroni Display-O-Tron.
    pub const DISPLAY_O_TRON: Self = Self::st7036(16, 3, 4510);

    /// An ST7032, at I2C address 0x3E, on glass that needs `v0_mv` millivolts.
    #[must_use]
    pub const fn st7032(columns: u8, rows: u8, v0_mv: u16) -> Self {
        Self {
            is_st7036: false,
            ..Self::st7036(columns, rows, v0_mv)
        }
        .i2c_address(0x3E)
    }

    /// An ST7036, with no I2C address, on glass that needs `v0_mv` millivolts.
    #[must_use]
    pub const fn st7036(columns: u8, rows: u8, v0_mv: u16) -> Self {
        Self {
            is_st7036: true,
            columns,
            rows,
            v0_mv,
            i2c_address: None,
            glyph_codes: 16,
            has_follower: true,
            has_tables: true,
            vin_mv: None,
            vout_mv: None,
            reset_ms: 0,
        }
    }

    /// It answers at this 7-bit I2C address.
    #[must_use]
    pub const fn i2c_address(mut self, address: u8) -> Self {
        self.i2c_address = Some(address);
        self
    }

    /// The codes below `count` show custom glyphs: 16 unless you say 8, 6 or 0.
    #[must_use]
    pub const fn glyph_codes(mut self, count: u8) -> Self {
        self.glyph_codes = count;
        self
    }

    /// VIN, the booster's input, has a supply of its own. Left unstated, it is tied to VDD.
    #[must_use]
    pub const fn vin_mv(mut self, mv: u16) -> Self {
        self.vin_mv = Some(mv);
        self
    }

    /// VOUT comes from outside, so the follower needs no booster.
    #[must_use]
    pub const fn vout_mv(mut self, mv: u16) -> Self {
        self.vout_mv = Some(mv);
        self
    }

    /// Its own reset circuit holds the chip until `ms` after power-on, whatever the reset pin does.
    #[must_use]
    pub const fn reset_ms(mut self, ms: u16) -> Self {
        self.reset_ms = ms;
        self
    }

    /// Parts outside the chip make the right voltage.
    #[must_use]
    pub const fn external_follower(mut self) -> Self {
        self.has_follower = false;
        self
    }

    /// Its EXT pin is high: it has only table 0, and an external follower.
    #[must_use]
    pub const fn normal_mode(mut self) -> Self {
        self.has_tables = false;
        self.external_follower()
    }
}
