//! From a screen's cells to the codes and the glyph slots of one module.
//!
//! A flush follows a [`Plan`] in four steps, so that no cell ever shows a wrong glyph:
//!
//! 1. it loads the doubtful glyphs again;
//! 2. if a cell may be showing a slot whose glyph is to change, it sends the picture with blanks in
//!    place of the glyphs that are not there yet;
//! 3. it loads those glyphs;
//! 4. it sends the picture.

use super::Grid;
use super::allot::{Allot, Allotment, Progress};
use super::memo::Memo;
use super::record::{Byte, Layer};
use super::slots::{Claim, Slot, SlotCodes, Use};
use crate::text::{Alphabet, Cell, Row};

/// A screen's cells, and what the module can show them with.
#[derive(Clone, Copy)]
pub(crate) struct Picture<'a, S: SlotCodes, const COLS: usize, const ROWS: usize> {
    pub(crate) cells: &'a Grid<Cell, COLS, ROWS>,
    pub(crate) alphabet: Alphabet,
    pub(crate) slot_codes: S,
    /// `None` for a screen with no glyph sets.
    pub(crate) allot: Option<Allot<S>>,
}

/// What the glass should hold.
#[derive(Clone)]
pub(crate) struct Plan<const SLOTS: usize, const COLS: usize, const ROWS: usize> {
    pub(crate) codes: Grid<u8, COLS, ROWS>,
    pub(crate) uses: [Use; SLOTS],
    claims: [Claim; SLOTS],
    progress: Progress,
}

impl<const SLOTS: usize, const COLS: usize, const ROWS: usize> Plan<SLOTS, COLS, ROWS> {
    pub(crate) const EMPTY: Self = Self {
        codes: [[0; COLS]; ROWS],
        uses: [Use::Empty; SLOTS],
        claims: [Claim::NONE; SLOTS],
        progress: Progress::START,
    };

    /// Marks the slots that the cells in `sent` may be showing.
    pub(crate) fn mark_shown(&mut self, slot_codes: impl SlotCodes, sent: &Layer<COLS, ROWS>) {
        for &byte in sent.bytes() {
            match byte {
                Byte::Sure(code) | Byte::Doubtful(code) => {
                    self.raise(slot_codes.slot_of(code), Use::Shown);
                }
                Byte::Unknown => {
                    return (0..SLOTS as u8).for_each(|slot| self.raise(Some(slot), Use::Shown));
                }
            }
        }
    }

    /// Takes `uses`, in which the caller has marked the slots that are shown, kept and reserved,
    /// and adds those that are spare or that a raw code reserves.
    pub(crate) fn survey<S: SlotCodes>(
        &mut self,
        picture: &Picture<'_, S, COLS, ROWS>,
        slots: &mut [Slot<S::Key>; SLOTS],
    ) {
        for &cell in picture.cells.as_flattened() {
            if let Cell::Raw(code) = cell {
                self.raise(picture.slot_codes.slot_of(code), Use::Reserved);
            }
        }
        for ((usage, claim), slot) in self.uses.iter_mut().zip(&mut self.claims).zip(slots) {
            *claim = Claim::of(*usage);
            if *usage == Use::Reserved {
                *slot = Slot::Unknown;
            } else if *usage == Use::Empty && slot.key().is_some() {
                *usage = Use::Spare;
            }
        }
    }

    /// Fills `codes`, and gives glyphs their slots. A glyph that has a slot keeps it, unless the
    /// slots run out and another needs it more.
    pub(crate) fn lay_out<S: SlotCodes>(
        &mut self,
        picture: &Picture<'_, S, COLS, ROWS>,
        slots: &mut [Slot<S::Key>; SLOTS],
    ) {
        if picture.allot.is_some() {
            self.begin_lay_out();
            while !self.is_laid_out() {
                self.lay_out_row(picture, slots, None);
            }
            return;
        }
        for (cells, codes) in picture.cells.iter().zip(&mut self.codes) {
            let row = Row {
                cells,
                alphabet: &picture.alphabet,
                code_of: None,
                blank: S::BLANK,
            };
            row.spell(codes, Row::plainly, |_| true);
        }
    }

    pub(crate) fn begin_lay_out(&mut self) {
        self.progress = Progress::START;
    }

    /// One step of [`lay_out`](Self::lay_out). It returns about how many ns that took.
    pub(crate) fn lay_out_row<S: SlotCodes>(
        &mut self,
        picture: &Picture<'_, S, COLS, ROWS>,
        slots: &mut [Slot<S::Key>; SLOTS],
        memo: Option<&mut Memo>,
    ) -> u32 {
        // A large screen needs the memo to be quick, even with no set.
        let by_memo: Allot<S> = |allotment| allotment.take_row(Row::plainly);
        let row = usize::from(self.progress.row);
        let (Some(allot), Some(cells), Some(codes)) = (
            picture.allot.or(S::IS_LARGE.then_some(by_memo)),
            picture.cells.get(row),
            self.codes.get_mut(row),
        ) else {
            return 0;
        };
        allot(&mut Allotment {
            cells,
            codes,
            is_last_row: row == ROWS - 1,
            alphabet: &picture.alphabet,
            uses: &mut self.uses,
            claims: &mut self.claims,
            slots,
            progress: &mut self.progress,
            memo,
        })
    }

    pub(crate) fn is_laid_out(&self) -> bool {
        self.progress.is_done()
    }

    /// The cells whose glyph has found no slot, once it is laid out.
    pub(crate) fn substitutions(&self) -> u16 {
        self.progress.without_slot
    }

    /// For step 2: if a cell may be showing a slot whose glyph is to change, this blanks the codes
    /// of all such slots and returns true. [`lay_out`](Self::lay_out) brings them back.
    pub(crate) fn blank_promised<S: SlotCodes>(
        &mut self,
        slot_codes: S,
        sent: &Layer<COLS, ROWS>,
        slots: &[Slot<S::Key>; SLOTS],
    ) -> bool {
        let changes = |slot| matches!(needed(&self.uses, slots, slot), Slot::Promised(_));
        let shows_a_change = |code| slot_codes.slot_of(code).is_some_and(changes);
        let is_in_the_way = (0..SLOTS as u8).any(changes)
            && sent.bytes().iter().any(|&byte| match byte {
                Byte::Sure(code) | Byte::Doubtful(code) => shows_a_change(code),
                Byte::Unknown => true,
            });
        if is_in_the_way {
            for code in self.codes.as_flattened_mut() {
                if shows_a_change(*code) {
                    *code = S::BLANK;
                }
            }
        }
        is_in_the_way
    }

    /// The glyph that `slot` must be loaded with in `step`, if any.
    pub(crate) fn to_load<K: Copy>(
        &self,
        step: Load,
        slot: u8,
        slots: &[Slot<K>; SLOTS],
    ) -> Option<K> {
        match (step, needed(&self.uses, slots, slot)) {
            (Load::Doubtful, Slot::Doubtful(key)) | (Load::Promised, Slot::Promised(key)) => {
                Some(*key)
            }
            _ => None,
        }
    }

    /// The code for the cell at `index`, in reading order.
    pub(crate) fn code_at(&self, index: usize) -> u8 {
        let codes = self.codes.as_flattened();
        codes.get(index).copied().unwrap_or_default()
    }

    fn raise(&mut self, slot: Option<u8>, to: Use) {
        if let Some(usage) = slot.and_then(|slot| self.uses.get_mut(usize::from(slot))) {
            *usage = to.max(*usage);
        }
    }
}

/// The two steps that load glyphs.
#[derive(Clone, Copy)]
pub(crate) enum Load {
    Doubtful,
    Promised,
}

/// What is known of `slot`, if the picture needs it.
fn needed<'a, K>(uses: &[Use], slots: &'a [Slot<K>], slot: u8) -> &'a Slot<K> {
    match (uses.get(usize::from(slot)), slots.get(usize::from(slot))) {
        (Some(Use::Needed), Some(slot)) => slot,
        _ => &Slot::Unknown,
    }
}
