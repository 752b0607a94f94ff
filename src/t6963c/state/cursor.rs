//! Where the next character goes.

use crate::t6963c::Layout;
use crate::{Argument, Error};

/// A cell, or the place just past the end of a row or below the last.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Cursor {
    pub(crate) column: u8,
    pub(crate) row: u8,
}

impl Cursor {
    pub(crate) const HOME: Self = Self { column: 0, row: 0 };

    /// Refuses a cell that does not exist.
    pub(crate) fn at<E>(layout: &Layout, column: u8, row: u8) -> Result<Self, Error<E>> {
        let (last_column, last_row) = (layout.columns() - 1, layout.rows() - 1);
        Error::check(Argument::Column, column.into(), last_column.into())?;
        Error::check(Argument::Row, row.into(), last_row.into())?;
        Ok(Self { column, row })
    }

    /// Refuses a run of cells from here that would leave the row.
    pub(crate) fn check_run<E>(self, layout: &Layout, cells: usize) -> Result<(), Error<E>> {
        let room = layout.columns() - self.column;
        Error::check(Argument::Length, cells, room.into())
    }

    pub(crate) fn is_on_glass(self, layout: &Layout) -> bool {
        self.column < layout.columns() && self.row < layout.rows()
    }
}
