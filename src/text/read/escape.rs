//! Terminal escape sequences, as in coloured log lines. They take no cell.

/// The most that one sequence takes after its ESC, so that one with no end cannot hide all text.
const LONGEST: u8 = 128;

/// How far into an escape sequence some text has come.
#[derive(Clone, Copy, Debug)]
pub(super) struct Escape {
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
    pub(super) const OUTSIDE: Self = Self {
        stage: Stage::Outside,
        length: 0,
    };

    /// Takes the next character, and says whether it is part of a sequence. Every control ends one.
    pub(super) fn swallows(&mut self, c: char) -> bool {
        let next = match c {
            '\x1B' => Some((Stage::AfterEsc, 0)),
            ..' ' | '\u{9C}' => None,
            _ if self.length == LONGEST => None,
            _ => self.stage.after(c).map(|stage| (stage, self.length + 1)),
        };
        (self.stage, self.length) = next.unwrap_or((Stage::Outside, 0));
        next.is_some()
    }
}
