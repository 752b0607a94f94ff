//! The voltage across the glass: V0 = gain × supply × (contrast + 36) / 100.

use crate::st703x::chip::MAX_CONTRAST;
use crate::st703x::{Bias, Booster};

/// The booster's lowest input.
pub(super) const BOOSTER_MIN_MV: u16 = 2700;
/// The booster's highest input.
pub(super) const BOOSTER_MAX_MV: u16 = 3500;
/// The follower's gain for Rab 0 to 7, in hundredths.
const GAINS: [u32; 8] = [100, 125, 150, 180, 200, 250, 300, 375];
const MAX_GAIN: u8 = 7;

/// Raw settings for the glass's voltage, for [`Module::power_at`](super::Module::power_at).
///
/// [`Config::try_new`](super::Config::try_new) checks them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Power {
    bias: Bias,
    booster: Booster,
    gain: u8,
    pub(super) contrast: u8,
    /// Whether a vendor's power byte turns the icons on.
    pub(super) icons_on: bool,
    /// The low three bits of a vendor's bias byte.
    pub(super) frame_bits: Option<u8>,
    pub(super) valid: bool,
}

impl Power {
    /// `gain` is the follower's Rab, 0 to 7, and `contrast` is 0 to 63.
    #[must_use]
    pub const fn new(bias: Bias, booster: Booster, gain: u8, contrast: u8) -> Self {
        Self {
            bias,
            booster,
            gain: gain & MAX_GAIN,
            contrast: contrast & MAX_CONTRAST,
            icons_on: false,
            frame_bits: None,
            valid: gain <= MAX_GAIN && contrast <= MAX_CONTRAST,
        }
    }

    /// The four bytes of a vendor's start-up code, in its order: bias (`1x`), contrast (`7x`),
    /// power (`5x`) and follower (`68` to `6F`).
    #[must_use]
    pub const fn from_bytes(bytes: [u8; 4]) -> Self {
        // 0001 BS F2 F1 F0, 0111 C3 C2 C1 C0, 0101 Ion Bon C5 C4, and 0110 Fon Rab2 Rab1 Rab0.
        let [bias, contrast_low, power, follower] = bytes;
        Self {
            bias: match bias & 0b1000 {
                0 => Bias::Fifth,
                _ => Bias::Quarter,
            },
            booster: match power & 0b0100 {
                0 => Booster::Off,
                _ => Booster::On,
            },
            gain: follower & 0b0111,
            contrast: (power & 0b0011) << 4 | contrast_low & 0b1111,
            icons_on: power & 0b1000 != 0,
            frame_bits: Some(bias & 0b0111),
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
        self.booster
    }

    /// The follower's Rab, 0 to 7.
    #[must_use]
    pub const fn gain(&self) -> u8 {
        self.gain
    }

    /// The contrast, 0 to 63.
    #[must_use]
    pub const fn contrast(&self) -> u8 {
        self.contrast
    }

    /// The V0 that these settings ask for. The follower may not be able to give that much.
    pub(super) const fn v0_mv(&self, supply_mv: u16) -> u32 {
        let gain = GAINS[(self.gain & MAX_GAIN) as usize];
        gain * supply_mv as u32 * (self.contrast as u32 + 36) / 10_000
    }

    /// The settings for `v0_mv` whose contrast is nearest the middle of its range, which leaves
    /// the most room to adjust it.
    pub(super) const fn for_v0(
        bias: Bias,
        booster: Booster,
        v0_mv: u16,
        supply_mv: u16,
    ) -> Option<Self> {
        const MIDDLE: u32 = 32;
        let (mut best, mut best_distance) = (None, MIDDLE);
        let mut gain = 0;
        while gain < GAINS.len() {
            // V0 is a whole number of these steps, which are in tenths of a µV.
            let step = GAINS[gain] * supply_mv as u32;
            let steps = (v0_mv as u32 * 10_000 + step / 2) / step;
            let distance = steps.abs_diff(MIDDLE + 36);
            if distance < best_distance {
                best = Some(Self::new(bias, booster, gain as u8, (steps - 36) as u8));
                best_distance = distance;
            }
            gain += 1;
        }
        best
    }
}
