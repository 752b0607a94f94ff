//! The 6800-style parallel interface, with the timing for 2.7 to 4.5 V.

use super::Controller;
use crate::sim::bench::{Bench, Line, Moment};
use crate::sim::board::Chip;
use crate::sim::{Diagnosis, Event, ViolationKind};

/// Two halves further apart than this are not one byte of the driver's, but a leftover from an
/// interrupted transfer and the start of a recovery. No driver can know what they will form.
const STALE_NS: u64 = 1_000_000;

#[derive(Debug, Default)]
pub(super) struct Pins {
    rose: Moment,
    fell: Moment,
    selected: Moment,
    data_changed: Moment,
    spi_latched: Moment,
    reset_fell: Moment,
    was_read: bool,
    /// The first half of a byte, and when it was written.
    upper: (u8, Moment),
    /// The byte that is being read.
    outgoing: u8,
}

impl Pins {
    pub(super) fn scramble(&mut self, byte: u8) {
        self.upper = (byte & 0xF0, None);
    }
}

impl Controller {
    pub(super) fn take_spi_byte(&mut self, bench: &mut Bench, is_data: bool, byte: u8) {
        self.pins.spi_latched = Some(bench.now);
        self.take_byte(bench, is_data, byte);
    }

    fn check_contention(&self, bench: &mut Bench) {
        let is_enabled = bench.is_high(Line::Enable);
        let words = if bench.driven == 0 {
            return;
        } else if is_enabled && bench.is_high(Line::ReadWrite) {
            "the MCU drives the data lines during a read"
        } else if !is_enabled && self.pins.was_read && bench.is_within(self.pins.fell, 300) {
            "the MCU drives the data lines within the 300 ns for which the chip holds them after E falls"
        } else {
            return;
        };
        bench.report(ViolationKind::BusContention, words);
    }

    fn begin_strobe(&mut self, bench: &mut Bench) {
        bench.demand(self.pins.selected, 20, "the setup of RS and R/W");
        bench.demand(self.pins.fell, 150, "E low");
        bench.demand(self.pins.rose, 400, "the cycle of E");
        self.pins.rose = Some(bench.now);
        self.check_contention(bench);
        if bench.is_high(Line::ReadWrite) && !self.registers.mid_byte {
            let status = u8::from(self.is_busy(bench)) << 7 | self.registers.address;
            self.pins.outgoing = if bench.is_high(Line::Select) {
                self.fetched
            } else {
                status
            };
        }
    }

    fn end_strobe(&mut self, bench: &mut Bench) {
        bench.demand(self.pins.rose, 200, "E high");
        (self.pins.fell, self.pins.was_read) = (Some(bench.now), bench.is_high(Line::ReadWrite));
        if self.pins.was_read {
            self.end_read(bench)
        } else {
            self.end_write(bench)
        }
    }

    /// Counts a strobe towards a byte, and says whether it was the last.
    fn completes_byte(&mut self) -> bool {
        self.registers.mid_byte = !self.registers.eight_bit && !self.registers.mid_byte;
        !self.registers.mid_byte
    }

    fn end_read(&mut self, bench: &mut Bench) {
        let is_data = bench.is_high(Line::Select);
        *(if is_data {
            &mut bench.counts.data_reads
        } else {
            &mut bench.counts.status_reads
        }) += 1;
        if is_data && self.misses(bench, format_args!("a read")) {
            return;
        }
        if !self.completes_byte() {
            self.pins.upper = (self.pins.outgoing & 0xF0, None);
        } else if is_data {
            bench.note(Event::ReadData(self.pins.outgoing));
            self.fetch_next();
            self.work(bench, 10);
        } else {
            bench.note(Event::ReadStatus(self.pins.outgoing));
        }
    }

    fn end_write(&mut self, bench: &mut Bench) {
        bench.counts.writes += 1;
        bench.demand(self.pins.data_changed, 100, "the setup of the data");
        let (lines, is_data) = (bench.data(), bench.is_high(Line::Select));
        if self.misses(bench, format_args!("a write of {lines:02X}")) {
            return;
        }
        if !self.completes_byte() {
            self.pins.upper = (lines & 0xF0, Some(bench.now));
        } else if self.registers.eight_bit {
            self.execute(bench, is_data, lines, !bench.four_lines);
        } else {
            // The datasheet's own start sends 3 and 3 to a chip that may be in 4-bit mode.
            let (upper, written) = self.pins.upper;
            let byte = upper | lines >> 4;
            let meant = bench.is_within(written, STALE_NS) && (is_data || byte != 0x33);
            self.execute(bench, is_data, byte, meant);
        }
    }
}

impl Chip for Controller {
    fn edge(&mut self, bench: &mut Bench, line: Line) {
        match (line, bench.is_high(line)) {
            (Line::Enable, true) => self.begin_strobe(bench),
            // E was high before the power came, so this ends no strobe.
            (Line::Enable, false) if self.pins.rose.is_none() => {}
            (Line::Enable, false) => self.end_strobe(bench),
            (Line::Reset, false) => {
                self.pins.reset_fell = Some(bench.now);
                self.reset(bench.now);
            }
            (Line::Reset, true) => {
                bench.demand(self.pins.reset_fell, 100_000, "the reset pulse");
                self.reset(bench.now);
            }
            _ => {
                if bench.is_high(Line::Enable) {
                    bench.report(
                        ViolationKind::BusTiming,
                        "RS or R/W changed while E was high",
                    );
                }
                bench.demand(self.pins.fell, 20, "the hold of RS and R/W");
                bench.demand(self.pins.spi_latched, 250, "the hold of RS");
                self.pins.selected = Some(bench.now);
            }
        }
    }

    fn data_changed(&mut self, bench: &mut Bench) {
        if !self.pins.was_read {
            bench.demand(self.pins.fell, 40, "the hold of the data");
        }
        self.check_contention(bench);
        self.pins.data_changed = Some(bench.now);
    }

    fn output(&mut self, bench: &mut Bench) -> Option<u8> {
        if !(bench.is_high(Line::Enable) && bench.is_high(Line::ReadWrite)) {
            return None;
        }
        bench.demand(self.pins.rose, 500, "the time from E to the sample");
        let shift = if self.registers.mid_byte { 4 } else { 0 };
        (!bench.is_within(self.pins.rose, 500)).then_some(self.pins.outgoing << shift)
    }

    fn examine(&self, diagnosis: &mut Diagnosis) {
        self.find_mistakes(diagnosis);
    }

    fn restart(&mut self, bench: &Bench) {
        self.pins = Pins::default();
        self.power_on(bench.now);
    }
}
