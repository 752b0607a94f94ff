//! What a screen knows about the glass that it was last flushed to.

use super::Grid;
use crate::fingerprint::Fingerprint;

/// What is known of one byte of the display's RAM.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Byte {
    Unknown,
    Sure(u8),
    /// It held this, and probably still does: write it again, but nothing else first.
    Doubtful(u8),
}

/// A byte for each cell: its code, or its attribute.
#[derive(Clone)]
pub(crate) struct Layer<const COLS: usize, const ROWS: usize>(Grid<Byte, COLS, ROWS>);

impl<const COLS: usize, const ROWS: usize> Layer<COLS, ROWS> {
    pub(crate) const UNKNOWN: Self = Self([[Byte::Unknown; COLS]; ROWS]);

    /// Forgets all but what `glass` itself says: whether every byte is `blank`.
    pub(crate) fn start_over(&mut self, glass: Fingerprint, blank: u8) {
        self.0.as_flattened_mut().fill(match glass {
            Fingerprint::BLANK => Byte::Sure(blank),
            // Blanking the glyphs while they load would make an unchanged picture blink.
            Fingerprint::INHERITED => Byte::Doubtful(blank),
            _ => Byte::Unknown,
        });
    }

    pub(crate) fn doubt(&mut self) {
        for byte in self.0.as_flattened_mut() {
            if let Byte::Sure(value) = *byte {
                *byte = Byte::Doubtful(value);
            }
        }
    }

    /// Whether the cell at `index`, in reading order, is sure to hold `value`.
    pub(crate) fn holds(&self, index: usize, value: u8) -> bool {
        self.sure(index) == Some(value)
    }

    /// What the cell at `index` is sure to hold.
    pub(crate) fn sure(&self, index: usize) -> Option<u8> {
        match self.bytes().get(index)? {
            Byte::Sure(value) => Some(*value),
            _ => None,
        }
    }

    pub(crate) fn note(&mut self, index: usize, value: u8) {
        if let Some(byte) = self.0.as_flattened_mut().get_mut(index) {
            *byte = Byte::Sure(value);
        }
    }

    pub(super) fn bytes(&self) -> &[Byte] {
        self.0.as_flattened()
    }
}
