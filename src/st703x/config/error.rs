//! Why a configuration cannot work.

use core::fmt;

/// Why a [`Config`](super::Config) was refused.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum ConfigError {
    /// The supply is outside 2700 to 5500 mV.
    SupplyOutOfRange,
    /// The supply is too high for the booster, and too low for the glass without it.
    SupplyInGap,
    /// No gain and contrast give the module's V0 from this supply.
    V0OutOfReach,
    /// The module has neither a V0 nor settings to derive one from.
    V0Unknown,
    /// Raw settings turn the booster on above 3.5 V.
    BoosterOvervoltage,
    /// A raw setting or a contrast is out of range, or not the instruction that it should be.
    InvalidPower,
    /// The module's voltage comes from outside the chip, so it has no contrast to set.
    ExternalPower,
    /// The chip cannot drive this many columns or rows.
    InvalidSize,
    /// The address is the 8-bit form that datasheets print.
    #[non_exhaustive]
    I2cAddressIs8Bit {
        /// The 7-bit form, which embedded-hal uses.
        seven_bit: u8,
    },
    /// The chip cannot have this I2C address.
    InvalidI2cAddress,
    /// The I2C clock is 0 or above the chip's limit at this supply.
    InvalidI2cClock,
    /// The SPI clock is 0 or above 3.1 MHz.
    InvalidSpiClock,
    /// The frame rate is above 7, or the chip has none to set.
    InvalidFrameRate,
    /// VIN is outside the booster's 2700 to 3500 mV.
    InvalidVin,
    /// VOUT is below the supply or above 7000 mV.
    InvalidVout,
}

impl ConfigError {
    /// A panic in a `const` cannot format, so each message is whole.
    pub(super) const fn message(self) -> &'static str {
        match self {
            Self::SupplyOutOfRange => "the supply must be 2700 to 5500, in millivolts",
            Self::SupplyInGap => {
                "the supply is above the booster's 3.5 V limit but below the voltage that this \
                 glass needs, so nothing would show: regulate it to 3.3 V"
            }
            Self::V0OutOfReach => {
                "the chip cannot make this glass's voltage from this supply: it gives at most \
                 VOUT, which the booster makes twice VIN, and at most 7 V"
            }
            Self::V0Unknown => {
                "the module does not say what voltage its glass needs: add v0_mv or power_at"
            }
            Self::BoosterOvervoltage => {
                "the booster must be off above 3.5 V, unless VIN has a supply of its own: see \
                 Module::vin_mv"
            }
            Self::InvalidPower => {
                "gain must be 0 to 7 and contrast 0 to 63; raw bytes must be bias (1x; on an \
                 ST7036 14 or 1C, plus 1 for three rows), contrast (7x), power (5x), follower (68-6F)"
            }
            Self::ExternalPower => "this module's contrast is set by external parts",
            Self::InvalidSize => {
                "a module has 1 or 2 rows of 1 to 40 columns, or on an ST7036 3 rows of 1 to 16"
            }
            Self::I2cAddressIs8Bit { seven_bit } => match seven_bit {
                0x3C => "0x78 is the 8-bit form of the I2C address: use 0x3C",
                0x3D => "0x7A is the 8-bit form of the I2C address: use 0x3D",
                0x3E => "0x7C is the 8-bit form of the I2C address: use 0x3E",
                _ => "0x7E is the 8-bit form of the I2C address: use 0x3F",
            },
            Self::InvalidI2cAddress => {
                "the I2C address is 0x3E on an ST7032, and 0x3C to 0x3F on an ST7036"
            }
            Self::InvalidI2cClock => {
                "the I2C clock must be above 0 and at most 400 kHz, or 300 kHz on an ST7036 \
                 below 4.5 V"
            }
            Self::InvalidSpiClock => "the SPI clock must be above 0 and at most 3.1 MHz",
            Self::InvalidFrameRate => {
                "only an ST7032 in extension mode has a frame rate, and it is 0 to 7"
            }
            Self::InvalidVin => "the booster needs a VIN of 2700 to 3500, in millivolts",
            Self::InvalidVout => "VOUT must be at least the supply and at most 7000, in millivolts",
        }
    }
}

impl fmt::Display for ConfigError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.message())
    }
}

impl core::error::Error for ConfigError {}
