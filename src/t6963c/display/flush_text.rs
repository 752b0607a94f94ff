//! Sending a [`Screen`].

use super::form::{DelayNs, io};
use super::link::{Link, Outcome};
use super::{Display, Interface};
use crate::screen::{Grid, Picture};
use crate::t6963c::screen::{Area, Memory, RamCodes, SlotPlan};
use crate::t6963c::state::{Budget, Cursor, Extent, RAM_CODES};
use crate::t6963c::{Attribute, CursorStyle, Screen};
use crate::text::{Alphabet, Overflow};
use crate::{Error, Unsupported};

#[io]
impl<B: Interface<D>, D: DelayNs> Display<B, D> {
    /// Makes the text layer show `screen`, sending only the cells and attributes that differ and the
    /// glyphs that are not loaded yet. The pixels, and a `FrameBuffer`'s record of them, stay.
    ///
    /// It takes the screen's cursor and its style. A screen smaller than the glass fills its top
    /// left. After a direct `print` within it, another screen, `restore`, `resume` or a fault, the
    /// whole screen is sent once.
    ///
    /// It takes back the glyph slots of the cells that it overwrites, and never one that a cell
    /// outside it may be showing. If a new picture runs out of them, a bus that reads finds out which really are.
    ///
    /// # Errors
    /// [`Error::BufferSize`] if the screen has more columns or rows than the display,
    /// [`Error::Unsupported`] if it has attributes and the [mode](Self::set_mode) has none, and the
    /// [usual ones](Self#errors).
    pub async fn flush_text<const COLS: usize, const ROWS: usize>(
        &mut self,
        screen: &mut Screen<COLS, ROWS>,
    ) -> Result<(), Error<B::Error>> {
        self.flush_some_text(screen, Budget::Unlimited)
            .await
            .map(drop)
    }

    /// Sends what `budget` allows, and says whether that was all.
    pub(crate) async fn flush_some_text<const COLS: usize, const ROWS: usize>(
        &mut self,
        screen: &mut Screen<COLS, ROWS>,
        budget: Budget,
    ) -> Outcome<B, D, bool> {
        self.check_initialized()?;
        if COLS > self.columns().into() || ROWS > self.rows().into() {
            return Err(Error::BufferSize);
        }
        if !self.state.modes.has_attributes() && screen.has_attributes() {
            return Err(Error::Unsupported(Unsupported::Attributes));
        }
        let mut link = Link::new(self);
        link.open().await?;
        let state = &mut link.lcd.state;
        state.pointer = None;
        screen.memory.has_reclaimed &= budget != Budget::Unlimited;
        screen.memory.adopt(&mut state.contents);
        state.ledger.use_screen_sets(&state.text, screen.sets);

        let picture = Picture {
            cells: &screen.cells,
            alphabet: Alphabet {
                sets: screen.sets,
                ..state.text.alphabet()
            },
            slot_codes: RamCodes,
        };
        let cursor = link.cursor_of(screen);
        let mut flush = Flush {
            link: &mut link,
            memory: &mut screen.memory,
            attributes: &screen.attributes,
            picture,
            work: SlotPlan::EMPTY,
            budget,
        };
        flush.send().await?;
        (flush.link.modes.cursor, flush.link.modes.cursor_style) = cursor;
        flush.close().await
    }
}

impl<B: Interface<D>, D: DelayNs> Link<'_, B, D> {
    /// A console's cursor may wait past an edge. A display that is one too takes it from there.
    fn cursor_of<const COLS: usize, const ROWS: usize>(
        &mut self,
        screen: &Screen<COLS, ROWS>,
    ) -> (Cursor, CursorStyle) {
        let (mut column, mut row, style) = screen.cursor_state();
        let has_same_edges = COLS == self.lcd.columns().into()
            && (ROWS == self.lcd.rows().into() || style == CursorStyle::Hidden);
        if let Some(position) = screen.console_position() {
            if has_same_edges && self.modes.overflow == Overflow::Scroll {
                (column, row) = position;
                self.modes.cursor_overflow = Overflow::Scroll;
            }
        }
        (Cursor { column, row }, style)
    }
}

struct Flush<'a, 'l, B: Interface<D>, D, const COLS: usize, const ROWS: usize> {
    link: &'a mut Link<'l, B, D>,
    memory: &'a mut Memory<COLS, ROWS>,
    attributes: &'a Grid<Attribute, COLS, ROWS>,
    picture: Picture<'a, RamCodes, COLS, ROWS>,
    work: SlotPlan<COLS, ROWS>,
    budget: Budget,
}

#[io]
impl<B: Interface<D>, D: DelayNs, const COLS: usize, const ROWS: usize>
    Flush<'_, '_, B, D, COLS, ROWS>
{
    const EXTENT: Extent = Memory::<COLS, ROWS>::EXTENT;

    /// Takes the steps of a [`Plan`](crate::screen::Plan), as far as the budget goes.
    async fn send(&mut self) -> Outcome<B, D> {
        self.plan();
        self.reclaim_slots().await?;
        if self.budget == Budget::Exceeded {
            return Ok(());
        }
        let ledger = &mut self.link.lcd.state.ledger;
        let is_shown = |code| ledger.shows_outside(code, Extent::NONE);
        let takes_a_shown_slot = self.work.promised().any(is_shown);
        self.work.show(ledger, Self::EXTENT);

        let (SlotPlan { plan, slots }, sent) = (&mut self.work, self.memory.sent(Area::Codes));
        if takes_a_shown_slot && plan.blank_promised(RamCodes, sent, slots) {
            self.send_lines().await?;
            self.link.end_run().await?;
            self.work.plan.lay_out(&self.picture, &mut self.work.slots);
        }
        self.send_glyphs().await?;
        self.send_lines().await
    }

    /// Says whether the glass shows all of the screen.
    async fn close(&mut self) -> Outcome<B, D, bool> {
        self.link.close().await?;
        let (state, is_done) = (&mut self.link.lcd.state, self.budget != Budget::Exceeded);
        self.memory.commit(&mut state.contents);
        if is_done {
            state.ledger.overwrite(state.reach_of(Self::EXTENT));
            self.work.show(&mut state.ledger, Self::EXTENT);
            self.memory.has_reclaimed = false;
        }
        Ok(is_done)
    }

    fn plan(&mut self) {
        let (state, work) = (&self.link.lcd.state, &mut self.work);
        let reach = state.reach_of(Self::EXTENT);
        work.ask(state, &self.picture, &self.memory.reserved, reach);
        work.plan.survey(&self.picture, &mut work.slots);
        work.plan.lay_out(&self.picture, &mut work.slots);
    }

    /// Reads the text if a new picture is short of slots, and plans again.
    async fn reclaim_slots(&mut self) -> Outcome<B, D> {
        let is_wanted = self.work.wants_a_reading(&self.link.lcd.state.ledger)
            && (0..COLS * ROWS).any(|index| self.differs(Area::Codes, index));
        if !is_wanted || !self.link.can_reclaim_slots() {
            return Ok(());
        }
        let state = &mut self.link.lcd.state;
        let has_reclaimed = core::mem::replace(&mut self.memory.has_reclaimed, true);
        if !has_reclaimed || state.ledger.awaits_a_reading() {
            state.ledger.start_reading(state.layout.ring_rows());
        }
        let zone = |cell: Cursor| match cell.column < Self::EXTENT.first_blank_column(cell.row) {
            true => Some(Self::EXTENT),
            false => Some(Extent::ALL),
        };
        while let Some(row) = self.link.lcd.state.ledger.unread_row() {
            if !self.budget.spend() {
                return Ok(());
            }
            self.link.place_slots(row, zone).await?;
        }
        self.plan();
        Ok(())
    }

    /// Goes up through the codes, so that neighbours share an auto write.
    async fn send_glyphs(&mut self) -> Outcome<B, D> {
        for code in RAM_CODES {
            if let Some(glyph) = self.work.take_promise(self.picture.alphabet.sets, code) {
                if !self.budget.spend() {
                    break;
                }
                self.link.lcd.state.ledger.show(code, Self::EXTENT);
                self.link.load_glyph_at(code, &glyph).await?;
            }
        }
        Ok(())
    }

    /// The lines are the rows of characters and then, in attribute mode, those of attributes.
    async fn send_lines(&mut self) -> Outcome<B, D> {
        let areas = if self.link.modes.has_attributes() {
            2
        } else {
            1
        };
        let first = match self.budget {
            Budget::Unlimited => 0,
            Budget::OneStep | Budget::Spent => usize::from(self.memory.next_line).min(areas * ROWS),
            Budget::Exceeded => return Ok(()),
        };
        let mut end_of_run = None;
        for line in (first..areas * ROWS).chain(0..first) {
            let (area, row) = match line.checked_sub(ROWS) {
                None => (Area::Codes, line),
                Some(row) => (Area::Attributes, row),
            };
            if row == 0 {
                end_of_run = None;
            }
            let mut cells = row * COLS..(row + 1) * COLS;
            if !cells.any(|index| self.differs(area, index)) {
                continue;
            }
            if !self.budget.spend() {
                self.memory.next_line = line as u8;
                break;
            }
            self.send_row(area, row, &mut end_of_run).await?;
        }
        Ok(())
    }

    /// `end_of_run` is the cell after the last that was written, in reading order.
    async fn send_row(
        &mut self,
        area: Area,
        row: usize,
        end_of_run: &mut Option<usize>,
    ) -> Outcome<B, D> {
        let state = &mut self.link.lcd.state;
        let layout = state.layout;
        let start = match area {
            Area::Codes => {
                state.contents.note_text(Cursor::HOME, Self::EXTENT);
                0
            }
            Area::Attributes => {
                state.contents.note_attributes(Cursor::HOME, Self::EXTENT);
                layout.attributes_address()
            }
        };
        for offset in layout.text_copies(self.link.modes.text_top, row as u8) {
            for column in 0..COLS {
                let (index, address) = (row * COLS + column, start + offset + column as u16);
                if !self.differs(area, index) {
                    continue;
                }
                let gap = end_of_run.unwrap_or(index)..index;
                if self.link.should_bridge(gap.len(), address) {
                    for cell in gap {
                        let back = (index - cell) as u16;
                        self.link
                            .put(address - back, self.wanted(area, cell))
                            .await?;
                    }
                }
                self.link.put(address, self.wanted(area, index)).await?;
                *end_of_run = Some(index + 1);
            }
        }
        for index in row * COLS..(row + 1) * COLS {
            if self.differs(area, index) {
                self.memory.note(area, index, self.wanted(area, index));
            }
        }
        Ok(())
    }

    fn wanted(&self, area: Area, index: usize) -> u8 {
        match area {
            Area::Codes => self.work.plan.code_at(index),
            Area::Attributes => {
                let attribute = self.attributes.as_flattened().get(index);
                attribute.copied().unwrap_or_default() as u8
            }
        }
    }

    fn differs(&self, area: Area, index: usize) -> bool {
        !self
            .memory
            .sent(area)
            .holds(index, self.wanted(area, index))
    }
}
