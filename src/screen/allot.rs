//! Gives the glyphs of a picture their slots, and its cells their codes, a row at a time.

use super::memo::{Found, Memo};
use super::slots::{Claim, Slot, SlotCodes, Use, find, least};
use crate::text::{Alphabet, Cell, Fill, Glyph, GlyphSet, Row, Shape};

// What the work takes on a Cortex-M0+ at 125 MHz, for a caller that has a budget of time.
const CELL_NS: u32 = 500;
const SEARCH_NS: u32 = 30_000;
const SPELLED_ROW_NS: u32 = 300_000;

/// [`Allotment::take_row`]. Only `Screen::glyphs` names it, so firmware with no set does not link it.
pub(crate) type Allot<S> = fn(&mut Allotment<'_, S>) -> u32;

/// The [`Allot`] for `sets`. Firmware that has only bars and big digits then links no [`Row::fit`].
#[inline(always)] // The choice is to be made by the compiler.
pub(super) const fn for_sets<S: SlotCodes>(sets: &[GlyphSet]) -> Allot<S> {
    let are_of_blocks = match sets {
        [] => true,
        [only] => only.is_of_blocks,
        [first, second] => first.is_of_blocks && second.is_of_blocks,
        _ => false,
    };
    match are_of_blocks {
        true => |allotment| allotment.take_row(Row::plainly),
        false => |allotment| allotment.take_row(Row::fit),
    }
}

/// What a pass over the rows does with a glyph. Most pictures need only the first.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Pass {
    /// If it has a slot, it keeps that.
    Keep,
    /// Else it takes the cheapest, while those last.
    Take,
    /// They have run out, so each glyph that has one states its claim.
    Claim,
    /// Each of the others takes the slot with the weakest claim, if its own is stronger. Claims come
    /// from the picture alone, so it does not matter which glyphs were loaded before.
    Move,
    /// What cannot be shown as it is gets a stand-in or a spelling.
    Spell,
    Done,
}

/// How far an allotment has come.
#[derive(Clone, Copy)]
pub(super) struct Progress {
    pass: Pass,
    pub(super) row: u8,
    /// The cells of this pass whose glyph has no slot.
    pub(super) without_slot: u16,
    /// Whether any cell of this pass has to be spelled.
    is_open: bool,
}

impl Progress {
    pub(super) const START: Self = Self {
        pass: Pass::Keep,
        row: 0,
        without_slot: 0,
        is_open: false,
    };

    pub(super) fn is_done(&self) -> bool {
        self.pass == Pass::Done
    }

    fn end_pass(&mut self) {
        let pass = match (self.pass, self.without_slot > 0) {
            (Pass::Keep, true) => Pass::Take,
            (Pass::Take, true) => Pass::Claim,
            (Pass::Claim, _) => Pass::Move,
            (Pass::Move, _) => Pass::Spell,
            (Pass::Keep | Pass::Take, false) if self.is_open => Pass::Spell,
            _ => {
                // The last pass's count is the plan's.
                self.pass = Pass::Done;
                return;
            }
        };
        *self = Self {
            pass,
            ..Self::START
        };
    }
}

/// A row of a picture, and the parts of its plan.
pub(crate) struct Allotment<'a, S: SlotCodes> {
    pub(super) cells: &'a [Cell],
    pub(super) codes: &'a mut [u8],
    pub(super) is_last_row: bool,
    pub(super) alphabet: &'a Alphabet,
    pub(super) uses: &'a mut [Use],
    pub(super) claims: &'a mut [Claim],
    pub(super) slots: &'a mut [Slot<S::Key>],
    pub(super) progress: &'a mut Progress,
    pub(super) memo: Option<&'a mut Memo>,
}

impl<S: SlotCodes> Allotment<'_, S> {
    /// Takes the row through the pass that is under way, and returns about how many ns that took.
    pub(super) fn take_row(&mut self, fill: Fill) -> u32 {
        let mut memo = self.memo.take().filter(|_| S::IS_LARGE);
        let (mut is_open, mut ns) = (false, CELL_NS * self.cells.len() as u32);
        for (column, &cell) in self.cells.iter().enumerate() {
            let known = match cell {
                Cell::Empty => Some(Found::Code(S::BLANK)),
                Cell::Raw(code) => Some(Found::Code(code)),
                _ => memo.as_ref().and_then(|memo| memo.get(cell)),
            };
            let found = known.unwrap_or_else(|| {
                let found = self.search(cell.to_char(), column);
                if let Some(memo) = &mut memo {
                    memo.note(cell, found);
                    ns += if cell.to_char().is_ascii() {
                        CELL_NS * 4
                    } else {
                        SEARCH_NS
                    };
                }
                found
            });
            if let (Found::Code(found) | Found::StandIn(found), Some(code)) =
                (found, self.codes.get_mut(column))
            {
                *code = found;
            }
            if !matches!(found, Found::Code(_)) {
                self.progress.without_slot += u16::from(found != Found::Lacking);
                is_open = true;
            }
        }
        if is_open && self.progress.pass == Pass::Spell {
            self.spell(fill, memo.as_deref());
            ns += SPELLED_ROW_NS;
        }
        self.progress.is_open |= is_open;
        self.progress.row += 1;
        if self.is_last_row {
            self.progress.end_pass();
            memo.into_iter().for_each(Memo::clear);
        }
        if S::IS_LARGE { ns } else { 0 }
    }

    #[cfg_attr(target_arch = "avr", inline(never))]
    fn search(&mut self, c: char, column: usize) -> Found {
        let glyph = match self.alphabet.exact(c) {
            Some(Shape::Code(code)) => return Found::Code(code),
            Some(Shape::Glyph(glyph)) => glyph,
            None => return Found::Lacking,
        };
        let key = S::key(&glyph);
        let held = find(self.slots, &key);
        let slot = match (self.progress.pass, held) {
            (Pass::Take, None) => least(self.uses, Use::Kept),
            (Pass::Claim, Some(_)) | (Pass::Move, None) => self.claim(&glyph, column, held),
            // This saves spelling each cell of a border.
            (Pass::Spell, None) if S::IS_LARGE => {
                let code = with_row::<S, _>(self.alphabet, &[], self.uses, self.slots, |row| {
                    row.lone_stand_in(&glyph)
                });
                return code.map_or(Found::NoSlot, Found::StandIn);
            }
            _ => held,
        };
        let Some(slot) = slot else {
            return Found::NoSlot;
        };
        let index = usize::from(slot);
        if let (Some(usage), Some(slot)) = (self.uses.get_mut(index), self.slots.get_mut(index)) {
            *usage = Use::Needed;
            if held.is_none() {
                *slot = Slot::Promised(key);
            }
        }
        Found::Code(S::code_of(slot))
    }

    /// Lays claim to the slot that `glyph` has `held`, or else to one whose claim is weaker.
    fn claim(&mut self, glyph: &Glyph, column: usize, held: Option<u8>) -> Option<u8> {
        let claim = Claim::new(self.alphabet.need(glyph), column as u8, self.progress.row);
        let slot = held.or_else(|| least(self.claims, claim))?;
        let old = self.claims.get_mut(usize::from(slot))?;
        *old = claim.max(*old);
        Some(slot)
    }

    /// Spells the fields and stretches that have an open cell.
    fn spell(&mut self, fill: Fill, memo: Option<&Memo>) {
        let (cells, codes) = (self.cells, &mut *self.codes);
        let is_open = |column| memo.is_none_or(|memo| is_open(memo, cells, column));
        with_row::<S, _>(self.alphabet, cells, self.uses, self.slots, |row| {
            row.spell(codes, fill, |mut columns| columns.any(is_open));
        });
    }
}

/// Whether the cell at `column` still has to be spelled.
fn is_open(memo: &Memo, cells: &[Cell], column: usize) -> bool {
    let is_digit = |column| {
        cells
            .get(column)
            .is_some_and(|cell: &Cell| cell.to_char().is_ascii_digit())
    };
    match cells.get(column) {
        None | Some(Cell::Empty | Cell::Raw(_)) => false,
        Some(&cell) => match memo.get(cell) {
            Some(Found::Code(_)) => false,
            Some(Found::StandIn(_)) => is_digit(column.wrapping_sub(1)) || is_digit(column + 1),
            _ => true,
        },
    }
}

/// A row in which only the slots that the picture needs count. What is in a spare one depends on
/// what came before.
fn with_row<S: SlotCodes, T>(
    alphabet: &Alphabet,
    cells: &[Cell],
    uses: &[Use],
    slots: &[Slot<S::Key>],
    act: impl FnOnce(&Row<'_>) -> T,
) -> T {
    let code_of = |glyph: &Glyph| {
        let slot = find(slots, &S::key(glyph))?;
        (uses.get(usize::from(slot)) == Some(&Use::Needed)).then(|| S::code_of(slot))
    };
    act(&Row {
        cells,
        alphabet,
        code_of: uses.contains(&Use::Needed).then_some(&code_of),
        blank: S::BLANK,
    })
}
