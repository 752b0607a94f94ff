//! Ready glyph sets. Each costs flash only in firmware that names it.

mod blocks;
mod cyrillic;
mod latin;

pub use blocks::BLOCKS;
pub use cyrillic::CYRILLIC;
pub use latin::LATIN;

use super::Glyph;

/// Names a ready set without pointing at its glyphs, which on AVR would copy them to RAM.
#[derive(Clone, Copy, Debug)]
pub(super) enum Name {
    Blocks,
    Cyrillic,
    Latin,
}

impl Name {
    pub(super) const fn glyphs(self) -> &'static [Glyph] {
        match self {
            Self::Blocks => blocks::GLYPHS,
            Self::Cyrillic => cyrillic::GLYPHS,
            Self::Latin => latin::GLYPHS,
        }
    }
}
