//! Braille patterns, which charts use as two by four dots a cell.

use crate::text::spell::{Alphabet, Gap, Need, Spelling};
use crate::text::tables::{Table, table};
use crate::text::{Glyph, GlyphSet};

/// The 255 Braille patterns, for ratatui's charts. They are computed, and take no table.
///
/// When a picture has more patterns than there are slots, each of the others shows as the one with
/// a slot that differs in the fewest dots.
pub const BRAILLE: GlyphSet = GlyphSet::BRAILLE.without_letters().stand_ins(nearest);

/// The pattern with no dot, which is a space.
const BLANK: u32 = 0x2800;
pub(super) const PATTERNS: usize = 255;

/// Only for [`GlyphSet::glyphs`].
pub(super) const GLYPHS: [Glyph; PATTERNS] = {
    let (mut glyphs, mut place) = ([glyph(0); PATTERNS], 0);
    while place < PATTERNS {
        glyphs[place] = glyph(place as u8 + 1);
        place += 1;
    }
    glyphs
};

/// Every way in which two patterns can differ, from the fewest dots up.
const DIFFERENCES: Table<u8> = table!(u8, {
    let (mut differences, mut count, mut dots) = ([0; PATTERNS], 0, 1);
    while count < PATTERNS {
        let mut pattern = u8::MAX;
        while pattern > 0 {
            if pattern.count_ones() == dots {
                (differences[count], count) = (pattern, count + 1);
            }
            pattern -= 1;
        }
        dots += 1;
    }
    differences
});

/// Unicode numbers three dots down the left, three down the right, and then the lowest two.
const fn glyph(pattern: u8) -> Glyph {
    const fn row(left: u8, right: u8) -> u8 {
        ((left & 1) * 0b11000) | ((right & 1) * 0b00011)
    }
    let (first, second) = (row(pattern, pattern >> 3), row(pattern >> 1, pattern >> 4));
    let (third, fourth) = (
        row(pattern >> 2, pattern >> 5),
        row(pattern >> 6, pattern >> 7),
    );
    let character = match char::from_u32(BLANK + pattern as u32) {
        Some(c) => c,
        None => ' ',
    };
    Glyph::of_dots(
        character,
        [first, first, second, second, third, third, fourth, fourth],
    )
}

pub(super) fn get(place: usize) -> Option<Glyph> {
    (place < PATTERNS).then(|| glyph(place as u8 + 1))
}

pub(super) fn position(c: char) -> Option<usize> {
    pattern_of(c)?.checked_sub(1).map(usize::from)
}

fn pattern_of(c: char) -> Option<u8> {
    u32::from(c).checked_sub(BLANK)?.try_into().ok()
}

/// With no pattern in a slot, a sign of the ROM tells how high the dots are.
fn nearest(gap: &Gap<'_>, _: &Alphabet, spelling: &mut Spelling) -> Option<Need> {
    const UPPER_HALF: u8 = 0b0001_1011;
    let pattern = pattern_of(gap.character)?;
    let others = DIFFERENCES.iter().map(|difference| pattern ^ difference);
    let mut glyphs = others.filter(|&other| other != 0).map(glyph);
    let found = gap
        .code_of
        .and_then(|code_of| glyphs.find(|glyph| code_of(glyph).is_some()));
    spelling.replace(match (found, pattern & UPPER_HALF, pattern & !UPPER_HALF) {
        (Some(glyph), ..) => glyph.character(),
        (None, 0, _) => '.',
        (None, _, 0) => '\'',
        (None, ..) => ':',
    });
    Some(Need::Nearest)
}
