//! Which glyph each of the codes from 0x80 holds.

use crate::text::{Charset, Glyph, GlyphSet, Rom, WithGlyphs};

const FIRST_CODE: u8 = 0x80;
const FREE: u8 = 0;
const USERS: u8 = 0xFF;
/// The other values of a byte number the glyphs of the sets, from 1.
pub(crate) const MAX_GLYPHS: usize = 254;

/// What text is made of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(crate) struct Text {
    /// `None` is the usual ROM, which is then linked only by firmware that prints text.
    pub(crate) charset: Option<&'static Charset>,
    pub(crate) sets: &'static [GlyphSet],
}

impl Text {
    pub(crate) fn alphabet(&self) -> WithGlyphs {
        WithGlyphs {
            rom: Rom {
                charset: self.charset.unwrap_or(&Charset::T6963C),
                first_code: 0,
            },
            sets: self.sets,
        }
    }

    fn glyphs(&self) -> impl Iterator<Item = Glyph> + use<> {
        self.sets.iter().flat_map(GlyphSet::iter)
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Slots([u8; 128]);

impl Slots {
    pub(crate) const EMPTY: Self = Self([FREE; 128]);

    fn entry(&mut self, code: u8) -> Option<&mut u8> {
        self.0.get_mut(usize::from(code.checked_sub(FIRST_CODE)?))
    }

    /// The code for `glyph`, and whether it must be loaded. Codes are taken from the top, away from
    /// those that users choose first.
    pub(crate) fn claim(&mut self, text: &Text, glyph: &Glyph) -> Option<(u8, bool)> {
        let number = text
            .glyphs()
            .position(|other| other.dots() == glyph.dots())? as u8
            + 1;
        let find = |wanted| self.0.iter().rposition(|&entry| entry == wanted);
        let code = FIRST_CODE + find(number).or_else(|| find(FREE))? as u8;
        Some((code, core::mem::replace(self.entry(code)?, number) == FREE))
    }

    /// The automatic glyph at `code`.
    pub(crate) fn glyph(&mut self, text: &Text, code: u8) -> Option<Glyph> {
        text.glyphs().nth(self.entry(code)?.checked_sub(1)?.into())
    }

    pub(crate) fn reserve(&mut self, code: u8) {
        if let Some(entry) = self.entry(code) {
            *entry = USERS;
        }
    }

    pub(crate) fn free(&mut self, code: u8) {
        if let Some(entry @ &mut USERS) = self.entry(code) {
            *entry = FREE;
        }
    }

    /// For when no cell shows them any more.
    pub(crate) fn free_automatic(&mut self) {
        self.0
            .iter_mut()
            .filter(|entry| **entry != USERS)
            .for_each(|entry| *entry = FREE);
    }
}
