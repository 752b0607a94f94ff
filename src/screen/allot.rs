//! Gives the glyphs of a picture their slots, and its cells their codes.

use super::memo::{Found, Memo};
use super::slots::{Claim, Slot, SlotCodes, Use, find, least};
use crate::text::{Alphabet, Cell, Glyph, Row, Shape};

/// [`Allotment::run`]. Only `Screen::glyphs` names it, so firmware with no set does not link it.
pub(crate) type Allot<S> = fn(&mut Allotment<'_, S>) -> u16;

/// A picture, and the parts of its plan.
pub(crate) struct Allotment<'a, S: SlotCodes> {
    pub(super) cells: &'a [Cell],
    pub(super) columns: usize,
    pub(super) alphabet: &'a Alphabet,
    pub(super) codes: &'a mut [u8],
    pub(super) uses: &'a mut [Use],
    pub(super) claims: &'a mut [Claim],
    pub(super) slots: &'a mut [Slot<S::Key>],
}

/// What a pass over the cells does with a glyph.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Pass {
    /// If it has a slot, it keeps that. Most pictures need no more.
    Keep,
    /// Else it takes the cheapest, while those last.
    Take,
    /// Else something stands in for it.
    StandIn,
}

/// The cells that a pass could not show as they are.
#[derive(Default)]
struct Missed {
    without_slot: u16,
    /// Some need their row spelled.
    is_open: bool,
}

impl<S: SlotCodes> Allotment<'_, S> {
    /// Returns how many cells have found no slot.
    pub(super) fn run(&mut self) -> u16 {
        let mut memo = S::IS_LARGE.then(Memo::new);
        let mut missed = self.fill(Pass::Keep, &mut memo);
        if missed.without_slot > 0 {
            missed = self.fill(Pass::Take, &mut memo);
        }
        if missed.without_slot > 0 {
            self.ration(&mut memo);
            missed = self.fill(Pass::StandIn, &mut memo);
        }
        if missed.is_open {
            self.spell(&mut memo);
        }
        missed.without_slot
    }

    /// Gives a code to each cell that needs no spelling.
    fn fill(&mut self, pass: Pass, memo: &mut Option<Memo>) -> Missed {
        memo.iter_mut().for_each(Memo::retry);
        let mut missed = Missed::default();
        for (index, &cell) in self.cells.iter().enumerate() {
            let found = match (cell, memo.as_mut().filter(|_| S::IS_LARGE)) {
                (Cell::Empty, _) => Found::Code(S::BLANK),
                (Cell::Raw(code), _) => Found::Code(code),
                (_, Some(memo)) => memo.get_or(cell, || self.search(cell, pass)),
                (_, None) => self.search(cell, pass),
            };
            if let (Found::Code(found) | Found::StandIn(found), Some(code)) =
                (found, self.codes.get_mut(index))
            {
                *code = found;
            }
            if !matches!(found, Found::Code(_)) {
                missed.without_slot += u16::from(found != Found::Lacking);
                missed.is_open = true;
            }
        }
        missed
    }

    fn search(&mut self, cell: Cell, pass: Pass) -> Found {
        let glyph = match self.alphabet.exact(cell.to_char()) {
            Some(Shape::Code(code)) => return Found::Code(code),
            Some(Shape::Glyph(glyph)) => glyph,
            None => return Found::Lacking,
        };
        let key = S::key(&glyph);
        if let Some(slot) = find(self.slots, &key) {
            return self.need(slot);
        }
        match pass {
            Pass::Take => least(self.uses, Use::Kept).map_or(Found::NoSlot, |slot| {
                self.promise(slot, key);
                self.need(slot)
            }),
            // This saves spelling each cell of a border.
            Pass::StandIn if S::IS_LARGE => {
                let code = with_row::<S, _>(self.alphabet, &[], self.uses, self.slots, |row| {
                    row.lone_stand_in(&glyph)
                });
                code.map_or(Found::NoSlot, Found::StandIn)
            }
            _ => Found::NoSlot,
        }
    }

    fn need(&mut self, slot: u8) -> Found {
        if let Some(usage) = self.uses.get_mut(usize::from(slot)) {
            *usage = Use::Needed;
        }
        Found::Code(S::code_of(slot))
    }

    fn promise(&mut self, slot: u8, key: S::Key) {
        if let Some(slot) = self.slots.get_mut(usize::from(slot)) {
            *slot = Slot::Promised(key);
        }
    }

    /// Moves slots to the glyphs with the strongest claims. Those come from the picture alone, so
    /// it does not matter which glyphs were loaded before.
    fn ration(&mut self, memo: &mut Option<Memo>) {
        if least(self.claims, Claim::FINAL).is_none() {
            return;
        }
        // First the glyphs that have slots make their claims, and then the others.
        for may_move in [false, true] {
            memo.iter_mut().for_each(Memo::clear);
            for (index, &cell) in self.cells.iter().enumerate() {
                if matches!(cell, Cell::Raw(_))
                    || memo.as_mut().is_some_and(|memo| memo.has_seen(cell))
                {
                    continue;
                }
                if let Some(Shape::Glyph(glyph)) = self.alphabet.exact(cell.to_char()) {
                    self.claim(&glyph, index, may_move);
                }
            }
        }
        memo.iter_mut().for_each(Memo::clear);
    }

    fn claim(&mut self, glyph: &Glyph, index: usize, may_move: bool) {
        let held = find(self.slots, &S::key(glyph));
        if held.is_some() == may_move {
            return;
        }
        let claim = Claim::new(self.alphabet.need(glyph), index);
        let Some(slot) = held.or_else(|| least(self.claims, claim)) else {
            return;
        };
        if let Some(old) = self.claims.get_mut(usize::from(slot)) {
            *old = claim.max(*old);
        }
        if may_move {
            self.promise(slot, S::key(glyph));
        }
    }

    /// Spells the fields and stretches that `fill` has left open.
    fn spell(&mut self, memo: &mut Option<Memo>) {
        let (mut cells, mut codes) = (self.cells, &mut *self.codes);
        while let (Some((row_cells, later_cells)), Some((row_codes, later_codes))) = (
            cells.split_at_checked(self.columns),
            codes.split_at_mut_checked(self.columns),
        ) {
            let memo = memo.as_ref().filter(|_| S::IS_LARGE);
            let is_open = |column| memo.is_none_or(|memo| is_open(memo, row_cells, column));
            with_row::<S, _>(self.alphabet, row_cells, self.uses, self.slots, |row| {
                row.spell(row_codes, |mut columns| columns.any(is_open));
            });
            (cells, codes) = (later_cells, later_codes);
        }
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
            Found::Code(_) => false,
            Found::StandIn(_) => is_digit(column.wrapping_sub(1)) || is_digit(column + 1),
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
