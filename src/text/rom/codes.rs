//! The built-in ROM tables, and the search of a user's.
//!
//! The tables are model-labelled from the makers' ROM charts.

use crate::text::tables::{characters, split_char};

// The codes that follow no range of Unicode, each as a first code and the characters from there.
const ST703X_SIGNS: (u8, &str) = (0x00, "⌠⌡∞∇↵↑↓→←┌┐└┘·®©™†§¶ΓΔΘΛΞΠΣΥΦΨΩα");
const ST703X_LETTERS: (u8, &str) = (0x7E, "→←ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜñÑªº¿");
/// The chart calls 0xF2 the degree sign, but it is a small diamond; 0xDF is the one people expect.
const ST703X_MIXED: (u8, &str) = (0xDF, "°áíóú¢£¥₧ƒ¡ÃãÕõØø˙¨⋄ˋ´½¼×÷≤≥«»≠√¯");
const T6963C_LETTERS: (u8, &str) = (0x60, "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒ");

const fn st703x_range(c: char) -> Option<u8> {
    match c {
        // 0x5C is `¥`.
        ' '..='}' if c != '\\' => Some(c as u8),
        '｡'..='ﾟ' => Some(0xA1 + (c as u32 - '｡' as u32) as u8),
        _ => None,
    }
}

const fn t6963c_range(c: char) -> Option<u8> {
    match c {
        ' '..='~' => Some(c as u8 - b' '),
        _ => None,
    }
}

/// The code for `c` in the ST7032-0D and ST7036-0A. Of two codes it gives the higher, which is
/// ROM on every module.
pub(crate) fn st703x(c: char) -> Option<u8> {
    st703x_range(c)
        .or_else(|| Some(ST703X_MIXED.0 + characters!(ST703X_MIXED.1).position(c)?))
        .or_else(|| Some(ST703X_LETTERS.0 + characters!(ST703X_LETTERS.1).position(c)?))
        .or_else(|| Some(ST703X_SIGNS.0 + characters!(ST703X_SIGNS.1).position(c)?))
}

/// The code for `c` in the T6963C's ROM 0101.
pub(crate) fn t6963c(c: char) -> Option<u8> {
    t6963c_range(c).or_else(|| Some(T6963C_LETTERS.0 + characters!(T6963C_LETTERS.1).position(c)?))
}

/// [`st703x`] for a `const`, which cannot read a `Table`, without the codes below 0x10.
pub(crate) const fn on_every_st703x(c: char) -> Option<u8> {
    let listed = listed(&[ST703X_SIGNS, ST703X_LETTERS, ST703X_MIXED], c);
    match (st703x_range(c), listed) {
        (Some(code), _) | (_, Some(code @ 0x10..)) => Some(code),
        _ => None,
    }
}

/// [`t6963c`] for a `const`.
pub(crate) const fn on_every_t6963c(c: char) -> Option<u8> {
    match t6963c_range(c) {
        Some(code) => Some(code),
        None => listed(&[T6963C_LETTERS], c),
    }
}

/// Greek mu as the micro sign, so that a table or a glyph may be written with either.
pub(crate) const fn canonical(c: char) -> char {
    if c == 'μ' { 'µ' } else { c }
}

/// The code for `c` in a user's table. Of two codes it gives the first, unless that is one of the
/// sixteen that a module may give to custom glyphs.
pub(crate) const fn listed(mut table: &[(u8, &str)], c: char) -> Option<u8> {
    let mut low = None;
    while let [(first, text), later @ ..] = table {
        let (mut code, mut rest) = (*first, text.as_bytes());
        while let Some((entry, tail)) = split_char(rest) {
            if canonical(entry) == c {
                if code >= 0x10 {
                    return Some(code);
                }
                low = Some(code);
            }
            (code, rest) = (code.wrapping_add(1), tail);
        }
        table = later;
    }
    low
}
