//! What `poll` has in hand between two calls.

use super::Step;
use super::sequence::Wait;
use crate::st703x::Icon;
use crate::stopwatch::Stopwatch;

/// Whose turn the next `poll` is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Task {
    /// That of a start which is under way. Any other start, and any failure, ends it.
    Start,
    /// The screen's, if it has changed, and otherwise the refresh's.
    Screen,
    /// The refresh's, since the screen had the last.
    Refresh,
}

/// As much of a start or a refresh as one call sends. They count up in their order: the steps of a
/// start, with ICON RAM in eight parts, and then for a refresh the parts of the screen.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Part(u8);

impl Part {
    /// The bytes of ICON RAM in a part. With the two tables and the cursor they take 2 ms at 100 kHz.
    pub(crate) const ICON_BYTES: u8 = 2;
    const FIRST_ICONS: u8 = Step::Icons as u8;
    const AFTER_ICONS: u8 = Self::FIRST_ICONS + Icon::ADDRESSES / Self::ICON_BYTES;
    const FIRST_OF_SCREEN: u8 = Self::AFTER_ICONS + 4;

    const FIRST: Self = Self(0);
    /// Between two refreshes.
    const NONE: Self = Self(u8::MAX);

    pub(crate) const fn of_screen(index: u8) -> Self {
        Self(Self::FIRST_OF_SCREEN + index)
    }

    pub(crate) fn next(self) -> Self {
        Self(self.0 + 1)
    }

    /// `None` for a part of the screen.
    pub(crate) fn step(self) -> Option<Step> {
        let (first, count) = match self.0 {
            ..Self::FIRST_ICONS => (Step::Knock, self.0),
            Self::FIRST_ICONS..Self::AFTER_ICONS => (Step::Icons, 0),
            Self::AFTER_ICONS.. => (Step::Height, self.0 - Self::AFTER_ICONS),
        };
        (0..count).try_fold(first, |step, _| step.next())
    }

    /// For a part of ICON RAM.
    pub(crate) fn icon_address(self) -> u8 {
        (self.0 - Self::FIRST_ICONS) * Self::ICON_BYTES
    }

    /// For a part of the screen.
    pub(crate) fn screen_index(self) -> u8 {
        self.0 - Self::FIRST_OF_SCREEN
    }
}

/// With no padding, a display on I2C takes 80 B.
#[derive(Clone, Copy, Debug)]
#[repr(Rust, packed)]
pub(crate) struct Schedule {
    pub(crate) task: Task,
    next: Part,
    /// It runs from the last step that a long wait may follow.
    watch: Stopwatch,
    /// 0 for no refresh.
    refresh_ms: u16,
}

impl Schedule {
    pub(crate) const NEW: Self = Self {
        task: Task::Screen,
        next: Part::NONE,
        watch: Stopwatch::Started,
        refresh_ms: 2000,
    };

    pub(crate) fn set_refresh_ms(&mut self, ms: Option<u16>) {
        self.refresh_ms = ms.map_or(0, |ms| ms.max(1));
        if ms.is_none() && self.task != Task::Start {
            self.finish();
        }
    }

    /// A start sends all that a refresh would, so the next one is a whole period away.
    pub(crate) fn rest(&mut self) {
        (self.task, self.next, self.watch) = (Task::Screen, Part::NONE, Stopwatch::Started);
    }

    /// The next part of a start. Unless the caller says that it has succeeded, the start begins again.
    pub(crate) fn take_start(&mut self) -> Part {
        if core::mem::replace(&mut self.task, Task::Screen) != Task::Start {
            self.next = Part::FIRST;
        }
        self.next
    }

    /// The next part of the refresh, if one is under way or due.
    pub(crate) fn refresh(&mut self, now_ms: u32) -> Option<Part> {
        let period_ms = self.refresh_ms.into();
        if self.next == Part::NONE && period_ms != 0 && self.watch.has_run(period_ms, now_ms) {
            // A chip that is in use needs no knock.
            self.next = Part::FIRST.next();
        }
        (self.next != Part::NONE).then_some(self.next)
    }

    /// Whether a step's long wait, if it has one, is over.
    pub(crate) fn has_waited(&mut self, wait: Option<Wait>, now_ms: u32) -> bool {
        wait.is_none_or(|wait| self.watch.has_run(wait.ms(), now_ms))
    }

    /// `part` has been sent.
    pub(crate) fn note(&mut self, part: Part) {
        self.next = part.next();
        if part.step().is_some_and(|step| step < Step::Show) {
            self.watch = Stopwatch::Started;
        }
    }

    /// The last part has been sent.
    pub(crate) fn finish(&mut self) {
        self.next = Part::NONE;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_parts_of_the_screen_begin_where_the_steps_end() {
        assert_eq!(Part(Part::FIRST_OF_SCREEN - 1).step(), Some(Step::Entry));
        assert_eq!(Part::of_screen(0).step(), None);
    }
}
