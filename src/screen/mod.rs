//! Text in RAM, for either family: draw it all again, and a flush sends what changed.
//!
//! Name a screen as [`st703x::Screen`](crate::st703x::Screen) or
//! [`t6963c::Screen`](crate::t6963c::Screen). Both are this module's [`Screen`], so they have the
//! same drawing calls.

mod allot;
mod family;
mod memo;
mod plan;
mod record;
mod slots;
mod target;
mod writers;

use core::fmt;

use allot::Allot;
pub(crate) use family::{Chip, Memory};
pub use family::{Family, St703x, T6963c};
pub(crate) use memo::Memo;
pub(crate) use plan::{Load, Picture, Plan};
pub(crate) use record::Layer;
pub(crate) use slots::{Slot, SlotCodes, Use};

use crate::text::{
    self, Alphabet, Cell, Charset, GlyphSet, Number, NumberText, Overflow, Reader, Rom, Token,
    Tokens,
};

pub(crate) type Grid<T, const COLS: usize, const ROWS: usize> = [[T; COLS]; ROWS];

/// A picture of `COLS` by `ROWS` characters in RAM. It does no I/O and has no errors. What falls
/// outside it is cut off.
///
/// [`st703x::Screen`](crate::st703x::Screen) and [`t6963c::Screen`](crate::t6963c::Screen) show how
/// to flush one. Code that draws on both can take any [`Family`]:
///
/// ```
/// use dotmatrix_lcd::screen::{Family, Screen};
/// use dotmatrix_lcd::{st703x, t6963c};
///
/// fn greet<F: Family, const COLS: usize, const ROWS: usize>(screen: &mut Screen<F, COLS, ROWS>) {
///     screen.clear();
///     screen.print_at(0, screen.rows() - 1, "Hello");
/// }
///
/// let (mut small, mut large) = (st703x::Screen::<16, 2>::new(), t6963c::Screen::<30, 16>::new());
/// greet(&mut small);
/// greet(&mut large);
/// assert_eq!((small.cursor(), large.cursor()), (Some((5, 1)), Some((5, 15))));
/// ```
#[derive(Clone)]
pub struct Screen<F: Family, const COLS: usize, const ROWS: usize> {
    pub(crate) cells: Grid<Cell, COLS, ROWS>,
    pub(crate) attributes: Grid<F::Attribute, COLS, ROWS>,
    /// Whatever changes the picture sets this. A T6963C's flush clears it, to know when it need not look.
    pub(crate) is_drawn: bool,
    /// `COLS` once past the end of the row.
    column: u8,
    /// `ROWS` once past the last.
    row: u8,
    cursor_style: F::CursorStyle,
    overflow: Overflow,
    /// For text that a writer gives in pieces.
    reader: Reader,
    /// As the last flush found.
    pub(crate) substitutions: u16,
    charset: &'static Charset,
    pub(crate) sets: &'static [GlyphSet],
    pub(crate) allot: Option<Allot<F::SlotCodes>>,
    pub(crate) memory: F::Memory<COLS, ROWS>,
}

impl<F: Family, const COLS: usize, const ROWS: usize> Screen<F, COLS, ROWS> {
    /// An empty screen. A size that no module can have stops the build.
    #[must_use]
    pub const fn new() -> Self {
        const {
            let fits = COLS >= 1 && COLS <= F::MAX_COLUMNS && ROWS >= 1 && ROWS <= F::MAX_ROWS;
            assert!(fits, "{}", F::SIZE_RULE);
        }
        Self {
            // Built at run time, these pass through a second 128 B of stack on an Uno.
            cells: const { [[Cell::Empty; COLS]; ROWS] },
            attributes: [[F::PLAIN; COLS]; ROWS],
            is_drawn: true,
            column: 0,
            row: 0,
            cursor_style: F::NO_CURSOR,
            overflow: Overflow::Clip,
            reader: Reader::OUTSIDE,
            substitutions: 0,
            charset: F::CHARSET,
            sets: &[],
            allot: None,
            memory: Memory::NEW,
        }
    }

    /// Lets a flush load these glyphs for what the ROM lacks. Earlier sets win.
    ///
    /// When the slots run out, the glyphs with the best stand-ins give way: first those that look
    /// like a letter of the ROM, as `к` does, then those with a plain spelling, and only then those
    /// that are transliterated. Among equals, the first in reading order keeps its slot. So a
    /// picture shows the same whatever came before it, and [`substitutions`](Self::substitutions)
    /// tells whether it was exact.
    ///
    /// A stand-in of several cells pushes the rest of its row to the right, or takes a form of one
    /// cell if that would cut text off. A [field](crate::text::TextTarget#text-fields) never moves.
    #[must_use]
    #[inline(always)] // See `for_sets`.
    pub const fn glyphs(mut self, sets: &'static [GlyphSet]) -> Self {
        (self.sets, self.is_drawn) = (sets, true);
        self.allot = Some(allot::for_sets(sets));
        self
    }

    /// Lays text out for this ROM. Give it the same one as the `Config`.
    #[must_use]
    pub const fn charset(mut self, charset: &'static Charset) -> Self {
        self.charset = charset;
        self
    }

    /// `COLS`, as the type that positions have.
    #[must_use]
    pub const fn columns(&self) -> u8 {
        COLS as u8
    }

    /// `ROWS`, as the type that positions have.
    #[must_use]
    pub const fn rows(&self) -> u8 {
        ROWS as u8
    }

    /// Blanks every cell and its attribute, and puts the cursor at (0, 0). The cursor's style and
    /// the overflow stay as they are.
    pub fn clear(&mut self) {
        self.is_drawn = true;
        self.cells.as_flattened_mut().fill(Cell::Empty);
        self.attributes.as_flattened_mut().fill(F::PLAIN);
        self.set_cursor(0, 0);
    }

    /// Moves the cursor. Both numbers start at 0; outside the screen, it goes just past the edge.
    pub fn set_cursor(&mut self, column: u8, row: u8) {
        (self.column, self.row) = (column.min(COLS as u8), row.min(ROWS as u8));
        self.reader = Reader::OUTSIDE;
    }

    /// The column and row of the next character, or `None` once text has run off the edge. With
    /// [`Overflow::Scroll`] it never does.
    #[must_use]
    pub fn cursor(&self) -> Option<(u8, u8)> {
        self.overflow
            .next_cell((self.column, self.row), (COLS as u8, ROWS as u8))
    }

    /// Shows or hides the cursor, from the next flush. The style outlives [`clear`](Self::clear), so
    /// a page with no cursor must hide it.
    pub fn set_cursor_style(&mut self, style: F::CursorStyle) {
        self.cursor_style = style;
        self.make_room_for_cursor();
    }

    /// Chooses what happens to text at the end of a row.
    pub fn set_overflow(&mut self, overflow: Overflow) {
        self.overflow = overflow;
    }

    /// Prints any [text] at the cursor. `\n` starts the next row and `\r` this one.
    pub fn print(&mut self, text: &str) {
        self.lay_out(&mut Tokens::new(Reader::OUTSIDE, self.alphabet(0)), text);
        self.reader = Reader::OUTSIDE;
    }

    /// [`set_cursor`](Self::set_cursor) and [`print`](Self::print).
    pub fn print_at(&mut self, column: u8, row: u8, text: &str) {
        self.set_cursor(column, row);
        self.print(text);
    }

    /// Prints `number` at the cursor. If the row has no room for it, `#` fills the rest; where text
    /// wraps, it goes to the next row whole.
    pub fn print_number(&mut self, number: Number) {
        let (mut text, wraps) = (NumberText::new(), self.overflow != Overflow::Clip);
        number.place(
            &mut text,
            self.alphabet(F::FIRST_ROM_CODE),
            self.room(),
            wraps,
        );
        self.print(&text);
    }

    /// Writes character codes untouched, one for each cell.
    pub fn write_raw(&mut self, codes: &[u8]) {
        codes.iter().for_each(|&code| self.put(Cell::Raw(code)));
        self.reader = Reader::OUTSIDE;
    }

    /// Makes `write!(screen, ..)` print. It needs no import.
    ///
    /// # Errors
    /// Only if a value fails to format itself.
    pub fn write_fmt(&mut self, arguments: fmt::Arguments<'_>) -> fmt::Result {
        text::chunks::for_each(arguments, |text| {
            self.print(text);
            Ok(())
        })?
    }

    /// The cells that the longest line of `text` takes here, while glyph slots last.
    #[must_use]
    pub fn cells(&self, text: &str) -> usize {
        text::cells(text, self.alphabet(F::FIRST_ROM_CODE))
    }

    /// Whether the ROM and the glyph sets have all of `text`, with no plain spelling, no
    /// replacement cell and no control to drop. It does not count the slots.
    #[must_use]
    pub fn shows_exactly(&self, text: &str) -> bool {
        text::shows_exactly(text, self.alphabet(F::FIRST_ROM_CODE))
    }

    /// How many characters the last flush or poll had no glyph slot for, and showed stand-ins for.
    /// A page is exact if this is 0 and the screen [has all its characters](Self::shows_exactly).
    ///
    /// ```
    /// use dotmatrix_lcd::{st703x::Screen, text::glyphs};
    /// # use dotmatrix_lcd::{sim, st703x::{Config, Display, modules}};
    /// # let glass = sim::St703x::new(sim::CharacterGlass::WO1602I, 3300);
    /// # let mut lcd = Display::new_i2c(glass.i2c(100_000), glass.delay(), Config::new(modules::WO1602I, 3300));
    /// # lcd.init()?;
    ///
    /// let mut screen = Screen::<16, 2>::new().glyphs(&[glyphs::LATIN]);
    /// screen.print("Zażółć gęślą\njaźń Łukasza"); // nine glyphs, for eight slots
    /// lcd.flush(&mut screen)?;
    /// assert_eq!((screen.substitutions(), glass.row(1).trim()), (1, "jaźń Lukasza"));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub const fn substitutions(&self) -> usize {
        self.substitutions as usize
    }

    /// The column, the row and the style that a flush gives the display's cursor.
    pub(crate) fn cursor_state(&self) -> (u8, u8, F::CursorStyle) {
        let (position, size) = ((self.column, self.row), (COLS as u8, ROWS as u8));
        match self.overflow.cursor_cell(position, size) {
            Some((column, row)) => (column, row, self.cursor_style),
            // Past the edge of a small screen may still be on the glass.
            None => (self.column, self.row, F::NO_CURSOR),
        }
    }

    /// Where a console's next character goes, which may be past an edge until that comes.
    pub(crate) fn console_position(&self) -> Option<(u8, u8)> {
        (self.overflow == Overflow::Scroll).then_some((self.column, self.row))
    }

    /// The ROM from `first_code` on, and the glyph sets. Layout counts on all of the ROM, and leaves
    /// it to the flush to spell what the module lacks.
    fn alphabet(&self, first_code: u8) -> Alphabet {
        Alphabet {
            rom: Rom {
                charset: self.charset,
                first_code,
            },
            sets: self.sets,
        }
    }

    /// Prints text that may start or end inside a symbol or an escape sequence.
    fn print_piece(&mut self, piece: &str) {
        let mut tokens = Tokens::new(self.reader, self.alphabet(0));
        let end = self.column;
        let start = end.saturating_sub(tokens.take_back(piece));
        self.column = start;
        (start..end).for_each(|_| self.store(Cell::Empty));
        self.column = start;
        self.lay_out(&mut tokens, piece);
        self.reader = tokens.reader;
    }

    fn room(&self) -> u8 {
        self.overflow
            .room((self.column, self.row), (COLS as u8, ROWS as u8))
    }

    fn lay_out(&mut self, tokens: &mut Tokens, text: &str) {
        let mut text = text.chars();
        while let Some(token) = tokens.next(&mut text, self.room()) {
            match token {
                Token::Cell(c) => self.put(Cell::of(tokens.whole(c))),
                Token::Tab => (0..text::tab_cells(self.column, COLS as u8))
                    .for_each(|_| self.put(Cell::of(' '))),
                Token::Newline => {
                    self.next_row();
                    self.make_room_for_cursor();
                }
                Token::Return => self.column = 0,
            }
        }
    }

    /// After the last row this only notes that the next character needs a new one, so a line that
    /// ends in `\n` does not leave a row empty.
    fn next_row(&mut self) {
        self.scroll();
        (self.column, self.row) = (0, (self.row + 1).min(ROWS as u8));
    }

    /// A cursor that shows needs its row at once.
    fn make_room_for_cursor(&mut self) {
        if self.cursor_style != F::NO_CURSOR {
            self.scroll();
        }
    }

    fn scroll(&mut self) {
        if self.overflow == Overflow::Scroll && self.row == ROWS as u8 {
            move_up(&mut self.cells, Cell::Empty);
            move_up(&mut self.attributes, F::PLAIN);
            (self.row, self.is_drawn) = (self.row - 1, true);
        }
    }

    fn put(&mut self, cell: Cell) {
        if self.column == COLS as u8 && self.overflow != Overflow::Clip {
            self.next_row();
        }
        self.scroll();
        self.store(cell);
    }

    /// Fills the cell at the cursor and moves on, unless that is past an edge.
    fn store(&mut self, cell: Cell) {
        if let Some(place) = self.cell_at_cursor() {
            *place = cell;
            (self.column, self.is_drawn) = (self.column + 1, true);
        }
    }

    fn cell_at_cursor(&mut self) -> Option<&mut Cell> {
        let row = self.cells.get_mut(usize::from(self.row))?;
        row.get_mut(usize::from(self.column))
    }
}

/// Moves the rows up by one, and fills the last with `blank`.
fn move_up<T: Copy, const COLS: usize, const ROWS: usize>(
    grid: &mut Grid<T, COLS, ROWS>,
    blank: T,
) {
    let cells = grid.as_flattened_mut();
    for index in 0..cells.len() {
        cells[index] = cells.get(index + COLS).copied().unwrap_or(blank);
    }
}

impl<F: Family, const COLS: usize, const ROWS: usize> Default for Screen<F, COLS, ROWS> {
    fn default() -> Self {
        Self::new()
    }
}
