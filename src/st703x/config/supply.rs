//! Choosing the settings that give a module's glass its voltage from the supply at hand.

use super::module::{Listed, Source};
use super::power::BOOSTER_MAX_MV;
use super::{ConfigError, Module, Power};
use crate::st703x::{Bias, Booster};

/// The highest V0 that the chip survives.
const V0_MAX_MV: u16 = 7000;
/// V0 should stay this far under VOUT, which feeds the follower.
const HEADROOM_MV: u16 = 500;

/// What the glass needs, whatever the supply.
#[derive(Clone, Copy)]
struct Target {
    bias: Bias,
    v0_mv: u16,
}

pub(super) const fn choose_power(module: &Module, supply_mv: u16) -> Result<Power, ConfigError> {
    if !is_valid(module.at_low_supply) || !is_valid(module.at_high_supply) {
        return Err(ConfigError::InvalidPower);
    }
    let can_boost = supply_mv <= BOOSTER_MAX_MV;
    // Some vendors drive the same glass with a lower V0 and 1/4 bias when there is no booster, so
    // the entry for the same range of supplies comes first.
    let (near, far) = if can_boost {
        (module.at_low_supply, module.at_high_supply)
    } else {
        (module.at_high_supply, module.at_low_supply)
    };
    let target = match (module.v0_mv, target_of(near), target_of(far)) {
        (Some(v0_mv), ..) => Some(Target {
            bias: module.bias,
            v0_mv,
        }),
        (None, Some(target), _) => Some(target),
        (None, None, target) => target,
    };

    if !matches!(module.source, Source::Follower) {
        let bias = match target {
            Some(target) => target.bias,
            None => module.bias,
        };
        return Ok(Power::new(bias, Booster::Off, 0, 0));
    }
    match (near, target) {
        (Some(listed), _) if listed.supply_mv == supply_mv => match listed.power.booster() {
            Booster::On if !can_boost => Err(ConfigError::BoosterOvervoltage),
            _ => Ok(listed.power),
        },
        (_, Some(target)) => solve(target, supply_mv),
        (_, None) => Err(ConfigError::V0Unknown),
    }
}

const fn is_valid(listed: Option<Listed>) -> bool {
    match listed {
        Some(listed) => listed.power.valid,
        None => true,
    }
}

/// What a vendor's settings say about the glass: nothing, if they ask for more than the chip gives.
const fn target_of(listed: Option<Listed>) -> Option<Target> {
    let Some(Listed { supply_mv, power }) = listed else {
        return None;
    };
    let v0_mv = power.v0_mv(supply_mv);
    if v0_mv > vout_mv(power.booster(), supply_mv) || v0_mv > V0_MAX_MV as u32 {
        return None;
    }
    Some(Target {
        bias: power.bias(),
        v0_mv: v0_mv as u16,
    })
}

const fn solve(Target { bias, v0_mv }: Target, supply_mv: u16) -> Result<Power, ConfigError> {
    if v0_mv > V0_MAX_MV {
        return Err(ConfigError::V0OutOfReach);
    }
    let can_boost = supply_mv <= BOOSTER_MAX_MV;
    if !can_boost && v0_mv > supply_mv {
        return Err(ConfigError::SupplyInGap);
    }
    let booster = if can_boost && v0_mv + HEADROOM_MV > supply_mv {
        Booster::On
    } else {
        Booster::Off
    };
    match Power::for_v0(bias, booster, v0_mv, supply_mv) {
        Some(power) if v0_mv as u32 <= vout_mv(booster, supply_mv) => Ok(power),
        _ => Err(ConfigError::V0OutOfReach),
    }
}

/// The voltage that feeds the follower, at best. V0 clips there.
const fn vout_mv(booster: Booster, supply_mv: u16) -> u32 {
    match booster {
        Booster::On => 2 * supply_mv as u32,
        Booster::Off => supply_mv as u32,
    }
}
