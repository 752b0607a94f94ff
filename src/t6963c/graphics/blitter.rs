//! Reading a bitmap along the rows of the glass, whichever way the picture is turned.

use embedded_graphics_core::prelude::Point;

use super::bitmap::{BitOrder, Bitmap};
use super::regroup::{copy_mirrored, eights, reverse, sixes};
use super::{Area, Patch};
use crate::t6963c::Font;

/// The chip scans at most 80 bytes of a row.
pub(crate) const MAX_ROW_BYTES: usize = 80;

/// A line of pixels, with a byte to spare on each side so that it can be read at any shift. One that
/// starts inside a byte may take one more than a row does.
const LINE_BYTES: usize = MAX_ROW_BYTES + 3;

/// The way that a row of the glass runs through the picture, from its left end.
#[derive(Clone, Copy)]
pub(crate) enum Path {
    Rightward { y: u16 },
    Leftward { y: u16 },
    Downward { x: u16 },
    Upward { x: u16 },
}

/// A bitmap in its place on a target. Every x and y here is the target's, and lies in `area`.
pub(crate) struct Blitter<'a> {
    bitmap: &'a Bitmap<'a>,
    position: Point,
    pub(crate) area: Area,
    font: Font,
}

impl<'a> Blitter<'a> {
    /// `bitmap` with its top left corner at `position`, of which `area` is on the target.
    pub(crate) fn new(bitmap: &'a Bitmap<'a>, position: Point, area: Area, font: Font) -> Self {
        Self {
            bitmap,
            position,
            area,
            font,
        }
    }

    pub(crate) fn is_transparent(&self) -> bool {
        self.bitmap.transparent
    }

    /// Draws `patch`'s byte in each row of the area, on an upright target. `bytes` is those
    /// rows, each of `step` bytes.
    #[inline(never)] // Among its caller's variables, the loop runs out of a Cortex-M0's registers.
    pub(super) fn draw_column(&self, patch: Patch, bytes: &mut [u8], step: usize) {
        // Each takes its pixels from two of the bitmap's bytes. The first of those may lie before
        // the row and the second after it, but then the patch covers none of its pixels.
        let font = self.font as u32;
        let x = (u32::from(patch.column) * font + 8).wrapping_sub(self.position.x as u32);
        let mut second = self.row_start(self.area.ys.start) + (x / 8) as usize;
        let shift = 16 - font - x % 8;

        let (data, row_bytes, flip) = (self.bitmap.data, self.row_bytes(), self.flip());
        let source = |index: usize| data.get(index).copied().unwrap_or(0);
        let kept = if self.is_transparent() {
            !0
        } else {
            !patch.mask
        };
        let mut index = usize::from(patch.column);
        while let Some(byte) = bytes.get_mut(index) {
            let (left, right) = (source(second.wrapping_sub(1)), source(second));
            let pixels = match self.bitmap.order {
                BitOrder::HighestFirst => u16::from_le_bytes([right, left]),
                BitOrder::LowestFirst => u16::from_le_bytes([left, right]).reverse_bits(),
            };
            *byte = *byte & kept | ((pixels >> shift) as u8 ^ flip) & patch.mask;
            (second, index) = (second + row_bytes, index + step);
        }
    }

    /// Fills `row` with the pixels along `path` as the chip holds them, starting `before` pixels into
    /// the first byte. The bits outside the area mean nothing, so each end needs a patch.
    pub(crate) fn copy(&self, path: Path, before: u8, row: &mut [u8]) {
        // The pixels of the first byte read that come before the area.
        let (xs, ys) = (&self.area.xs, &self.area.ys);
        let (skip, pixels) = match path {
            Path::Rightward { .. } => (self.split(xs.start).1, xs.len()),
            Path::Leftward { .. } => (7 - self.split(xs.end - 1).1, xs.len()),
            Path::Downward { .. } | Path::Upward { .. } => (0, ys.len()),
        };
        if self.font == Font::W8 && skip == before {
            return self.read(path, row);
        }
        let mut line = [0; LINE_BYTES];
        let length = (usize::from(skip) + pixels).div_ceil(8);
        self.read(path, line.get_mut(1..1 + length).unwrap_or_default());
        let start = usize::from(8 + skip - before);
        let (bytes, shift) = (line.get(start / 8..).unwrap_or_default(), start % 8);
        match self.font {
            Font::W8 => eights(bytes, shift, row),
            Font::W6 => sixes(bytes, shift, row),
        }
    }

    /// Fills `line` with the pixels along `path`, eight to a byte, the first in the highest bit.
    fn read(&self, path: Path, line: &mut [u8]) {
        let (ys, down) = (&self.area.ys, self.row_bytes() as isize);
        match path {
            Path::Rightward { y } => self.read_row(y, BitOrder::HighestFirst, line),
            Path::Leftward { y } => {
                self.read_row(y, BitOrder::LowestFirst, line);
                reverse(line);
            }
            Path::Downward { x } => self.read_column(x, ys.start, down, line),
            Path::Upward { x } => self.read_column(x, ys.end - 1, -down, line),
        }
    }

    /// Copies the bytes of row `y` that hold the area, with their pixels in `order`.
    fn read_row(&self, y: u16, order: BitOrder, line: &mut [u8]) {
        let first = self.row_start(y) + self.split(self.area.xs.start).0;
        let source = self.bitmap.data.get(first..).unwrap_or_default();
        let flip = self.flip();
        if order != self.bitmap.order {
            return copy_mirrored(source, flip, line);
        }
        for (to, from) in line.iter_mut().zip(source) {
            *to = from ^ flip;
        }
    }

    /// Gathers a pixel from each row, starting at row `y`. The next row is `step` bytes on.
    fn read_column(&self, x: u16, y: u16, step: isize, line: &mut [u8]) {
        let (column, before) = self.split(x);
        let bit = match self.bitmap.order {
            BitOrder::HighestFirst => 7 - before,
            BitOrder::LowestFirst => before,
        };
        let (data, mut index) = (self.bitmap.data, self.row_start(y) + column);
        for byte in line {
            let mut pixels = 0;
            for _ in 0..8 {
                pixels = pixels << 1 | data.get(index).map_or(0, |source| source >> bit & 1);
                index = index.wrapping_add_signed(step);
            }
            *byte = pixels ^ self.flip();
        }
    }

    /// The byte of a bitmap's row that holds `x`, and how many pixels are left of it in that byte.
    fn split(&self, x: u16) -> (usize, u8) {
        let x = self.position.x.abs_diff(x.into());
        ((x / 8) as usize, (x % 8) as u8)
    }

    fn row_start(&self, y: u16) -> usize {
        self.position.y.abs_diff(y.into()) as usize * self.row_bytes()
    }

    fn row_bytes(&self) -> usize {
        self.bitmap.width.div_ceil(8) as usize
    }

    fn flip(&self) -> u8 {
        if self.bitmap.inverted { 0xFF } else { 0x00 }
    }
}
