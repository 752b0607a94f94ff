//! Accented letters: composing them from a letter and a mark, and taking the mark off.

use crate::text::tables::{Short, Spellings, Table, characters, spellings, split_char, table};

/// Gives the one character for a letter and an accent.
pub(crate) type Compose = fn(char, char) -> Option<char>;

/// Whether `c` is a combining accent.
pub(crate) fn is_accent(c: char) -> bool {
    matches!(c, '\u{300}'..='\u{36F}')
}

/// The accents of the letters of Latin-1. A capital and its small letter share an entry.
#[rustfmt::skip]
const LATIN_1: Table<u8> = table!(u8, by_letter(&[
    ('\u{300}', "àèìòù"), // grave
    ('\u{301}', "áéíóúý"), // acute
    ('\u{302}', "âêîôû"), // circumflex
    ('\u{303}', "ãñõ"), // tilde
    ('\u{308}', "äëïöüÿ"), // diaeresis
    ('\u{30A}', "å"), // ring above
    ('\u{327}', "ç"), // cedilla
]));

/// The low byte of each letter's accent, at the letter's code modulo 32. No accent ends in 0xFF.
const fn by_letter(mut accents: &[(char, &str)]) -> [u8; 32] {
    let mut table = [0xFF; 32];
    while let [(accent, letters), later @ ..] = accents {
        let mut rest = letters.as_bytes();
        while let Some((letter, tail)) = split_char(rest) {
            (table[letter as usize % 32], rest) = (*accent as u8, tail);
        }
        accents = later;
    }
    table
}

/// Each accent, and then the Latin Extended-A, Romanian, Greek and Cyrillic letters that have it.
#[rustfmt::skip]
const EUROPEAN: Table<Short> = characters!(concat!(
    "\u{300}", "ЀЍѐѝ", // grave
    "\u{301}", "ĆćĹĺŃńŔŕŚśŹźΆΈΉΊΌΎΏΐάέήίΰόύώЃЌѓќ", // acute
    "\u{302}", "ĈĉĜĝĤĥĴĵŜŝŴŵŶŷ", // circumflex
    "\u{303}", "ĨĩŨũ", // tilde
    "\u{304}", "ĀāĒēĪīŌōŪū", // macron
    "\u{306}", "ĂăĔĕĞğĬĭŎŏŬŭЎЙйў", // breve
    "\u{307}", "ĊċĖėĠġİŻż", // dot above
    "\u{308}", "ŸΪΫϊϋЁЇёї", // diaeresis
    "\u{30A}", "Ůů", // ring above
    "\u{30B}", "ŐőŰű", // double acute
    "\u{30C}", "ČčĎďĚěĽľŇňŘřŠšŤťŽž", // caron
    "\u{326}", "ȘșȚț", // comma below
    "\u{327}", "ĢģĶķĻļŅņŖŗŞşŢţ", // cedilla
    "\u{328}", "ĄąĘęĮįŲų", // ogonek
));

/// Pairs of a Greek or Cyrillic letter, and that letter without its last accent.
const OTHER_SCRIPTS: Table<Short> = characters!(concat!(
    "ΆΑΈΕΉΗΊΙΌΟΎΥΏΩΐϊάαέεήηίιΰϋόούυώωΪΙΫΥϊιϋυ",
    "ЀЕЍИѐеѝиЃГЌКѓгќкЎУЙИйиўуЁЕЇІёеїі",
));

/// Letters, and the ASCII letter under their accents or stroke.
#[rustfmt::skip]
const SINGLES: Spellings = spellings![
    ("ÀÁÂÃÄÅ", "A"), ("Ç", "C"), ("Ð", "D"), ("ÈÉÊË", "E"), ("ÌÍÎÏ", "I"), ("Ñ", "N"),
    ("àáâãäå", "a"), ("ç", "c"), ("ð", "d"), ("èéêë", "e"), ("ìíîï", "i"), ("ñ", "n"),
    ("ÒÓÔÕÖØ", "O"), ("ÙÚÛÜ", "U"), ("ÝŸ", "Y"),
    ("òóôõöø", "o"), ("ùúûü", "u"), ("ýÿ", "y"),
];

/// The same where Unicode has each capital just before its small letter.
#[rustfmt::skip]
const CAPITAL_AND_SMALL: Spellings = spellings![
    ("ĀāĂăĄąǍǎǞǟǠǡǺǻȀȁȂȃȦȧḀḁẠạẢảẤấẦầẨẩẪẫẬậẮắẰằẲẳẴẵẶặ", "A"),
    ("ḂḃḄḅḆḇ", "B"),
    ("ĆćĈĉĊċČčḈḉ", "C"),
    ("ĎďĐđḊḋḌḍḎḏḐḑḒḓ", "D"),
    ("ĒēĔĕĖėĘęĚěȄȅȆȇȨȩḔḕḖḗḘḙḚḛḜḝẸẹẺẻẼẽẾếỀềỂểỄễỆệ", "E"),
    ("Ḟḟ", "F"),
    ("ĜĝĞğĠġĢģǤǥǦǧǴǵḠḡ", "G"),
    ("ĤĥĦħȞȟḢḣḤḥḦḧḨḩḪḫ", "H"),
    ("ĨĩĪīĬĭĮįİıǏǐȈȉȊȋḬḭḮḯỈỉỊị", "I"),
    ("Ĵĵ", "J"),
    ("ĶķǨǩḰḱḲḳḴḵ", "K"),
    ("ĹĺĻļĽľĿŀŁłḶḷḸḹḺḻḼḽ", "L"),
    ("ḾḿṀṁṂṃ", "M"),
    ("ŃńŅņŇňŊŋǸǹṄṅṆṇṈṉṊṋ", "N"),
    ("ŌōŎŏŐőƠơǑǒǪǫǬǭǾǿȌȍȎȏȪȫȬȭȮȯȰȱṌṍṎṏṐṑṒṓỌọỎỏỐốỒồỔổỖỗỘộỚớỜờỞởỠỡỢợ", "O"),
    ("ṔṕṖṗ", "P"),
    ("ŔŕŖŗŘřȐȑȒȓṘṙṚṛṜṝṞṟ", "R"),
    ("ŚśŜŝŞşŠšȘșṠṡṢṣṤṥṦṧṨṩ", "S"),
    ("ŢţŤťŦŧȚțṪṫṬṭṮṯṰṱ", "T"),
    ("ŨũŪūŬŭŮůŰűŲųƯưǓǔǕǖǗǘǙǚǛǜȔȕȖȗṲṳṴṵṶṷṸṹṺṻỤụỦủỨứỪừỬửỮữỰự", "U"),
    ("ṼṽṾṿ", "V"),
    ("ŴŵẀẁẂẃẄẅẆẇẈẉ", "W"),
    ("ẊẋẌẍ", "X"),
    ("ŶŷȲȳẎẏỲỳỴỵỶỷỸỹ", "Y"),
    ("ŹźŻżŽžẐẑẒẓẔẕ", "Z"),
];

/// The ASCII letter under a letter's accents or stroke.
pub(crate) fn base_letter(c: char) -> Option<char> {
    if let Some((letter, _)) = SINGLES.letter(c, 0) {
        return Some(letter);
    }
    let (letter, position) = CAPITAL_AND_SMALL.letter(c, 0)?;
    Some(match position % 2 {
        0 => letter,
        _ => letter.to_ascii_lowercase(),
    })
}

/// Composes the characters that the built-in ROMs hold: Latin-1 letters and `≠`.
pub(crate) fn compose_latin_1(base: char, accent: char) -> Option<char> {
    if (base, accent) == ('=', '\u{338}') {
        return Some('≠');
    }
    for code in 0xC0..0x100_u16 {
        let c = char::from(code as u8);
        let low_byte = LATIN_1.get(usize::from(code % 32));
        if low_byte == Some(accent as u8) && base_letter(c) == Some(base) {
            return Some(c);
        }
    }
    None
}

/// Composes the letters of Europe.
///
/// Only sets of letters and users' ROMs refer to this, so other firmware does not link its tables.
pub(crate) fn compose_european(base: char, accent: char) -> Option<char> {
    let mut last_accent = base;
    compose_latin_1(base, accent).or_else(|| {
        EUROPEAN.chars().find(|&c| {
            last_accent = if is_accent(c) { c } else { last_accent };
            last_accent == accent
                && OTHER_SCRIPTS.partner(c).or_else(|| base_letter(c)) == Some(base)
        })
    })
}
