//! A picture in RAM, and the cheapest way to get it onto the glass.

mod plan;
mod record;
mod runs;
mod target;

use core::fmt;

pub(super) use plan::Plan;
pub(super) use record::Record;
pub(super) use runs::choose_cells;

use super::CursorStyle;
use crate::text::{self, Charset, GlyphSet, Named, Overflow, Rom, Token, Tokens, WithGlyphs};

pub(super) type Grid<T, const COLS: usize, const ROWS: usize> = [[T; COLS]; ROWS];

/// A cell holds a Unicode symbol, which `flush` turns into a code for the module at hand, or one
/// of these. An empty cell shows as a space, but gives way to a spelling that grows.
const EMPTY: u32 = 0;
/// With a character code in the low byte.
const RAW: u32 = 1 << 24;

/// A picture of `COLS` by `ROWS` characters in RAM. Redraw all of it whenever you like:
/// `Display::flush` sends only what differs from the glass.
///
/// It does no I/O and has no errors. What falls outside it is cut off.
///
/// ```
/// use dotmatrix_lcd::st703x::{Config, Display, Screen, modules};
/// use dotmatrix_lcd::text::glyphs;
/// # use dotmatrix_lcd::sim;
/// # let glass = sim::St703x::new(sim::CharacterGlass::WO1602I, 3300);
/// # let mut lcd = Display::new_i2c(glass.i2c(100_000), glass.delay(), Config::new(modules::WO1602I, 3300));
/// # lcd.init()?;
///
/// // The ROM has no ß, µ or €, so `flush` loads them as custom glyphs.
/// let mut screen = Screen::<16, 2>::new().glyphs(&[glyphs::LATIN]);
/// for price in [3, 4] {
///     screen.clear();
///     write!(screen, "Grüße 5 µs {price} €")?;
///     lcd.flush(&mut screen)?;
/// }
/// # assert_eq!(glass.row(0), "Grüße 5 µs 4 €  ");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Screen<const COLS: usize, const ROWS: usize> {
    cells: Grid<u32, COLS, ROWS>,
    /// `COLS` once past the end of the row.
    column: u8,
    /// `ROWS` once past the last.
    row: u8,
    cursor_style: CursorStyle,
    overflow: Overflow,
    reserved_slots: u8,
    charset: &'static Charset,
    sets: &'static [GlyphSet],
    pub(super) record: Record<COLS, ROWS>,
}

impl<const COLS: usize, const ROWS: usize> Screen<COLS, ROWS> {
    /// An empty screen. A size that no module can have stops the build.
    #[must_use]
    pub const fn new() -> Self {
        const {
            assert!(
                matches!((COLS, ROWS), (1..=40, 1..=3)),
                "a Screen<COLS, ROWS> has 1 to 40 columns and 1 to 3 rows, in that order"
            );
        }
        Self {
            cells: [[EMPTY; COLS]; ROWS],
            column: 0,
            row: 0,
            cursor_style: CursorStyle::Hidden,
            overflow: Overflow::Clip,
            reserved_slots: 0,
            charset: &Charset::ST703X,
            sets: &[],
            record: Record::NEW,
        }
    }

    /// Lets `flush` load these glyphs for what the ROM lacks. Earlier sets win.
    ///
    /// When the slots run out, the characters that have none get their plain spelling, which may
    /// push the rest of their row to the right.
    #[must_use]
    pub const fn glyphs(mut self, sets: &'static [GlyphSet]) -> Self {
        self.sets = sets;
        self
    }

    /// Keeps automatic glyphs out of `slot`. `Display::define_glyph` does so by itself, and so does
    /// a raw code in the picture. A slot above 7 does not exist, and needs no keeping.
    #[must_use]
    pub const fn reserve_slot(mut self, slot: u8) -> Self {
        if slot < 8 {
            self.reserved_slots |= 1 << slot;
        }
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

    /// Blanks every cell and puts the cursor at (0, 0).
    pub fn clear(&mut self) {
        self.cells.as_flattened_mut().fill(EMPTY);
        self.set_cursor(0, 0);
    }

    /// Moves the cursor. Both numbers start at 0; outside the screen, it goes just past the edge.
    pub fn set_cursor(&mut self, column: u8, row: u8) {
        (self.column, self.row) = (column.min(COLS as u8), row.min(ROWS as u8));
    }

    /// The column and row of the next character, or `None` once text has run off the edge.
    #[must_use]
    pub fn cursor(&self) -> Option<(u8, u8)> {
        (self.column < COLS as u8 && self.row < ROWS as u8).then_some((self.column, self.row))
    }

    /// Shows or hides the cursor, from the next flush.
    pub fn set_cursor_style(&mut self, style: CursorStyle) {
        self.cursor_style = style;
    }

    /// Chooses what happens to text at the end of a row.
    pub fn set_overflow(&mut self, overflow: Overflow) {
        self.overflow = overflow;
    }

    /// Prints any [text](crate::text) at the cursor. `\n` starts the next row and `\r` this one.
    pub fn print(&mut self, text: &str) {
        let alphabet = Named(self.alphabet(0));
        for symbol in text::symbols(text, alphabet) {
            // A symbol of one cell is kept as it is, since the module may show more than expected.
            let whole = Tokens::of(symbol, alphabet).nth(1).is_none();
            for token in Tokens::of(symbol, alphabet) {
                match token {
                    Token::Cell(part) => self.put(if whole { symbol } else { part }.into()),
                    Token::Tab => (0..text::tab_cells(self.column, COLS as u8))
                        .for_each(|_| self.put(' '.into())),
                    Token::Newline => self.next_row(),
                    Token::Return => self.column = 0,
                }
            }
        }
    }

    /// [`set_cursor`](Self::set_cursor) and [`print`](Self::print).
    pub fn print_at(&mut self, column: u8, row: u8, text: &str) {
        self.set_cursor(column, row);
        self.print(text);
    }

    /// Writes character codes untouched, one for each cell.
    pub fn write_raw(&mut self, codes: &[u8]) {
        codes
            .iter()
            .for_each(|&code| self.put(RAW | u32::from(code)));
    }

    /// Makes `write!(screen, ..)` print. It needs no import.
    ///
    /// # Errors
    /// Only if a value fails to format itself.
    pub fn write_fmt(&mut self, arguments: fmt::Arguments<'_>) -> fmt::Result {
        text::chunk::for_each(arguments, |text| fmt::Write::write_str(self, text))?
    }

    /// The cells that the longest line of `text` takes here, while glyph slots last.
    #[must_use]
    pub fn cells(&self, text: &str) -> usize {
        text::cells(text, self.alphabet(0x10))
    }

    /// Whether the ROM and the glyph sets have all of `text`, with no plain spelling and no
    /// replacement cell. It does not count the slots.
    #[must_use]
    pub fn shows_exactly(&self, text: &str) -> bool {
        text::shows_exactly(text, self.alphabet(0x10))
    }

    pub(super) fn cursor_state(&self) -> (u8, u8, CursorStyle) {
        // Past the edge of a small screen may still be on the glass.
        let style = self
            .cursor()
            .map_or(CursorStyle::Hidden, |_| self.cursor_style);
        (self.column, self.row, style)
    }

    /// The codes from 0x10 are ROM on every module. Layout counts on the lower ones too, and leaves
    /// it to `flush` to spell what the module lacks.
    fn alphabet(&self, first_code: u8) -> WithGlyphs {
        WithGlyphs {
            rom: Rom {
                charset: self.charset,
                first_code,
            },
            sets: self.sets,
        }
    }

    /// After the last row this only notes that the next character needs a new one, so a line that
    /// ends in `\n` does not leave a row empty.
    fn next_row(&mut self) {
        self.scroll();
        (self.column, self.row) = (0, (self.row + 1).min(ROWS as u8));
    }

    fn scroll(&mut self) {
        if self.overflow == Overflow::Scroll && self.row == ROWS as u8 {
            for row in 0..ROWS {
                self.cells[row] = self.cells.get(row + 1).copied().unwrap_or([EMPTY; COLS]);
            }
            self.row -= 1;
        }
    }

    fn put(&mut self, cell: u32) {
        if self.column == COLS as u8 && self.overflow != Overflow::Clip {
            self.next_row();
        }
        self.scroll();
        let row = self.cells.get_mut(usize::from(self.row));
        if let Some(place) = row.and_then(|row| row.get_mut(usize::from(self.column))) {
            *place = cell;
            self.column += 1;
        }
    }
}

impl<const COLS: usize, const ROWS: usize> Default for Screen<COLS, ROWS> {
    fn default() -> Self {
        Self::new()
    }
}

impl<const COLS: usize, const ROWS: usize> fmt::Write for Screen<COLS, ROWS> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.print(text);
        Ok(())
    }

    fn write_fmt(&mut self, arguments: fmt::Arguments<'_>) -> fmt::Result {
        Self::write_fmt(self, arguments)
    }
}

#[cfg(feature = "ufmt")]
impl<const COLS: usize, const ROWS: usize> ufmt::uWrite for Screen<COLS, ROWS> {
    type Error = core::convert::Infallible;

    fn write_str(&mut self, text: &str) -> Result<(), Self::Error> {
        self.print(text);
        Ok(())
    }
}

#[cfg(feature = "defmt")]
impl<const COLS: usize, const ROWS: usize> defmt::Format for Screen<COLS, ROWS> {
    fn format(&self, f: defmt::Formatter<'_>) {
        let rows = self
            .cells
            .map(|row| row.map(|cell| char::from_u32(cell.max(0x20)).unwrap_or('▯')));
        defmt::write!(f, "Screen {{ rows: {}, cursor: {} }}", rows, self.cursor());
    }
}
