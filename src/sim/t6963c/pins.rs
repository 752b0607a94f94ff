//! The 8080-style parallel interface.

use alloc::format;

use super::Controller;
use crate::sim::bench::{Bench, Line, Moment};
use crate::sim::board::Chip;
use crate::sim::{Diagnosis, Event, ViolationKind};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Strobe {
    Read,
    Write,
}

impl Strobe {
    /// The cycle that the control lines ask for.
    fn on(bench: &Bench) -> Option<Self> {
        match [Line::ChipEnable, Line::Write, Line::Read].map(|line| bench.is_high(line)) {
            [false, false, true] => Some(Self::Write),
            [false, true, false] => Some(Self::Read),
            _ => None,
        }
    }
}

#[derive(Debug, Default)]
pub(super) struct Pins {
    pub(super) can_read: bool,
    strobe: Option<Strobe>,
    began: Moment,
    write_ended: Moment,
    read_ended: Moment,
    selected: Moment,
    data_changed: Moment,
    reset_fell: Moment,
    outgoing: u8,
    /// The last status that was read, unless a byte has gone by since.
    status_seen: Option<u8>,
}

impl Controller {
    fn check_contention(&self, bench: &mut Bench) {
        let words = if bench.driven == 0 {
            return;
        } else if self.pins.strobe == Some(Strobe::Read) {
            "the MCU drives the data lines during a read"
        } else if bench.is_within(self.pins.read_ended, 50) {
            "the MCU drives the data lines within the 50 ns for which the chip holds them after RD rises"
        } else {
            return;
        };
        bench.report(ViolationKind::BusContention, words);
    }

    fn begin(&mut self, bench: &mut Bench) {
        bench.demand(self.pins.selected, 100, "the setup of C/D");
        self.pins.began = Some(bench.now);
        self.pins.outgoing = if bench.is_high(Line::Select) {
            self.status(bench)
        } else {
            self.data_out().unwrap_or(0xFF)
        };
        self.check_contention(bench);
    }

    fn end(&mut self, bench: &mut Bench, strobe: Strobe) {
        bench.demand(self.pins.began, 80, "the strobe");
        let is_command = bench.is_high(Line::Select);
        if strobe == Strobe::Write {
            bench.counts.writes += 1;
            bench.demand(self.pins.data_changed, 80, "the setup of the data");
            self.pins.write_ended = Some(bench.now);
            let value = bench.data();
            if self.accepts(bench, is_command && value == 0xB2) {
                if is_command {
                    self.take_command(bench, value)
                } else {
                    self.take_data(bench, value)
                }
            }
            return;
        }
        self.pins.read_ended = Some(bench.now);
        if is_command {
            bench.counts.status_reads += 1;
            bench.note(Event::ReadStatus(self.pins.outgoing));
            self.pins.status_seen = Some(self.pins.outgoing);
        } else {
            bench.counts.data_reads += 1;
            if self.accepts(bench, false) {
                self.give_data(bench);
            }
        }
    }

    /// Whether the chip takes a byte now. Toshiba's own sample waits for STA0 and STA1 before it
    /// leaves auto mode, so that is accepted too.
    fn accepts(&mut self, bench: &mut Bench, is_auto_reset: bool) -> bool {
        let registers = &self.registers;
        let (bits, names) = match (registers.auto_write, registers.auto_read) {
            (true, _) if !is_auto_reset => (0b1000, "STA3"),
            (_, true) if !is_auto_reset => (0b0100, "STA2"),
            _ => (0b0011, "STA0 and STA1"),
        };
        let checked = self
            .pins
            .status_seen
            .take()
            .is_some_and(|status| status & bits == bits);
        if self.pins.can_read && !checked {
            bench.report_as(
                ViolationKind::MissingStatusCheck,
                names,
                format!("{names} had not been read as 1"),
            );
        }
        let leaves_auto = checked && is_auto_reset && self.is_auto();
        let early = !leaves_auto && bench.loses(format_args!("a byte"), self.busy_until);
        !early && !bench.stuck_busy
    }
}

impl Chip for Controller {
    fn edge(&mut self, bench: &mut Bench, line: Line) {
        match (line, bench.is_high(line)) {
            (Line::Reset, false) => {
                self.pins.reset_fell = Some(bench.now);
                self.reset(bench.now);
            }
            (Line::Reset, true) => {
                bench.demand(
                    self.pins.reset_fell,
                    6_000_000_000 / u64::from(self.oscillator_hz),
                    "the reset pulse",
                );
                self.reset(bench.now);
            }
            (Line::Select, _) => {
                if self.pins.strobe.is_some() {
                    bench.report(ViolationKind::BusTiming, "C/D changed during a strobe");
                }
                bench.demand(
                    self.pins.write_ended.max(self.pins.read_ended),
                    10,
                    "the hold of C/D",
                );
                self.pins.selected = Some(bench.now);
            }
            _ => {
                if !bench.is_high(Line::Write) && !bench.is_high(Line::Read) {
                    bench.report(ViolationKind::BusContention, "RD and WR are both low");
                }
                let strobe = Strobe::on(bench);
                match (core::mem::replace(&mut self.pins.strobe, strobe), strobe) {
                    (None, Some(_)) => self.begin(bench),
                    (Some(ended), None) => self.end(bench, ended),
                    _ => {}
                }
            }
        }
    }

    fn data_changed(&mut self, bench: &mut Bench) {
        bench.demand(self.pins.write_ended, 40, "the hold of the data");
        self.check_contention(bench);
        self.pins.data_changed = Some(bench.now);
    }

    fn output(&mut self, bench: &mut Bench) -> Option<u8> {
        self.pins.strobe.filter(|&strobe| strobe == Strobe::Read)?;
        bench.demand(self.pins.began, 150, "the time from RD to the sample");
        (!bench.is_within(self.pins.began, 150)).then_some(self.pins.outgoing)
    }

    fn examine(&self, diagnosis: &mut Diagnosis) {
        self.find_mistakes(diagnosis);
    }

    fn restart(&mut self, bench: &Bench) {
        self.pins = Pins {
            can_read: self.pins.can_read,
            ..Pins::default()
        };
        self.power_on(bench.now);
    }
}
