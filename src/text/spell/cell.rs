//! What one cell of a screen or a field holds.

use crate::text::Symbol;

/// A cell holds no code of its own making: a flush finds the code for the module at hand.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Cell {
    /// Shows as a space, but gives way to a spelling that grows.
    Empty,
    /// Takes as many cells as its spelling needs, and pushes the rest of the row along.
    Symbol(Symbol),
    /// The first symbol of a field. A field keeps its cells, whatever happens beside it.
    Field(Symbol),
    /// A later symbol of the field to its left.
    InField(Symbol),
    /// A character code from `write_raw`.
    Raw(u8),
}

impl Cell {
    pub(crate) fn of(c: char) -> Self {
        Self::Symbol(c.into())
    }

    /// The cell at `index` in a field.
    pub(crate) fn in_field(index: usize, c: char) -> Self {
        match index {
            0 => Self::Field(c.into()),
            _ => Self::InField(c.into()),
        }
    }

    pub(super) fn is_in_a_field(self) -> bool {
        matches!(self, Self::Field(_) | Self::InField(_))
    }

    /// Its symbol, if that is below U+10000. This is quicker than `to_char`.
    pub(crate) fn short(self) -> Option<u16> {
        match self {
            Self::Symbol(symbol) | Self::Field(symbol) | Self::InField(symbol) => symbol.short(),
            Self::Empty | Self::Raw(_) => None,
        }
    }

    /// 24 bits that differ between any two cells.
    pub(crate) fn bits(self) -> u32 {
        match self {
            Self::Empty => 0,
            Self::Symbol(symbol) => 1 << 21 | symbol.code_point(),
            Self::Field(symbol) => 2 << 21 | symbol.code_point(),
            Self::InField(symbol) => 3 << 21 | symbol.code_point(),
            Self::Raw(code) => 4 << 21 | u32::from(code),
        }
    }

    /// The cell in a log, and to its neighbours.
    pub(crate) fn to_char(self) -> char {
        match self {
            Self::Empty => ' ',
            Self::Symbol(symbol) | Self::Field(symbol) | Self::InField(symbol) => symbol.into(),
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
