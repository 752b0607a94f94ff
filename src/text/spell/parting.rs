//! Keeps a plain spelling from running into the number beside it, as in `13/4` for `1¾`.

use super::Spelling;

/// What the last symbol ended in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum After {
    Other,
    /// What a power may follow: a digit, a bracket, or a small digit that has its own dots.
    Number,
    /// A spelling that ends in what a digit would read on from: a digit, a point or a minus.
    Spelling,
    /// The spelling of a small digit.
    Superscript,
    Subscript,
}

/// Whether `c` is a superscript or a subscript.
#[cfg_attr(target_arch = "avr", inline(never))]
pub(crate) fn is_script(c: char) -> bool {
    script(c).is_some()
}

fn script(c: char) -> Option<After> {
    match c {
        '²' | '³' | '¹' | '⁰'..='⁻' => Some(After::Superscript),
        '₀'..='₋' => Some(After::Subscript),
        _ => None,
    }
}

impl After {
    /// Puts what must part them in front of `spelling`, which is of the next `symbol`.
    pub(crate) fn part(&mut self, symbol: char, spelling: &mut Spelling) {
        let Some(first) = spelling.start() else {
            return;
        };
        let (script, is_plain) = (script(symbol), spelling.is_loss);
        match (*self, script, is_plain) {
            (Self::Other, ..) | (Self::Number, _, false) => {}
            (before, Some(script), true) if before == script => {}
            (_, Some(Self::Superscript), true) => spelling.push('^'),
            (_, Some(_), true) => spelling.push('_'),
            // `2·3` is not 2.3.
            (.., true) if first == '.' => spelling.replace('*'),
            _ if first.is_ascii_digit() => spelling.push(' '),
            _ => {}
        }
        *self = match (spelling.end().unwrap_or(first), script, is_plain) {
            ('0'..='9', Some(script), true) => script,
            // The minus of `+/-` belongs to the number.
            ('0'..='9' | '.' | '-', None, true) if first != '+' => Self::Spelling,
            ('0'..='9' | ')', ..) | (_, Some(_), false) => Self::Number,
            _ => Self::Other,
        };
    }
}
