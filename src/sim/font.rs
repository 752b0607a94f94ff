//! The dots of the ROM characters of both families.

use alloc::collections::BTreeMap;
use core::fmt;

/// Strips of characters, with an empty line between them. A strip is a line that names them, in any
/// order, and eight lines of dots.
const SHEET: &str = include_str!("font.txt");

pub(super) struct Font(BTreeMap<char, [u8; 8]>);

impl Font {
    pub(super) fn new() -> Self {
        let mut font = BTreeMap::<_, [u8; 8]>::new();
        let mut lines = SHEET.lines().filter(|line| !line.is_empty());
        while let Some(names) = lines.next() {
            for (y, line) in lines.by_ref().take(8).enumerate() {
                let characters = names.chars().filter(|&name| name != ' ');
                for (character, dots) in characters.zip(line.split_whitespace()) {
                    let bits = dots
                        .chars()
                        .fold(0, |bits, dot| bits << 1 | u8::from(dot == '#'));
                    font.entry(character).or_default()[y] = bits;
                }
            }
        }
        Self(font)
    }

    /// The dots of a character, in the low five bits of each row. A space has none.
    pub(super) fn dots(&self, character: char) -> [u8; 8] {
        self.0.get(&character).copied().unwrap_or_default()
    }
}

impl fmt::Debug for Font {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("..")
    }
}

#[cfg(test)]
mod tests {
    use alloc::vec::Vec;

    use super::*;

    #[test]
    fn each_character_of_the_sheet_is_drawn_once_in_five_by_eight_dots() {
        let lines: Vec<_> = SHEET.lines().filter(|line| !line.is_empty()).collect();
        let mut named = 0;
        for strip in lines.chunks(9) {
            let count = strip[0].split_whitespace().count();
            assert_eq!(strip.len(), 9);
            for line in &strip[1..] {
                let widths = line
                    .split_whitespace()
                    .map(|dots| dots.matches(['.', '#']).count());
                assert_eq!(
                    widths.collect::<Vec<_>>(),
                    [5].repeat(count),
                    "{}",
                    strip[0]
                );
            }
            named += count;
        }
        assert_eq!(Font::new().0.len(), named);
    }
}
