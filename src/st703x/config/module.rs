//! The facts about one display module.

use super::Power;
use super::power::BOOSTER_MAX_MV;
use crate::st703x::Bias;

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

impl GlyphCodes {
    /// The lowest code that shows a character of the ROM.
    pub(crate) const fn first_rom_code(self) -> u8 {
        self as u8
    }

    pub(crate) fn slots(self) -> u8 {
        self.first_rom_code().min(8)
    }
}

/// Where the glass's voltage comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(super) enum Source {
    /// The chip's own follower.
    Follower,
    /// Parts outside the chip.
    External,
    /// External, and the chip has only the HD44780's instructions.
    NormalMode,
}

/// What the board feeds the follower from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(super) enum Feed {
    /// VIN is tied to VDD, as is usual. The booster runs if the supply is low.
    Supply,
    /// VIN has a supply of its own, for the booster.
    Vin { mv: u16 },
    /// VOUT comes from outside, in place of the booster's.
    Vout { mv: u16 },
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
    has_icons: bool,
    pub(super) source: Source,
    pub(super) feed: Feed,
    pub(super) bias: Bias,
    pub(super) v0_mv: Option<u16>,
    /// A vendor's settings for a supply that the booster can take.
    pub(super) at_low_supply: Option<Listed>,
    /// A vendor's settings for a supply above that.
    pub(super) at_high_supply: Option<Listed>,
}

/// A vendor's settings, and the supply that they are for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(super) struct Listed {
    pub(super) supply_mv: u16,
    pub(super) power: Power,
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
            has_icons: false,
            source: Source::Follower,
            feed: Feed::Supply,
            bias: Bias::Fifth,
            v0_mv: None,
            at_low_supply: None,
            at_high_supply: None,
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
        let listed = Some(Listed { supply_mv, power });
        if supply_mv <= BOOSTER_MAX_MV {
            self.at_low_supply = listed;
        } else {
            self.at_high_supply = listed;
        }
        self
    }

    /// Its custom glyph codes, if they are not [`GlyphCodes::EightTwice`].
    #[must_use]
    pub const fn glyph_codes(mut self, codes: GlyphCodes) -> Self {
        self.glyph_codes = codes;
        self
    }

    /// Its glass has a row of icons. They are then on from the start at every supply, so that they
    /// outlast a `resume`. In [normal mode](Self::normal_mode) this does nothing.
    #[must_use]
    pub const fn with_icons(mut self) -> Self {
        self.has_icons = true;
        self
    }

    pub(super) const fn shows_icons(&self) -> bool {
        self.has_icons && !matches!(self.source, Source::NormalMode)
    }

    /// The board feeds VIN with `vin_mv`, 2700 to 3500, and not with the supply. The booster then
    /// runs at any supply, so it needs its capacitors. This replaces [`vout_mv`](Self::vout_mv).
    ///
    /// ```
    /// use dotmatrix_lcd::st703x::{Booster, Config, modules};
    ///
    /// // Logic at 5 V, and the booster from the board's 3.3 V.
    /// const CONFIG: Config = Config::new(modules::DOGM162.vin_mv(3300), 5000);
    /// assert_eq!(CONFIG.power().unwrap().booster(), Booster::On);
    /// ```
    #[must_use]
    pub const fn vin_mv(mut self, vin_mv: u16) -> Self {
        self.feed = Feed::Vin { mv: vin_mv };
        self
    }

    /// The board feeds VOUT with `vout_mv`, from the supply up to 7000. The booster stays off, and
    /// the chip still sets the contrast. This replaces [`vin_mv`](Self::vin_mv).
    #[must_use]
    pub const fn vout_mv(mut self, vout_mv: u16) -> Self {
        self.feed = Feed::Vout { mv: vout_mv };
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
}
