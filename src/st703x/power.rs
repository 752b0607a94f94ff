//! The voltage across the glass: V0 = gain × supply × (contrast + 36) / 100.

use super::instruction::Drive;

/// The booster's highest input.
pub(super) const BOOSTER_MAX_MV: u16 = 3500;
/// The highest V0 that the chip survives.
pub(super) const V0_MAX_MV: u16 = 7000;
/// V0 should stay this far under the voltage that feeds the follower.
const HEADROOM_MV: u16 = 500;
/// The follower's gain for Rab 0 to 7, in hundredths.
const GAINS: [u32; 8] = [100, 125, 150, 180, 200, 250, 300, 375];

/// The ratio of the glass's drive levels, from its datasheet.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Bias {
    /// 1/4 bias.
    Quarter,
    /// 1/5 bias.
    Fifth,
}

/// The chip's voltage doubler. It needs its two capacitors and a supply of at most 3.5 V.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Booster {
    /// The follower runs from the supply.
    Off,
    /// The follower runs from twice the supply.
    On,
}

/// Raw settings for the glass's voltage, for [`Module::power_at`](super::Module::power_at).
///
/// [`Config::try_new`](super::Config::try_new) checks them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Power {
    pub(super) bias: Bias,
    pub(super) drive: Drive,
    gain: u8,
    /// The low three bits of a vendor's bias byte.
    pub(super) bias_low_bits: Option<u8>,
    pub(super) valid: bool,
}

impl Power {
    /// `gain` is the follower's Rab, 0 to 7, and `contrast` is 0 to 63.
    #[must_use]
    pub const fn new(bias: Bias, booster: Booster, gain: u8, contrast: u8) -> Self {
        let booster = if matches!(booster, Booster::On) {
            Drive::BOOSTER
        } else {
            0
        };
        Self {
            bias,
            drive: Drive(booster).with(Drive::CONTRAST, contrast),
            gain: gain & 7,
            bias_low_bits: None,
            valid: gain <= 7 && contrast <= Drive::CONTRAST,
        }
    }

    /// The four bytes of a vendor's start-up code, in its order: bias (`1x`), contrast (`7x`),
    /// power (`5x`) and follower (`68` to `6F`).
    #[must_use]
    pub const fn from_bytes(bytes: [u8; 4]) -> Self {
        let [bias, contrast, power, follower] = bytes;
        Self {
            bias: if bias & 0x08 == 0 {
                Bias::Fifth
            } else {
                Bias::Quarter
            },
            drive: Drive(power << 4 | contrast & 0x0F),
            gain: follower & 7,
            bias_low_bits: Some(bias & 7),
            valid: matches!(bytes, [0x10..=0x1F, 0x70..=0x7F, 0x50..=0x5F, 0x68..=0x6F]),
        }
    }

    /// The bias.
    #[must_use]
    pub const fn bias(&self) -> Bias {
        self.bias
    }

    /// Whether the booster runs.
    #[must_use]
    pub const fn booster(&self) -> Booster {
        if self.drive.get(Drive::BOOSTER) == 0 {
            Booster::Off
        } else {
            Booster::On
        }
    }

    /// The follower's Rab, 0 to 7.
    #[must_use]
    pub const fn gain(&self) -> u8 {
        self.gain
    }

    /// The contrast, 0 to 63.
    #[must_use]
    pub const fn contrast(&self) -> u8 {
        self.drive.get(Drive::CONTRAST)
    }

    /// The V0 that these settings ask for, or `None` if the follower cannot give that much.
    pub(super) const fn v0_mv(&self, supply_mv: u16) -> Option<u16> {
        let step = GAINS[self.gain as usize & 7] * supply_mv as u32;
        let v0_mv = step * (self.contrast() as u32 + 36) / 10_000;
        if v0_mv <= follower_supply_mv(self.booster(), supply_mv) && v0_mv <= V0_MAX_MV as u32 {
            Some(v0_mv as u16)
        } else {
            None
        }
    }

    /// The settings for `v0_mv` whose contrast is nearest the middle of its range.
    pub(super) const fn solve(bias: Bias, v0_mv: u16, supply_mv: u16) -> Option<Self> {
        let booster = if supply_mv <= BOOSTER_MAX_MV && v0_mv > supply_mv - HEADROOM_MV {
            Booster::On
        } else {
            Booster::Off
        };
        if v0_mv as u32 > follower_supply_mv(booster, supply_mv) {
            return None;
        }
        let (mut best, mut best_distance, mut gain) = (None, 32, 0);
        while gain < GAINS.len() {
            let step = GAINS[gain] * supply_mv as u32;
            let contrast = ((v0_mv as u32 * 10_000 + step / 2) / step).wrapping_sub(36);
            if contrast.abs_diff(32) < best_distance {
                best_distance = contrast.abs_diff(32);
                best = Some(Self::new(bias, booster, gain as u8, contrast as u8));
            }
            gain += 1;
        }
        best
    }
}

const fn follower_supply_mv(booster: Booster, supply_mv: u16) -> u32 {
    supply_mv as u32 * if matches!(booster, Booster::On) { 2 } else { 1 }
}
