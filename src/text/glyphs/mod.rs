//! Ready glyph sets. Each costs flash only in firmware that names it.

pub(super) mod big_digits;
mod blocks;
mod cyrillic;
mod latin;

pub use big_digits::BIG_DIGITS;
pub use blocks::BLOCKS;
pub use cyrillic::CYRILLIC;
pub use latin::LATIN;

use super::Glyph;

/// Names a ready set without pointing at its glyphs, which on AVR would copy them to RAM.
#[derive(Clone, Copy, Debug)]
pub(super) enum Name {
    BigDigits,
    Blocks,
    Cyrillic,
    Latin,
}

impl Name {
    pub(super) const fn glyphs(self) -> &'static [Glyph] {
        match self {
            Self::BigDigits => big_digits::GLYPHS,
            Self::Blocks => blocks::GLYPHS,
            Self::Cyrillic => cyrillic::GLYPHS,
            Self::Latin => latin::GLYPHS,
        }
    }
}
