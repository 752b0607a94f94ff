//! From a screen's symbols to the codes and glyphs for one module.

use super::{EMPTY, Grid, RAW, Screen};
use crate::st703x::chip::BLANK;
use crate::st703x::state::State;
use crate::text::{Glyph, Shape, Token, Tokens, WithGlyphs};

/// What the glass should hold.
pub(in crate::st703x) struct Plan<const COLS: usize, const ROWS: usize> {
    pub(in crate::st703x) codes: Grid<u8, COLS, ROWS>,
    /// The glyph in each slot that `codes` uses.
    pub(in crate::st703x) glyphs: [Option<Glyph>; 8],
    /// A bit for each slot that keeps its glyph, but may have lost it.
    pub(in crate::st703x) resent: u8,
    /// A bit for each slot whose glyph changes.
    pub(in crate::st703x) replaced: u8,
}

fn slot_of(slots: &[Option<Glyph>; 8], glyph: Glyph) -> Option<usize> {
    slots
        .iter()
        .position(|held| held.is_some_and(|held| held.dots() == glyph.dots()))
}

fn shapes(cell: u32, alphabet: WithGlyphs) -> impl Iterator<Item = Shape> {
    let (raw, symbol) = match cell {
        RAW.. => (Some(Shape::Code(cell as u8)), 0),
        EMPTY => (Some(Shape::Code(BLANK)), 0),
        _ => (None, cell),
    };
    raw.into_iter().chain(
        Tokens::of(char::from_u32(symbol).unwrap_or_default(), alphabet).filter_map(Token::cell),
    )
}

impl<const COLS: usize, const ROWS: usize> Screen<COLS, ROWS> {
    /// Gives each glyph a slot while they last, in reading order. One that is loaded keeps its own.
    pub(in crate::st703x) fn plan(&mut self, state: &State) -> Plan<COLS, ROWS> {
        let (hardware, rom) = (&state.hardware, state.hardware.rom());
        let alphabet = WithGlyphs {
            rom,
            sets: self.sets,
        };
        let mut plan = Plan {
            codes: [[BLANK; COLS]; ROWS],
            glyphs: [None; 8],
            resent: 0,
            replaced: 0,
        };

        let mut taken = self.reserved_slots
            | state.modes.user_slots
            | (0xFF_u16 << hardware.glyph_codes.slots()) as u8;
        for &cell in self
            .cells
            .as_flattened()
            .iter()
            .filter(|&&cell| cell >= RAW)
        {
            taken |= hardware.glyph_codes.slots_shown_by(cell as u8);
        }
        self.record.forget_slots(taken);

        for &cell in self.cells.as_flattened() {
            for shape in shapes(cell, alphabet) {
                let Shape::Glyph(glyph) = shape else { continue };
                if let Some(slot) = slot_of(&self.record.slots, glyph) {
                    plan.glyphs[slot % 8] = Some(glyph);
                    taken |= 1 << slot;
                    plan.resent |= self.record.doubtful_slots & 1 << slot;
                }
            }
        }

        // A slot that no cell shows is the cheapest to change, and an empty one forgets nothing.
        let (shown, filled) = (
            self.record.shown_slots(hardware),
            self.record.filled_slots(),
        );
        let mut slot_for = |glyph: Glyph| {
            slot_of(&plan.glyphs, glyph).or_else(|| {
                let free = [taken | shown | filled, taken | shown, taken]
                    .into_iter()
                    .find(|&busy| busy != 0xFF)?;
                let slot = free.trailing_ones() as usize % 8;
                plan.glyphs[slot] = Some(glyph);
                taken |= 1 << slot;
                plan.replaced |= 1 << slot;
                Some(slot)
            })
        };
        for (cells, codes) in self.cells.iter().zip(&mut plan.codes) {
            let mut column = 0;
            let mut emit = |column: &mut usize, code: u8| {
                if let Some(place) = codes.get_mut(*column) {
                    *place = code;
                }
                *column += 1;
            };
            for (index, &cell) in cells.iter().enumerate() {
                if column >= COLS || (cell == EMPTY && column > index) {
                    continue;
                }
                for shape in shapes(cell, alphabet) {
                    match shape {
                        Shape::Code(code) => emit(&mut column, code),
                        Shape::Glyph(glyph) => match slot_for(glyph) {
                            Some(slot) => emit(&mut column, slot as u8),
                            None => rom.spell(&glyph).for_each(|code| emit(&mut column, code)),
                        },
                    }
                }
            }
        }
        plan
    }
}
