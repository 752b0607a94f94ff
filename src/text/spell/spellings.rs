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
    // The Greek and Cyrillic letters that look like Latin ones
    ("ΑА", "A"), ("ΒВ", "B"), ("С", "C"), ("ΕЕ", "E"), ("ΗН", "H"), ("ΙІ", "I"), ("Ј", "J"),
    ("ΚК", "K"), ("ΜМ", "M"), ("Ν", "N"), ("ΟО", "O"), ("ΡР", "P"), ("Ѕ", "S"), ("ΤТ", "T"),
    ("ΧХ", "X"), ("Ζ", "Z"), ("а", "a"), ("с", "c"), ("е", "e"), ("і", "i"), ("ј", "j"),
    ("οо", "o"), ("р", "p"), ("ѕ", "s"), ("ν", "v"), ("х", "x"), ("у", "y"),
];

/// Pairs of a character and another that means the same.
#[rustfmt::skip]
const SAME: Table<Short> = characters!(concat!(
    "μµ", "∆Δ", "˚°", "·･", "•·", "⋅·", "￠¢", "￡£", "￥¥",
    "\u{2126}Ω", "\u{212B}Å", "\u{387}·", // ohm, ångström, Greek semicolon
    "\u{3099}ﾞ", "\u{309A}ﾟ", // the combining marks of kana
    "ГΓ", "ПΠ", "ФΦ", // Cyrillic and Greek
    "゛ﾞ", "゜ﾟ", "、､", "。｡", "「｢", "」｣", "・･", "ーｰ",
));

/// Plain spellings, besides the letters that only lose an accent.
#[rustfmt::skip]
const PLAIN: Spellings = spellings![
    ("ß", "ss"), ("ẞ", "SS"), ("Œ", "OE"), ("œ", "oe"), ("Þ", "Th"), ("þ", "th"),
    ("Ĳ", "IJ"), ("ĳ", "ij"), ("ǰ", "j"), ("ẖ", "h"), ("ẗ", "t"), ("ẘ", "w"), ("ẙ", "y"),
    ("µ", "u"), ("€", "EUR"), ("±", "+/-"), ("©", "(c)"), ("®", "(R)"),
    ("¾", "3/4"), ("⅓", "1/3"), ("⅔", "2/3"), ("⅛", "1/8"), ("⅜", "3/8"), ("⅝", "5/8"), ("⅞", "7/8"),
    ("⁰₀", "0"), ("¹₁", "1"), ("²₂", "2"), ("³₃", "3"), ("⁴₄", "4"), ("⁵₅", "5"), ("⁶₆", "6"),
    ("⁷₇", "7"), ("⁸₈", "8"), ("⁹₉", "9"), ("⁺₊", "+"), ("⁻₋", "-"),
    ("‹◀◁◂◃◄◅", "<"), ("›▶▷▸▹►▻", ">"), ("↑▲△▴▵", "^"), ("↓▼▽▾▿✓✔", "v"), ("✕✖✗✘", "x"),
    ("●", "*"), ("○", "o"),
    // Box drawing
    ("─━⎺▔", "-"), ("═⚌", "="), ("│┃║", "|"),
    ("┌┍┎┏┐┑┒┓└┕┖┗┘┙┚┛├┝┞┟┠┡┢┣┤┥┦┧┨┩┪┫┬┭┮┯┰┱┲┳┴┵┶┷┸┹┺┻┼┽┾┿╀╁╂╃╄╅╆╇╈╉╊╋", "+"),
    ("╒╓╔╕╖╗╘╙╚╛╜╝╞╟╠╡╢╣╤╥╦╧╨╩╪╫╬╭╮╯╰", "+"),
    // A block counts from half a cell.
    ("▄▅▆▇█▉▊▋▌▐░▒▓▀▙▚▛▜▞▟■", "#"), ("▁▂▃", "_"), ("▍▎▏▕", " "), ("▖▗▪", "."),
    ("▘▝", "'"),
];

/// Plain spellings of what every ST703x has in ROM, which firmware for that ROM does not link.
#[rustfmt::skip]
pub(crate) const BEYOND_ST703X: Spellings = spellings![
    ("°", "deg"), ("Ω", "Ohm"), ("Æ", "AE"), ("æ", "ae"), ("ª", "a"), ("º", "o"), ("™", "TM"),
    ("¡", "!"), ("¿", "?"), ("«", "<<"), ("»", ">>"), ("´", "'"), ("･", "."),
    ("½", "1/2"), ("¼", "1/4"), ("×", "x"), ("÷", "/"), ("≤", "<="), ("≥", ">="), ("≠", "!="),
    ("→", "->"), ("←", "<-"), ("Υ", "Y"),
];

/// One cell for what is spelled in more, where there is no room for those.
#[rustfmt::skip]
const NARROW: Spellings = spellings![
    ("°", "*"), ("Ω", "R"), ("…", "."), ("«←", "<"), ("»→", ">"), ("©", "c"), ("®", "R"),
    ("ß", "s"), ("ẞ", "S"), ("Æ", "A"), ("æ", "a"), ("Œ", "O"), ("œ", "o"), ("Þ", "T"), ("þ", "t"),
];

/// The cells of one symbol, each as a character that the alphabet has, or as U+FFFD.
#[derive(Default)]
pub(crate) struct Spelling {
    /// The first is last. The longest spelling is `degC`, and blanks up to the next row may precede it.
    cells: ArrayVec<char, 8>,
    /// Whether the cells say less than the symbol does.
    pub(crate) is_loss: bool,
    /// The symbol, if the last cell alone shows it. A `Screen` keeps that, for a module that may
    /// show more.
    pub(super) whole: Option<char>,
}

impl Iterator for Spelling {
    type Item = char;

    fn next(&mut self) -> Option<char> {
        self.cells.pop()
    }
}

impl Spelling {
    pub(crate) fn of(symbol: char, alphabet: &Alphabet) -> Self {
        let mut spelling = Self::default();
        spelling.add(symbol, alphabet);
        spelling
    }

    /// [`of`](Self::of), but in one cell if its room `is_narrow` and there is a way.
    pub(crate) fn within(symbol: char, alphabet: &Alphabet, is_narrow: bool) -> Self {
        let mut spelling = Self::of(symbol, alphabet);
        if is_narrow && spelling.len() > 1 {
            if let Some((letter, _)) = NARROW.letter(symbol, 0) {
                spelling.replace(letter);
            }
        }
        spelling
    }

    pub(crate) fn len(&self) -> usize {
        self.cells.len()
    }

    pub(crate) fn start(&self) -> Option<char> {
        self.cells.last().copied()
    }

    pub(crate) fn end(&self) -> Option<char> {
        self.cells.first().copied()
    }

    /// The cell, if there is just one.
    pub(crate) fn only(&self) -> Option<char> {
        self.start().filter(|_| self.len() == 1)
    }

    /// Puts `cell` in front.
    #[inline(never)] // It has many callers.
    pub(crate) fn push(&mut self, cell: char) {
        self.cells.try_push(cell).ok();
    }

    /// Puts a stand-in in front.
    pub(super) fn prepend(&mut self, stand_in: Self) {
        stand_in.cells.iter().for_each(|&cell| self.push(cell));
        (self.is_loss, self.whole) = (true, None);
    }

    /// A digit gives up the space before it, and any other `symbol` shows the replacement.
    pub(super) fn keep_to_one_cell(&mut self, symbol: char) {
        if self.len() != 1 {
            let digit = Some(symbol).filter(char::is_ascii_digit);
            self.replace(digit.unwrap_or(char::REPLACEMENT_CHARACTER));
        }
    }

    /// Makes it this one cell.
    #[cfg_attr(target_arch = "avr", inline(never))]
    pub(crate) fn replace(&mut self, cell: char) {
        self.cells.clear();
        self.push(cell);
        (self.is_loss, self.whole) = (true, None);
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
        self.push(cell);
    }

    /// Puts what `table` has for `c` in front, and says whether it has anything.
    pub(super) fn add_from(&mut self, table: Spellings, c: char, alphabet: &Alphabet) -> bool {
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
