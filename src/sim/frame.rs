//! One state of a simulated glass.

use alloc::string::String;
use alloc::vec::Vec;

use super::Picture;
use super::board::View;

/// Everything that showed from one moment until the next change.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Frame {
    /// When it appeared.
    pub time_ns: u64,
    /// The text.
    pub rows: Vec<String>,
    /// The column and row at which a cursor showed.
    pub cursor: Option<(u8, u8)>,
    /// An ST703x's icons, as five bits for each address of ICON RAM.
    pub icons: [u8; 16],
    /// The dots, with blinking stopped in its first half.
    pub picture: Picture,
}

impl Frame {
    pub(super) fn of(view: &(impl View + ?Sized), time_ns: u64) -> Self {
        Self {
            time_ns,
            rows: view.rows(),
            cursor: view.cursor(),
            icons: view.icons(),
            picture: view.draw(0),
        }
    }

    pub(super) fn looks_like(&self, other: &Self) -> bool {
        self.cursor == other.cursor && self.icons == other.icons && self.picture == other.picture
    }
}

#[cfg(feature = "defmt")]
impl defmt::Format for Frame {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(
            f,
            "Frame {{ time_ns: {}, cursor: {}, .. }}",
            self.time_ns,
            self.cursor
        );
    }
}
