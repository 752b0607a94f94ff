//! Full-width katakana and hiragana as the half-width kana that ROMs hold.

use crate::text::tables::{List, Table, split_char, table};

/// `ァ` to `ヺ` in Unicode's order, where the hiragana have the same. One with no half-width form
/// takes the one that sounds the same.
const HALF_WIDTH: Table<Kana> = table!(
    Kana,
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

/// A half-width kana and its mark, in a byte: the kana's distance from `｡`, and a flag for each mark.
#[derive(Clone, Copy)]
struct Kana(u8);

impl Kana {
    const VOICED: u8 = 0x40;
    const HALF_VOICED: u8 = 0x80;

    fn letter(self) -> Option<char> {
        let distance = self.0 & !(Self::VOICED | Self::HALF_VOICED);
        char::from_u32(u32::from('｡') + u32::from(distance))
    }

    fn mark(self) -> Option<char> {
        match self.0 {
            Self::HALF_VOICED.. => Some('ﾟ'),
            Self::VOICED.. => Some('ﾞ'),
            _ => None,
        }
    }
}

const fn read(text: &str) -> List<Kana> {
    let (mut list, mut rest) = (List::new(Kana(0)), text.as_bytes());
    while let Some((letter, tail)) = split_char(rest) {
        let (flag, tail) = match split_char(tail) {
            Some(('ﾞ', tail)) => (Kana::VOICED, tail),
            Some(('ﾟ', tail)) => (Kana::HALF_VOICED, tail),
            _ => (0, tail),
        };
        list.push(Kana(flag | (letter as u32 - '｡' as u32) as u8));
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
    Some((kana.letter()?, kana.mark()))
}
