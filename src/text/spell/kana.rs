//! Full-width katakana and hiragana as the half-width kana that ROMs hold.

use crate::text::tables::{List, Table, split_char, table};

/// `ァ` to `ヺ` in Unicode's order, where the hiragana have the same. One with no half-width form
/// takes the one that sounds the same.
const HALF_WIDTH: Table<u8> = table!(
    u8,
    read(concat!(
        "ｧｱｨｲｩｳｪｴｫｵ",
        "ｶｶﾞｷｷﾞｸｸﾞｹｹﾞｺｺﾞ",
        "ｻｻﾞｼｼﾞｽｽﾞｾｾﾞｿｿﾞ",
        "ﾀﾀﾞﾁﾁﾞｯﾂﾂﾞﾃﾃﾞﾄﾄﾞ",
        "ﾅﾆﾇﾈﾉ",
        "ﾊﾊﾞﾊﾟﾋﾋﾞﾋﾟﾌﾌﾞﾌﾟﾍﾍﾞﾍﾟﾎﾎﾞﾎﾟ",
        "ﾏﾐﾑﾒﾓ",
        "ｬﾔｭﾕｮﾖ",
        "ﾗﾘﾙﾚﾛ",
        "ﾜﾜｲｴｦﾝ",
        "ｳﾞｶｹﾜﾞｲﾞｴﾞｦﾞ",
    ))
    .as_slice()
);

// Each byte of that table is a kana's distance from `｡`, and a flag for its mark.
const VOICED: u8 = 0x40;
const HALF_VOICED: u8 = 0x80;

const fn read(text: &str) -> List<u8> {
    let (mut list, mut rest) = (List::new(0), text.as_bytes());
    while let Some((letter, tail)) = split_char(rest) {
        let (flag, tail) = match split_char(tail) {
            Some(('ﾞ', tail)) => (VOICED, tail),
            Some(('ﾟ', tail)) => (HALF_VOICED, tail),
            _ => (0, tail),
        };
        list.push(flag | (letter as u32 - '｡' as u32) as u8);
        rest = tail;
    }
    list
}

/// Whether `c` is one of the two marks that follow a half-width kana.
pub(super) fn is_mark(c: char) -> bool {
    matches!(c, 'ﾞ' | 'ﾟ')
}

/// The half-width form of a kana, and its mark.
pub(super) fn half_width(c: char) -> Option<(char, Option<char>)> {
    let first = if c <= 'ゖ' { 'ぁ' } else { 'ァ' };
    let index = u32::from(c).checked_sub(first.into())?;
    let kana = HALF_WIDTH.get(index.try_into().ok()?)?;
    let mark = match kana {
        HALF_VOICED.. => Some('ﾟ'),
        VOICED.. => Some('ﾞ'),
        _ => None,
    };
    let distance = kana & !(VOICED | HALF_VOICED);
    Some((char::from_u32(u32::from('｡') + u32::from(distance))?, mark))
}
