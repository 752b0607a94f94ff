//! How much one call may send.

/// The bytes in a step of `poll`. With their address they take 0.7 ms on the slowest chip.
const TIMED_STEP_BYTES: u8 = 8;

/// A step is one glyph, or one row of pixels, characters or attributes. On a budget of time it is a
/// few bytes of a row.
#[derive(Clone, Copy)]
pub(crate) struct Budget {
    limit: Limit,
    spent_ns: u32,
    is_exceeded: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Limit {
    None,
    OneStep,
    NoStep,
    /// No step begins once so many ns have been spent.
    Time(u32),
}

impl Budget {
    pub(crate) const UNLIMITED: Self = Self {
        limit: Limit::None,
        spent_ns: 0,
        is_exceeded: false,
    };

    pub(crate) const ONE_STEP: Self = Self {
        limit: Limit::OneStep,
        ..Self::UNLIMITED
    };

    /// From now on, steps may begin until the call has spent `ns` in all.
    pub(crate) fn limit_time(&mut self, ns: u32) {
        (self.limit, self.is_exceeded) = (Limit::Time(ns), false);
    }

    pub(crate) fn is_unlimited(&self) -> bool {
        self.limit == Limit::None
    }

    pub(crate) fn is_timed(&self) -> bool {
        matches!(self.limit, Limit::Time(_))
    }

    /// Whether a step has been refused.
    pub(crate) fn is_exceeded(&self) -> bool {
        self.is_exceeded
    }

    /// Says whether a step may be taken.
    pub(crate) fn take_step(&mut self) -> bool {
        match self.limit {
            Limit::None => {}
            Limit::OneStep => self.limit = Limit::NoStep,
            Limit::NoStep => self.is_exceeded = true,
            Limit::Time(ns) => self.is_exceeded = self.spent_ns >= ns,
        }
        !self.is_exceeded
    }

    /// The most bytes in a step.
    pub(crate) fn step_bytes(&self) -> u8 {
        match self.limit {
            Limit::Time(_) => TIMED_STEP_BYTES,
            _ => u8::MAX,
        }
    }

    pub(crate) fn spend(&mut self, ns: u32) {
        self.spent_ns = self.spent_ns.wrapping_add(ns);
    }

    pub(crate) fn spent_ns(&self) -> u32 {
        self.spent_ns
    }
}
