//! Wrappers that say how a bus is wired, for both chip families.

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

/// Makes a `WriteBus` of your own usable by a display, which then waits out each instruction.
#[derive(Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct WriteOnly<B>(pub(crate) B);

impl<B> WriteOnly<B> {
    /// Wraps `bus`.
    pub const fn new(bus: B) -> Self {
        Self(bus)
    }

    /// Gives back the bus.
    pub fn release(self) -> B {
        self.0
    }
}

/// Only this crate can name it, so only this crate can call or write the methods that take it.
#[derive(Clone, Copy, Debug)]
pub struct Private;
