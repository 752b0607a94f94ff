//! The data lines of a parallel bus, for both chip families.
//!
//! | Wiring | Use |
//! |---|---|
//! | Single pins, write-only | an array or a tuple of 4 or 8 output pins, lowest bit first |
//! | Pins of one type that turn round: Embassy, esp-hal | [`FlexPins`] |
//! | Pins that each have their own type, or need a register to turn round: stm32f4xx-hal, stm32f1xx-hal | [`two_way!`] |
//! | Outputs that are read by a call of the HAL's own: rp2040-hal | [`TwoWay::with_reader`] |
//! | Open-drain pins with pull-ups, on any HAL | [`TwoWay::open_drain`] |
//! | A whole port in one register | implement [`OutputPort`], and [`Port`] if it can read |
//!
//! A bus's data lines and control pins have one error type. Where a HAL gives them two,
//! [`MapError`] changes one into the other.

mod direction;
mod flex_pins;
mod map_error;
mod pins;
mod two_way;

#[doc(inline)]
pub use crate::__two_way as two_way;
pub use direction::PinMode;
pub use flex_pins::FlexPins;
pub use map_error::MapError;
pub use two_way::TwoWay;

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
    /// The HAL's error. The bus's control pins must have the same one: see [`MapError`].
    type Error;

    /// How many lines there are.
    const WIDTH: Width = Width::Eight;

    /// Drives the lines with `value` until the next call, making them outputs if they are not.
    ///
    /// # Errors
    /// The HAL's.
    fn write(&mut self, value: u8) -> Result<(), Self::Error>;

    /// Drops whatever the port remembers of which way the lines face.
    ///
    /// A display calls this at the start of each of its calls, since a key scan or a second display
    /// may have turned the lines round. A port that remembers nothing need not implement it.
    fn forget_direction(&mut self) {}
}

/// Data lines that can turn round, so that the display drives them.
#[diagnostic::on_unimplemented(
    message = "`{Self}` can only drive the data lines, not read them",
    note = "wrap the pins in `port::FlexPins` or `port::TwoWay`, or use the write-only bus"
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

    fn forget_direction(&mut self) {
        P::forget_direction(self);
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
