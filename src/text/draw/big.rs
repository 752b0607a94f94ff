//! Digits two rows high.

use super::field;
use super::value::Put;
use super::{FieldText, TextTarget};
use crate::text::glyphs::big_digits::{BOTH, BOTTOM, DOT, FULL, POINT, TOP};
use crate::text::tables::{Short, Table, characters};

const WIDTH: usize = 3;

// 0 to 9, the minus and a space, in whole cells: full, a bar at the top or the bottom, or both.
const UPPER: Table<Short> = characters!("#^# ^#  ==# ^=# #_# #== #== ^^# #=# #=#  __    ");
const LOWER: Table<Short> = characters!("#_# _#_ #__ __#   # __# #_#   # #_# __#        ");
const MINUS: usize = 10;
const SPACE: usize = 11;

/// What came last, which decides the room before the next character.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Last {
    Narrow,
    Digit,
    /// A minus, or a space as wide as a digit.
    Wide,
    /// A space after a digit. Its width is not known until the next character.
    OpenSpace,
}

/// Turns characters into the cells of one of the two rows.
struct Typesetter<'a> {
    is_upper: bool,
    last: Last,
    width: usize,
    cell: Put<'a>,
}

impl Typesetter<'_> {
    fn add(&mut self, c: char) {
        if !c.is_ascii_digit() {
            self.close_space();
        }
        match c {
            '0'..='9' => self.wide(usize::from(c as u8 - b'0'), Last::Digit),
            '-' | '−' => self.wide(MINUS, Last::Wide),
            ' ' if self.last == Last::Digit => self.last = Last::OpenSpace,
            ' ' => self.wide(SPACE, Last::Wide),
            ':' => self.narrow(DOT),
            '.' => self.small(POINT),
            _ => self.small(c),
        }
    }

    fn close_space(&mut self) {
        if self.last == Last::OpenSpace {
            self.wide(SPACE, Last::Wide);
        }
    }

    fn wide(&mut self, figure: usize, kind: Last) {
        if self.last != Last::Narrow {
            self.narrow(' ');
        }
        let row = if self.is_upper { UPPER } else { LOWER };
        for x in 0..WIDTH {
            self.narrow(match row.char_at(figure * (WIDTH + 1) + x) {
                Some('#') => FULL,
                Some('^') => TOP,
                Some('_') => BOTTOM,
                Some('=') => BOTH,
                _ => ' ',
            });
        }
        self.last = kind;
    }

    fn small(&mut self, c: char) {
        self.narrow(if self.is_upper { ' ' } else { c });
    }

    fn narrow(&mut self, c: char) {
        (self.cell)(self.width, c);
        (self.width, self.last) = (self.width.saturating_add(1), Last::Narrow);
    }
}

pub(super) fn print<T: TextTarget + ?Sized>(
    target: &mut T,
    column: u8,
    row: u8,
    value: &dyn FieldText,
) -> Result<(), T::Error> {
    let repertoire = target.repertoire();
    // No other ready set has this piece.
    let is_big = repertoire.has(BOTH);
    let measure = repertoire.measure(value);
    let typeset = |is_upper, cell: Put<'_>| {
        let mut typesetter = Typesetter {
            is_upper,
            last: Last::Narrow,
            width: 0,
            cell,
        };
        repertoire.spell(value, usize::MAX, &mut |index, c| {
            if is_big && !measure.unit.contains(&index) {
                typesetter.add(c);
            } else {
                typesetter.small(c);
            }
        });
        typesetter.close_space();
        typesetter.width
    };
    let needed = typeset(false, &mut |_, _| {});
    let is_spoiled = measure.spoils_a_number(needed, field::clipped(target, column, u8::MAX));
    let width = u8::try_from(needed)
        .ok()
        .filter(|_| !is_spoiled)
        .unwrap_or(u8::MAX);
    // The lower row is first, so that a display that lacks it is sent nothing.
    for (row, is_upper) in [(row.saturating_add(1), false), (row, true)] {
        field::fill(target, column, row, width, &|cell| match is_spoiled {
            true => field::cross_out(width, cell),
            false => _ = typeset(is_upper, cell),
        })?;
    }
    Ok(())
}
