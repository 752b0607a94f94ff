//! The booster and the follower, which make the voltage for the glass.

use super::Controller;

/// The follower's gain for each Rab, in twentieths.
const GAIN: [u32; 8] = [20, 25, 30, 36, 40, 50, 60, 75];

impl Controller {
    /// What the booster doubles.
    pub(super) fn vin_mv(&self) -> u16 {
        self.glass.vin_mv.unwrap_or(self.supply_mv)
    }

    /// What the follower draws on, and cannot exceed.
    pub(super) fn vout_mv(&self) -> u32 {
        match self.glass.vout_mv {
            Some(outside) => outside.into(),
            None if self.registers.booster => 2 * u32::from(self.vin_mv()),
            None => self.supply_mv.into(),
        }
    }

    pub(super) fn v0_mv(&self) -> u16 {
        let (registers, supply) = (&self.registers, u32::from(self.supply_mv));
        if !self.glass.has_follower {
            return self.glass.v0_mv;
        }
        let asked =
            GAIN[usize::from(registers.gain)] * supply * (u32::from(registers.contrast) + 36)
                / 2000;
        if registers.follower {
            asked.min(self.vout_mv()).min(7000) as u16
        } else {
            0
        }
    }
}
