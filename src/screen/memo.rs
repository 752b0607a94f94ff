//! What a plan has found for each character, so that it searches the ROM and the sets once for it.
//!
//! A search takes some hundred cycles on a Cortex-M0, and a T6963C's screen has hundreds of cells.

use crate::text::Cell;

/// What a character has come to.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Found {
    /// It has to be searched for.
    Nothing,
    Code(u8),
    /// Its glyph has no slot.
    NoSlot,
    /// The same, and this one cell stands in, unless a digit is beside it.
    StandIn(u8),
    /// The alphabet lacks it.
    Lacking,
}

/// A character that finds this many entries taken is searched for each time.
const PROBES: u8 = 8;

/// A hash table of characters up to U+FFFF. It takes 1 kB of stack.
pub(super) struct Memo([(u16, Found); 256]);

impl Memo {
    pub(super) fn new() -> Self {
        Self([(0, Found::Nothing); 256])
    }

    pub(super) fn clear(&mut self) {
        self.0.fill((0, Found::Nothing));
    }

    /// Has the glyphs that found no slot searched for again.
    pub(super) fn retry(&mut self) {
        for (_, found) in &mut self.0 {
            if matches!(found, Found::NoSlot) {
                *found = Found::Nothing;
            }
        }
    }

    pub(super) fn get(&self, cell: Cell) -> Found {
        self.place(cell)
            .map_or(Found::Nothing, |(place, _)| self.0[usize::from(place)].1)
    }

    #[inline(always)] // It runs for each cell.
    pub(super) fn get_or(&mut self, cell: Cell, search: impl FnOnce() -> Found) -> Found {
        let place = self.place(cell);
        let entry = place.map(|(place, c)| (&mut self.0[usize::from(place)], c));
        if let Some(((_, found), _)) = entry
            .as_ref()
            .filter(|(entry, _)| !matches!(entry.1, Found::Nothing))
        {
            return *found;
        }
        let found = search();
        if let Some((entry, c)) = entry {
            *entry = (c, found);
        }
        found
    }

    /// Whether it has been asked this before.
    pub(super) fn has_seen(&mut self, cell: Cell) -> bool {
        let mut is_seen = true;
        self.get_or(cell, || {
            is_seen = false;
            Found::NoSlot
        });
        is_seen
    }

    /// The entry that has the cell's character or is free for it, and that character.
    #[inline(always)]
    fn place(&self, cell: Cell) -> Option<(u8, u16)> {
        let c = cell.short().filter(|&c| c != 0)?;
        // The golden ratio's share of 2^16 spreads a run of letters evenly.
        let first = (c.wrapping_mul(40_503) >> 8) as u8;
        let mut places = (0..PROBES).map(|probe| first.wrapping_add(probe));
        let place = places.find(
            |&place| matches!(self.0[usize::from(place)].0, owner if owner == c || owner == 0),
        )?;
        Some((place, c))
    }
}
