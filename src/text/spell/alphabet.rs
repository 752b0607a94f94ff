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

    /// The code for `c` where it must take exactly one cell: the replacement, if nothing else does.
    pub(crate) fn one_code(self, c: char) -> u8 {
        let cell = Spelling::within(c, &self.into(), true).only();
        cell.map_or(self.charset.replacement, |cell| self.code(cell))
    }
}

/// What a cell should show.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Shape {
    Code(u8),
    /// Needs a slot. With none free, it gets a [stand-in](Alphabet::stand_in).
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

    /// What shows `symbol` in one cell with no loss: itself, or a form that means the same.
    pub(crate) fn exact(&self, symbol: char) -> Option<Shape> {
        self.find(symbol).or_else(|| {
            let spelling = Spelling::of(symbol, self);
            self.find(spelling.only().filter(|_| !spelling.is_loss)?)
        })
    }

    /// The glyph that the sets draw for `c` itself.
    pub(crate) fn glyph(&self, c: char) -> Option<Glyph> {
        self.sets.iter().find_map(|set| set.find(c))
    }

    /// Composes at least the letters that this alphabet has.
    pub(crate) fn compose(&self) -> Compose {
        let of_sets = self.sets.iter().find_map(|set| set.compose);
        of_sets.unwrap_or(self.rom.charset.compose)
    }
}
