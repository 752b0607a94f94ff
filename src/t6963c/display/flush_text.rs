//! Sending a [`Screen`].

use super::form::{DelayNs, io};
use super::link::{Link, Outcome};
use super::{Display, Interface};
use crate::screen::{Change, Grid, Load, Picture, SlotCodes};
use crate::t6963c::screen::{Memory, Plan, RamCodes, SLOTS};
use crate::t6963c::state::{Budget, Cursor};
use crate::t6963c::{Attribute, Screen};
use crate::text::WithGlyphs;
use crate::{Error, Unsupported};

#[io]
impl<B: Interface<D>, D: DelayNs> Display<B, D> {
    /// Makes the text layer show `screen`, sending only the cells and attributes that differ and the
    /// glyphs that are not loaded yet. The pixels, and a `FrameBuffer`'s record of them, stay.
    ///
    /// It takes the screen's cursor and its style. A screen smaller than the glass fills its top
    /// left. After a direct `print` or `define_glyph`, another screen, `restore`, `resume` or a
    /// fault, the whole screen is sent once.
    ///
    /// It takes back the glyph slots that no cell shows any more, on a write-only bus too.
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
        screen.memory.adopt(state, screen.sets);

        let picture = Picture {
            cells: &screen.cells,
            alphabet: WithGlyphs {
                sets: screen.sets,
                ..state.text.alphabet()
            },
            slot_codes: RamCodes,
        };
        let mut flush = Flush {
            link: &mut link,
            memory: &mut screen.memory,
            attributes: &screen.attributes,
            plan: Plan::EMPTY,
            budget,
        };
        let done = flush.send(&picture).await?;

        let (column, row, style) = screen.cursor_state();
        link.modes.cursor = Cursor { column, row };
        link.modes.cursor_style = style;
        link.close().await?;
        screen.memory.commit(&mut self.state);
        Ok(done)
    }
}

struct Flush<'a, 'l, B: Interface<D>, D, const COLS: usize, const ROWS: usize> {
    link: &'a mut Link<'l, B, D>,
    memory: &'a mut Memory<COLS, ROWS>,
    attributes: &'a Grid<Attribute, COLS, ROWS>,
    plan: Plan<COLS, ROWS>,
    budget: Budget,
}

#[io]
impl<B: Interface<D>, D: DelayNs, const COLS: usize, const ROWS: usize>
    Flush<'_, '_, B, D, COLS, ROWS>
{
    /// Takes the steps of a [`Plan`], and says whether the budget was enough.
    async fn send(&mut self, picture: &Picture<'_, RamCodes, COLS, ROWS>) -> Outcome<B, D, bool> {
        let state = &mut self.link.lcd.state;
        self.memory.mark_slots(state, &mut self.plan);
        self.plan.survey(picture, &mut self.memory.record);
        self.plan.lay_out(picture, &mut self.memory.record);
        self.memory.hold_slots(state, &self.plan);

        self.send_glyphs(Load::Doubtful).await?;
        if self.plan.blank_promised(RamCodes, &self.memory.record) {
            self.send_lines().await?;
            self.plan.lay_out(picture, &mut self.memory.record);
        }
        self.send_glyphs(Load::Promised).await?;
        self.send_lines().await?;

        let done = self.budget != Budget::Exceeded;
        if done {
            self.memory.free_slots(&mut self.link.lcd.state, &self.plan);
        }
        Ok(done)
    }

    /// Goes up through the codes, so that neighbours share an auto write.
    async fn send_glyphs(&mut self, step: Load) -> Outcome<B, D> {
        for slot in (0..SLOTS as u8).rev() {
            let key = self.plan.to_load(step, slot, &self.memory.record);
            let Some(glyph) = key.and_then(|key| self.memory.glyph(key)) else {
                continue;
            };
            if !self.budget.spend() {
                break;
            }
            let rows = glyph.rows(self.link.layout().cell_width());
            self.link
                .write_glyphs(RamCodes::code_of(slot), &rows)
                .await?;
            self.memory.record.note_glyph(slot, &rows);
        }
        Ok(())
    }

    /// The lines are the rows of characters and then, in attribute mode, those of attributes.
    async fn send_lines(&mut self) -> Outcome<B, D> {
        let layers = if self.link.modes.has_attributes() {
            2
        } else {
            1
        };
        let first = match self.budget {
            Budget::Unlimited => 0,
            Budget::OneStep | Budget::Spent => {
                usize::from(self.memory.next_line).min(layers * ROWS)
            }
            Budget::Exceeded => return Ok(()),
        };
        let mut end_of_run = None;
        for line in (first..layers * ROWS).chain(0..first) {
            let (layer, row) = match line.checked_sub(ROWS) {
                None => (Layer::Codes, line),
                Some(row) => (Layer::Attributes, row),
            };
            if row == 0 {
                end_of_run = None;
            }
            let mut cells = row * COLS..(row + 1) * COLS;
            if !cells.any(|index| self.differs(layer, index)) {
                continue;
            }
            if !self.budget.spend() {
                self.memory.next_line = line as u8;
                break;
            }
            self.send_row(layer, row, &mut end_of_run).await?;
        }
        Ok(())
    }

    /// `end_of_run` is the cell after the last that was written, in reading order.
    async fn send_row(
        &mut self,
        layer: Layer,
        row: usize,
        end_of_run: &mut Option<usize>,
    ) -> Outcome<B, D> {
        let state = &mut self.link.lcd.state;
        let (layout, extent) = (state.layout, Memory::<COLS, ROWS>::EXTENT);
        let start = match layer {
            Layer::Codes => {
                state.contents.note_text(extent);
                0
            }
            Layer::Attributes => {
                state.contents.note_attributes(extent);
                layout.attributes_address()
            }
        };
        for offset in layout.text_copies(self.link.modes.text_top, row as u8) {
            for column in 0..COLS {
                let (index, address) = (row * COLS + column, start + offset + column as u16);
                if !self.differs(layer, index) {
                    continue;
                }
                let gap = end_of_run.unwrap_or(index)..index;
                if self.link.should_bridge(gap.len(), address) {
                    for cell in gap {
                        let back = (index - cell) as u16;
                        self.link
                            .put(address - back, self.wanted(layer, cell))
                            .await?;
                    }
                }
                self.link.put(address, self.wanted(layer, index)).await?;
                *end_of_run = Some(index + 1);
            }
        }
        self.note_row(layer, row);
        Ok(())
    }

    fn wanted(&self, layer: Layer, index: usize) -> u8 {
        match layer {
            Layer::Codes => self.plan.code_at(index),
            Layer::Attributes => {
                let attribute = self.attributes.as_flattened().get(index);
                attribute.copied().unwrap_or_default() as u8
            }
        }
    }

    fn differs(&self, layer: Layer, index: usize) -> bool {
        let sent = match layer {
            Layer::Codes => &self.memory.record.codes,
            Layer::Attributes => &self.memory.attributes,
        };
        !sent.holds(index, self.wanted(layer, index))
    }

    fn note_row(&mut self, layer: Layer, row: usize) {
        for column in 0..COLS {
            let index = row * COLS + column;
            if !self.differs(layer, index) {
                continue;
            }
            let (column, row, value) = (column as u8, row as u8, self.wanted(layer, index));
            match layer {
                Layer::Codes => self.memory.record.note_code(column, row, value),
                Layer::Attributes => {
                    self.memory.attributes.note(index, value);
                    self.memory
                        .record
                        .count(Change::Attribute { column, row, value });
                }
            }
        }
    }
}

/// The two areas of RAM that hold a byte for each cell.
#[derive(Clone, Copy)]
enum Layer {
    Codes,
    Attributes,
}
