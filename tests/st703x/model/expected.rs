//! What the calls of an ST703x display ask for, as the docs describe it.

use dotmatrix_lcd::sim::St703x;
use dotmatrix_lcd::st703x::{AutoShift, CursorStyle, Direction, DoubleHeight};
use dotmatrix_lcd::text::Overflow;
use fastrand::Rng;

use super::calls::{self, Call, Call::*};
use crate::common::character::{DOGM163, EVERY_WIRING, SB1602B, Wiring};
use crate::common::rig::{Cell, Driver, Expected, Family, Form, latin_dots, same};

#[derive(Clone, Copy, Debug, PartialEq)]
enum Shown {
    Code(u8),
    /// An automatic glyph, in any slot.
    Dots([u8; 8]),
}

#[derive(Clone)]
pub struct Character {
    module_rows: u8,
    wiring: Wiring,
    started: bool,
    text: [[Cell<Shown>; 40]; 3],
    glyphs: [Cell<[u8; 8]>; 8],
    user_slots: [bool; 8],
    icons: [u8; 16],
    icons_on: bool,
    column: i32,
    row: u8,
    width: u8,
    shift: i32,
    step: i32,
    auto_shift: bool,
    wrap: bool,
    style: CursorStyle,
    height: DoubleHeight,
    contrast: u8,
    display_on: bool,
    awake: bool,
}

impl Character {
    /// An SB1602B has two rows and a DOGM163 three. The values are their vendors' at 3.3 V.
    fn new(module_rows: u8, wiring: Wiring) -> Self {
        Self {
            module_rows,
            wiring,
            started: false,
            text: [[Cell::UNKNOWN; 40]; 3],
            glyphs: [Cell::UNKNOWN; 8],
            user_slots: [false; 8],
            icons: [0; 16],
            icons_on: module_rows == 2,
            column: 0,
            row: 0,
            width: 16,
            shift: 0,
            step: 1,
            auto_shift: false,
            wrap: false,
            style: CursorStyle::Hidden,
            height: DoubleHeight::Off,
            contrast: if module_rows == 2 { 0x28 } else { 0x12 },
            display_on: true,
            awake: true,
        }
    }

    fn rows(&self) -> u8 {
        self.module_rows - u8::from(self.height != DoubleHeight::Off)
    }

    fn line_length(&self) -> u8 {
        if self.module_rows == 2 { 40 } else { 16 }
    }

    fn address(&self, column: u8, row: u8) -> u8 {
        row * if self.module_rows == 2 { 0x40 } else { 0x10 } + column
    }

    fn in_row(&self, column: i32) -> bool {
        (0..self.width.into()).contains(&column)
    }

    fn cursor_address(&self) -> Option<u8> {
        (self.in_row(self.column) && self.row < self.rows())
            .then(|| self.address(self.column as u8, self.row))
    }

    fn move_to(&mut self, column: u8, row: u8) -> Option<()> {
        (self.column, self.row) = (column.into(), row);
        self.cursor_address().map(drop)
    }

    fn home(&mut self) {
        (self.column, self.row, self.shift) = (0, 0, 0);
    }

    fn clear(&mut self) {
        self.text
            .as_flattened_mut()
            .iter_mut()
            .for_each(|cell| cell.set(Shown::Code(b' ')));
        self.home();
    }

    fn start_row(&mut self, down: u8) {
        self.column = if self.step > 0 {
            0
        } else {
            i32::from(self.width) - 1
        };
        self.row = self.row.saturating_add(down);
    }

    fn put(&mut self, code: u8) {
        if self.wrap && !self.in_row(self.column) {
            self.start_row(1);
        }
        if self.cursor_address().is_some() {
            self.text[usize::from(self.row)][self.column as usize].set(Shown::Code(code));
            self.column += self.step;
            self.shift += if self.auto_shift { self.step } else { 0 };
        }
    }

    fn print(&mut self, text: &str) {
        for byte in text.bytes() {
            match byte {
                b'\n' => self.start_row(1),
                b'\r' => self.start_row(0),
                b'\t' if self.in_row(self.column) => {
                    (0..(4 - self.column % 4).min(i32::from(self.width) - self.column))
                        .for_each(|_| self.put(b' '));
                }
                b'\t' => self.put(b' '),
                _ => self.put(byte),
            }
        }
    }

    fn icon(&mut self, address: u8, mask: u8) -> Option<&mut u8> {
        self.icons
            .get_mut(usize::from(address))
            .filter(|_| mask < 32)
    }

    fn define_glyphs(&mut self, first: usize, glyphs: &[[u8; 8]]) -> Option<()> {
        (first + glyphs.len().max(1) <= 8 && glyphs.as_flattened().iter().all(|&row| row < 32))
            .then_some(())?;
        for (slot, &glyph) in (first..).zip(glyphs) {
            self.glyphs[slot].set(glyph);
            self.user_slots[slot] = true;
            let automatic = self
                .text
                .as_flattened_mut()
                .iter_mut()
                .filter(|cell| matches!(cell.value, Some(Shown::Dots(_))));
            automatic.for_each(|cell| cell.set(None));
        }
        Some(())
    }

    fn flush(&mut self, rows: &[String; 2], one_step: bool) -> Option<()> {
        (self.rows() >= 2).then_some(())?;
        for (cells, text) in self.text.iter_mut().zip(rows) {
            for (cell, character) in cells[..16].iter_mut().zip(text.chars().chain([' '; 16])) {
                let shown = latin_dots(character).map_or(Shown::Code(character as u8), Shown::Dots);
                cell.set((!one_step).then_some(shown));
            }
        }
        self.glyphs
            .iter_mut()
            .zip(self.user_slots)
            .filter(|(_, users)| !users)
            .for_each(|(glyph, _)| glyph.set(None));
        (self.column, self.row, self.shift, self.style) = (2, 0, 0, CursorStyle::Hidden);
        Some(())
    }

    fn read(&mut self, call: &Call) -> Option<Expected> {
        self.can_read().then_some(())?;
        Some(match *call {
            ReadAddress => vec![self.cursor_address()],
            ReadRaw(column, row, length) => {
                self.clone()
                    .move_to(column, row)
                    .filter(|()| usize::from(column) + length <= self.width.into())?;
                let code = |cell: &Cell<Shown>| {
                    if let Some(Shown::Code(code)) = cell.value {
                        Some(code)
                    } else {
                        None
                    }
                };
                self.text[usize::from(row)][column.into()..][..length]
                    .iter()
                    .map(code)
                    .collect()
            }
            ReadGlyph(slot) => self
                .glyphs
                .get(usize::from(slot))?
                .value
                .map_or([None; 8], |rows| rows.map(Some))
                .into(),
            ReadIcon(address, mask) => vec![Some(
                (*self.icon(address, mask)? & mask == mask && self.icons_on).into(),
            )],
            _ => vec![],
        })
    }
}

impl Family for Character {
    type Setup = (u8, Wiring);
    type Call = Call;
    type Glass = St703x;
    const INIT: Call = Init;
    const RESTORE: Call = Restore;

    fn setups() -> Vec<Self::Setup> {
        let setups = EVERY_WIRING
            .iter()
            .flat_map(|&wiring| [(2, wiring), (3, wiring)]);
        setups
            .filter(|setup| !matches!(setup, (3, Wiring::I2c(_))))
            .collect()
    }

    fn connect((rows, wiring): Self::Setup, form: Form) -> (Self, St703x, Driver<Call>) {
        let (glass, config) = if rows == 2 { SB1602B } else { DOGM163 }.at(3300);
        let model = Self::new(rows, wiring);
        // A quick chip needs few polls, which keeps the sweeps short. On eight lines it still needs some.
        if model.can_read() {
            glass.set_oscillator_hz(if wiring == Wiring::Polled8 {
                7_000_000
            } else {
                u32::MAX
            });
        }
        let driver = calls::connect(wiring, form, &glass, config);
        (model, glass, driver)
    }

    fn prelude() -> Vec<Call> {
        calls::prelude()
    }

    fn every_call() -> Vec<Call> {
        calls::every_call()
    }

    fn follow_up(call: &Call) -> Vec<Call> {
        calls::follow_up(call)
    }

    fn random_call(rng: &mut Rng) -> Call {
        calls::random_call(rng)
    }

    fn is_in_both_forms(call: &Call) -> bool {
        !matches!(call, Flush(.., true))
    }

    fn uses_bus(call: &Call) -> bool {
        !matches!(call, SetOverflow(_) | FreeGlyph(_))
    }

    fn can_read(&self) -> bool {
        matches!(
            self.wiring,
            Wiring::Polled8 | Wiring::Polled4 | Wiring::Flex4
        )
    }

    fn is_started(&self) -> bool {
        self.started
    }

    fn apply(&mut self, call: &Call) -> Option<Expected> {
        (self.started || matches!(call, Init)).then_some(())?;
        let step = |direction| if direction == Direction::Right { 1 } else { -1 };
        match *call {
            Init => {
                *self = Self {
                    started: true,
                    ..Self::new(self.module_rows, self.wiring)
                };
                self.clear();
            }
            Restore => {}
            Clear => self.clear(),
            Home => self.home(),
            SetCursor(column, row) => self.move_to(column, row)?,
            Print(ref text) | Write(ref text) => self.print(text),
            PrintAt(column, row, ref text) => {
                self.move_to(column, row).map(|()| self.print(text))?
            }
            WriteRaw(ref codes) => codes.iter().for_each(|&code| self.put(code)),
            SetOverflow(overflow) => {
                self.wrap = (overflow != Overflow::Scroll).then_some(overflow == Overflow::Wrap)?
            }
            SetRowWidth(width) => {
                self.width = (1..=self.line_length()).contains(&width).then_some(width)?
            }
            ShiftCursor(direction) if self.in_row(self.column + step(direction)) => {
                self.column += step(direction)
            }
            ShiftCursor(_) => {}
            ShiftDisplay(direction) => self.shift -= step(direction),
            SetCursorStyle(style) => self.style = style,
            DisplayOn | DisplayOff => self.display_on = matches!(call, DisplayOn),
            SetTextDirection(direction) => self.step = step(direction),
            SetAutoShift(shift) => self.auto_shift = shift == AutoShift::On,
            SetDoubleHeight(height) => {
                self.height =
                    (height != DoubleHeight::Bottom || self.module_rows == 3).then_some(height)?;
                self.home();
            }
            SetContrast(contrast) => self.contrast = (contrast < 64).then_some(contrast)?,
            Sleep | Wake => self.awake = matches!(call, Wake),
            ShowIcon(address, mask) => {
                *self.icon(address, mask)? |= mask;
                self.icons_on = true;
            }
            HideIcon(address, mask) => *self.icon(address, mask)? &= !mask,
            ClearIcons => self.icons = [0; 16],
            IconsOn | IconsOff => self.icons_on = matches!(call, IconsOn),
            DefineGlyphs(first, ref glyphs) => self.define_glyphs(first.into(), glyphs)?,
            FreeGlyph(slot) => *self.user_slots.get_mut(usize::from(slot))? = false,
            TestPattern => {
                self.clear();
                let rows = usize::from(self.rows());
                for (cells, text) in self.text[..rows].iter_mut().zip([
                    b"[ABCDEFGHIJKLMN]",
                    b"[abcdefghijklmn]",
                    b"[01234567890123]",
                ]) {
                    cells
                        .iter_mut()
                        .zip(text)
                        .for_each(|(cell, &code)| cell.set(Shown::Code(code)));
                }
            }
            Flush(_, ref rows, one_step) => self.flush(rows, one_step)?,
            IsBusy | ReadAddress | ReadRaw(..) | ReadGlyph(_) | ReadIcon(..) => {
                return self.read(call);
            }
        }
        Some(vec![])
    }

    fn abandon(&mut self, call: &Call, completed: &Self) {
        self.started &= !matches!(call, Init);
        Cell::doubt(self.text.as_flattened_mut(), completed.text.as_flattened());
        Cell::doubt(&mut self.glyphs, &completed.glyphs);
    }

    fn forget(&mut self) {
        (self.text, self.glyphs) = ([[Cell::UNKNOWN; 40]; 3], [Cell::UNKNOWN; 8]);
    }

    /// The chip clears its text as it starts, and CGRAM holds noise.
    fn lose_power(&mut self) {
        self.forget();
        self.text
            .as_flattened_mut()
            .iter_mut()
            .for_each(|cell| cell.set(Shown::Code(b' ')));
    }

    fn has_address(&self) -> bool {
        matches!(self.wiring, Wiring::I2c(_))
    }

    /// Only a cursor or a shift may move: for a home of 1.2 ms, the 32 bytes of ICON RAM, and at
    /// most 79 shifts.
    fn restore_blip_ns(&self) -> u64 {
        let byte_us = if self.has_address() { 180 } else { 75 };
        let shifts = self.shift.rem_euclid(80) as u64;
        if self.style == CursorStyle::Hidden && shifts == 0 {
            return 0;
        }
        let icons = if self.icons_on { 32 } else { 0 };
        1000 * (1200 + (12 + icons + shifts) * byte_us)
    }

    fn check(&self, glass: &St703x) -> Result<(), String> {
        let (registers, ddram, cgram) = (glass.registers(), glass.ddram(), glass.cgram());
        let dots = |slot: u8| {
            cgram
                .get(usize::from(slot) * 8..)
                .and_then(|rows| rows.first_chunk::<8>().copied())
        };
        let style = self
            .cursor_address()
            .map_or(CursorStyle::Hidden, |_| self.style);
        same!((registers.table, registers.mid_byte), (0, false));
        same!(
            (registers.multi_line, registers.double_height),
            (self.rows() > 1, self.height != DoubleHeight::Off)
        );
        if self.module_rows == 3 && self.height != DoubleHeight::Off {
            same!(
                registers.double_height_at_top,
                self.height == DoubleHeight::Top
            );
        }
        same!(registers.display_on, self.display_on && self.awake);
        same!(
            (registers.booster, registers.follower),
            (self.awake, self.awake)
        );
        same!(
            (registers.contrast, registers.gain),
            (self.contrast, if self.module_rows == 2 { 4 } else { 6 })
        );
        same!(
            (registers.quarter_bias, registers.frame_bits),
            (false, self.module_rows + 2)
        );
        same!(
            registers.cursor_on,
            matches!(
                style,
                CursorStyle::Underline | CursorStyle::UnderlineAndBlinking
            )
        );
        same!(
            registers.blink,
            matches!(
                style,
                CursorStyle::Blinking | CursorStyle::UnderlineAndBlinking
            )
        );
        same!(
            (registers.increment, registers.auto_shift),
            (self.step > 0, self.auto_shift)
        );
        same!(
            i32::from(registers.shift),
            self.shift.rem_euclid(self.line_length().into())
        );
        if let Some(address) = self
            .cursor_address()
            .filter(|_| style != CursorStyle::Hidden)
        {
            same!(registers.address, address);
        }
        same!(registers.icons_on, self.icons_on);
        if self.icons_on && registers.display_on && glass.v0_mv() > 4000 {
            same!(glass.icons(), self.icons);
        }
        for (slot, glyph) in (0..)
            .zip(self.glyphs)
            .filter(|(_, glyph)| glyph.value.is_some())
        {
            same!((slot, dots(slot)), (slot, glyph.value));
        }
        for (row, column) in (0..self.module_rows)
            .flat_map(|row| (0..self.line_length()).map(move |column| (row, column)))
        {
            let code = ddram[usize::from(self.address(column, row))];
            let Some(expected) = self.text[usize::from(row)][usize::from(column)].value else {
                continue;
            };
            let shown = if let Shown::Dots(_) = expected {
                dots(code).map(Shown::Dots)
            } else {
                Some(Shown::Code(code))
            };
            same!((column, row, shown), (column, row, Some(expected)));
        }
        Ok(())
    }
}
