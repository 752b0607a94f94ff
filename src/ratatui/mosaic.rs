//! A chart's octants and sextants, which no glyph set has, as the Braille that one does.

use ratatui_core::symbols::braille::BRAILLE;
use ratatui_core::symbols::pixel::{OCTANTS, SEXTANTS};

/// Those before this one are ordinary block elements.
const FIRST: char = '\u{1CD00}';

/// The Braille pattern with the same dots as `c`, if that is an octant or a sextant.
///
/// In ratatui's tables an index has two bits for each row of dots, from the top.
pub(super) fn as_braille(c: char) -> Option<char> {
    if c < FIRST {
        return None;
    }
    let dots_in = |table: &[char]| table.iter().position(|&symbol| symbol == c);
    // A sextant has three rows to Braille's four, so its middle one counts twice.
    let stretch = |dots: usize| (dots & 0b1111) | (dots & 0b11_1100) << 2;
    let dots = dots_in(&OCTANTS).or_else(|| dots_in(&SEXTANTS).map(stretch))?;
    BRAILLE.get(dots).copied()
}
