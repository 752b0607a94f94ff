//! A chip on its bench: what reaches it, and what is recorded of it.

use alloc::string::String;
use alloc::vec::Vec;

use super::bench::{Bench, Line};
use super::lock::{Counted, Lock};
use super::{Diagnosis, Error, Fault, Frame, Picture};

/// A controller, as its wires see it.
pub(super) trait Chip: View + Send {
    /// `line` has just changed.
    fn edge(&mut self, bench: &mut Bench, line: Line);
    /// The MCU has just changed the data lines or their direction.
    fn data_changed(&mut self, bench: &mut Bench);
    /// What the chip is putting on the data lines.
    fn output(&mut self, bench: &mut Bench) -> Option<u8>;
    /// Forgets everything, and starts as it does when the supply comes.
    fn restart(&mut self, bench: &Bench);
    /// Adds the mistakes that show in its state.
    fn examine(&self, diagnosis: &mut Diagnosis);
}

/// A controller, as its glass shows it.
pub(super) trait View {
    /// Changes whenever the picture may have changed. It is `None` while nothing can show.
    fn revision(&self) -> Option<u64>;
    /// `now` decides what blinks.
    fn draw(&self, now: u64) -> Picture;
    fn row_count(&self) -> u8;
    fn row(&self, row: u8) -> String;
    fn cursor(&self) -> Option<(u8, u8)>;

    fn icons(&self) -> [u8; 16] {
        [0; 16]
    }

    fn rows(&self) -> Vec<String> {
        (0..self.row_count()).map(|row| self.row(row)).collect()
    }
}

#[derive(Debug)]
pub(super) struct Board<C: ?Sized> {
    pub(super) bench: Bench,
    pub(super) chip: C,
}

pub(super) type Shared<C> = Counted<Lock<Board<C>>>;

impl<C: Chip> Board<C> {
    /// A board that has just been given power.
    pub(super) fn share(bench: Bench, mut chip: C) -> Shared<C> {
        chip.restart(&bench);
        Lock::share(Self { bench, chip })
    }
}

impl<C: Chip + ?Sized> Board<C> {
    /// Runs one step that can fail.
    pub(super) fn operate<T>(
        &mut self,
        error: Error,
        step: impl FnOnce(&mut Self) -> T,
    ) -> Result<T, Error> {
        self.bench.counts.operations += 1;
        if self.bench.power_loss.step().is_some() {
            self.set_power(false);
        }
        let fault = self.bench.fault.step();
        if fault == Some(Fault::BeforeEffect) {
            return Err(error);
        }
        let revision = self.chip.revision();
        let result = step(self);
        if self.chip.revision() != revision {
            self.record();
        }
        fault.map_or(Ok(result), |_| Err(error))
    }

    /// A chip with no power is held as it is at power-on, with its glass blank.
    pub(super) fn set_power(&mut self, on: bool) {
        if self.bench.unpowered == on {
            self.bench.unpowered = !on;
            self.chip.restart(&self.bench);
            self.record();
        }
    }

    /// Adds what shows to the recordings that are running, unless they end with it already.
    pub(super) fn record(&mut self) {
        let Self { bench, chip } = self;
        if let Some(film) = &mut bench.film {
            let picture = chip.draw(bench.now);
            if film.last() != Some(&picture) {
                film.push(picture);
            }
        }
        if let Some(frames) = &mut bench.frames {
            let frame = Frame::of(chip, bench.now);
            if !frames.last().is_some_and(|last| last.looks_like(&frame)) {
                frames.push(frame);
            }
        }
    }

    pub(super) fn set_line(&mut self, line: Line, high: bool) {
        if self.bench.is_high(line) != high {
            self.bench.tie(line, high);
            if self.bench.reaches_chip() {
                self.chip.edge(&mut self.bench, line);
            }
        }
    }

    pub(super) fn set_data(&mut self, driven: u8, levels: u8) {
        let before = (self.bench.driven, self.bench.data());
        (self.bench.driven, self.bench.levels) = (driven, levels);
        if before != (driven, self.bench.data()) && self.bench.reaches_chip() {
            self.chip.data_changed(&mut self.bench);
        }
    }

    pub(super) fn sample(&mut self) -> u8 {
        let output = if self.bench.reaches_chip() {
            self.chip.output(&mut self.bench)
        } else {
            None
        };
        output.unwrap_or(0xFF) & !self.bench.driven | self.bench.levels & self.bench.driven
    }
}
