//! Splits text into symbols: what a reader sees as one character.

use core::str::Chars;

use super::Escape;
use crate::text::Alphabet;
use crate::text::spell::accents;
use crate::text::tables::{Table, table};

/// What a cluster becomes if no single character describes it.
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

/// The symbols of `text`, in constant memory and linear time. C0 controls are symbols too.
pub(crate) fn symbols(text: &str, alphabet: impl Alphabet) -> impl Iterator<Item = char> {
    Symbols {
        chars: text.chars(),
        alphabet,
        escape: Escape::OUTSIDE,
        open: None,
    }
}

struct Symbols<'a, A> {
    chars: Chars<'a>,
    alphabet: A,
    escape: Escape,
    /// The symbol that later characters may still add to.
    open: Option<char>,
}

impl<A: Alphabet> Iterator for Symbols<'_, A> {
    type Item = char;

    fn next(&mut self) -> Option<char> {
        let (mut is_joined, mut has_lost_accent) = (false, false);
        for c in self.chars.by_ref() {
            if self.escape.swallows(c) {
                continue;
            }
            if is_invisible(c) {
                if c.is_control() {
                    self.alphabet.note_loss();
                }
            } else if accents::is_accent(c) {
                if let Some(symbol @ ' '..) = &mut self.open {
                    // Once one accent is lost so are the rest, and all forms of `ệ` give `e`.
                    match self.alphabet.compose(*symbol, c) {
                        Some(composed) if !has_lost_accent => *symbol = composed,
                        _ => {
                            self.alphabet.note_loss();
                            has_lost_accent = true;
                            // Only a letter can lose its accent: `≮` must not become `<`.
                            if !symbol.is_ascii_alphabetic() {
                                *symbol = accents::base_letter(*symbol).unwrap_or(UNKNOWN);
                            }
                        }
                    }
                }
            } else if let Some(symbol) = self.open.replace(c) {
                if !continues_emoji(symbol, is_joined, c) {
                    return Some(symbol);
                }
                self.open = Some(UNKNOWN);
            }
            is_joined = c == JOINER;
        }
        self.open.take()
    }
}

/// The byte at which the last symbol of `text` starts.
pub(crate) fn last_symbol_start(text: &str) -> usize {
    let (mut start, mut open, mut is_joined) = (0, None, false);
    for (index, c) in text.char_indices() {
        if open.is_some_and(|symbol| continues_emoji(symbol, is_joined, c)) {
            open = Some(UNKNOWN);
        } else if !is_invisible(c) && !accents::is_accent(c) {
            (start, open) = (index, Some(c));
        }
        is_joined = c == JOINER;
    }
    start
}
