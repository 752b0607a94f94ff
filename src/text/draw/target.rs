//! What drawing code needs to know of a display, so that it can be written once.

use core::fmt;

use super::{Align, FieldText, Label, Number, Repertoire, big, field};
use crate::text::chunks;

/// Rows of cells that text can be drawn on: either `Screen`, either blocking `Display`, or a type
/// of your own. Async code draws on a `Screen`, and awaits the flush.
///
/// ```
/// use dotmatrix_lcd::text::{Align, Number, TextTarget};
/// # use dotmatrix_lcd::{sim, st703x::{Config, Display, modules}};
/// # let glass = sim::St703x::new(sim::CharacterGlass::WO1602I, 3300);
/// # let mut lcd = Display::new_i2c(glass.i2c(100_000), glass.delay(), Config::new(modules::WO1602I, 3300));
/// # lcd.init()?;
///
/// fn page<T: TextTarget>(ui: &mut T, degrees: i32, step: u32) -> Result<(), T::Error> {
///     ui.print_label(0, 0, ui.columns(), Align::Center, "Küche")?;
///     ui.print_scrolled(0, 1, 6, "Window open", step)?;
///     ui.print_aligned(6, 1, 10, Align::Right, Number::new(degrees).unit(" °C"))
/// }
///
/// page(&mut lcd, 21, 3)?;
/// assert_eq!(glass.rows(), ["     Küche      ", "dow op     21 °C"]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Text fields
///
/// [`print_aligned`](Self::print_aligned) and [`print_scrolled`](Self::print_scrolled) fill a field:
/// `width` cells of one row, clipped at its end. They write all of it and nothing else, from left
/// to right in every mode, and leave the cursor after it.
///
/// Text is counted in cells, after spelling. A tab or a line's end is one space. The value is
/// formatted once to measure it, and again for each 80 cells of the field, or 20 on an AVR.
///
/// The stand-in for a glyph that finds no slot may grow into the field's spaces. With too few of
/// those it takes one cell, such as `*` for `°`, or the replacement for `¾`.
///
/// # Errors
///
/// A `Screen` has none, and cuts off what lies outside it. A `Display` has its usual ones, and
/// refuses a position that it does not have.
#[allow(clippy::missing_errors_doc, reason = "they are the target's own")]
pub trait TextTarget {
    /// Why drawing failed.
    type Error;

    /// The cells in a row. On an ST703x `Display` this follows `set_row_width`.
    fn columns(&self) -> u8;

    /// The number of rows.
    fn rows(&self) -> u8;

    /// Blanks the text and puts the cursor at (0, 0).
    fn clear(&mut self) -> Result<(), Self::Error>;

    /// Moves the cursor. Both numbers start at 0.
    fn set_cursor(&mut self, column: u8, row: u8) -> Result<(), Self::Error>;

    /// Prints `text` at the cursor, and moves the cursor past it.
    ///
    /// `\n` starts the next row and `\r` this one, and no text lands outside the target. So a
    /// target that is a window on another must act on those two and cut the text off itself.
    fn print(&mut self, text: &str) -> Result<(), Self::Error>;

    /// [`set_cursor`](Self::set_cursor) and [`print`](Self::print).
    fn print_at(&mut self, column: u8, row: u8, text: &str) -> Result<(), Self::Error> {
        self.set_cursor(column, row)?;
        self.print(text)
    }

    /// Makes `write!(ui, ..)?` print. If a value fails to format itself, a replacement cell shows in
    /// place of the text, unless the target has an error for that.
    fn write_fmt(&mut self, arguments: fmt::Arguments<'_>) -> Result<(), Self::Error> {
        chunks::for_each(arguments, |text| self.print(text))?.or_else(|_| self.print("\u{FFFD}"))
    }

    /// Prints `number` at the cursor.
    ///
    /// If the row has no room for it, a `Screen` or a `Display` fills the rest with `#`, or starts
    /// the next row first if text wraps. By default it is printed as any text.
    fn print_number(&mut self, number: Number) -> Result<(), Self::Error> {
        self.print(&number.text())
    }

    /// [`print_aligned`](Self::print_aligned) for a string, which this way links no `core::fmt`.
    fn print_label(
        &mut self,
        column: u8,
        row: u8,
        width: u8,
        align: Align,
        text: &str,
    ) -> Result<(), Self::Error> {
        self.print_aligned(column, row, width, align, Label(text))
    }

    /// Fills a [field](TextTarget#text-fields) with `value` and spaces. Of text that is too long it shows the
    /// start, and of a [`Number`] only `#`; [`measure`](Self::measure) tells when.
    fn print_aligned(
        &mut self,
        column: u8,
        row: u8,
        width: u8,
        align: Align,
        value: impl FieldText,
    ) -> Result<(), Self::Error> {
        field::aligned(self, column, row, width, align, &value)
    }

    /// Fills a [field](TextTarget#text-fields) with a marquee that starts `step` cells into `value`, and comes
    /// round after a gap of three. Text that fits stands still, on the left.
    fn print_scrolled(
        &mut self,
        column: u8,
        row: u8,
        width: u8,
        value: impl FieldText,
        step: u32,
    ) -> Result<(), Self::Error> {
        field::scrolled(self, column, row, width, &value, step)
    }

    /// Prints `value` in digits two rows high, on `row` and the next, clipped at their end.
    ///
    /// A digit or a minus is three cells wide, with one between two of them. A point, a colon, or
    /// a space between two digits takes that one cell. Any other space is as wide as a digit, so
    /// `{:3}` pads. Other characters stand on the lower row, at their usual size, and so does the
    /// unit of a [`Number`]. A `Number` that does not fit fills both rows with `#`, to their end.
    ///
    /// It needs [`BIG_DIGITS`](crate::text::glyphs::BIG_DIGITS), and up to six glyph slots. Without that
    /// set the digits too have their usual size.
    fn print_big(&mut self, column: u8, row: u8, value: impl FieldText) -> Result<(), Self::Error> {
        big::print(self, column, row, &value)
    }

    /// The cells that `value` takes in a [field](TextTarget#text-fields). It fits if they are at most the width.
    ///
    /// ```
    /// use dotmatrix_lcd::{st703x::Screen, text::TextTarget};
    ///
    /// assert_eq!(Screen::<16, 2>::new().measure("Straße 12"), 10);
    /// ```
    fn measure(&self, value: &(impl FieldText + ?Sized)) -> usize {
        self.repertoire().measure(value).cells
    }

    /// The characters that this target shows as they are; fields spell the others. By default that
    /// is all. A target that wraps another should pass this on.
    fn repertoire(&self) -> Repertoire {
        Repertoire::ALL
    }

    /// Shows each of `cells` in one cell, from left to right, and leaves the cursor after them.
    ///
    /// Fields are drawn through this, with cells that fit in the row, and each call is one
    /// [field](TextTarget#text-fields). A target that wraps another should pass it on.
    fn print_cells(&mut self, column: u8, row: u8, cells: &[char]) -> Result<(), Self::Error> {
        self.set_cursor(column, row)?;
        cells
            .iter()
            .try_for_each(|cell| self.print(cell.encode_utf8(&mut [0; 4])))
    }
}
