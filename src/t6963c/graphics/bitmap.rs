//! A picture as rows of bytes.

use core::fmt;

use embedded_graphics_core::prelude::{OriginDimensions, Size};

/// A 1-bit picture for `blit`, which copies it a byte at a time. It borrows its data.
///
/// The data is the rows from the top. Each row takes whole bytes, and its spare bits are ignored. A
/// set bit is a pixel that is on. The height follows from the length.
///
/// ```
/// use dotmatrix_lcd::t6963c::{Bitmap, Config, Font, FrameBuffer, modules};
/// use embedded_graphics::prelude::*;
/// # use dotmatrix_lcd::{sim, t6963c::{Display, ParallelBus}};
///
/// const CONFIG: Config = Config::new(modules::WG240128B, Font::W8);
/// const ARROW: Bitmap = Bitmap::new(&[0b0010_0000, 0b0111_0000, 0b1111_1000], 5);
/// # let glass = sim::T6963c::new(sim::GraphicGlass::WG240128B, 8);
/// # let bus = ParallelBus::new(glass.port(), glass.cd(), glass.wr(), glass.rd());
/// # let mut lcd = Display::new(bus, glass.delay(), CONFIG);
/// # lcd.init()?;
///
/// let mut frame = FrameBuffer::<{ CONFIG.frame_bytes() }>::new(CONFIG);
/// frame.blit(&ARROW, Point::new(3, 5));
/// frame.blit(&ARROW.inverted(), Point::new(13, 5));
/// lcd.flush(&mut frame)?;
/// # let picture = glass.picture();
/// # assert!(picture.pixel(5, 5) && !picture.pixel(4, 5) && picture.pixel(14, 5));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// In a `const`, data of the wrong length stops the build:
///
/// ```compile_fail,E0080
/// # use dotmatrix_lcd::t6963c::Bitmap;
/// const LOGO: Bitmap = Bitmap::xbm(&[0; 5], 10); // A row of 10 pixels takes 2 bytes.
/// # let _ = LOGO;
/// ```
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Bitmap<'a> {
    pub(super) data: &'a [u8],
    pub(super) width: u32,
    height: u32,
    pub(super) order: BitOrder,
    pub(super) inverted: bool,
    pub(super) transparent: bool,
}

/// Which bit of a byte is the leftmost pixel.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(super) enum BitOrder {
    HighestFirst,
    LowestFirst,
}

impl<'a> Bitmap<'a> {
    /// Rows of `width` pixels with the leftmost in the highest bit, as in embedded-graphics'
    /// `ImageRaw`, a PBM file or Adafruit's `drawBitmap`.
    ///
    /// # Panics
    /// Where [`try_new`](Self::try_new) fails.
    #[must_use]
    #[track_caller]
    #[inline(always)] // So that the check, and the panic's code, fold away for an array.
    pub const fn new(data: &'a [u8], width: u32) -> Self {
        match Self::try_new(data, width) {
            Ok(bitmap) => bitmap,
            Err(error) => error.panic(),
        }
    }

    /// Rows of `width` pixels with the leftmost in the lowest bit, as in an XBM file or u8g2's
    /// `drawXBM`.
    ///
    /// # Panics
    /// Where [`try_xbm`](Self::try_xbm) fails.
    #[must_use]
    #[track_caller]
    #[inline(always)] // As `new`.
    pub const fn xbm(data: &'a [u8], width: u32) -> Self {
        Self::new(data, width).lowest_first()
    }

    /// As [`new`](Self::new).
    ///
    /// # Errors
    /// If `width` is 0, or `data` is not a whole number of rows.
    #[inline(always)] // As `new`.
    pub const fn try_new(data: &'a [u8], width: u32) -> Result<Self, BitmapError> {
        let (length, row_bytes) = (data.len() as u32, width.div_ceil(8));
        if row_bytes == 0 {
            return Err(BitmapError::ZeroWidth);
        }
        if length % row_bytes != 0 {
            return Err(BitmapError::Length { length, row_bytes });
        }
        Ok(Self {
            data,
            width,
            height: length / row_bytes,
            order: BitOrder::HighestFirst,
            inverted: false,
            transparent: false,
        })
    }

    /// As [`xbm`](Self::xbm).
    ///
    /// # Errors
    /// As [`try_new`](Self::try_new).
    pub const fn try_xbm(data: &'a [u8], width: u32) -> Result<Self, BitmapError> {
        match Self::try_new(data, width) {
            Ok(bitmap) => Ok(bitmap.lowest_first()),
            Err(error) => Err(error),
        }
    }

    /// The negative of this picture: for data in which a set bit is white, or for a selected item.
    #[must_use]
    pub const fn inverted(mut self) -> Self {
        self.inverted = !self.inverted;
        self
    }

    /// The same picture with no background: its off pixels leave what is there. That suits icons,
    /// and the letters of a font of your own.
    ///
    /// In one that is also [`inverted`](Self::inverted), those are the negative's off pixels.
    #[must_use]
    pub const fn transparent(mut self) -> Self {
        self.transparent = true;
        self
    }

    const fn lowest_first(mut self) -> Self {
        self.order = BitOrder::LowestFirst;
        self
    }
}

impl OriginDimensions for Bitmap<'_> {
    fn size(&self) -> Size {
        Size::new(self.width, self.height)
    }
}

/// Why a [`Bitmap`] was refused.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum BitmapError {
    /// The width is 0.
    ZeroWidth,
    /// The data is not a whole number of rows.
    #[non_exhaustive]
    Length {
        /// The bytes of data.
        length: u32,
        /// The bytes that a row of this width takes.
        row_bytes: u32,
    },
}

impl BitmapError {
    const fn cause(self) -> &'static str {
        match self {
            Self::ZeroWidth => "a bitmap is at least 1 pixel wide",
            Self::Length { .. } => {
                "a bitmap's data is whole rows, each of width / 8 bytes, rounded up"
            }
        }
    }

    /// Stops the build, in a `const`.
    #[track_caller]
    const fn panic(self) -> ! {
        panic!("{}", self.cause())
    }
}

impl fmt::Display for BitmapError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.cause())?;
        match self {
            Self::ZeroWidth => Ok(()),
            Self::Length { length, row_bytes } => {
                write!(f, ": {length} bytes do not make rows of {row_bytes}")
            }
        }
    }
}

impl core::error::Error for BitmapError {}
