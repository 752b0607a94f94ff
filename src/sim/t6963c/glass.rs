//! What is fixed when a graphic module is made.

/// A graphic module as hardware.
///
/// It is kept apart from the driver's `Module`, so that a test shows when the two disagree.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct GraphicGlass {
    pub(super) width: u16,
    pub(super) height: u16,
    pub(super) ram_bytes: u32,
    pub(super) dual_scan: bool,
    pub(super) pin_columns: Option<u8>,
    pub(super) reset_ms: u16,
    pub(super) needs_reset: bool,
}

impl GraphicGlass {
    /// Winstar WG240128B.
    pub const WG240128B: Self = Self::new(240, 128, 8192);

    /// A single-scan panel. Addresses beyond its RAM wrap round.
    #[must_use]
    pub const fn new(width: u16, height: u16, ram_bytes: u32) -> Self {
        Self {
            width,
            height,
            ram_bytes,
            dual_scan: false,
            pin_columns: None,
            reset_ms: 0,
            needs_reset: false,
        }
    }

    /// The lower half of the glass shows the RAM from 0x8000, which is half of all the RAM.
    #[must_use]
    pub const fn dual_scan(mut self) -> Self {
        self.dual_scan = true;
        self
    }

    /// Its own reset circuit holds the chip until `ms` after power-on, whatever the reset pin does.
    #[must_use]
    pub const fn reset_ms(mut self, ms: u16) -> Self {
        self.reset_ms = ms;
        self
    }

    /// It has no reset circuit of its own. Whenever its power comes, the chip stays busy until the
    /// reset pin is pulsed.
    #[must_use]
    pub const fn without_reset(mut self) -> Self {
        self.needs_reset = true;
        self
    }

    /// The column count that the chip's pins set. The glass is blank beyond them. Left unstated, it
    /// is the least of 32, 40, 64 and 80 that covers the panel.
    #[must_use]
    pub const fn pin_columns(mut self, columns: u8) -> Self {
        self.pin_columns = Some(columns);
        self
    }

    /// The rows of dots in one scan.
    pub(super) fn scan_lines(&self) -> u16 {
        if self.dual_scan {
            self.height / 2
        } else {
            self.height
        }
    }

    /// The chip takes two clocks a dot, and glass flickers below 50 frames a second. It runs from 0.4
    /// to 5.5 MHz.
    pub(super) fn slowest_oscillator_hz(&self) -> u32 {
        let dots = u32::from(self.width) * u32::from(self.scan_lines());
        dots.saturating_mul(2 * 50).clamp(400_000, 5_500_000)
    }
}
