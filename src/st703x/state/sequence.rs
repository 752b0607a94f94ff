//! The datasheet's start-up sequence, as short steps with the long waits between them.
//!
//! `init`, `restore` and the call after a fault take all the steps and wait. `poll` takes one in each
//! call, and leaves the waits to its caller's clock.

use super::{IconMode, Modes};
use crate::st703x::chip::timing;
use crate::st703x::config::Hardware;

/// What a start may assume about the chip, and may do to its picture.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Start {
    /// It may just have been powered, and is cleared.
    First,
    /// It may just have been powered, or may be showing a picture that must stay.
    Cold,
    /// It has had power all along.
    Warm,
    /// It seems well, and is in use between the steps. But its power may have been off a while ago.
    Refresh,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Debug)]
pub(crate) enum Step {
    /// Resets the chip if it is new, and makes sure that it is there if the bus can tell.
    Knock,
    /// Gets the chip to take whole bytes.
    Width,
    /// Also sets the frame rate, and with it the speed of the oscillator.
    Bias,
    /// Contrast, booster and follower.
    Voltage,
    /// ICON RAM, which is noise after power-on.
    Icons,
    /// The rows, and which is the high one.
    Height,
    /// Display on.
    Show,
    /// Clear or home. Nothing else undoes a shift that the driver does not know of.
    Origin,
    Entry,
}

impl Step {
    pub(crate) fn next(self) -> Option<Self> {
        Some(match self {
            Self::Knock => Self::Width,
            Self::Width => Self::Bias,
            Self::Bias => Self::Voltage,
            Self::Voltage => Self::Icons,
            Self::Icons => Self::Height,
            Self::Height => Self::Show,
            Self::Show => Self::Origin,
            Self::Origin => Self::Entry,
            Self::Entry => return None,
        })
    }

    pub(crate) fn is_needed(self, modes: &Modes, hardware: &Hardware) -> bool {
        match self {
            Self::Bias | Self::Voltage => hardware.is_extended(),
            Self::Icons => modes.icons == IconMode::On,
            _ => true,
        }
    }

    /// The long wait that comes before this step.
    pub(crate) fn wait(self, start: Start, modes: &Modes, hardware: &Hardware) -> Option<Wait> {
        match (self, start) {
            (_, Start::Warm) => None,
            (Self::Width, Start::First | Start::Cold) => Some(Wait::PowerOn),
            (Self::Show, _) if hardware.has_follower() && !modes.asleep => Some(Wait::Settle),
            _ => None,
        }
    }
}

#[derive(Clone, Copy)]
pub(crate) enum Wait {
    /// For the chip's own reset.
    PowerOn,
    /// For the glass's voltage to rise.
    Settle,
}

impl Wait {
    pub(crate) fn us(self) -> u32 {
        match self {
            Self::PowerOn => timing::POWER_ON_US,
            Self::Settle => timing::SETTLE_US,
        }
    }

    /// Rounded up. Each arm is a constant, since small cores cannot divide.
    pub(crate) fn ms(self) -> u32 {
        match self {
            Self::PowerOn => const { timing::POWER_ON_US.div_ceil(1000) },
            Self::Settle => const { timing::SETTLE_US.div_ceil(1000) },
        }
    }
}
