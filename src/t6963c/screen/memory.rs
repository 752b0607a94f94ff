//! What a screen keeps between flushes.

use super::RamCodes;
use crate::fingerprint::Fingerprint;
use crate::screen::{self, Layer, SlotCodes};
use crate::t6963c::Attribute;
use crate::t6963c::state::{CodeSet, Contents, Extent};

/// The two areas of RAM that hold a byte for each cell.
#[derive(Clone, Copy)]
pub(crate) enum Area {
    Codes,
    Attributes,
}

/// A flush notes each write as it makes it, and gives the display the fingerprint only at the end.
/// So a record that has run ahead of a failed flush is not trusted.
#[derive(Clone)]
pub(crate) struct Memory<const COLS: usize, const ROWS: usize> {
    pub(crate) reserved: CodeSet,
    fingerprint: Fingerprint,
    /// What each [`Area`] holds.
    sent: [Layer<COLS, ROWS>; 2],
    /// The line where a flush in steps goes on, so that a busy top row cannot starve the rest.
    pub(crate) next_line: u8,
    /// The flush that is under way has had the text read for free slots. Once is enough.
    pub(crate) has_reclaimed: bool,
}

impl<const COLS: usize, const ROWS: usize> screen::Memory for Memory<COLS, ROWS> {
    const NEW: Self = Self {
        reserved: CodeSet::EMPTY,
        fingerprint: Fingerprint::UNKNOWN,
        sent: [Layer::UNKNOWN; 2],
        next_line: 0,
        has_reclaimed: false,
    };
}

impl<const COLS: usize, const ROWS: usize> Memory<COLS, ROWS> {
    pub(crate) const EXTENT: Extent = Extent {
        columns: COLS as u8,
        rows: ROWS as u8,
    };

    /// Keeps only what still holds for this display, which trusts no screen until
    /// [`commit`](Self::commit).
    pub(crate) fn adopt(&mut self, contents: &mut Contents) {
        let mut glass = core::mem::replace(&mut contents.text_fingerprint, Fingerprint::UNKNOWN);
        if self.fingerprint.matches(glass) {
            return;
        }
        if contents.is_text_blank() {
            glass = Fingerprint::BLANK;
        }
        let [codes, attributes] = &mut self.sent;
        codes.start_over(glass, RamCodes::BLANK);
        attributes.start_over(glass, Attribute::Normal as u8);
        // The fingerprint outlives writes beside the screen, so it must not fit a larger one.
        self.fingerprint = glass.first_of_record();
        self.fingerprint.record((COLS << 8 | ROWS) as u32);
    }

    /// For when all that the record says has reached the glass.
    pub(crate) fn commit(&self, contents: &mut Contents) {
        (contents.text_fingerprint, contents.screen) = (self.fingerprint, Self::EXTENT);
    }

    pub(crate) fn sent(&self, area: Area) -> &Layer<COLS, ROWS> {
        &self.sent[area as usize]
    }

    /// The cell at `index`, in reading order, has been sent `value`.
    pub(crate) fn note(&mut self, area: Area, index: usize, value: u8) {
        self.sent[area as usize].note(index, value);
        let [low, high] = (index as u16).to_le_bytes();
        self.fingerprint
            .record(u32::from_be_bytes([area as u8, high, low, value]));
    }
}
