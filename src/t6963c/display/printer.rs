//! Laying text out in cells: clipping, wrapping and scrolling.

use arrayvec::ArrayVec;

use super::Interface;
use super::form::{DelayNs, io};
use super::link::{Link, Outcome};
use crate::t6963c::CursorStyle;
use crate::t6963c::config::MAX_COLUMNS;
use crate::t6963c::state::{Cursor, Extent};
use crate::text::{self, Cell, Gap, Glyph, Overflow, Reader, Row, Shape, Token, Tokens};

/// A space, in every ROM of the T6963C.
const BLANK: u8 = 0x00;

/// Gathers the cells of a row, since a row may have to be written in more than one place.
pub(super) struct Printer<'a, B: Interface<D>, D> {
    pub(super) link: Link<'a, B, D>,
    /// The cells just left of the cursor.
    length: u8,
    codes: [u8; MAX_COLUMNS as usize],
}

#[io]
impl<'a, B: Interface<D>, D: DelayNs> Printer<'a, B, D> {
    pub(super) fn new(link: Link<'a, B, D>) -> Self {
        Self {
            link,
            length: 0,
            codes: [BLANK; MAX_COLUMNS as usize],
        }
    }

    /// Goes on from `reader`, and returns where the text has come to.
    pub(super) async fn print(&mut self, reader: Reader, text: &str) -> Outcome<B, D, Reader> {
        self.link.open().await?;
        let mut tokens = Tokens::new(reader, self.link.lcd.state.text.alphabet());
        self.erase(tokens.take_back(text)).await?;
        let (mut text, mut last) = (text.chars(), ' ');
        while let Some(token) = tokens.next(&mut text, self.room()) {
            self.link.turn.spend().await;
            match token {
                Token::Cell(c) => {
                    let before = core::mem::replace(&mut last, tokens.whole(c));
                    match tokens.alphabet.shape(c) {
                        Shape::Code(code) => self.put(code).await?,
                        Shape::Glyph(glyph) if self.glyph(&glyph).await? => {}
                        // A set may draw even this, and then nothing is left to stand in.
                        Shape::Glyph(_) if c == char::REPLACEMENT_CHARACTER => {
                            self.put(tokens.alphabet.rom.charset.replacement).await?;
                        }
                        Shape::Glyph(glyph) => self.stand_in(&mut tokens, &glyph, before),
                    }
                }
                Token::Tab => self.tab().await?,
                Token::Newline => self.next_row().await?,
                Token::Return => {
                    self.send().await?;
                    self.link.modes.cursor.column = 0;
                }
            }
        }
        self.close().await?;
        Ok(tokens.reader)
    }

    fn room(&self) -> u8 {
        let (Cursor { column, row }, layout) = (self.link.modes.cursor, self.link.layout());
        self.link
            .modes
            .overflow
            .room((column, row), (layout.columns(), layout.rows()))
    }

    /// Blanks the `cells` before the cursor, and goes back to the first of them.
    async fn erase(&mut self, cells: u8) -> Outcome<B, D> {
        let end = self.link.modes.cursor.column;
        self.length = cells.min(end);
        self.send().await?;
        self.link.modes.cursor.column = end.saturating_sub(cells);
        Ok(())
    }

    async fn tab(&mut self) -> Outcome<B, D> {
        let (column, columns) = (self.link.modes.cursor.column, self.link.layout().columns());
        for _ in 0..text::tab_cells(column, columns) {
            self.put(BLANK).await?;
        }
        Ok(())
    }

    /// Says whether it is done: if not, there is no slot for it.
    async fn glyph(&mut self, glyph: &Glyph) -> Outcome<B, D, bool> {
        // A glyph that is cut off must not use up a slot.
        if !self.make_room().await? {
            return Ok(true);
        }
        match self.slot_for(glyph).await? {
            Some(code) => self.put(code).await.map(|()| true),
            None => Ok(false),
        }
    }

    /// Has `tokens` go on with a stand-in for `glyph`, which follows the symbol `before`.
    fn stand_in(&self, tokens: &mut Tokens, glyph: &Glyph, before: char) {
        let state = &self.link.lcd.state;
        let code_of = |glyph: &Glyph| state.ledger.find_shown(&state.text, glyph);
        let gap = Gap {
            neighbours: [before, tokens.reader.symbol()],
            code_of: Some(&code_of),
            ..Gap::of(glyph)
        };
        let stand_in = tokens.alphabet.stand_in(&gap);
        tokens.stand_in(glyph.character(), stand_in, self.room());
    }

    /// The code that shows `glyph` in the cell at the cursor, or `None` if no slot can be had.
    pub(super) async fn slot_for(&mut self, glyph: &Glyph) -> Outcome<B, D, Option<u8>> {
        let slot = self.link.load_glyph(glyph).await?;
        if slot.is_some() || !self.link.can_reclaim_slots() {
            return Ok(slot);
        }
        self.send().await?;
        self.link.reclaim_slots_for_print().await?;
        self.link.load_glyph(glyph).await
    }

    /// Writes `cells` as a field that ends at the cursor, again, with stand-ins where glyphs have
    /// found no slot.
    #[inline(never)] // Few calls need its 320 B of stack.
    pub(super) fn respell_field(&mut self, cells: &[char]) {
        let state = &self.link.lcd.state;
        let mut field = ArrayVec::<Cell, { MAX_COLUMNS as usize }>::new();
        for (index, &c) in cells.iter().enumerate() {
            field.try_push(Cell::in_field(index, c)).ok();
        }
        let code_of = |glyph: &Glyph| state.ledger.find_shown(&state.text, glyph);
        let row = Row {
            alphabet: &state.text.alphabet(),
            code_of: Some(&code_of),
            blank: BLANK,
            cells: &field,
        };
        row.spell(&mut self.codes, Row::fit, |_| true);
        self.length = field.len() as u8;
    }

    pub(super) async fn put(&mut self, code: u8) -> Outcome<B, D> {
        if self.make_room().await? {
            if let Some(next) = self.codes.get_mut(usize::from(self.length)) {
                *next = code;
                self.length += 1;
                self.link.modes.cursor.column += 1;
            }
        }
        Ok(())
    }

    /// Wraps and scrolls as far as asked, and says whether the cursor is then on the glass.
    async fn make_room(&mut self) -> Outcome<B, D, bool> {
        let modes = &self.link.modes;
        if modes.cursor.column == self.link.layout().columns() && modes.overflow != Overflow::Clip {
            self.next_row().await?;
        }
        self.link.scroll_to_cursor().await?;
        Ok(self.link.modes.cursor.is_on_glass(self.link.layout()))
    }

    /// After the last row this only notes that the next character needs a new one, so a line that
    /// ends in `\n` does not leave a row empty.
    async fn next_row(&mut self) -> Outcome<B, D> {
        self.send().await?;
        self.link.scroll_to_cursor().await?;
        let row = (self.link.modes.cursor.row + 1).min(self.link.layout().rows());
        self.link.modes.cursor = Cursor { column: 0, row };
        Ok(())
    }

    /// Writes the cells gathered so far.
    pub(super) async fn send(&mut self) -> Outcome<B, D> {
        let length = core::mem::take(&mut self.length);
        if length == 0 {
            return Ok(());
        }
        let link = &mut self.link;
        let Cursor { column, row } = link.modes.cursor;
        let first = Cursor {
            column: column - length,
            row,
        };
        link.lcd
            .state
            .contents
            .note_text(first, Extent::of_run(first, length));
        let codes = self.codes.get(..length.into()).unwrap_or_default();
        for offset in link.layout().text_copies(link.modes.text_top, row) {
            link.put_all(offset + u16::from(first.column), codes)
                .await?;
        }
        Ok(())
    }

    pub(super) async fn close(&mut self) -> Outcome<B, D> {
        self.send().await?;
        self.link.place_cursor(self.link.modes.cursor_style).await?;
        self.link.close().await
    }
}

#[io]
impl<B: Interface<D>, D: DelayNs> Link<'_, B, D> {
    /// Gives a cursor that will show in `style` a cell, if the overflow allows.
    pub(super) async fn place_cursor(&mut self, style: CursorStyle) -> Outcome<B, D> {
        if style != CursorStyle::Hidden {
            self.scroll_to_cursor().await?;
        }
        self.modes.cursor_overflow = self.modes.overflow;
        Ok(())
    }

    /// Moves a console up a row if its cursor is below the last.
    async fn scroll_to_cursor(&mut self) -> Outcome<B, D> {
        let layout = *self.layout();
        if self.modes.overflow != Overflow::Scroll || self.modes.cursor.row < layout.rows() {
            return Ok(());
        }
        self.lcd.state.contents.doubt_text();
        let last = layout.ring_rows() - 1;
        let top = self.modes.text_top;
        self.modes.text_top = if top < last { top + 1 } else { 0 };
        self.modes.cursor.row -= 1;
        self.blank_row(0, 0, last).await?;
        if self.modes.has_attributes() {
            self.blank_row(layout.attributes_address(), 0, last).await?;
        }
        self.commit().await
    }
}
