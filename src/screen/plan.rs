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
use super::cell::Cell;
use super::record::{Byte, Layer};
use crate::text::{Alphabet, Glyph, Shape};

/// How a module's codes reach its glyph slots, which are numbered in the order that they are taken.
pub(crate) trait SlotCodes: Copy {
    /// What a slot remembers of its glyph. Glyphs with equal keys share a slot.
    type Key: Copy + PartialEq;
    /// The code of an empty cell.
    const BLANK: u8;

    fn key(glyph: &Glyph) -> Self::Key;
    fn code_of(slot: u8) -> u8;
    /// `None` for a code from the ROM.
    fn slot_of(self, code: u8) -> Option<u8>;
}

/// What is known of one glyph slot. `K` tells glyphs apart.
#[derive(Clone, Copy)]
pub(crate) enum Slot<K> {
    Unknown,
    /// It has been given to this glyph, and still holds another.
    Promised(K),
    Loaded(K),
    /// It held this, and probably still does.
    Doubtful(K),
}

impl<K> Slot<K> {
    fn key(&self) -> Option<&K> {
        match self {
            Self::Unknown => None,
            Self::Promised(key) | Self::Loaded(key) | Self::Doubtful(key) => Some(key),
        }
    }
}

/// What a slot is in use for, from the cheapest to take for a new glyph.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Use {
    Empty,
    /// It holds a glyph that no cell shows, but which may be wanted again.
    Spare,
    /// A cell of the old picture may be showing it.
    Shown,
    /// A cell outside the screen may be showing it, so its glyph can be shared but not changed.
    Kept,
    /// The new picture needs it.
    Needed,
    /// It is the user's, or the module has no such slot.
    Reserved,
}

/// A screen's cells, and what the module can show them with.
#[derive(Clone, Copy)]
pub(crate) struct Picture<'a, S, const COLS: usize, const ROWS: usize> {
    pub(crate) cells: &'a Grid<Cell, COLS, ROWS>,
    pub(crate) alphabet: Alphabet,
    pub(crate) slot_codes: S,
}

/// What the glass should hold.
pub(crate) struct Plan<const SLOTS: usize, const COLS: usize, const ROWS: usize> {
    pub(crate) codes: Grid<u8, COLS, ROWS>,
    pub(crate) uses: [Use; SLOTS],
    /// A glyph has found no slot.
    pub(crate) is_short: bool,
}

impl<const SLOTS: usize, const COLS: usize, const ROWS: usize> Plan<SLOTS, COLS, ROWS> {
    pub(crate) const EMPTY: Self = Self {
        codes: [[0; COLS]; ROWS],
        uses: [Use::Empty; SLOTS],
        is_short: false,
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

    /// Completes `uses`, in which the caller has marked the slots that are shown, kept and reserved.
    /// A glyph that has a slot keeps it.
    pub(crate) fn survey<S: SlotCodes>(
        &mut self,
        picture: &Picture<'_, S, COLS, ROWS>,
        slots: &mut [Slot<S::Key>; SLOTS],
    ) {
        let cells = picture.cells.as_flattened();
        for &cell in cells {
            if let Cell::Raw(code) = cell {
                self.raise(picture.slot_codes.slot_of(code), Use::Reserved);
            }
        }
        for (usage, slot) in self.uses.iter_mut().zip(&mut *slots) {
            if *usage == Use::Reserved {
                *slot = Slot::Unknown;
            } else if *usage == Use::Empty && slot.key().is_some() {
                *usage = Use::Spare;
            }
        }
        for &cell in cells {
            let (Cell::Symbol(symbol) | Cell::Fixed(symbol)) = cell else {
                continue;
            };
            for shape in picture.alphabet.shapes(symbol.into()) {
                if let Shape::Glyph(glyph) = shape {
                    self.raise(find(slots, &S::key(&glyph)), Use::Needed);
                }
            }
        }
    }

    /// Fills `codes`. Glyphs get slots in reading order while those last, and then are spelled.
    pub(crate) fn lay_out<S: SlotCodes>(
        &mut self,
        picture: &Picture<'_, S, COLS, ROWS>,
        slots: &mut [Slot<S::Key>; SLOTS],
    ) {
        let alphabet = picture.alphabet;
        self.is_short = false;
        let mut code_for = |shape| match shape {
            Shape::Code(code) => Ok(code),
            Shape::Glyph(glyph) => take(&mut self.uses, slots, S::key(&glyph))
                .map(S::code_of)
                .ok_or(glyph)
                .inspect_err(|_| self.is_short = true),
        };
        for (cells, codes) in picture.cells.iter().zip(&mut self.codes) {
            // A spelling may be shorter than the screen expected.
            codes.fill(S::BLANK);
            let mut row = Row { codes, length: 0 };
            for (column, &cell) in cells.iter().enumerate() {
                match cell {
                    Cell::Fixed(symbol) => {
                        let code = code_for(alphabet.shape(alphabet.one_cell(symbol.into())));
                        row.length = column;
                        row.push(code.unwrap_or_else(|_| alphabet.rom.one_code(symbol.into())));
                    }
                    _ if row.length >= COLS => {}
                    Cell::Empty if row.length > column => {}
                    Cell::Empty => row.push(S::BLANK),
                    Cell::Raw(code) => row.push(code),
                    Cell::Symbol(symbol) => {
                        for shape in alphabet.shapes(symbol.into()) {
                            match code_for(shape) {
                                Ok(code) => row.push(code),
                                Err(glyph) => {
                                    alphabet.rom.spell(&glyph).for_each(|code| row.push(code))
                                }
                            }
                        }
                    }
                }
            }
        }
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

fn find<K: PartialEq>(slots: &[Slot<K>], key: &K) -> Option<u8> {
    let slot = slots.iter().position(|slot| slot.key() == Some(key))?;
    Some(slot as u8)
}

/// The slot that has `key`, or else the cheapest that can be given to it.
fn take<K: PartialEq>(uses: &mut [Use], slots: &mut [Slot<K>], key: K) -> Option<u8> {
    if let Some(slot) = find(slots, &key) {
        return Some(slot);
    }
    let (mut cheapest, mut cost) = (None, Use::Kept);
    for (slot, &usage) in uses.iter().enumerate() {
        if usage < cost {
            (cheapest, cost) = (Some(slot), usage);
        }
    }
    let slot = cheapest?;
    *uses.get_mut(slot)? = Use::Needed;
    *slots.get_mut(slot)? = Slot::Promised(key);
    Some(slot as u8)
}

/// The codes of a row so far. Those past its end are cut off.
struct Row<'a> {
    codes: &'a mut [u8],
    length: usize,
}

impl Row<'_> {
    fn push(&mut self, code: u8) {
        if let Some(place) = self.codes.get_mut(self.length) {
            *place = code;
        }
        self.length += 1;
    }
}
