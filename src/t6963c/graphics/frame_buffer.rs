//! A picture in RAM.

use core::fmt;

use embedded_graphics_core::image::GetPixel;
use embedded_graphics_core::pixelcolor::BinaryColor;
use embedded_graphics_core::prelude::Point;

use super::canvas::{Canvas, draw_target};
use super::record::Record;
use super::{Bitmap, Rotation};
use crate::t6963c::{Config, ConfigError, Layout};

/// A `DrawTarget` in RAM. Redraw all of it whenever you like: `Display::flush` sends only what
/// differs from the glass.
///
/// `N` is the config's [`frame_bytes`](Config::frame_bytes). It keeps a copy of what it last sent,
/// so it takes a little over `2 * N` bytes. A [`Band`](super::Band) takes far less.
///
/// ```
/// use dotmatrix_lcd::t6963c::{Config, Font, FrameBuffer, Rotation, modules};
/// use embedded_graphics::{image::GetPixel, pixelcolor::BinaryColor, prelude::*};
///
/// const CONFIG: Config = Config::new(modules::WG240128B, Font::W8);
///
/// // In a `const` block or a `static`, a wrong size stops the build.
/// let mut frame = const { FrameBuffer::<{ CONFIG.frame_bytes() }>::new(CONFIG) };
/// frame.set_rotation(Rotation::Deg90);
/// assert_eq!(frame.size(), Size::new(128, 240));
///
/// Pixel(Point::new(5, 200), BinaryColor::On).draw(&mut frame)?;
/// assert_eq!(frame.pixel(Point::new(5, 200)), Some(BinaryColor::On));
/// # Ok::<(), core::convert::Infallible>(())
/// ```
#[derive(Clone)]
pub struct FrameBuffer<const N: usize> {
    canvas: Canvas,
    pub(crate) pixels: [u8; N],
    pub(crate) record: Record<N>,
}

impl<const N: usize> FrameBuffer<N> {
    /// A blank picture for displays with this config.
    ///
    /// # Panics
    /// Where [`try_new`](Self::try_new) fails.
    #[must_use]
    #[track_caller]
    #[inline(always)] // So that the check, and with it the panic, folds away for a `const` config.
    pub const fn new(config: Config) -> Self {
        if let Err(error) = Self::check(&config) {
            error.panic();
        }
        Self::blank(config.layout)
    }

    /// As [`new`](Self::new).
    ///
    /// # Errors
    /// If `N` is not `config.frame_bytes()`.
    pub const fn try_new(config: Config) -> Result<Self, ConfigError> {
        match Self::check(&config) {
            Ok(()) => Ok(Self::blank(config.layout)),
            Err(error) => Err(error),
        }
    }

    #[inline(always)] // As `new`.
    const fn check(config: &Config) -> Result<(), ConfigError> {
        if N != config.frame_bytes() {
            return Err(ConfigError::FrameSize {
                needed: config.frame_bytes() as u32,
                available: N as u32,
            });
        }
        Ok(())
    }

    const fn blank(layout: Layout) -> Self {
        Self {
            canvas: Canvas::new(layout),
            pixels: [0; N],
            record: Record::new(),
        }
    }

    /// Turns all that is drawn from now on. What is there stays as it is on the glass.
    pub const fn set_rotation(&mut self, rotation: Rotation) {
        self.canvas.rotation = rotation;
    }

    /// The picture as the chip holds it: row by row, with the leftmost pixel in the highest bit
    /// that the font uses.
    #[must_use]
    pub const fn as_bytes(&self) -> &[u8; N] {
        &self.pixels
    }

    /// Copies `bitmap`, with its top left corner at `position`. Its off pixels are drawn too, unless
    /// it is [transparent](Bitmap::transparent), and what falls outside the picture is cut off.
    ///
    /// It is quickest in an upright picture. In one that is turned by 90 or 270 degrees, each byte
    /// is gathered from eight rows.
    pub fn blit(&mut self, bitmap: &Bitmap<'_>, position: Point) {
        let (canvas, bytes) = self.start_drawing();
        canvas.blit(bytes, bitmap, position);
    }

    fn start_drawing(&mut self) -> (&Canvas, &mut [u8]) {
        self.record.is_drawn = true;
        (&self.canvas, &mut self.pixels)
    }

    pub(crate) fn fits(&self, layout: &Layout) -> bool {
        self.canvas.fits(layout)
    }
}

draw_target!(FrameBuffer);

impl<const N: usize> GetPixel for FrameBuffer<N> {
    type Color = BinaryColor;

    fn pixel(&self, point: Point) -> Option<BinaryColor> {
        let (index, bit) = self.canvas.locate(point)?;
        Some(BinaryColor::from(self.pixels.get(index)? & bit != 0))
    }
}

impl<const N: usize> fmt::Debug for FrameBuffer<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("FrameBuffer")
            .field("layout", &self.canvas.layout)
            .field("rotation", &self.canvas.rotation)
            .finish_non_exhaustive()
    }
}

#[cfg(feature = "defmt")]
impl<const N: usize> defmt::Format for FrameBuffer<N> {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(
            f,
            "FrameBuffer {{ layout: {}, rotation: {}, .. }}",
            self.canvas.layout,
            self.canvas.rotation
        );
    }
}
