//! A picture in RAM.

use core::convert::Infallible;
use core::fmt;
use core::ops::Range;

use embedded_graphics_core::image::GetPixel;
use embedded_graphics_core::pixelcolor::BinaryColor;
use embedded_graphics_core::prelude::{DrawTarget, OriginDimensions, Pixel, Point, Size};
use embedded_graphics_core::primitives::Rectangle;

use super::patch::Span;
use super::record::Record;
use super::{Area, Bitmap, Blitter, Patch, Path, row_patches};
use crate::t6963c::{Config, ConfigError, Layout};

/// How far a picture is turned on the glass, clockwise.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Rotation {
    /// Upright.
    #[default]
    Deg0,
    /// The picture's top is at the right of the glass.
    Deg90,
    /// Upside down.
    Deg180,
    /// The picture's top is at the left of the glass.
    Deg270,
}

/// A `DrawTarget` in RAM. Redraw all of it whenever you like: `Display::flush` sends only what
/// differs from the glass.
///
/// `N` is the config's [`frame_bytes`](Config::frame_bytes). It keeps a copy of what it last sent,
/// so it takes a little over `2 * N` bytes.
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
    layout: Layout,
    rotation: Rotation,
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
            layout,
            rotation: Rotation::Deg0,
            pixels: [0; N],
            record: Record::NEW,
        }
    }

    /// Turns all that is drawn from now on. What is there stays as it is on the glass.
    pub const fn set_rotation(&mut self, rotation: Rotation) {
        self.rotation = rotation;
    }

    /// The picture as the chip holds it: row by row, with the leftmost pixel in the highest bit
    /// that the font uses.
    #[must_use]
    pub const fn as_bytes(&self) -> &[u8; N] {
        &self.pixels
    }

    /// Copies `bitmap`, with its top left corner at `position`. Its off pixels are drawn too, and what
    /// falls outside the picture is cut off.
    pub fn blit(&mut self, bitmap: &Bitmap<'_>, position: Point) {
        let Some(blitter) = Blitter::new(bitmap, position, self.size(), self.layout.font) else {
            return;
        };
        let (xs, ys) = self.turn(blitter.area.xs.clone(), blitter.area.ys.clone());
        let Some(span) = Span::new(&self.layout, &xs) else {
            return;
        };
        let bottom = self.layout.height - 1;
        for y in ys {
            let path = match self.rotation {
                Rotation::Deg0 => Path::Rightward { y },
                Rotation::Deg90 => Path::Upward { x: y },
                Rotation::Deg180 => Path::Leftward { y: bottom - y },
                Rotation::Deg270 => Path::Downward { x: bottom - y },
            };
            self.write_span(y, &span, |row| blitter.copy(path, span.before, row));
        }
    }

    /// Lets `write` fill the bytes of `span` in row `y`, and puts back the pixels beside it.
    fn write_span(&mut self, y: u16, span: &Span, write: impl FnOnce(&mut [u8])) {
        let bytes = self.index(y, span.first)..self.index(y, span.last) + 1;
        let row = self.pixels.get_mut(bytes).unwrap_or_default();
        let (Some(&left), Some(&right)) = (row.first(), row.last()) else {
            return;
        };
        write(row);
        if let Some(byte) = row.first_mut() {
            *byte = span.first.showing(*byte).applied_to(left);
        }
        if let Some(byte) = row.last_mut() {
            *byte = span.last.showing(*byte).applied_to(right);
        }
    }

    pub(crate) fn fits(&self, layout: &Layout) -> bool {
        let shape =
            |layout: &Layout| (layout.width, layout.height, layout.font, layout.row_bytes());
        shape(&self.layout) == shape(layout)
    }

    /// Where a range of the picture's x and one of its y lie on the glass.
    fn turn(&self, xs: Range<u16>, ys: Range<u16>) -> (Range<u16>, Range<u16>) {
        let Layout { width, height, .. } = self.layout;
        let flip = |range: Range<u16>, size: u16| size - range.end..size - range.start;
        match self.rotation {
            Rotation::Deg0 => (xs, ys),
            Rotation::Deg90 => (flip(ys, width), xs),
            Rotation::Deg180 => (flip(xs, width), flip(ys, height)),
            Rotation::Deg270 => (ys, flip(xs, height)),
        }
    }

    fn index(&self, y: u16, patch: Patch) -> usize {
        usize::from(y) * usize::from(self.layout.row_bytes()) + usize::from(patch.column)
    }

    #[inline] // A call here makes a pixel take 70% longer on a Cortex-M0.
    fn locate(&self, x: u16, y: u16, color: BinaryColor) -> (u16, Patch) {
        let (xs, ys) = self.turn(x..x + 1, y..y + 1);
        (ys.start, Patch::pixel(&self.layout, xs.start, color))
    }

    fn apply(&mut self, (y, patch): (u16, Patch)) {
        let index = self.index(y, patch);
        if let Some(byte) = self.pixels.get_mut(index) {
            *byte = patch.applied_to(*byte);
        }
    }
}

impl<const N: usize> OriginDimensions for FrameBuffer<N> {
    fn size(&self) -> Size {
        let (width, height) = (self.layout.width.into(), self.layout.height.into());
        match self.rotation {
            Rotation::Deg0 | Rotation::Deg180 => Size::new(width, height),
            Rotation::Deg90 | Rotation::Deg270 => Size::new(height, width),
        }
    }
}

impl<const N: usize> DrawTarget for FrameBuffer<N> {
    type Color = BinaryColor;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<BinaryColor>>>(
        &mut self,
        pixels: I,
    ) -> Result<(), Infallible> {
        let size = self.size();
        for Pixel(point, color) in pixels {
            if let Some((x, y)) = Area::point(point, size) {
                self.apply(self.locate(x, y, color));
            }
        }
        Ok(())
    }

    fn fill_contiguous<I: IntoIterator<Item = BinaryColor>>(
        &mut self,
        area: &Rectangle,
        colors: I,
    ) -> Result<(), Infallible> {
        let Some(mut area) = Area::new(area, self.size()) else {
            return Ok(());
        };
        let mut colors = colors.into_iter().fuse();
        for y in area.ys.clone() {
            if area.next_row(&mut colors).is_none() {
                break;
            }
            if self.rotation == Rotation::Deg0 {
                for patch in row_patches(&self.layout, &area.xs) {
                    self.apply((y, patch.painted(&mut colors)));
                }
            } else {
                for (x, color) in area.xs.clone().zip(&mut colors) {
                    self.apply(self.locate(x, y, color));
                }
            }
        }
        Ok(())
    }

    fn fill_solid(&mut self, area: &Rectangle, color: BinaryColor) -> Result<(), Infallible> {
        let Some(area) = Area::new(area, self.size()) else {
            return Ok(());
        };
        let (xs, ys) = self.turn(area.xs, area.ys);
        let Some(span) = Span::new(&self.layout, &xs) else {
            return Ok(());
        };
        let whole = match color {
            BinaryColor::On => self.layout.byte_mask(),
            BinaryColor::Off => 0,
        };
        for y in ys {
            self.write_span(y, &span, |row| row.fill(whole));
        }
        Ok(())
    }
}

impl<const N: usize> GetPixel for FrameBuffer<N> {
    type Color = BinaryColor;

    fn pixel(&self, point: Point) -> Option<BinaryColor> {
        let (x, y) = Area::point(point, self.size())?;
        let (y, patch) = self.locate(x, y, BinaryColor::On);
        Some(BinaryColor::from(
            self.pixels.get(self.index(y, patch))? & patch.mask != 0,
        ))
    }
}

impl<const N: usize> fmt::Debug for FrameBuffer<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("FrameBuffer")
            .field("layout", &self.layout)
            .field("rotation", &self.rotation)
            .finish_non_exhaustive()
    }
}

#[cfg(feature = "defmt")]
impl<const N: usize> defmt::Format for FrameBuffer<N> {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(
            f,
            "FrameBuffer {{ layout: {}, rotation: {}, .. }}",
            self.layout,
            self.rotation
        );
    }
}
