//! Sets of glyphs, the user's and the ready ones.

use super::Name;
use super::braille;
use crate::text::spell::accents;
use crate::text::spell::stand_ins::StandIn;
use crate::text::tables::{List, Short, Table, characters, search, split_char};
use crate::text::{Glyph, Rom, Shape, rom};

/// Glyphs that a display loads by itself when text needs them and its ROM lacks them.
///
/// [`glyphs`](super) has ready sets, and [`Glyph`] shows how to make one.
#[derive(Clone, Copy, Debug)]
pub struct GlyphSet {
    glyphs: Glyphs,
    /// Pairs of characters: the user's, or else those of a ready set, in the order of Unicode.
    look_alikes: (&'static str, Table<Short>),
    // Held here so that only firmware with a set links the search, and the larger accent table.
    pub(crate) shape: fn(&Self, char, Rom) -> Option<Shape>,
    pub(crate) compose: Option<accents::Compose>,
    pub(crate) stand_in: StandIn,
    /// Each glyph has a plain spelling of one cell, so no stand-in needs room found for it.
    pub(crate) is_of_blocks: bool,
}

#[derive(Clone, Copy, Debug)]
enum Glyphs {
    Users(&'static [Glyph]),
    /// With their places in the order of Unicode.
    Ready(Name, Table<Glyph>, Table<u8>),
    /// These are computed.
    Braille(fn(usize) -> Option<Glyph>),
}

/// A ready set of `$glyphs`, with the pairs of characters in `$look_alikes`.
macro_rules! ready {
    ($name:ident, $glyphs:expr, $look_alikes:expr) => {{
        use $crate::text::glyphs::{Name, set::sorted_places};
        use $crate::text::tables::{characters, table};
        let places = table!(u8, sorted_places($glyphs).as_slice());
        GlyphSet::ready(
            Name::$name,
            table!(Glyph, $glyphs),
            places,
            characters!($look_alikes),
        )
    }};
}

pub(super) use ready;

pub(super) const fn sorted_places(glyphs: &[Glyph]) -> List<u8> {
    let (mut places, mut next) = (List::new(0), 0);
    while next < glyphs.len() {
        let (c, mut place) = (glyphs[next].character(), next);
        while place > 0 && glyphs[places.as_slice()[place - 1] as usize].character() > c {
            place -= 1;
        }
        places.insert(place, next as u8);
        next += 1;
    }
    places
}

impl GlyphSet {
    /// A set of these glyphs, in any order.
    #[must_use]
    pub const fn new(glyphs: &'static [Glyph]) -> Self {
        Self {
            glyphs: Glyphs::Users(glyphs),
            look_alikes: ("", characters!("")),
            shape: |set, c, rom| set.shape(c, set.look_alikes.1.sorted_partner(c), rom),
            compose: Some(accents::compose_european),
            stand_in: |_, _, _| None,
            is_of_blocks: false,
        }
    }

    pub(super) const fn ready(
        name: Name,
        glyphs: Table<Glyph>,
        places: Table<u8>,
        look_alikes: Table<Short>,
    ) -> Self {
        assert!(look_alikes.len() % 2 == 0);
        Self {
            glyphs: Glyphs::Ready(name, glyphs, places),
            look_alikes: ("", look_alikes),
            ..Self::new(&[])
        }
    }

    pub(super) const BRAILLE: Self = Self {
        glyphs: Glyphs::Braille(braille::get),
        look_alikes: ("", characters!("\u{2800} ")),
        ..Self::new(&[])
    };

    pub(super) const fn stand_ins(mut self, stand_in: StandIn) -> Self {
        self.stand_in = stand_in;
        self
    }

    pub(super) const fn of_blocks(mut self) -> Self {
        self.is_of_blocks = true;
        self.without_letters()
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
        self.shape = |set, c, rom| set.shape(c, set.users_twin(c), rom);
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
            Glyphs::Ready(name, ..) => name.glyphs(),
            Glyphs::Braille(_) => &braille::GLYPHS,
        }
    }

    pub(crate) const fn len(&self) -> usize {
        match self.glyphs {
            Glyphs::Users(glyphs) => glyphs.len(),
            Glyphs::Ready(_, table, _) => table.len(),
            Glyphs::Braille(_) => braille::PATTERNS,
        }
    }

    /// A glyph by value, since on AVR no reference can point to a ready one.
    pub(crate) fn get(&self, place: usize) -> Option<Glyph> {
        match self.glyphs {
            Glyphs::Users(glyphs) => glyphs.get(place).copied(),
            Glyphs::Ready(_, table, _) => table.get(place),
            Glyphs::Braille(get) => get(place),
        }
    }

    /// The place of the glyph for `c`.
    pub(crate) fn position(&self, c: char) -> Option<usize> {
        let c = rom::canonical(c);
        match self.glyphs {
            Glyphs::Users(glyphs) => {
                let mut characters = glyphs.iter().map(Glyph::character);
                characters.position(|other| rom::canonical(other) == c)
            }
            Glyphs::Ready(_, table, places) => {
                let at = |rank| Some(table.get(places.get(rank)?.into())?.character());
                places.get(search(places.len(), c, &at)?).map(usize::from)
            }
            Glyphs::Braille(_) => braille::position(c),
        }
    }

    pub(crate) fn find(&self, c: char) -> Option<Glyph> {
        self.get(self.position(c)?)
    }

    fn iter(&self) -> impl Iterator<Item = Glyph> {
        (0..).map_while(|place| self.get(place))
    }

    fn users_twin(&self, c: char) -> Option<char> {
        let mut users = self.look_alikes.0.chars();
        let mut pairs = core::iter::from_fn(|| users.next().zip(users.next()));
        pairs.find_map(|(first, second)| (first == c).then_some(second))
    }

    /// What shows `c`, which `rom` lacks, and which looks like its `twin`.
    fn shape(&self, c: char, twin: Option<char>, rom: Rom) -> Option<Shape> {
        let in_rom = twin.and_then(|twin| rom.find(twin)).map(Shape::Code);
        in_rom.or_else(|| self.find(c).or_else(|| self.find(twin?)).map(Shape::Glyph))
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

#[cfg(test)]
mod tests {
    use crate::text::glyphs::*;

    #[test]
    fn the_search_finds_every_glyph_and_every_look_alike() {
        for set in [
            LATIN, CYRILLIC, GREEK, KATAKANA, SYMBOLS, BLOCKS, BRAILLE, BIG_DIGITS,
        ] {
            assert!(set.iter().eq(set.glyphs().iter().copied()));
            assert!(
                set.iter()
                    .all(|glyph| set.find(glyph.character()) == Some(glyph))
            );
            let pairs = set.look_alikes.1;
            for c in pairs.chars().step_by(2) {
                assert_eq!(pairs.sorted_partner(c), pairs.partner(c), "{c}");
            }
        }
    }
}
