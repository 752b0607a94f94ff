//! The one reader of text. Whatever takes text holds one, so it does not matter how text is split.

use super::escape::Escape;
use crate::text::spell::Trail;
use crate::text::spell::accents::{self, Compose};
use crate::text::tables::{Table, table};

/// What a symbol becomes if no single character describes it.
const UNKNOWN: char = char::REPLACEMENT_CHARACTER;
const JOINER: char = '\u{200D}';

/// First and last of each range that takes no cell, up to U+FFFF.
const INVISIBLE: Table<(u16, u16)> = table!(
    (u16, u16),
    [
        (0x007F, 0x009F), // controls
        (0x00AD, 0x00AD), // soft hyphen
        (0x034F, 0x034F), // grapheme joiner
        (0x061C, 0x061C), // Arabic direction mark
        (0x1160, 0x11FF), // the vowel and final of a decomposed Hangul syllable
        (0x180B, 0x180F), // Mongolian variation selectors
        (0x200B, 0x200F), // zero-width spaces, joiners, direction marks
        (0x202A, 0x202E), // direction overrides
        (0x2060, 0x206F), // word joiner, invisible operators, isolates
        (0x20D0, 0x20FF), // marks for symbols, such as the keycap
        (0x3164, 0x3164), // Hangul filler
        (0xFE00, 0xFE0F), // variation selectors
        (0xFEFF, 0xFEFF), // byte-order mark
        (0xFFF0, 0xFFFB), // annotation controls
    ]
);

fn is_invisible(c: char) -> bool {
    match u16::try_from(c) {
        Ok(code) => INVISIBLE
            .iter()
            .any(|(first, last)| first <= code && code <= last),
        // The skin tones of emoji, and plane 14, which holds only tags and variation selectors.
        Err(_) => matches!(c, '\u{1F3FB}'..='\u{1F3FF}' | '\u{E0000}'..='\u{EFFFF}'),
    }
}

/// Whether `c` continues the emoji `symbol`: after a joiner, or as the second half of a flag.
fn continues_emoji(symbol: char, is_joined: bool, c: char) -> bool {
    let is_flag_half = |c| matches!(c, '\u{1F1E0}'..='\u{1F1FF}');
    match c {
        '\u{2000}'..='\u{2FFF}' | '\u{1F000}'.. if is_joined => symbol >= '\u{2000}',
        _ => is_flag_half(symbol) && is_flag_half(c),
    }
}

/// How far some text has come. It takes constant memory, and linear time.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Reader {
    escape: Escape,
    /// The last symbol, which later characters may still add to. C0 controls are symbols too.
    open: Symbol,
    ending: Ending,
    pub(crate) trail: Trail,
}

/// What the open symbol ends in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Ending {
    Plain,
    Joiner,
    /// Once one accent is lost so are the rest, and all forms of `ệ` give `e`.
    LostAccent,
    /// The mark that makes `ｶ` "ga", and the one that makes `ﾊ` "pa".
    Voiced,
    HalfVoiced,
}

impl Ending {
    /// Each mark of kana comes as combining, full-width and half-width.
    fn of_kana_mark(c: char) -> Option<Self> {
        match c {
            '\u{3099}' | '゛' | 'ﾞ' => Some(Self::Voiced),
            '\u{309A}' | '゜' | 'ﾟ' => Some(Self::HalfVoiced),
            _ => None,
        }
    }
}

/// What a character is to the text.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Part {
    /// It starts a symbol, and so completes the one before.
    Start,
    /// It belongs to the open symbol.
    More,
    /// It would, but cannot be shown.
    Lost,
    /// It belongs to an escape sequence.
    Escaped,
}

impl Reader {
    /// Before any text.
    pub(crate) const OUTSIDE: Self = Self {
        escape: Escape::OUTSIDE,
        open: Symbol([0; 3]),
        ending: Ending::Plain,
        trail: Trail::NONE,
    };

    #[cfg_attr(target_arch = "avr", inline(never))]
    pub(crate) fn symbol(&self) -> char {
        self.open.into()
    }

    /// The mark that follows the symbol, if that is a kana with one.
    pub(crate) fn mark(&self) -> Option<char> {
        match self.ending {
            Ending::Voiced => Some('ﾞ'),
            Ending::HalfVoiced => Some('ﾟ'),
            _ => None,
        }
    }

    /// Takes the next character.
    #[inline(never)] // Inlined, it runs out of registers and takes 170 B more on an AVR.
    pub(crate) fn read(&mut self, c: char, compose: Compose) -> Part {
        if self.escape.swallows(c) {
            return Part::Escaped;
        }
        let symbol = self.symbol();
        let (symbol, ending, part) = if c == JOINER && self.mark().is_none() {
            (symbol, Ending::Joiner, Part::More)
        } else if is_invisible(c) {
            let part = if c <= '\u{9F}' {
                Part::Lost
            } else {
                Part::More
            };
            (symbol, self.ending, part)
        } else if continues_emoji(symbol, self.ending == Ending::Joiner, c) {
            (UNKNOWN, Ending::Plain, Part::More)
        } else if let (Some(mark), 'ぁ'.., Ending::Plain) =
            (Ending::of_kana_mark(c), symbol, self.ending)
        {
            (symbol, mark, Part::More)
        } else if !accents::is_accent(c) {
            (c, Ending::Plain, Part::Start)
        } else if symbol < ' ' {
            return Part::More;
        } else if let Some(composed) =
            compose(symbol, c).filter(|_| self.ending != Ending::LostAccent)
        {
            (composed, Ending::Plain, Part::More)
        } else if symbol.is_ascii_alphabetic() {
            (symbol, Ending::LostAccent, Part::Lost)
        } else {
            // Only a letter can lose its accent: `≮` must not become `<`.
            let letter = accents::base_letter(symbol).unwrap_or(UNKNOWN);
            (letter, Ending::LostAccent, Part::Lost)
        };
        (self.open, self.ending) = (symbol.into(), ending);
        part
    }

    /// Whether `piece` starts with something that changes the open symbol, such as its accent.
    pub(crate) fn is_amended_by(mut self, piece: &str, compose: Compose) -> bool {
        let before = (self.open, self.mark());
        let mut rest = piece.chars().map_while(|c| {
            (self.read(c, compose) != Part::Start).then(|| (self.open, self.mark()))
        });
        rest.any(|symbol| symbol != before)
    }
}

/// A `char` in three bytes that need no alignment.
#[derive(Clone, Copy, Debug, Eq)]
pub(crate) struct Symbol([u8; 3]);

/// The derived one calls `memcmp`, for each of the 128 slots that a plan searches.
impl PartialEq for Symbol {
    fn eq(&self, other: &Self) -> bool {
        self.0[0] == other.0[0] && self.0[1] == other.0[1] && self.0[2] == other.0[2]
    }
}

impl Symbol {
    pub(crate) fn code_point(self) -> u32 {
        let [low, middle, high] = self.0;
        u32::from_le_bytes([low, middle, high, 0])
    }

    pub(crate) fn short(self) -> Option<u16> {
        let [low, middle, high] = self.0;
        (high == 0).then_some(u16::from_le_bytes([low, middle]))
    }
}

impl From<char> for Symbol {
    fn from(c: char) -> Self {
        let [low, middle, high, _] = u32::from(c).to_le_bytes();
        Self([low, middle, high])
    }
}

impl From<Symbol> for char {
    fn from(symbol: Symbol) -> Self {
        Self::from_u32(symbol.code_point()).unwrap_or_default()
    }
}
