//! How far the chip can be trusted.

/// Whether the chip holds what the driver remembers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Health {
    NotInitialized,
    Ready,
    /// A call is under way, or ended early.
    InDoubt,
}
