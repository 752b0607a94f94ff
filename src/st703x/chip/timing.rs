//! How long the chip takes.

use super::DEFAULT_FRAME_RATE;

/// The slowest legal oscillator (350 kHz) needs 28.6 µs per instruction.
const EXECUTION_US: u8 = 29;

/// A frame rate below the ST7032's default slows its oscillator: up to 46 µs, and 1.9 ms to clear.
const SLOW_FRAME_EXECUTION_US: u8 = 47;

/// Clear and home take 410 oscillator clocks where other instructions take 10.
pub(crate) const SLOW_FACTOR: u32 = 41;

/// The datasheets ask for over 40 ms after power-on or a reset pulse.
pub(crate) const POWER_ON_US: u32 = 40_100;

/// The datasheets ask for over 200 ms between follower on and display on.
pub(crate) const SETTLE_US: u32 = 200_100;

/// Reset must be low for over 100 µs.
pub(crate) const RESET_PULSE_US: u32 = 110;

/// A chip that is busy for five times the slowest clear is not going to finish.
pub(crate) const BUSY_TIMEOUT_US: u32 = 10_000;

/// The fastest I2C clock.
pub(crate) const I2C_MAX_HZ: u32 = 400_000;

/// The ST7036's fastest I2C clock below 4.5 V.
pub(crate) const I2C_LOW_SUPPLY_MAX_HZ: u32 = 300_000;

/// The fastest SPI clock.
pub(crate) const SPI_MAX_HZ: u32 = 3_100_000;

/// The time of an ordinary instruction at a frame rate, with the user's margin.
pub(crate) const fn execution_us(frame_bits: u8, extra_percent: u8) -> u8 {
    let us = if frame_bits < DEFAULT_FRAME_RATE {
        SLOW_FRAME_EXECUTION_US
    } else {
        EXECUTION_US
    };
    // At most 167.
    (us as u16 * (100 + extra_percent as u16)).div_ceil(100) as u8
}

/// The time of an instruction whose frame rate is unknown, given that at the chosen rate.
pub(crate) const fn at_any_frame_rate(execution_us: u32) -> u32 {
    execution_us + (SLOW_FRAME_EXECUTION_US - EXECUTION_US) as u32
}
