//! Tables of characters that are written as strings, and take two bytes for each.

use super::Table;

/// The first character of some UTF-8, and the rest. `str::chars` cannot run in a `const`.
pub(crate) const fn split_char(utf8: &[u8]) -> Option<(char, &[u8])> {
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
pub(crate) struct Short(u16);

impl Short {
    const fn new(c: char) -> Self {
        assert!(c <= '\u{FFFF}', "tables hold characters up to U+FFFF");
        Self(c as u16)
    }

    fn is(self, c: char) -> bool {
        u32::from(self.0) == u32::from(c)
    }

    fn get(self) -> Option<char> {
        char::from_u32(self.0.into())
    }
}

impl Table<Short> {
    pub(crate) fn chars(self) -> impl Iterator<Item = char> {
        self.iter().filter_map(Short::get)
    }

    pub(crate) fn char_at(self, index: usize) -> Option<char> {
        self.get(index)?.get()
    }

    /// The second of the pair of characters whose first is `c`.
    pub(crate) fn partner(self, c: char) -> Option<char> {
        self.partner_where(c, &|_| true)
    }

    /// The same, among those that are `wanted`.
    #[cfg_attr(target_arch = "avr", inline(never))]
    pub(crate) fn partner_where(self, c: char, wanted: &dyn Fn(char) -> bool) -> Option<char> {
        let mut index = 0;
        loop {
            let second = self.char_at(index + 1)?;
            if self.get(index)?.is(c) && wanted(second) {
                return Some(second);
            }
            index += 2;
        }
    }

    /// [`partner`](Self::partner) in a table whose pairs are in the order of Unicode.
    pub(crate) fn sorted_partner(self, c: char) -> Option<char> {
        let pair = super::search(self.len() / 2, c, &|pair| self.char_at(2 * pair))?;
        self.char_at(2 * pair + 1)
    }

    pub(crate) fn position(self, c: char) -> Option<u8> {
        let index = self.iter().position(|entry| entry.is(c))?;
        Some(index as u8)
    }
}

/// What a `Vec` would be, if a `const` could have one.
pub(crate) struct List<T> {
    items: [T; 256],
    length: usize,
}

impl<T: Copy> List<T> {
    pub(crate) const fn new(filler: T) -> Self {
        Self {
            items: [filler; 256],
            length: 0,
        }
    }

    pub(crate) const fn push(&mut self, item: T) {
        self.insert(self.length, item);
    }

    pub(crate) const fn insert(&mut self, index: usize, item: T) {
        let mut free = self.length;
        while free > index {
            self.items[free] = self.items[free - 1];
            free -= 1;
        }
        self.items[index] = item;
        self.length += 1;
    }

    pub(crate) const fn as_slice(&self) -> &[T] {
        self.items.split_at(self.length).0
    }
}

/// The characters of `text`.
pub(crate) const fn shorts(text: &str) -> List<Short> {
    let mut list = List::new(Short(0));
    let mut rest = text.as_bytes();
    while let Some((c, tail)) = split_char(rest) {
        list.push(Short::new(c));
        rest = tail;
    }
    list
}

/// A `Table<Short>` of a string.
macro_rules! characters {
    ($text:expr) => {{
        use $crate::text::tables::characters::{Short, shorts};
        $crate::text::tables::table!(Short, shorts($text).as_slice())
    }};
}

pub(crate) use characters;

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
}
