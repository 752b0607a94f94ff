//! How much of the chip's time a serial bus is sure to take, when the HAL may round its clock up.

use crate::st703x::chip::timing::I2C_MAX_HZ;

/// The least that a byte's nine clocks take. Beyond 255 µs the exact time no longer matters.
pub(super) const fn i2c_byte_us(stated_hz: u32) -> u8 {
    // STM32 HALs add as much as a ninth: 300 kHz becomes 333.
    let hz = stated_hz + stated_hz / 8;
    let hz = if hz > I2C_MAX_HZ { I2C_MAX_HZ } else { hz };
    match 9_000_000 / hz {
        us @ ..=255 => us as u8,
        _ => 255,
    }
}

/// The least time from the start of a byte to its eighth rising edge, on which the chip takes it.
pub(super) const fn spi_lead_us(stated_hz: u32) -> u8 {
    /// A HAL that is asked for less than its divider can give runs as slowly as it can: 100 kHz
    /// becomes 328 on an STM32 at 84 MHz. This is the slowest clock of a 256 MHz bus.
    const END_OF_DIVIDER_HZ: u32 = 1_000_000;
    // Elsewhere STM32 HALs add as much as a half: 1 MHz becomes 1.31.
    let hz = stated_hz + stated_hz / 2;
    let hz = if hz < END_OF_DIVIDER_HZ {
        END_OF_DIVIDER_HZ
    } else {
        hz
    };
    (7_500_000 / hz) as u8
}
