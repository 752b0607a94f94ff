//! Sending a [`Screen`].

use super::Display;
use super::bus_io::Interface;
use super::form::{DelayNs, io};
use super::link::{Link, Outcome};
use crate::Error;
use crate::fingerprint::Fingerprint;
use crate::screen::{Load, Picture};
use crate::st703x::chip::{Instruction, Lines};
use crate::st703x::screen::{Plan, Record, SLOTS, choose_cells};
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
    /// module fills its top left. After a direct `print` or `define_glyph`, another screen or a
    /// fault, the whole screen is sent once.
    ///
    /// # Errors
    /// [`Error::BufferSize`] if the screen has more columns or rows than the display, and the
    /// [usual ones](Self#errors).
    pub async fn flush<const COLS: usize, const ROWS: usize>(
        &mut self,
        screen: &mut Screen<COLS, ROWS>,
    ) -> Result<(), Error<B::Error>> {
        self.flush_some(screen, usize::MAX).await.map(drop)
    }

    /// Sends at most `budget` bytes of cells and glyphs, and says whether that was all.
    pub(crate) async fn flush_some<const COLS: usize, const ROWS: usize>(
        &mut self,
        screen: &mut Screen<COLS, ROWS>,
        budget: usize,
    ) -> Outcome<B, D, bool> {
        if COLS > self.columns().into() || ROWS > self.rows().into() {
            return Err(Error::BufferSize);
        }
        let mut link = Link::new(self);
        link.open().await?;
        if link.modes.shift != 0 {
            link.go_home(Instruction::Home).await?;
        }

        let (state, mut plan) = (&mut link.lcd.state, Plan::EMPTY);
        if budget != usize::MAX && state.picture == Fingerprint::INHERITED {
            // The glyphs may be in other slots, and between steps a wrong one would stay in sight.
            state.picture = Fingerprint::UNKNOWN;
        }
        screen.memory.adopt(state, &mut plan);
        (state.picture, state.disturbed) = (Fingerprint::UNKNOWN, false);
        let picture = Picture {
            cells: &screen.cells,
            alphabet: Alphabet {
                rom: state.hardware.rom(),
                sets: screen.sets,
            },
            slot_codes: state.hardware.glyph_codes,
        };
        let mut flush = Flush {
            link: &mut link,
            record: &mut screen.memory.record,
            plan: &mut plan,
            progress: Progress::Idle,
            budget,
        };
        let done = flush.send(&picture).await?;

        let (column, row, style) = screen.cursor_state();
        link.modes.cursor = Cursor::at(column, row);
        link.modes.cursor_style = style;
        link.close().await?;
        self.state.picture = screen.memory.record.fingerprint;
        Ok(done)
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Progress {
    /// Nothing has been written yet.
    Idle,
    Writing,
    /// A write did not fit the budget, so none that follows it may be made.
    Paused,
}

struct Flush<'a, 'l, B: Interface<D>, D, const COLS: usize, const ROWS: usize> {
    link: &'a mut Link<'l, B, D>,
    record: &'a mut Record<COLS, ROWS>,
    plan: &'a mut Plan<COLS, ROWS>,
    progress: Progress,
    /// The bytes of cells and glyphs that may still be sent.
    budget: usize,
}

#[io]
impl<B: Interface<D>, D: DelayNs, const COLS: usize, const ROWS: usize>
    Flush<'_, '_, B, D, COLS, ROWS>
{
    /// Takes the steps of a [`Plan`], and says whether the budget was enough.
    async fn send(&mut self, picture: &Picture<'_, GlyphCodes, COLS, ROWS>) -> Outcome<B, D, bool> {
        self.plan.survey(picture, &mut self.record.slots);
        self.plan.lay_out(picture, &mut self.record.slots);
        self.send_glyphs(Load::Doubtful).await?;
        if self
            .plan
            .blank_promised(picture.slot_codes, &self.record.codes, &self.record.slots)
        {
            self.send_cells().await?;
            self.plan.lay_out(picture, &mut self.record.slots);
        }
        self.send_glyphs(Load::Promised).await?;
        self.send_cells().await?;
        if self.progress != Progress::Idle {
            self.link.leave_forward().await?;
        }
        Ok(self.progress != Progress::Paused)
    }

    /// Gets ready to write `bytes`, and says whether the budget has them.
    async fn spend(&mut self, bytes: usize) -> Outcome<B, D, bool> {
        if self.progress == Progress::Idle {
            self.progress = Progress::Writing;
            self.link.lcd.state.counter = None;
            self.link.enter_forward().await?;
        }
        match self.budget.checked_sub(bytes) {
            Some(left) => self.budget = left,
            None => self.progress = Progress::Paused,
        }
        Ok(self.progress == Progress::Writing)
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
            }
            follows = glyph.is_some();
        }
        Ok(())
    }

    async fn send_cells(&mut self) -> Outcome<B, D> {
        let lines = self.link.lines();
        // Three-line glass has its rows at 0x00, 0x10 and 0x20.
        let rows_touch = lines == Lines::Three && COLS == 16;
        let streams = self.link.lcd.bus.streams(Private);
        let chosen = choose_cells(&self.record.codes, &self.plan.codes, rows_touch, streams);
        for (row, chosen) in (0..).zip(&chosen) {
            for (column, &is_chosen) in (0..).zip(chosen) {
                if is_chosen && self.spend(1).await? {
                    let code = self
                        .plan
                        .code_at(usize::from(row) * COLS + usize::from(column));
                    let address = lines.address(column, row);
                    self.link.cell(address, code, Direction::Right).await?;
                    self.record.note_code(column, row, code);
                }
            }
        }
        Ok(())
    }
}
