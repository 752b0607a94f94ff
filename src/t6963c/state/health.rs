//! How far the chip can be trusted, and what it still needs.

use super::Place;
use crate::t6963c::chip::timing;

/// Whether the chip holds what the driver remembers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Health {
    NotInitialized,
    Ready,
    /// It needs the rest of a start, from this stage on.
    Starting(Start, Stage),
}

impl Health {
    /// A call is under way, or ended early.
    pub(crate) const IN_DOUBT: Self = Self::due(Start::Warm);

    /// It needs all of `start`.
    pub(crate) const fn due(start: Start) -> Self {
        Self::Starting(start, start.first_stage())
    }
}

/// Why the stages are gone through.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Start {
    /// The glass shows nothing of ours, so it stays off until the end.
    First,
    /// The chip may need a reset.
    Cold,
    /// After a fault. If the chip turns out to be sound, nothing shows of it.
    Warm,
    /// In the background, on a chip that is believed sound.
    Refresh,
}

impl Start {
    pub(crate) const fn first_stage(self) -> Stage {
        match self {
            Self::First | Self::Cold => Stage::Reset,
            Self::Warm => Stage::EndStrobe,
            Self::Refresh => Stage::LeaveAutoMode,
        }
    }
}

/// The next step of a start, in order.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Stage {
    Reset,
    EndReset,
    /// In place of the two before.
    EndStrobe,
    LeaveAutoMode,
    Cells(Place),
    Pixels(Place),
    /// Here a layer is a half of the glass, and a row is a code.
    Glyphs(Place),
    Register(u8),
    Done,
}

impl Stage {
    /// The wait between the step before and this one.
    pub(crate) fn wait_us(self, has_reset_pin: bool) -> u32 {
        match self {
            Self::EndReset if has_reset_pin => timing::RESET_US,
            // The status is no guide to the board's own reset: a chip in reset does not answer, and
            // the lines may then read as ready.
            Self::EndReset => timing::BOARD_RESET_US,
            Self::LeaveAutoMode => timing::START_US,
            _ => 0,
        }
    }
}
