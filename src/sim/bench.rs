//! What surrounds a chip: the clock, the wires and the records.

use alloc::rc::Rc;
use alloc::string::String;
use alloc::vec::Vec;
use core::cell::RefCell;

use super::{Counts, Error, Event, Fault, Picture, Violation, ViolationKind};

/// A driver that is wrong in a loop would otherwise fill the memory.
const MAX_VIOLATIONS: usize = 1000;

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
    pub(super) stuck_busy: bool,
    pub(super) counts: Counts,
    pub(super) fault: Option<(u64, Fault)>,
    pub(super) violations: Vec<Violation>,
    pub(super) log: Option<Vec<Event>>,
    pub(super) film: Option<Vec<Picture>>,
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

    pub(super) fn pass(&mut self, ns: u64) {
        self.now += ns;
        self.counts.time_ns += ns;
    }

    pub(super) fn since(&self, moment: Moment) -> u64 {
        moment.map_or(u64::MAX, |then| self.now - then)
    }

    pub(super) fn report(&mut self, kind: ViolationKind, detail: impl Into<String>) {
        if self.violations.len() < MAX_VIOLATIONS {
            self.violations.push(Violation {
                kind,
                time_ns: self.now,
                detail: detail.into(),
            });
        }
    }

    /// Reports `what` unless `least_ns` have passed since `moment`.
    pub(super) fn demand(&mut self, moment: Moment, least_ns: u64, what: &str) {
        let passed = self.since(moment);
        if passed < least_ns {
            self.report(
                ViolationKind::BusTiming,
                alloc::format!("{what} was {passed} ns, and must be {least_ns}"),
            );
        }
    }

    pub(super) fn note(&mut self, event: Event) {
        if let Some(log) = &mut self.log {
            log.push(event);
        }
    }
}

/// A controller, as its wires see it.
pub(super) trait Chip {
    /// `line` has just changed.
    fn edge(&mut self, bench: &mut Bench, line: Line);
    /// The MCU has just changed the data lines or their direction.
    fn data_changed(&mut self, bench: &mut Bench);
    /// What the chip is putting on the data lines.
    fn output(&mut self, bench: &mut Bench) -> Option<u8>;
    /// Grows whenever the picture may have changed.
    fn revision(&self) -> u64;
    fn picture(&self, bench: &Bench) -> Picture;
}

#[derive(Debug)]
pub(super) struct Board<C: ?Sized> {
    pub(super) bench: Bench,
    pub(super) chip: C,
}

pub(super) type Shared<C> = Rc<RefCell<Board<C>>>;

impl<C: Chip + ?Sized> Board<C> {
    /// Runs one step that can fail.
    pub(super) fn operate<T>(
        &mut self,
        error: Error,
        step: impl FnOnce(&mut Self) -> T,
    ) -> Result<T, Error> {
        self.bench.counts.operations += 1;
        let fault = self
            .bench
            .fault
            .take_if(|(left, _)| *left == 0)
            .map(|(_, fault)| fault);
        if let Some((left, _)) = &mut self.bench.fault {
            *left -= 1;
        }
        if fault == Some(Fault::BeforeEffect) {
            return Err(error);
        }
        let revision = self.chip.revision();
        let result = step(self);
        if self.bench.film.is_some() && self.chip.revision() != revision {
            self.shoot();
        }
        fault.map_or(Ok(result), |_| Err(error))
    }

    /// Adds the picture to the film, unless it is the last one there.
    pub(super) fn shoot(&mut self) {
        let picture = self.chip.picture(&self.bench);
        if let Some(film) = self
            .bench
            .film
            .as_mut()
            .filter(|film| film.last() != Some(&picture))
        {
            film.push(picture);
        }
    }

    pub(super) fn set_line(&mut self, line: Line, high: bool) {
        if self.bench.is_high(line) != high {
            self.bench.tie(line, high);
            if !self.bench.unplugged {
                self.chip.edge(&mut self.bench, line);
            }
        }
    }

    pub(super) fn set_data(&mut self, driven: u8, levels: u8) {
        let before = (self.bench.driven, self.bench.data());
        (self.bench.driven, self.bench.levels) = (driven, levels);
        if before != (driven, self.bench.data()) && !self.bench.unplugged {
            self.chip.data_changed(&mut self.bench);
        }
    }

    pub(super) fn sample(&mut self) -> u8 {
        let output = if self.bench.unplugged {
            None
        } else {
            self.chip.output(&mut self.bench)
        };
        output.unwrap_or(0xFF) & !self.bench.driven | self.bench.levels & self.bench.driven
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
