//! The chip's registers and RAM, and what each instruction does to them.

use alloc::format;

use super::CharacterGlass;
use super::pins::Pins;
use crate::sim::bench::{Bench, Moment, Noise};
use crate::sim::font::Names;
use crate::sim::{Event, ViolationKind};

const START_NS: u64 = 40_000_000;
/// Vendors' own drivers wait this long after a reset pulse, so a chip that has long had power takes it.
const RESET_NS: u64 = 1_000_000;
const FOLLOWER_NS: u64 = 200_000_000;

/// The registers of a simulated ST7032 or ST7036, under the datasheet's names.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct St703xRegisters {
    /// DL.
    pub eight_bit: bool,
    /// In 4-bit mode, whether the chip is waiting for the second half of a byte.
    pub mid_byte: bool,
    /// N.
    pub multi_line: bool,
    /// DH.
    pub double_height: bool,
    /// UD.
    pub double_height_at_top: bool,
    /// IS2 and IS1: the instruction table.
    pub table: u8,
    /// D.
    pub display_on: bool,
    /// C.
    pub cursor_on: bool,
    /// B.
    pub blink: bool,
    /// I/D.
    pub increment: bool,
    /// S.
    pub auto_shift: bool,
    /// How many cells the picture has moved to the left.
    pub shift: u8,
    /// AC.
    pub address: u8,
    /// BS.
    pub quarter_bias: bool,
    /// The bias instruction's low three bits: F on an ST7032, and `1 0 FX` on an ST7036.
    pub frame_bits: u8,
    /// Ion.
    pub icons_on: bool,
    /// Bon.
    pub booster: bool,
    /// Fon.
    pub follower: bool,
    /// Rab.
    pub gain: u8,
    /// C5 to C0.
    pub contrast: u8,
}

const AFTER_RESET: St703xRegisters = St703xRegisters {
    eight_bit: true,
    mid_byte: false,
    multi_line: false,
    double_height: false,
    double_height_at_top: false,
    table: 0,
    display_on: false,
    cursor_on: false,
    blink: false,
    increment: true,
    auto_shift: false,
    shift: 0,
    address: 0,
    quarter_bias: false,
    frame_bits: 4,
    icons_on: false,
    booster: false,
    follower: false,
    gain: 2,
    contrast: 32,
};

/// The RAM that the address counter points into.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Ram {
    Text,
    Glyphs,
    Icons,
}

#[derive(Debug)]
pub(in crate::sim) struct Controller {
    pub(in crate::sim) glass: CharacterGlass,
    pub(super) supply_mv: u16,
    pub(super) oscillator_hz: u32,
    pub(super) registers: St703xRegisters,
    pub(super) ram: Ram,
    pub(super) ddram: [u8; 128],
    pub(super) cgram: [u8; 64],
    pub(super) icon_ram: [u8; 16],
    /// What the next read gives. Only an address or another read refreshes it.
    pub(super) fetched: u8,
    pub(super) pins: Pins,
    pub(super) names: Names,
    pub(super) revision: u64,
    pub(super) busy_until: u64,
    /// The end of the 40 ms that the datasheet asks for after a reset.
    sure_from: u64,
    /// When the module's own reset circuit lets go.
    board_reset_until: u64,
    follower_started: Moment,
}

fn bit(byte: u8, number: u8) -> bool {
    byte >> number & 1 != 0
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
            icon_ram: [0; 16],
            fetched: 0,
            pins: Pins::default(),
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
        noise.fill(&mut self.cgram);
        noise.fill(&mut self.icon_ram);
        self.board_reset_until = now + u64::from(self.glass.reset_ms) * 1_000_000;
        self.reset(now);
    }

    pub(super) fn reset(&mut self, now: u64) {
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

    pub(in crate::sim) fn max_i2c_hz(&self) -> u32 {
        if self.glass.is_st7036 && self.supply_mv < 4500 {
            300_000
        } else {
            400_000
        }
    }

    pub(super) fn is_busy(&self, bench: &Bench) -> bool {
        bench.stuck_busy || bench.now < self.busy_until.max(self.sure_from)
    }

    /// Reports `what` as lost if the chip is busy.
    pub(super) fn misses(&self, bench: &mut Bench, what: core::fmt::Arguments<'_>) -> bool {
        // A stuck chip is not the driver's doing.
        if bench.now < self.busy_until {
            let detail = format!(
                "{what} is lost: the chip needs {} ns more",
                self.busy_until - bench.now
            );
            bench.report(ViolationKind::TooEarly, detail);
        } else if bench.now < self.sure_from {
            let detail =
                format!("{what} is carried out, but the datasheet wants 40 ms after a reset");
            bench.report(ViolationKind::TooEarly, detail);
        }
        bench.stuck_busy || bench.now < self.busy_until
    }

    /// A low F slows the ST7032's oscillator: 28.6 µs become 46 µs at F = 0.
    pub(super) fn work(&mut self, bench: &Bench, clocks: u64) {
        let slowdown = [161, 150, 137, 122].get(usize::from(self.registers.frame_bits));
        let percent = slowdown.filter(|_| !self.glass.is_st7036).unwrap_or(&100);
        self.busy_until =
            bench.now + (clocks * percent * 10_000_000).div_ceil(self.oscillator_hz.into());
    }

    /// A whole byte, as the serial buses deliver it.
    pub(in crate::sim) fn take_byte(&mut self, bench: &mut Bench, is_data: bool, byte: u8) {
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
        let (before, reported) = (self.registers, bench.violations.len());
        let objection = if is_data {
            self.store(byte)
        } else {
            self.instruct(byte)
        };
        if let Some(why) = objection {
            bench.report(
                ViolationKind::ForbiddenInstruction,
                format!("{byte:02X}: {why}"),
            );
        }
        if !is_data
            && before.table == 1
            && byte >> 4 == 5
            && self.registers.booster
            && self.vin_mv() > 3500
        {
            bench.report(
                ViolationKind::BoosterOvervoltage,
                format!("{byte:02X} at {} mV", self.vin_mv()),
            );
        }
        if self.registers.follower && !before.follower {
            self.follower_started = Some(bench.now);
        }
        let settling = self.registers.follower && bench.since(self.follower_started) <= FOLLOWER_NS;
        if self.registers.display_on && !before.display_on && settling {
            bench.report(
                ViolationKind::TooEarly,
                "display on must come over 200 ms after follower on",
            );
        }
        if !meant {
            bench.violations.truncate(reported);
        }
        self.work(bench, if !is_data && byte < 4 { 410 } else { 10 });
        self.revision += 1;
    }

    /// Carries out an instruction, and says what the datasheet has against it.
    fn instruct(&mut self, byte: u8) -> Option<&'static str> {
        let (glass, length) = (self.glass, self.line_length());
        let registers = &mut self.registers;
        match (byte, registers.table) {
            (0x00, _) => return Some("no such instruction"),
            (0x01..=0x03, _) => {
                if byte == 0x01 {
                    (self.ddram, registers.increment) = ([b' '; 128], true);
                }
                (self.ram, registers.address, registers.shift) = (Ram::Text, 0, 0);
            }
            (0x04..=0x07, _) => {
                (registers.increment, registers.auto_shift) = (bit(byte, 1), bit(byte, 0))
            }
            (0x08..=0x0F, _) => {
                (registers.display_on, registers.cursor_on, registers.blink) =
                    (bit(byte, 2), bit(byte, 1), bit(byte, 0));
            }
            (0x20..=0x3F, _) => return self.set_function(byte),
            (0x80..=0xFF, _) => self.point(Ram::Text, byte & 0x7F),
            (0x10..=0x17, 0) => self.step(bit(byte, 2)),
            (0x18..=0x1F, 0) => {
                registers.shift =
                    (registers.shift + if bit(byte, 2) { length - 1 } else { 1 }) % length
            }
            (0x40..=0x7F, 0) => self.point(Ram::Glyphs, byte & 0x3F),
            (0x10..=0x1F, 1) => {
                (registers.quarter_bias, registers.frame_bits) = (bit(byte, 3), byte & 7);
                if glass.is_st7036 && byte & 7 != 4 + u8::from(glass.rows == 3) {
                    return Some(
                        "the ST7036's bias instruction ends in 101 on three-line glass, and 100 on other",
                    );
                }
            }
            (0x40..=0x4F, 1) => self.point(Ram::Icons, byte & 0x0F),
            (0x50..=0x5F, 1) => {
                (registers.icons_on, registers.booster) = (bit(byte, 3), bit(byte, 2));
                registers.contrast = (byte & 3) << 4 | registers.contrast & 0x0F;
                return (registers.booster && !glass.has_follower)
                    .then_some("the booster needs the internal follower");
            }
            (0x60..=0x6F, 1) => {
                (registers.follower, registers.gain) = (bit(byte, 3), byte & 7);
                return (registers.follower && !glass.has_follower)
                    .then_some("this glass has an external follower");
            }
            (0x70..=0x7F, 1) => registers.contrast = registers.contrast & 0x30 | byte & 0x0F,
            (0x10..=0x1F, 2) => registers.double_height_at_top = bit(byte, 3),
            _ => return Some("reserved for test in this instruction table"),
        }
        None
    }

    fn set_function(&mut self, byte: u8) -> Option<&'static str> {
        let (glass, registers) = (self.glass, &mut self.registers);
        (registers.eight_bit, registers.multi_line) = (bit(byte, 4), bit(byte, 3));
        if glass.has_tables {
            registers.double_height = bit(byte, 2);
            registers.table = byte & if glass.is_st7036 { 3 } else { 1 };
        }
        if glass.has_tables && !glass.is_st7036 && bit(byte, 1) {
            Some("bit 1 of the ST7032's function set is a test bit")
        } else if registers.table == 3 {
            Some("table 3 is reserved for test")
        } else if glass.rows == 3 {
            (!registers.multi_line).then_some("three-line glass needs N = 1")
        } else {
            (registers.multi_line && registers.double_height)
                .then_some("N and DH must not both be 1")
        }
    }

    fn point(&mut self, ram: Ram, address: u8) {
        (self.ram, self.registers.address) = (ram, address);
        self.fetched = *self.cell();
    }

    fn cell(&mut self) -> &mut u8 {
        let address = usize::from(self.registers.address);
        match self.ram {
            Ram::Text => &mut self.ddram[address % 128],
            Ram::Glyphs => &mut self.cgram[address % 64],
            Ram::Icons => &mut self.icon_ram[address % 16],
        }
    }

    fn store(&mut self, byte: u8) -> Option<&'static str> {
        let is_text = self.ram == Ram::Text;
        let missing = is_text && self.locate(self.registers.address).is_none();
        *self.cell() = byte;
        self.step(self.registers.increment);
        if is_text && self.registers.auto_shift {
            let (length, registers) = (self.line_length(), &mut self.registers);
            registers.shift =
                (registers.shift + if registers.increment { 1 } else { length - 1 }) % length;
        }
        missing.then_some("data for a DDRAM address that does not exist")
    }

    /// After a read of data.
    pub(super) fn fetch_next(&mut self) {
        self.step(self.registers.increment);
        self.fetched = *self.cell();
    }

    /// Moves the address counter. In DDRAM, the end of each line leads to the start of the next.
    fn step(&mut self, up: bool) {
        let address = self.registers.address;
        let around =
            |position: u8, count: u8| (position % count + if up { 1 } else { count - 1 }) % count;
        self.registers.address = match (self.ram, self.locate(address)) {
            (Ram::Glyphs, _) => around(address, 64),
            (Ram::Icons, _) => around(address, 16),
            (Ram::Text, None) => around(address, 128),
            (Ram::Text, Some((line, offset))) => {
                let (starts, length) = (self.line_starts(), self.line_length());
                let next = around(line * length + offset, starts.len() as u8 * length);
                starts[usize::from(next / length)] + next % length
            }
        };
    }

    pub(super) fn line_starts(&self) -> &'static [u8] {
        match (self.glass.rows, self.registers.multi_line) {
            (3, _) => &[0x00, 0x10, 0x20],
            (_, true) => &[0x00, 0x40],
            (_, false) => &[0x00],
        }
    }

    pub(super) fn line_length(&self) -> u8 {
        match self.line_starts().len() {
            3 => 16,
            1 if !self.registers.double_height => 80,
            _ => 40,
        }
    }

    /// The line that holds a DDRAM address, and the offset in it.
    pub(super) fn locate(&self, address: u8) -> Option<(u8, u8)> {
        (0..).zip(self.line_starts()).find_map(|(line, &start)| {
            Some((
                line,
                address
                    .checked_sub(start)
                    .filter(|&offset| offset < self.line_length())?,
            ))
        })
    }
}
