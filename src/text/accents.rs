//! Accented letters: composing them from a letter and a mark, and taking the mark off.

/// Whether `c` is a combining accent.
pub(super) fn is_accent(c: u32) -> bool {
    matches!(c, 0x300..=0x36F)
}

/// The base letters of U+00E0 to U+00FF, whose capitals are 0x20 lower. 0 where there is none.
const LATIN_1_BASES: &[u8; 32] = b"aaaaaa\0ceeeeiiiidnooooo\0ouuuuy\0y";
/// The low bytes of the same letters' accents. 0xFF where Unicode does not decompose the letter.
#[rustfmt::skip]
const LATIN_1_ACCENTS: [u8; 32] = [
    0, 1, 2, 3, 8, 0x0A, 0xFF, 0x27, 0, 1, 2, 8, 0, 1, 2, 8,
    0xFF, 3, 0, 1, 2, 3, 8, 0xFF, 0xFF, 0, 1, 2, 8, 1, 0xFF, 8,
];
const LOWER_CASE: u32 = 0x20;
/// `ß` sits where the capital of `ÿ` would be.
const SHARP_S: u32 = 0xDF;

/// Composes the characters that the built-in ROMs hold: Latin-1 letters and `≠`.
pub(super) fn compose_latin_1(base: u32, accent: u32) -> Option<u32> {
    if (base, accent) == (u32::from(b'='), 0x338) {
        return Some('≠'.into());
    }
    let mut composed = 0xFF;
    while composed >= 0xC0 {
        let has_accent = 0x300 + u32::from(LATIN_1_ACCENTS[composed as usize % 32]) == accent;
        if has_accent && base_letter(composed) == base {
            return Some(composed);
        }
        composed -= 1;
    }
    None
}

/// For each accent, pairs of a letter and that letter with the accent.
#[rustfmt::skip]
const EUROPEAN: &[(u16, &str)] = &[
    (0x300, "ЕЀИЍеѐиѝ"), // grave
    (0x301, "CĆcćLĹlĺNŃnńRŔrŕSŚsśZŹzźΑΆΕΈΗΉΙΊΟΌΥΎΩΏϊΐαάεέηήιίϋΰοόυύωώГЃКЌгѓкќ"), // acute
    (0x302, "CĈcĉGĜgĝHĤhĥJĴjĵSŜsŝWŴwŵYŶyŷ"), // circumflex
    (0x303, "IĨiĩUŨuũ"), // tilde
    (0x304, "AĀaāEĒeēIĪiīOŌoōUŪuū"), // macron
    (0x306, "AĂaăEĔeĕGĞgğIĬiĭOŎoŏUŬuŭУЎИЙийуў"), // breve
    (0x307, "CĊcċEĖeėGĠgġIİZŻzż"), // dot above
    (0x308, "YŸΙΪΥΫιϊυϋЕЁІЇеёії"), // diaeresis
    (0x30A, "UŮuů"), // ring above
    (0x30B, "OŐoőUŰuű"), // double acute
    (0x30C, "CČcčDĎdďEĚeěLĽlľNŇnňRŘrřSŠsšTŤtťZŽzž"), // caron
    (0x326, "SȘsșTȚtț"), // comma below
    (0x327, "GĢgģKĶkķLĻlļNŅnņRŖrŗSŞsşTŢtţ"), // cedilla
    (0x328, "AĄaąEĘeęIĮiįUŲuų"), // ogonek
];

/// Composes Latin-1, Latin Extended-A, Romanian, modern Greek and Cyrillic letters.
///
/// Only glyph sets and users' ROMs refer to this, so other firmware does not link its table.
pub(super) fn compose_european(base: u32, accent: u32) -> Option<u32> {
    compose_latin_1(base, accent).or_else(|| {
        let (_, pairs) = EUROPEAN
            .iter()
            .find(|(mark, _)| u32::from(*mark) == accent)?;
        partner(pairs, base)
    })
}

/// The second of the pair of characters whose first is `c`.
pub(super) fn partner(pairs: &str, c: u32) -> Option<u32> {
    let mut chars = pairs.chars().map(u32::from);
    loop {
        let (first, second) = (chars.next()?, chars.next()?);
        if first == c {
            return Some(second);
        }
    }
}

/// A run of up to 8 pairs, each a capital and then its small letter, with the same base letter.
const fn run(letter: u8, pairs: u8) -> u8 {
    (letter - b'@') << 3 | (pairs - 1)
}

/// Up to 8 code points that are not such pairs.
const fn skip(count: u8) -> u8 {
    count - 1
}

/// Where [`EXTENDED`] leaves U+0234 to U+1DFF out.
const GAP: core::ops::Range<u32> = 0x234..0x1E00;

/// The Latin letters from U+0100. Unicode sorts them by base letter, so a run takes one byte.
#[rustfmt::skip]
const EXTENDED: &[u8] = &[
    // U+0100
    run(b'A', 3), run(b'C', 4), run(b'D', 2), run(b'E', 5), run(b'G', 4), run(b'H', 2),
    run(b'I', 5), skip(2), run(b'J', 1), run(b'K', 1), skip(1), run(b'L', 5), run(b'N', 3),
    skip(1), run(b'N', 1), run(b'O', 3), skip(2), run(b'R', 3), run(b'S', 4), run(b'T', 3),
    run(b'U', 6), run(b'W', 1), run(b'Y', 1), skip(1), run(b'Z', 3), skip(1),
    // U+0180
    skip(8), skip(8), skip(8), skip(8), run(b'O', 1), skip(8), skip(5), run(b'U', 1),
    skip(8), skip(8), skip(8), skip(4),
    // U+01CD
    run(b'A', 1), run(b'I', 1), run(b'O', 1), run(b'U', 5), skip(1), run(b'A', 2), skip(2),
    run(b'G', 2), run(b'K', 1), run(b'O', 2), skip(6), run(b'G', 1), skip(2), run(b'N', 1),
    run(b'A', 1), skip(2), run(b'O', 1),
    // U+0200
    run(b'A', 2), run(b'E', 2), run(b'I', 2), run(b'O', 2), run(b'R', 2), run(b'U', 2),
    run(b'S', 1), run(b'T', 1), skip(2), run(b'H', 1), skip(6), run(b'A', 1), run(b'E', 1),
    run(b'O', 4), run(b'Y', 1),
    // U+1E00
    run(b'A', 1), run(b'B', 3), run(b'C', 1), run(b'D', 5), run(b'E', 5), run(b'F', 1),
    run(b'G', 1), run(b'H', 5), run(b'I', 2), run(b'K', 3), run(b'L', 4), run(b'M', 3),
    run(b'N', 4), run(b'O', 4), run(b'P', 2), run(b'R', 4), run(b'S', 5), run(b'T', 4),
    run(b'U', 5), run(b'V', 2), run(b'W', 5), run(b'X', 2), run(b'Y', 1), run(b'Z', 3),
    skip(8), skip(2),
    // U+1EA0
    run(b'A', 8), run(b'A', 4), run(b'E', 8), run(b'I', 2), run(b'O', 8), run(b'O', 4),
    run(b'U', 7), run(b'Y', 4),
];

/// The ASCII letter under a Latin letter's accents or stroke; for an ASCII letter, itself. It is
/// 0 for anything else, since an `Option` here costs flash.
pub(super) fn base_letter(c: u32) -> u32 {
    let letter = match c {
        _ if matches!(c | LOWER_CASE, 0x61..=0x7A) => c as u8,
        0xC0..=0xFF if c != SHARP_S => LATIN_1_BASES[c as usize % 32] & (c as u8 | !0x20),
        _ if c < GAP.start => extended_letter(c.wrapping_sub(0x100)),
        _ if c >= GAP.end => extended_letter(c - (GAP.end - GAP.start) - 0x100),
        _ => 0,
    };
    letter.into()
}

fn extended_letter(mut index: u32) -> u8 {
    for &entry in EXTENDED {
        let letter = entry >> 3;
        let length = u32::from((entry & 7) + 1) << u32::from(letter != 0);
        if index < length {
            return if letter == 0 {
                0
            } else {
                b'@' + letter + (index as u8 & 1) * 0x20
            };
        }
        index -= length;
    }
    0
}
