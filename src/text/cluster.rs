//! Splits text into symbols: what a reader sees as one character.
//!
//! Code points are `u32` from here on, since checking that each result is a `char` costs flash.

use super::rom::split_char;
use super::{Alphabet, accents};

/// Stands for a cluster that no single character describes.
const UNKNOWN: u32 = char::REPLACEMENT_CHARACTER as u32;
const JOINER: u32 = 0x200D;

/// First and last of each range that takes no cell, in the basic plane.
const INVISIBLE: [(u16, u16); 14] = [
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
];

fn is_invisible(c: u32) -> bool {
    // Plane 14 holds only tags and variation selectors; the rest are the emoji skin tones.
    c >> 16 == 14
        || matches!(c, 0x1F3FB..=0x1F3FF)
        || INVISIBLE
            .iter()
            .any(|&(first, last)| u32::from(first) <= c && c <= u32::from(last))
}

/// Whether `c` continues the emoji `symbol`: after a joiner, or as the second half of a flag.
fn continues_emoji(symbol: u32, previous: u32, c: u32) -> bool {
    let is_flag_half = |c: u32| c >> 5 == 0x1F1E0 >> 5;
    let is_pictograph = |c: u32| c >> 12 == 0x1F || c >> 12 == 2;
    (previous == JOINER && symbol >= 0x2000 && is_pictograph(c))
        || (is_flag_half(symbol) && is_flag_half(c))
}

/// The symbols of `text`, in constant memory and linear time. C0 controls are symbols too.
pub(crate) fn symbols(text: &str, alphabet: impl Alphabet) -> impl Iterator<Item = char> {
    let mut rest = text.as_bytes();
    core::iter::from_fn(move || {
        Some(next_symbol(&mut rest, &alphabet))
            .filter(|&symbol| symbol != 0)
            .and_then(char::from_u32)
    })
}

/// Takes the next symbol from some UTF-8, with the accents and invisible characters around it. The
/// result is 0 only when the text has ended.
#[inline(never)]
fn next_symbol(text: &mut &[u8], alphabet: &impl Alphabet) -> u32 {
    let (mut symbol, mut previous) = (0, 0);
    loop {
        let Some((c, ahead)) = split_char(text) else {
            return symbol;
        };
        if is_invisible(c) {
            // Takes no cell.
        } else if accents::is_accent(c) {
            if symbol >= u32::from(b' ') {
                // A second accent never composes, so all spellings of `ệ` give the same `e`.
                let composed = if previous == symbol {
                    char::from_u32(symbol)
                        .zip(char::from_u32(c))
                        .and_then(|(base, accent)| alphabet.compose(base, accent))
                        .map(u32::from)
                } else {
                    None
                };
                symbol = composed.unwrap_or_else(|| {
                    alphabet.note_loss();
                    // Only a Latin letter can lose its accent: `≮` must not become `<`.
                    match accents::base_letter(symbol) {
                        0 => UNKNOWN,
                        letter => letter,
                    }
                });
            }
        } else if symbol == 0 {
            symbol = c;
        } else if continues_emoji(symbol, previous, c) {
            symbol = UNKNOWN;
        } else {
            return symbol;
        }
        *text = ahead;
        previous = c;
    }
}

/// The byte at which the last symbol of `text` starts.
pub(super) fn last_symbol_start(text: &str) -> usize {
    let (mut start, mut symbol, mut previous) = (0, 0, 0);
    for (index, c) in text.char_indices() {
        let c = u32::from(c);
        if continues_emoji(symbol, previous, c) {
            symbol = UNKNOWN;
        } else if !is_invisible(c) && !accents::is_accent(c) {
            (start, symbol) = (index, c);
        }
        previous = c;
    }
    start
}
