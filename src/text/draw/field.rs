//! Places text in a field: aligned, or as a marquee.

use super::value::Put;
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

/// Fills a field with spaces and what `draw` puts in it, one window at a time.
pub(super) fn fill<T: TextTarget + ?Sized>(
    target: &mut T,
    column: u8,
    row: u8,
    width: u8,
    draw: &dyn Fn(Put<'_>),
) -> Result<(), T::Error> {
    let width = clipped(target, column, width);
    if width == 0 || row >= target.rows() {
        // The target knows whether such a position is an error.
        return target.set_cursor(column, row);
    }
    let mut first = 0;
    while first < width {
        let mut window = [' '; WINDOW_CELLS as usize];
        draw(&mut |position, c| {
            if let Some(cell) = window.get_mut(position.wrapping_sub(first.into())) {
                *cell = c;
            }
        });
        let length = (width - first).min(WINDOW_CELLS);
        target.print_cells(column + first, row, &window[..length.into()])?;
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
    fill(target, column, row, width, &|put| {
        repertoire.spell(value, &mut |index, c| put(index.saturating_add(indent), c));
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
    let position = |index: usize| {
        index
            .checked_sub(gone)
            .unwrap_or_else(|| period - gone + index)
    };
    fill(target, column, row, width, &|put| {
        repertoire.spell(value, &mut |index, c| put(position(index), c));
    })
}
