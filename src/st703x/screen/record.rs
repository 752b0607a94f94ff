//! What a screen knows about the glass that it was last flushed to.

use super::Grid;
use super::plan::Plan;
use crate::fingerprint::Fingerprint;
use crate::st703x::chip::BLANK;
use crate::st703x::config::Hardware;
use crate::text::Glyph;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Cell {
    Unknown,
    Sure(u8),
    /// It held this code, and probably still does: write it again, but nothing else first.
    Doubtful(u8),
}

#[derive(Clone, Copy, Debug)]
pub(in crate::st703x) struct Record<const COLS: usize, const ROWS: usize> {
    pub(in crate::st703x) fingerprint: Fingerprint,
    cells: Grid<Cell, COLS, ROWS>,
    pub(super) slots: [Option<Glyph>; 8],
    pub(super) doubtful_slots: u8,
}

// The kinds of word in a fingerprint, above a cell's row, column and code.
const DOUBT: u32 = 1 << 24;
const GLYPH: u32 = 2 << 24;

impl<const COLS: usize, const ROWS: usize> Record<COLS, ROWS> {
    pub(super) const NEW: Self = Self {
        fingerprint: Fingerprint::UNKNOWN,
        cells: [[Cell::Unknown; COLS]; ROWS],
        slots: [None; 8],
        doubtful_slots: 0,
    };

    /// Keeps only what still holds for a display whose fingerprint is `glass`.
    pub(in crate::st703x) fn adopt(&mut self, glass: Fingerprint, disturbed: bool) {
        if !self.fingerprint.matches(glass) {
            *self = Self {
                fingerprint: Fingerprint::START,
                ..Self::NEW
            };
            if glass == Fingerprint::BLANK {
                self.fingerprint = glass;
                self.cells.as_flattened_mut().fill(Cell::Sure(BLANK));
            }
        }
        if disturbed {
            self.fingerprint.record(DOUBT);
            self.doubtful_slots = 0xFF;
            for cell in self.cells.as_flattened_mut() {
                if let Cell::Sure(code) = *cell {
                    *cell = Cell::Doubtful(code);
                }
            }
        }
    }

    pub(in crate::st703x) fn note_cell(&mut self, column: usize, row: usize, code: u8) {
        if let Some(cell) = self.cells.get_mut(row).and_then(|row| row.get_mut(column)) {
            *cell = Cell::Sure(code);
        }
        self.fingerprint
            .record(u32::from_be_bytes([0, row as u8, column as u8, code]));
    }

    pub(in crate::st703x) fn note_glyph(&mut self, slot: u8, glyph: Glyph) {
        self.slots[usize::from(slot % 8)] = Some(glyph);
        self.doubtful_slots &= !(1 << slot);
        for &row in glyph.dots() {
            self.fingerprint
                .record(GLYPH | u32::from_be_bytes([0, 0, slot, row]));
        }
    }

    pub(super) fn forget_slots(&mut self, mask: u8) {
        for (slot, glyph) in self.slots.iter_mut().enumerate() {
            glyph.take_if(|_| mask >> slot & 1 != 0);
        }
    }

    pub(super) fn filled_slots(&self) -> u8 {
        self.slots
            .iter()
            .rev()
            .fold(0, |mask, glyph| mask << 1 | u8::from(glyph.is_some()))
    }

    /// The slots that the glass may be showing.
    pub(super) fn shown_slots(&self, hardware: &Hardware) -> u8 {
        self.cells
            .as_flattened()
            .iter()
            .fold(0, |mask, cell| mask | cell.slots(hardware))
    }

    /// The picture to show while glyphs change, if any cell would otherwise show a wrong one. It is
    /// the planned picture, with a space for each glyph that is not there yet.
    pub(in crate::st703x) fn interim(
        &self,
        plan: &Plan<COLS, ROWS>,
        hardware: &Hardware,
    ) -> Option<Grid<u8, COLS, ROWS>> {
        if self.shown_slots(hardware) & plan.replaced == 0 {
            return None;
        }
        let mut codes = plan.codes;
        for code in codes.as_flattened_mut() {
            if hardware.glyph_codes.slots_shown_by(*code) & plan.replaced != 0 {
                *code = BLANK;
            }
        }
        Some(codes)
    }

    pub(in crate::st703x) fn differences(
        &self,
        codes: &Grid<u8, COLS, ROWS>,
    ) -> Grid<bool, COLS, ROWS> {
        let mut differs = [[false; COLS]; ROWS];
        let pairs = self.cells.as_flattened().iter().zip(codes.as_flattened());
        for (differs, (&cell, &code)) in differs.as_flattened_mut().iter_mut().zip(pairs) {
            *differs = cell != Cell::Sure(code);
        }
        differs
    }
}

impl Cell {
    fn slots(self, hardware: &Hardware) -> u8 {
        match self {
            Self::Unknown => 0xFF,
            Self::Sure(code) | Self::Doubtful(code) => hardware.glyph_codes.slots_shown_by(code),
        }
    }
}
