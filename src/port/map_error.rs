//! One error type for pins that have two.

use core::convert::Infallible;

use embedded_hal::digital::{self, ErrorType, OutputPin};

use super::{OutputPort, Port, Width};

/// A control pin or a port, with its error changed from `Old` to `New`.
///
/// The data pins of stm32f4xx-hal and stm32f1xx-hal can fail and their ordinary pins cannot, so
/// there each control pin takes [`infallible`](Self::infallible):
///
/// ```
/// use core::convert::Infallible;
/// use dotmatrix_lcd::port::{MapError, Port};
/// use dotmatrix_lcd::st703x::ParallelBus;
/// use embedded_hal::digital::{Error, OutputPin};
///
/// fn bus<P: OutputPin<Error = Infallible>>(data: impl Port<Error: Error>, rs: P, rw: P, e: P) {
///     let [rs, rw, e] = [rs, rw, e].map(MapError::infallible);
///     let bus = ParallelBus::new(data, rs, rw, e);
/// }
/// ```
#[derive(Debug)]
pub struct MapError<T, Old, New> {
    inner: T,
    map: fn(Old) -> New,
}

impl<T, New> MapError<T, Infallible, New> {
    /// Gives a pin or a port that cannot fail whatever error the rest of the bus has.
    pub const fn infallible(inner: T) -> Self {
        Self::new(inner, |never| match never {})
    }
}

impl<T, Old, New> MapError<T, Old, New> {
    /// Passes each error through `map`, such as a variant of your own enum. embedded-hal requires
    /// that a pin's error is a [`digital::Error`].
    pub const fn new(inner: T, map: fn(Old) -> New) -> Self {
        Self { inner, map }
    }

    /// Gives back the pin or the port.
    pub fn release(self) -> T {
        self.inner
    }
}

impl<T: ErrorType<Error = Old>, Old, New: digital::Error> ErrorType for MapError<T, Old, New> {
    type Error = New;
}

impl<T: OutputPin<Error = Old>, Old, New: digital::Error> OutputPin for MapError<T, Old, New> {
    fn set_low(&mut self) -> Result<(), New> {
        self.inner.set_low().map_err(self.map)
    }

    fn set_high(&mut self) -> Result<(), New> {
        self.inner.set_high().map_err(self.map)
    }
}

impl<T: OutputPort<Error = Old>, Old, New> OutputPort for MapError<T, Old, New> {
    type Error = New;
    const WIDTH: Width = T::WIDTH;

    fn write(&mut self, value: u8) -> Result<(), New> {
        self.inner.write(value).map_err(self.map)
    }

    fn forget_direction(&mut self) {
        self.inner.forget_direction();
    }
}

impl<T: Port<Error = Old>, Old, New> Port for MapError<T, Old, New> {
    fn set_as_input(&mut self) -> Result<(), New> {
        self.inner.set_as_input().map_err(self.map)
    }

    fn read(&mut self) -> Result<u8, New> {
        self.inner.read().map_err(self.map)
    }
}
