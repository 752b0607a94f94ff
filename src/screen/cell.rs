//! What one cell of a screen holds.

use crate::text::Symbol;

/// A cell holds no code of its own making: a flush finds the code for the module at hand.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Cell {
    /// Shows as a space, but gives way to a spelling that grows.
    Empty,
    /// Takes as many cells as its spelling needs, and pushes the rest of the row along.
    Symbol(Symbol),
    /// A symbol in a field: it takes this one cell, whatever happens beside it.
    Fixed(Symbol),
    /// A character code from `write_raw`.
    Raw(u8),
}

impl Cell {
    pub(super) fn of(c: char) -> Self {
        Self::Symbol(c.into())
    }

    /// The cell in a log.
    pub(crate) fn to_char(self) -> char {
        match self {
            Self::Empty => ' ',
            Self::Symbol(symbol) | Self::Fixed(symbol) => symbol.into(),
            Self::Raw(_) => '▯',
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_char_fits_a_cell_of_four_bytes() {
        assert_eq!(size_of::<Cell>(), 4);
        assert!(('\0'..=char::MAX).all(|c| Cell::of(c).to_char() == c));
    }
}
