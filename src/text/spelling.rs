//! Other ways to write a character that the display lacks.

use arrayvec::ArrayVec;

use super::compact::{Run, Short, characters, partner, shifted, spellings};
use super::table::Table;
use super::{accents, kana};

/// Characters, and the ASCII that means the same.
#[rustfmt::skip]
const SAME_IN_ASCII: Table<Run> = spellings![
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
    "ヮワ", "ヰイ", "ヱエ", "ヵカ", "ヶケ", // no half-width form, and the same sound
));

/// Plain spellings, besides the letters that only lose an accent.
#[rustfmt::skip]
const PLAIN: Table<Run> = spellings![
    ("ß", "ss"), ("ẞ", "SS"), ("Œ", "OE"), ("œ", "oe"), ("Þ", "Th"), ("þ", "th"),
    ("Ĳ", "IJ"), ("ĳ", "ij"), ("ǰ", "j"), ("ẖ", "h"), ("ẗ", "t"), ("ẘ", "w"), ("ẙ", "y"),
    ("µ", "u"), ("€", "EUR"), ("±", "+/-"), ("¾", "3/4"), ("©", "(c)"), ("®", "(R)"),
    ("¹", "1"), ("²", "2"), ("³", "3"), ("⁺₊", "+"), ("⁻₋", "-"),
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
pub(super) const BEYOND_ST703X: Table<Run> = spellings![
    ("°", "deg"), ("Ω", "Ohm"), ("Æ", "AE"), ("æ", "ae"), ("ª", "a"), ("º", "o"), ("™", "TM"),
    ("¡", "!"), ("¿", "?"), ("«", "<<"), ("»", ">>"), ("´", "'"), ("･", "."),
    ("½", "1/2"), ("¼", "1/4"), ("×", "x"), ("÷", "/"), ("≤", "<="), ("≥", ">="), ("≠", "!="),
    ("→", "->"), ("←", "<-"), ("Υ", "Y"),
];

/// Characters that wait their turn, the next one last. The longest spelling is `degC`.
#[derive(Clone, Debug, Default)]
pub(super) struct Pending(ArrayVec<char, 4>);

impl Pending {
    pub(super) fn push(&mut self, c: char) {
        self.0.try_push(c).ok();
    }

    pub(super) fn pop(&mut self) -> Option<char> {
        self.0.pop()
    }

    /// Adds a form of `c` that means the same, and says whether there is one.
    pub(super) fn push_same(&mut self, c: char) -> bool {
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
    pub(super) fn push_plain(&mut self, c: char, more: Option<Table<Run>>) -> bool {
        let letter = match c {
            '⁰' | '⁴'..='⁹' => shifted(c, '⁰', '0'),
            '₀'..='₉' => shifted(c, '₀', '0'),
            // An ASCII letter is its own base, and would come round for ever.
            _ => accents::base_letter(c).filter(|&letter| letter != c),
        };
        if let Some(letter) = letter {
            self.push(letter);
            return true;
        }
        // A mark is spelled as nothing, so that `ｶﾞ` is one replacement cell and not two.
        kana::is_mark(c)
            || self.push_spelling(c, PLAIN)
            || more.is_some_and(|table| self.push_spelling(c, table))
    }

    fn push_spelling(&mut self, c: char, table: Table<Run>) -> bool {
        let mut found = false;
        for run in table.iter().rev() {
            if run.position(c).is_some() {
                self.push(run.letter());
                found = true;
            }
        }
        found
    }
}

/// One or two characters that mean the same as `c`.
fn same(c: char) -> Option<(char, Option<char>)> {
    match c {
        '℃' => Some(('°', Some('C'))),
        '℉' => Some(('°', Some('F'))),
        '！'..='～' => Some((shifted(c, '！', '!')?, None)),
        _ => match partner(SAME.chars(), c) {
            Some(other) => Some((other, None)),
            None => kana::narrower(c),
        },
    }
}
