//! Text as one character for each cell, for what is laid out before any code is chosen.

use super::{Alphabet, Token, Tokens, WithGlyphs};
use crate::text::{Charset, symbols};

/// Passes the cells and moves of `text` to `step`.
pub(crate) fn lay_out(text: &str, alphabet: WithGlyphs, mut step: impl FnMut(Token<char>)) {
    let alphabet = Named(alphabet);
    for symbol in symbols(text, alphabet) {
        // A symbol of one cell is kept as it is, since the module may show more than expected.
        let is_whole = Tokens::of(symbol, alphabet).nth(1).is_none();
        for token in Tokens::of(symbol, alphabet) {
            step(match token {
                Token::Cell(_) if is_whole => Token::Cell(symbol),
                other => other,
            });
        }
    }
}

/// An alphabet whose cells are the characters themselves.
#[derive(Clone, Copy)]
struct Named(WithGlyphs);

impl Alphabet for Named {
    type Cell = char;

    fn charset(&self) -> &Charset {
        self.0.charset()
    }

    fn find(&self, c: char) -> Option<char> {
        self.0.find(c).map(|_| c)
    }

    fn replacement(&self) -> char {
        char::REPLACEMENT_CHARACTER
    }

    fn compose(&self, base: char, accent: char) -> Option<char> {
        self.0.compose(base, accent)
    }
}
