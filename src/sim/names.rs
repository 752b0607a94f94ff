//! The characters that custom glyphs stand for.

use alloc::vec::Vec;

use crate::text::{Glyph, GlyphSet, glyphs};

/// Of two glyphs with the same dots, the one in the earlier set names both.
const READY_SETS: [GlyphSet; 8] = [
    glyphs::LATIN,
    glyphs::CYRILLIC,
    glyphs::BLOCKS,
    glyphs::GREEK,
    glyphs::SYMBOLS,
    glyphs::BIG_DIGITS,
    glyphs::KATAKANA,
    glyphs::BRAILLE,
];

/// The glyph sets that a simulated display can recognise by their dots.
#[derive(Debug, Default)]
pub(super) struct Names(Vec<GlyphSet>);

impl Names {
    pub(super) fn add(&mut self, set: GlyphSet) {
        self.0.insert(0, set);
    }

    /// Blocks and lines may have been stretched over a cell that is wider than five dots.
    pub(super) fn of(&self, dots: [u8; 8], cell_width: u8) -> char {
        let sets = self.0.iter().chain(&READY_SETS);
        let known = sets
            .flat_map(GlyphSet::glyphs)
            .find(|glyph| *glyph.dots() == dots || glyph.rows(cell_width) == dots);
        known.map_or(if dots == [0; 8] { ' ' } else { '▯' }, Glyph::character)
    }
}
