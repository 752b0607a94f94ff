//! The facts about one display module.

use super::power::BOOSTER_MAX_MV;
use super::{Bias, Power};

/// The controller on the glass.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Chip {
    /// One or two rows, and a choice of frame rate.
    St7032,
    /// One, two or three rows.
    St7036,
}

/// Which character codes show custom glyphs. The OPR1 and OPR2 straps on the glass decide.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum GlyphCodes {
    /// Straps 0, 0: eight slots at 0x00 to 0x07, and again at 0x08 to 0x0F.
    EightTwice = 16,
    /// Straps 1, 0: eight slots, with ROM from 0x08.
    Eight = 8,
    /// Straps 0, 1: six slots, with ROM from 0x06.
    Six = 6,
    /// Straps 1, 1: all codes are ROM.
    None = 0,
}

/// Where the glass's voltage comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(super) enum Source {
    Follower,
    External,
    /// External, and the chip has only the HD44780's instructions.
    NormalMode,
}

/// A display module. [`modules`](super::modules) has ready ones; this describes any other.
///
/// Give either the glass's voltage or a vendor's start-up bytes.
/// [`Config::try_new`](super::Config::try_new) checks the description.
///
/// ```
/// use dotmatrix_lcd::st703x::{Chip, Config, Module, Power};
///
/// const FROM_DATASHEET: Module = Module::new(Chip::St7036, 20, 2).v0_mv(4500).i2c_address(0x3C);
/// const FROM_SAMPLE_CODE: Module = Module::new(Chip::St7032, 8, 2)
///     .power_at(3300, Power::from_bytes([0x14, 0x70, 0x56, 0x6C]))
///     .i2c_address(0x3E);
///
/// // The bytes were for 3.3 V. This gives the same voltage on the glass from 5 V.
/// const CONFIG: Config = Config::new(FROM_SAMPLE_CODE, 5000);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Module {
    pub(super) chip: Chip,
    pub(super) columns: u8,
    pub(super) rows: u8,
    pub(super) i2c_address: Option<u8>,
    pub(super) glyph_codes: GlyphCodes,
    pub(super) source: Source,
    bias: Bias,
    v0_mv: Option<u16>,
    /// A supply and its settings, first for the booster's range and then for above it.
    pub(super) listed: [Option<(u16, Power)>; 2],
}

impl Module {
    /// A module with 1/5 bias, eight glyph slots and no I2C.
    #[must_use]
    pub const fn new(chip: Chip, columns: u8, rows: u8) -> Self {
        Self {
            chip,
            columns,
            rows,
            i2c_address: None,
            glyph_codes: GlyphCodes::EightTwice,
            source: Source::Follower,
            bias: Bias::Fifth,
            v0_mv: None,
            listed: [None; 2],
        }
    }

    /// It has I2C, at this 7-bit address.
    #[must_use]
    pub const fn i2c_address(mut self, address: u8) -> Self {
        self.i2c_address = Some(address);
        self
    }

    /// The voltage that its glass needs: "supply voltage for LCD", VLCD or Vop in its datasheet.
    #[must_use]
    pub const fn v0_mv(mut self, v0_mv: u16) -> Self {
        self.v0_mv = Some(v0_mv);
        self
    }

    /// The bias that goes with [`v0_mv`](Self::v0_mv).
    #[must_use]
    pub const fn bias(mut self, bias: Bias) -> Self {
        self.bias = bias;
        self
    }

    /// Raw settings, sent as they are at exactly this supply. Without [`v0_mv`](Self::v0_mv), they
    /// also give the voltage to aim for at other supplies.
    ///
    /// A module holds one entry for supplies up to 3.5 V and one for those above; a later entry
    /// replaces an earlier one.
    #[must_use]
    pub const fn power_at(mut self, supply_mv: u16, power: Power) -> Self {
        self.listed[(supply_mv > BOOSTER_MAX_MV) as usize] = Some((supply_mv, power));
        self
    }

    /// Its custom glyph codes, if they are not [`GlyphCodes::EightTwice`].
    #[must_use]
    pub const fn glyph_codes(mut self, codes: GlyphCodes) -> Self {
        self.glyph_codes = codes;
        self
    }

    /// Parts outside the chip make the glass's voltage, so booster and follower stay off.
    #[must_use]
    pub const fn external_follower(mut self) -> Self {
        if matches!(self.source, Source::Follower) {
            self.source = Source::External;
        }
        self
    }

    /// Its EXT pin is high, which leaves the chip with no contrast, icons or double height.
    #[must_use]
    pub const fn normal_mode(mut self) -> Self {
        self.source = Source::NormalMode;
        self
    }

    /// The settings listed for exactly this supply.
    pub(super) const fn listed_at(&self, supply_mv: u16) -> Option<Power> {
        match self.listed[(supply_mv > BOOSTER_MAX_MV) as usize] {
            Some((listed_mv, power)) if listed_mv == supply_mv => Some(power),
            _ => None,
        }
    }

    /// The bias and V0 to aim for. Some vendors drive the same glass with a lower V0 and 1/4 bias
    /// when there is no booster, so the entry from the same range of supplies comes first.
    pub(super) const fn target(&self, supply_mv: u16) -> (Bias, Option<u16>) {
        const fn of(entry: Option<(u16, Power)>) -> Option<(Bias, Option<u16>)> {
            let Some((supply_mv, power)) = entry else {
                return None;
            };
            match power.v0_mv(supply_mv) {
                None => None,
                v0_mv => Some((power.bias, v0_mv)),
            }
        }
        let near = (supply_mv > BOOSTER_MAX_MV) as usize;
        match (self.v0_mv, of(self.listed[near]), of(self.listed[1 - near])) {
            (None, Some(target), _) | (None, None, Some(target)) => target,
            (v0_mv, ..) => (self.bias, v0_mv),
        }
    }
}

/// The cells of RAM behind each row of a module with this many rows.
pub(super) const fn line_length(rows: u8) -> u8 {
    match rows {
        1 => 80,
        2 => 40,
        _ => 16,
    }
}
