//! Long waits on the caller's clock, for `poll`.

/// Measures a wait that must not end early, on a clock in milliseconds that may wrap.
///
/// A reading may be old: a clock that moves once a second shows the same time for all of that
/// second. So the count begins when the clock is next seen to move, which is surely after the start.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Stopwatch {
    /// The clock has not been read since the start.
    Started,
    /// The first reading after the start.
    Read(Reading),
    /// The first reading that differed from that one.
    Since(Reading),
}

/// The clock's `u32`. As bytes it needs no padding, which would take 3 B of each display.
type Reading = [u8; 4];

impl Stopwatch {
    /// Whether `ms` have surely passed since the start.
    pub(crate) fn has_run(&mut self, ms: u32, now_ms: u32) -> bool {
        let now = now_ms.to_ne_bytes();
        match *self {
            Self::Started => *self = Self::Read(now),
            Self::Read(first) if first != now => *self = Self::Since(now),
            Self::Read(_) => {}
            Self::Since(since) => return now_ms.wrapping_sub(u32::from_ne_bytes(since)) >= ms,
        }
        false
    }
}
