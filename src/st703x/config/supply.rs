//! Choosing the settings that give a module's glass its voltage from the supply at hand.

use super::module::{Feed, Listed, Source};
use super::power::{BOOSTER_MAX_MV, BOOSTER_MIN_MV};
use super::{ConfigError, Module, Power};
use crate::st703x::{Bias, Booster};

/// The highest V0 and VOUT that the chip survives.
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
    let feed = module.feed;
    match feed {
        Feed::Vin { mv } if mv < BOOSTER_MIN_MV || mv > BOOSTER_MAX_MV => {
            return Err(ConfigError::InvalidVin);
        }
        Feed::Vout { mv } if mv < supply_mv || mv > V0_MAX_MV => {
            return Err(ConfigError::InvalidVout);
        }
        _ => {}
    }
    let target = target(module, supply_mv);
    if !matches!(module.source, Source::Follower) {
        let bias = match target {
            Some(target) => target.bias,
            None => module.bias,
        };
        return Ok(Power::new(bias, Booster::Off, 0, 0));
    }

    if let Some(power) = listed_at(module, supply_mv) {
        match (feed, power.booster()) {
            (Feed::Supply, Booster::On) if supply_mv > BOOSTER_MAX_MV => {
                return Err(ConfigError::BoosterOvervoltage);
            }
            (Feed::Supply, _)
            | (Feed::Vin { .. }, Booster::On)
            | (Feed::Vout { .. }, Booster::Off) => return Ok(power),
            // The vendor's settings are for a board that is wired the other way.
            _ => {}
        }
    }
    match target {
        Some(target) => solve(target, feed, supply_mv),
        None => Err(ConfigError::V0Unknown),
    }
}

/// A vendor's settings for exactly this supply.
const fn listed_at(module: &Module, supply_mv: u16) -> Option<Power> {
    match (module.at_low_supply, module.at_high_supply) {
        (Some(listed), _) if listed.supply_mv == supply_mv => Some(listed.power),
        (_, Some(listed)) if listed.supply_mv == supply_mv => Some(listed.power),
        _ => None,
    }
}

const fn target(module: &Module, supply_mv: u16) -> Option<Target> {
    if let Some(v0_mv) = module.v0_mv {
        return Some(Target {
            bias: module.bias,
            v0_mv,
        });
    }
    let low = target_of(module.at_low_supply, module.feed);
    let high = target_of(module.at_high_supply, module.feed);
    // Some vendors drive the same glass with a lower V0 and 1/4 bias when there is no booster.
    let prefers_high = matches!(module.feed, Feed::Supply) && supply_mv > BOOSTER_MAX_MV;
    match (low, high) {
        (Some(_), Some(_)) if prefers_high => high,
        (Some(_), _) => low,
        (None, _) => high,
    }
}

const fn is_valid(listed: Option<Listed>) -> bool {
    match listed {
        Some(listed) => listed.power.valid,
        None => true,
    }
}

/// What a vendor's settings say about the glass: nothing, if they ask for more than the chip gives.
const fn target_of(listed: Option<Listed>, feed: Feed) -> Option<Target> {
    let Some(Listed { supply_mv, power }) = listed else {
        return None;
    };
    let v0_mv = power.v0_mv(supply_mv);
    if v0_mv > vout_mv(feed, power.booster(), supply_mv) || v0_mv > V0_MAX_MV as u32 {
        return None;
    }
    Some(Target {
        bias: power.bias(),
        v0_mv: v0_mv as u16,
    })
}

const fn solve(
    Target { bias, v0_mv }: Target,
    feed: Feed,
    supply_mv: u16,
) -> Result<Power, ConfigError> {
    if v0_mv > V0_MAX_MV {
        return Err(ConfigError::V0OutOfReach);
    }
    let booster = match feed {
        Feed::Vin { .. } => Booster::On,
        Feed::Supply if supply_mv <= BOOSTER_MAX_MV && v0_mv + HEADROOM_MV > supply_mv => {
            Booster::On
        }
        Feed::Supply if v0_mv > supply_mv => return Err(ConfigError::SupplyInGap),
        Feed::Supply | Feed::Vout { .. } => Booster::Off,
    };
    match Power::for_v0(bias, booster, v0_mv, supply_mv) {
        Some(power) if v0_mv as u32 <= vout_mv(feed, booster, supply_mv) => Ok(power),
        _ => Err(ConfigError::V0OutOfReach),
    }
}

/// The voltage that feeds the follower, at best. V0 clips there.
const fn vout_mv(feed: Feed, booster: Booster, supply_mv: u16) -> u32 {
    match (feed, booster) {
        (Feed::Vin { mv }, Booster::On) => 2 * mv as u32,
        (Feed::Vout { mv }, Booster::Off) => mv as u32,
        (_, Booster::On) => 2 * supply_mv as u32,
        (_, Booster::Off) => supply_mv as u32,
    }
}
