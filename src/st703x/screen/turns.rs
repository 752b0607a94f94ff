//! How the steps of a flush share the bus, so that what changes all the time starves nothing.

use super::SLOTS;

/// How much of a flush one call sends.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Portion {
    Whole,
    /// For `flush_nb`: one glyph, or eight cells.
    Step,
    /// For `poll`: one glyph, or eight bytes of cells and their addresses. With the entry mode and the
    /// cursor that is 13 bytes at most, which take 2.45 ms at 100 kHz if each has a control byte.
    Poll,
    /// For a `poll` that has other work, and only asks whether anything differs.
    Nothing,
}

impl Portion {
    pub(crate) fn bytes(self) -> usize {
        match self {
            Self::Whole => usize::MAX,
            Self::Step | Self::Poll => 8,
            Self::Nothing => 0,
        }
    }

    pub(crate) fn is_for_poll(self) -> bool {
        matches!(self, Self::Poll | Self::Nothing)
    }
}

/// Where the last step of a flush stopped.
///
/// A picture that holds still goes out as in a whole flush: at most eight glyphs, and the cells in
/// reading order. One that keeps asking for more glyphs gets them in every other step.
#[derive(Clone, Copy)]
pub(crate) struct Turns {
    pub(crate) is_under_way: bool,
    /// A column and a row.
    pub(crate) next_cell: (u8, u8),
    /// The glyphs that this flush has loaded, up to [`STILL`], or one more until cells have followed.
    glyphs: u8,
}

/// The most glyphs that a picture loads if it holds still.
const STILL: u8 = SLOTS as u8;

impl Turns {
    pub(crate) const FIRST: Self = Self {
        is_under_way: false,
        next_cell: (0, 0),
        glyphs: 0,
    };

    pub(crate) fn is_cells_turn(&self) -> bool {
        self.glyphs > STILL
    }

    pub(crate) fn note_glyph(&mut self) {
        if self.glyphs < STILL {
            self.next_cell = (0, 0);
        }
        self.glyphs = self.glyphs.min(STILL) + 1;
    }

    pub(crate) fn note_cell(&mut self) {
        self.glyphs = self.glyphs.min(STILL);
    }
}
