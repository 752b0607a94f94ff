//! Symbols as cells and moves.

use super::Alphabet;
use super::spellings::Pending;

/// Tab stops are this many columns apart: a power of two.
pub(super) const TAB_COLUMNS: u8 = 4;

/// The spaces that a [`Token::Tab`] writes from `column`, in a row of `width`.
pub(crate) fn tab_cells(column: u8, width: u8) -> u8 {
    let to_stop = TAB_COLUMNS - column % TAB_COLUMNS;
    if column < width {
        to_stop.min(width - column)
    } else {
        1
    }
}

/// One step of printing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Token<C> {
    Cell(C),
    /// Column 0 of the next row.
    Newline,
    /// Column 0 of this row.
    Return,
    /// Spaces up to the next tab stop or the end of the row, and at least one.
    Tab,
}

impl<C> Token<C> {
    pub(crate) fn cell(self) -> Option<C> {
        match self {
            Self::Cell(cell) => Some(cell),
            _ => None,
        }
    }
}

/// The tokens of one symbol.
#[derive(Clone, Debug)]
pub(crate) struct Tokens<A> {
    alphabet: A,
    pending: Pending,
}

impl<A: Alphabet> Tokens<A> {
    pub(crate) fn of(symbol: char, alphabet: A) -> Self {
        let mut pending = Pending::default();
        pending.push(symbol);
        Self { alphabet, pending }
    }
}

impl<A: Alphabet> Iterator for Tokens<A> {
    type Item = Token<A::Cell>;

    fn next(&mut self) -> Option<Self::Item> {
        loop {
            let c = self.pending.pop()?;
            match c {
                '\t' => return Some(Token::Tab),
                '\n' => return Some(Token::Newline),
                '\r' => return Some(Token::Return),
                ..' ' => {
                    self.alphabet.note_loss();
                    continue;
                }
                _ => {}
            }
            if let Some(cell) = self.alphabet.find(c) {
                return Some(Token::Cell(cell));
            }
            if self.pending.push_same(c) {
                continue;
            }
            self.alphabet.note_loss();
            if !self
                .pending
                .push_plain(c, self.alphabet.charset().spellings)
            {
                return Some(Token::Cell(self.alphabet.replacement()));
            }
        }
    }
}

/// What shows `c` where it must take exactly one cell: the replacement, if its spelling is longer.
pub(crate) fn one_cell<A: Alphabet>(c: char, alphabet: A) -> A::Cell {
    let mut tokens = Tokens::of(c, alphabet);
    match (tokens.next(), tokens.next()) {
        (Some(Token::Cell(cell)), None) => cell,
        _ => alphabet.replacement(),
    }
}
