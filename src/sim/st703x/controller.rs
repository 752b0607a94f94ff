//! The chip's state, its resets, and the time that it takes over each byte.

use alloc::format;

use super::CharacterGlass;
use super::pins::Pins;
use super::ram::Ram;
use super::registers::{AFTER_RESET, St703xRegisters};
use crate::sim::bench::{Bench, Moment, Noise};
use crate::sim::diagnosis::Start;
use crate::sim::font::Font;
use crate::sim::names::Names;
use crate::sim::{Event, ViolationKind};

const START_NS: u64 = 40_000_000;
/// Vendors' own drivers wait this long after a reset pulse, so a chip that has long had power takes it.
const RESET_NS: u64 = 1_000_000;
const FOLLOWER_NS: u64 = 200_000_000;

#[derive(Debug)]
pub(super) struct Controller {
    pub(super) glass: CharacterGlass,
    pub(super) supply_mv: u16,
    pub(super) oscillator_hz: u32,
    pub(super) registers: St703xRegisters,
    pub(super) ram: Ram,
    pub(super) ddram: [u8; 128],
    pub(super) cgram: [u8; 64],
    /// The slots that have been written since the power came.
    pub(super) defined_glyphs: [bool; 8],
    pub(super) icon_ram: [u8; 16],
    /// What the next read gives. Only an address or another read refreshes it.
    pub(super) fetched: u8,
    pub(super) pins: Pins,
    /// Whether an I2C transfer has ever been for it, and the last address that was not.
    pub(super) was_addressed: bool,
    pub(super) missed_address: Option<u8>,
    pub(super) start: Start,
    pub(super) font: Font,
    pub(super) names: Names,
    pub(super) revision: u64,
    pub(super) busy_until: u64,
    /// The end of the 40 ms that the datasheet asks for after a reset.
    sure_from: u64,
    /// When the module's own reset circuit lets go.
    board_reset_until: u64,
    follower_started: Moment,
}

impl Controller {
    pub(super) fn new(glass: CharacterGlass, supply_mv: u16) -> Self {
        Self {
            glass,
            supply_mv,
            oscillator_hz: 350_000,
            registers: AFTER_RESET,
            ram: Ram::Text,
            ddram: [0; 128],
            cgram: [0; 64],
            defined_glyphs: [false; 8],
            icon_ram: [0; 16],
            fetched: 0,
            pins: Pins::default(),
            was_addressed: false,
            missed_address: None,
            start: Start::Never,
            font: Font::new(),
            names: Names::default(),
            revision: 0,
            busy_until: 0,
            sure_from: 0,
            board_reset_until: 0,
            follower_started: None,
        }
    }

    pub(super) fn power_on(&mut self, now: u64) {
        let mut noise = Noise(now);
        self.defined_glyphs = [false; 8];
        noise.fill(&mut self.cgram);
        noise.fill(&mut self.icon_ram);
        self.board_reset_until = now + u64::from(self.glass.reset_ms) * 1_000_000;
        self.reset(now);
    }

    pub(super) fn reset(&mut self, now: u64) {
        self.start.undo();
        (self.registers, self.ram, self.ddram) = (AFTER_RESET, Ram::Text, [b' '; 128]);
        // The ST7036's FX follows its pin for three lines.
        self.registers.frame_bits += u8::from(self.glass.is_st7036 && self.glass.rows == 3);
        self.busy_until = (self.board_reset_until + START_NS).max(now + RESET_NS);
        self.sure_from = self.busy_until.max(now + START_NS);
        self.revision += 1;
    }

    pub(super) fn scramble(&mut self, noise: &mut Noise) {
        noise.fill(&mut self.ddram);
        noise.fill(&mut self.cgram);
        noise.fill(&mut self.icon_ram);
        self.ram = [Ram::Text, Ram::Glyphs, Ram::Icons][usize::from(noise.byte() % 3)];
        self.pins.scramble(noise.byte());
        let (eight_bit, extended) = (noise.flag(), self.glass.has_tables);
        let tables = if self.glass.is_st7036 { 4 } else { 2 };
        self.registers = St703xRegisters {
            eight_bit,
            mid_byte: !eight_bit && noise.flag(),
            multi_line: noise.flag(),
            double_height: extended && noise.flag(),
            double_height_at_top: noise.flag(),
            table: u8::from(extended) * (noise.byte() % tables),
            display_on: noise.flag(),
            cursor_on: noise.flag(),
            blink: noise.flag(),
            increment: noise.flag(),
            auto_shift: noise.flag(),
            shift: noise.byte() % 16,
            address: noise.byte() % 16,
            ..self.registers
        };
        if extended {
            let registers = &mut self.registers;
            (registers.quarter_bias, registers.icons_on) = (noise.flag(), noise.flag());
            (registers.booster, registers.follower) = (noise.flag(), noise.flag());
            (registers.frame_bits, registers.gain, registers.contrast) =
                (noise.byte() % 8, noise.byte() % 8, noise.byte() % 64);
        }
    }

    pub(super) fn is_busy(&self, bench: &Bench) -> bool {
        bench.stuck_busy || bench.holds_reset() || bench.now < self.busy_until.max(self.sure_from)
    }

    /// Reports `what` as lost if the chip is busy.
    pub(super) fn misses(&self, bench: &mut Bench, what: core::fmt::Arguments<'_>) -> bool {
        if bench.loses(what, self.busy_until) {
            return true;
        }
        if bench.now < self.sure_from {
            let detail =
                format!("{what} is carried out, but the datasheet wants 40 ms after a reset");
            bench.report_as(ViolationKind::TooEarly, "the wait after a reset", detail);
        }
        // A stuck chip is not the driver's doing, so it is no violation.
        bench.stuck_busy
    }

    /// A low F slows the ST7032's oscillator: 28.6 µs become 46 µs at F = 0.
    pub(super) fn work(&mut self, bench: &Bench, clocks: u64) {
        let slowdown = [161, 150, 137, 122].get(usize::from(self.registers.frame_bits));
        let percent = slowdown.filter(|_| !self.glass.is_st7036).unwrap_or(&100);
        self.busy_until =
            bench.now + (clocks * percent * 10_000_000).div_ceil(self.oscillator_hz.into());
    }

    /// A whole byte, as the serial buses deliver it.
    pub(super) fn take_byte(&mut self, bench: &mut Bench, is_data: bool, byte: u8) {
        self.registers.mid_byte = false;
        if !self.misses(bench, format_args!("byte {byte:02X}")) {
            self.execute(bench, is_data, byte, true);
        }
    }

    /// `meant` is false for a byte that the chip made up from leftovers or unwired lines.
    pub(super) fn execute(&mut self, bench: &mut Bench, is_data: bool, byte: u8, meant: bool) {
        bench.note(if is_data {
            Event::Data(byte)
        } else {
            Event::Command(byte)
        });
        let before = self.registers;
        let objection = if is_data {
            self.store(byte)
        } else {
            self.instruct(byte)
        };
        if self.registers.follower && !before.follower {
            self.follower_started = Some(bench.now);
        }
        if let Some(why) = objection.filter(|_| meant) {
            bench.report_as(
                ViolationKind::ForbiddenInstruction,
                why,
                format!("{byte:02X}: {why}"),
            );
        }
        if meant && !is_data {
            self.check_supplies(bench, byte, &before);
        }
        self.work(bench, if !is_data && byte < 4 { 410 } else { 10 });
        self.revision += 1;
    }

    /// Judges an instruction that has just been carried out by what it did to the booster and the glass.
    fn check_supplies(&self, bench: &mut Bench, byte: u8, before: &St703xRegisters) {
        let (registers, vin_mv) = (&self.registers, self.vin_mv());
        let sets_power = before.table == 1 && matches!(byte, 0x50..=0x5F);
        if sets_power && registers.booster && vin_mv > 3500 {
            let detail = format!("{byte:02X} at {vin_mv} mV");
            bench.report_as(
                ViolationKind::BoosterOvervoltage,
                "the booster's input",
                detail,
            );
        }
        let settling =
            registers.follower && bench.is_within(self.follower_started, FOLLOWER_NS + 1);
        if registers.display_on && !before.display_on && settling {
            bench.report(
                ViolationKind::TooEarly,
                "display on must come over 200 ms after follower on",
            );
        }
    }
}
