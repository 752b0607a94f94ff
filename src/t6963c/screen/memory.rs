//! What a screen keeps between flushes, and how it shares the glyph slots with the display.

use crate::fingerprint::Fingerprint;
use crate::screen::{self, Layer, Record, SlotCodes, Symbol, Use};
use crate::t6963c::state::{CodeSet, Extent, Owner, RAM_CODES, State};
use crate::t6963c::{Attribute, GlyphRam};
use crate::text::{Glyph, GlyphSet};

/// With the ROM on, 128 codes show glyphs from RAM.
pub(crate) const SLOTS: usize = 128;

pub(crate) type Plan<const COLS: usize, const ROWS: usize> = screen::Plan<SLOTS, COLS, ROWS>;

/// Slot 0 is code 0xFF, so that slots are taken away from the codes that users choose first.
#[derive(Clone, Copy)]
pub(crate) struct RamCodes;

/// A slot remembers its glyph's character, which takes a third of the room of its dots.
impl SlotCodes for RamCodes {
    type Key = Symbol;
    /// A space, in every ROM of the T6963C.
    const BLANK: u8 = 0x00;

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

#[derive(Clone)]
pub(crate) struct Memory<const COLS: usize, const ROWS: usize> {
    pub(super) reserved: CodeSet,
    pub(crate) record: Record<Symbol, SLOTS, COLS, ROWS>,
    /// The part of the record that only attribute mode uses.
    pub(crate) attributes: Layer<COLS, ROWS>,
    /// The sets in which the record's characters name their glyphs.
    sets: &'static [GlyphSet],
    /// The line where a flush in steps goes on, so that a busy top row cannot starve the rest.
    pub(crate) next_line: u8,
}

impl<const COLS: usize, const ROWS: usize> screen::Memory for Memory<COLS, ROWS> {
    const NEW: Self = Self {
        reserved: CodeSet::EMPTY,
        record: Record::UNKNOWN,
        attributes: Layer::UNKNOWN,
        sets: &[],
        next_line: 0,
    };
}

impl<const COLS: usize, const ROWS: usize> Memory<COLS, ROWS> {
    pub(crate) const EXTENT: Extent = Extent {
        columns: COLS as u8,
        rows: ROWS as u8,
    };

    /// Keeps only what still holds for this display, which trusts no screen until
    /// [`commit`](Self::commit).
    pub(crate) fn adopt(&mut self, state: &mut State, sets: &'static [GlyphSet]) {
        let text = core::mem::replace(&mut state.contents.text_fingerprint, Fingerprint::UNKNOWN);
        let flushed = core::mem::replace(&mut state.slots.last_flush, Fingerprint::UNKNOWN);
        let glass = match text {
            Fingerprint::BLANK => Fingerprint::BLANK,
            _ => flushed,
        };
        if !self.record.fingerprint.matches(glass) || !core::ptr::eq(self.sets, sets) {
            self.record.start_over(glass, RamCodes::BLANK);
            self.attributes.start_over(glass, Attribute::Normal as u8);
            self.sets = sets;
        }
        if text != glass {
            self.record.doubt();
            self.attributes.doubt();
        }
    }

    /// For when all that the record says has reached the glass.
    pub(crate) fn commit(&self, state: &mut State) {
        state.contents.text_fingerprint = self.record.fingerprint;
        state.slots.last_flush = self.record.fingerprint;
    }

    pub(crate) fn glyph(&self, key: Symbol) -> Option<Glyph> {
        let mut glyphs = self.sets.iter().flat_map(GlyphSet::iter);
        glyphs.find(|glyph| glyph.character() == char::from(key))
    }

    /// Marks the slots that `plan` must not take, and those that it should take last.
    pub(crate) fn mark_slots(&self, state: &State, plan: &mut Plan<COLS, ROWS>) {
        let has_ram = state.layout.glyph_ram() != GlyphRam::None;
        for (slot, usage) in (0..).zip(&mut plan.uses) {
            let code = RamCodes::code_of(slot);
            *usage = match state.slots.owner(code) {
                _ if !has_ram || self.reserved.contains(code) => Use::Reserved,
                Owner::Nobody => Use::Empty,
                Owner::User => Use::Reserved,
                Owner::Print if self.can_free(state, slot) => Use::Foreign,
                Owner::Print => Use::Reserved,
                Owner::Screen if self.can_free(state, slot) => Use::Empty,
                Owner::Screen => Use::Foreign,
            };
        }
    }

    /// Keeps `print` out of the slots that `plan` needs.
    pub(crate) fn hold_slots(&self, state: &mut State, plan: &Plan<COLS, ROWS>) {
        for (slot, &usage) in (0..).zip(&plan.uses) {
            if usage == Use::Needed {
                state.slots.hold(RamCodes::code_of(slot), Self::EXTENT);
            }
        }
    }

    /// For when the glass shows `plan`: frees every slot that no cell can be showing.
    pub(crate) fn free_slots(&self, state: &mut State, plan: &Plan<COLS, ROWS>) {
        for (slot, &usage) in (0..).zip(&plan.uses) {
            if usage < Use::Needed && self.can_free(state, slot) {
                state.slots.release(RamCodes::code_of(slot));
            }
        }
    }

    /// Whether every cell that may be showing `slot` lies in this screen.
    fn can_free(&self, state: &State, slot: u8) -> bool {
        let covers = |extent: Extent| {
            extent.columns.min(state.layout.columns()) <= Self::EXTENT.columns
                && extent.rows.min(state.layout.rows()) <= Self::EXTENT.rows
        };
        let is_mine = self.record.has_glyph(slot);
        match state.slots.owner(RamCodes::code_of(slot)) {
            Owner::Nobody | Owner::User => false,
            Owner::Print => covers(state.contents.text),
            Owner::Screen => is_mine || covers(state.slots.held_in()),
        }
    }
}
