//! How long the chip takes.

use super::Instruction;

/// C/D settles this long before a strobe. That also covers what the strobe before asks of the data
/// lines: written data holds for 40 ns, and the chip drives them for up to 50 ns after a read.
pub(crate) const SETUP_NS: u32 = 100;
/// WR is low this long, which is also the data's setup time.
pub(crate) const PULSE_NS: u32 = 80;
/// Read data is valid this long after RD falls.
pub(crate) const ACCESS_NS: u32 = 150;
/// C/D holds this long after a strobe.
pub(crate) const HOLD_NS: u32 = 10;

/// Reset is low this long.
pub(crate) const RESET_US: u32 = 1_000;
/// A board's own RC reset may end this long after the MCU starts.
pub(crate) const BOARD_RESET_US: u32 = 100_000;
/// The chip gets this long to start after a reset. It also outlasts any command that is running.
pub(crate) const START_US: u32 = 1_000;

/// Far longer than the slowest command, a screen peek or copy, waits for the scan to come round.
pub(crate) const BUSY_TIMEOUT_US: u32 = 135_000;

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
            | Self::AutoReset
            | Self::Other { .. } => 32,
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

/// The oscillators that the chip allows.
pub(crate) const SLOWEST_OSCILLATOR_KHZ: u16 = 400;
pub(crate) const FASTEST_OSCILLATOR_KHZ: u16 = 5500;

/// The scan takes two clocks for each dot, and glass flickers below 50 frames a second.
pub(crate) const fn slowest_oscillator_khz(width: u16, scan_lines: u16) -> u16 {
    let khz = 2 * width as u32 * scan_lines as u32 * 50 / 1000;
    if khz < SLOWEST_OSCILLATOR_KHZ as u32 {
        SLOWEST_OSCILLATOR_KHZ
    } else if khz > FASTEST_OSCILLATOR_KHZ as u32 {
        FASTEST_OSCILLATOR_KHZ
    } else {
        khz as u16
    }
}
