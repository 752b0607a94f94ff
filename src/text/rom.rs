//! The built-in ROM tables, and the search of a user's.
//!
//! The tables are model-labelled from the makers' ROM charts.

/// The first character of some UTF-8, and the rest. `str::chars` cannot run in a `const`.
pub(super) const fn split_char(utf8: &[u8]) -> Option<(u32, &[u8])> {
    let [lead, rest @ ..] = utf8 else { return None };
    // The lead byte has a 1 for each byte that follows, and each is taken off as that byte comes.
    let (mut c, mut rest, mut marker) = (*lead as u32, rest, 0xC0);
    while let [next @ 0x80..=0xBF, tail @ ..] = rest {
        c = (c & !marker) << 6 | (*next & 0x3F) as u32;
        (rest, marker) = (tail, marker << 5);
    }
    Some((c, rest))
}

const fn utf16<const N: usize>(text: &str) -> [u16; N] {
    let (mut table, mut length) = ([0; N], 0);
    let mut rest = text.as_bytes();
    while let Some((c, tail)) = split_char(rest) {
        table[length] = c as u16;
        length += 1;
        rest = tail;
    }
    assert!(length == N);
    table
}

/// The last index of `c` in `table`.
const fn position(mut table: &[u16], c: u32) -> Option<u8> {
    while let [rest @ .., last] = table {
        if *last as u32 == c {
            return Some(rest.len() as u8);
        }
        table = rest;
    }
    None
}

/// The ST703x codes that follow no Unicode range.
///
/// The chart calls 0xF2 the degree sign, but it is a small diamond; 0xDF is the one people expect.
const ST703X: [u16; 99] = utf16(concat!(
    "⌠⌡∞∇↵↑↓→←┌┐└┘·®©™†§¶ΓΔΘΛΞΠΣΥΦΨΩα",   // 0x00 to 0x1F
    "→←ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜñÑªº¿", // 0x7E to 0x9F
    "°áíóú¢£¥₧ƒ¡ÃãÕõØø˙¨⋄ˋ´½¼×÷≤≥«»≠√¯",  // 0xDF to 0xFF
));

/// The code for `c` in the ST7032-0D and ST7036-0A. Of two codes it gives the higher, which is
/// ROM on every module.
pub(super) const fn st703x(c: u32) -> Option<u8> {
    match c {
        0x20..=0x7D if c != 0x5C => Some(c as u8),
        0xFF61..=0xFF9F => Some((c - 0xFF61 + 0xA1) as u8),
        _ => match position(&ST703X, c) {
            Some(index @ 66..) => Some(index - 66 + 0xDF),
            Some(index @ 32..) => Some(index - 32 + 0x7E),
            low => low,
        },
    }
}

/// The T6963C's codes 0x60 to 0x7F.
const T6963C: [u16; 32] = utf16("ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒ");

/// The code for `c` in the T6963C's ROM 0101.
pub(super) const fn t6963c(c: u32) -> Option<u8> {
    match c {
        0x20..=0x7E => Some(c as u8 - 0x20),
        _ => match position(&T6963C, c) {
            Some(index) => Some(0x60 + index),
            None => None,
        },
    }
}

/// Greek mu as the micro sign, so that a table or a glyph may be written with either.
pub(super) const fn canonical(c: u32) -> u32 {
    if c == 'μ' as u32 { 'µ' as u32 } else { c }
}

/// The code for `c` in a user's table. Of two codes it gives the first, unless that is one of the
/// sixteen that a module may give to custom glyphs.
pub(super) const fn listed(mut table: &[(u8, &str)], c: u32) -> Option<u8> {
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
