//! Tables from characters to ASCII letters, in about two bytes a letter.
//!
//! They are written as pairs of strings, and packed while the crate is compiled. As
//! `(char, &str)` they would take more flash than all the rest of `print`.

use super::{List, Table, split_char};

/// Characters and their spellings. [`spellings!`] makes one.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Spellings(pub(crate) Table<Step>);

impl Spellings {
    /// The letter of the spelling of `c` that has `later` letters after it. With it comes how many
    /// characters just before `c` in Unicode share the spelling, or an even number fewer.
    pub(crate) fn letter(self, c: char, mut later: usize) -> Option<(char, u32)> {
        let mut position = u32::from(c);
        for step in self.0.iter() {
            let (distance, length) = step.span();
            position = position.checked_sub(distance)?;
            if position < length {
                if later == 0 {
                    return Some((step.letter(), position));
                }
                later -= 1;
            }
        }
        None
    }
}

/// One step of a walk up through Unicode, which starts at U+0000.
///
/// | Bits | It goes `d` code points on, and |
/// |---|---|
/// | `1ddd_dddd dddd_dddd` | that is all: a jump |
/// | `0aaa_aaaa nnnn_dddd` | gives the ASCII letter `a` to the `n` characters from there |
#[derive(Clone, Copy, Debug)]
pub(crate) struct Step(u16);

const LONGEST_JUMP: u16 = 0x7FFF;
const LONGEST_HOP: u16 = 0xF;
/// Even, so that a run that is cut in two keeps its capitals at even positions.
const LONGEST_RUN: u16 = 14;

impl Step {
    const fn jump(distance: u16) -> Self {
        Self(0x8000 | distance)
    }

    const fn run(distance: u16, length: u16, letter: u8) -> Self {
        Self((letter as u16) << 8 | length << 4 | distance)
    }

    /// The distance and the length.
    fn span(self) -> (u32, u32) {
        match self.0 {
            0x8000.. => ((self.0 & LONGEST_JUMP).into(), 0),
            _ => ((self.0 & LONGEST_HOP).into(), (self.0 >> 4 & 0xF).into()),
        }
    }

    fn letter(self) -> char {
        char::from((self.0 >> 8) as u8)
    }
}

/// Characters that follow each other in Unicode: the first, how many, and their spelling.
type Run = (u16, u16, &'static str);

/// Each entry is some characters, in any order, and the ASCII spelling that they share.
pub(crate) const fn pack(entries: &[(&str, &'static str)]) -> List<Step> {
    let (runs, mut steps, mut reached) = (sorted_runs(entries), List::new(Step(0)), 0);
    let mut runs = runs.as_slice();
    while let [(first, length, spelling), later @ ..] = runs {
        if let [(next, ..), ..] = later {
            assert!(*next - *first >= *length, "a character has two spellings");
        }
        let mut distance = *first - reached;
        while distance > LONGEST_HOP {
            let jump = if distance < LONGEST_JUMP {
                distance
            } else {
                LONGEST_JUMP
            };
            steps.push(Step::jump(jump));
            distance -= jump;
        }
        let mut letters = spelling.as_bytes();
        while let [earlier @ .., letter] = letters {
            steps.push(Step::run(distance, *length, *letter));
            (letters, distance) = (earlier, 0);
        }
        (runs, reached) = (later, *first);
    }
    steps
}

const fn sorted_runs(mut entries: &[(&str, &'static str)]) -> List<Run> {
    let mut runs = List::new((0, 0, ""));
    while let [(characters, spelling), later @ ..] = entries {
        assert!(
            spelling.is_ascii() && !spelling.is_empty(),
            "a spelling is some ASCII"
        );
        let mut rest = characters.as_bytes();
        while let Some((first, length, tail)) = split_run(rest) {
            assert!(first <= '\u{FFFF}', "tables hold characters up to U+FFFF");
            let (first, mut place) = (first as u16, runs.as_slice().len());
            while place > 0 && runs.as_slice()[place - 1].0 > first {
                place -= 1;
            }
            runs.insert(place, (first, length, *spelling));
            rest = tail;
        }
        entries = later;
    }
    runs
}

/// The first character of some UTF-8, how many from there count up by one, and the rest.
const fn split_run(utf8: &[u8]) -> Option<(char, u16, &[u8])> {
    let Some((first, mut rest)) = split_char(utf8) else {
        return None;
    };
    let mut length = 1;
    while let Some((c, tail)) = split_char(rest) {
        if c as u32 != first as u32 + length as u32 || length == LONGEST_RUN {
            break;
        }
        (length, rest) = (length + 1, tail);
    }
    Some((first, length, rest))
}

/// [`Spellings`] from the entries that [`pack`] takes.
macro_rules! spellings {
    ($($entry:expr),* $(,)?) => {{
        use $crate::text::tables::ascii::{Step, Spellings, pack};
        Spellings($crate::text::tables::table!(Step, pack(&[$($entry),*]).as_slice()))
    }};
}

pub(crate) use spellings;

#[cfg(test)]
mod tests {
    #[test]
    fn each_character_has_its_spelling_and_no_other_has_one() {
        const ALPHABET: &str = "абвгдежзийклмнопрстуфхцчшщъыьэюя";
        let table = spellings![
            ("ﬁ", "fi"),
            ("äàáâ", "a"),
            ("ß\u{FFFF}", "sz~"),
            (ALPHABET, "\n")
        ];
        for c in '\0'..=char::MAX {
            let expected = match c {
                'ﬁ' => "fi",
                'ä' | 'à' | 'á' | 'â' => "a",
                'ß' | '\u{FFFF}' => "sz~",
                'а'..='я' => "\n",
                _ => "",
            };
            assert!(
                (0..)
                    .map_while(|later| Some(table.letter(c, later)?.0))
                    .eq(expected.chars().rev()),
                "{c}"
            );
        }
        for (index, c) in (0..).zip(ALPHABET.chars()) {
            assert_eq!(table.letter(c, 0).unwrap().1 % 2, index % 2);
        }
    }
}
