//! Gathers the pieces of a `write!` into strings worth printing.
//!
//! `core::fmt` hands over text in scraps, down to single characters, and each `print` is a transfer.

use core::fmt;

use arrayvec::ArrayString;

use super::{Part, Reader};

/// More bytes than any character display shows, so most calls make one chunk.
const FULL: usize = 128;

/// Whole symbols and no escape sequence, so that it can be printed by itself.
struct Chunk {
    /// The last symbol has room for its accents.
    text: ArrayString<{ FULL + 32 }>,
    reader: Reader,
}

impl Chunk {
    const EMPTY: Self = Self {
        text: ArrayString::new_const(),
        reader: Reader::OUTSIDE,
    };

    /// Takes `c`, unless it has to wait for the next chunk.
    fn push(&mut self, c: char) -> bool {
        let mut reader = self.reader;
        match reader.read(c, |_, _| None) {
            Part::Start if self.text.len() >= FULL => return false,
            Part::Escaped => {}
            // Only a pile of accents overflows, and no display could show it.
            _ => self.text.try_push(c).unwrap_or(()),
        }
        self.reader = reader;
        true
    }
}

/// Formats `arguments`, and passes on each character until `take` refuses one.
fn format(arguments: fmt::Arguments<'_>, take: &mut dyn FnMut(char) -> bool) -> fmt::Result {
    for_each_piece(arguments, &mut |piece| piece.chars().all(&mut *take))
}

/// Formats `arguments`, and passes on each piece until `take` refuses one.
pub(crate) fn for_each_piece(
    arguments: fmt::Arguments<'_>,
    take: &mut dyn FnMut(&str) -> bool,
) -> fmt::Result {
    struct Sink<'a>(&'a mut dyn FnMut(&str) -> bool);

    impl fmt::Write for Sink<'_> {
        fn write_str(&mut self, piece: &str) -> fmt::Result {
            (self.0)(piece).then_some(()).ok_or(fmt::Error)
        }
    }

    fmt::write(&mut Sink(take), arguments)
}

/// Formats `arguments` once and passes the text to `print` in chunks.
///
/// The outer error is `print`'s. The inner one means that a value failed to format itself.
pub(crate) fn for_each<E>(
    arguments: fmt::Arguments<'_>,
    mut print: impl FnMut(&str) -> Result<(), E>,
) -> Result<fmt::Result, E> {
    let (mut chunk, mut printed) = (Chunk::EMPTY, Ok(()));
    let formatted = format(arguments, &mut |c| {
        while printed.is_ok() && !chunk.push(c) {
            printed = print(&chunk.text);
            chunk.text.clear();
        }
        printed.is_ok()
    });
    printed?;
    if formatted.is_ok() {
        print(&chunk.text)?;
    }
    Ok(formatted)
}

/// The same chunks as [`for_each`] makes, for async code. Formatting cannot pause at an `await`, so
/// each chunk formats the arguments anew and skips the characters of the earlier ones.
#[cfg(feature = "async")]
pub(crate) async fn for_each_async<E: From<fmt::Error>>(
    arguments: fmt::Arguments<'_>,
    mut print: impl AsyncFnMut(&str) -> Result<(), E>,
) -> Result<(), E> {
    let (mut chunk, mut done) = (Chunk::EMPTY, 0_usize);
    loop {
        let (mut skip, mut is_full) = (done, false);
        let formatted = format(arguments, &mut |c| {
            if let Some(left) = skip.checked_sub(1) {
                skip = left;
            } else if !is_full && chunk.push(c) {
                done = done.saturating_add(1);
            } else {
                is_full = true;
            }
            !is_full
        });
        if !is_full {
            formatted?;
            return print(&chunk.text).await;
        }
        print(&chunk.text).await?;
        chunk.text.clear();
    }
}
