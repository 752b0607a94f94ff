//! What shows in place of a glyph that gets no slot, and which glyphs give way first.

use core::ops::Range;

use super::row::CodeOf;
use super::{Alphabet, Row, Shape, Spelling, fit};
use crate::text::Glyph;
use crate::text::tables::{Short, Spellings, Table};

/// How badly a glyph needs its slot, named for what would stand in.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Need {
    /// A letter of nearly the same shape: `K` for `к`.
    Close,
    /// A plain spelling, or a letter that readers still know: `H` for `η`.
    Plain,
    /// Another pattern of dots.
    Nearest,
    /// A letter of another alphabet: `z` for `з`.
    Letter,
    /// Several of them: `zh` for `ж`.
    Letters,
    Replacement,
}

/// A cell whose glyph has no slot.
#[derive(Clone, Copy)]
pub(crate) struct Gap<'a> {
    pub(crate) character: char,
    /// The symbols to its left and its right.
    pub(crate) neighbours: [char; 2],
    /// There is no room for more than one cell.
    pub(crate) is_narrow: bool,
    /// Which other glyphs can stand in, unless none has a slot.
    pub(crate) code_of: Option<CodeOf<'a>>,
}

impl Gap<'_> {
    /// Where `glyph` stands alone.
    pub(crate) fn of(glyph: &Glyph) -> Self {
        Self {
            character: glyph.character(),
            neighbours: [' '; 2],
            is_narrow: false,
            code_of: None,
        }
    }

    /// Whether the stand-in for `c` can change with its neighbours.
    pub(crate) fn depends_on_neighbours(c: char) -> bool {
        matches!(c, 'µ' | 'Ω' | 'м') || super::is_script(c)
    }

    /// Whether it is part of a unit, where a capital would turn micro or milli into mega.
    fn is_in_a_unit(&self) -> bool {
        let is_in_a_word = |c: &char| matches!(c, 'Ά'..='ώ') && !matches!(c, 'Ω' | 'μ');
        match self.character {
            'µ' | 'Ω' => !self.neighbours.iter().any(is_in_a_word),
            'м' => matches!(self.neighbours[1], 'A'..='Z' | 'Ѐ'..='Я'),
            _ => false,
        }
    }
}

/// A set's stand-in for a gap, if it knows better than the plain spelling.
pub(crate) type StandIn = fn(&Gap<'_>, &Alphabet) -> Option<(Spelling, Need)>;

/// The stand-ins of a set.
pub(crate) struct StandIns {
    /// Pairs of a character and another. The first that the display can show stands in.
    pub(crate) close: Table<Short>,
    pub(crate) plain: Table<Short>,
    /// The last resort, and one cell for those that it spells in more.
    pub(crate) spelled: (Need, Spellings),
    pub(crate) narrow: Spellings,
}

impl StandIns {
    pub(crate) fn find(&self, gap: &Gap<'_>, alphabet: &Alphabet) -> Option<(Spelling, Need)> {
        let (c, mut spelling) = (gap.character, Spelling::default());
        if gap.is_in_a_unit() {
            spelling.replace('m');
            return (c == 'м').then_some((spelling, Need::Plain));
        }
        let is_shown = |&other: &char| match alphabet.find(other) {
            Some(Shape::Glyph(glyph)) => {
                gap.code_of.is_some_and(|code_of| code_of(&glyph).is_some())
            }
            shape => shape.is_some(),
        };
        for (pairs, need) in [(self.close, Need::Close), (self.plain, Need::Plain)] {
            if let Some(other) = pairs.partners(c).find(is_shown) {
                spelling.replace(other);
                return Some((spelling, need));
            }
        }
        let (rom, (need, spelled)) = (alphabet.rom.into(), self.spelled);
        let is_found = gap.is_narrow && spelling.add_from(self.narrow, c, &rom)
            || spelling.add_from(spelled, c, &rom);
        let need = match (need, spelling.len()) {
            (Need::Letter, 2..) => Need::Letters,
            _ => need,
        };
        is_found.then_some((spelling, need))
    }
}

/// The code that copes with a shortage of slots. Sets point to it, so that firmware links none of it
/// if it has no set, or only sets whose plain spellings take one cell.
#[derive(Debug)]
pub(crate) struct Shortage {
    stand_in: fn(&Alphabet, &Gap<'_>) -> (Spelling, Need),
    pub(super) fit: fn(&Row<'_>, Range<usize>, &mut [u8]),
}

pub(crate) const SHORTAGE: Shortage = Shortage {
    stand_in: best_stand_in,
    fit: fit::fit,
};

impl Alphabet {
    pub(super) fn shortage(&self) -> Option<&'static Shortage> {
        self.sets.iter().find_map(|set| set.shortage)
    }

    /// What fills `gap`, in cells that can all be shown.
    pub(crate) fn stand_in(&self, gap: &Gap<'_>) -> Spelling {
        let mut spelling = match self.shortage() {
            Some(shortage) => (shortage.stand_in)(self, gap).0,
            None => Spelling::of(gap.character, &self.rom.into()),
        };
        spelling.is_loss = true;
        spelling
    }

    /// How badly `glyph` needs a slot.
    pub(crate) fn need(&self, glyph: &Glyph) -> Need {
        let stand_in = |shortage: &Shortage| (shortage.stand_in)(self, &Gap::of(glyph)).1;
        self.shortage().map_or(Need::Plain, stand_in)
    }
}

fn best_stand_in(alphabet: &Alphabet, gap: &Gap<'_>) -> (Spelling, Need) {
    let of_sets = alphabet
        .sets
        .iter()
        .find_map(|set| (set.stand_in)(gap, alphabet));
    of_sets.unwrap_or_else(|| {
        let spelling = Spelling::within(gap.character, &alphabet.rom.into(), gap.is_narrow);
        match spelling.start() {
            None | Some(char::REPLACEMENT_CHARACTER) => (spelling, Need::Replacement),
            Some(_) => (spelling, Need::Plain),
        }
    })
}
