//! SPI. It cannot read, so it waits out each byte.

use crate::st703x::Config;

/// RS must hold for 250 ns after a byte's last clock edge.
const RS_HOLD_US: u32 = 1;

/// A HAL that is asked for less than its divider can give runs as slowly as it can: 100 kHz becomes
/// 328 on an STM32 at 84 MHz. This is the slowest clock of a 256 MHz bus.
const END_OF_DIVIDER_HZ: u32 = 1_000_000;

/// A module on SPI with its RS pin, made by `Display::new_spi`.
#[derive(Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct SpiBus<S, RS> {
    pub(in crate::st703x) spi: S,
    pub(in crate::st703x) rs: RS,
    /// The chip takes a byte on its eighth rising edge, 7.5 clocks after the byte starts.
    lead_us: u32,
}

impl<S, RS> SpiBus<S, RS> {
    pub(in crate::st703x) const fn new(spi: S, rs: RS, config: &Config) -> Self {
        // STM32 HALs round a clock up by as much as a half: 1 MHz becomes 1.31.
        let hz = config.spi_hz + config.spi_hz / 2;
        let hz = if hz < END_OF_DIVIDER_HZ {
            END_OF_DIVIDER_HZ
        } else {
            hz
        };
        Self {
            spi,
            rs,
            lead_us: 7_500_000 / hz,
        }
    }

    /// Gives back the HAL's device and the RS pin.
    pub fn release(self) -> (S, RS) {
        (self.spi, self.rs)
    }

    /// What is left of `busy_us` after the next byte's own time.
    pub(in crate::st703x) fn wait_us(&self, busy_us: u32) -> u32 {
        busy_us.saturating_sub(self.lead_us).max(RS_HOLD_US)
    }
}
