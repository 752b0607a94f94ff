//! From a row of cells to codes, where some cells cannot be shown as they are.

use core::ops::Range;

use super::{After, Alphabet, Cell, Shape, Spelling};
use crate::text::Glyph;

/// The code of a glyph that has a slot.
pub(crate) type CodeOf<'a> = &'a dyn Fn(&Glyph) -> Option<u8>;

/// Fills some codes with some columns: [`Row::fit`], or [`Row::plainly`] where firmware can do without.
pub(crate) type Fill = fn(&Row<'_>, Range<usize>, &mut [u8]);

/// A row, and what it can be shown with.
pub(crate) struct Row<'a> {
    pub(crate) cells: &'a [Cell],
    pub(crate) alphabet: &'a Alphabet,
    /// `None` if no glyph has a slot.
    pub(crate) code_of: Option<CodeOf<'a>>,
    pub(crate) blank: u8,
}

impl Row<'_> {
    /// Writes each field, and each stretch between fields, for whose columns `is_open` holds.
    pub(crate) fn spell(
        &self,
        codes: &mut [u8],
        fill: Fill,
        is_open: impl Fn(Range<usize>) -> bool,
    ) {
        let mut start = 0;
        for end in 1..self.cells.len() + 1 {
            let goes_on = match self.cells.get(end) {
                None | Some(Cell::Field(_)) => false,
                Some(cell) => cell.is_in_a_field() == self.is_in_a_field(start),
            };
            if goes_on {
                continue;
            }
            if let Some(codes) = codes.get_mut(start..end).filter(|_| is_open(start..end)) {
                fill(self, start..end, codes);
            }
            start = end;
        }
    }

    /// A [`Fill`] for cells whose stand-ins, if there are any, are plain spellings of one cell.
    pub(crate) fn plainly(row: &Row<'_>, columns: Range<usize>, codes: &mut [u8]) {
        row.write(columns, codes, &|column, after| {
            row.spelling(column, false, after)
        });
    }

    /// Fills `codes` with `columns`, and returns by how many cells their text is too long. A longer
    /// spelling pushes the rest along, up to the next empty cell.
    pub(super) fn write(
        &self,
        columns: Range<usize>,
        codes: &mut [u8],
        spelling: &dyn Fn(usize, &mut After) -> Spelling,
    ) -> usize {
        codes.fill(self.blank);
        let (mut after, mut length, mut end_of_text) = (After::Other, 0, 0);
        // The cell before only sets `after`.
        for column in columns.start.saturating_sub(1)..columns.end {
            let (mut spelling, cell) = (spelling(column, &mut after), self.cells.get(column));
            let is_taken = matches!(cell, Some(Cell::Empty)) && columns.start + length > column;
            if column < columns.start || is_taken {
                continue;
            }
            let (start, is_space) = (length, spelling.start() == Some(' ') && spelling.len() == 1);
            length += spelling.len();
            end_of_text = if is_space { end_of_text } else { length };
            // A symbol is cut off whole, and a kana with its mark.
            let has_mark = column + 1 < columns.end && matches!(self.symbol(column + 1), 'ﾞ' | 'ﾟ');
            if length + usize::from(has_mark) <= codes.len() {
                for code in codes.get_mut(start..length).unwrap_or_default() {
                    *code = match cell {
                        Some(&Cell::Raw(raw)) => raw,
                        _ => self.code(spelling.next().unwrap_or(' ')),
                    };
                }
            }
        }
        end_of_text.saturating_sub(codes.len())
    }

    /// The spelling of a cell that needs no stand-in. A field was laid out knowing all but the
    /// slots, so there it keeps to its cell.
    #[cfg_attr(target_arch = "avr", inline(never))]
    pub(super) fn spelling(&self, column: usize, is_narrow: bool, after: &mut After) -> Spelling {
        let (symbol, is_field) = (self.symbol(column), self.is_in_a_field(column));
        let mut spelling = Spelling::within(symbol, self.alphabet, is_narrow || is_field);
        after.part(symbol, &mut spelling);
        if is_field {
            spelling.keep_to_one_cell(symbol);
        }
        spelling
    }

    #[cfg_attr(target_arch = "avr", inline(never))]
    pub(super) fn code(&self, cell: char) -> u8 {
        match self.alphabet.shape(cell) {
            Shape::Code(code) => code,
            Shape::Glyph(glyph) => self
                .slot(&glyph)
                .unwrap_or_else(|| self.alphabet.rom.one_code(cell)),
        }
    }

    pub(super) fn slot(&self, glyph: &Glyph) -> Option<u8> {
        self.code_of?(glyph)
    }

    #[cfg_attr(target_arch = "avr", inline(never))]
    pub(super) fn symbol(&self, column: usize) -> char {
        self.cells.get(column).map_or(' ', |cell| cell.to_char())
    }

    pub(super) fn is_in_a_field(&self, column: usize) -> bool {
        self.cells
            .get(column)
            .is_some_and(|cell| cell.is_in_a_field())
    }
}
