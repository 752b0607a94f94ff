//! Ready glyph sets. Each costs flash only in firmware that names it.

pub(super) mod big_digits;
mod blocks;
mod braille;
mod cyrillic;
pub(super) mod glyph;
mod greek;
mod katakana;
mod latin;
pub(super) mod set;
mod symbols;

pub use big_digits::BIG_DIGITS;
pub use blocks::BLOCKS;
pub use braille::BRAILLE;
pub use cyrillic::CYRILLIC;
pub use greek::GREEK;
pub use katakana::KATAKANA;
pub use latin::LATIN;
pub use symbols::SYMBOLS;

use super::Glyph;

/// Names a ready set without pointing at its glyphs, which on AVR would copy them to RAM.
#[derive(Clone, Copy, Debug)]
pub(super) enum Name {
    BigDigits,
    Blocks,
    Cyrillic,
    Greek,
    Katakana,
    Latin,
    Symbols,
}

impl Name {
    pub(super) const fn glyphs(self) -> &'static [Glyph] {
        match self {
            Self::BigDigits => big_digits::GLYPHS,
            Self::Blocks => blocks::GLYPHS,
            Self::Cyrillic => cyrillic::GLYPHS,
            Self::Greek => greek::GLYPHS,
            Self::Katakana => katakana::GLYPHS,
            Self::Latin => latin::GLYPHS,
            Self::Symbols => symbols::GLYPHS,
        }
    }
}
