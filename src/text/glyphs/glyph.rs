//! Characters drawn in dots.

use super::big_digits::{BOTH, DOT, POINT, TOP};

/// The dots across a glyph, and across a cell of an ST703x.
const WIDTH: u8 = 5;

/// A character and its picture of 5 by 8 dots.
///
/// ```
/// use dotmatrix_lcd::text::{Glyph, GlyphSet};
///
/// const HEART: Glyph = Glyph::new('♥', [
///     ".....",
///     ".#.#.",
///     "#####",
///     "#####",
///     ".###.",
///     "..#..",
///     ".....",
///     ".....",
/// ]);
/// const MINE: GlyphSet = GlyphSet::new(&[HEART]);
///
/// assert_eq!(HEART.dots(), &[0, 10, 31, 31, 14, 4, 0, 0]);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Glyph {
    character: char,
    dots: [u8; 8],
}

impl Glyph {
    /// Draws `character`, top row first, with `#` for a dot and `.` for none. The ROM's letters
    /// leave the last row to the cursor.
    ///
    /// # Panics
    /// If a row is not five of `#` and `.`. In a `const` that stops the build.
    #[must_use]
    pub const fn new(character: char, rows: [&str; 8]) -> Self {
        let (mut dots, mut row) = ([0; 8], 0);
        while row < rows.len() {
            let mut rest = rows[row].as_bytes();
            while let [dot @ (b'#' | b'.'), tail @ ..] = rest {
                dots[row] = dots[row] << 1 | (*dot == b'#') as u8;
                rest = tail;
            }
            assert!(
                rest.is_empty() && rows[row].len() == 5,
                "each row of a glyph is five characters, each '#' or '.'"
            );
            row += 1;
        }
        Self { character, dots }
    }

    pub(super) const fn of_dots(character: char, dots: [u8; 8]) -> Self {
        Self { character, dots }
    }

    /// The character that this glyph shows.
    #[must_use]
    pub const fn character(&self) -> char {
        self.character
    }

    /// The rows as `define_glyph` takes them, with bit 4 on the left.
    #[must_use]
    pub const fn dots(&self) -> &[u8; 8] {
        &self.dots
    }

    /// The rows for a cell of 5 to 8 dots. A letter keeps to the right, as the ROM's do. Lines and
    /// blocks grow to the left, so that they meet their neighbours.
    pub(crate) fn rows(&self, cell_width: u8) -> [u8; 8] {
        let extra = cell_width.saturating_sub(WIDTH).min(8 - WIDTH);
        if extra == 0 {
            return self.dots;
        }
        let cell = u8::MAX >> (8 - WIDTH - extra);
        let margin = cell & !0b11111;
        self.dots.map(|row| match self.character {
            DOT | POINT => row << (extra / 2),
            '▉'..='▏' if row != 0 => {
                let eighths = 8 - (self.character as u32 - '█' as u32) as u8;
                let dots = (eighths * (WIDTH + extra) + 4) / 8;
                cell & !(cell >> dots)
            }
            '▐' if row != 0 => cell >> (WIDTH + extra).div_ceil(2),
            // Both columns of dots stand in the middle of their half.
            '⠁'..='⣿' => (row & 0b11000) << (2 * extra / 3) | (row & 0b00011) << (extra / 3),
            // Quadrants meet in the middle.
            '▗'..='▟' => {
                let right = cell >> (WIDTH + extra).div_ceil(2);
                (row >> 4) * (cell & !right) + (row & 1) * right
            }
            // Their patterns repeat every four dots.
            '░'..='▓' => row | row << 4 & margin,
            '─'..='▟' | TOP | BOTH if row & 0b10000 != 0 => row | margin,
            _ => row,
        })
    }
}
