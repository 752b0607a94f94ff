//! Terminal escape sequences, as in coloured log lines. They take no cell.

/// The most that one sequence takes after its ESC, so that one with no end cannot hide all text.
const LONGEST: u8 = 128;

/// How far into an escape sequence some text has come.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Escape {
    stage: Stage,
    length: u8,
}

/// The forms are those of ECMA-48.
#[derive(Clone, Copy, Debug)]
enum Stage {
    Outside,
    AfterEsc,
    /// `ESC ( B`, up to its last character.
    Short,
    /// `ESC [ 1 ; 32 m`, up to its letter.
    Parameters,
    /// `ESC ] 0 ; title`, up to a BEL or the sequence `ESC \`.
    String,
}

impl Escape {
    pub(crate) const OUTSIDE: Self = Self {
        stage: Stage::Outside,
        length: 0,
    };

    /// Takes the next character, and says whether it continues a sequence. ESC itself does not: it
    /// is a control like any other, and every control ends a sequence.
    pub(super) fn swallows(&mut self, c: char) -> bool {
        let (stage, is_part) = match (self.stage, c) {
            (_, '\x1B') => (Stage::AfterEsc, false),
            (_, ..' ' | '\u{9C}') => (Stage::Outside, false),
            _ if self.length == LONGEST => (Stage::Outside, false),
            (Stage::AfterEsc, '[') | (Stage::Parameters, ..='?') => (Stage::Parameters, true),
            (Stage::AfterEsc, ']' | 'P' | 'X' | '^' | '_') | (Stage::String, _) => {
                (Stage::String, true)
            }
            (Stage::AfterEsc | Stage::Short, ..='/') => (Stage::Short, true),
            // Programs send no small letter here but `c`, so a stray ESC leaves a word whole.
            (Stage::AfterEsc, ..='_' | 'c') | (Stage::Short | Stage::Parameters, ..='~') => {
                (Stage::Outside, true)
            }
            _ => (Stage::Outside, false),
        };
        let length = if is_part { self.length + 1 } else { 0 };
        *self = Self { stage, length };
        is_part
    }

    /// For text that comes in pieces: `piece` without the rest of a sequence that an earlier piece
    /// began. `print` drops the sequences that begin in it.
    pub(crate) fn resume<'a>(&mut self, piece: &'a str) -> &'a str {
        let mut chars = piece.chars();
        let mut rest = piece;
        while chars.next().is_some_and(|c| self.swallows(c)) {
            rest = chars.as_str();
        }
        for c in chars {
            self.swallows(c);
        }
        rest
    }
}
