//! The status byte, and how long to wait for it.

/// STA6: a screen peek or copy was refused.
pub(crate) const ERROR: u8 = 0x40;
/// STA7: what blinks is showing.
pub(crate) const BLINK: u8 = 0x80;

/// Reset is low for 1 ms, and the chip gets as long again to start.
pub(crate) const RESET_NS: u32 = 1_000_000;

/// What the chip must be ready for. The values are the status bits that say so.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ready {
    /// STA0 and STA1, which are valid only outside auto mode.
    Command = 0x03,
    AutoRead = 0x04,
    AutoWrite = 0x08,
    /// Any of the three, for a chip whose mode is unknown.
    Any = 0x00,
}

impl Ready {
    pub(crate) fn holds(self, status: u8) -> bool {
        match self {
            Self::Any => status & 0x0F >= Self::Command as u8,
            _ => status & self as u8 == self as u8,
        }
    }
}

/// The pauses between reads of the status, in ns: short at first, to follow a fast chip closely,
/// and 143 ms in all, since a screen peek or copy waits for the scan to come round.
pub(crate) fn poll_pauses() -> impl Iterator<Item = u32> {
    (1..300).map(|poll| 16 * poll * poll)
}
