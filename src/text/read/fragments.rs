//! Gathers the fragments of a `write!` into strings worth printing.
//!
//! `core::fmt` hands over text in scraps, down to single characters. Printing each would cost a
//! transfer, and would part an accent from its letter.

use core::fmt;

use super::Escape;
use super::symbols::last_symbol_start;

/// More than any character display shows, so most calls make one chunk.
const CAPACITY: usize = 128;

struct Chunk {
    bytes: [u8; CAPACITY],
    length: usize,
}

impl Chunk {
    const EMPTY: Self = Self {
        bytes: [0; CAPACITY],
        length: 0,
    };

    /// Appends whole characters while they fit, and returns the rest.
    fn fill<'a>(&mut self, text: &'a str) -> &'a str {
        let (head, rest) = (0..=text.len().min(CAPACITY - self.length))
            .rev()
            .find_map(|length| text.split_at_checked(length))
            .unwrap_or(("", text));
        for (slot, byte) in self.bytes.iter_mut().skip(self.length).zip(head.bytes()) {
            *slot = byte;
        }
        self.length += head.len();
        rest
    }

    fn text(&self) -> &str {
        let bytes = self.bytes.get(..self.length).unwrap_or_default();
        core::str::from_utf8(bytes).unwrap_or_default()
    }

    /// What can be printed now, and the last symbol, which later text may add an accent to.
    fn split(&self) -> (&str, &str) {
        let text = self.text();
        text.split_at_checked(last_symbol_start(text))
            .filter(|(head, _)| !head.is_empty())
            .unwrap_or((text, ""))
    }
}

/// Formats `arguments` once and passes the text to `print` in chunks.
///
/// The outer error is `print`'s. The inner one means that a value failed to format itself.
pub(crate) fn for_each<E>(
    arguments: fmt::Arguments<'_>,
    mut print: impl FnMut(&str) -> Result<(), E>,
) -> Result<fmt::Result, E> {
    let mut escape = Escape::OUTSIDE;
    let mut sink = Sink {
        chunk: Chunk::EMPTY,
        print: |text: &str| print(escape.resume(text)),
        error: None,
    };
    let formatted = fmt::write(&mut sink, arguments);
    match sink.error {
        Some(error) => return Err(error),
        None if formatted.is_ok() => (sink.print)(sink.chunk.text())?,
        None => {}
    }
    Ok(formatted)
}

/// [`for_each`] where no error can say that a value failed to format itself: a replacement cell does.
pub(crate) fn for_each_marked<E>(
    arguments: fmt::Arguments<'_>,
    mut print: impl FnMut(&str) -> Result<(), E>,
) -> Result<(), E> {
    for_each(arguments, &mut print)?.or_else(|_| print("\u{FFFD}"))
}

struct Sink<F, E> {
    chunk: Chunk,
    print: F,
    error: Option<E>,
}

impl<F: FnMut(&str) -> Result<(), E>, E> fmt::Write for Sink<F, E> {
    fn write_str(&mut self, mut text: &str) -> fmt::Result {
        while self.error.is_none() {
            text = self.chunk.fill(text);
            if text.is_empty() {
                return Ok(());
            }
            let (head, tail) = self.chunk.split();
            self.error = (self.print)(head).err();
            let mut next = Chunk::EMPTY;
            next.fill(tail);
            self.chunk = next;
        }
        Err(fmt::Error)
    }
}

/// The same chunks as [`for_each`] makes, for async code.
///
/// Formatting cannot pause at an `await`, so each chunk formats the arguments anew and skips what
/// earlier chunks held.
#[cfg(feature = "async")]
pub(crate) struct Chunks {
    chunk: Chunk,
    /// Bytes that earlier chunks held; `None` after the last.
    done: Option<usize>,
    skip: usize,
    full: bool,
    escape: Escape,
}

#[cfg(feature = "async")]
impl Chunks {
    pub(crate) const fn new() -> Self {
        Self {
            chunk: Chunk::EMPTY,
            done: Some(0),
            skip: 0,
            full: false,
            escape: Escape::OUTSIDE,
        }
    }

    /// The next chunk of `arguments`, which must be the same in each call.
    pub(crate) fn next(
        &mut self,
        arguments: fmt::Arguments<'_>,
    ) -> Result<Option<&str>, fmt::Error> {
        let Some(done) = self.done.take() else {
            return Ok(None);
        };
        (self.chunk.length, self.skip, self.full) = (0, done, false);
        let formatted = fmt::write(self, arguments);
        if !self.full {
            return formatted.map(|()| Some(self.escape.resume(self.chunk.text())));
        }
        let (head, _) = self.chunk.split();
        self.done = Some(done.checked_add(head.len()).ok_or(fmt::Error)?);
        Ok(Some(self.escape.resume(head)))
    }
}

#[cfg(feature = "async")]
impl fmt::Write for Chunks {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        let skipped = self.skip.min(text.len());
        self.skip -= skipped;
        let text = text.get(skipped..).ok_or(fmt::Error)?;
        self.full = self.full || !self.chunk.fill(text).is_empty();
        if self.full { Err(fmt::Error) } else { Ok(()) }
    }
}
