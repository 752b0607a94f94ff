//! Other ways to write a character that the display lacks.

use arrayvec::ArrayVec;

use super::{accents, kana};
use crate::text::tables::{Short, Spellings, Table, characters, spellings};

/// Characters, and the ASCII that means the same.
#[rustfmt::skip]
const SAME_IN_ASCII: Spellings = spellings![
    ("\u{A0}\u{202F}\u{205F}\u{3000}", " "),
    ("\u{2000}\u{2001}\u{2002}\u{2003}\u{2004}\u{2005}\u{2006}\u{2007}\u{2008}\u{2009}\u{200A}", " "),
    ("\u{2028}\u{2029}", "\n"),
    ("ʼ‘’‚‛′", "'"), ("“”„‟″", "\""), ("‐‑‒–—―−", "-"), ("⁄", "/"), ("…", "..."),
    ("ℓ", "l"), ("ﬁ", "fi"), ("ﬂ", "fl"),
    ("\u{212A}", "K"), // kelvin
    ("\u{37E}", ";"), // Greek question mark
];

/// Pairs of a character and another that means the same.
#[rustfmt::skip]
const SAME: Table<Short> = characters!(concat!(
    "μµ", "∆Δ", "˚°", "·･", "•·", "⋅·", "￠¢", "￡£", "￥¥",
    "\u{2126}Ω", "\u{212B}Å", "\u{387}·", // ohm, ångström, Greek semicolon
    "\u{3099}ﾞ", "\u{309A}ﾟ", // the combining marks of kana
    "゛ﾞ", "゜ﾟ", "、､", "。｡", "「｢", "」｣", "・･", "ーｰ",
));

/// Plain spellings, besides the letters that only lose an accent.
#[rustfmt::skip]
const PLAIN: Spellings = spellings![
    ("ß", "ss"), ("ẞ", "SS"), ("Œ", "OE"), ("œ", "oe"), ("Þ", "Th"), ("þ", "th"),
    ("Ĳ", "IJ"), ("ĳ", "ij"), ("ǰ", "j"), ("ẖ", "h"), ("ẗ", "t"), ("ẘ", "w"), ("ẙ", "y"),
    ("µ", "u"), ("€", "EUR"), ("±", "+/-"), ("¾", "3/4"), ("©", "(c)"), ("®", "(R)"),
    ("⁰₀", "0"), ("¹₁", "1"), ("²₂", "2"), ("³₃", "3"), ("⁴₄", "4"), ("⁵₅", "5"), ("⁶₆", "6"),
    ("⁷₇", "7"), ("⁸₈", "8"), ("⁹₉", "9"), ("⁺₊", "+"), ("⁻₋", "-"),
    ("‹◀◁◂◃◄◅", "<"), ("›▶▷▸▹►▻", ">"), ("↑▲△▴▵", "^"), ("↓▼▽▾▿✓✔", "v"), ("✕✖✗✘", "x"),
    ("●", "*"), ("○", "o"),
    // Box drawing
    ("─━⎺", "-"), ("═⚌", "="), ("│┃║", "|"),
    ("┌┍┎┏┐┑┒┓└┕┖┗┘┙┚┛├┝┞┟┠┡┢┣┤┥┦┧┨┩┪┫┬┭┮┯┰┱┲┳┴┵┶┷┸┹┺┻┼┽┾┿╀╁╂╃╄╅╆╇╈╉╊╋", "+"),
    ("╒╓╔╕╖╗╘╙╚╛╜╝╞╟╠╡╢╣╤╥╦╧╨╩╪╫╬╭╮╯╰", "+"),
    // A block counts from half a cell.
    ("▄▅▆▇█▉▊▋▌▐░▒▓■", "#"), ("▁▂▃", "_"), ("▍▎▏", " "), ("▖▪", "."),
    // The Greek capitals that look like Latin ones
    ("Α", "A"), ("Β", "B"), ("Ε", "E"), ("Ζ", "Z"), ("Η", "H"), ("Ι", "I"), ("Κ", "K"),
    ("Μ", "M"), ("Ν", "N"), ("Ο", "O"), ("Ρ", "P"), ("Τ", "T"), ("Χ", "X"),
];

/// Plain spellings of what every ST703x has in ROM, which firmware for that ROM does not link.
#[rustfmt::skip]
pub(crate) const BEYOND_ST703X: Spellings = spellings![
    ("°", "deg"), ("Ω", "Ohm"), ("Æ", "AE"), ("æ", "ae"), ("ª", "a"), ("º", "o"), ("™", "TM"),
    ("¡", "!"), ("¿", "?"), ("«", "<<"), ("»", ">>"), ("´", "'"), ("･", "."),
    ("½", "1/2"), ("¼", "1/4"), ("×", "x"), ("÷", "/"), ("≤", "<="), ("≥", ">="), ("≠", "!="),
    ("→", "->"), ("←", "<-"), ("Υ", "Y"),
];

/// Characters that wait their turn, the next one last. The longest spelling is `degC`.
#[derive(Clone, Debug, Default)]
pub(crate) struct Pending(ArrayVec<char, 4>);

impl Pending {
    pub(crate) fn push(&mut self, c: char) {
        self.0.try_push(c).ok();
    }

    pub(crate) fn pop(&mut self) -> Option<char> {
        self.0.pop()
    }

    /// Adds a form of `c` that means the same, and says whether there is one.
    pub(crate) fn push_same(&mut self, c: char) -> bool {
        let Some((first, second)) = same(c) else {
            return self.push_spelling(c, SAME_IN_ASCII);
        };
        if let Some(second) = second {
            self.push(second);
        }
        self.push(first);
        true
    }

    /// Adds the plain spelling of `c`, and says whether there is one. `more` is the ROM's own.
    pub(crate) fn push_plain(&mut self, c: char, more: Spellings) -> bool {
        if let Some(letter) = accents::base_letter(c) {
            self.push(letter);
            return true;
        }
        // A mark is spelled as nothing, so that `ｶﾞ` is one replacement cell and not two.
        kana::is_mark(c) || self.push_spelling(c, PLAIN) || self.push_spelling(c, more)
    }

    fn push_spelling(&mut self, c: char, table: Spellings) -> bool {
        let mut count = 0;
        while let Some(found) = table.letter(c, count) {
            self.push(found.letter);
            count += 1;
        }
        count > 0
    }
}

/// One or two characters that mean the same as `c`.
fn same(c: char) -> Option<(char, Option<char>)> {
    match c {
        '℃' => Some(('°', Some('C'))),
        '℉' => Some(('°', Some('F'))),
        '！'..='～' => Some((
            char::from_u32(u32::from(c) - u32::from('！') + u32::from('!'))?,
            None,
        )),
        _ => match SAME.partner(c) {
            Some(other) => Some((other, None)),
            None => kana::half_width(c),
        },
    }
}
