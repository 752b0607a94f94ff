//! What a pass has found for each character, so that it searches the ROM and the sets once for it.
//!
//! A search takes a Cortex-M0 a thousand cycles or more, and a T6963C's screen has hundreds of cells.

use crate::text::Cell;

/// What a character has come to.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Found {
    Code(u8),
    /// Its glyph has no slot.
    NoSlot,
    /// The same, and this one cell stands in, unless a digit is beside it.
    StandIn(u8),
    /// The alphabet lacks it.
    Lacking,
}

/// An entry for each character of ASCII, and 128 that the others share by their low bits, so that no
/// two letters of an alphabet meet. It holds for one pass, and takes 1 kB.
pub(crate) struct Memo([(u16, Found); 256]);

impl Memo {
    /// No alphabet has U+0000.
    const UNUSED: (u16, Found) = (0, Found::Lacking);

    pub(crate) fn new() -> Self {
        Self([Self::UNUSED; 256])
    }

    pub(super) fn clear(&mut self) {
        self.0.fill(Self::UNUSED);
    }

    #[inline(always)] // It runs for each cell.
    pub(super) fn get(&self, cell: Cell) -> Option<Found> {
        let c = cell.short()?;
        let (owner, found) = self.0[place(c)];
        (owner == c).then_some(found)
    }

    pub(super) fn note(&mut self, cell: Cell, found: Found) {
        if let Some(c) = cell.short() {
            self.0[place(c)] = (c, found);
        }
    }
}

fn place(c: u16) -> usize {
    usize::from(if c < 0x80 { c as u8 } else { c as u8 | 0x80 })
}
