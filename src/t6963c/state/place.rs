//! Where work that is done in steps goes on.

/// A byte of a row of a layer. The layers are the pages, or the characters and their attributes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Place {
    pub(crate) layer: u8,
    pub(crate) row: u16,
    pub(crate) column: u8,
}

impl Place {
    pub(crate) const FIRST: Self = Self {
        layer: 0,
        row: 0,
        column: 0,
    };

    /// The place after a step that has ended at `column`, in layers of `columns` by `rows`.
    pub(crate) fn after(self, column: u8, (columns, rows): (u8, u16)) -> Self {
        if column < columns {
            Self { column, ..self }
        } else if self.row + 1 < rows {
            Self {
                row: self.row + 1,
                column: 0,
                ..self
            }
        } else {
            self.next_layer()
        }
    }

    pub(crate) fn next_layer(self) -> Self {
        Self {
            layer: self.layer + 1,
            ..Self::FIRST
        }
    }
}
