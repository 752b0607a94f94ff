//! Places text in a field: aligned, or as a marquee.

use super::number::NO_ROOM;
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

/// The longest row, so that a target sees each field in one piece. That takes 320 bytes of stack,
/// so an AVR makes do with the row of a 20x2.
const WINDOW_CELLS: u8 = if usize::BITS > 16 { 80 } else { 20 };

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

/// Shows that a number has no room.
pub(super) fn cross_out(width: u8, put: Put<'_>) {
    (0..width.into()).for_each(|position| put(position, NO_ROOM));
}

pub(super) fn clipped<T: TextTarget + ?Sized>(target: &T, column: u8, width: u8) -> u8 {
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
    let (repertoire, room) = (target.repertoire(), clipped(target, column, width));
    let measure = repertoire.measure(value);
    // The end of the row may cut text, but a number moves over.
    let width = if measure.of_numbers > 0 { room } else { width };
    let spaces = usize::from(width).saturating_sub(measure.cells);
    let indent = match align {
        Align::Left => 0,
        Align::Center => spaces / 2,
        Align::Right => spaces,
    };
    let is_spoiled = measure.spoils_a_number(measure.cells, room);
    fill(target, column, row, width, &|put| {
        if is_spoiled {
            return cross_out(room, put);
        }
        let edge = usize::from(room).saturating_sub(indent);
        repertoire.spell(value, edge, &mut |index, c| {
            put(index.saturating_add(indent), c)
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
    let (repertoire, room) = (target.repertoire(), clipped(target, column, width));
    let measure = repertoire.measure(value);
    let length = measure.cells;
    // A sentence with a number in it moves, but a number alone would show a part of itself.
    let is_spoiled = measure.of_numbers == length && measure.spoils_a_number(length, room);
    let period = length.saturating_add(GAP);
    // The cells that have left on the left, and come round on the right.
    let gone = if length <= room.into() {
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
        if is_spoiled {
            return cross_out(room, put);
        }
        repertoire.spell(value, usize::MAX, &mut |index, c| put(position(index), c));
    })
}
