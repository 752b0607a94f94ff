//! A few rows of a picture in RAM.

use core::convert::Infallible;
use core::fmt;

use embedded_graphics_core::prelude::Point;
use embedded_graphics_core::primitives::Rectangle;

use super::canvas::{Canvas, draw_target};
use super::digests::Digests;
use super::{Bitmap, Rotation};
use crate::t6963c::{Config, ConfigError, Layout};

/// A `DrawTarget` for the whole panel that holds only a few of its rows. `Display::draw_bands` moves
/// it down the glass, and has you draw the picture once in each place. Nothing flickers, since only
/// finished rows are sent.
///
/// `N` is the bytes of any whole number of pixel rows, each of [`row_bytes`](Layout::row_bytes). The
/// band takes at most 320 bytes more. Half as many rows take nearly twice as long to draw, unless you
/// skip what the band does not [intersect](Self::intersects).
///
/// ```
/// use dotmatrix_lcd::t6963c::{Band, Config, Font, modules};
/// use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::*};
/// # use dotmatrix_lcd::{sim, t6963c::{Display, ParallelBus}};
///
/// const CONFIG: Config = Config::new(modules::WG240128B, Font::W8);
/// # let glass = sim::T6963c::new(sim::GraphicGlass::WG240128B, 8);
/// # let bus = ParallelBus::new(glass.port(), glass.cd(), glass.wr(), glass.rd());
/// # let mut lcd = Display::new(bus, glass.delay(), CONFIG);
/// # lcd.init()?;
///
/// // 8 rows of 30 bytes. In a `const` block or a `static`, a wrong size stops the build.
/// let mut band = const { Band::<240>::new(CONFIG) };
/// let dial = Circle::new(Point::new(100, 40), 60)
///     .into_styled(PrimitiveStyle::with_fill(BinaryColor::On));
/// lcd.draw_bands(&mut band, |band| {
///     if band.intersects(&dial.bounding_box()) {
///         dial.draw(band)?;
///     }
///     Ok(())
/// })?;
/// # assert!(glass.picture().pixel(130, 70));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # What it sends
///
/// It has no room for a copy of the glass. It keeps a digest of each stripe of a few rows, and sends
/// the stripes whose digests change. With bands of 8 or 32 rows in 128, a stripe is two rows. One
/// whose digest misses a change stays as it was until it changes again.
///
/// | Bands in the panel | Digest | Of the stripes that change, it misses |
/// |---|---|---|
/// | Up to 64: two rows or more of 128 | 32 bits | 1 in 4,000,000,000 |
/// | More | 16 bits | 1 in 65,536 |
///
/// Neither ever misses a change of up to three pixels. Bands after the 128th, which only dual-scan
/// glass has, have no digest and are always sent.
#[derive(Clone)]
pub struct Band<const N: usize> {
    canvas: Canvas,
    pub(crate) pixels: [u8; N],
    pub(crate) digests: Digests,
    /// The rows that `pixels` has room for.
    height: u16,
}

impl<const N: usize> Band<N> {
    /// A band for displays with this config.
    ///
    /// # Panics
    /// Where [`try_new`](Self::try_new) fails.
    #[must_use]
    #[track_caller]
    #[inline(always)] // So that the check, and with it the panic, folds away for a `const` config.
    pub const fn new(config: Config) -> Self {
        match Self::height_for(&config) {
            Ok(height) => Self::blank(config.layout, height),
            Err(error) => error.panic(),
        }
    }

    /// As [`new`](Self::new).
    ///
    /// # Errors
    /// If `N` is not the bytes of a whole number of rows, from one to all of them.
    pub const fn try_new(config: Config) -> Result<Self, ConfigError> {
        match Self::height_for(&config) {
            Ok(height) => Ok(Self::blank(config.layout, height)),
            Err(error) => Err(error),
        }
    }

    #[inline(always)] // As `new`.
    const fn height_for(config: &Config) -> Result<u16, ConfigError> {
        let row_bytes = config.layout.row_bytes() as usize;
        match N.checked_div(row_bytes) {
            Some(height @ 1..) if height * row_bytes == N && N <= config.frame_bytes() => {
                Ok(height as u16)
            }
            _ => Err(ConfigError::BandSize {
                row_bytes: row_bytes as u8,
                rows: config.layout.height,
                available: N as u32,
            }),
        }
    }

    #[inline(always)] // So that the digests' arithmetic folds away too.
    const fn blank(layout: Layout, height: u16) -> Self {
        Self {
            canvas: Canvas {
                rows: height,
                ..Canvas::new(layout)
            },
            pixels: [0; N],
            digests: Digests::new(layout.height, height),
            height,
        }
    }

    /// Turns all that is drawn from now on. Within `draw_bands` that lasts to the end of the band, so
    /// that each starts alike.
    pub const fn set_rotation(&mut self, rotation: Rotation) {
        self.canvas.rotation = rotation;
    }

    /// Whether any of `area` lies in the rows that the band now holds. If not, drawing there changes
    /// nothing, and can be skipped.
    #[must_use]
    pub fn intersects(&self, area: &Rectangle) -> bool {
        self.canvas.clip(area).is_some()
    }

    /// As [`FrameBuffer::blit`](super::FrameBuffer::blit). Rows outside the band take no time.
    pub fn blit(&mut self, bitmap: &Bitmap<'_>, position: Point) {
        let (canvas, bytes) = self.start_drawing();
        canvas.blit(bytes, bitmap, position);
    }

    fn start_drawing(&mut self) -> (&Canvas, &mut [u8]) {
        (&self.canvas, &mut self.pixels)
    }

    pub(crate) fn fits(&self, layout: &Layout) -> bool {
        self.canvas.fits(layout)
    }

    /// Moves to row `top` of the glass, has `draw` fill it from blank, and says how many rows that is.
    pub(crate) fn draw_at(
        &mut self,
        top: u16,
        draw: impl FnOnce(&mut Self) -> Result<(), Infallible>,
    ) -> u16 {
        let canvas = Canvas {
            top,
            rows: self.height.min(self.canvas.layout.height - top),
            ..self.canvas
        };
        self.canvas = canvas;
        self.pixels.fill(0);
        let Ok(()) = draw(self);
        self.canvas = canvas;
        canvas.rows
    }
}

draw_target!(Band);

impl<const N: usize> fmt::Debug for Band<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Band")
            .field("layout", &self.canvas.layout)
            .field("rotation", &self.canvas.rotation)
            .field("height", &self.height)
            .finish_non_exhaustive()
    }
}

#[cfg(feature = "defmt")]
impl<const N: usize> defmt::Format for Band<N> {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(
            f,
            "Band {{ layout: {}, rotation: {}, height: {}, .. }}",
            self.canvas.layout,
            self.canvas.rotation,
            self.height
        );
    }
}
