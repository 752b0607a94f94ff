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

impl Stage {
    /// The stage that `c` leads to, if it belongs to the sequence.
    fn after(self, c: char) -> Option<Self> {
        match (self, c) {
            (Self::String, _) => Some(Self::String),
            (Self::Outside, _) | (_, '\x7F'..) => None,
            (Self::Parameters, ..='?') | (Self::AfterEsc, '[') => Some(Self::Parameters),
            (Self::AfterEsc, ']' | 'P' | 'X' | '^' | '_') => Some(Self::String),
            (_, ..='/') => Some(Self::Short),
            // Programs send no small letter here but `c`, so a stray ESC leaves a word whole.
            (Self::AfterEsc, '`'..) if c != 'c' => None,
            _ => Some(Self::Outside),
        }
    }
}

impl Escape {
    pub(crate) const OUTSIDE: Self = Self {
        stage: Stage::Outside,
        length: 0,
    };

    /// Takes the next character, and says whether it continues a sequence. ESC itself does not: it
    /// is a control like any other, and every control ends a sequence.
    pub(super) fn swallows(&mut self, c: char) -> bool {
        let next = match c {
            ..' ' | '\u{9C}' => None,
            _ if self.length == LONGEST => None,
            _ => self.stage.after(c),
        };
        match next {
            Some(stage) => (self.stage, self.length) = (stage, self.length + 1),
            None if c == '\x1B' => (self.stage, self.length) = (Stage::AfterEsc, 0),
            None => self.stage = Stage::Outside,
        }
        next.is_some()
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
