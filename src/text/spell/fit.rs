//! Finds room in a row for the stand-ins of glyphs that have no slot.

use core::ops::Range;

use super::{After, Gap, Row, Shape, Spelling, is_script};
use crate::text::Glyph;

/// How much room stand-ins take. A stretch of cells gets the first way that loses none of its text.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Fit {
    Full,
    /// One cell, for those that have such a form.
    Narrow,
    /// One cell, even if that is the replacement. Only a field comes to this.
    OneCell,
}

impl Row<'_> {
    /// A [`Fill`](super::Fill) for any cells. Text grows to the right, and a field then also to the left, into
    /// its own spaces.
    pub(crate) fn fit(row: &Row<'_>, columns: Range<usize>, codes: &mut [u8]) {
        let is_field = row.is_in_a_field(columns.start);
        let spaces = match columns.clone().find(|&column| row.symbol(column) != ' ') {
            // The two rows of big digits must not move apart.
            Some(first) if is_field && !matches!(row.symbol(first), '▀'..='▟') => {
                first - columns.start
            }
            _ => 0,
        };
        for fit in [Fit::Full, Fit::Narrow, Fit::OneCell] {
            let spelling = |column, after: &mut After| row.spelling_in(fit, column, after);
            let excess = row.write(columns.clone(), codes, &spelling);
            if excess == 0 || !is_field && fit == Fit::Narrow {
                return;
            }
            if excess <= spaces {
                row.write(columns.start + excess..columns.end, codes, &spelling);
                return;
            }
        }
    }

    /// The code that stands in for `glyph`, if that takes one cell, whatever letters are beside it.
    pub(crate) fn lone_stand_in(&self, glyph: &Glyph) -> Option<u8> {
        if Gap::depends_on_neighbours(glyph.character()) {
            return None;
        }
        Some(self.code(self.stand_in(Gap::of(glyph)).only()?))
    }

    fn spelling_in(&self, fit: Fit, column: usize, after: &mut After) -> Spelling {
        let (symbol, is_narrow) = (self.symbol(column), fit != Fit::Full);
        let mut spelling = match self.gap(column) {
            Some(glyph) => self.stand_in(Gap {
                neighbours: [self.symbol(column.wrapping_sub(1)), self.symbol(column + 1)],
                is_narrow,
                ..Gap::of(&glyph)
            }),
            // Even in a field, a digit may have to move off a stand-in.
            None if symbol.is_ascii_digit() => Spelling::of(symbol, self.alphabet),
            None => return self.spelling(column, is_narrow, after),
        };
        after.part(symbol, &mut spelling);
        if fit == Fit::OneCell {
            spelling.keep_to_one_cell(symbol);
        }
        spelling
    }

    /// The glyph at `column`, if something must stand in for it. The digits of a power go together,
    /// since `10²^3` is another number than `10^23`.
    fn gap(&self, column: usize) -> Option<Glyph> {
        let glyph_at = |column| match self.alphabet.exact(self.symbol(column))? {
            Shape::Glyph(glyph) => Some(glyph),
            Shape::Code(_) => None,
        };
        let glyph = glyph_at(column)?;
        let goes_with = |other| is_script(glyph.character()) && is_script(self.symbol(other));
        let (mut first, mut last) = (column, column);
        while goes_with(first.wrapping_sub(1)) {
            first -= 1;
        }
        while goes_with(last + 1) {
            last += 1;
        }
        let mut together = (first..last + 1).filter_map(glyph_at);
        together
            .any(|glyph| self.slot(&glyph).is_none())
            .then_some(glyph)
    }

    fn stand_in(&self, gap: Gap<'_>) -> Spelling {
        let code_of = self.code_of;
        self.alphabet.stand_in(&Gap { code_of, ..gap })
    }
}
