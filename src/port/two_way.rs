//! Data lines that a closure turns round.

use core::fmt;

use super::direction::Direction;
use super::pins::InputPins;
use super::{OutputPort, PinMode, Port, Width};

type Turn<P> = fn(&mut P, PinMode) -> Result<(), <P as OutputPort>::Error>;
type Read<P> = fn(&mut P) -> Result<u8, <P as OutputPort>::Error>;

/// Makes a [`Port`] of an array or a tuple of four or eight pins, lowest bit first.
///
/// embedded-hal has no trait for changing direction, so a closure makes the HAL's own calls. It
/// runs once at the start of each call of a display, and then only when the direction changes.
/// [`two_way!`](super::two_way!) writes it for pins that each have their own type.
///
/// A closure that captures nothing can be a `fn`, which is what `TwoWay<P>` means in a struct.
pub struct TwoWay<P: OutputPort, T = Turn<P>> {
    pins: P,
    turn: T,
    read: Read<P>,
    direction: Direction,
}

impl<P: InputPins> TwoWay<P> {
    /// For open-drain pins, which need no turning round: a pin that is high lets the display drive.
    ///
    /// Each line needs a pull-up, and rises only as fast as that charges it: 0.4 µs for 10 kΩ and
    /// 30 pF. Strobes that are counted on the CPU are shorter than that, so give the bus
    /// `cpu_hz(0)`, which leaves them to the delay.
    ///
    /// ```
    /// use dotmatrix_lcd::port::{Port, TwoWay};
    /// use embedded_hal::digital::{InputPin, OutputPin};
    ///
    /// fn data_lines(pins: [impl OutputPin + InputPin; 4]) -> impl Port {
    ///     TwoWay::open_drain(pins)
    /// }
    /// ```
    pub const fn open_drain(pins: P) -> Self {
        Self::new(pins, |pins, mode| match mode {
            PinMode::Input => pins.write(0xFF),
            PinMode::Output => Ok(()),
        })
    }
}

impl<P: OutputPort, T: FnMut(&mut P, PinMode) -> Result<(), P::Error>> TwoWay<P, T> {
    /// Takes pins that are each an `OutputPin` and an `InputPin`, and a closure that turns them all
    /// round.
    pub const fn new(pins: P, turn: T) -> Self
    where
        P: InputPins,
    {
        Self::with_reader(pins, turn, P::sample)
    }

    /// For pins that are only an `OutputPin`. `read` samples the lines, with the first in bit 0.
    ///
    /// On GP0 to GP7 with rp2040-hal:
    ///
    /// ```
    /// use dotmatrix_lcd::port::{PinMode, TwoWay};
    /// # use core::convert::Infallible;
    /// # use embedded_hal::digital::{ErrorType, OutputPin};
    /// # enum OutputEnableOverride { Enable, Disable }
    /// # struct Sio;
    /// # impl Sio { fn read_bank0() -> u32 { 0 } }
    /// # #[derive(Clone, Copy)] struct Pin;
    /// # impl Pin { fn set_output_enable_override(&mut self, _: OutputEnableOverride) {} }
    /// # impl ErrorType for Pin { type Error = Infallible; }
    /// # impl OutputPin for Pin {
    /// #     fn set_low(&mut self) -> Result<(), Infallible> { Ok(()) }
    /// #     fn set_high(&mut self) -> Result<(), Infallible> { Ok(()) }
    /// # }
    /// # let pins = [Pin; 8];
    ///
    /// let turn = |pins: &mut [Pin; 8], mode| {
    ///     for pin in pins {
    ///         pin.set_output_enable_override(match mode {
    ///             PinMode::Input => OutputEnableOverride::Disable,
    ///             PinMode::Output => OutputEnableOverride::Enable,
    ///         });
    ///     }
    ///     Ok(())
    /// };
    /// let data = TwoWay::with_reader(pins, turn, |_| Ok(Sio::read_bank0() as u8));
    /// ```
    pub const fn with_reader(pins: P, turn: T, read: fn(&mut P) -> Result<u8, P::Error>) -> Self {
        Self {
            pins,
            turn,
            read,
            direction: Direction::UNKNOWN,
        }
    }

    /// Gives back the pins.
    pub fn release(self) -> P {
        self.pins
    }

    fn face(&mut self, mode: PinMode) -> Result<(), P::Error> {
        self.direction
            .face(mode, || (self.turn)(&mut self.pins, mode))
    }
}

impl<P: OutputPort, T: FnMut(&mut P, PinMode) -> Result<(), P::Error>> OutputPort for TwoWay<P, T> {
    type Error = P::Error;
    const WIDTH: Width = P::WIDTH;

    fn write(&mut self, value: u8) -> Result<(), P::Error> {
        self.face(PinMode::Output)?;
        self.pins.write(value)
    }

    fn forget_direction(&mut self) {
        self.direction = Direction::UNKNOWN;
    }
}

impl<P: OutputPort, T: FnMut(&mut P, PinMode) -> Result<(), P::Error>> Port for TwoWay<P, T> {
    fn set_as_input(&mut self) -> Result<(), P::Error> {
        self.face(PinMode::Input)
    }

    fn read(&mut self) -> Result<u8, P::Error> {
        // A reader may take a whole register, whose other bits belong to other pins.
        let wired = match P::WIDTH {
            Width::Four => 0x0F,
            Width::Eight => 0xFF,
        };
        Ok((self.read)(&mut self.pins)? & wired)
    }
}

impl<P: OutputPort + fmt::Debug, T> fmt::Debug for TwoWay<P, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("TwoWay")
            .field("pins", &self.pins)
            .field("direction", &self.direction)
            .finish_non_exhaustive()
    }
}

/// A [`TwoWay`](crate::port::TwoWay) of four or eight pins that each have their own type.
///
/// It takes the pins, lowest bit first, and a closure that turns one of them round. A closure has
/// only one type of argument, so this repeats its body for each pin. It may capture, with or
/// without `move`. With stm32f1xx-hal, whose calls need a register:
///
/// ```
/// use dotmatrix_lcd::port::{PinMode, two_way};
/// # use core::convert::Infallible;
/// # use embedded_hal::digital::{ErrorType, InputPin, OutputPin};
/// # struct Crh;
/// # struct Pin<const N: u8>;
/// # impl<const N: u8> Pin<N> {
/// #     fn make_floating_input(&mut self, _: &mut Crh) {}
/// #     fn make_push_pull_output(&mut self, _: &mut Crh) {}
/// # }
/// # impl<const N: u8> ErrorType for Pin<N> { type Error = Infallible; }
/// # impl<const N: u8> OutputPin for Pin<N> {
/// #     fn set_low(&mut self) -> Result<(), Infallible> { Ok(()) }
/// #     fn set_high(&mut self) -> Result<(), Infallible> { Ok(()) }
/// # }
/// # impl<const N: u8> InputPin for Pin<N> {
/// #     fn is_low(&mut self) -> Result<bool, Infallible> { Ok(true) }
/// #     fn is_high(&mut self) -> Result<bool, Infallible> { Ok(false) }
/// # }
/// # let (d4, d5, d6, d7, mut crh) = (Pin::<12>, Pin::<13>, Pin::<14>, Pin::<15>, Crh);
///
/// let data = two_way!((d4, d5, d6, d7), move |pin, mode| {
///     match mode {
///         PinMode::Input => pin.make_floating_input(&mut crh),
///         PinMode::Output => pin.make_push_pull_output(&mut crh),
///     }
///     Ok(())
/// });
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __two_way {
    (($a:expr, $b:expr, $c:expr, $d:expr $(,)?), $($closure:tt)+) => {
        $crate::port::two_way!(@fields [0 1 2 3] ($a, $b, $c, $d), $($closure)+)
    };
    (($a:expr, $b:expr, $c:expr, $d:expr, $e:expr, $f:expr, $g:expr, $h:expr $(,)?), $($closure:tt)+) => {
        $crate::port::two_way!(@fields [0 1 2 3 4 5 6 7] ($a, $b, $c, $d, $e, $f, $g, $h), $($closure)+)
    };
    (@fields [$($field:tt)+] $pins:expr, $($capture:ident)? |$pin:ident, $mode:ident| $body:expr $(,)?) => {
        $crate::port::TwoWay::new($pins, $($capture)? |pins, $mode| {
            $(
                let $pin = &mut pins.$field;
                // `?` would convert the error, and so leave the type of a plain `Ok(())` open.
                if let error @ ::core::result::Result::Err(_) = $body {
                    return error;
                }
            )+
            ::core::result::Result::Ok(())
        })
    };
    ($($other:tt)*) => {
        ::core::compile_error!("two_way! takes a tuple of 4 or 8 pins, and then `|pin, mode| ..`")
    };
}
