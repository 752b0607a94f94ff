//! SPI pacing.

/// RS must hold for 250 ns after a byte's last clock edge.
const RS_HOLD_NS: u32 = 250;

/// A module on SPI with its RS pin, made by `Display::new_spi`.
#[derive(Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct SpiBus<S, RS> {
    pub(in crate::st703x) spi: S,
    pub(in crate::st703x) rs: RS,
    pub(in crate::st703x) pace: SpiPace,
}

impl<S, RS> SpiBus<S, RS> {
    /// Gives back the HAL's device and the RS pin.
    pub fn release(self) -> (S, RS) {
        (self.spi, self.rs)
    }
}

/// How much of the chip's time the bus spends by itself.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(in crate::st703x) struct SpiPace {
    /// The chip takes a byte on its eighth rising edge, 7.5 clocks after the byte starts.
    lead_ns: u32,
}

impl SpiPace {
    pub(in crate::st703x) const fn new(hz: u32) -> Self {
        Self {
            lead_ns: (500_000_000 / hz).saturating_mul(15),
        }
    }

    pub(in crate::st703x) fn wait_ns(&self, busy_us: u32) -> u32 {
        (busy_us * 1000)
            .saturating_sub(self.lead_ns)
            .max(RS_HOLD_NS)
    }
}
