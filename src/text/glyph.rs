//! Characters drawn in dots.

use super::{accents, rom};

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

/// Glyphs that a display loads by itself when text needs them and its ROM lacks them.
///
/// [`glyphs`](super::glyphs) has ready sets, and [`Glyph`] shows how to make one.
#[derive(Clone, Copy, Debug)]
pub struct GlyphSet {
    glyphs: &'static [Glyph],
    look_alikes: &'static str,
    /// Held here so that only firmware with a glyph set links the larger accent table.
    pub(super) compose: fn(u32, u32) -> Option<u32>,
}

impl GlyphSet {
    /// A set of these glyphs, in any order.
    #[must_use]
    pub const fn new(glyphs: &'static [Glyph]) -> Self {
        Self {
            glyphs,
            look_alikes: "",
            compose: accents::compose_european,
        }
    }

    /// Names characters that look the same as another in the ROM or in this set, and so need no
    /// slot of their own. `pairs` alternates between the two: `"АAВB"` shows Cyrillic `А` as `A`.
    ///
    /// # Panics
    /// If `pairs` has an odd number of characters. In a `const` that stops the build.
    #[must_use]
    pub const fn look_alikes(mut self, pairs: &'static str) -> Self {
        let mut rest = pairs.as_bytes();
        while let Some((_, tail)) = rom::split_char(rest) {
            rest = match rom::split_char(tail) {
                Some((_, tail)) => tail,
                None => panic!("look-alikes come in pairs, and the last has no partner"),
            };
        }
        self.look_alikes = pairs;
        self
    }

    /// The glyphs in this set.
    #[must_use]
    pub const fn glyphs(&self) -> &'static [Glyph] {
        self.glyphs
    }

    pub(crate) const fn len(&self) -> usize {
        self.glyphs.len()
    }

    /// The glyphs by value, since on AVR no reference can point to a built-in one.
    pub(crate) fn iter(&self) -> impl Iterator<Item = Glyph> + use<> {
        self.glyphs.iter().copied()
    }

    pub(super) fn find(&self, c: char) -> Option<Glyph> {
        self.iter()
            .find(|glyph| rom::canonical(glyph.character.into()) == c.into())
    }

    pub(super) fn look_alike(&self, c: char) -> Option<char> {
        accents::partner(self.look_alikes, c.into()).and_then(char::from_u32)
    }
}

impl PartialEq for GlyphSet {
    fn eq(&self, other: &Self) -> bool {
        (self.glyphs, self.look_alikes) == (other.glyphs, other.look_alikes)
    }
}

impl Eq for GlyphSet {}

#[cfg(feature = "defmt")]
impl defmt::Format for GlyphSet {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(f, "GlyphSet {{ {=usize} glyphs }}", self.glyphs.len());
    }
}
