//! Sending a [`Screen`].

use super::form::{DelayNs, io};
use super::link::{Link, Outcome};
use super::text_steps::Flush;
use super::{Display, Interface};
use crate::screen::Picture;
use crate::t6963c::screen::RamCodes;
use crate::t6963c::state::{Budget, Cursor};
use crate::t6963c::{CursorStyle, Screen};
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
    /// outside it may be showing. If a new picture runs out of them, a bus that reads finds out
    /// which really are.
    ///
    /// # Errors
    /// [`Error::BufferSize`] if the screen has more columns or rows than the display,
    /// [`Error::Unsupported`] if it has attributes and the [mode](Self::set_mode) has none, and the
    /// [usual ones](Self#errors).
    pub async fn flush_text<const COLS: usize, const ROWS: usize>(
        &mut self,
        screen: &mut Screen<COLS, ROWS>,
    ) -> Result<(), Error<B::Error>> {
        self.flush_some_text(screen, Budget::UNLIMITED)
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
        self.check_size(screen)?;
        self.check_attributes(screen)?;
        let mut link = Link::new(self);
        link.open().await?;
        link.lcd.state.pointer = None;
        link.budget = budget;
        link.send_screen(screen).await
    }

    pub(super) fn check_size<const COLS: usize, const ROWS: usize>(
        &self,
        _: &Screen<COLS, ROWS>,
    ) -> Outcome<B, D> {
        if COLS > self.columns().into() || ROWS > self.rows().into() {
            return Err(Error::BufferSize);
        }
        Ok(())
    }

    pub(super) fn check_attributes<const COLS: usize, const ROWS: usize>(
        &self,
        screen: &Screen<COLS, ROWS>,
    ) -> Outcome<B, D> {
        if !self.state.modes.has_attributes() && screen.has_attributes() {
            return Err(Error::Unsupported(Unsupported::Attributes));
        }
        Ok(())
    }
}

#[io]
impl<B: Interface<D>, D: DelayNs> Link<'_, B, D> {
    /// Sends what the budget allows, closes the link, and says whether that was all.
    pub(super) async fn send_screen<const COLS: usize, const ROWS: usize>(
        &mut self,
        screen: &mut Screen<COLS, ROWS>,
    ) -> Outcome<B, D, bool> {
        let cursor = self.cursor_of(screen);
        screen.note_drawing();
        if screen.is_sent(&self.lcd.state) {
            (self.modes.cursor, self.modes.cursor_style) = cursor;
            return self.close().await.map(|()| true);
        }
        let (state, memory) = (&mut self.lcd.state, &mut screen.memory);
        memory.has_reclaimed &= !self.budget.is_unlimited();
        memory.adopt(&mut state.contents);
        state.ledger.use_screen_sets(&state.text, screen.sets);

        let picture = Picture {
            cells: &screen.cells,
            alphabet: Alphabet {
                sets: screen.sets,
                ..state.text.alphabet()
            },
            slot_codes: RamCodes,
            allot: screen.allot,
        };
        let mut flush = Flush {
            link: self,
            memory,
            attributes: &screen.attributes,
            picture,
        };
        flush.send().await?;
        if flush.memory.work.is_made() {
            screen.substitutions = flush.memory.work.plan.substitutions();
        }
        (flush.link.modes.cursor, flush.link.modes.cursor_style) = cursor;
        flush.close().await
    }

    /// The most cells of `row` in a step, which writes each to every copy of the row.
    pub(super) fn cells_in_a_step(&self, row: u8) -> u8 {
        let copies = self.layout().text_copies(self.modes.text_top, row);
        match copies.count() {
            0 | 1 => self.budget.step_bytes(),
            2 => self.budget.step_bytes() / 2,
            _ => self.budget.step_bytes() / 3,
        }
    }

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
