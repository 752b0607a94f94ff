//! How long the chip takes.

use super::Instruction;

/// C/D settles before a strobe.
pub(crate) const SETUP_NS: u32 = 100;
/// WR is low this long, which is also the data's setup time.
pub(crate) const PULSE_NS: u32 = 80;
/// Read data is valid this long after RD falls.
pub(crate) const ACCESS_NS: u32 = 150;
/// Written data holds for 40 ns, and the chip drives the lines for up to 50 ns after a read.
pub(crate) const HOLD_NS: u32 = 50;

/// Reset is low this long.
pub(crate) const RESET_US: u32 = 1_000;
/// A board's own RC reset may end this long after the MCU starts.
pub(crate) const BOARD_RESET_US: u32 = 100_000;
/// The chip gets this long to start after a reset. It also outlasts any command that is running.
pub(crate) const START_US: u32 = 1_000;

/// The oscillator clocks that a data byte keeps the chip busy.
pub(crate) const DATA_CLOCKS: u32 = 16;

impl Instruction {
    /// The oscillator clocks that its code keeps the chip busy.
    pub(crate) fn clocks(self) -> u32 {
        match self {
            Self::TextHome { .. }
            | Self::TextArea { .. }
            | Self::GraphicHome { .. }
            | Self::GraphicArea { .. }
            | Self::ModeSet { .. }
            | Self::DisplayMode { .. }
            | Self::CursorPattern { .. }
            | Self::AutoWrite
            | Self::AutoRead
            | Self::AutoReset => 32,
            Self::CursorPointer { .. }
            | Self::OffsetRegister { .. }
            | Self::AddressPointer { .. }
            | Self::DataWrite { .. }
            | Self::DataRead { .. }
            | Self::ScreenPeek
            | Self::ScreenCopy
            | Self::Bit { .. } => 16,
        }
    }
}

/// The pauses between reads of the status, in ns: short at first, to follow a fast chip closely,
/// and 143 ms in all, since a screen peek or copy waits for the scan to come round.
pub(crate) fn poll_pauses() -> impl Iterator<Item = u32> {
    (1..300).map(|poll| 16 * poll * poll)
}
