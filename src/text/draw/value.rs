//! From a value to the cells that it takes in a field.

use core::convert::Infallible;
use core::fmt;

use crate::text::{Alphabet, Charset, Reader, Rom, Token, Tokens, chunks};

/// What a field can show: any [`Display`](fmt::Display) value, or a [`from_fn`].
pub trait FieldText {
    /// Writes the text. It is called more than once, and should write the same each time.
    fn write_to(&self, writer: &mut FieldWriter<'_>);
}

impl<T: fmt::Display + ?Sized> FieldText for T {
    fn write_to(&self, writer: &mut FieldWriter<'_>) {
        let Ok(()) = write!(writer, "{self}");
    }
}

/// Text for a field that links no `core::fmt`, which even a `&str` does as a `Display` value.
///
/// ```
/// use dotmatrix_lcd::st703x::Screen;
/// use dotmatrix_lcd::text::{self, Align, TextTarget};
/// use ufmt::uwrite;
///
/// let (mut screen, percent) = (Screen::<16, 2>::new(), 48);
/// screen.print_aligned(0, 0, 10, Align::Left, text::from_fn(|w| w.print("Humidity")));
/// screen.print_aligned(10, 0, 6, Align::Right, text::from_fn(|w| uwrite!(w, "{} %", percent)));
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

    pub(super) fn measure(self, text: &(impl FieldText + ?Sized)) -> usize {
        self.spell(text, &mut |_, _| {})
    }

    /// Passes each cell of `text` to `cell`, and returns how many there are.
    pub(super) fn spell(self, text: &(impl FieldText + ?Sized), cell: Put<'_>) -> usize {
        let mut writer = FieldWriter {
            tokens: Tokens::new(Reader::OUTSIDE, self.0),
            is_after_return: false,
            length: 0,
            cell,
        };
        writer.tokens.expects_more = true;
        text.write_to(&mut writer);
        writer.tokens.expects_more = false;
        let Ok(()) = writer.print("");
        writer.length
    }
}

/// Takes the text of a field, from [`print`](Self::print), `write!` or `uwrite!`.
pub struct FieldWriter<'a> {
    tokens: Tokens,
    /// `\r\n` is one end of a line.
    is_after_return: bool,
    length: usize,
    cell: Put<'a>,
}

#[allow(clippy::missing_errors_doc, reason = "there are none")]
impl FieldWriter<'_> {
    /// Adds `text`. Its result is that of `uwrite!`, so either can end a [`from_fn`].
    pub fn print(&mut self, text: &str) -> Result<(), Infallible> {
        let mut text = text.chars();
        while let Some(token) = self.tokens.next(&mut text, u8::MAX) {
            if token != Token::Newline || !self.is_after_return {
                let c = match token {
                    Token::Cell(c) => self.tokens.whole.unwrap_or(c),
                    _ => ' ',
                };
                (self.cell)(self.length, c);
                self.length = self.length.saturating_add(1);
            }
            self.is_after_return = token == Token::Return;
        }
        Ok(())
    }

    /// Makes `write!` work. If a value fails to format itself, a replacement cell ends the text.
    pub fn write_fmt(&mut self, arguments: fmt::Arguments<'_>) -> Result<(), Infallible> {
        chunks::for_each_piece(arguments, &mut |piece| self.print(piece).is_ok())
            .or_else(|_| self.print("\0\u{FFFD}"))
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
