//! Keeping a [`Screen`] on the glass from a main loop, a little in each call.

use super::Display;
use super::bus_io::Interface;
use super::form::{DelayNs, io};
use super::link::{Link, Outcome};
use crate::Error;
use crate::st703x::Screen;
use crate::st703x::bus::Patience;
use crate::st703x::chip::Table;
use crate::st703x::screen::Portion;
use crate::st703x::state::{Health, Part, Start, Step, Task};

/// The instructions' worth of time that one call may wait for the chip: a home, and six more. That
/// is 2.2 ms at the lowest frame rate.
const PATIENCE: u32 = 47;

/// The instructions' worth of time between reads of a flag that stays set. Each read counts as a slow
/// one, so with more of them a quick bus would give up before the last call's home has ended.
const RETRY: u32 = 3;

#[io]
impl<B: Interface<D>, D: DelayNs> Display<B, D> {
    /// Keeps `screen` on the glass, and never holds up the loop that calls it. Draw, and call this
    /// every 10 ms or so: nothing else is needed.
    ///
    /// It starts the display if nobody has, sends what changed as [`flush`](Self::flush) does, and
    /// starts again after any error. In the background it sends every register, glyph and cell
    /// [again](Self::set_refresh_ms), unseen. That mends a loss of power or a discharge that no error
    /// announced, within 5 s.
    ///
    /// `now_ms` is any clock in milliseconds. It may wrap, and it may move as seldom as once a second.
    /// The long waits of a start are deadlines on it, so on such a clock the 5 s become 5.5, unless
    /// you [refresh](Self::set_refresh_ms) every 1,000 ms.
    ///
    #[doc = poll_example!()]
    ///
    /// # Time
    /// A call takes at most 2.5 ms, whatever the chip does: on I2C from 100 kHz, and on the other
    /// buses with an exact delay. Slow pins, a delay with a coarse tick and
    /// [`lengthen_waits`](crate::st703x::Config::lengthen_waits) add to that. So does a
    /// [`frame_rate`](crate::st703x::Config::frame_rate) below the default, unless the I2C clock is stated.
    /// The CPU's own time comes on top: little on a Cortex-M0, but tens of ms on an Uno.
    ///
    /// # With other calls
    /// Any call may come between two polls, once the first has been made. One that comes in the
    /// middle of a start does the whole start itself, which takes as long as `init`. So make them
    /// when `poll` has just returned `Ok`.
    ///
    /// Settings such as the contrast and the icons are kept and refreshed. What the driver holds no
    /// copy of is left alone, and so is not mended: cells outside the screen, glyphs from
    /// [`define_glyph`](Self::define_glyph), and icons that a [`resume`](Self::resume) inherited.
    /// Keep the screen from call to call, since a new one is sent from its start.
    ///
    /// # Errors
    /// `WouldBlock` until the glass shows `screen`, as far as the driver can know; a refresh does not
    /// count. [`Error::Bus`] or [`Error::Timeout`] for each attempt that fails, which you may ignore.
    /// [`Error::BufferSize`] as `flush`, and [`Error::Unsupported`] as `init`.
    pub async fn poll<const COLS: usize, const ROWS: usize>(
        &mut self,
        screen: &mut Screen<COLS, ROWS>,
        now_ms: u32,
    ) -> nb::Result<(), Error<B::Error>> {
        self.check_size(COLS, ROWS)?;
        if self.state.health == Health::NotInitialized {
            self.state.start_over();
            self.state.health = Health::New;
        }
        let start = self.state.health.start();
        let mut link = Link::new(self);
        link.patience = Some(Patience {
            left_us: PATIENCE * link.hardware().longest_execution_us(),
            due_us: link.execution_us,
            retry_us: RETRY * link.execution_us,
        });
        match start {
            Some(start) => link.go_on_starting(start, now_ms).await?,
            None if link.keep_up(screen, now_ms).await? => return Ok(()),
            None => {}
        }
        Err(nb::Error::WouldBlock)
    }

    /// Sets how often [`poll`](Self::poll) sends everything again: about every 2,000 ms at first, and
    /// never for `None`. It sends nothing, may come before the first poll, and outlives `init`.
    ///
    /// A refresh of a 16x2 screen takes up to 50 ms of the bus at 100 kHz, in 13 to 30 polls. While it
    /// rewrites cells, a cursor is hidden for up to 2.5 ms at a time, which is far too short for the
    /// glass to follow.
    pub fn set_refresh_ms(&mut self, ms: Option<u16>) {
        self.schedule.set_refresh_ms(ms);
    }
}

#[io]
impl<B: Interface<D>, D: DelayNs> Link<'_, B, D> {
    /// The first part from this one whose step the module needs, or else the first of the screen.
    pub(super) fn next_needed(&self, mut part: Part) -> Part {
        let is_needless = |step: Step| !step.is_needed(&self.modes, self.hardware());
        while part.step().is_some_and(is_needless) {
            part = part.next();
        }
        part
    }

    /// Takes a step or a part of one. It ends in table 0, so that any call may follow.
    pub(super) async fn take_part(
        &mut self,
        part: Part,
        step: Step,
        start: Start,
    ) -> Outcome<B, D> {
        if let Step::Voltage | Step::Icons = step {
            self.select(Table::One).await?;
        }
        if step == Step::Icons {
            let first = part.icon_address();
            self.send_icons(first..first + Part::ICON_BYTES).await?;
        } else {
            self.take(step, start).await?;
        }
        if let Step::Bias | Step::Voltage | Step::Icons = step {
            self.select(Table::Zero).await?;
        }
        self.lcd.schedule.note(part);
        Ok(())
    }

    pub(super) fn has_waited(&mut self, step: Step, start: Start, now_ms: u32) -> bool {
        let wait = step.wait(start, &self.modes, self.hardware());
        self.lcd.schedule.has_waited(wait, now_ms)
    }

    /// Takes the next step of a start, unless it has still to wait.
    async fn go_on_starting(&mut self, start: Start, now_ms: u32) -> Outcome<B, D> {
        let next = self.lcd.schedule.take_start();
        let part = self.next_needed(next);
        let Some(step) = part.step() else {
            self.lcd.schedule.finish();
            self.modes.shift = 0;
            return self.close().await;
        };
        if self.has_waited(step, start, now_ms) {
            self.lcd.state.counter = None;
            self.take_part(part, step, start).await?;
            if step != Step::Knock {
                self.place_visible_cursor().await?;
            }
            self.finish().await?;
            self.lcd.state.modes.take_over(&self.modes);
        }
        self.lcd.schedule.task = Task::Start;
        Ok(())
    }

    /// Sends a portion of the screen, or else does a chore. While there are both, they take turns.
    /// Says whether the glass shows the screen.
    async fn keep_up<const COLS: usize, const ROWS: usize>(
        &mut self,
        screen: &mut Screen<COLS, ROWS>,
        now_ms: u32,
    ) -> Outcome<B, D, bool> {
        self.lcd.state.health = Health::InDoubt;
        let has_time = self.wait_for_last_call().await?;
        let chore = self.due_chore(now_ms).filter(|_| has_time);
        let is_chores_turn = chore.is_some() && self.lcd.schedule.task == Task::Refresh;
        let portion = match has_time && !is_chores_turn {
            true => Portion::Poll,
            false => Portion::Nothing,
        };

        let sent = self.send_screen(screen, portion).await?;
        let (record, held) = (&screen.memory.record, self.modes);
        self.take_cursor(screen);
        let mut is_shown = sent.all;
        if portion == Portion::Nothing {
            is_shown &= core::mem::replace(&mut self.modes, held) == held;
        }

        let is_bus_free = !sent.any && self.modes == held;
        self.lcd.schedule.task = Task::Screen;
        match chore {
            Some(chore) if is_bus_free => {
                // A chore writes only what is there, so the record holds even if it fails.
                self.lcd.state.picture = record.fingerprint;
                self.do_chore(chore, record).await?;
            }
            Some(_) => self.lcd.schedule.task = Task::Refresh,
            None => {}
        }
        self.close().await?;
        self.lcd.state.picture = record.fingerprint;
        Ok(is_shown && self.modes.shift == 0)
    }

    /// A bus that reads may find the chip still busy with a home, or stuck. Says whether enough of
    /// this call's patience is left for a home of its own.
    async fn wait_for_last_call(&mut self) -> Outcome<B, D, bool> {
        self.wait_until_ready().await?;
        let enough_us = (PATIENCE - 2) * self.hardware().longest_execution_us();
        Ok(self
            .patience
            .is_some_and(|patience| patience.left_us >= enough_us))
    }
}
