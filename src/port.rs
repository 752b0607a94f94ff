//! The data lines of a parallel bus, for both chip families.
//!
//! | Wiring | Use |
//! |---|---|
//! | Single pins, write-only | an array or a tuple of 4 or 8 output pins, lowest bit first |
//! | Single pins, read and write | [`FlexPins`] |
//! | A whole port in one register | implement [`OutputPort`], and [`Port`] if it can read |

use embedded_hal::digital::{InputPin, OutputPin, PinState};

/// How many data lines are wired.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Width {
    /// D4 to D7 of an ST703x, carried in bits 0 to 3 of each value.
    Four,
    /// D0 to D7.
    Eight,
}

/// Data lines that the MCU can drive.
pub trait OutputPort {
    /// The HAL's error. The bus's control pins must have the same one.
    type Error;

    /// How many lines there are.
    const WIDTH: Width = Width::Eight;

    /// Drives the lines with `value` until the next call, making them outputs if they are not.
    ///
    /// # Errors
    /// The HAL's.
    fn write(&mut self, value: u8) -> Result<(), Self::Error>;
}

/// Data lines that can turn round, so that the display drives them.
#[diagnostic::on_unimplemented(
    message = "`{Self}` can only drive the data lines, not read them",
    note = "wrap the pins in `port::FlexPins`, or use the write-only bus"
)]
pub trait Port: OutputPort {
    /// Stops driving the lines. They must be inputs by the time this returns.
    ///
    /// # Errors
    /// The HAL's.
    fn set_as_input(&mut self) -> Result<(), Self::Error>;

    /// Samples the lines. The bus calls [`set_as_input`](Self::set_as_input) first.
    ///
    /// # Errors
    /// The HAL's.
    fn read(&mut self) -> Result<u8, Self::Error>;
}

impl<P: OutputPort + ?Sized> OutputPort for &mut P {
    type Error = P::Error;
    const WIDTH: Width = P::WIDTH;

    fn write(&mut self, value: u8) -> Result<(), P::Error> {
        P::write(self, value)
    }
}

impl<P: Port + ?Sized> Port for &mut P {
    fn set_as_input(&mut self) -> Result<(), P::Error> {
        P::set_as_input(self)
    }

    fn read(&mut self) -> Result<u8, P::Error> {
        P::read(self)
    }
}

fn level(value: u8, bit: usize) -> PinState {
    PinState::from(value >> bit & 1 != 0)
}

impl<P: OutputPin, const N: usize> OutputPort for [P; N] {
    type Error = P::Error;
    const WIDTH: Width = match N {
        4 => Width::Four,
        8 => Width::Eight,
        _ => panic!("a data port has 4 or 8 pins"),
    };

    fn write(&mut self, value: u8) -> Result<(), P::Error> {
        self.iter_mut()
            .enumerate()
            .try_for_each(|(bit, pin)| pin.set_state(level(value, bit)))
    }
}

/// Tuples serve the HALs that give each pin a type of its own.
macro_rules! tuple_port {
    ($width:ident: $($pin:ident $bit:tt),+) => {
        impl<E, $($pin: OutputPin<Error = E>),+> OutputPort for ($($pin,)+) {
            type Error = E;
            const WIDTH: Width = Width::$width;

            fn write(&mut self, value: u8) -> Result<(), E> {
                $(self.$bit.set_state(level(value, $bit))?;)+
                Ok(())
            }
        }
    };
}

tuple_port!(Four: D4 0, D5 1, D6 2, D7 3);
tuple_port!(Eight: D0 0, D1 1, D2 2, D3 3, D4 4, D5 5, D6 6, D7 7);

/// Which way [`FlexPins`] wants a pin to face.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum PinMode {
    /// The display drives the line.
    Input,
    /// The MCU drives the line.
    Output,
}

/// Four or eight single pins that can change direction.
///
/// embedded-hal has no trait for changing direction, so you pass the HAL's own call.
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
    /// `None` at first and after a failure, when the pins may face either way.
    mode: Option<PinMode>,
}

impl<P: OutputPin + InputPin, const N: usize> FlexPins<P, N> {
    /// Takes the pins, lowest bit first, and a function that turns one of them round.
    pub const fn new(pins: [P; N], set_mode: fn(&mut P, PinMode) -> Result<(), P::Error>) -> Self {
        Self {
            pins,
            set_mode,
            mode: None,
        }
    }

    /// Gives back the pins.
    pub fn release(self) -> [P; N] {
        self.pins
    }

    fn face(&mut self, mode: PinMode) -> Result<(), P::Error> {
        if self.mode.take() != Some(mode) {
            for pin in &mut self.pins {
                (self.set_mode)(pin, mode)?;
            }
        }
        self.mode = Some(mode);
        Ok(())
    }
}

impl<P: OutputPin + InputPin, const N: usize> OutputPort for FlexPins<P, N> {
    type Error = P::Error;
    const WIDTH: Width = <[P; N]>::WIDTH;

    fn write(&mut self, value: u8) -> Result<(), P::Error> {
        self.face(PinMode::Output)?;
        self.pins.write(value)
    }
}

impl<P: OutputPin + InputPin, const N: usize> Port for FlexPins<P, N> {
    fn set_as_input(&mut self) -> Result<(), P::Error> {
        self.face(PinMode::Input)
    }

    fn read(&mut self) -> Result<u8, P::Error> {
        self.pins
            .iter_mut()
            .rev()
            .try_fold(0, |value, pin| Ok(value << 1 | u8::from(pin.is_high()?)))
    }
}
