//! How far the driver trusts the chip.

/// Whether the chip holds the [`Modes`](super::Modes), and if not, what it takes to put it right.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Health {
    /// Only `init` or `resume` can.
    NotInitialized,
    Ready,
    /// A call is under way, or ended early. The next one sends every mode again.
    InDoubt,
    /// As `InDoubt`, and the power may have been off, so the chip needs time to start and settle.
    Cold,
}
