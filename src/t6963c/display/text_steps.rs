//! The steps that take the glass from a `Screen`'s last picture to its next.

use core::ops::Range;

use super::Interface;
use super::form::{DelayNs, io};
use super::link::{Link, Outcome};
use crate::fingerprint::Fingerprint;
use crate::screen::{Grid, Memo, Picture, SlotCodes};
use crate::t6963c::Attribute;
use crate::t6963c::screen::{Area, Memory, RamCodes, basis};
use crate::t6963c::state::{Cursor, Extent, Place, RAM_CODES};

/// What a Cortex-M0+ at 125 MHz takes to look a glyph up, enter it in the ledger and widen it.
const GLYPH_NS: u32 = 50_000;

/// One call's work on one screen.
pub(super) struct Flush<'a, 'l, B: Interface<D>, D, const COLS: usize, const ROWS: usize> {
    pub(super) link: &'a mut Link<'l, B, D>,
    pub(super) memory: &'a mut Memory<COLS, ROWS>,
    pub(super) attributes: &'a Grid<Attribute, COLS, ROWS>,
    pub(super) picture: Picture<'a, RamCodes, COLS, ROWS>,
}

#[io]
impl<B: Interface<D>, D: DelayNs, const COLS: usize, const ROWS: usize>
    Flush<'_, '_, B, D, COLS, ROWS>
{
    const EXTENT: Extent = Memory::<COLS, ROWS>::EXTENT;

    /// Takes the steps of a [`Plan`](crate::screen::Plan), as far as the budget goes.
    pub(super) async fn send(&mut self) -> Outcome<B, D> {
        let (basis, budget) = (self.basis(), self.link.budget);
        let has_a_plan = self.memory.standing.open(basis, budget.is_timed());
        if !has_a_plan {
            self.memory.work.start_over();
        }
        self.memory.lines_have_waited &= !has_a_plan && !budget.is_unlimited();
        self.plan().await;
        self.reclaim_slots().await?;
        if self.link.budget.is_exceeded() {
            return Ok(());
        }
        let lines_go_first = self.memory.lines_have_waited || self.is_in_the_way();
        self.memory.work.show(&mut self.link.lcd.state.ledger);
        if lines_go_first {
            self.send_lines().await?;
            self.link.end_run().await?;
        }
        let has_sent_a_glyph = self.send_glyphs().await?;
        self.send_lines().await?;
        self.memory.lines_have_waited = has_sent_a_glyph && self.link.budget.is_exceeded();
        Ok(())
    }

    /// Says whether the glass shows all of the screen.
    pub(super) async fn close(&mut self) -> Outcome<B, D, bool> {
        self.link.close().await?;
        let (state, is_done) = (&mut self.link.lcd.state, !self.link.budget.is_exceeded());
        self.memory.commit(&mut state.contents);
        if is_done {
            state.ledger.overwrite(state.reach_of(Self::EXTENT));
            self.memory.work.show(&mut state.ledger);
            self.memory.has_reclaimed = false;
        }
        let basis = self.basis();
        Ok(self.memory.standing.close(basis, is_done))
    }

    fn basis(&self) -> Fingerprint {
        basis(
            &self.link.lcd.state,
            Self::EXTENT,
            self.picture.alphabet.sets,
        )
    }

    /// Goes on with the plan, which takes a small core milliseconds. So it counts against a budget
    /// of time, and other tasks run between its steps.
    async fn plan(&mut self) {
        let (link, memory, mut memo) = (&mut *self.link, &mut *self.memory, Memo::new());
        while !memory.work.is_made() && (!link.budget.is_timed() || link.budget.take_step()) {
            link.turn.end().await;
            let ns = memory
                .work
                .step(&link.lcd.state, &self.picture, &memory.reserved, &mut memo);
            link.budget.spend(ns);
        }
        link.turn.end().await;
    }

    /// Reads the text if a new picture is short of slots, and plans again.
    async fn reclaim_slots(&mut self) -> Outcome<B, D> {
        let sent = self.memory.sent(Area::Codes);
        let is_wanted = self.memory.work.is_made()
            && self
                .memory
                .work
                .wants_a_reading(&self.link.lcd.state.ledger)
            && (0..COLS * ROWS)
                .any(|index| !sent.holds(index, self.memory.work.plan.code_at(index)));
        if !is_wanted || !self.link.can_reclaim_slots() {
            return Ok(());
        }
        let state = &mut self.link.lcd.state;
        let has_reclaimed = core::mem::replace(&mut self.memory.has_reclaimed, true);
        if !has_reclaimed || state.ledger.awaits_a_reading() {
            state.ledger.start_reading(state.layout.ring_rows());
        } else if state.ledger.unread_cell().is_none() {
            return Ok(());
        }
        let zone = |cell: Cursor| match cell.column < Self::EXTENT.first_blank_column(cell.row) {
            true => Some(Self::EXTENT),
            false => Some(Extent::ALL),
        };
        self.link.place_slots(zone).await?;
        if !self.link.budget.is_exceeded() {
            self.memory.work.start_over();
            self.plan().await;
        }
        Ok(())
    }

    /// Whether one of the screen's cells may be showing a slot whose glyph is to change.
    fn is_in_the_way(&self) -> bool {
        let (ledger, sent) = (&self.link.lcd.state.ledger, self.memory.sent(Area::Codes));
        let is_shown = |code| ledger.shows_outside(code, Extent::NONE);
        let is_safe = |index| {
            sent.sure(index)
                .is_some_and(|code| !self.memory.work.is_promised(code))
        };
        self.memory.work.promised().any(is_shown) && !(0..COLS * ROWS).all(is_safe)
    }

    /// Goes up through the codes, so that neighbours share an auto write. Says whether it sent any.
    async fn send_glyphs(&mut self) -> Outcome<B, D, bool> {
        let mut has_sent = false;
        for code in RAM_CODES {
            if !self.memory.work.is_promised(code) {
                continue;
            }
            if !self.link.budget.take_step() {
                break;
            }
            if let Some(glyph) = self.memory.work.take_promise(&self.picture.alphabet, code) {
                self.link.lcd.state.ledger.show(code, Self::EXTENT);
                self.link.load_glyph_at(code, &glyph).await?;
                self.link.budget.spend(GLYPH_NS);
                has_sent = true;
            }
        }
        Ok(has_sent)
    }

    /// The lines are the rows of characters and then, in attribute mode, those of attributes. A flush
    /// in steps goes once round them from where the last stopped, so that none starves.
    async fn send_lines(&mut self) -> Outcome<B, D> {
        if self.link.budget.is_exceeded() {
            return Ok(());
        }
        let first = match self.link.budget.is_unlimited() {
            true => Place::FIRST,
            false => self.memory.next,
        };
        let mut place = first;
        let (mut end_of_run, mut has_wrapped) = (None, false);
        loop {
            let Some(area) = Area::of_layer(place.layer, &self.link.modes) else {
                if has_wrapped || first == Place::FIRST {
                    return Ok(());
                }
                (place, has_wrapped) = (Place::FIRST, true);
                continue;
            };
            self.link.turn.spend().await;
            if (place.row, place.column) == (0, 0) {
                end_of_run = None;
            }
            let (row, mut end) = (place.row as u8, COLS as u8);
            let index = |column: u8| usize::from(row) * COLS + usize::from(column);
            let changed = (place.column..end).find(|&column| self.differs(area, index(column)));
            if let Some(column) = changed {
                if !self.link.budget.take_step() {
                    self.memory.next = place;
                    return Ok(());
                }
                end = end.min(column.saturating_add(self.link.cells_in_a_step(row)));
                self.send_cells(area, row, column..end, &mut end_of_run)
                    .await?;
            }
            place = place.after(end, (COLS as u8, ROWS as u16));
        }
    }

    /// `end_of_run` is the cell after the last that was written, in reading order.
    async fn send_cells(
        &mut self,
        area: Area,
        row: u8,
        columns: Range<u8>,
        end_of_run: &mut Option<usize>,
    ) -> Outcome<B, D> {
        let state = &mut self.link.lcd.state;
        let (layout, first_of_row) = (state.layout, usize::from(row) * COLS);
        match area {
            Area::Codes => state.contents.note_text(Cursor::HOME, Self::EXTENT),
            Area::Attributes => state.contents.note_attributes(Cursor::HOME, Self::EXTENT),
        }
        let (mut values, mut differs) = ([0; COLS], [false; COLS]);
        let cells = values.iter_mut().zip(&mut differs).enumerate();
        for (column, (value, differs)) in cells.take(columns.end.into()).skip(columns.start.into())
        {
            *value = self.wanted(area, first_of_row + column);
            *differs = !self.memory.sent(area).holds(first_of_row + column, *value);
        }
        for offset in layout.text_copies(self.link.modes.text_top, row) {
            let mut column = 0;
            while let Some(run) = next_run(&differs, column) {
                let (index, address) = (
                    first_of_row + run.start,
                    area.address(&layout) + offset + run.start as u16,
                );
                let gap = end_of_run.unwrap_or(index)..index;
                if self.link.should_bridge(gap.len(), address) {
                    for cell in gap {
                        let back = (index - cell) as u16;
                        self.link
                            .put(address - back, self.wanted(area, cell))
                            .await?;
                    }
                }
                (column, *end_of_run) = (run.end, Some(first_of_row + run.end));
                let run = values.get(run).unwrap_or_default();
                self.link.put_all(address, run).await?;
            }
        }
        for (column, (&value, &differs)) in values.iter().zip(&differs).enumerate() {
            if differs {
                self.memory.note(area, first_of_row + column, value);
            }
        }
        Ok(())
    }

    /// A cell whose glyph is not there yet keeps what it shows, or is blank if that is to change too.
    fn wanted(&self, area: Area, index: usize) -> u8 {
        if area == Area::Attributes {
            let attribute = self.attributes.as_flattened().get(index);
            return attribute.copied().unwrap_or_default() as u8;
        }
        let code = self.memory.work.plan.code_at(index);
        if !self.memory.work.is_promised(code) {
            return code;
        }
        let shown = self.memory.sent(area).sure(index);
        let kept = shown.filter(|&code| !self.memory.work.is_promised(code));
        kept.unwrap_or(RamCodes::BLANK)
    }

    fn differs(&self, area: Area, index: usize) -> bool {
        !self
            .memory
            .sent(area)
            .holds(index, self.wanted(area, index))
    }
}

/// The first run of cells from `column` on that all differ.
fn next_run(differs: &[bool], column: usize) -> Option<Range<usize>> {
    let mut rest = differs.get(column..)?.iter();
    let start = column + rest.position(|&differs| differs)?;
    Some(start..start + 1 + rest.take_while(|&&differs| differs).count())
}
