//! Who uses each of the 256 glyph codes.

use core::num::NonZeroU16;
use core::ops::RangeInclusive;

use super::{CodeSet, Extent};
use crate::fingerprint::Fingerprint;
use crate::t6963c::config::Text;
use crate::text::Glyph;

/// The codes that show glyphs from RAM while the ROM is on, and so can hold automatic glyphs.
pub(crate) const RAM_CODES: RangeInclusive<u8> = 0x80..=0xFF;

/// A glyph's place in the config's sets, from 1.
type Number = NonZeroU16;

/// The slot that [`Slots::claim`] has found for a glyph.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Claim {
    pub(crate) code: u8,
    /// The glyph is not there yet.
    pub(crate) is_new: bool,
}

/// Who has put a glyph at a code.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Owner {
    Nobody,
    /// `define_glyph`.
    User,
    Print,
    /// A `Screen`, or whatever ran before `resume`.
    Screen,
}

#[derive(Clone, Debug)]
pub(crate) struct Slots {
    /// The glyph that `print` has loaded at each of the [`RAM_CODES`].
    automatic: [Option<Number>; 128],
    /// The codes that `define_glyph` has drawn.
    reserved: CodeSet,
    /// The codes that cells may be showing, with a glyph that the driver cannot name: a `Screen`'s,
    /// or one from before `resume`.
    held: CodeSet,
    /// The cells that may be showing those.
    held_in: Extent,
    /// Of the last `flush_text`, whose `Screen` can name the glyphs that it left.
    pub(crate) last_flush: Fingerprint,
}

impl Slots {
    pub(crate) const FREE: Self = Self {
        automatic: [None; 128],
        reserved: CodeSet::EMPTY,
        held: CodeSet::EMPTY,
        held_in: Extent::NONE,
        last_flush: Fingerprint::UNKNOWN,
    };

    pub(crate) const UNKNOWN: Self = Self {
        held: CodeSet::ALL,
        held_in: Extent::ALL,
        ..Self::FREE
    };

    /// The slot that holds `glyph`, or else a free one. Those are taken from the top, away from the
    /// codes that users choose first.
    pub(crate) fn claim(&mut self, text: &Text, glyph: &Glyph) -> Option<Claim> {
        let place = text.glyphs().position(|other| other == *glyph)?;
        let number = Number::new((place + 1).try_into().ok()?)?;
        let loaded = RAM_CODES
            .rev()
            .find(|&code| self.number_at(code) == Some(number));
        let code = loaded.or_else(|| RAM_CODES.rev().find(|&code| self.is_free(code)))?;
        self.set_number_at(code, Some(number));
        Some(Claim {
            code,
            is_new: loaded.is_none(),
        })
    }

    /// The glyph that `print` has loaded at `code`.
    pub(crate) fn glyph(&self, text: &Text, code: u8) -> Option<Glyph> {
        let place = self.number_at(code)?.get() - 1;
        text.glyphs().nth(place.into())
    }

    pub(crate) fn is_free(&self, code: u8) -> bool {
        self.owner(code) == Owner::Nobody
    }

    pub(crate) fn owner(&self, code: u8) -> Owner {
        match self.number_at(code) {
            Some(_) => Owner::Print,
            None if self.is_reserved(code) => Owner::User,
            None if self.held.contains(code) => Owner::Screen,
            None => Owner::Nobody,
        }
    }

    /// Gives `code` to a `Screen` that fills `extent`.
    pub(crate) fn hold(&mut self, code: u8, extent: Extent) {
        if !RAM_CODES.rev().any(|code| self.held.contains(code)) {
            self.held_in = Extent::NONE;
        }
        self.held_in.grow_to(extent);
        self.set_number_at(code, None);
        self.held.insert(code);
    }

    pub(crate) fn held_in(&self) -> Extent {
        self.held_in
    }

    pub(crate) fn is_reserved(&self, code: u8) -> bool {
        self.reserved.contains(code)
    }

    /// Gives `code` to a glyph of the user's.
    pub(crate) fn reserve(&mut self, code: u8) {
        self.release(code);
        self.reserved.insert(code);
    }

    pub(crate) fn unreserve(&mut self, code: u8) {
        self.reserved.remove(code);
    }

    /// Frees the codes that no cell shows, unless they are the user's.
    pub(crate) fn keep_only(&mut self, shown: &CodeSet) {
        for code in RAM_CODES.filter(|&code| !shown.contains(code)) {
            self.release(code);
        }
    }

    pub(crate) fn release(&mut self, code: u8) {
        self.set_number_at(code, None);
        self.held.remove(code);
    }

    fn number_at(&self, code: u8) -> Option<Number> {
        let index = code.checked_sub(*RAM_CODES.start())?;
        self.automatic[usize::from(index)]
    }

    fn set_number_at(&mut self, code: u8, number: Option<Number>) {
        if let Some(index) = code.checked_sub(*RAM_CODES.start()) {
            self.automatic[usize::from(index)] = number;
        }
    }
}
