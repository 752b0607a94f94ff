//! What happens at the end of a row, and where that leaves the cursor.

/// What happens to text that reaches the end of a row.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Overflow {
    /// It is cut off, up to the next `\n` or `\r`.
    #[default]
    Clip,
    /// It goes on in the next row, and is cut off after the last.
    Wrap,
    /// It goes on in the next row, and after the last the rows move up, as on a console.
    Scroll,
}

// A position is a column and a row, and may be just past the end of a row or below the last.
impl Overflow {
    /// The cell that the next character will show in, unless text has run off the edge. A console
    /// has no edge.
    pub(crate) fn next_cell(
        self,
        (mut column, mut row): (u8, u8),
        (columns, rows): (u8, u8),
    ) -> Option<(u8, u8)> {
        if self == Self::Scroll {
            if column == columns {
                (column, row) = (0, row + 1);
            }
            row = row.min(rows - 1);
        }
        (column < columns && row < rows).then_some((column, row))
    }

    /// The cells that are left in the row that the next character goes to.
    pub(crate) fn room(self, (mut column, mut row): (u8, u8), (columns, rows): (u8, u8)) -> u8 {
        if column == columns && self != Self::Clip {
            (column, row) = (0, row + 1);
        }
        self.next_cell((column, row), (columns, rows))
            .map_or(0, |(column, _)| columns - column)
    }

    /// The cell that a cursor shows on.
    ///
    /// A console whose last row is full scrolls only with the next character, since that may be a
    /// `\n`. Until then its cursor waits on the last cell, as a terminal's does.
    pub(crate) fn cursor_cell(
        self,
        (column, row): (u8, u8),
        (columns, rows): (u8, u8),
    ) -> Option<(u8, u8)> {
        let (next_column, next_row) = self.next_cell((column, row), (columns, rows))?;
        if column == columns && next_row == row {
            return Some((columns - 1, row));
        }
        Some((next_column, next_row))
    }
}
