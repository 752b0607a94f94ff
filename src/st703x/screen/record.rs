//! What a screen knows about the glass that it was last flushed to.

use super::{SLOTS, Turns};
use crate::fingerprint::Fingerprint;
use crate::screen::{Layer, Slot};
use crate::st703x::state::Disturbed;

/// The codes and the glyphs.
///
/// A flush notes each write as it makes it, and gives the display the fingerprint only at the end.
/// So a record that has run ahead of a failed flush is not trusted.
#[derive(Clone)]
pub(crate) struct Record<const COLS: usize, const ROWS: usize> {
    pub(crate) fingerprint: Fingerprint,
    pub(crate) codes: Layer<COLS, ROWS>,
    pub(crate) slots: [Slot<[u8; 8]>; SLOTS],
    pub(crate) turns: Turns,
}

impl<const COLS: usize, const ROWS: usize> Record<COLS, ROWS> {
    pub(super) const UNKNOWN: Self = Self {
        fingerprint: Fingerprint::UNKNOWN,
        codes: Layer::UNKNOWN,
        slots: [Slot::Unknown; SLOTS],
        turns: Turns::FIRST,
    };

    /// For a display whose fingerprint, `glass`, is not this record's. `blank` is what clearing it
    /// leaves in every cell.
    pub(super) fn start_over(&mut self, glass: Fingerprint, blank: u8) {
        self.fingerprint = glass.first_of_record();
        self.codes.start_over(glass, blank);
        self.slots.fill(Slot::Unknown);
        self.turns = Turns::FIRST;
    }

    /// For when something other than a flush may have changed the RAM.
    pub(super) fn doubt(&mut self, disturbed: Disturbed) {
        self.fingerprint.record(u32::MAX);
        if disturbed >= Disturbed::Cells {
            self.codes.doubt();
        }
        if disturbed == Disturbed::All {
            for slot in &mut self.slots {
                if let Slot::Loaded(dots) = *slot {
                    *slot = Slot::Doubtful(dots);
                }
            }
        }
    }

    pub(crate) fn note_code(&mut self, column: u8, row: u8, code: u8) {
        self.codes
            .note(usize::from(row) * COLS + usize::from(column), code);
        self.fingerprint
            .record(u32::from_be_bytes([0, row, column, code]));
    }

    pub(crate) fn note_glyph(&mut self, slot: u8, rows: &[u8; 8]) {
        if let Some(slot) = self.slots.get_mut(usize::from(slot)) {
            *slot = Slot::Loaded(*rows);
        }
        for &dots in rows {
            self.fingerprint
                .record(u32::from_be_bytes([1, 0, slot, dots]));
        }
    }
}
