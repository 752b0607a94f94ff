//! Characters drawn in dots.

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
}
