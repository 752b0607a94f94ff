//! Full-width katakana and hiragana as the half-width kana that ROMs hold.

use super::rom::split_char;
use super::spelling::{Pending, push};

const HALF_WIDTH: u16 = 0xFF60;
const VOICED: u16 = 'ﾞ' as u16;

/// U+30A1 to U+30FA in order. Kana with no half-width form take the one that sounds the same.
const KATAKANA: [u8; 90] = pack(concat!(
    "ｧｱｨｲｩｳｪｴｫｵｶｶﾞｷｷﾞｸｸﾞｹｹﾞｺｺﾞｻｻﾞｼｼﾞｽｽﾞｾｾﾞｿｿﾞ",
    "ﾀﾀﾞﾁﾁﾞｯﾂﾂﾞﾃﾃﾞﾄﾄﾞﾅﾆﾇﾈﾉﾊﾊﾞﾊﾟﾋﾋﾞﾋﾟﾌﾌﾞﾌﾟﾍﾍﾞﾍﾟﾎﾎﾞ",
    "ﾎﾟﾏﾐﾑﾒﾓｬﾔｭﾕｮﾖﾗﾘﾙﾚﾛﾜﾜｲｴｦﾝｳﾞｶｹﾜﾞｲﾞｴﾞｦﾞ",
));

/// One byte for each kana: its offset from [`HALF_WIDTH`], and 1 for `ﾞ` or 2 for `ﾟ` in the top bits.
const fn pack(text: &str) -> [u8; 90] {
    let (mut table, mut length) = ([0; 90], 0);
    let mut rest = text.as_bytes();
    while let Some((c, tail)) = split_char(rest) {
        if c as u16 >= VOICED {
            table[length - 1] |= ((c as u16 - VOICED + 1) as u8) << 6;
        } else {
            table[length] = (c as u16 - HALF_WIDTH) as u8;
            length += 1;
        }
        rest = tail;
    }
    assert!(length == table.len());
    table
}

/// Adds the half-width form of `c` to `pending`, if it is a kana.
pub(super) fn respell(c: u32, pending: &mut Pending) {
    // Hiragana are 0x60 below their katakana, and end four earlier.
    let first = if c <= 0x3096 { 0x3041 } else { 0x30A1 };
    let index = usize::try_from(c.wrapping_sub(first)).ok();
    if let Some(&entry) = index.and_then(|index| KATAKANA.get(index)) {
        if entry >> 6 != 0 {
            push(pending, u32::from(VOICED - 1) + u32::from(entry >> 6));
        }
        push(pending, u32::from(HALF_WIDTH) + u32::from(entry & 0x3F));
    }
}
