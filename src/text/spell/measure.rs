//! Questions about text that need no display.

use core::cell::Cell;

use super::tokens::TAB_COLUMNS;
use super::{Alphabet, Token, Tokens};
use crate::text::{Charset, symbols};

/// The cells that the longest line of `text` takes, printed from column 0.
pub(crate) fn cells(text: &str, alphabet: impl Alphabet) -> usize {
    let (mut column, mut longest) = (0_usize, 0);
    for token in tokens(text, alphabet) {
        column = match token {
            Token::Cell(_) => column.saturating_add(1),
            Token::Tab => (column | usize::from(TAB_COLUMNS - 1)).saturating_add(1),
            Token::Newline | Token::Return => 0,
        };
        longest = longest.max(column);
    }
    longest
}

/// Whether `text` needs no plain spelling and no replacement cell, and has no control to drop.
pub(crate) fn shows_exactly(text: &str, alphabet: impl Alphabet) -> bool {
    let exact = &Cell::new(true);
    tokens(text, Watched { alphabet, exact }).for_each(drop);
    exact.get()
}

fn tokens<A: Alphabet>(text: &str, alphabet: A) -> impl Iterator<Item = Token<A::Cell>> {
    symbols(text, alphabet).flat_map(move |symbol| Tokens::of(symbol, alphabet))
}

#[derive(Clone, Copy)]
struct Watched<'a, A> {
    alphabet: A,
    exact: &'a Cell<bool>,
}

impl<A: Alphabet> Alphabet for Watched<'_, A> {
    type Cell = ();

    fn charset(&self) -> &Charset {
        self.alphabet.charset()
    }

    fn find(&self, c: char) -> Option<()> {
        self.alphabet.find(c).map(drop)
    }

    fn replacement(&self) {}

    fn compose(&self, base: char, accent: char) -> Option<char> {
        self.alphabet.compose(base, accent)
    }

    fn note_loss(&self) {
        self.exact.set(false);
    }
}
