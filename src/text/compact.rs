//! Turns tables that are written as strings into small ones, while the crate is compiled.
//!
//! A `(char, &str)` takes 12 bytes and more on a 32-bit MCU. Here a character takes two bytes, and
//! a run of characters that share a letter takes four.

use super::table::Table;

/// The first character of some UTF-8, and the rest. `str::chars` cannot run in a `const`.
pub(super) const fn split_char(utf8: &[u8]) -> Option<(char, &[u8])> {
    let [lead, rest @ ..] = utf8 else { return None };
    let (mut code, mut rest) = ((*lead & 0x7F >> lead.leading_ones()) as u32, rest);
    while let [next @ 0x80..=0xBF, tail @ ..] = rest {
        (code, rest) = (code << 6 | (*next & 0x3F) as u32, tail);
    }
    match char::from_u32(code) {
        Some(c) => Some((c, rest)),
        None => None,
    }
}

/// A character up to U+FFFF.
#[derive(Clone, Copy, Debug)]
pub(super) struct Short(u16);

impl Short {
    const fn new(c: char) -> Self {
        assert!(c <= '\u{FFFF}', "tables hold characters up to U+FFFF");
        Self(c as u16)
    }

    pub(super) fn get(self) -> char {
        char::from_u32(self.0.into()).unwrap_or(char::REPLACEMENT_CHARACTER)
    }
}

impl Table<Short> {
    pub(super) fn chars(self) -> impl Iterator<Item = char> {
        self.iter().map(Short::get)
    }

    pub(super) fn position(self, c: char) -> Option<u8> {
        let code = u16::try_from(c).ok()?;
        let index = self.iter().position(|entry| entry.0 == code)?;
        Some(index as u8)
    }
}

/// Characters that follow each other in Unicode, and an ASCII letter for all of them.
#[derive(Clone, Copy, Debug)]
pub(super) struct Run {
    first: Short,
    length: u8,
    letter: u8,
}

impl Run {
    /// How far into the run `c` is.
    pub(super) fn position(self, c: char) -> Option<u8> {
        let offset = u32::from(c).wrapping_sub(self.first.0.into());
        (offset < self.length.into()).then_some(offset as u8)
    }

    pub(super) fn letter(self) -> char {
        self.letter.into()
    }
}

impl Table<Run> {
    /// The letter of the first run that has `c`, and how far into that run it is.
    pub(super) fn find(self, c: char) -> Option<(char, u8)> {
        self.iter()
            .find_map(|run| Some((run.letter(), run.position(c)?)))
    }
}

/// What a `Vec` would be, if a `const` could have one.
pub(super) struct List<T> {
    items: [T; 256],
    length: usize,
}

impl<T: Copy> List<T> {
    const fn new(filler: T) -> Self {
        Self {
            items: [filler; 256],
            length: 0,
        }
    }

    const fn push(&mut self, item: T) {
        self.items[self.length] = item;
        self.length += 1;
    }

    pub(super) const fn as_slice(&self) -> &[T] {
        self.items.split_at(self.length).0
    }
}

/// The characters of `text`.
pub(super) const fn shorts(text: &str) -> List<Short> {
    let mut list = List::new(Short(0));
    let mut rest = text.as_bytes();
    while let Some((c, tail)) = split_char(rest) {
        list.push(Short::new(c));
        rest = tail;
    }
    list
}

/// Each entry is some characters, and the ASCII spelling that they share. A character is in one
/// run for each letter of its spelling, in order.
pub(super) const fn runs(mut entries: &[(&str, &str)]) -> List<Run> {
    let mut list = List::new(Run {
        first: Short(0),
        length: 0,
        letter: 0,
    });
    while let [(characters, spelling), later @ ..] = entries {
        assert!(spelling.is_ascii());
        let mut rest = characters.as_bytes();
        while let Some((first, length, tail)) = split_run(rest) {
            let mut letters = spelling.as_bytes();
            while let [letter, more @ ..] = letters {
                list.push(Run {
                    first: Short::new(first),
                    length,
                    letter: *letter,
                });
                letters = more;
            }
            rest = tail;
        }
        entries = later;
    }
    list
}

/// The first character of some UTF-8, how many from there count up by one, and the rest.
const fn split_run(utf8: &[u8]) -> Option<(char, u8, &[u8])> {
    let Some((first, mut rest)) = split_char(utf8) else {
        return None;
    };
    let mut length = 1;
    while let Some((c, tail)) = split_char(rest) {
        if c as u32 != first as u32 + length as u32 {
            break;
        }
        (length, rest) = (length + 1, tail);
    }
    Some((first, length, rest))
}

/// The second of the pair of characters whose first is `c`.
pub(super) fn partner(mut pairs: impl Iterator<Item = char>, c: char) -> Option<char> {
    loop {
        let (first, second) = (pairs.next()?, pairs.next()?);
        if first == c {
            return Some(second);
        }
    }
}

/// The character that is as far from `to` as `c` is from `from`.
pub(super) fn shifted(c: char, from: char, to: char) -> Option<char> {
    char::from_u32(u32::from(c) + u32::from(to) - u32::from(from))
}

/// A `Table<Short>` of a string.
macro_rules! characters {
    ($text:expr) => {{
        use $crate::text::compact::{Short, shorts};
        $crate::text::table::table!(Short, shorts($text).as_slice())
    }};
}

/// A `Table<Run>` of the entries that [`runs`] takes.
macro_rules! spellings {
    ($($entry:expr),* $(,)?) => {{
        use $crate::text::compact::{Run, runs};
        $crate::text::table::table!(Run, runs(&[$($entry),*]).as_slice())
    }};
}

pub(super) use {characters, spellings};

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_character_is_decoded() {
        for c in '\0'..=char::MAX {
            let mut utf8 = [b'x'; 5];
            let length = c.encode_utf8(&mut utf8).len();
            assert_eq!(split_char(&utf8[..=length]), Some((c, &b"x"[..])));
        }
    }

    #[test]
    fn neighbours_share_a_run_for_each_letter() {
        let table = spellings![("àáâä", "a"), ("ß", "sz")];
        let spelling = |c| {
            let runs = table.iter().filter(move |run| run.position(c).is_some());
            runs.map(Run::letter)
        };
        assert_eq!(table.len(), 4);
        assert!("àáâä".chars().all(|c| spelling(c).eq(['a'])));
        assert!(spelling('ß').eq(['s', 'z']));
        assert!("Þãå\u{100E0}".chars().all(|c| spelling(c).eq([])));
    }
}
