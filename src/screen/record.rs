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

/// What is known of one glyph slot. `K` tells glyphs apart.
#[derive(Clone, Copy)]
pub(crate) enum Slot<K> {
    Unknown,
    /// It has been given to this glyph, and still holds another.
    Promised(K),
    Loaded(K),
    /// As [`Byte::Doubtful`].
    Doubtful(K),
}

impl<K> Slot<K> {
    pub(crate) fn key(&self) -> Option<&K> {
        match self {
            Self::Unknown => None,
            Self::Promised(key) | Self::Loaded(key) | Self::Doubtful(key) => Some(key),
        }
    }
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
        self.bytes().get(index) == Some(&Byte::Sure(value))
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

/// One change to a record, as its fingerprint counts it.
#[derive(Clone, Copy)]
pub(crate) enum Change {
    Code { column: u8, row: u8, code: u8 },
    Attribute { column: u8, row: u8, value: u8 },
    GlyphRow { slot: u8, dots: u8 },
    Doubt,
}

/// The codes and the glyphs of `SLOTS` slots.
///
/// A flush notes each write as it makes it, and gives the display the fingerprint only at the end.
/// So a record that has run ahead of a failed flush is not trusted.
#[derive(Clone)]
pub(crate) struct Record<K, const SLOTS: usize, const COLS: usize, const ROWS: usize> {
    pub(crate) fingerprint: Fingerprint,
    pub(crate) codes: Layer<COLS, ROWS>,
    pub(crate) slots: [Slot<K>; SLOTS],
}

impl<K: Copy, const SLOTS: usize, const COLS: usize, const ROWS: usize>
    Record<K, SLOTS, COLS, ROWS>
{
    pub(crate) const UNKNOWN: Self = Self {
        fingerprint: Fingerprint::UNKNOWN,
        codes: Layer::UNKNOWN,
        slots: [Slot::Unknown; SLOTS],
    };

    /// For a display whose fingerprint, `glass`, is not this record's. `blank` is what clearing it
    /// leaves in every cell.
    pub(crate) fn start_over(&mut self, glass: Fingerprint, blank: u8) {
        self.fingerprint = match glass {
            Fingerprint::BLANK => Fingerprint::BLANK,
            _ => Fingerprint::START,
        };
        self.codes.start_over(glass, blank);
        self.slots.fill(Slot::Unknown);
    }

    /// For when something other than a flush may have changed the RAM.
    pub(crate) fn doubt(&mut self) {
        self.count(Change::Doubt);
        self.codes.doubt();
        for slot in &mut self.slots {
            if let Slot::Loaded(key) = *slot {
                *slot = Slot::Doubtful(key);
            }
        }
    }

    /// Whether `slot` has been given to a glyph of this screen.
    pub(crate) fn has_glyph(&self, slot: u8) -> bool {
        self.slots
            .get(usize::from(slot))
            .and_then(Slot::key)
            .is_some()
    }

    pub(crate) fn note_code(&mut self, column: u8, row: u8, code: u8) {
        self.codes
            .note(usize::from(row) * COLS + usize::from(column), code);
        self.count(Change::Code { column, row, code });
    }

    /// `slot` has been loaded with `rows`, which draw the glyph that it was given to.
    pub(crate) fn note_glyph(&mut self, slot: u8, rows: &[u8; 8]) {
        if let Some(slot) = self.slots.get_mut(usize::from(slot)) {
            if let Slot::Promised(key) | Slot::Doubtful(key) = *slot {
                *slot = Slot::Loaded(key);
            }
        }
        for &dots in rows {
            self.count(Change::GlyphRow { slot, dots });
        }
    }

    pub(crate) fn count(&mut self, change: Change) {
        self.fingerprint.record(u32::from_be_bytes(match change {
            Change::Code { column, row, code } => [0, row, column, code],
            Change::Attribute { column, row, value } => [1, row, column, value],
            Change::GlyphRow { slot, dots } => [2, 0, slot, dots],
            Change::Doubt => [3, 0, 0, 0],
        }));
    }
}
