//! What a read with RS low gives.

/// BF, and then AC6 to AC0.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Status(pub(crate) u8);

impl Status {
    pub(crate) fn is_busy(self) -> bool {
        self.0 & 0b1000_0000 != 0
    }

    pub(crate) fn address(self) -> u8 {
        self.0 & 0b0111_1111
    }
}
