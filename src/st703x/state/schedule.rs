//! What `poll` has in hand between two calls.

use super::Step;
use super::sequence::Wait;
use crate::stopwatch::Stopwatch;

/// Whose step the next `poll` takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Task {
    /// That of a start which is under way. Any other start, and any failure, ends it.
    Start,
    /// The screen's, if it has changed, and otherwise the refresh's.
    Screen,
    /// The refresh's, since the screen had the last.
    Refresh,
}

#[derive(Clone, Debug)]
pub(crate) struct Schedule {
    pub(crate) task: Task,
    /// The next step of the start or the refresh. A refresh goes on with glyphs and cells.
    next: u8,
    /// It runs from the last step that a long wait may follow.
    watch: Stopwatch,
    /// 0 for no refresh.
    refresh_ms: u16,
}

/// In place of a step, between two refreshes.
const AT_REST: u8 = u8::MAX;

impl Schedule {
    pub(crate) const NEW: Self = Self {
        task: Task::Screen,
        next: AT_REST,
        watch: Stopwatch::Started,
        refresh_ms: 2000,
    };

    pub(crate) fn set_refresh_ms(&mut self, ms: Option<u16>) {
        self.refresh_ms = ms.map_or(0, |ms| ms.max(1));
        if ms.is_none() && self.task != Task::Start {
            self.next = AT_REST;
        }
    }

    /// A start sends all that a refresh would, so the next one is a whole period away.
    pub(crate) fn rest(&mut self) {
        (self.task, self.next, self.watch) = (Task::Screen, AT_REST, Stopwatch::Started);
    }

    /// The next step of a start. Unless the caller says that it has succeeded, the start begins again.
    pub(crate) fn take_start(&mut self) -> u8 {
        if core::mem::replace(&mut self.task, Task::Screen) != Task::Start {
            self.next = 0;
        }
        self.next
    }

    /// The next step of the refresh, if one is under way or due.
    pub(crate) fn refresh(&mut self, now_ms: u32) -> Option<u8> {
        let period_ms = self.refresh_ms.into();
        if self.next == AT_REST && period_ms != 0 && self.watch.has_run(period_ms, now_ms) {
            self.next = 0;
        }
        (self.next != AT_REST).then_some(self.next)
    }

    /// Whether a step's long wait, if it has one, is over.
    pub(crate) fn has_waited(&mut self, wait: Option<Wait>, now_ms: u32) -> bool {
        wait.is_none_or(|wait| self.watch.has_run(wait.ms(), now_ms))
    }

    /// The step at `index` has been taken.
    pub(crate) fn note(&mut self, index: u8) {
        self.next = index + 1;
        if Step::at(index).is_some_and(|step| step < Step::Show) {
            self.watch = Stopwatch::Started;
        }
    }

    /// The last step has been taken.
    pub(crate) fn finish(&mut self) {
        self.next = AT_REST;
    }
}
