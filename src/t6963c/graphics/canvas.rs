//! Drawing into bytes that hold some of the glass's rows: all of them, or a band.

use core::ops::Range;

use embedded_graphics_core::pixelcolor::BinaryColor;
use embedded_graphics_core::prelude::{OriginDimensions, Pixel, Point, Size};
use embedded_graphics_core::primitives::Rectangle;

use super::patch::Span;
use super::{Area, Bitmap, Blitter, MAX_ROW_BYTES, Patch, Path, row_patches};
use crate::t6963c::{Font, Layout};

/// Up to this width, a bitmap is quicker to copy column by column than row by row.
const NARROW_PIXELS: usize = 32;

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

/// Where each pixel of a picture lies in a buffer's bytes, which are as the chip holds them.
#[derive(Clone, Copy)]
pub(crate) struct Canvas {
    pub(super) layout: Layout,
    pub(super) rotation: Rotation,
    /// The first row of the glass that the bytes hold.
    pub(super) top: u16,
    /// How many rows they hold.
    pub(super) rows: u16,
}

impl Canvas {
    /// The whole glass, upright.
    pub(super) const fn new(layout: Layout) -> Self {
        Self {
            layout,
            rotation: Rotation::Deg0,
            top: 0,
            rows: layout.height,
        }
    }

    /// Whether a display with `layout` holds its pixels in the same way.
    pub(super) fn fits(&self, layout: &Layout) -> bool {
        let shape =
            |layout: &Layout| (layout.width, layout.height, layout.font, layout.row_bytes());
        shape(&self.layout) == shape(layout)
    }

    /// Of the whole picture.
    pub(super) fn size(&self) -> Size {
        let (width, height) = (self.layout.width.into(), self.layout.height.into());
        match self.rotation {
            Rotation::Deg0 | Rotation::Deg180 => Size::new(width, height),
            Rotation::Deg90 | Rotation::Deg270 => Size::new(height, width),
        }
    }

    /// The part of a rectangle of the picture that the bytes hold.
    pub(super) fn clip(&self, rectangle: &Rectangle) -> Option<Area> {
        let Layout { width, height, .. } = self.layout;
        let (across, rows) = (0..width, self.top..self.top + self.rows);
        let (xs, ys) = match self.rotation {
            Rotation::Deg0 => (across, rows),
            Rotation::Deg90 => (rows, across),
            Rotation::Deg180 => (across, flip(rows, height)),
            Rotation::Deg270 => (flip(rows, height), across),
        };
        Area::within(rectangle, xs, ys)
    }

    /// Where an area of the picture lies on the glass.
    fn turn(&self, area: &Area) -> (Range<u16>, Range<u16>) {
        let Layout { width, height, .. } = self.layout;
        let (xs, ys) = (area.xs.clone(), area.ys.clone());
        match self.rotation {
            Rotation::Deg0 => (xs, ys),
            Rotation::Deg90 => (flip(ys, width), xs),
            Rotation::Deg180 => (flip(xs, width), flip(ys, height)),
            Rotation::Deg270 => (ys, flip(xs, height)),
        }
    }

    /// The byte and the bit of a point of the picture, if the bytes hold it.
    #[inline(always)] // A call here makes a pixel take 70% longer on a Cortex-M0.
    pub(super) fn locate(&self, point: Point) -> Option<(usize, u8)> {
        // A negative number becomes a large one, and stays off the glass however it is turned.
        let (x, y) = (point.x as u32, point.y as u32);
        let Layout { width, height, .. } = self.layout;
        let flip = |position: u32, size: u16| u32::from(size - 1).wrapping_sub(position);
        let (x, y) = match self.rotation {
            Rotation::Deg0 => (x, y),
            Rotation::Deg90 => (flip(y, width), x),
            Rotation::Deg180 => (flip(x, width), flip(y, height)),
            Rotation::Deg270 => (y, flip(x, height)),
        };
        let row = y.wrapping_sub(self.top.into());
        if row >= self.rows.into() || x >= width.into() {
            return None;
        }
        let patch = Patch::pixel(&self.layout, x as u16, BinaryColor::On);
        let index = row as usize * self.row_bytes() + usize::from(patch.column);
        Some((index, patch.mask))
    }

    pub(super) fn row_bytes(&self) -> usize {
        self.layout.row_bytes().into()
    }

    /// Of the byte that `patch` is for, in row `y` of the glass.
    fn index(&self, y: u16, patch: Patch) -> usize {
        usize::from(y - self.top) * self.row_bytes() + usize::from(patch.column)
    }

    #[inline(always)] // As `locate`.
    fn set(&self, bytes: &mut [u8], Pixel(point, color): Pixel<BinaryColor>) {
        let Some((index, bit)) = self.locate(point) else {
            return;
        };
        match (bytes.get_mut(index), color) {
            (Some(byte), BinaryColor::On) => *byte |= bit,
            (Some(byte), BinaryColor::Off) => *byte &= !bit,
            (None, _) => {}
        }
    }

    pub(super) fn draw_iter(
        self,
        bytes: &mut [u8],
        mut pixels: impl Iterator<Item = Pixel<BinaryColor>>,
    ) {
        if (self.rotation, self.layout.font) != (Rotation::Deg0, Font::W8) {
            return self.draw_each(bytes, &mut pixels);
        }
        // Told what it has, the compiler leaves the turning and the choice of font out of this loop.
        // That saves a Cortex-M0 a third of each pixel's time.
        let mut usual = self;
        (usual.rotation, usual.layout.font) = (Rotation::Deg0, Font::W8);
        pixels.for_each(|pixel| usual.set(bytes, pixel));
    }

    fn draw_each(&self, bytes: &mut [u8], pixels: &mut impl Iterator<Item = Pixel<BinaryColor>>) {
        pixels.for_each(|pixel| self.set(bytes, pixel));
    }

    pub(super) fn fill_contiguous(
        &self,
        bytes: &mut [u8],
        rectangle: &Rectangle,
        colors: impl Iterator<Item = BinaryColor>,
    ) {
        let Some(mut area) = self.clip(rectangle) else {
            return;
        };
        let mut colors = colors.fuse();
        for y in area.ys.clone() {
            if area.next_row(&mut colors).is_none() {
                break;
            }
            if self.rotation != Rotation::Deg0 {
                for (x, color) in area.xs.clone().zip(&mut colors) {
                    self.set(bytes, Pixel(Point::new(x.into(), y.into()), color));
                }
                continue;
            }
            for patch in row_patches(&self.layout, &area.xs) {
                let patch = patch.painted(&mut colors);
                if let Some(byte) = bytes.get_mut(self.index(y, patch)) {
                    *byte = patch.applied_to(*byte);
                }
            }
        }
    }

    pub(super) fn fill_solid(&self, bytes: &mut [u8], rectangle: &Rectangle, color: BinaryColor) {
        let Some((xs, ys)) = self.clip(rectangle).map(|area| self.turn(&area)) else {
            return;
        };
        let Some(span) = Span::new(&self.layout, &xs) else {
            return;
        };
        let whole = match color {
            BinaryColor::On => self.layout.byte_mask(),
            BinaryColor::Off => 0,
        };
        for y in ys {
            self.write_span(bytes, y, &span, |row| row.fill(whole));
        }
    }

    pub(super) fn clear(&self, bytes: &mut [u8], color: BinaryColor) {
        match color {
            BinaryColor::Off => bytes.fill(0),
            // The bits that the glass does not show stay off.
            BinaryColor::On => {
                self.fill_solid(bytes, &Rectangle::new(Point::zero(), self.size()), color);
            }
        }
    }

    pub(super) fn blit(&self, bytes: &mut [u8], bitmap: &Bitmap<'_>, position: Point) {
        let Some(area) = self.clip(&Rectangle::new(position, bitmap.size())) else {
            return;
        };
        let blitter = Blitter::new(bitmap, position, area, self.layout.font);
        let Area { xs, ys, .. } = &blitter.area;
        if self.rotation != Rotation::Deg0 || xs.len() > NARROW_PIXELS {
            return self.blit_rows(bytes, &blitter);
        }
        let step = self.row_bytes();
        let rows = usize::from(ys.start - self.top) * step..usize::from(ys.end - self.top) * step;
        let rows = bytes.get_mut(rows).unwrap_or_default();
        for patch in row_patches(&self.layout, xs) {
            blitter.draw_column(patch, rows, step);
        }
    }

    fn blit_rows(&self, bytes: &mut [u8], blitter: &Blitter<'_>) {
        let (xs, ys) = self.turn(&blitter.area);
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
            self.write_span(bytes, y, &span, |row| {
                if !blitter.is_transparent() {
                    return blitter.copy(path, span.before, row);
                }
                let mut buffer = [0; MAX_ROW_BYTES];
                let lit = buffer.get_mut(..row.len()).unwrap_or_default();
                blitter.copy(path, span.before, lit);
                for (byte, lit) in row.iter_mut().zip(lit) {
                    *byte |= *lit;
                }
            });
        }
    }

    /// Lets `write` fill the bytes of `span` in row `y`, and puts back the pixels beside it.
    fn write_span(&self, bytes: &mut [u8], y: u16, span: &Span, write: impl FnOnce(&mut [u8])) {
        let indexes = self.index(y, span.first)..self.index(y, span.last) + 1;
        let row = bytes.get_mut(indexes).unwrap_or_default();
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
}

/// The same positions, counted from the other end.
fn flip(range: Range<u16>, size: u16) -> Range<u16> {
    size - range.end..size - range.start
}

/// Makes a `DrawTarget` of a buffer that has a `canvas` and a method `start_drawing`.
macro_rules! draw_target {
    ($buffer:ident) => {
        const _: () = {
            use core::convert::Infallible;

            use embedded_graphics_core::pixelcolor::BinaryColor;
            use embedded_graphics_core::prelude::{DrawTarget, OriginDimensions, Pixel, Size};
            use embedded_graphics_core::primitives::Rectangle;

            impl<const N: usize> OriginDimensions for $buffer<N> {
                fn size(&self) -> Size {
                    self.canvas.size()
                }
            }

            impl<const N: usize> DrawTarget for $buffer<N> {
                type Color = BinaryColor;
                type Error = Infallible;

                fn draw_iter<I: IntoIterator<Item = Pixel<BinaryColor>>>(
                    &mut self,
                    pixels: I,
                ) -> Result<(), Infallible> {
                    let (canvas, bytes) = self.start_drawing();
                    canvas.draw_iter(bytes, pixels.into_iter());
                    Ok(())
                }

                fn fill_contiguous<I: IntoIterator<Item = BinaryColor>>(
                    &mut self,
                    area: &Rectangle,
                    colors: I,
                ) -> Result<(), Infallible> {
                    let (canvas, bytes) = self.start_drawing();
                    canvas.fill_contiguous(bytes, area, colors.into_iter());
                    Ok(())
                }

                fn fill_solid(
                    &mut self,
                    area: &Rectangle,
                    color: BinaryColor,
                ) -> Result<(), Infallible> {
                    let (canvas, bytes) = self.start_drawing();
                    canvas.fill_solid(bytes, area, color);
                    Ok(())
                }

                fn clear(&mut self, color: BinaryColor) -> Result<(), Infallible> {
                    let (canvas, bytes) = self.start_drawing();
                    canvas.clear(bytes, color);
                    Ok(())
                }
            }
        };
    };
}

pub(super) use draw_target;
