//! How long the chip takes.

/// The slowest legal oscillator (350 kHz) needs 28.6 µs per instruction.
pub(super) const EXECUTION_US: u8 = 29;

/// A frame rate below the ST7032's default slows its oscillator: up to 46 µs, and 1.9 ms to clear.
pub(super) const SLOW_FRAME_EXECUTION_US: u8 = 47;

/// Clear and home take 410 oscillator clocks where other instructions take 10.
pub(super) const SLOW_FACTOR: u32 = 41;

/// Outlasts a clear that a failed call may have started: at the lowest frame rate, with the waits
/// lengthened as far as they go, that is 6.9 ms.
pub(super) const RECOVERY_NS: u32 = 7_000_000;

/// The datasheets ask for over 40 ms after power-on or a reset pulse.
pub(super) const POWER_ON_NS: u32 = 40_100_000;

/// The datasheets ask for over 200 ms between follower on and display on.
pub(super) const SETTLE_NS: u32 = 200_100_000;

/// Reset must be low for over 100 µs.
pub(super) const RESET_PULSE_NS: u32 = 110_000;

/// The time of an instruction whose frame rate is unknown, given that at the chosen rate.
pub(super) const fn at_any_frame_rate(execution_us: u32) -> u32 {
    execution_us + (SLOW_FRAME_EXECUTION_US - EXECUTION_US) as u32
}

/// The pauses between reads of the busy flag, in ns: none at first, to follow a fast chip
/// closely, and 10 ms in all, which is over five times the slowest clear.
pub(super) fn poll_pauses() -> impl Iterator<Item = u32> {
    (0..640_u32).map(|poll| 128 * (poll / 32).pow(2))
}
