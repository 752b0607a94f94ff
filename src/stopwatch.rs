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
    Read(u32),
    /// The first reading that differed from that one.
    Since(u32),
}

impl Stopwatch {
    /// Whether `ms` have surely passed since the start.
    pub(crate) fn has_run(&mut self, ms: u32, now_ms: u32) -> bool {
        match *self {
            Self::Started => *self = Self::Read(now_ms),
            Self::Read(first) if first != now_ms => *self = Self::Since(now_ms),
            Self::Read(_) => {}
            Self::Since(since) => return now_ms.wrapping_sub(since) >= ms,
        }
        false
    }
}
