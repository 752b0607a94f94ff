//! Arrays and tuples of single pins as data lines, lowest bit first.

use embedded_hal::digital::{InputPin, OutputPin, PinState};

use super::{OutputPort, Width};

/// An array or a tuple of pins that are both outputs and inputs.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not 4 or 8 pins that are each an `OutputPin` and an `InputPin`",
    note = "if the HAL reads an output by a call of its own, use `TwoWay::with_reader`"
)]
pub trait InputPins: OutputPort {
    fn sample(&mut self) -> Result<u8, Self::Error>;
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
        let mut rest = value;
        for pin in self {
            pin.set_state(level(rest, 0))?;
            rest >>= 1;
        }
        Ok(())
    }
}

impl<P: OutputPin + InputPin, const N: usize> InputPins for [P; N] {
    fn sample(&mut self) -> Result<u8, P::Error> {
        self.iter_mut()
            .rev()
            .try_fold(0, |value, pin| Ok(value << 1 | u8::from(pin.is_high()?)))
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

        impl<E, $($pin: OutputPin<Error = E> + InputPin),+> InputPins for ($($pin,)+) {
            fn sample(&mut self) -> Result<u8, E> {
                Ok($(u8::from(self.$bit.is_high()?) << $bit)|+)
            }
        }
    };
}

tuple_port!(Four: D4 0, D5 1, D6 2, D7 3);
tuple_port!(Eight: D0 0, D1 1, D2 2, D3 3, D4 4, D5 5, D6 6, D7 7);
