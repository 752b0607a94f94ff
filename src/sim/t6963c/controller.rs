//! What each command does to the chip's registers and RAM.

use alloc::format;

use super::GraphicGlass;
use super::pins::Pins;
use super::ram::{LOWER_HALF, Ram};
use super::registers::{Combine, T6963cRegisters};
use super::view::blink_is_on;
use crate::sim::bench::{Bench, Noise};
use crate::sim::diagnosis::Start;
use crate::sim::font::Font;
use crate::sim::names::Names;
use crate::sim::{Event, ViolationKind};

#[derive(Debug)]
pub(super) struct Controller {
    pub(super) glass: GraphicGlass,
    pub(super) font_width: u8,
    pub(super) oscillator_hz: u32,
    pub(super) registers: T6963cRegisters,
    pub(super) pins: Pins,
    pub(super) start: Start,
    pub(super) font: Font,
    pub(super) names: Names,
    pub(super) revision: u64,
    pub(super) busy_until: u64,
    /// When the module's own reset circuit lets go.
    board_reset_until: u64,
    pub(super) ram: Ram,
    /// The last two data bytes, the later one last.
    operands: [Option<u8>; 2],
    /// What a read command or a peek has put out for the next data read.
    fetched: Option<u8>,
}

impl Controller {
    pub(super) fn new(glass: GraphicGlass, font_width: u8) -> Self {
        Self {
            glass,
            font_width,
            oscillator_hz: glass.slowest_oscillator_hz(),
            registers: T6963cRegisters::default(),
            pins: Pins::default(),
            start: Start::Never,
            font: Font::new(),
            names: Names::default(),
            revision: 0,
            busy_until: 0,
            board_reset_until: 0,
            ram: Ram::new(&glass),
            operands: [None; 2],
            fetched: None,
        }
    }

    pub(super) fn power_on(&mut self, now: u64) {
        self.scramble(&mut Noise(now));
        (self.registers.mode, self.registers.glyph_offset) = (0, 0);
        self.board_reset_until = now + u64::from(self.glass.reset_ms) * 1_000_000;
        self.reset(now);
        if self.glass.needs_reset {
            self.busy_until = u64::MAX;
        }
    }

    /// The home, area, mode and offset registers and the RAM survive (Toshiba, page 5).
    pub(super) fn reset(&mut self, now: u64) {
        self.start.undo();
        self.registers = T6963cRegisters {
            address: 0,
            cursor: (0, 0),
            cursor_height: 1,
            display: 0,
            auto_write: false,
            auto_read: false,
            error: false,
            ..self.registers
        };
        (self.operands, self.fetched) = ([None; 2], None);
        self.busy_until = now.max(self.board_reset_until);
        self.revision += 1;
    }

    pub(super) fn scramble(&mut self, noise: &mut Noise) {
        self.ram.scramble(noise);
        let auto = noise.byte() % 3;
        let mut word = || u16::from_le_bytes([noise.byte(), noise.byte()]);
        self.registers = T6963cRegisters {
            text_home: word(),
            graphic_home: word(),
            address: word(),
            text_area: noise.byte(),
            graphic_area: noise.byte(),
            glyph_offset: noise.byte() % 32,
            cursor: (noise.byte() % 80, noise.byte() % 32),
            cursor_height: noise.byte() % 8 + 1,
            mode: noise.byte() % 16,
            display: noise.byte() % 16,
            auto_write: auto == 1,
            auto_read: auto == 2,
            error: noise.flag(),
        };
        self.operands = [Some(noise.byte()), Some(noise.byte())];
    }

    pub(super) fn is_auto(&self) -> bool {
        self.registers.auto_write || self.registers.auto_read
    }

    pub(super) fn is_busy(&self, bench: &Bench) -> bool {
        bench.stuck_busy || bench.holds_reset() || bench.now < self.busy_until
    }

    /// STA0 and STA1 are invalid in auto mode. Here they then claim ready even when the chip is
    /// not, so a driver that trusts them loses bytes.
    pub(super) fn status(&self, bench: &Bench) -> u8 {
        if bench.stuck_busy {
            return 0;
        }
        let (registers, ready) = (&self.registers, !self.is_busy(bench));
        let bits = [
            ready || self.is_auto(),
            ready || self.is_auto(),
            ready && registers.auto_read,
            ready && registers.auto_write,
            false,
            true,
            registers.error,
            blink_is_on(bench.now),
        ];
        bits.iter()
            .rev()
            .fold(0, |status, &bit| status << 1 | u8::from(bit))
    }

    fn work(&mut self, bench: &Bench, clocks: u64) {
        self.busy_until = bench.now + (clocks * 1_000_000_000).div_ceil(self.oscillator_hz.into());
        self.revision += 1;
    }

    /// What a read of data would give now.
    pub(super) fn data_out(&self) -> Option<u8> {
        if self.registers.auto_read {
            Some(self.ram.get(self.registers.address))
        } else {
            self.fetched
        }
    }

    pub(super) fn give_data(&mut self, bench: &mut Bench) {
        match self.data_out() {
            Some(value) => bench.note(Event::ReadData(value)),
            None => bench.report(
                ViolationKind::ForbiddenInstruction,
                "a read of data with no read command before it",
            ),
        }
        self.fetched = None;
        self.registers.address = self
            .registers
            .address
            .wrapping_add(self.registers.auto_read.into());
        self.work(bench, 16);
    }

    pub(super) fn take_data(&mut self, bench: &mut Bench, value: u8) {
        bench.note(Event::Data(value));
        if self.registers.auto_write {
            self.ram.set(self.registers.address, value);
            self.registers.address = self.registers.address.wrapping_add(1);
        } else if self.registers.auto_read {
            bench.report(
                ViolationKind::ForbiddenInstruction,
                "a write of data during auto read",
            );
        } else {
            self.operands = [self.operands[1], Some(value)];
        }
        self.work(bench, 16);
    }

    pub(super) fn take_command(&mut self, bench: &mut Bench, code: u8) {
        bench.note(Event::Command(code));
        if let Err(why) = self.command(code, bench.now) {
            bench.report_as(
                ViolationKind::ForbiddenInstruction,
                why,
                format!("{code:02X}: {why}"),
            );
        }
        self.work(
            bench,
            if matches!(code, 0x40..=0x43 | 0x80..=0xBF) {
                32
            } else {
                16
            },
        );
    }

    fn command(&mut self, code: u8, now: u64) -> Result<(), &'static str> {
        if self.is_auto() && code != 0xB2 {
            return Err("auto mode takes no command but B2");
        }
        let [earlier, last] = core::mem::take(&mut self.operands);
        let pair = earlier.zip(last).ok_or("it needs two data bytes first");
        let word = pair.map(|(low, high)| u16::from(high) << 8 | u16::from(low));
        let (address, registers) = (self.registers.address, &mut self.registers);
        match code {
            0x21 => registers.cursor = pair.map(|(x, y)| (x & 0x7F, y & 0x1F))?,
            0x22 => registers.glyph_offset = pair?.0 & 0x1F,
            0x24 => registers.address = word?,
            0x40 => registers.text_home = word?,
            0x41 => registers.text_area = pair?.0,
            0x42 => registers.graphic_home = word?,
            0x43 => registers.graphic_area = pair?.0,
            0x80..=0x8F if matches!(code & 7, 0 | 1 | 3 | 4) => registers.mode = code & 0x0F,
            0x90..=0x9F => (registers.display, self.start) = (code & 0x0F, Start::Done),
            0xA0..=0xA7 => registers.cursor_height = (code & 7) + 1,
            0xB0..=0xB2 => {
                (registers.auto_write, registers.auto_read) = (code == 0xB0, code == 0xB1)
            }
            0xC0..=0xC5 => {
                if code & 1 == 0 {
                    self.ram
                        .set(address, last.ok_or("it needs a data byte first")?);
                } else {
                    self.fetched = Some(self.ram.get(address));
                }
                self.registers.address =
                    address.wrapping_add_signed([1, -1, 0][usize::from(code >> 1 & 3)]);
            }
            0xE0 | 0xE8 => return self.scan(code == 0xE8, now),
            0xF0..=0xF7 => self
                .ram
                .set(address, self.ram.get(address) & !(1 << (code & 7))),
            0xF8..=0xFF => self
                .ram
                .set(address, self.ram.get(address) | 1 << (code & 7)),
            _ => return Err("no such command"),
        }
        Ok(())
    }

    /// Screen peek and copy wait for the scan to reach the address pointer. It never does if the
    /// pointer is outside the graphic area, or the areas are not as wide as the scan.
    fn scan(&mut self, copy: bool, now: u64) -> Result<(), &'static str> {
        let (registers, columns) = (self.registers, self.pin_columns());
        if copy && (self.glass.dual_scan || registers.combine() == Combine::Attributes) {
            return Err("screen copy works neither with attributes nor on dual-scan glass");
        }
        let lower = self.glass.dual_scan && registers.address >= LOWER_HALF;
        let offset = (registers.address - u16::from(lower) * LOWER_HALF)
            .wrapping_sub(registers.graphic_home);
        let (column, line) = (offset % u16::from(columns), offset / u16::from(columns));
        self.registers.error = line >= self.glass.scan_lines()
            || registers.graphic_area != columns
            || registers.text_area != columns;
        if self.registers.error {
            return Ok(());
        }
        let y = line + u16::from(lower) * self.glass.scan_lines();
        if copy {
            for column in column..columns.into() {
                let address = registers
                    .graphic_home
                    .wrapping_add(line * u16::from(columns) + column);
                let dots = self.compose(column, y, now);
                self.ram.set(address, dots);
            }
        } else {
            self.fetched = Some(self.compose(column, y, now));
        }
        Ok(())
    }

    /// How many columns the chip scans.
    pub(super) fn pin_columns(&self) -> u8 {
        let covers =
            |&columns: &u8| u16::from(columns) * u16::from(self.font_width) >= self.glass.width;
        self.glass
            .pin_columns
            .or([32, 40, 64].into_iter().find(covers))
            .unwrap_or(80)
            .max(1)
    }
}
