//! What each of the 256 glyph codes is used for.

use core::num::NonZeroU8;

use crate::t6963c::config::Text;
use crate::text::Glyph;

/// With the ROM on, only the codes from this one show glyphs from RAM.
pub(crate) const FIRST_RAM_CODE: u8 = 0x80;

/// The most glyphs that the sets of a config can hold.
pub(crate) const MAX_GLYPHS: usize = 254;

/// A glyph's place in the config's sets, from 1.
type Number = NonZeroU8;

#[derive(Clone, Copy, Debug)]
struct CodeSet([u8; 32]);

impl CodeSet {
    const EMPTY: Self = Self([0; 32]);

    fn contains(&self, code: u8) -> bool {
        self.0[usize::from(code / 8)] & 1 << (code % 8) != 0
    }

    fn insert(&mut self, code: u8) {
        self.0[usize::from(code / 8)] |= 1 << (code % 8);
    }

    fn remove(&mut self, code: u8) {
        self.0[usize::from(code / 8)] &= !(1 << (code % 8));
    }
}

/// The slot that [`Slots::claim`] has found for a glyph.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Claim {
    pub(crate) code: u8,
    /// The glyph is not there yet.
    pub(crate) is_new: bool,
}

#[derive(Clone, Debug)]
pub(crate) struct Slots {
    /// The glyph that `print` has loaded at each code from [`FIRST_RAM_CODE`].
    automatic: [Option<Number>; 128],
    /// The codes that `define_glyph` has drawn.
    reserved: CodeSet,
}

impl Slots {
    pub(crate) const EMPTY: Self = Self {
        automatic: [None; 128],
        reserved: CodeSet::EMPTY,
    };

    fn number_at(&self, code: u8) -> Option<Number> {
        let index = code.checked_sub(FIRST_RAM_CODE)?;
        self.automatic[usize::from(index)]
    }

    fn set_number_at(&mut self, code: u8, number: Option<Number>) {
        if let Some(index) = code.checked_sub(FIRST_RAM_CODE) {
            self.automatic[usize::from(index)] = number;
        }
    }

    fn is_free(&self, code: u8) -> bool {
        self.number_at(code).is_none() && !self.reserved.contains(code)
    }

    /// The slot that holds `glyph`, or else a free one. Those are taken from the top, away from the
    /// codes that users choose first.
    pub(crate) fn claim(&mut self, text: &Text, glyph: &Glyph) -> Option<Claim> {
        let place = text
            .glyphs()
            .position(|other| other.dots() == glyph.dots())?;
        let number = Number::new((place + 1).try_into().ok()?)?;
        let from_the_top = || (FIRST_RAM_CODE..=u8::MAX).rev();
        let loaded = from_the_top().find(|&code| self.number_at(code) == Some(number));
        let code = loaded.or_else(|| from_the_top().find(|&code| self.is_free(code)))?;
        self.set_number_at(code, Some(number));
        Some(Claim {
            code,
            is_new: loaded.is_none(),
        })
    }

    /// The automatic glyph at `code`.
    pub(crate) fn glyph(&self, text: &Text, code: u8) -> Option<Glyph> {
        let place = self.number_at(code)?.get() - 1;
        text.glyphs().nth(place.into())
    }

    /// Gives `code` to a glyph of the user's.
    pub(crate) fn reserve(&mut self, code: u8) {
        self.set_number_at(code, None);
        self.reserved.insert(code);
    }

    pub(crate) fn unreserve(&mut self, code: u8) {
        self.reserved.remove(code);
    }

    /// For when no cell shows them any more.
    pub(crate) fn free_automatic(&mut self) {
        self.automatic.fill(None);
    }
}
