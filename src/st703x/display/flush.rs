//! Sending a [`Screen`].

use super::Display;
use super::bus_io::Interface;
use super::form::{DelayNs, io};
use super::link::{Link, Outcome};
use crate::Error;
use crate::fingerprint::Fingerprint;
use crate::st703x::chip::{Instruction, Lines};
use crate::st703x::screen::{Grid, Plan, Record, choose_cells};
use crate::st703x::state::Cursor;
use crate::st703x::{Direction, Screen};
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
    pub(in crate::st703x) async fn flush_some<const COLS: usize, const ROWS: usize>(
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

        let state = &mut link.lcd.state;
        screen.record.adopt(state.picture, state.disturbed);
        let plan = screen.plan(state);
        // The record runs ahead of the glass until the link closes, so it works on a copy.
        let mut flush = Flush {
            record: screen.record,
            budget,
            started: false,
        };
        (state.picture, state.disturbed) = (Fingerprint::UNKNOWN, false);

        let mut done = flush.glyphs(&mut link, &plan, plan.resent).await?;
        if let Some(interim) = flush.record.interim(&plan, &link.lcd.state.hardware) {
            done = done && flush.cells(&mut link, &interim).await?;
        }
        done = done && flush.glyphs(&mut link, &plan, plan.replaced).await?;
        done = done && flush.cells(&mut link, &plan.codes).await?;
        if flush.started {
            link.leave_forward().await?;
        }

        let (column, row, style) = screen.cursor_state();
        link.modes.cursor = Cursor::at(column, row);
        link.modes.cursor_style = style;
        link.close().await?;
        screen.record = flush.record;
        self.state.picture = screen.record.fingerprint;
        Ok(done)
    }
}

struct Flush<const COLS: usize, const ROWS: usize> {
    record: Record<COLS, ROWS>,
    budget: usize,
    started: bool,
}

#[io]
impl<const COLS: usize, const ROWS: usize> Flush<COLS, ROWS> {
    /// Gets ready to write `bytes`, if the budget has them.
    async fn spend<B: Interface<D>, D: DelayNs>(
        &mut self,
        link: &mut Link<'_, B, D>,
        bytes: usize,
    ) -> Outcome<B, D, bool> {
        let Some(left) = self.budget.checked_sub(bytes) else {
            return Ok(false);
        };
        self.budget = left;
        if !core::mem::replace(&mut self.started, true) {
            link.lcd.state.counter = None;
            link.enter_forward().await?;
        }
        Ok(true)
    }

    /// Loads the slots in `mask`, and says whether the budget was enough.
    async fn glyphs<B: Interface<D>, D: DelayNs>(
        &mut self,
        link: &mut Link<'_, B, D>,
        plan: &Plan<COLS, ROWS>,
        mask: u8,
    ) -> Outcome<B, D, bool> {
        for (slot, glyph) in (0..8).zip(plan.glyphs) {
            let Some(glyph) = glyph.filter(|_| mask >> slot & 1 != 0) else {
                continue;
            };
            if !self.spend(link, glyph.dots().len()).await? {
                return Ok(false);
            }
            link.write_glyph(slot, glyph.dots(), mask << 1 >> slot & 1 != 0)
                .await?;
            self.record.note_glyph(slot, glyph);
        }
        Ok(true)
    }

    /// Brings the cells to `codes`, and says whether the budget was enough.
    async fn cells<B: Interface<D>, D: DelayNs>(
        &mut self,
        link: &mut Link<'_, B, D>,
        codes: &Grid<u8, COLS, ROWS>,
    ) -> Outcome<B, D, bool> {
        let lines = link.lines();
        let rows_touch = lines == Lines::Three && COLS == 16;
        let chosen = choose_cells(
            self.record.differences(codes),
            rows_touch,
            link.lcd.bus.streams(Private),
        );
        for row in 0..ROWS {
            for column in (0..COLS).filter(|&column| chosen[row][column]) {
                if !self.spend(link, 1).await? {
                    return Ok(false);
                }
                link.cell(
                    lines.address(column as u8, row as u8),
                    codes[row][column],
                    Direction::Right,
                )
                .await?;
                self.record.note_cell(column, row, codes[row][column]);
            }
        }
        Ok(true)
    }
}
