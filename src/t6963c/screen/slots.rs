//! How a flush asks the ledger for glyph slots.

use crate::screen::{Memo, Picture, Plan, Slot, SlotCodes, Use};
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

/// So many slots are asked after in one step, which takes a Cortex-M0+ at 125 MHz about this long.
const SLOTS_IN_A_STEP: u8 = 16;
const SLOT_STEP_NS: u32 = 30_000;
/// The same for one that holds a glyph.
const LOADED_SLOT_NS: u32 = 12_000;

/// A plan, and the slots as it will leave them. It is made in steps, which may lie in several calls.
#[derive(Clone)]
pub(crate) struct SlotPlan<const COLS: usize, const ROWS: usize> {
    pub(crate) plan: Plan<SLOTS, COLS, ROWS>,
    slots: [Slot<Symbol>; SLOTS],
    /// The slots that the ledger has been asked about.
    asked: u8,
}

impl<const COLS: usize, const ROWS: usize> SlotPlan<COLS, ROWS> {
    pub(crate) const EXTENT: Extent = Extent {
        columns: COLS as u8,
        rows: ROWS as u8,
    };

    pub(crate) const EMPTY: Self = Self {
        plan: Plan::EMPTY,
        slots: [Slot::Unknown; SLOTS],
        asked: 0,
    };

    pub(crate) fn start_over(&mut self) {
        self.asked = 0;
        self.plan.begin_lay_out();
    }

    pub(crate) fn is_made(&self) -> bool {
        self.plan.is_laid_out()
    }

    /// Takes the next step toward a plan, and returns about how many ns that took.
    pub(crate) fn step(
        &mut self,
        state: &State,
        picture: &Picture<'_, RamCodes, COLS, ROWS>,
        reserved: &CodeSet,
        memo: &mut Memo,
    ) -> u32 {
        if usize::from(self.asked) == SLOTS {
            return self.plan.lay_out_row(picture, &mut self.slots, Some(memo));
        }
        let ns = self.ask(state, picture, reserved);
        if usize::from(self.asked) == SLOTS {
            self.plan.survey(picture, &mut self.slots);
        }
        ns
    }

    /// Takes what the ledger says of the next few slots.
    fn ask(
        &mut self,
        state: &State,
        picture: &Picture<'_, RamCodes, COLS, ROWS>,
        reserved: &CodeSet,
    ) -> u32 {
        let (ledger, has_ram) = (&state.ledger, state.layout.glyph_ram() != GlyphRam::None);
        let (reach, mut ns) = (state.reach_of(Self::EXTENT), SLOT_STEP_NS);
        for _ in 0..SLOTS_IN_A_STEP {
            let (code, index) = (
                RamCodes::code_of(self.asked),
                usize::from(self.asked) % SLOTS,
            );
            let (usage, slot) = (&mut self.plan.uses[index], &mut self.slots[index]);
            self.asked += 1;
            *usage = if !has_ram || reserved.contains(code) || ledger.is_users(code) {
                Use::Reserved
            } else if !ledger.shows_outside(code, Extent::NONE) {
                Use::Empty
            } else if ledger.shows_outside(code, reach) {
                Use::Kept
            } else {
                Use::Shown
            };
            *slot = Slot::Unknown;
            if let Some(glyph) = ledger.glyph(&state.text, code) {
                ns += LOADED_SLOT_NS;
                // Other sets may draw the same character in another way.
                if picture.alphabet.glyph(glyph.character()) == Some(glyph) {
                    *slot = Slot::Loaded(RamCodes::key(&glyph));
                }
            }
        }
        ns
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
        let is_short = self.plan.substitutions() > 0 && uses.contains(&Use::Kept);
        is_short || self.promised().any(|code| ledger.is_unplaced(code))
    }

    /// Tells the ledger that the screen's cells are about to show the picture's loaded glyphs.
    pub(crate) fn show(&self, ledger: &mut Ledger) {
        for ((code, usage), slot) in RAM_CODES.rev().zip(&self.plan.uses).zip(&self.slots) {
            if let (Use::Needed, Slot::Loaded(_)) = (usage, slot) {
                ledger.show(code, Self::EXTENT);
            }
        }
    }
}
