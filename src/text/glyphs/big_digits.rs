//! The pieces of digits two rows high.

use super::set::ready;
use crate::text::{Glyph, GlyphSet};

/// The six pieces that [`print_big`](crate::text::TextTarget::print_big) builds digits from.
pub const BIG_DIGITS: GlyphSet = ready!(BigDigits, GLYPHS, "").of_blocks();

pub(crate) const FULL: char = '█';
pub(crate) const TOP: char = '⎺';
pub(crate) const BOTTOM: char = '▂';
pub(crate) const BOTH: char = '⚌';
pub(crate) const DOT: char = '▪';
pub(crate) const POINT: char = '▖';

#[rustfmt::skip]
pub(crate) const GLYPHS: &[Glyph] = &[
    Glyph::new(FULL,   ["#####", "#####", "#####", "#####", "#####", "#####", "#####", "#####"]),
    Glyph::new(TOP,    ["#####", "#####", ".....", ".....", ".....", ".....", ".....", "....."]),
    Glyph::new(BOTTOM, [".....", ".....", ".....", ".....", ".....", ".....", "#####", "#####"]),
    Glyph::new(BOTH,   ["#####", "#####", ".....", ".....", ".....", ".....", "#####", "#####"]),
    Glyph::new(DOT,    [".....", ".....", ".....", ".###.", ".###.", ".###.", ".....", "....."]),
    Glyph::new(POINT,  [".....", ".....", ".....", ".....", ".....", ".###.", ".###.", ".###."]),
];
