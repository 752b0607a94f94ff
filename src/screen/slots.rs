//! Glyph slots, as a plan sees them.

use crate::text::{Glyph, Need};

/// How a module's codes reach its glyph slots, which are numbered in the order that they are taken.
pub(crate) trait SlotCodes: Copy {
    /// What a slot remembers of its glyph. Glyphs with equal keys share a slot.
    type Key: Copy + PartialEq;
    /// The code of an empty cell.
    const BLANK: u8;
    /// Whether screens have so many cells that a plan should look each character up only once.
    const IS_LARGE: bool;

    fn key(glyph: &Glyph) -> Self::Key;
    fn code_of(slot: u8) -> u8;
    /// `None` for a code from the ROM.
    fn slot_of(self, code: u8) -> Option<u8>;
}

/// What is known of one glyph slot. `K` tells glyphs apart.
#[derive(Clone, Copy)]
pub(crate) enum Slot<K> {
    Unknown,
    /// It has been given to this glyph, and still holds another.
    Promised(K),
    Loaded(K),
    /// It held this, and probably still does.
    Doubtful(K),
}

impl<K> Slot<K> {
    pub(super) fn key(&self) -> Option<&K> {
        match self {
            Self::Unknown => None,
            Self::Promised(key) | Self::Loaded(key) | Self::Doubtful(key) => Some(key),
        }
    }
}

/// What a slot is in use for, from the cheapest to take for a new glyph.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Use {
    Empty,
    /// It holds a glyph that no cell shows, but which may be wanted again.
    Spare,
    /// A cell of the old picture may be showing it.
    Shown,
    /// A cell outside the screen may be showing it, so its glyph can be shared but not changed.
    Kept,
    /// The new picture needs it.
    Needed,
    /// It is the user's, or the module has no such slot.
    Reserved,
}

/// A glyph's claim to a slot. Of equal needs, the earlier cell's is the stronger.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Claim(u16);

impl Claim {
    pub(super) const NONE: Self = Self(0);
    /// For a slot that must stay as it is.
    pub(super) const FINAL: Self = Self(u16::MAX);

    /// The claim on a slot before the picture has made any.
    pub(super) fn of(usage: Use) -> Self {
        if usage < Use::Kept {
            Self::NONE
        } else {
            Self::FINAL
        }
    }

    /// A screen has at most 80 columns and 32 rows.
    pub(super) fn new(need: Need, column: u8, row: u8) -> Self {
        Self((need as u16) << 13 | (0x1FFF - (u16::from(row) << 8 | u16::from(column))))
    }
}

pub(super) fn find<K: PartialEq>(slots: &[Slot<K>], key: &K) -> Option<u8> {
    let slot = slots.iter().position(|slot| slot.key() == Some(key))?;
    Some(slot as u8)
}

/// The first of the least of `values`, if that is below `limit`.
pub(super) fn least<T: Copy + Ord>(values: &[T], mut limit: T) -> Option<u8> {
    let mut found = None;
    for (slot, &value) in values.iter().enumerate() {
        if value < limit {
            (found, limit) = (Some(slot as u8), value);
        }
    }
    found
}
