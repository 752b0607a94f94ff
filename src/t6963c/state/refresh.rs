//! When `poll` sends everything again, and how far it has come.

use super::{Contents, Place, Stage};

/// The usual time from one round to the next.
const USUAL_PERIOD_MS: u32 = 2_000;
/// With the round itself, this still mends a picture within 5 s.
const LONGEST_PERIOD_MS: u32 = 4_000;
/// A period of so many times its round keeps that under 3% of the time.
const PERIOD_PER_COST: u32 = 35;

/// The time from the beginning of one round to that of the next.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Period {
    /// The usual one, or longer if the last round was slow.
    Automatic,
    Ms(u16),
    Never,
}

/// What a round needs of a `Screen` or a `FrameBuffer`, which hold the only copy of their layers.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Share {
    /// `None` once it has all been sent.
    pub(crate) next: Option<Place>,
    /// Such a buffer has been polled since the last round began.
    pub(crate) is_polled: bool,
}

impl Share {
    const DONE: Self = Self {
        next: None,
        is_polled: false,
    };

    /// Says whether a buffer has taken part. One that is polled seldom goes on where it is.
    fn begin(&mut self) -> bool {
        self.next.get_or_insert(Place::FIRST);
        core::mem::take(&mut self.is_polled)
    }
}

/// The background refresh.
#[derive(Clone, Debug)]
pub(crate) struct Refresh {
    period: Period,
    /// When the last round began, or else the first poll.
    began_ms: Option<u32>,
    /// The time on the bus since then.
    pub(crate) cost_ns: u32,
    /// What the driver can send with no buffer: blanks, glyphs and registers.
    pub(crate) stage: Stage,
    pub(crate) text: Share,
    pub(crate) frame: Share,
}

impl Refresh {
    pub(crate) const fn every(period: Period) -> Self {
        Self {
            period,
            began_ms: None,
            cost_ns: 0,
            stage: Stage::Done,
            text: Share::DONE,
            frame: Share::DONE,
        }
    }

    /// Changes the period. With none, the round that is under way ends too.
    pub(crate) fn set_period(&mut self, ms: Option<u16>) {
        match ms {
            Some(ms) => self.period = Period::Ms(ms),
            None => *self = Self::every(Period::Never),
        }
    }

    pub(crate) fn is_due(&mut self, now_ms: u32) -> bool {
        let since_ms = now_ms.wrapping_sub(*self.began_ms.get_or_insert(now_ms));
        self.stage == Stage::Done
            && match self.period {
                Period::Automatic => {
                    let thrifty_ms = self.cost_ns / (1_000_000 / PERIOD_PER_COST);
                    since_ms >= thrifty_ms.clamp(USUAL_PERIOD_MS, LONGEST_PERIOD_MS)
                }
                Period::Ms(ms) => since_ms >= ms.into(),
                Period::Never => false,
            }
    }

    /// A layer whose buffer is never polled is put in doubt, so that its next flush sends it all.
    pub(crate) fn begin(&mut self, now_ms: u32, contents: &mut Contents) {
        (self.began_ms, self.cost_ns) = (Some(now_ms), 0);
        if !self.text.begin() {
            contents.doubt_text();
        }
        if !self.frame.begin() {
            contents.doubt_pictures();
        }
    }
}
