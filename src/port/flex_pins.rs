//! Pins that turn round one at a time.

use embedded_hal::digital::{InputPin, OutputPin};

use super::direction::Direction;
use super::pins::InputPins;
use super::{OutputPort, PinMode, Port, Width};

/// Four or eight single pins of one type that can change direction.
///
/// embedded-hal has no trait for changing direction, so you pass the HAL's own call. For other
/// pins, see [`TwoWay`](super::TwoWay).
///
/// ```
/// use dotmatrix_lcd::port::{FlexPins, PinMode};
/// # use core::convert::Infallible;
/// # use embedded_hal::digital::{ErrorType, InputPin, OutputPin};
/// # struct Flex;
/// # impl Flex { fn set_as_input(&mut self) {} fn set_as_output(&mut self) {} }
/// # impl ErrorType for Flex { type Error = Infallible; }
/// # impl OutputPin for Flex {
/// #     fn set_low(&mut self) -> Result<(), Infallible> { Ok(()) }
/// #     fn set_high(&mut self) -> Result<(), Infallible> { Ok(()) }
/// # }
/// # impl InputPin for Flex {
/// #     fn is_low(&mut self) -> Result<bool, Infallible> { Ok(true) }
/// #     fn is_high(&mut self) -> Result<bool, Infallible> { Ok(false) }
/// # }
/// # let (d4, d5, d6, d7) = (Flex, Flex, Flex, Flex);
///
/// let data = FlexPins::new([d4, d5, d6, d7], |pin, mode| {
///     match mode {
///         PinMode::Input => pin.set_as_input(),
///         PinMode::Output => pin.set_as_output(),
///     }
///     Ok(())
/// });
/// ```
#[derive(Debug)]
pub struct FlexPins<P: OutputPin, const N: usize> {
    pins: [P; N],
    set_mode: fn(&mut P, PinMode) -> Result<(), P::Error>,
    direction: Direction,
}

impl<P: OutputPin + InputPin, const N: usize> FlexPins<P, N> {
    /// Takes the pins, lowest bit first, and a function that turns one of them round.
    pub const fn new(pins: [P; N], set_mode: fn(&mut P, PinMode) -> Result<(), P::Error>) -> Self {
        Self {
            pins,
            set_mode,
            direction: Direction::UNKNOWN,
        }
    }

    /// Gives back the pins.
    pub fn release(self) -> [P; N] {
        self.pins
    }

    fn face(&mut self, mode: PinMode) -> Result<(), P::Error> {
        let turn = |pin| (self.set_mode)(pin, mode);
        self.direction
            .face(mode, || self.pins.iter_mut().try_for_each(turn))
    }
}

impl<P: OutputPin + InputPin, const N: usize> OutputPort for FlexPins<P, N> {
    type Error = P::Error;
    const WIDTH: Width = <[P; N]>::WIDTH;

    fn write(&mut self, value: u8) -> Result<(), P::Error> {
        self.face(PinMode::Output)?;
        self.pins.write(value)
    }

    fn forget_direction(&mut self) {
        self.direction = Direction::UNKNOWN;
    }
}

impl<P: OutputPin + InputPin, const N: usize> Port for FlexPins<P, N> {
    fn set_as_input(&mut self) -> Result<(), P::Error> {
        self.face(PinMode::Input)
    }

    fn read(&mut self) -> Result<u8, P::Error> {
        self.pins.sample()
    }
}
