//! A module, its supply and its bus clock, checked and turned into the chip's settings.

use super::bus::{I2cPace, SpiPace};
use super::facts::Facts;
use super::instruction::{Drive, Instruction};
use super::module::{Source, line_length};
use super::power::{BOOSTER_MAX_MV, V0_MAX_MV};
use super::{Booster, Chip, ConfigError, Module, Power, timing};
use crate::text::{self, Charset};

const I2C_MAX_HZ: u32 = 400_000;
/// The ST7036's limit below [`HIGH_SUPPLY_MV`].
const I2C_LOW_SUPPLY_MAX_HZ: u32 = 300_000;
const HIGH_SUPPLY_MV: u16 = 4500;
const SPI_MAX_HZ: u32 = 3_100_000;
/// The ST7032's F after reset, and the same bits' fixed value on the ST7036.
const DEFAULT_FRAME_RATE: u8 = 4;

/// Everything that the driver needs to know before it starts.
///
/// In a `const`, a setting that cannot work stops the build, and the arithmetic costs no flash.
/// For values known only at run time, each method that can refuse has a `try_` twin.
///
/// ```
/// use dotmatrix_lcd::st703x::{Config, ConfigError, modules};
///
/// const CONFIG: Config = Config::new(modules::WO1602I, 3300).i2c_clock_hz(100_000);
///
/// // A lithium cell is too high for the booster and too low without it.
/// assert_eq!(Config::try_new(modules::WO1602I, 3900), Err(ConfigError::SupplyInGap));
/// ```
///
/// ```compile_fail,E0080
/// # use dotmatrix_lcd::st703x::{Config, modules};
/// const CONFIG: Config = Config::new(modules::WO1602I, 3900);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Config {
    pub(super) module: Module,
    supply_mv: u16,
    power: Power,
    bias_low_bits: u8,
    i2c_hz: u32,
    spi_hz: u32,
    extra_percent: u8,
    /// `None` is the usual ROM, which is then linked only by firmware that prints text.
    pub(super) charset: Option<&'static Charset>,
    // Derived from the above by `derive`, so that `Display::new` only copies.
    pub(super) facts: Facts,
    pub(super) i2c: I2cPace,
    pub(super) spi: SpiPace,
}

#[track_caller]
const fn or_panic(result: Result<Config, ConfigError>) -> Config {
    match result {
        Ok(config) => config,
        Err(error) => panic!("{}", error.message()),
    }
}

impl Config {
    /// Chooses booster, gain and contrast for `module` at a supply of `supply_mv` millivolts.
    ///
    /// At a supply that the vendor lists they are the vendor's. At any other they give the same
    /// voltage on the glass, with the contrast near the middle of its range.
    ///
    /// # Panics
    /// Where [`try_new`](Self::try_new) fails.
    #[must_use]
    #[track_caller]
    pub const fn new(module: Module, supply_mv: u16) -> Self {
        or_panic(Self::try_new(module, supply_mv))
    }

    /// As [`new`](Self::new).
    ///
    /// # Errors
    /// If the module cannot show a picture from this supply, or its description is impossible.
    pub const fn try_new(module: Module, supply_mv: u16) -> Result<Self, ConfigError> {
        if !matches!(supply_mv, 2700..=5500) {
            return Err(ConfigError::SupplyOutOfRange);
        }
        if !matches!((module.chip, module.rows), (_, 1 | 2) | (Chip::St7036, 3))
            || !matches!(module.columns, 1..=40)
            || module.columns > line_length(module.rows)
        {
            return Err(ConfigError::InvalidSize);
        }
        let power = match choose_power(&module, supply_mv) {
            Ok(power) => power,
            Err(error) => return Err(error),
        };
        let fixed_bits = DEFAULT_FRAME_RATE | (module.rows == 3) as u8;
        let bias_low_bits = match (module.chip, power.bias_low_bits) {
            (Chip::St7036, Some(bits)) if bits != fixed_bits => {
                return Err(ConfigError::InvalidPower);
            }
            (_, Some(bits)) => bits,
            (_, None) => fixed_bits,
        };
        let config = Self {
            module,
            supply_mv,
            power,
            bias_low_bits,
            i2c_hz: I2C_MAX_HZ,
            spi_hz: SPI_MAX_HZ,
            extra_percent: 0,
            charset: None,
            facts: Facts::EMPTY,
            i2c: I2cPace::new(None, I2C_MAX_HZ, 0),
            spi: SpiPace::new(SPI_MAX_HZ),
        };
        match module.i2c_address {
            Some(address) => config.try_i2c_address(address),
            None => Ok(config.derive()),
        }
    }

    /// States the I2C clock, so that the driver sends no more bytes than that clock needs.
    ///
    /// At 300 kHz or less, text takes half the bytes. Left unstated, any legal clock works.
    ///
    /// # Panics
    /// Where [`try_i2c_clock_hz`](Self::try_i2c_clock_hz) fails.
    #[must_use]
    #[track_caller]
    pub const fn i2c_clock_hz(self, hz: u32) -> Self {
        or_panic(self.try_i2c_clock_hz(hz))
    }

    /// As [`i2c_clock_hz`](Self::i2c_clock_hz).
    ///
    /// # Errors
    /// If `hz` is 0 or above 400 kHz, or above 300 kHz on an ST7036 below 4.5 V.
    pub const fn try_i2c_clock_hz(mut self, hz: u32) -> Result<Self, ConfigError> {
        let limit = match self.module.chip {
            Chip::St7036 if self.supply_mv < HIGH_SUPPLY_MV => I2C_LOW_SUPPLY_MAX_HZ,
            _ => I2C_MAX_HZ,
        };
        if hz == 0 || hz > limit {
            return Err(ConfigError::InvalidI2cClock);
        }
        self.i2c_hz = hz;
        Ok(self.derive())
    }

    /// Uses this 7-bit I2C address in place of the module's.
    ///
    /// # Panics
    /// Where [`try_i2c_address`](Self::try_i2c_address) fails.
    #[must_use]
    #[track_caller]
    pub const fn i2c_address(self, address: u8) -> Self {
        or_panic(self.try_i2c_address(address))
    }

    /// As [`i2c_address`](Self::i2c_address).
    ///
    /// # Errors
    /// If the chip cannot have that address. For an 8-bit address the error gives the 7-bit one.
    pub const fn try_i2c_address(mut self, address: u8) -> Result<Self, ConfigError> {
        match (self.module.chip, address) {
            (Chip::St7032, 0x3E) | (Chip::St7036, 0x3C..=0x3F) => {
                self.module.i2c_address = Some(address);
                Ok(self.derive())
            }
            (_, 0x78 | 0x7A | 0x7C | 0x7E) => Err(ConfigError::I2cAddressIs8Bit {
                seven_bit: address >> 1,
            }),
            _ => Err(ConfigError::InvalidI2cAddress),
        }
    }

    /// States the SPI clock, so that the driver does not wait for time that a byte already takes.
    ///
    /// Left unstated, any clock up to the chip's 3.1 MHz works.
    ///
    /// # Panics
    /// Where [`try_spi_clock_hz`](Self::try_spi_clock_hz) fails.
    #[must_use]
    #[track_caller]
    pub const fn spi_clock_hz(self, hz: u32) -> Self {
        or_panic(self.try_spi_clock_hz(hz))
    }

    /// As [`spi_clock_hz`](Self::spi_clock_hz).
    ///
    /// # Errors
    /// If `hz` is 0 or above 3.1 MHz.
    pub const fn try_spi_clock_hz(mut self, hz: u32) -> Result<Self, ConfigError> {
        if hz == 0 || hz > SPI_MAX_HZ {
            return Err(ConfigError::InvalidSpiClock);
        }
        self.spi_hz = hz;
        Ok(self.derive())
    }

    /// Starts with this contrast, 0 to 63, in place of the one chosen for the supply.
    ///
    /// # Panics
    /// Where [`try_contrast`](Self::try_contrast) fails.
    #[must_use]
    #[track_caller]
    pub const fn contrast(self, contrast: u8) -> Self {
        or_panic(self.try_contrast(contrast))
    }

    /// As [`contrast`](Self::contrast).
    ///
    /// # Errors
    /// If it is above 63, or external parts set the module's contrast.
    pub const fn try_contrast(mut self, contrast: u8) -> Result<Self, ConfigError> {
        if !matches!(self.module.source, Source::Follower) {
            return Err(ConfigError::ExternalPower);
        }
        if contrast > Drive::CONTRAST {
            return Err(ConfigError::InvalidPower);
        }
        self.power.drive = self.power.drive.with(Drive::CONTRAST, contrast);
        Ok(self.derive())
    }

    /// Sets an ST7032's frame rate: 0 to 7 give 122, 131, 144, 161, 183, 221, 274 and 347 Hz at
    /// 3 V. The default is 4. A lower one slows the chip, and the driver waits longer to match.
    ///
    /// # Panics
    /// Where [`try_frame_rate`](Self::try_frame_rate) fails.
    #[must_use]
    #[track_caller]
    pub const fn frame_rate(self, setting: u8) -> Self {
        or_panic(self.try_frame_rate(setting))
    }

    /// As [`frame_rate`](Self::frame_rate).
    ///
    /// # Errors
    /// If it is above 7, or the chip is an ST7036 or in normal mode.
    pub const fn try_frame_rate(mut self, setting: u8) -> Result<Self, ConfigError> {
        match (self.module.chip, self.module.source, setting) {
            (Chip::St7032, Source::Follower | Source::External, 0..=7) => {
                self.bias_low_bits = setting;
                Ok(self.derive())
            }
            _ => Err(ConfigError::InvalidFrameRate),
        }
    }

    /// Gives each instruction `percent` more time than the slowest legal chip needs, for a clone
    /// or a delay that runs short.
    #[must_use]
    pub const fn lengthen_waits(mut self, percent: u8) -> Self {
        self.extra_percent = percent;
        self.derive()
    }

    /// Uses another ROM table or replacement character than [`Charset::ST703X`]'s.
    #[must_use]
    pub const fn charset(mut self, charset: &'static Charset) -> Self {
        self.charset = Some(charset);
        self
    }

    /// The module's columns.
    #[must_use]
    pub const fn columns(&self) -> u8 {
        self.facts.columns
    }

    /// The module's rows.
    #[must_use]
    pub const fn rows(&self) -> u8 {
        self.facts.rows
    }

    /// The settings that `init` sends, or `None` if external parts make the glass's voltage.
    #[must_use]
    pub const fn power(&self) -> Option<Power> {
        match self.module.source {
            Source::Follower => Some(self.power),
            Source::External | Source::NormalMode => None,
        }
    }

    /// The cells that `print` needs for the longest line of `text`.
    #[must_use]
    pub fn cells(&self, text: &str) -> usize {
        text::cells(text, self.facts.rom(self.charset))
    }

    /// Whether `print` shows `text` with no plain spelling and no replacement cell.
    #[must_use]
    pub fn shows_exactly(&self, text: &str) -> bool {
        text::shows_exactly(text, self.facts.rom(self.charset))
    }

    const fn derive(mut self) -> Self {
        let Self { module, power, .. } = self;
        let execution_us = if self.bias_low_bits < DEFAULT_FRAME_RATE {
            timing::SLOW_FRAME_EXECUTION_US
        } else {
            timing::EXECUTION_US
        };
        let execution_us = (execution_us as u16 * (100 + self.extra_percent as u16)).div_ceil(100);
        self.facts = Facts {
            columns: module.columns,
            rows: module.rows,
            first_rom_code: module.glyph_codes as u8,
            execution_us: execution_us as u8,
            bias: match module.source {
                Source::NormalMode => Instruction::NONE,
                _ => Instruction::bias(power.bias, self.bias_low_bits),
            },
            follower: Instruction::follower(self.power().is_some(), power.gain()),
            drive: power.drive,
        };
        self.i2c = I2cPace::new(module.i2c_address, self.i2c_hz, self.facts.execution_us);
        self.spi = SpiPace::new(self.spi_hz);
        self
    }
}

const fn choose_power(module: &Module, supply_mv: u16) -> Result<Power, ConfigError> {
    if let [Some((_, Power { valid: false, .. })), _] | [_, Some((_, Power { valid: false, .. }))] =
        module.listed
    {
        return Err(ConfigError::InvalidPower);
    }
    let (bias, v0_mv) = module.target(supply_mv);
    if !matches!(module.source, Source::Follower) {
        return Ok(Power::new(bias, Booster::Off, 0, 0));
    }
    match (module.listed_at(supply_mv), v0_mv) {
        (Some(power), _)
            if supply_mv > BOOSTER_MAX_MV && matches!(power.booster(), Booster::On) =>
        {
            Err(ConfigError::BoosterOvervoltage)
        }
        (Some(power), _) => Ok(power),
        (None, None) => Err(ConfigError::V0Unknown),
        (None, Some(v0_mv)) if v0_mv > V0_MAX_MV => Err(ConfigError::V0OutOfReach),
        (None, Some(v0_mv)) => match Power::solve(bias, v0_mv, supply_mv) {
            Some(power) => Ok(power),
            None if supply_mv > BOOSTER_MAX_MV && v0_mv > supply_mv => {
                Err(ConfigError::SupplyInGap)
            }
            None => Err(ConfigError::V0OutOfReach),
        },
    }
}
