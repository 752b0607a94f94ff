//! How a flush asks the ledger for glyph slots.

use crate::screen::{Picture, Plan, Slot, SlotCodes, Use};
use crate::t6963c::GlyphRam;
use crate::t6963c::state::{CodeSet, Extent, Ledger, RAM_CODES, State};
use crate::text::{Alphabet, Glyph, Symbol};

/// With the ROM on, 128 codes show glyphs from RAM.
pub(crate) const SLOTS: usize = 128;

/// Slot 0 is code 0xFF, so that slots are taken away from the codes that users choose first.
#[derive(Clone, Copy)]
pub(crate) struct RamCodes;

/// Within one screen's sets, a character names its glyph.
impl SlotCodes for RamCodes {
    type Key = Symbol;
    /// A space, in every ROM of the T6963C.
    const BLANK: u8 = 0x00;
    const IS_LARGE: bool = true;

    fn key(glyph: &Glyph) -> Symbol {
        glyph.character().into()
    }

    fn code_of(slot: u8) -> u8 {
        0xFF - slot
    }

    fn slot_of(self, code: u8) -> Option<u8> {
        RAM_CODES.contains(&code).then_some(0xFF - code)
    }
}

/// A plan, and the slots as it will leave them. It lasts for one call.
pub(crate) struct SlotPlan<const COLS: usize, const ROWS: usize> {
    pub(crate) plan: Plan<SLOTS, COLS, ROWS>,
    pub(crate) slots: [Slot<Symbol>; SLOTS],
}

impl<const COLS: usize, const ROWS: usize> SlotPlan<COLS, ROWS> {
    pub(crate) const EMPTY: Self = Self {
        plan: Plan::EMPTY,
        slots: [Slot::Unknown; SLOTS],
    };

    /// Starts from what the ledger says, for a screen that overwrites all within `reach`.
    pub(crate) fn ask(
        &mut self,
        state: &State,
        picture: &Picture<'_, RamCodes, COLS, ROWS>,
        reserved: &CodeSet,
        reach: Extent,
    ) {
        let (ledger, has_ram) = (&state.ledger, state.layout.glyph_ram() != GlyphRam::None);
        for ((code, usage), slot) in RAM_CODES
            .rev()
            .zip(&mut self.plan.uses)
            .zip(&mut self.slots)
        {
            *usage = if !has_ram || reserved.contains(code) || ledger.is_users(code) {
                Use::Reserved
            } else if !ledger.shows_outside(code, Extent::NONE) {
                Use::Empty
            } else if ledger.shows_outside(code, reach) {
                Use::Kept
            } else {
                Use::Shown
            };
            *slot = match ledger.glyph(&state.text, code) {
                // Other sets may draw the same character in another way.
                Some(glyph) if picture.alphabet.glyph(glyph.character()) == Some(glyph) => {
                    Slot::Loaded(RamCodes::key(&glyph))
                }
                _ => Slot::Unknown,
            };
        }
    }

    /// The codes whose glyph is to change.
    pub(crate) fn promised(&self) -> impl Iterator<Item = u8> {
        RAM_CODES.filter(|&code| self.is_promised(code))
    }

    pub(crate) fn is_promised(&self, code: u8) -> bool {
        let slot = RamCodes
            .slot_of(code)
            .and_then(|slot| self.slots.get(usize::from(slot)));
        matches!(slot, Some(Slot::Promised(_)))
    }

    /// The glyph that `code` is to be loaded with, which from now on counts as loaded.
    pub(crate) fn take_promise(&mut self, alphabet: &Alphabet, code: u8) -> Option<Glyph> {
        let slot = self.slots.get_mut(usize::from(RamCodes.slot_of(code)?))?;
        let Slot::Promised(key) = *slot else {
            return None;
        };
        *slot = Slot::Loaded(key);
        alphabet.glyph(key.into())
    }

    /// Whether a reading of the text might find the picture more slots, or some that nothing shows.
    pub(crate) fn wants_a_reading(&self, ledger: &Ledger) -> bool {
        let uses = &self.plan.uses;
        let is_short = self.plan.substitutions > 0 && uses.contains(&Use::Kept);
        is_short || self.promised().any(|code| ledger.is_unplaced(code))
    }

    /// Tells the ledger that cells in `extent` are about to show the picture's loaded glyphs.
    pub(crate) fn show(&self, ledger: &mut Ledger, extent: Extent) {
        for ((code, usage), slot) in RAM_CODES.rev().zip(&self.plan.uses).zip(&self.slots) {
            if let (Use::Needed, Slot::Loaded(_)) = (usage, slot) {
                ledger.show(code, extent);
            }
        }
    }
}
