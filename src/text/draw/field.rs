//! Places text in a field: aligned, or as a marquee.

use super::{FieldText, TextTarget};

/// Where text stands in a field that is wider.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Align {
    /// The spaces follow it.
    #[default]
    Left,
    /// An odd space goes on the right.
    Center,
    /// The spaces come first.
    Right,
}

/// The spaces between the end of a marquee and its start.
const GAP: usize = 3;

/// A row of a 20x2 goes out in one transfer, and takes 80 bytes of stack.
const WINDOW_CELLS: u8 = 20;

/// The part of a field that is being drawn.
pub(super) struct Window {
    first: usize,
    cells: [char; WINDOW_CELLS as usize],
}

impl Window {
    /// Puts `c` at `position` in the field, if that is in this part.
    pub(super) fn put(&mut self, position: usize, c: char) {
        let index = position.checked_sub(self.first);
        if let Some(cell) = index.and_then(|index| self.cells.get_mut(index)) {
            *cell = c;
        }
    }
}

/// Fills a field with spaces and what `draw` puts in it, one window at a time.
pub(super) fn fill<T: TextTarget + ?Sized>(
    target: &mut T,
    column: u8,
    row: u8,
    width: u8,
    draw: &dyn Fn(&mut Window),
) -> Result<(), T::Error> {
    let width = clipped(target, column, width);
    if width == 0 || row >= target.rows() {
        // The target knows whether such a position is an error.
        return target.set_cursor(column, row);
    }
    let mut first = 0;
    while first < width {
        let mut window = Window {
            first: first.into(),
            cells: [' '; WINDOW_CELLS as usize],
        };
        draw(&mut window);
        let length = (width - first).min(WINDOW_CELLS);
        target.print_cells(column + first, row, &window.cells[..length.into()])?;
        first += length;
    }
    Ok(())
}

fn clipped<T: TextTarget + ?Sized>(target: &T, column: u8, width: u8) -> u8 {
    width.min(target.columns().saturating_sub(column))
}

pub(super) fn aligned<T: TextTarget + ?Sized>(
    target: &mut T,
    column: u8,
    row: u8,
    width: u8,
    align: Align,
    value: &dyn FieldText,
) -> Result<(), T::Error> {
    let repertoire = target.repertoire();
    let spaces = || usize::from(width).saturating_sub(repertoire.measure(value));
    let indent = match align {
        Align::Left => 0,
        Align::Center => spaces() / 2,
        Align::Right => spaces(),
    };
    fill(target, column, row, width, &|window| {
        repertoire.spell(value, &mut |index, c| {
            window.put(index.saturating_add(indent), c)
        });
    })
}

pub(super) fn scrolled<T: TextTarget + ?Sized>(
    target: &mut T,
    column: u8,
    row: u8,
    width: u8,
    value: &dyn FieldText,
    step: u32,
) -> Result<(), T::Error> {
    let repertoire = target.repertoire();
    let length = repertoire.measure(value);
    let period = length.saturating_add(GAP);
    // The cells that have left on the left, and come round on the right.
    let gone = if length <= clipped(target, column, width).into() {
        0
    } else {
        u32::try_from(period).map_or(step, |period| step.checked_rem(period).unwrap_or(0)) as usize
    };
    fill(target, column, row, width, &|window| {
        repertoire.spell(value, &mut |index, c| {
            window.put(
                index
                    .checked_sub(gone)
                    .unwrap_or_else(|| period - gone + index),
                c,
            );
        });
    })
}
