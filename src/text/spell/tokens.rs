//! The one way from a string to cells and moves.

use core::mem;
use core::str::Chars;

use super::Alphabet;
use super::spellings::Spelling;
use crate::text::read::{Part, Reader};

/// Tab stops are this many columns apart: a power of two.
const TAB_COLUMNS: u8 = 4;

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
pub(crate) enum Token {
    /// A character that the alphabet has, or U+FFFD.
    Cell(char),
    /// Column 0 of the next row.
    Newline,
    /// Column 0 of this row.
    Return,
    /// Spaces up to the next tab stop or the end of the row, and at least one.
    Tab,
}

/// The steps that print some text.
pub(crate) struct Tokens {
    pub(crate) reader: Reader,
    pub(crate) alphabet: Alphabet,
    /// Whether the last symbol of a piece waits for what the next piece may add to it.
    pub(crate) expects_more: bool,
    /// Whether the reader's symbol has yet to be spelled.
    is_waiting: bool,
    /// What is left of the last that was.
    spelling: Spelling,
    /// That symbol, if it takes one cell. A `Screen` keeps it, for a module that may show more.
    pub(crate) whole: Option<char>,
}

impl Tokens {
    /// Goes on from where `reader` has come to.
    pub(crate) fn new(reader: Reader, alphabet: Alphabet) -> Self {
        Self {
            reader,
            alphabet,
            expects_more: false,
            is_waiting: false,
            spelling: Spelling::default(),
            whole: None,
        }
    }

    /// The cells to erase before `piece`. There are none unless it starts with an accent for a
    /// letter that is on the glass already, which is then printed again.
    pub(crate) fn take_back(&mut self, piece: &str) -> u8 {
        self.is_waiting = self.reader.is_amended_by(piece, self.alphabet.compose());
        if self.is_waiting {
            self.reader.shown
        } else {
            0
        }
    }

    /// The next step for `piece`. `room` is what is left of the row that a cell would go to.
    pub(crate) fn next(&mut self, piece: &mut Chars<'_>, room: u8) -> Option<Token> {
        loop {
            match self.spelling.next() {
                Some('\t') => return Some(Token::Tab),
                Some('\n') => return Some(Token::Newline),
                Some('\r') => return Some(Token::Return),
                Some(..' ') => self.spelling.is_loss = true,
                Some(c) => {
                    self.reader.shown += u8::from(room > 0);
                    return Some(Token::Cell(c));
                }
                None => {
                    let symbol = self.next_symbol(piece)?;
                    self.spelling.add(symbol, &self.alphabet);
                    self.whole = (self.spelling.len() == 1).then_some(symbol);
                    self.reader.shown = 0;
                }
            }
        }
    }

    fn next_symbol(&mut self, piece: &mut Chars<'_>) -> Option<char> {
        loop {
            let symbol = self.reader.symbol();
            let Some(c) = piece.next() else {
                return (!self.expects_more && mem::take(&mut self.is_waiting)).then_some(symbol);
            };
            match self.reader.read(c, self.alphabet.compose()) {
                Part::Start if mem::replace(&mut self.is_waiting, true) => return Some(symbol),
                Part::Lost | Part::Escaped => self.spelling.is_loss = true,
                Part::Start | Part::More => {}
            }
        }
    }
}

/// The cells that the longest line of `text` takes, printed from column 0.
pub(crate) fn cells(text: &str, alphabet: impl Into<Alphabet>) -> usize {
    let (mut tokens, mut text) = (Tokens::new(Reader::OUTSIDE, alphabet.into()), text.chars());
    let (mut column, mut longest) = (0_usize, 0);
    while let Some(token) = tokens.next(&mut text, u8::MAX) {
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
pub(crate) fn shows_exactly(text: &str, alphabet: impl Into<Alphabet>) -> bool {
    let (mut tokens, mut text) = (Tokens::new(Reader::OUTSIDE, alphabet.into()), text.chars());
    while tokens.next(&mut text, u8::MAX).is_some() {}
    !tokens.spelling.is_loss
}
