//! A bus together with the module's reset pin.

/// A bus and the module's reset pin, made by `Display::with_reset`.
///
/// `init` pulses the pin low. Errors are a [`BusError`](crate::BusError), which tells the bus's
/// from the pin's.
#[derive(Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct WithReset<B, P> {
    pub(crate) bus: B,
    pub(crate) pin: P,
}

impl<B, P> WithReset<B, P> {
    /// Gives back the bus and the reset pin.
    pub fn release(self) -> (B, P) {
        (self.bus, self.pin)
    }
}
