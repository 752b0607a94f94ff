//! A set of character codes.

/// A bit for each of the 256 codes.
#[derive(Clone, Copy, Debug)]
pub(crate) struct CodeSet([u8; 32]);

impl CodeSet {
    pub(crate) const EMPTY: Self = Self([0; 32]);
    pub(crate) const ALL: Self = Self([0xFF; 32]);

    pub(crate) fn contains(&self, code: u8) -> bool {
        self.0[usize::from(code / 8)] & 1 << (code % 8) != 0
    }

    pub(crate) const fn insert(&mut self, code: u8) {
        self.0[code as usize / 8] |= 1 << (code % 8);
    }

    pub(crate) fn remove(&mut self, code: u8) {
        self.0[usize::from(code / 8)] &= !(1 << (code % 8));
    }
}
