//! What a display can show: its ROM, and perhaps glyph sets.

use super::{Token, Tokens};
use crate::text::{Charset, Glyph, GlyphSet};

/// The characters that [`Tokens`] may choose from.
pub(crate) trait Alphabet: Copy {
    /// How a character that can be shown is named.
    type Cell;

    fn charset(&self) -> &Charset;

    /// The cell that shows exactly `c`.
    fn find(&self, c: char) -> Option<Self::Cell>;

    /// The cell for a character that has no spelling.
    fn replacement(&self) -> Self::Cell;

    /// The one character for a letter and an accent, at least if `find` has it.
    fn compose(&self, base: char, accent: char) -> Option<char> {
        (self.charset().compose)(base, accent)
    }

    /// Called when the cells will say less than the text does.
    fn note_loss(&self) {}
}

/// A ROM as one module has it. Its cells are character codes.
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
        self.find(character.into()).unwrap_or(self.replacement())
    }

    /// The codes that stand in for a glyph that has no slot.
    pub(crate) fn spell(self, glyph: &Glyph) -> impl Iterator<Item = u8> + use<> {
        Tokens::of(glyph.character(), self).filter_map(Token::cell)
    }
}

impl Alphabet for Rom {
    type Cell = u8;

    fn charset(&self) -> &Charset {
        self.charset
    }

    fn find(&self, c: char) -> Option<u8> {
        (self.charset.find)(c, self.charset).filter(|&code| code >= self.first_code)
    }

    fn replacement(&self) -> u8 {
        self.charset.replacement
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
pub(crate) struct WithGlyphs {
    pub(crate) rom: Rom,
    pub(crate) sets: &'static [GlyphSet],
}

impl Alphabet for WithGlyphs {
    type Cell = Shape;

    fn charset(&self) -> &Charset {
        self.rom.charset
    }

    fn find(&self, c: char) -> Option<Shape> {
        let in_rom = |c| self.rom.find(c).map(Shape::Code);
        in_rom(c).or_else(|| {
            self.sets.iter().find_map(|set| {
                let twin = set.look_alike(c);
                twin.and_then(in_rom)
                    .or_else(|| set.find(c).or_else(|| set.find(twin?)).map(Shape::Glyph))
            })
        })
    }

    fn replacement(&self) -> Shape {
        Shape::Code(self.rom.replacement())
    }

    fn compose(&self, base: char, accent: char) -> Option<char> {
        match self.sets.first() {
            Some(set) => (set.compose)(base, accent),
            None => self.rom.compose(base, accent),
        }
    }
}
