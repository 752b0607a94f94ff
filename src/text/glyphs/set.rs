//! Sets of glyphs, the user's and the ready ones.

use super::Name;
use crate::text::spell::accents;
use crate::text::tables::{Short, Table, characters, split_char};
use crate::text::{Glyph, Rom, Shape, rom};

/// Glyphs that a display loads by itself when text needs them and its ROM lacks them.
///
/// [`glyphs`](super) has ready sets, and [`Glyph`] shows how to make one.
#[derive(Clone, Copy, Debug)]
pub struct GlyphSet {
    glyphs: Glyphs,
    /// Pairs of characters: the user's, or else those of a ready set.
    look_alikes: (&'static str, Table<Short>),
    // Held here so that only firmware with a set links the search, and the larger accent table.
    pub(crate) shape: fn(&Self, char, Rom) -> Option<Shape>,
    pub(crate) compose: Option<accents::Compose>,
}

#[derive(Clone, Copy, Debug)]
enum Glyphs {
    Users(&'static [Glyph]),
    Ready(Name, Table<Glyph>),
}

impl GlyphSet {
    /// A set of these glyphs, in any order.
    #[must_use]
    pub const fn new(glyphs: &'static [Glyph]) -> Self {
        Self {
            glyphs: Glyphs::Users(glyphs),
            look_alikes: ("", characters!("")),
            shape: Self::shape,
            compose: Some(accents::compose_european),
        }
    }

    pub(super) const fn ready(name: Name, glyphs: Table<Glyph>, look_alikes: Table<Short>) -> Self {
        assert!(look_alikes.len() % 2 == 0);
        Self {
            glyphs: Glyphs::Ready(name, glyphs),
            look_alikes: ("", look_alikes),
            ..Self::new(&[])
        }
    }

    /// For a set that has no use for accents.
    pub(super) const fn without_letters(mut self) -> Self {
        self.compose = None;
        self
    }

    /// Names characters that look the same as another in the ROM or in this set, and so need no
    /// slot of their own. `pairs` alternates between the two: `"АAВB"` shows Cyrillic `А` as `A`.
    ///
    /// # Panics
    /// If `pairs` has an odd number of characters. In a `const` that stops the build.
    #[must_use]
    pub const fn look_alikes(mut self, pairs: &'static str) -> Self {
        let mut rest = pairs.as_bytes();
        while let Some((_, tail)) = split_char(rest) {
            rest = match split_char(tail) {
                Some((_, tail)) => tail,
                None => panic!("look-alikes come in pairs, and the last has no partner"),
            };
        }
        self.look_alikes = (pairs, characters!(""));
        self
    }

    /// The glyphs in this set.
    ///
    /// Call it in a `const` if memory is short. At run time it can link every ready set, and on
    /// AVR it takes them into RAM.
    #[must_use]
    pub const fn glyphs(&self) -> &'static [Glyph] {
        match self.glyphs {
            Glyphs::Users(glyphs) => glyphs,
            Glyphs::Ready(name, _) => name.glyphs(),
        }
    }

    pub(crate) const fn len(&self) -> usize {
        match self.glyphs {
            Glyphs::Users(glyphs) => glyphs.len(),
            Glyphs::Ready(_, table) => table.len(),
        }
    }

    /// The glyphs by value, since on AVR no reference can point to a ready one.
    pub(crate) fn iter(&self) -> impl Iterator<Item = Glyph> + use<> {
        let glyphs = self.glyphs;
        (0..).map_while(move |index| match glyphs {
            Glyphs::Users(glyphs) => glyphs.get(index).copied(),
            Glyphs::Ready(_, table) => table.get(index),
        })
    }

    /// What shows `c`, which `rom` lacks.
    fn shape(&self, c: char, rom: Rom) -> Option<Shape> {
        let mut chars = self.look_alike_chars();
        let mut pairs = core::iter::from_fn(|| chars.next().zip(chars.next()));
        let twin = pairs.find_map(|(first, second)| (first == c).then_some(second));
        let in_rom = twin.and_then(|twin| rom.find(twin)).map(Shape::Code);
        in_rom.or_else(|| self.find(c).or_else(|| self.find(twin?)).map(Shape::Glyph))
    }

    fn find(&self, c: char) -> Option<Glyph> {
        self.iter()
            .find(|glyph| rom::canonical(glyph.character()) == c)
    }

    fn look_alike_chars(&self) -> impl Iterator<Item = char> {
        self.look_alikes.0.chars().chain(self.look_alikes.1.chars())
    }
}

impl PartialEq for GlyphSet {
    fn eq(&self, other: &Self) -> bool {
        self.iter().eq(other.iter()) && self.look_alike_chars().eq(other.look_alike_chars())
    }
}

impl Eq for GlyphSet {}

#[cfg(feature = "defmt")]
impl defmt::Format for GlyphSet {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(f, "GlyphSet {{ {=usize} glyphs }}", self.len());
    }
}
