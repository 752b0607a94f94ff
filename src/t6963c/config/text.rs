//! What text is made of.

use crate::text::{Alphabet, Charset, GlyphSet, Rom};

/// The most glyphs that the sets of a config can hold.
pub(super) const MAX_GLYPHS: usize = u16::MAX as usize;

/// The ROM, and the glyph sets for what it lacks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(crate) struct Text {
    /// `None` is the usual ROM, which is then linked only by firmware that prints text.
    pub(crate) charset: Option<&'static Charset>,
    pub(crate) sets: &'static [GlyphSet],
}

impl Text {
    pub(crate) fn alphabet(&self) -> Alphabet {
        Alphabet {
            rom: Rom {
                charset: self.charset.unwrap_or(&Charset::T6963C),
                first_code: 0,
            },
            sets: self.sets,
        }
    }
}
