//! Other ways to write a character that the display lacks.

use arrayvec::ArrayVec;

use super::{Alphabet, accents, kana};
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

/// The cells of one symbol, each as a character that the alphabet has, or as U+FFFD.
#[derive(Default)]
pub(crate) struct Spelling {
    /// The first is last. The longest spelling is `degC`.
    cells: ArrayVec<char, 4>,
    /// Whether the cells say less than the symbol does.
    pub(super) is_loss: bool,
}

impl Iterator for Spelling {
    type Item = char;

    fn next(&mut self) -> Option<char> {
        self.cells.pop()
    }
}

impl Spelling {
    pub(super) fn of(symbol: char, alphabet: &Alphabet) -> Self {
        let mut spelling = Self::default();
        spelling.add(symbol, alphabet);
        spelling
    }

    pub(super) fn len(&self) -> usize {
        self.cells.len()
    }

    /// Puts in front the first that `alphabet` can show of `c`, a form that means the same, its plain
    /// spelling, and the replacement. Every table leads toward ASCII, so this nests four deep at most.
    pub(super) fn add(&mut self, c: char, alphabet: &Alphabet) {
        let mut cell = c;
        if c >= ' ' && !alphabet.has(c) {
            if let Some((first, second)) = same(c) {
                if let Some(second) = second {
                    self.add(second, alphabet);
                }
                return self.add(first, alphabet);
            }
            if self.add_from(SAME_IN_ASCII, c, alphabet) {
                return;
            }
            self.is_loss = true;
            if let Some(letter) = accents::base_letter(c) {
                return self.add(letter, alphabet);
            }
            // A mark is spelled as nothing, so that `ｶﾞ` is one replacement cell and not two.
            if kana::is_mark(c)
                || self.add_from(PLAIN, c, alphabet)
                || self.add_from(alphabet.rom.charset.spellings, c, alphabet)
            {
                return;
            }
            cell = char::REPLACEMENT_CHARACTER;
        }
        self.cells.try_push(cell).ok();
    }

    /// Puts what `table` has for `c` in front, and says whether it has anything.
    fn add_from(&mut self, table: Spellings, c: char, alphabet: &Alphabet) -> bool {
        let mut count = 0;
        while let Some((letter, _)) = table.letter(c, count) {
            self.add(letter, alphabet);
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
