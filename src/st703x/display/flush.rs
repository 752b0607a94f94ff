//! Sending a [`Screen`].

use super::Display;
use super::bus_io::Interface;
use super::form::{DelayNs, io};
use super::link::{Link, Outcome};
use crate::Error;
use crate::screen::{Layer, Load, Picture};
use crate::st703x::chip::{Instruction, Lines};
use crate::st703x::screen::{Plan, Portion, Record, SLOTS, Turns, choose_cells, needed_slots};
use crate::st703x::state::Cursor;
use crate::st703x::{Direction, GlyphCodes, Screen};
use crate::text::Alphabet;
use crate::wiring::Private;

#[io]
impl<B: Interface<D>, D: DelayNs> Display<B, D> {
    /// Makes the glass show `screen`, in the fewest bytes: only the cells that differ, joined where
    /// that is cheaper, and only the glyphs that are not loaded yet.
    ///
    /// It undoes any shift, and takes the screen's cursor and its style. A screen smaller than the
    /// module fills its top left, and leaves alone the glyph slots of a larger one that still shows
    /// round it. After a direct `print` or `define_glyph`, another screen or a fault, the whole
    /// screen is sent once.
    ///
    /// # Errors
    /// [`Error::BufferSize`] if the screen has more columns or rows than the display, and the
    /// [usual ones](Self#errors).
    pub async fn flush<const COLS: usize, const ROWS: usize>(
        &mut self,
        screen: &mut Screen<COLS, ROWS>,
    ) -> Result<(), Error<B::Error>> {
        self.flush_some(screen, Portion::Whole).await.map(drop)
    }

    /// Sends a portion of the cells and glyphs, and says whether that was all.
    pub(crate) async fn flush_some<const COLS: usize, const ROWS: usize>(
        &mut self,
        screen: &mut Screen<COLS, ROWS>,
        portion: Portion,
    ) -> Outcome<B, D, bool> {
        self.check_size(COLS, ROWS)?;
        let mut link = Link::new(self);
        link.open().await?;
        if link.modes.shift != 0 {
            link.go_home(Instruction::Home).await?;
        }
        let sent = link.send_screen(screen, portion).await?;
        link.take_cursor(screen);
        link.close().await?;
        self.state.picture = screen.memory.record.fingerprint;
        Ok(sent.all)
    }

    pub(super) fn check_size(&self, columns: usize, rows: usize) -> Outcome<B, D> {
        if columns > self.columns().into() || rows > self.rows().into() {
            return Err(Error::BufferSize);
        }
        Ok(())
    }
}

/// How much of what differed has been sent. With no difference, that is all and not any.
#[derive(Clone, Copy)]
pub(super) struct Sent {
    pub(super) any: bool,
    pub(super) all: bool,
}

#[io]
impl<B: Interface<D>, D: DelayNs> Link<'_, B, D> {
    /// The display's picture is then unknown, until the caller gives it the record's fingerprint.
    #[cfg_attr(target_arch = "avr", inline(never))]
    pub(super) async fn send_screen<const COLS: usize, const ROWS: usize>(
        &mut self,
        screen: &mut Screen<COLS, ROWS>,
        portion: Portion,
    ) -> Outcome<B, D, Sent> {
        let (state, mut plan) = (&mut self.lcd.state, Plan::EMPTY);
        screen.memory.adopt(state, portion, &mut plan);
        let picture = Picture {
            cells: &screen.cells,
            alphabet: Alphabet {
                rom: state.hardware.rom(),
                sets: screen.sets,
            },
            slot_codes: state.hardware.glyph_codes,
            allot: screen.allot,
        };
        let mut flush = Flush {
            link: self,
            record: &mut screen.memory.record,
            plan: &mut plan,
            portion,
            budget: portion.bytes(),
            sent: Sent {
                any: false,
                all: true,
            },
        };
        flush.send(&picture).await?;
        screen.substitutions = flush.plan.substitutions();
        Ok(flush.sent)
    }

    pub(super) fn take_cursor<const COLS: usize, const ROWS: usize>(
        &mut self,
        screen: &Screen<COLS, ROWS>,
    ) {
        let (column, row, style) = screen.cursor_state();
        self.modes.cursor = Cursor::at(column, row);
        self.modes.cursor_style = style;
    }
}

struct Flush<'a, 'l, B: Interface<D>, D, const COLS: usize, const ROWS: usize> {
    link: &'a mut Link<'l, B, D>,
    record: &'a mut Record<COLS, ROWS>,
    plan: &'a mut Plan<COLS, ROWS>,
    portion: Portion,
    /// The bytes that may still be sent.
    budget: usize,
    /// Once a write has not fitted the budget, none that follows it may be made.
    sent: Sent,
}

#[io]
impl<B: Interface<D>, D: DelayNs, const COLS: usize, const ROWS: usize>
    Flush<'_, '_, B, D, COLS, ROWS>
{
    /// Takes the steps of a [`Plan`], as far as the budget goes.
    async fn send(&mut self, picture: &Picture<'_, GlyphCodes, COLS, ROWS>) -> Outcome<B, D> {
        self.plan.survey(picture, &mut self.record.slots);
        self.plan.lay_out(picture, &mut self.record.slots);
        let needed = needed_slots(&self.plan.uses);
        self.link.lcd.state.cover.add_slots(needed);

        self.send_glyphs(Load::Doubtful).await?;
        // Cells that go before their glyphs are blank there, as they are on unknown glass.
        let shown = match self.record.turns.is_cells_turn() {
            true => &Layer::UNKNOWN,
            false => &self.record.codes,
        };
        if self
            .plan
            .blank_promised(picture.slot_codes, shown, &self.record.slots)
        {
            self.send_cells().await?;
            self.plan.lay_out(picture, &mut self.record.slots);
        }
        self.send_glyphs(Load::Promised).await?;
        self.send_cells().await?;
        if self.sent.any {
            self.link.leave_forward().await?;
        }

        self.record.turns.is_under_way = true;
        if self.sent.all {
            self.record.turns = Turns::FIRST;
            self.link.lcd.state.cover.set_slots(needed);
        }
        Ok(())
    }

    /// Gets ready to write `bytes`, and says whether the budget has them.
    async fn spend(&mut self, bytes: usize) -> Outcome<B, D, bool> {
        match self.budget.checked_sub(bytes) {
            Some(left) => self.budget = left,
            None => self.sent.all = false,
        }
        if self.sent.all && !self.sent.any {
            self.sent.any = true;
            self.link.lcd.state.counter = None;
            self.link.enter_forward().await?;
        }
        Ok(self.sent.all)
    }

    async fn send_glyphs(&mut self, step: Load) -> Outcome<B, D> {
        let mut follows = false;
        for slot in 0..SLOTS as u8 {
            let glyph = self.plan.to_load(step, slot, &self.record.slots);
            if let Some(rows) = &glyph {
                if !self.spend(rows.len()).await? {
                    break;
                }
                self.link.write_glyph(slot, rows, follows).await?;
                self.record.note_glyph(slot, rows);
                self.record.turns.note_glyph();
            }
            follows = glyph.is_some();
        }
        Ok(())
    }

    /// Goes round the screen once, from where the last step stopped.
    async fn send_cells(&mut self) -> Outcome<B, D> {
        if !self.sent.all {
            return Ok(());
        }
        let lines = self.link.lines();
        // Three-line glass has its rows at 0x00, 0x10 and 0x20.
        let rows_touch = lines == Lines::Three && COLS == 16;
        let streams = self.link.lcd.bus.streams(Private);
        let chosen = choose_cells(&self.record.codes, &self.plan.codes, rows_touch, streams);
        let (mut column, mut row) = self.record.turns.next_cell;
        for _ in 0..COLS * ROWS {
            let index = usize::from(row) * COLS + usize::from(column);
            if chosen.as_flattened().get(index) == Some(&true) {
                let address = lines.address(column, row);
                let seeks = !self.sent.any || self.link.lcd.state.counter != Some(address);
                let counts_seek = seeks && self.portion.is_for_poll();
                if !self.spend(1 + usize::from(counts_seek)).await? {
                    self.record.turns.next_cell = (column, row);
                    return Ok(());
                }
                let code = self.plan.code_at(index);
                self.link.cell(address, code, Direction::Right).await?;
                self.record.note_code(column, row, code);
                self.record.turns.note_cell();
            }
            (column, row) = match (column + 1 < COLS as u8, row + 1 < ROWS as u8) {
                (true, _) => (column + 1, row),
                (false, true) => (0, row + 1),
                (false, false) => (0, 0),
            };
        }
        self.record.turns.next_cell = (0, 0);
        Ok(())
    }
}
