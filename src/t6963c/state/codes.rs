//! A set of character codes.

/// A bit for each of the 256 codes, or with 16 bytes for each of one half of them.
#[derive(Clone, Copy, Debug)]
pub(crate) struct CodeSet<const BYTES: usize = 32>([u8; BYTES]);

impl<const BYTES: usize> CodeSet<BYTES> {
    pub(crate) const EMPTY: Self = Self([0; BYTES]);
    pub(crate) const ALL: Self = Self([0xFF; BYTES]);

    pub(crate) fn contains(&self, code: u8) -> bool {
        self.0[usize::from(code / 8) % BYTES] & 1 << (code % 8) != 0
    }

    pub(crate) const fn set(&mut self, code: u8, is_in: bool) {
        let byte = &mut self.0[code as usize / 8 % BYTES];
        *byte = *byte & !(1 << (code % 8)) | (is_in as u8) << (code % 8);
    }
}
