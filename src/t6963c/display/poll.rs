//! What `poll_text` and `poll` share: a start on the caller's clock, and the background refresh.

use super::form::{DelayNs, io};
use super::link::{Link, Outcome};
use super::{Display, Interface};
use crate::Error;
use crate::stopwatch::Stopwatch;
use crate::t6963c::chip::{Ready, timing};
use crate::t6963c::state::{Contents, Health, Stage, Start};

/// No step of a call begins later than this. The slowest chip then still ends it within 2.5 ms.
const CALL_NS: u32 = 800_000;
/// What the CPU takes for a stage that finds nothing to send.
const STAGE_NS: u32 = 2_000;
/// How old `now_ms` may be when a step is taken, if two polls share one reading.
const READING_AGE_MS: u32 = 5;

impl<B: Interface<D>, D: DelayNs> Display<B, D> {
    /// Sets the time from one background refresh of [`poll_text`](Self::poll_text) and `poll` to the
    /// next, or with `None` turns them off. It sends nothing, and outlives `init`.
    ///
    /// Left alone it is 2 s, or up to 4 s where that keeps a slow bus under 3% of the time.
    pub fn set_refresh_ms(&mut self, ms: Option<u16>) {
        self.state.refresh.set_period(ms);
    }
}

/// The result of a poll that has `finished`. A chip that has turned busy is no error yet: the start
/// that follows gives it the whole timeout, on the caller's clock.
pub(super) fn progress<E>(finished: Result<bool, Error<E>>) -> nb::Result<(), Error<E>> {
    match finished {
        Err(Error::Timeout) => Err(nb::Error::WouldBlock),
        _ => crate::error::done(finished?),
    }
}

#[io]
impl<'a, B: Interface<D>, D: DelayNs> Link<'a, B, D> {
    /// Opens a link to a chip that is ready. Any other gets the next steps of its start, and then
    /// this gives `WouldBlock`.
    pub(super) async fn open_to_poll(
        lcd: &'a mut Display<B, D>,
        now_ms: u32,
    ) -> nb::Result<Self, Error<B::Error>> {
        let (start, stage) = match lcd.state.health {
            Health::NotInitialized => {
                lcd.state.start_over(Contents::BLANK);
                (Start::First, Stage::Reset)
            }
            Health::Starting(start, stage) => (start, stage),
            // `resume` leaves the registers to the next call, and together they are too slow for one.
            Health::Ready if lcd.state.applied.is_none() => (Start::Warm, Stage::Register(0)),
            Health::Ready => (Start::Warm, Stage::Done),
        };
        let mut link = Self::new(lcd);
        link.budget.limit_time(CALL_NS);
        link.lcd.state.pointer = None;
        if stage == Stage::Done {
            link.lcd.state.health = Health::IN_DOUBT;
            return Ok(link);
        }
        link.begin_attempt(start);
        let result = link.go_on_starting(start, stage, now_ms).await;
        if matches!(result, Err(Error::Timeout)) && start == Start::Warm {
            link.lcd.state.health = Health::due(Start::Cold);
        }
        Err(result.map_or_else(nb::Error::Other, |()| nb::Error::WouldBlock))
    }

    async fn go_on_starting(
        &mut self,
        start: Start,
        mut stage: Stage,
        now_ms: u32,
    ) -> Outcome<B, D> {
        while stage != Stage::Done
            && self.budget.take_step()
            && self.may_take(stage, now_ms).await?
        {
            stage = self.take_metered_stage(start, stage).await?;
            self.lcd.state.stopwatch = Stopwatch::Started;
        }
        self.end_run().await?;
        self.lcd.state.health = match stage {
            Stage::Done => Health::Ready,
            _ => Health::Starting(start, stage),
        };
        Ok(())
    }

    /// Whether the wait before `stage` is over. A chip that is busy then costs one read a call.
    async fn may_take(&mut self, stage: Stage, now_ms: u32) -> Outcome<B, D, bool> {
        let (wiring, stopwatch) = (self.wiring(), &mut self.lcd.state.stopwatch);
        let wait_us = stage.wait_us(wiring.has_reset_pin);
        if wait_us > 0 && !stopwatch.has_run(wait_us.div_ceil(1000) + READING_AGE_MS, now_ms) {
            return Ok(false);
        }
        if stage != Stage::LeaveAutoMode || !wiring.can_read {
            return Ok(true);
        }
        let is_late = stopwatch.has_run(timing::BUSY_TIMEOUT_US / 1000, now_ms);
        match self.read_status().await?.is(Ready::Any) {
            false if is_late => Err(Error::Timeout),
            is_ready => Ok(is_ready),
        }
    }

    async fn take_metered_stage(&mut self, start: Start, stage: Stage) -> Outcome<B, D, Stage> {
        self.budget.spend(STAGE_NS);
        self.turn.spend().await;
        let next = self.take_stage(start, stage).await?;
        if stage == Stage::LeaveAutoMode && self.is_silent().await? {
            return Err(Error::Timeout);
        }
        Ok(next)
    }

    /// Begins a round if one is due. A buffer that has changes to send keeps half of the call.
    pub(super) async fn begin_refresh(&mut self, now_ms: u32, has_changes: bool) -> Outcome<B, D> {
        self.budget
            .limit_time(if has_changes { CALL_NS / 2 } else { CALL_NS });
        let state = &mut self.lcd.state;
        if state.refresh.is_due(now_ms) {
            state.refresh.begin(now_ms, &mut state.contents);
            self.lcd.state.refresh.stage = self
                .take_metered_stage(Start::Refresh, Start::Refresh.first_stage())
                .await?;
        }
        Ok(())
    }

    /// Spends what the buffer has left of the refresh's time on the stages. They come after it, so
    /// that glass that has lost its power comes on with its picture.
    pub(super) async fn end_refresh(&mut self) -> Outcome<B, D> {
        while self.lcd.state.refresh.stage != Stage::Done && self.budget.take_step() {
            let stage = self.lcd.state.refresh.stage;
            self.lcd.state.refresh.stage = self.take_metered_stage(Start::Refresh, stage).await?;
        }
        self.end_run().await?;
        let cost_ns = &mut self.lcd.state.refresh.cost_ns;
        *cost_ns = cost_ns.saturating_add(self.budget.spent_ns());
        self.budget.limit_time(CALL_NS);
        Ok(())
    }
}
