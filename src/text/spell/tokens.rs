//! The one way from a string to cells and moves.

use core::mem;
use core::str::Chars;

use super::accents::Compose;
use super::{After, Alphabet, Spelling};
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

/// What the last symbol has left on the glass. Each display keeps one, so it is a single byte.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Trail(u8);

impl Trail {
    pub(crate) const NONE: Self = Self::new(After::Other, 0);

    const fn new(after: After, cells: u8) -> Self {
        Self(cells << 3 | after as u8)
    }

    fn after(self) -> After {
        match self.0 & 0b111 {
            0 => After::Other,
            1 => After::Number,
            2 => After::Spelling,
            3 => After::Superscript,
            _ => After::Subscript,
        }
    }

    fn cells(self) -> u8 {
        self.0 >> 3
    }
}

/// The steps that print some text.
pub(crate) struct Tokens {
    pub(crate) reader: Reader,
    pub(crate) alphabet: Alphabet,
    compose: Compose,
    /// Whether the last symbol of a piece waits for what the next piece may add to it.
    pub(crate) expects_more: bool,
    /// Whether the reader's symbol has yet to be spelled.
    is_waiting: bool,
    /// What is left of the last that was.
    spelling: Spelling,
    /// What came before that symbol.
    before: After,
    /// Whether anything so far was spelled plainly or dropped.
    is_loss: bool,
}

impl Tokens {
    /// Goes on from where `reader` has come to.
    pub(crate) fn new(reader: Reader, alphabet: Alphabet) -> Self {
        Self {
            reader,
            alphabet,
            compose: alphabet.compose(),
            expects_more: false,
            is_waiting: false,
            spelling: Spelling::default(),
            before: After::Other,
            is_loss: false,
        }
    }

    /// The cells to erase before `piece`. There are none unless it starts with an accent for a
    /// letter that is on the glass already, which is then printed again.
    pub(crate) fn take_back(&mut self, piece: &str) -> u8 {
        self.is_waiting = self.reader.is_amended_by(piece, self.compose);
        if self.is_waiting {
            self.reader.trail.cells()
        } else {
            0
        }
    }

    /// The next step for `piece`. `room` is what is left of the row that a cell would go to.
    #[cfg_attr(target_arch = "avr", inline(never))] // It reaches only 63 bytes of a caller's frame.
    pub(crate) fn next(&mut self, piece: &mut Chars<'_>, room: u8) -> Option<Token> {
        loop {
            match self.spelling.next() {
                Some('\t') => return Some(Token::Tab),
                Some('\n') => return Some(Token::Newline),
                Some('\r') => return Some(Token::Return),
                Some(c) => return Some(Token::Cell(c)),
                None => {
                    let read = self.next_symbol(piece)?;
                    let (symbol, mark) = (read.symbol(), read.mark());
                    if symbol < ' ' && !matches!(symbol, '\t' | '\n' | '\r') {
                        self.is_loss = true;
                        continue;
                    }
                    (self.before, self.spelling.is_loss) = (self.reader.trail.after(), false);
                    if let Some(mark) = mark {
                        self.spelling.add(mark, &self.alphabet);
                    }
                    self.spelling.add(symbol, &self.alphabet);
                    let is_whole = self.spelling.len() == 1 && mark.is_none();
                    self.spelling.whole = is_whole.then_some(symbol);
                    self.fit(symbol, room);
                }
            }
        }
    }

    /// The symbol that the last token shows all of, or else its `cell`.
    pub(crate) fn whole(&self, cell: char) -> char {
        let whole = self.spelling.whole.filter(|_| self.spelling.len() == 0);
        whole.unwrap_or(cell)
    }

    /// Goes on with `stand_in` in place of the last token, which was `symbol` and has no slot.
    pub(crate) fn stand_in(&mut self, symbol: char, stand_in: Spelling, room: u8) {
        self.spelling.prepend(stand_in);
        self.fit(symbol, room);
    }

    /// Parts the spelling from the symbol before, and sends it past the edge whole.
    fn fit(&mut self, symbol: char, room: u8) {
        let mut after = self.before;
        after.part(symbol, &mut self.spelling);
        self.is_loss |= self.spelling.is_loss;
        let cells = self.spelling.len() as u8;
        if cells > room {
            (0..room).for_each(|_| self.spelling.push(' '));
        }
        self.reader.trail = Trail::new(after, if cells > room { 0 } else { cells });
    }

    /// The reader as it was at the end of the next symbol.
    fn next_symbol(&mut self, piece: &mut Chars<'_>) -> Option<Reader> {
        loop {
            let read = self.reader;
            let Some(c) = piece.next() else {
                return (!self.expects_more && mem::take(&mut self.is_waiting)).then_some(read);
            };
            match self.reader.read(c, self.compose) {
                Part::Start if mem::replace(&mut self.is_waiting, true) => return Some(read),
                Part::Lost | Part::Escaped => self.is_loss = true,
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
    !tokens.is_loss
}
