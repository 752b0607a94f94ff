//! What the calls of an ST703x display ask for, as the docs describe it.

use std::collections::HashSet;

use dotmatrix_lcd::sim::St703x;
use dotmatrix_lcd::st703x::{AutoShift, CursorStyle, Direction, DoubleHeight};
use dotmatrix_lcd::text::Overflow;
use fastrand::Rng;

use super::calls::{self, Call, Call::*, SMALL};
use crate::common::character::{DOGM163, EVERY_WIRING, SB1602B, Wiring};
use crate::common::rig::{Cell, Driver, Expected, Family, Form, latin_dots, same};

#[derive(Clone, Copy, Debug, PartialEq)]
enum Shown {
    Code(u8),
    /// An automatic glyph, in any slot.
    Dots([u8; 8]),
}

impl Shown {
    const BLANK: Self = Self::Code(b' ');

    fn of(character: char) -> Self {
        latin_dots(character).map_or(Self::Code(character as u8), Self::Dots)
    }

    fn is_shown_by(self, code: u8, cgram: &[u8; 64]) -> bool {
        match self {
            Self::Code(expected) => code == expected,
            Self::Dots(dots) => cgram.chunks(8).nth(code.into()) == Some(&dots[..]),
        }
    }
}

/// A cell that a flush has been asked to change.
#[derive(Clone, Copy, Debug)]
struct Change {
    column: u8,
    row: u8,
    old: Option<Shown>,
    new: Shown,
}

#[derive(Clone)]
pub struct Character {
    module_rows: u8,
    wiring: Wiring,
    started: bool,
    text: [[Cell<Shown>; 40]; 3],
    /// Those of the last call, until `follow` has seen how far they got.
    changes: Vec<Change>,
    glyphs: [Cell<[u8; 8]>; 8],
    user_slots: [bool; 8],
    icons: [u8; 16],
    /// What shows in their place, from a `resume` until they next change.
    inherited_icons: Option<[Option<u8>; 16]>,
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
    /// Whether the last call left the display running, as `resume` needs it.
    is_running: bool,
    /// Polls have ended before their `Ok`, so the cursor and the shift may be old or new.
    is_adrift: bool,
    /// Whether the last call was a poll.
    is_polled: bool,
    /// The most slots that a large screen's glyphs may hold, or `None` if the driver cannot know.
    outer_slots: Option<usize>,
    /// What that becomes if the last call has sent all of its screen.
    outer_slots_when_done: Option<usize>,
}

impl Character {
    /// An SB1602B has two rows and a DOGM163 three. The values are their vendors' at 3.3 V.
    fn new(module_rows: u8, wiring: Wiring) -> Self {
        Self {
            module_rows,
            wiring,
            started: false,
            text: [[Cell::UNKNOWN; 40]; 3],
            changes: Vec::new(),
            glyphs: [Cell::UNKNOWN; 8],
            user_slots: [false; 8],
            icons: [0; 16],
            inherited_icons: None,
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
            is_running: false,
            is_adrift: false,
            is_polled: false,
            outer_slots: Some(0),
            outer_slots_when_done: None,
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

    fn shown_icons(&self) -> [Option<u8>; 16] {
        self.inherited_icons.unwrap_or(self.icons.map(Some))
    }

    fn define_glyphs(&mut self, first: usize, glyphs: &[[u8; 8]]) -> Option<()> {
        (first + glyphs.len().max(1) <= 8 && glyphs.as_flattened().iter().all(|&row| row < 32))
            .then_some(())?;
        for (slot, &glyph) in (first..).zip(glyphs) {
            self.glyphs[slot].set(glyph);
            self.user_slots[slot] = true;
            self.forget_automatic_glyphs();
        }
        Some(())
    }

    fn forget_automatic_glyphs(&mut self) {
        for cell in self.text.as_flattened_mut() {
            if let Some(Shown::Dots(_)) = cell.value {
                cell.set(None);
            }
        }
    }

    fn init(&mut self) {
        *self = Self {
            started: true,
            ..Self::new(self.module_rows, self.wiring)
        };
        self.clear();
    }

    fn resume(&mut self) {
        let icons = self
            .inherited_icons
            .unwrap_or(self.icons.map(|bits| self.icons_on.then_some(bits)));
        *self = Self {
            started: true,
            text: self.text,
            glyphs: self.glyphs,
            inherited_icons: Some(icons),
            outer_slots: None,
            ..Self::new(self.module_rows, self.wiring)
        };
        // Only a module with icons shows them from the start.
        self.inherited_icons.take_if(|_| !self.icons_on);
    }

    fn flush(&mut self, screen: usize, rows: &[String; 2]) -> Option<()> {
        let (width, height) = if screen == SMALL { (6, 1) } else { (16, 2) };
        (self.rows() >= height).then_some(())?;
        for (row, text) in (0..height).zip(rows) {
            for (column, character) in (0..width).zip(text.chars().chain([' '; 16])) {
                let cell = &mut self.text[usize::from(row)][usize::from(column)];
                self.changes.push(Change {
                    column,
                    row,
                    old: cell.value,
                    new: Shown::of(character),
                });
                cell.set(None);
            }
        }
        let needed = self.needed_slots();
        let users = self.user_slots.iter().filter(|&&users| users).count();
        match self.outer_slots {
            _ if screen != SMALL => {
                self.outer_slots = self.outer_slots.map(|_| 8);
                self.outer_slots_when_done = Some(needed);
            }
            _ if needed == 0 => {}
            // A small screen keeps out of a large one's slots, and spells what then finds none.
            Some(outer) if outer + users + needed <= 8 => {}
            Some(_) => self.changes.clear(),
            // After `resume`, nothing is known of the glyphs outside it.
            None => {
                self.forget_automatic_glyphs();
                self.changes.clear();
            }
        }
        self.glyphs
            .iter_mut()
            .zip(self.user_slots)
            .filter(|(_, users)| !users)
            .for_each(|(glyph, _)| glyph.set(None));
        (self.column, self.row, self.shift, self.style) = (2, 0, 0, CursorStyle::Hidden);
        self.is_adrift = false;
        Some(())
    }

    /// The different glyphs in the picture that is on its way.
    fn needed_slots(&self) -> usize {
        let glyphs = self.changes.iter().filter_map(|change| match change.new {
            Shown::Dots(dots) => Some(dots),
            Shown::Code(_) => None,
        });
        glyphs.collect::<HashSet<_>>().len()
    }

    fn check_cursor(&self, glass: &St703x) -> Result<(), String> {
        let registers = glass.registers();
        let style = self
            .cursor_address()
            .map_or(CursorStyle::Hidden, |_| self.style);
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
            i32::from(registers.shift),
            self.shift.rem_euclid(self.line_length().into())
        );
        if let Some(address) = self
            .cursor_address()
            .filter(|_| style != CursorStyle::Hidden)
        {
            same!(registers.address, address);
        }
        Ok(())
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
            ReadIcon(address, mask) => {
                self.icon(address, mask)?;
                let bits = self.shown_icons()[usize::from(address)];
                vec![bits.map(|bits| (bits & mask == mask && self.icons_on).into())]
            }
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
        !matches!(
            call,
            SetOverflow(_) | FreeGlyph(_) | SetRefresh(_) | NewScreens
        )
    }

    fn leaves_in_doubt(&self, call: &Call, read: &[u8], was_in_doubt: bool) -> bool {
        match call {
            Poll(_) => (was_in_doubt || !self.started) && read != [1],
            _ => was_in_doubt && !Self::uses_bus(call),
        }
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

    fn allows(&self, call: &Call) -> bool {
        match call {
            Resume => self.is_running,
            Print(_) | Write(_) | WriteRaw(_) | ReadAddress => !self.is_adrift,
            _ => true,
        }
    }

    fn apply(&mut self, call: &Call) -> Option<Expected> {
        (self.started || matches!(call, Init | Resume | Poll(_) | SetRefresh(_) | NewScreens))
            .then_some(())?;
        self.changes.clear();
        (self.outer_slots_when_done, self.is_polled) = (None, false);
        if let Restore | ShowIcon(..) | HideIcon(..) | ClearIcons | IconsOn | IconsOff = call {
            self.inherited_icons = None;
        }
        let step = |direction| if direction == Direction::Right { 1 } else { -1 };
        match *call {
            Init => self.init(),
            Resume => self.resume(),
            Restore | SetRefresh(_) | NewScreens => {}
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
            Flush(screen, ref rows, _) => return self.flush(screen, rows).map(|()| vec![None]),
            Poll(ref polls) => {
                if !self.started {
                    self.init();
                }
                self.flush(polls.screen, &polls.rows)?;
                (self.style, self.is_adrift) = (polls.style, true);
                self.is_polled = true;
                return Some(vec![None]);
            }
            IsBusy | ReadAddress | ReadRaw(..) | ReadGlyph(_) | ReadIcon(..) => {
                return self.read(call);
            }
        }
        Some(vec![])
    }

    fn abandon(&mut self, call: &Call, completed: &Self) {
        if let Poll(_) = call {
            // A first poll counts even if it fails: the next call finishes its start.
            *self = completed.clone();
        }
        if let Flush(..) = call {
            self.outer_slots = completed.outer_slots;
        }
        self.started &= !matches!(call, Init | Resume);
        self.is_running = false;
        if let Some(icons) = &mut self.inherited_icons {
            *icons = [None; 16];
        }
        Cell::doubt(self.text.as_flattened_mut(), completed.text.as_flattened());
        Cell::doubt(&mut self.glyphs, &completed.glyphs);
    }

    fn forget(&mut self) {
        (self.text, self.glyphs) = ([[Cell::UNKNOWN; 40]; 3], [Cell::UNKNOWN; 8]);
    }

    /// The chip clears its text as it starts, and CGRAM holds noise.
    fn lose_power(&mut self) {
        self.forget();
        self.is_running = false;
        self.text
            .as_flattened_mut()
            .iter_mut()
            .for_each(|cell| cell.set(Shown::Code(b' ')));
    }

    fn has_address(&self) -> bool {
        matches!(self.wiring, Wiring::I2c(_))
    }

    fn restore_keeps_the_picture(&self) -> bool {
        self.inherited_icons.is_none() && !self.is_adrift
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

    /// Between the steps of a flush, each cell shows what it did, what it is to show, or a blank.
    fn follow(&mut self, read: &[u8], glass: &St703x) -> Result<(), String> {
        self.is_running = self.awake;
        if read == [1] {
            self.is_adrift &= !self.is_polled;
            self.outer_slots = self.outer_slots_when_done.or(self.outer_slots);
        }
        let (ddram, cgram) = (glass.ddram(), glass.cgram());
        for change in std::mem::take(&mut self.changes) {
            let code = ddram[usize::from(self.address(change.column, change.row))];
            let is_done = read == [1];
            let on_the_way = [change.old, Some(Shown::BLANK)].into_iter().flatten();
            let mut allowed = [change.new]
                .into_iter()
                .chain(on_the_way.filter(|_| !is_done));
            let shown = allowed.find(|shown| shown.is_shown_by(code, &cgram));
            if shown.is_none() && (is_done || change.old.is_some()) {
                return Err(format!("code {code} shows in {change:?}"));
            }
            self.text[usize::from(change.row)][usize::from(change.column)].set(shown);
        }
        Ok(())
    }

    fn check(&self, glass: &St703x) -> Result<(), String> {
        let (registers, ddram, cgram) = (glass.registers(), glass.ddram(), glass.cgram());
        let dots = |slot: u8| {
            cgram
                .get(usize::from(slot) * 8..)
                .and_then(|rows| rows.first_chunk::<8>().copied())
        };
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
            (registers.increment, registers.auto_shift),
            (self.step > 0, self.auto_shift)
        );
        if !self.is_adrift {
            self.check_cursor(glass)?;
        }
        same!(registers.icons_on, self.icons_on);
        if self.icons_on && registers.display_on && glass.v0_mv() > 4000 {
            for (shown, expected) in glass.icons().into_iter().zip(self.shown_icons()) {
                same!(shown, expected.unwrap_or(shown));
            }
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
            if !expected.is_shown_by(code, &cgram) {
                return Err(format!("({column}, {row}) has {code}, not {expected:?}"));
            }
        }
        Ok(())
    }
}
