//! Digits two rows high.

use super::field::{self, Window};
use super::{FieldText, Repertoire, TextTarget};
use crate::text::glyphs::big_digits::{BOTH, BOTTOM, DOT, FULL, POINT, TOP};
use crate::text::tables::{Short, Table, characters};

const WIDTH: usize = 3;

// 0 to 9 and the minus, in whole cells: full, a bar at the top or the bottom, or both bars.
const UPPER: Table<Short> = characters!("#^# ^#  ==# ^=# #_# #== #== ^^# #=# #=#  __ ");
const LOWER: Table<Short> = characters!("#_# _#_ #__ __#   # __# #_#   # #_# __#     ");
const MINUS: usize = 10;

/// One column of the picture.
#[derive(Clone, Copy)]
struct Column {
    upper: char,
    lower: char,
}

impl Column {
    const BLANK: Self = Self::small(' ');

    const fn small(c: char) -> Self {
        Self {
            upper: ' ',
            lower: c,
        }
    }

    fn of_figure(figure: usize, x: usize) -> Self {
        let piece = |row: Table<Short>| match row.char_at(figure * (WIDTH + 1) + x) {
            Some('#') => FULL,
            Some('^') => TOP,
            Some('_') => BOTTOM,
            Some('=') => BOTH,
            _ => ' ',
        };
        Self {
            upper: piece(UPPER),
            lower: piece(LOWER),
        }
    }
}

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

/// Turns characters into columns.
struct Typesetter<'a> {
    last: Last,
    column: &'a mut dyn FnMut(Column),
}

impl Typesetter<'_> {
    fn add(&mut self, c: char) {
        if self.last == Last::OpenSpace && !c.is_ascii_digit() {
            self.wide(None, Last::Wide);
        }
        match c {
            '0'..='9' => self.wide(Some(usize::from(c as u8 - b'0')), Last::Digit),
            '-' | '−' => self.wide(Some(MINUS), Last::Wide),
            ' ' if self.last == Last::Digit => self.last = Last::OpenSpace,
            ' ' => self.wide(None, Last::Wide),
            ':' => self.narrow(Column {
                upper: DOT,
                lower: DOT,
            }),
            '.' => self.narrow(Column::small(POINT)),
            _ => self.narrow(Column::small(c)),
        }
    }

    fn finish(mut self) {
        if self.last == Last::OpenSpace {
            self.wide(None, Last::Wide);
        }
    }

    fn wide(&mut self, figure: Option<usize>, kind: Last) {
        if self.last != Last::Narrow {
            (self.column)(Column::BLANK);
        }
        for x in 0..WIDTH {
            (self.column)(figure.map_or(Column::BLANK, |figure| Column::of_figure(figure, x)));
        }
        self.last = kind;
    }

    fn narrow(&mut self, column: Column) {
        (self.column)(column);
        self.last = Last::Narrow;
    }
}

/// Passes each column of `value` to `column`.
fn typeset(repertoire: Repertoire, value: &dyn FieldText, column: &mut dyn FnMut(Column)) {
    // No other ready set has this piece.
    if !repertoire.has(BOTH) {
        repertoire.spell(value, &mut |_, c| column(Column::small(c)));
        return;
    }
    let mut typesetter = Typesetter {
        last: Last::Narrow,
        column,
    };
    repertoire.spell(value, &mut |_, c| typesetter.add(c));
    typesetter.finish();
}

pub(super) fn print<T: TextTarget + ?Sized>(
    target: &mut T,
    column: u8,
    row: u8,
    value: &dyn FieldText,
) -> Result<(), T::Error> {
    let repertoire = target.repertoire();
    let mut width = 0_u8;
    typeset(repertoire, value, &mut |_| width = width.saturating_add(1));
    let draw = |window: &mut Window, half: fn(Column) -> char| {
        let mut position = 0_usize;
        typeset(repertoire, value, &mut |column| {
            window.put(position, half(column));
            position = position.saturating_add(1);
        });
    };
    // The lower row is first, so that a display that lacks it is sent nothing.
    let below = row.saturating_add(1);
    field::fill(target, column, below, width, &|window| {
        draw(window, |column| column.lower)
    })?;
    field::fill(target, column, row, width, &|window| {
        draw(window, |column| column.upper)
    })
}
