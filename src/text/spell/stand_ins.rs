//! What shows in place of a glyph that gets no slot, and which glyphs give way first.

use super::row::CodeOf;
use super::{Alphabet, Shape, Spelling};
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

/// Gives an empty spelling a set's stand-in for a gap, if that knows better than the plain spelling.
pub(crate) type StandIn = fn(&Gap<'_>, &Alphabet, &mut Spelling) -> Option<Need>;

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
    pub(crate) fn find(
        &self,
        gap: &Gap<'_>,
        alphabet: &Alphabet,
        spelling: &mut Spelling,
    ) -> Option<Need> {
        let c = gap.character;
        if gap.is_in_a_unit() {
            return (c == 'м').then(|| {
                spelling.replace('m');
                Need::Plain
            });
        }
        let is_shown = |other: char| match alphabet.find(other) {
            Some(Shape::Glyph(glyph)) => {
                gap.code_of.is_some_and(|code_of| code_of(&glyph).is_some())
            }
            shape => shape.is_some(),
        };
        let close = self.close.partner_where(c, &is_shown);
        if let Some(other) = close.or_else(|| self.plain.partner_where(c, &is_shown)) {
            spelling.replace(other);
            return Some(close.map_or(Need::Plain, |_| Need::Close));
        }
        let (rom, (need, spelled)) = (alphabet.rom.into(), self.spelled);
        let is_found = gap.is_narrow && spelling.add_from(self.narrow, c, &rom)
            || spelling.add_from(spelled, c, &rom);
        let need = match (need, spelling.len()) {
            (Need::Letter, 2..) => Need::Letters,
            _ => need,
        };
        is_found.then_some(need)
    }
}

impl Alphabet {
    /// What fills `gap`, in cells that can all be shown.
    #[cfg_attr(target_arch = "avr", inline(never))]
    pub(crate) fn stand_in(&self, gap: &Gap<'_>) -> Spelling {
        let mut spelling = Spelling::default();
        self.fill(gap, &mut spelling);
        spelling.is_loss = true;
        spelling
    }

    /// How badly `glyph` needs a slot.
    pub(crate) fn need(&self, glyph: &Glyph) -> Need {
        self.fill(&Gap::of(glyph), &mut Spelling::default())
    }

    fn fill(&self, gap: &Gap<'_>, spelling: &mut Spelling) -> Need {
        let mut sets = self.sets.iter();
        if let Some(need) = sets.find_map(|set| (set.stand_in)(gap, self, spelling)) {
            return need;
        }
        *spelling = Spelling::within(gap.character, &self.rom.into(), gap.is_narrow);
        match spelling.start() {
            None | Some(char::REPLACEMENT_CHARACTER) => Need::Replacement,
            Some(_) => Need::Plain,
        }
    }
}
