//! Full-width katakana and hiragana as the half-width kana that ROMs hold.

use super::compact::{Short, characters, shifted};
use super::table::Table;

/// The full-width forms of `｡` to `ﾟ`, in their order.
const FULL_WIDTH: Table<Short> = characters!(concat!(
    "。「」、・ヲァィゥェォャュョッー",
    "アイウエオカキクケコサシスセソタチツテトナニヌネノ",
    "ハヒフヘホマミムメモヤユヨラリルレロワン゛゜",
));

/// Whether `c` is one of the two marks that follow a half-width kana.
pub(super) fn is_mark(c: char) -> bool {
    matches!(c, 'ﾞ' | 'ﾟ')
}

/// `c` one step nearer to its half-width form, and the mark that it loses on the way.
pub(super) fn narrower(c: char) -> Option<(char, Option<char>)> {
    if let Some(position) = FULL_WIDTH.position(c) {
        return Some((char::from_u32(u32::from('｡') + u32::from(position))?, None));
    }
    let (kana, mark) = match c {
        'ぁ'..='ゖ' => (shifted(c, 'ぁ', 'ァ'), None),
        // Unicode puts each of these just after the kana with no mark: ハ, バ, パ.
        'パ' | 'ピ' | 'プ' | 'ペ' | 'ポ' => (shifted(c, 'パ', 'ハ'), Some('ﾟ')),
        'ガ'..='ボ' => (shifted(c, 'バ', 'ハ'), Some('ﾞ')),
        'ヴ' => (Some('ウ'), Some('ﾞ')),
        'ヷ'..='ヺ' => (shifted(c, 'ヷ', 'ワ'), Some('ﾞ')),
        _ => return None,
    };
    Some((kana?, mark))
}
