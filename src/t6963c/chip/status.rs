//! The status byte.

/// STA0: the chip can take a command.
const COMMAND: u8 = 1 << 0;
/// STA1: it can take or give data.
const DATA: u8 = 1 << 1;
/// STA2: it can give the next byte of an auto read.
const AUTO_READ: u8 = 1 << 2;
/// STA3: it can take the next byte of an auto write.
pub(crate) const AUTO_WRITE: u8 = 1 << 3;
/// STA6: a screen peek or copy was refused.
const ERROR: u8 = 1 << 6;
/// STA7: what blinks is showing.
const BLINK: u8 = 1 << 7;

/// What the chip must be ready for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ready {
    /// A command or its data, outside auto mode.
    Command,
    AutoRead,
    AutoWrite,
    /// Any of the three, for a chip whose mode is unknown.
    Any,
}

impl Ready {
    /// The bits of the status that all show it, unless there is a choice of them.
    ///
    /// STA0 and STA1 count only together, and are invalid in auto mode.
    pub(crate) fn bits(self) -> Option<u8> {
        match self {
            Self::Command => Some(COMMAND | DATA),
            Self::AutoRead => Some(AUTO_READ),
            Self::AutoWrite => Some(AUTO_WRITE),
            Self::Any => None,
        }
    }
}

/// STA0 to STA7.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Status(pub(crate) u8);

impl Status {
    pub(crate) fn is(self, ready: Ready) -> bool {
        match ready.bits() {
            Some(bits) => self.has(bits),
            None => self.has(COMMAND | DATA) || self.has(AUTO_READ) || self.has(AUTO_WRITE),
        }
    }

    pub(crate) fn has_error(self) -> bool {
        self.has(ERROR)
    }

    pub(crate) fn is_blink_on(self) -> bool {
        self.has(BLINK)
    }

    pub(crate) fn has(self, bits: u8) -> bool {
        self.0 & bits == bits
    }
}
