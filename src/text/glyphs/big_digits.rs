//! The pieces of digits two rows high.

use super::Name;
use crate::text::compact::characters;
use crate::text::table::table;
use crate::text::{Glyph, GlyphSet};

/// The six pieces that [`print_big`](crate::text::TextTarget::print_big) builds digits from.
pub const BIG_DIGITS: GlyphSet =
    GlyphSet::ready(Name::BigDigits, table!(Glyph, GLYPHS), characters!(""));

pub(in crate::text) const FULL: char = '█';
pub(in crate::text) const TOP: char = '⎺';
pub(in crate::text) const BOTTOM: char = '▂';
pub(in crate::text) const BOTH: char = '⚌';
pub(in crate::text) const DOT: char = '▪';
pub(in crate::text) const POINT: char = '▖';

#[rustfmt::skip]
pub(super) const GLYPHS: &[Glyph] = &[
    Glyph::new(FULL,   ["#####", "#####", "#####", "#####", "#####", "#####", "#####", "#####"]),
    Glyph::new(TOP,    ["#####", "#####", ".....", ".....", ".....", ".....", ".....", "....."]),
    Glyph::new(BOTTOM, [".....", ".....", ".....", ".....", ".....", ".....", "#####", "#####"]),
    Glyph::new(BOTH,   ["#####", "#####", ".....", ".....", ".....", ".....", "#####", "#####"]),
    Glyph::new(DOT,    [".....", ".....", ".....", ".###.", ".###.", ".###.", ".....", "....."]),
    Glyph::new(POINT,  [".....", ".....", ".....", ".....", ".....", ".###.", ".###.", ".###."]),
];
