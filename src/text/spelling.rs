//! Other ways to write a character that the display lacks.

use super::{accents, kana, rom::split_char};

/// Characters that wait their turn, the next one last. The longest spelling has four.
pub(super) type Pending = arrayvec::ArrayVec<u32, 4>;

/// Adds `c`, unless it is 0.
#[inline(never)]
pub(super) fn push(pending: &mut Pending, c: u32) {
    if c != 0 {
        pending.try_push(c).ok();
    }
}

/// One character of the spelling of a range of characters, in four bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Rule {
    first: u16,
    /// The range's length less one in the low 4 bits, and above them the character to write:
    /// one below 0x800, or a half-width kana.
    packed: u16,
}

/// A range of characters and how to spell each.
type Entry = (char, char, &'static str);

const fn rule_count(mut entries: &[Entry]) -> usize {
    let mut count = 0;
    while let [(_, _, spelling), later @ ..] = entries {
        let mut rest = spelling.as_bytes();
        while let Some((_, tail)) = split_char(rest) {
            (count, rest) = (count + 1, tail);
        }
        entries = later;
    }
    count
}

/// Fills the table from its end, so that a forward search pushes a spelling's first letter last.
const fn compile<const N: usize>(mut entries: &[Entry]) -> [Rule; N] {
    let (mut rules, mut free) = (
        [Rule {
            first: 0,
            packed: 0,
        }; N],
        N,
    );
    while let [(first, last, spelling), later @ ..] = entries {
        let (first, span) = (*first as u16, *last as u16 - *first as u16);
        let mut rest = spelling.as_bytes();
        while let Some((c, tail)) = split_char(rest) {
            assert!(span < 16 && matches!(c, 1..0x800 | 0xFF00..=0xFFFF));
            free -= 1;
            rules[free] = Rule {
                first,
                packed: (c as u16) << 4 | span,
            };
            rest = tail;
        }
        entries = later;
    }
    rules
}

macro_rules! rules {
    ($($first:literal $(..= $last:literal)? => $spelling:literal,)*) => {{
        const ENTRIES: &[Entry] = &[$(($first, rules!(@last $first $($last)?), $spelling)),*];
        &compile::<{ rule_count(ENTRIES) }>(ENTRIES)
    }};
    (@last $first:literal) => { $first };
    (@last $first:literal $last:literal) => { $last };
}

/// Forms that mean the same.
const SAME: &[Rule] = rules! {
    '\u{A0}' => " ", '\u{2000}'..='\u{200A}' => " ", '\u{202F}' => " ", '\u{205F}' => " ",
    '\u{3000}' => " ", '\u{2028}'..='\u{2029}' => "\n",
    'ʼ' => "'", '‘'..='‛' => "'", '′' => "'", '“'..='‟' => "\"", '″' => "\"",
    '‐'..='―' => "-", '−' => "-", '⁄' => "/", '…' => "...",
    'μ' => "µ", '\u{2126}' => "Ω", '\u{212A}' => "K", '\u{212B}' => "Å", '∆' => "Δ",
    '\u{37E}' => ";", '\u{387}' => "·", 'ℓ' => "l", 'ﬁ' => "fi", 'ﬂ' => "fl",
    '℃' => "°C", '℉' => "°F", '˚' => "°", '·' => "･", '•' => "·", '⋅' => "·",
    '￠' => "¢", '￡' => "£", '￥' => "¥",
    '、' => "､", '。' => "｡", '「' => "｢", '」' => "｣", '・' => "･", 'ー' => "ｰ",
    '\u{3099}' => "ﾞ", '\u{309A}' => "ﾟ", '゛' => "ﾞ", '゜' => "ﾟ",
};

/// Plain spellings, besides the letters that only lose an accent.
const PLAIN: &[Rule] = rules! {
    'ß' => "ss", 'µ' => "u", '€' => "EUR", '±' => "+/-", '²' => "2", '³' => "3",
    'Œ' => "OE", 'œ' => "oe", 'Þ' => "Th", 'þ' => "th", 'Ÿ' => "Y",
    'ẞ' => "SS", 'Ĳ' => "IJ", 'ĳ' => "ij", 'ǰ' => "j", 'ẖ' => "h", 'ẗ' => "t", 'ẘ' => "w", 'ẙ' => "y",
    '¹' => "1", '¾' => "3/4", '‹' => "<", '›' => ">", '©' => "(c)", '®' => "(R)",
};

/// Plain spellings of what every ST703x has in ROM, which firmware for that ROM does not link.
pub(super) const BEYOND_ST703X: &[Rule] = rules! {
    '°' => "deg", 'Ω' => "Ohm", 'Æ' => "AE", 'æ' => "ae", 'ª' => "a", 'º' => "o",
    '¡' => "!", '¿' => "?", '«' => "<<", '»' => ">>", '´' => "'", '™' => "TM",
    '½' => "1/2", '¼' => "1/4", '×' => "x", '÷' => "/", '≤' => "<=", '≥' => ">=", '≠' => "!=",
    '→' => "->", '←' => "<-", '･' => ".",
    // A control takes no cell, so a voiced kana is one replacement cell and not two.
    'ﾞ'..='ﾟ' => "\u{1}",
};

#[inline(never)]
fn apply(pending: &mut Pending, c: u32, rules: &[Rule]) {
    for rule in rules {
        if c.wrapping_sub(rule.first.into()) <= u32::from(rule.packed & 15) {
            // The sign bit spreads, which takes half-width kana back up to 0xFF00.
            push(pending, ((rule.packed as i16 >> 4) as u16).into());
        }
    }
}

/// Adds a form of `c` that means the same to `pending`, if there is one.
pub(super) fn same(c: u32, pending: &mut Pending) {
    let ascii = c.wrapping_sub(u32::from('！') - u32::from('!'));
    if matches!(ascii, 0x21..=0x7E) {
        push(pending, ascii);
    }
    kana::respell(c, pending);
    apply(pending, c, SAME);
}

/// Adds the plain spelling of `c` to `pending`, if there is one.
pub(super) fn plain(c: u32, more: &[Rule], pending: &mut Pending) {
    apply(pending, c, PLAIN);
    apply(pending, c, more);
    if c >= 0x80 {
        push(pending, accents::base_letter(c));
    }
}
