//! What the user states: a module, its supply and its bus clock. All of it can run in a `const`.

mod clock;
mod error;
mod hardware;
pub mod icons;
mod module;
pub mod modules;
mod power;
mod supply;

pub use error::ConfigError;
pub(super) use hardware::Hardware;
use module::Source;
pub use module::{Chip, GlyphCodes, Module};
pub use power::Power;

use super::chip::timing::{self, I2C_LOW_SUPPLY_MAX_HZ, I2C_MAX_HZ, SPI_MAX_HZ};
use super::chip::{DEFAULT_FRAME_RATE, Lines, MAX_CONTRAST};
use crate::text::{self, Charset};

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
    module: Module,
    lines: Lines,
    supply_mv: u16,
    power: Power,
    /// The low three bits of the bias instruction.
    frame_bits: u8,
    extra_percent: u8,
    // Times are worked out here, so that a `const` leaves no division in the firmware.
    pub(super) execution_us: u8,
    pub(super) i2c_byte_us: u8,
    pub(super) spi_lead_us: u8,
    /// `None` is the usual ROM, which is then linked only by firmware that prints text.
    charset: Option<&'static Charset>,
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
        let lines = match (module.chip, module.columns, module.rows) {
            (_, 1..=40, 1) => Lines::One,
            (_, 1..=40, 2) => Lines::Two,
            (Chip::St7036, 1..=16, 3) => Lines::Three,
            _ => return Err(ConfigError::InvalidSize),
        };
        let power = match supply::choose_power(&module, supply_mv) {
            Ok(power) => power,
            Err(error) => return Err(error),
        };
        // The ST7036 has `1 0 FX` where the ST7032 has its frame rate, and FX is for three lines.
        let usual_bits = match lines {
            Lines::Three => 0b101,
            Lines::One | Lines::Two => DEFAULT_FRAME_RATE,
        };
        let frame_bits = match (module.chip, power.frame_bits) {
            (Chip::St7036, Some(bits)) if bits != usual_bits => {
                return Err(ConfigError::InvalidPower);
            }
            (_, Some(bits)) => bits,
            (_, None) => usual_bits,
        };
        let config = Self {
            module,
            lines,
            supply_mv,
            power,
            frame_bits,
            extra_percent: 0,
            execution_us: timing::execution_us(frame_bits, 0),
            i2c_byte_us: clock::i2c_byte_us(I2C_MAX_HZ),
            spi_lead_us: clock::spi_lead_us(SPI_MAX_HZ),
            charset: None,
        };
        match module.i2c_address {
            Some(address) => config.try_i2c_address(address),
            None => Ok(config),
        }
    }

    /// States the I2C clock, so that the driver sends no more bytes than that clock needs.
    ///
    /// At 275 kHz or less, text takes half the bytes. The real clock may be up to an eighth faster
    /// than stated, which covers HALs that round up. Left unstated, any legal clock works.
    ///
    /// Keep an ST7036 below 4.5 V to 200 kHz or less. It allows 300 kHz, but only with a longer low
    /// time on SCL than HALs give.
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
            Chip::St7036 if self.supply_mv < 4500 => I2C_LOW_SUPPLY_MAX_HZ,
            _ => I2C_MAX_HZ,
        };
        if hz == 0 || hz > limit {
            return Err(ConfigError::InvalidI2cClock);
        }
        self.i2c_byte_us = clock::i2c_byte_us(hz);
        Ok(self)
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
                Ok(self)
            }
            (_, 0x78 | 0x7A | 0x7C | 0x7E) => Err(ConfigError::I2cAddressIs8Bit {
                seven_bit: address >> 1,
            }),
            _ => Err(ConfigError::InvalidI2cAddress),
        }
    }

    /// States the SPI clock, so that the driver does not wait for time that a byte already takes.
    ///
    /// The real clock may be half as fast again as stated, or 1 MHz if that is more, which covers
    /// HALs that round up. Left unstated, the waits suit any clock up to the chip's 3.1 MHz.
    ///
    /// Choose 1 MHz or less. More gains nothing, and above 1.4 MHz most HALs raise the chip select
    /// too early.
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
        self.spi_lead_us = clock::spi_lead_us(hz);
        Ok(self)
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
        if self.power().is_none() {
            return Err(ConfigError::ExternalPower);
        }
        if contrast > MAX_CONTRAST {
            return Err(ConfigError::InvalidPower);
        }
        self.power.contrast = contrast;
        Ok(self)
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
                self.frame_bits = setting;
                self.execution_us = timing::execution_us(setting, self.extra_percent);
                Ok(self)
            }
            _ => Err(ConfigError::InvalidFrameRate),
        }
    }

    /// Gives each instruction `percent` more time than the slowest legal chip needs, for a clone.
    #[must_use]
    pub const fn lengthen_waits(mut self, percent: u8) -> Self {
        self.extra_percent = percent;
        self.execution_us = timing::execution_us(self.frame_bits, percent);
        self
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
        self.module.columns
    }

    /// The module's rows.
    #[must_use]
    pub const fn rows(&self) -> u8 {
        self.module.rows
    }

    /// The settings that `init` sends, or `None` if external parts make the glass's voltage.
    #[must_use]
    pub const fn power(&self) -> Option<Power> {
        match self.module.source {
            Source::Follower => Some(self.power),
            Source::External | Source::NormalMode => None,
        }
    }

    /// The module's I2C address, if it has one.
    pub(super) const fn address(&self) -> Option<u8> {
        self.module.i2c_address
    }

    /// The cells that `print` needs for the longest line of `text`.
    #[must_use]
    pub fn cells(&self, text: &str) -> usize {
        text::cells(text, Hardware::of(self).rom())
    }

    /// Whether `print` shows `text` with no plain spelling, no replacement cell and no control to drop.
    #[must_use]
    pub fn shows_exactly(&self, text: &str) -> bool {
        text::shows_exactly(text, Hardware::of(self).rom())
    }
}
