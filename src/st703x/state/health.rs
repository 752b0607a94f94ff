//! How far the driver trusts the chip.

use super::Start;

/// Whether the chip holds the [`Modes`](super::Modes), and if not, what it takes to put it right.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Health {
    /// Only `init`, `resume` or `poll` can.
    NotInitialized,
    /// `poll` has begun the first start. Any other call can finish it.
    New,
    Ready,
    /// A call is under way, or ended early. The next one sends every mode again.
    InDoubt,
    /// As `InDoubt`, and the power may have been off, so the chip needs time to start and settle.
    Cold,
}

impl Health {
    /// The start that the chip needs, if it is not ready.
    pub(crate) fn start(self) -> Option<Start> {
        match self {
            Self::Ready => None,
            Self::NotInitialized | Self::New => Some(Start::First),
            Self::InDoubt => Some(Start::Warm),
            Self::Cold => Some(Start::Cold),
        }
    }
}
