//! What surrounds a chip: the clock, the wires and the records.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use core::fmt;

use super::ledger::Ledger;
use super::{Counts, Event, Fault, Frame, Picture, Violation, ViolationKind};

/// The control lines of both families.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Line {
    /// RS or C/D.
    Select,
    ReadWrite,
    Enable,
    Write,
    Read,
    ChipEnable,
    Reset,
}

/// A moment, or `None` for one that has never come.
pub(super) type Moment = Option<u64>;

#[derive(Debug, Default)]
pub(super) struct Bench {
    pub(super) now: u64,
    high: [bool; 7],
    /// The data lines that the MCU drives, with D7 in bit 7, and their levels.
    pub(super) driven: u8,
    pub(super) levels: u8,
    pub(super) four_lines: bool,
    pub(super) pin_time_ns: u32,
    pub(super) unplugged: bool,
    pub(super) unpowered: bool,
    pub(super) stuck_busy: bool,
    pub(super) counts: Counts,
    pub(super) fault: Countdown<Fault>,
    pub(super) power_loss: Countdown<()>,
    pub(super) violations: Ledger,
    pub(super) advice: Ledger,
    pub(super) log: Option<Vec<Event>>,
    pub(super) film: Option<Vec<Picture>>,
    pub(super) frames: Option<Vec<Frame>>,
}

impl Bench {
    pub(super) fn is_high(&self, line: Line) -> bool {
        self.high[line as usize]
    }

    /// Sets a level without telling the chip.
    pub(super) fn tie(&mut self, line: Line, high: bool) {
        self.high[line as usize] = high;
    }

    /// The data lines as the chip sees them: those that nobody drives are pulled up.
    pub(super) fn data(&self) -> u8 {
        self.levels | !self.driven
    }

    /// Whether the chip notices what happens on the wires.
    pub(super) fn reaches_chip(&self) -> bool {
        !self.unplugged && !self.unpowered
    }

    pub(super) fn pass(&mut self, ns: u64) {
        self.now += ns;
        self.counts.time_ns += ns;
    }

    /// Whether `moment` was less than `ns` ago.
    pub(super) fn is_within(&self, moment: Moment, ns: u64) -> bool {
        moment.is_some_and(|then| self.now - then < ns)
    }

    pub(super) fn holds_reset(&self) -> bool {
        !self.is_high(Line::Reset)
    }

    /// Reports `what` as lost if the chip is in reset or is busy until later, and says if it is.
    pub(super) fn loses(&mut self, what: fmt::Arguments<'_>, busy_until: u64) -> bool {
        let detail = if self.holds_reset() {
            format!("{what} is lost: the reset pin is low")
        } else if self.now < busy_until {
            format!(
                "{what} is lost: the chip needs {} ns more",
                busy_until - self.now
            )
        } else {
            return false;
        };
        self.report_as(ViolationKind::TooEarly, "a lost byte", detail);
        true
    }

    pub(super) fn report(&mut self, kind: ViolationKind, rule: &'static str) {
        self.report_as(kind, rule, rule.into());
    }

    /// Reports a breach of `rule`, in the words of `detail`.
    pub(super) fn report_as(&mut self, kind: ViolationKind, rule: &'static str, detail: String) {
        self.violations.add(self.breach(kind, rule, detail));
    }

    /// Notes a timing that works here, and may not on a board.
    pub(super) fn advise(&mut self, rule: &'static str, detail: String) {
        self.advice
            .add(self.breach(ViolationKind::BusTiming, rule, detail));
    }

    fn breach(&self, kind: ViolationKind, rule: &'static str, detail: String) -> Violation {
        Violation {
            kind,
            time_ns: self.now,
            rule,
            detail,
            times: 1,
        }
    }

    /// Reports `what` unless `least_ns` have passed since `moment`.
    pub(super) fn demand(&mut self, moment: Moment, least_ns: u64, what: &'static str) {
        let passed = moment.map(|then| self.now - then);
        if let Some(passed) = passed.filter(|&passed| passed < least_ns) {
            self.report_as(
                ViolationKind::BusTiming,
                what,
                format!("{what} was {passed} ns, and must be {least_ns}"),
            );
        }
    }

    pub(super) fn note(&mut self, event: Event) {
        if let Some(log) = &mut self.log {
            log.push(event);
        }
    }
}

/// Something that is set to happen at a later step of the bus, once.
#[derive(Debug)]
pub(super) struct Countdown<T>(Option<(u64, T)>);

impl<T> Default for Countdown<T> {
    fn default() -> Self {
        Self(None)
    }
}

impl<T> Countdown<T> {
    pub(super) fn set(&mut self, steps: u64, event: T) {
        self.0 = Some((steps, event));
    }

    pub(super) fn cancel(&mut self) {
        self.0 = None;
    }

    /// Counts a step, and gives the event if it is due at this one.
    pub(super) fn step(&mut self) -> Option<T> {
        match self.0.take()? {
            (0, event) => return Some(event),
            (steps, event) => self.set(steps - 1, event),
        }
        None
    }
}

/// Repeatable junk, for RAM after power-on and for scrambling.
#[derive(Debug)]
pub(super) struct Noise(pub(super) u64);

impl Noise {
    pub(super) fn byte(&mut self) -> u8 {
        self.0 = self
            .0
            .wrapping_mul(0x9E37_79B9_7F4A_7C15)
            .wrapping_add(0x1234_5677);
        (self.0 >> 56 ^ self.0 >> 37) as u8
    }

    pub(super) fn flag(&mut self) -> bool {
        self.byte() & 1 != 0
    }

    pub(super) fn fill(&mut self, bytes: &mut [u8]) {
        bytes.fill_with(|| self.byte());
    }
}
