//! What `poll` does besides sending changes: all that the chip holds, again and unseen.

use super::bus_io::Interface;
use super::form::{DelayNs, io};
use super::link::{Link, Outcome};
use crate::port::Width;
use crate::screen::Slot;
use crate::st703x::screen::{Record, SLOTS};
use crate::st703x::state::{Part, Start, Step};
use crate::st703x::{CursorStyle, Direction};

/// The parts of the screen are one for each glyph, and then those for the cells.
const FIRST_CELLS: u8 = SLOTS as u8;

/// With two addresses, the entry mode and the cursor, these make the 13 bytes that a call may send.
const CELLS_IN_A_STEP: usize = 6;

#[derive(Clone, Copy)]
pub(super) enum Chore {
    Registers(Part, Step),
    /// Glyphs and cells, from this part of the screen.
    Ram(u8),
    /// A direct call has shifted the picture.
    Unshift,
}

#[io]
impl<B: Interface<D>, D: DelayNs> Link<'_, B, D> {
    pub(super) fn due_chore(&mut self, now_ms: u32) -> Option<Chore> {
        let refresh = self.lcd.schedule.refresh(now_ms).and_then(|next| {
            let part = self.next_needed(next);
            let Some(step) = part.step() else {
                return Some(Chore::Ram(part.screen_index()));
            };
            self.has_waited(step, Start::Refresh, now_ms)
                .then_some(Chore::Registers(part, step))
        });
        refresh.or((self.modes.shift != 0).then_some(Chore::Unshift))
    }

    pub(super) async fn do_chore<const COLS: usize, const ROWS: usize>(
        &mut self,
        chore: Chore,
        record: &Record<COLS, ROWS>,
    ) -> Outcome<B, D> {
        match chore {
            Chore::Unshift => self.unshift().await,
            Chore::Ram(index) => self.rewrite_ram(index, record).await,
            Chore::Registers(part, Step::Origin) => {
                self.lcd.schedule.note(part);
                self.unshift().await
            }
            Chore::Registers(part, Step::Width) if B::WIDTH == Some(Width::Four) => {
                self.resynchronize(part).await
            }
            Chore::Registers(part, step) => self.take_part(part, step, Start::Refresh).await,
        }
    }

    async fn unshift(&mut self) -> Outcome<B, D> {
        self.hide_cursor().await?;
        self.take(Step::Origin, Start::Refresh).await?;
        self.modes.shift = 0;
        self.show_cursor().await
    }

    /// Two steps in one call. Until the bias has set its oscillator the chip may be slow, and one
    /// nibble that it misses would put it out of step again.
    async fn resynchronize(&mut self, part: Part) -> Outcome<B, D> {
        self.hide_cursor().await?;
        self.take_part(part, Step::Width, Start::Refresh).await?;
        if self.hardware().is_extended() {
            self.take_part(part.next(), Step::Bias, Start::Refresh)
                .await?;
        }
        self.show_cursor().await
    }

    /// Writes the next glyph that is loaded, or else the next few cells.
    async fn rewrite_ram<const COLS: usize, const ROWS: usize>(
        &mut self,
        next: u8,
        record: &Record<COLS, ROWS>,
    ) -> Outcome<B, D> {
        for (index, slot) in (0..).zip(&record.slots) {
            if let (Slot::Loaded(rows), true) = (slot, index >= next) {
                self.lcd.schedule.note(Part::of_screen(index));
                self.enter_forward().await?;
                self.write_glyph(index, rows, false).await?;
                return self.leave_forward().await;
            }
        }
        let index = next.max(FIRST_CELLS);
        let first = usize::from(index - FIRST_CELLS) * CELLS_IN_A_STEP;
        self.lcd.schedule.note(Part::of_screen(index));
        if first + CELLS_IN_A_STEP >= COLS * ROWS {
            self.lcd.schedule.finish();
        }
        self.rewrite_cells(first, record).await
    }

    async fn rewrite_cells<const COLS: usize, const ROWS: usize>(
        &mut self,
        first: usize,
        record: &Record<COLS, ROWS>,
    ) -> Outcome<B, D> {
        self.hide_cursor().await?;
        self.enter_forward().await?;
        self.lcd.state.counter = None;
        for row in 0..ROWS {
            for column in 0..COLS {
                let index = row * COLS + column;
                let is_due = (first..first + CELLS_IN_A_STEP).contains(&index);
                if let Some(code) = record.codes.sure(index).filter(|_| is_due) {
                    let address = self.lines().address(column as u8, row as u8);
                    self.cell(address, code, Direction::Right).await?;
                }
            }
        }
        self.leave_forward().await?;
        self.show_cursor().await
    }

    /// The chip shows its cursor wherever the address counter goes.
    async fn hide_cursor(&mut self) -> Outcome<B, D> {
        let mut modes = self.modes;
        if core::mem::replace(&mut modes.cursor_style, CursorStyle::Hidden) != CursorStyle::Hidden {
            self.send(modes.display_control(self.lines())).await?;
        }
        Ok(())
    }

    async fn show_cursor(&mut self) -> Outcome<B, D> {
        if self.modes.cursor_style != CursorStyle::Hidden {
            self.place_cursor().await?;
            self.send(self.modes.display_control(self.lines())).await?;
        }
        Ok(())
    }
}
