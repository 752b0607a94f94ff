//! What a screen keeps between flushes.

use super::{RamCodes, SlotPlan, Standing};
use crate::fingerprint::Fingerprint;
use crate::screen::{self, Layer, SlotCodes};
use crate::t6963c::state::{CodeSet, Contents, Extent, Modes, Place};
use crate::t6963c::{Attribute, Layout};

/// The two areas of RAM that hold a byte for each cell.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Area {
    Codes,
    Attributes,
}

impl Area {
    /// The area that is a [`Place`]'s `layer`, if the mode has it.
    pub(crate) fn of_layer(layer: u8, modes: &Modes) -> Option<Self> {
        match layer {
            0 => Some(Self::Codes),
            1 if modes.has_attributes() => Some(Self::Attributes),
            _ => None,
        }
    }

    pub(crate) fn address(self, layout: &Layout) -> u16 {
        match self {
            Self::Codes => 0,
            Self::Attributes => layout.attributes_address(),
        }
    }
}

/// A flush notes each write as it makes it, and gives the display the fingerprint only at the end.
/// So a record that has run ahead of a failed flush is not trusted.
#[derive(Clone)]
pub(crate) struct Memory<const COLS: usize, const ROWS: usize> {
    pub(crate) reserved: CodeSet,
    fingerprint: Fingerprint,
    /// What each [`Area`] holds.
    sent: [Layer<COLS, ROWS>; 2],
    pub(crate) work: SlotPlan<COLS, ROWS>,
    pub(crate) standing: Standing,
    /// Where a flush in steps goes on.
    pub(crate) next: Place,
    /// The last step went to glyphs. If the picture keeps asking for new ones, the two take turns.
    pub(crate) lines_have_waited: bool,
    /// The flush that is under way has had the text read for free slots. Once is enough.
    pub(crate) has_reclaimed: bool,
}

impl<const COLS: usize, const ROWS: usize> screen::Memory for Memory<COLS, ROWS> {
    const NEW: Self = Self {
        reserved: CodeSet::EMPTY,
        fingerprint: Fingerprint::UNKNOWN,
        sent: [Layer::UNKNOWN; 2],
        work: SlotPlan::EMPTY,
        standing: Standing::STALE,
        next: Place::FIRST,
        lines_have_waited: false,
        has_reclaimed: false,
    };
}

impl<const COLS: usize, const ROWS: usize> Memory<COLS, ROWS> {
    pub(crate) const EXTENT: Extent = SlotPlan::<COLS, ROWS>::EXTENT;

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

    /// Whether the record still holds for a display with these `contents`.
    pub(crate) fn describes(&self, contents: &Contents) -> bool {
        self.fingerprint.matches(contents.text_fingerprint)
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
