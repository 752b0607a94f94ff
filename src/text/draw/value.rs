//! From a value to the cells that it takes in a field.

use core::convert::Infallible;
use core::fmt;
use core::ops::Range;

use super::Number;
use crate::text::{Alphabet, Charset, Reader, Rom, Token, Tokens, chunks};

/// What a field can show: a [`Number`], a [`Label`], a [`from_fn`], or any
/// [`Display`](fmt::Display) value. Only the last links `core::fmt`, even for a `&str`.
pub trait FieldText {
    /// Writes the text. It is called more than once, and should write the same each time.
    fn write_to(&self, writer: &mut FieldWriter<'_>);
}

impl<T: fmt::Display + ?Sized> FieldText for T {
    fn write_to(&self, writer: &mut FieldWriter<'_>) {
        let Ok(()) = write!(writer, "{self}");
    }
}

/// A string for a marquee, for big digits or to measure, which links no `core::fmt`. For a plain
/// field there is [`print_label`](super::TextTarget::print_label).
///
/// ```
/// use dotmatrix_lcd::st703x::Screen;
/// use dotmatrix_lcd::text::{Label, TextTarget};
///
/// let (mut screen, step) = (Screen::<16, 2>::new(), 3);
/// screen.print_scrolled(0, 0, 16, Label("The filter needs changing"), step);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Label<'a>(pub &'a str);

impl FieldText for Label<'_> {
    fn write_to(&self, writer: &mut FieldWriter<'_>) {
        let Ok(()) = writer.print(self.0);
    }
}

/// Text for a field that is made of several parts, and links no `core::fmt`.
///
/// ```
/// use dotmatrix_lcd::st703x::Screen;
/// use dotmatrix_lcd::text::{self, Align, Number, TextTarget};
///
/// let (mut screen, hour, minute) = (Screen::<16, 2>::new(), 9, 5);
/// let time = text::from_fn(|w| {
///     w.print_number(Number::new(hour))?;
///     w.print(":")?;
///     w.print_number(Number::new(minute).digits(2))
/// });
/// screen.print_aligned(11, 0, 5, Align::Right, time);
/// ```
pub fn from_fn(write: impl Fn(&mut FieldWriter<'_>) -> Result<(), Infallible>) -> impl FieldText {
    FromFn(write)
}

struct FromFn<F>(F);

impl<F: Fn(&mut FieldWriter<'_>) -> Result<(), Infallible>> FieldText for FromFn<F> {
    fn write_to(&self, writer: &mut FieldWriter<'_>) {
        let Ok(()) = (self.0)(writer);
    }
}

/// Takes a cell, with its position.
pub(super) type Put<'a> = &'a mut dyn FnMut(usize, char);

/// The characters that a [`TextTarget`](super::TextTarget) shows as they are.
#[derive(Clone, Copy, Debug)]
pub struct Repertoire(pub(crate) Alphabet);

impl Repertoire {
    pub(super) const ALL: Self = Self(Alphabet {
        rom: Rom {
            charset: &Charset::ALL,
            first_code: 0,
        },
        sets: &[],
    });

    pub(super) fn has(self, c: char) -> bool {
        self.0.has(c)
    }

    pub(super) fn measure(self, text: &(impl FieldText + ?Sized)) -> Measure {
        self.spell(text, usize::MAX, &mut |_, _| {})
    }

    /// Passes each cell of `text` to `cell`. A symbol that would straddle `edge` starts there.
    pub(super) fn spell(
        self,
        text: &(impl FieldText + ?Sized),
        edge: usize,
        cell: Put<'_>,
    ) -> Measure {
        let mut writer = FieldWriter {
            tokens: Tokens::new(Reader::OUTSIDE, self.0),
            is_after_return: false,
            edge,
            measure: Measure::default(),
            cell,
        };
        writer.tokens.expects_more = true;
        text.write_to(&mut writer);
        writer.print_to_end("");
        writer.measure
    }
}

/// What a value takes in a field.
#[derive(Default)]
pub(super) struct Measure {
    pub(super) cells: usize,
    /// How many of them belong to a [`Number`].
    pub(super) of_numbers: usize,
    /// Those of the last number's unit.
    pub(super) unit: Range<usize>,
    /// A number is too large for any room.
    pub(super) is_too_large: bool,
}

impl Measure {
    /// Whether there is a number, and no room for all of it when `needed` cells meet `room`.
    pub(super) fn spoils_a_number(&self, needed: usize, room: u8) -> bool {
        self.is_too_large || self.of_numbers > 0 && needed > room.into()
    }
}

/// Takes the text of a field, from [`print`](Self::print), [`print_number`](Self::print_number),
/// `write!` or `uwrite!`.
pub struct FieldWriter<'a> {
    tokens: Tokens,
    /// `\r\n` is one end of a line.
    is_after_return: bool,
    edge: usize,
    measure: Measure,
    cell: Put<'a>,
}

#[allow(clippy::missing_errors_doc, reason = "there are none")]
impl FieldWriter<'_> {
    /// Adds `text`. Its result is that of `uwrite!`, so either can end a [`from_fn`].
    pub fn print(&mut self, text: &str) -> Result<(), Infallible> {
        let mut text = text.chars();
        while let Some(token) = self.tokens.next(&mut text, self.room()) {
            if token != Token::Newline || !self.is_after_return {
                let c = match token {
                    Token::Cell(c) => self.tokens.whole(c),
                    _ => ' ',
                };
                (self.cell)(self.measure.cells, c);
                self.measure.cells = self.measure.cells.saturating_add(1);
            }
            self.is_after_return = token == Token::Return;
        }
        Ok(())
    }

    /// Adds `number`. If the field is then too narrow for all its text, it shows `#` throughout.
    pub fn print_number(&mut self, number: Number) -> Result<(), Infallible> {
        number.write_to(self);
        Ok(())
    }

    /// Makes `write!` work. If a value fails to format itself, a replacement cell ends the text.
    pub fn write_fmt(&mut self, arguments: fmt::Arguments<'_>) -> Result<(), Infallible> {
        chunks::for_each_piece(arguments, &mut |piece| self.print(piece).is_ok())
            .or_else(|_| self.print("\0\u{FFFD}"))
    }

    /// `figures` is `None` for a number that is too large.
    pub(super) fn add_number(&mut self, figures: Option<&str>, unit: &str) {
        // A NUL ends an open escape sequence, which would swallow the digits.
        let start = self.print_to_end("\0");
        let middle = self.print_to_end(figures.unwrap_or("###"));
        let end = self.print_to_end(unit);
        self.measure.of_numbers += end - start;
        self.measure.unit = middle..end;
        self.measure.is_too_large |= figures.is_none();
    }

    /// Adds `text` with its last symbol, and returns the cells so far.
    fn print_to_end(&mut self, text: &str) -> usize {
        self.tokens.expects_more = false;
        let Ok(()) = self.print(text);
        self.tokens.expects_more = true;
        self.measure.cells
    }

    fn room(&self) -> u8 {
        let room = self.edge.saturating_sub(self.measure.cells);
        room.try_into().unwrap_or(u8::MAX)
    }
}

#[cfg(feature = "ufmt")]
impl ufmt::uWrite for FieldWriter<'_> {
    type Error = Infallible;

    fn write_str(&mut self, text: &str) -> Result<(), Infallible> {
        self.print(text)
    }
}

impl fmt::Debug for FieldWriter<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("FieldWriter").finish_non_exhaustive()
    }
}

#[cfg(feature = "defmt")]
impl defmt::Format for Repertoire {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(
            f,
            "Repertoire {{ {}, {} }}",
            self.0.rom.charset,
            self.0.sets
        );
    }
}
