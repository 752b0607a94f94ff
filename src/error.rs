//! What can go wrong in a call to a display.

use core::fmt;

/// Why a call to a display failed. `E` is the HAL's own error.
///
/// After [`Bus`](Self::Bus) or [`Timeout`](Self::Timeout) the call may have written part of its
/// text or pixels, but has changed no setting; the next call first puts the chip back in order.
/// With any other variant nothing was sent, unless the method says otherwise.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Error<E> {
    /// The HAL reported this error.
    Bus(E),
    /// The chip stayed busy for far longer than any operation takes.
    Timeout,
    /// Neither `init` nor `resume` has succeeded yet.
    NotInitialized,
    /// An argument is outside what the module allows.
    #[non_exhaustive]
    OutOfRange {
        /// Which argument.
        argument: Argument,
        /// Its largest valid value.
        max: u16,
    },
    /// The module, or the mode that it is in, cannot do this.
    Unsupported(Unsupported),
    /// The buffer was not made for this display's size.
    BufferSize,
    /// The T6963C refused a screen peek or copy, and set its error flag.
    Rejected,
    /// A value in `write!` failed to format itself. The text before it may have been sent.
    Format,
}

impl<E> Error<E> {
    /// Refuses a `value` above `max`.
    pub(crate) fn check(argument: Argument, value: usize, max: u16) -> Result<(), Self> {
        if value > usize::from(max) {
            return Err(Self::OutOfRange { argument, max });
        }
        Ok(())
    }

    /// The same error from a bus that has gained a pin.
    pub(crate) fn with_pin<P>(self) -> Error<BusError<E, P>> {
        match self {
            Self::Bus(error) => Error::Bus(BusError::Bus(error)),
            Self::Timeout => Error::Timeout,
            Self::NotInitialized => Error::NotInitialized,
            Self::OutOfRange { argument, max } => Error::OutOfRange { argument, max },
            Self::Unsupported(what) => Error::Unsupported(what),
            Self::BufferSize => Error::BufferSize,
            Self::Rejected => Error::Rejected,
            Self::Format => Error::Format,
        }
    }
}

impl<B, P> Error<BusError<B, P>> {
    pub(crate) fn of_pin(error: P) -> Self {
        Self::Bus(BusError::Pin(error))
    }
}

impl<E: fmt::Debug> fmt::Display for Error<E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Bus(error) => write!(f, "the bus failed: {error:?}"),
            Self::Timeout => f.write_str("the display stayed busy: check its power and wiring"),
            Self::NotInitialized => f.write_str("the display is not initialised: call init first"),
            Self::OutOfRange { argument, max } => {
                write!(f, "the {argument} is out of range: the largest is {max}")
            }
            Self::Unsupported(what) => what.fmt(f),
            Self::BufferSize => f.write_str("the buffer's size does not fit this display"),
            Self::Rejected => f.write_str(
                "the chip refused to peek or copy: check pin_columns against the module's pins",
            ),
            Self::Format => f.write_str("a value failed to format itself"),
        }
    }
}

/// So that `write!(screen, ..)?` works in a function that returns this error.
impl<E> From<fmt::Error> for Error<E> {
    fn from(_: fmt::Error) -> Self {
        Self::Format
    }
}

/// So that `?` works after drawing on a frame buffer, which cannot fail.
impl<E> From<core::convert::Infallible> for Error<E> {
    fn from(never: core::convert::Infallible) -> Self {
        match never {}
    }
}

// HAL errors promise only `Debug`, so the cause is part of the message and not a `source`.
impl<E: fmt::Debug> core::error::Error for Error<E> {}

/// `Ok` if the work is `finished`, and otherwise `WouldBlock`.
pub(crate) fn done<E>(finished: bool) -> nb::Result<(), E> {
    if finished {
        Ok(())
    } else {
        Err(nb::Error::WouldBlock)
    }
}

/// The argument that an [`Error::OutOfRange`] is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Argument {
    /// A text column.
    Column,
    /// A text row.
    Row,
    /// The number of columns in a row, which is at least 1.
    RowWidth,
    /// The contrast.
    Contrast,
    /// A custom glyph's slot; for several glyphs, the last one's.
    GlyphSlot,
    /// One row of a glyph's dots.
    GlyphRow,
    /// An icon's address in ICON RAM.
    IconAddress,
    /// An icon's bits in ICON RAM.
    IconMask,
    /// The length of a slice.
    Length,
    /// A pixel's distance from the left.
    X,
    /// A pixel's distance from the top.
    Y,
    /// A graphic page.
    Page,
    /// An address in the display's RAM.
    Address,
    /// A bit of a byte.
    Bit,
    /// The cursor's height, which is at least 1.
    CursorHeight,
}

impl fmt::Display for Argument {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Column => "column",
            Self::Row => "row",
            Self::RowWidth => "row width (at least 1)",
            Self::Contrast => "contrast",
            Self::GlyphSlot => "glyph slot",
            Self::GlyphRow => "row of glyph dots",
            Self::IconAddress => "icon address",
            Self::IconMask => "icon mask",
            Self::Length => "length",
            Self::X => "x coordinate",
            Self::Y => "y coordinate",
            Self::Page => "page",
            Self::Address => "RAM address",
            Self::Bit => "bit",
            Self::CursorHeight => "cursor height (at least 1)",
        })
    }
}

/// What an [`Error::Unsupported`] call asked for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Unsupported {
    /// I2C, on a module that has no I2C address.
    I2c,
    /// Contrast, on glass whose voltage comes from outside the chip.
    Contrast,
    /// Icons, on a chip strapped to normal mode.
    Icons,
    /// A double-height layout that this module's rows or strapping rule out.
    DoubleHeight,
    /// Custom glyphs, on a module with no room for them.
    Glyphs,
    /// Scrolling text, on an ST703x without a `Screen` or a T6963C with no RAM to spare.
    Scroll,
    /// A custom glyph at a T6963C code below 0x80, or the ROM off, without RAM for all 256 glyphs.
    RomCodes,
    /// Pixels, while the graphic area holds text attributes.
    Graphics,
    /// Text attributes, while the graphic area holds pixels.
    Attributes,
    /// A screen peek or copy, without the pin-set column count.
    Peek,
    /// A screen copy, or a scroll by less than a page, on dual-scan glass.
    DualScan,
    /// A command of your own that would leave a T6963C in auto mode.
    AutoMode,
}

impl fmt::Display for Unsupported {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::I2c => "this module has no I2C interface",
            Self::Contrast => "this module's contrast is set by external parts",
            Self::Icons => "a chip strapped to normal mode has no icons",
            Self::DoubleHeight => "this module cannot show that double-height layout",
            Self::Glyphs => "this module has no room for custom glyphs",
            Self::Scroll => {
                "no room to scroll text: on an ST703x print to a Screen, on a T6963C free some RAM"
            }
            Self::RomCodes => {
                "codes below 0x80 belong to the ROM unless the Config has GlyphRam::All"
            }
            Self::Graphics => "there are no pixels in Mode::Attributes",
            Self::Attributes => {
                "text attributes need Mode::Attributes, from set_mode or Config::mode"
            }
            Self::Peek => "screen peek and copy need Config::pin_columns",
            Self::DualScan => {
                "dual-scan glass cannot copy the screen or scroll by less than a page"
            }
            Self::AutoMode => "auto mode is the driver's: use write_bytes or read_bytes",
        })
    }
}

/// The error of a bus that has a separate pin: SPI with its RS pin, or any bus with a reset pin.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum BusError<B, P> {
    /// The bus failed.
    Bus(B),
    /// The pin failed.
    Pin(P),
}

impl<B: fmt::Debug, P: fmt::Debug> fmt::Display for BusError<B, P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Bus(error) => write!(f, "the bus failed: {error:?}"),
            Self::Pin(error) => write!(f, "a pin failed: {error:?}"),
        }
    }
}

impl<B: fmt::Debug, P: fmt::Debug> core::error::Error for BusError<B, P> {}
