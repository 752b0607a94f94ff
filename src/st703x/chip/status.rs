//! What a read with RS low gives.

/// BF, and then AC6 to AC0.
#[derive(Clone, Copy, Debug)]
pub(in crate::st703x) struct Status(pub(in crate::st703x) u8);

impl Status {
    pub(in crate::st703x) fn is_busy(self) -> bool {
        self.0 & 0b1000_0000 != 0
    }

    pub(in crate::st703x) fn address(self) -> u8 {
        self.0 & 0b0111_1111
    }
}
