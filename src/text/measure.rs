//! Questions about text that need no display.

use super::tokens::TAB_COLUMNS;
use super::{Alphabet, Charset, Token, Tokens};

/// The cells that the longest line of `text` takes, printed from column 0.
pub(crate) fn cells(text: &str, alphabet: impl Alphabet) -> usize {
    let (mut column, mut longest) = (0_usize, 0);
    for token in Tokens::new(text, alphabet) {
        column = match token {
            Token::Cell(_) => column.saturating_add(1),
            Token::Tab => (column | usize::from(TAB_COLUMNS - 1)).saturating_add(1),
            Token::Newline | Token::Return => 0,
        };
        longest = longest.max(column);
    }
    longest
}

/// Whether `text` needs no plain spelling and no replacement cell.
pub(crate) fn shows_exactly(text: &str, alphabet: impl Alphabet) -> bool {
    let mut tokens = Tokens::new(
        text,
        Watched {
            alphabet,
            exact: true,
        },
    );
    tokens.by_ref().for_each(drop);
    tokens.alphabet.exact
}

struct Watched<A> {
    alphabet: A,
    exact: bool,
}

impl<A: Alphabet> Alphabet for Watched<A> {
    type Cell = ();

    fn charset(&self) -> &Charset {
        self.alphabet.charset()
    }

    fn find(&self, c: u32) -> Option<()> {
        self.alphabet.find(c).map(drop)
    }

    fn replacement(&self) {}

    fn compose(&self, base: u32, accent: u32) -> Option<u32> {
        self.alphabet.compose(base, accent)
    }

    fn note_loss(&mut self) {
        self.exact = false;
    }
}
