//! What a display can show: its ROM, and perhaps glyph sets.

use super::accents::Compose;
use super::spellings::Spelling;
use crate::text::{Charset, Glyph, GlyphSet};

/// A ROM as one module has it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Rom {
    pub(crate) charset: &'static Charset,
    /// Lower codes show custom glyphs on this module.
    pub(crate) first_code: u8,
}

impl Rom {
    /// The code in one cell of the test pattern.
    pub(crate) fn test_pattern(self, column: u8, row: u8, columns: u8) -> u8 {
        let (first, count) = [(b'A', 26), (b'a', 26), (b'0', 10)][usize::from(row % 3)];
        let character = match column {
            0 => b'[',
            _ if column == columns - 1 => b']',
            _ => first + (column - 1).checked_rem(count).unwrap_or(0),
        };
        self.code(character.into())
    }

    /// The code that shows exactly `c`.
    pub(crate) fn find(self, c: char) -> Option<u8> {
        (self.charset.find)(c, self.charset).filter(|&code| code >= self.first_code)
    }

    /// The code for a cell of a spelling.
    pub(crate) fn code(self, c: char) -> u8 {
        self.find(c).unwrap_or(self.charset.replacement)
    }

    /// The code for `c` where it must take exactly one cell.
    pub(crate) fn one_code(self, c: char) -> u8 {
        self.code(Alphabet::from(self).one_cell(c))
    }

    /// The codes that stand in for a glyph that has no slot.
    pub(crate) fn spell(self, glyph: &Glyph) -> impl Iterator<Item = u8> + use<> {
        Spelling::of(glyph.character(), &self.into()).map(move |c| self.code(c))
    }
}

/// What a cell should show.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Shape {
    Code(u8),
    /// Needs a slot. With none free, [`Rom::spell`] it.
    Glyph(Glyph),
}

/// A ROM, and glyph sets for what it lacks. Earlier sets win.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Alphabet {
    pub(crate) rom: Rom,
    pub(crate) sets: &'static [GlyphSet],
}

impl From<Rom> for Alphabet {
    fn from(rom: Rom) -> Self {
        Self { rom, sets: &[] }
    }
}

impl Alphabet {
    pub(crate) fn has(&self, c: char) -> bool {
        self.rom.find(c).is_some() || self.in_sets(c).is_some()
    }

    /// What shows exactly `c`.
    pub(crate) fn find(&self, c: char) -> Option<Shape> {
        self.rom
            .find(c)
            .map(Shape::Code)
            .or_else(|| self.in_sets(c))
    }

    fn in_sets(&self, c: char) -> Option<Shape> {
        self.sets
            .iter()
            .find_map(|set| (set.shape)(set, c, self.rom))
    }

    /// What shows a cell of a spelling.
    pub(crate) fn shape(&self, c: char) -> Shape {
        self.find(c)
            .unwrap_or(Shape::Code(self.rom.charset.replacement))
    }

    /// `c` where it must take exactly one cell: the replacement, if its spelling is longer.
    pub(crate) fn one_cell(&self, c: char) -> char {
        let mut spelling = Spelling::of(c, self);
        let only = spelling.next().filter(|_| spelling.len() == 0);
        only.unwrap_or(char::REPLACEMENT_CHARACTER)
    }

    /// What shows `c`, in as many cells as it needs.
    pub(crate) fn shapes(&self, c: char) -> impl Iterator<Item = Shape> {
        Spelling::of(c, self).map(|c| self.shape(c))
    }

    /// Composes at least the letters that this alphabet has.
    pub(crate) fn compose(&self) -> Compose {
        let of_sets = self.sets.iter().find_map(|set| set.compose);
        of_sets.unwrap_or(self.rom.charset.compose)
    }
}
