//! SPI. It cannot read, so it waits out each byte.

use crate::st703x::Config;

/// RS must hold for 250 ns after a byte's last clock edge.
const RS_HOLD_US: u32 = 1;

/// A module on SPI with its RS pin, made by `Display::new_spi`.
#[derive(Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct SpiBus<S, RS> {
    pub(crate) spi: S,
    pub(crate) rs: RS,
    /// The least time from the start of a byte until the chip takes it.
    lead_us: u8,
}

impl<S, RS> SpiBus<S, RS> {
    pub(crate) const fn new(spi: S, rs: RS, config: &Config) -> Self {
        Self {
            spi,
            rs,
            lead_us: config.spi_lead_us,
        }
    }

    /// Gives back the HAL's device and the RS pin.
    pub fn release(self) -> (S, RS) {
        (self.spi, self.rs)
    }

    /// What is left of `busy_us` after the next byte's own time.
    pub(crate) fn wait_us(&self, busy_us: u32) -> u32 {
        busy_us.saturating_sub(self.lead_us.into()).max(RS_HOLD_US)
    }
}
