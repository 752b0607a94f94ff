//! Accented letters: composing them from a letter and a mark, and taking the mark off.

use super::compact::{Run, Short, characters, partner, spellings};
use super::table::Table;

/// Whether `c` is a combining accent.
pub(super) fn is_accent(c: char) -> bool {
    matches!(c, '\u{300}'..='\u{36F}')
}

/// Each accent, and then the letters of Latin-1 that have it.
#[rustfmt::skip]
const LATIN_1: Table<Short> = characters!(concat!(
    "\u{300}", "ÀÈÌÒÙàèìòù", // grave
    "\u{301}", "ÁÉÍÓÚÝáéíóúý", // acute
    "\u{302}", "ÂÊÎÔÛâêîôû", // circumflex
    "\u{303}", "ÃÑÕãñõ", // tilde
    "\u{308}", "ÄËÏÖÜäëïöüÿ", // diaeresis
    "\u{30A}", "Åå", // ring above
    "\u{327}", "Çç", // cedilla
));

/// The same for Latin Extended-A, Romanian, modern Greek and Cyrillic.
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
const SINGLES: Table<Run> = spellings![
    ("ÀÁÂÃÄÅ", "A"), ("Ç", "C"), ("Ð", "D"), ("ÈÉÊË", "E"), ("ÌÍÎÏ", "I"), ("Ñ", "N"),
    ("àáâãäå", "a"), ("ç", "c"), ("ð", "d"), ("èéêë", "e"), ("ìíîï", "i"), ("ñ", "n"),
    ("ÒÓÔÕÖØ", "O"), ("ÙÚÛÜ", "U"), ("ÝŸ", "Y"),
    ("òóôõöø", "o"), ("ùúûü", "u"), ("ýÿ", "y"),
];

/// The same where Unicode has each capital just before its small letter.
#[rustfmt::skip]
const CAPITAL_AND_SMALL: Table<Run> = spellings![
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

/// The ASCII letter under a letter's accents or stroke. For an ASCII letter that is itself.
pub(super) fn base_letter(c: char) -> Option<char> {
    if c.is_ascii_alphabetic() {
        return Some(c);
    }
    if let Some((letter, _)) = SINGLES.find(c) {
        return Some(letter);
    }
    let (capital, position) = CAPITAL_AND_SMALL.find(c)?;
    Some(match position % 2 {
        0 => capital,
        _ => capital.to_ascii_lowercase(),
    })
}

/// Composes the characters that the built-in ROMs hold: Latin-1 letters and `≠`.
pub(super) fn compose_latin_1(base: char, accent: char) -> Option<char> {
    if (base, accent) == ('=', '\u{338}') {
        return Some('≠');
    }
    compose(LATIN_1, accent, |letter| base_letter(letter) == Some(base))
}

/// Composes the letters of Europe.
///
/// Only glyph sets and users' ROMs refer to this, so other firmware does not link its tables.
pub(super) fn compose_european(base: char, accent: char) -> Option<char> {
    compose_latin_1(base, accent).or_else(|| {
        compose(EUROPEAN, accent, |letter| {
            partner(OTHER_SCRIPTS.chars(), letter).or_else(|| base_letter(letter)) == Some(base)
        })
    })
}

/// The letter that `table` lists under `accent`, and that has the wanted base.
fn compose(table: Table<Short>, accent: char, has_base: impl Fn(char) -> bool) -> Option<char> {
    let mut is_under_accent = false;
    for c in table.chars() {
        if is_accent(c) {
            is_under_accent = c == accent;
        } else if is_under_accent && has_base(c) {
            return Some(c);
        }
    }
    None
}
