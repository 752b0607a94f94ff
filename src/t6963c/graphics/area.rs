//! Clipping that holds for any `i32` and `u32`.

use core::ops::Range;

use embedded_graphics_core::prelude::{Point, Size};
use embedded_graphics_core::primitives::Rectangle;

/// The part of a rectangle that is on the glass. It is never empty.
#[derive(Clone, Debug)]
pub(crate) struct Area {
    pub(crate) xs: Range<u16>,
    pub(crate) ys: Range<u16>,
    /// The rectangle's whole rows that are cut off before the area's next row, and its pixels besides.
    skip: (u32, u32),
    /// Of the rectangle.
    width: u32,
}

fn clip(start: i32, length: u32, limits: Range<u16>) -> Range<u16> {
    let clamp = |position: i32| position.max(limits.start.into()).min(limits.end.into()) as u16;
    clamp(start)..clamp(start.saturating_add_unsigned(length))
}

impl Area {
    pub(crate) fn new(rectangle: &Rectangle, glass: Size) -> Option<Self> {
        Self::within(rectangle, 0..glass.width as u16, 0..glass.height as u16)
    }

    /// The part of `rectangle` that lies in `xs` and `ys`.
    pub(super) fn within(rectangle: &Rectangle, xs: Range<u16>, ys: Range<u16>) -> Option<Self> {
        let Rectangle {
            top_left: Point { x, y },
            size,
        } = *rectangle;
        let (xs, ys) = (clip(x, size.width, xs), clip(y, size.height, ys));
        if xs.is_empty() || ys.is_empty() {
            return None;
        }
        let (left, above) = (x.abs_diff(xs.start.into()), y.abs_diff(ys.start.into()));
        Some(Self {
            xs,
            ys,
            skip: (above, left),
            width: size.width,
        })
    }

    /// `point` as x and y, if it is on the glass.
    pub(crate) fn point(point: Point, glass: Size) -> Option<(u16, u16)> {
        // A negative number becomes a large one.
        ((point.x as u32) < glass.width && (point.y as u32) < glass.height)
            .then_some((point.x as u16, point.y as u16))
    }

    /// Moves `colors`, which fill the whole rectangle, to the start of the area's next row. It
    /// returns `None` once they have run out.
    pub(crate) fn next_row(&mut self, colors: &mut impl Iterator) -> Option<()> {
        let between_rows = (0, self.width - self.xs.len() as u32);
        let mut skip = match core::mem::replace(&mut self.skip, between_rows) {
            (0, pixels) => u64::from(pixels),
            (rows, pixels) => u64::from(rows) * u64::from(self.width) + u64::from(pixels),
        };
        while skip > 0 {
            let count = usize::try_from(skip).unwrap_or(usize::MAX);
            colors.nth(count - 1)?;
            skip -= count as u64;
        }
        Some(())
    }
}
