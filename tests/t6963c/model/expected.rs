//! What the calls of a T6963C display ask for, as the docs describe it.

use dotmatrix_lcd::sim::T6963c;
use dotmatrix_lcd::t6963c::{Attribute, CursorStyle, Generator, Layers, Layout, Mode, Step};
use dotmatrix_lcd::text::Overflow;
use embedded_graphics::{prelude::*, primitives::Rectangle};
use fastrand::Rng;

use super::calls::{self, CHECKS, CONFIG, Call, Call::*, PANEL, SPARE, WIDE_CONFIG};
use crate::common::graphic::{EVERY_WIRING, Wiring};
use crate::common::rig::{Cell, Driver, Expected, Family, Form, latin_dots, same};

const WIDTH: usize = PANEL.width as usize;
const HEIGHT: usize = PANEL.height as usize;
const COLUMNS: usize = WIDTH / 6;
const ROWS: usize = HEIGHT / 8;
const GLASS: Rectangle = Rectangle::new(Point::zero(), Size::new(WIDTH as u32, HEIGHT as u32));

#[derive(Clone, Copy, Debug, PartialEq)]
enum Shown {
    Code(u8),
    /// An automatic glyph, in any slot.
    Dots([u8; 8]),
}

impl Shown {
    fn of(character: char) -> Self {
        latin_dots(character).map_or_else(|| Self::Code(character as u8 - 0x20), Self::Dots)
    }
}

/// The columns and rows from the top left that have been written since they were last cleared.
#[derive(Clone, Copy, Default)]
struct Reach(usize, usize);

impl Reach {
    const ALL: Self = Self(COLUMNS, ROWS);

    fn join(&mut self, other: Self) {
        *self = Self(self.0.max(other.0), self.1.max(other.1));
    }

    fn has(self, column: usize, row: usize) -> bool {
        column < self.0 && row < self.1
    }
}

/// What a loss of power may leave as noise. The rest must be blank again after `restore`.
#[derive(Clone)]
struct Written {
    text: Reach,
    attributes: Reach,
    pages: [bool; 2],
    glyphs: [bool; 256],
    /// The part row and the part column that only writes by address can reach.
    edges: bool,
}

impl Written {
    fn all(written: bool) -> Self {
        let reach = if written {
            Reach::ALL
        } else {
            Reach::default()
        };
        Self {
            text: reach,
            attributes: reach,
            pages: [written; 2],
            glyphs: [written; 256],
            edges: written,
        }
    }

    fn join(&mut self, other: &Self) {
        self.text.join(other.text);
        self.attributes.join(other.attributes);
        let flags = self.pages.iter_mut().chain(&mut self.glyphs);
        for (flag, other) in flags.zip(other.pages.iter().chain(&other.glyphs)) {
            *flag |= other;
        }
        self.edges |= other.edges;
    }
}

#[derive(Clone)]
pub struct Graphic {
    layout: Layout,
    can_read: bool,
    started: bool,
    text: [[Cell<Shown>; COLUMNS]; ROWS],
    attributes: [[Cell<u8>; COLUMNS]; ROWS],
    /// The two pages, one under the other.
    pixels: Vec<[Cell<bool>; WIDTH]>,
    glyphs: Vec<Cell<[u8; 8]>>,
    spare: Vec<Cell<u8>>,
    written: Written,
    address: u16,
    /// `None` after a print that failed while it scrolled.
    cursor: Option<(usize, usize)>,
    /// The row that the glass cuts short is the next to scroll in.
    cut_row_is_blank: bool,
    overflow: Overflow,
    /// The overflow when text was last printed, or the cursor last given a style.
    cursor_overflow: Overflow,
    display_on: bool,
    layers: Layers,
    mode: Mode,
    generator: Generator,
    style: CursorStyle,
    cursor_height: u8,
    draw_page: usize,
    first_line: usize,
}

/// Each row and column.
fn cells() -> impl Iterator<Item = (usize, usize)> {
    (0..ROWS).flat_map(|row| (0..COLUMNS).map(move |column| (row, column)))
}

fn set_all<T: core::marker::Copy + PartialEq>(
    cells: &mut [Cell<T>],
    value: impl Into<Option<T>> + core::marker::Copy,
) {
    cells.iter_mut().for_each(|cell| cell.set(value));
}

impl Graphic {
    fn new(layout: Layout, can_read: bool) -> Self {
        Self {
            layout,
            can_read,
            started: false,
            text: [[Cell::UNKNOWN; COLUMNS]; ROWS],
            attributes: [[Cell::UNKNOWN; COLUMNS]; ROWS],
            pixels: vec![[Cell::UNKNOWN; WIDTH]; 2 * HEIGHT],
            glyphs: vec![Cell::UNKNOWN; 256],
            spare: vec![Cell::UNKNOWN; 256],
            written: Written::all(false),
            address: 0,
            cursor: Some((0, 0)),
            cut_row_is_blank: true,
            overflow: Overflow::Clip,
            cursor_overflow: Overflow::Clip,
            display_on: true,
            layers: Layers::Both,
            mode: Mode::Or,
            generator: Generator::Rom,
            style: CursorStyle::Hidden,
            cursor_height: 1,
            draw_page: 0,
            first_line: 0,
        }
    }

    fn is_wide(&self) -> bool {
        self.layout == WIDE_CONFIG.layout()
    }

    fn page(&mut self) -> Option<&mut [[Cell<bool>; WIDTH]]> {
        (self.mode != Mode::Attributes)
            .then(|| &mut self.pixels[self.draw_page * HEIGHT..][..HEIGHT])
    }

    fn draw(&mut self, pixels: impl IntoIterator<Item = (Point, Option<bool>)>) -> Option<()> {
        let page = self.page()?;
        for (point, on) in pixels
            .into_iter()
            .filter(|(point, _)| GLASS.contains(*point))
        {
            page[point.y as usize][point.x as usize].set(on);
        }
        self.written.pages[self.draw_page] = true;
        Some(())
    }

    fn fill(&mut self, area: &Rectangle, on: Option<bool>) -> Option<()> {
        self.draw(area.points().map(|point| (point, on)))
    }

    fn set_text(&mut self, shown: Option<Shown>, attribute: Option<u8>) {
        self.cut_row_is_blank = shown.is_some();
        set_all(self.text.as_flattened_mut(), shown);
        set_all(self.attributes.as_flattened_mut(), attribute);
    }

    fn clear_text(&mut self) {
        self.set_text(Some(Shown::Code(0)), Some(0));
        self.cursor = Some((0, 0));
        self.written.text = Reach::default();
        self.written.attributes = Reach::default();
        self.written.edges = false;
    }

    fn clear_graphics(&mut self) -> Option<()> {
        self.fill(&GLASS, Some(false))?;
        self.written.pages[self.draw_page] = false;
        Some(())
    }

    /// A cursor that shows needs a row, so a console scrolls for it at once.
    fn place_cursor(&mut self) {
        self.cursor_overflow = self.overflow;
        match self.cursor {
            _ if self.style == CursorStyle::Hidden => {}
            Some((column, row)) => self.cursor = Some((column, self.scroll(row))),
            None => self.set_text(None, None),
        }
    }

    /// Where a cursor that is not hidden shows.
    fn cursor_cell(&self, (column, row): (usize, usize)) -> Option<(u8, u8)> {
        let (column, row) = match self.cursor_overflow {
            Overflow::Scroll if (column, row) == (COLUMNS, ROWS - 1) => (COLUMNS - 1, row),
            Overflow::Scroll if column == COLUMNS => (0, row + 1),
            _ => (column, row),
        };
        (column < COLUMNS && row < ROWS).then_some((column as u8, row as u8))
    }

    fn place(column: u8, row: u8, length: usize) -> Option<(usize, usize)> {
        let (column, row) = (usize::from(column), usize::from(row));
        (column + length.max(1) <= COLUMNS && row < ROWS).then_some((column, row))
    }

    fn scroll(&mut self, row: usize) -> usize {
        if row < ROWS || self.overflow != Overflow::Scroll {
            return row;
        }
        let (text, attributes) = (self.text, self.attributes);
        let blank = self.cut_row_is_blank;
        self.set_text(blank.then_some(Shown::Code(0)), blank.then_some(0));
        self.cut_row_is_blank = true;
        for (row, column) in (1..ROWS).flat_map(|row| (0..COLUMNS).map(move |column| (row, column)))
        {
            self.text[row - 1][column].set(text[row][column].value);
            self.attributes[row - 1][column].set(attributes[row][column].value);
        }
        ROWS - 1
    }

    fn next_row(&mut self) {
        match self.cursor {
            Some((_, row)) => self.cursor = Some((0, (self.scroll(row) + 1).min(ROWS))),
            None => self.set_text(None, None),
        }
    }

    fn put(&mut self, shown: Shown) {
        if self.overflow != Overflow::Clip
            && self.cursor.is_none_or(|(column, _)| column == COLUMNS)
        {
            self.next_row();
        }
        let Some((column, row)) = self.cursor else {
            self.written.text = Reach::ALL;
            return self.set_text(None, None);
        };
        let row = self.scroll(row);
        self.cursor = Some((column, row));
        if let Some(cell) = self.text.get_mut(row).and_then(|row| row.get_mut(column)) {
            cell.set(shown);
            self.cursor = Some((column + 1, row));
            self.written.text.join(Reach(column + 1, row + 1));
        }
    }

    fn print(&mut self, text: &str) {
        for character in text.chars() {
            match (character, self.cursor) {
                ('\n', _) => self.next_row(),
                ('\r', cursor) => self.cursor = cursor.map(|(_, row)| (0, row)),
                ('\t', cursor) => (0..cursor.map_or(1, |(column, _)| (COLUMNS - column).max(1)))
                    .for_each(|_| self.put(Shown::Code(0))),
                _ => self.put(Shown::of(character)),
            }
        }
        self.place_cursor();
    }

    fn flush_text(&mut self, is_small: bool, text: &str) {
        let size = if is_small { Reach(2, 1) } else { Reach::ALL };
        for (row, column) in cells().filter(|&(row, column)| size.has(column, row)) {
            let line = text.split('\n').nth(row).unwrap_or_default();
            self.text[row][column].set(Shown::of(line.chars().nth(column).unwrap_or(' ')));
            self.attributes[row][column].set(0);
        }
        self.written.text.join(size);
        if self.mode == Mode::Attributes {
            self.written.attributes.join(size);
        }
        (self.cursor, self.style) = (Some((1, 0)), CursorStyle::Hidden);
    }

    fn glyph(&mut self, slot: u8) -> Option<&mut Cell<[u8; 8]>> {
        (slot >= 0x80 || self.is_wide()).then(|| &mut self.glyphs[usize::from(slot)])
    }

    /// Reads the byte at the address, replaces it if there is a `write`, and steps. A write outside
    /// the spare RAM could have hit anything.
    fn access(
        &mut self,
        step: Step,
        write: Option<&dyn Fn(Option<u8>) -> Option<u8>>,
    ) -> Option<Option<u8>> {
        (self.address < 4096).then_some(())?;
        let cell = self
            .address
            .checked_sub(SPARE)
            .and_then(|offset| self.spare.get_mut(usize::from(offset)));
        let value = cell.as_ref().and_then(|cell| cell.value);
        match (cell, write) {
            (Some(cell), Some(write)) => cell.set(write(value)),
            (None, Some(_)) => {
                self.written = Written::all(true);
                self.forget();
            }
            (_, None) => {}
        }
        self.address = self.address.wrapping_add_signed(match step {
            Step::Increment => 1,
            Step::Decrement => -1,
            Step::Stay => 0,
        });
        Some(value)
    }

    fn read(&mut self, call: &Call) -> Option<Expected> {
        self.can_read.then_some(())?;
        let bit = |cell: &Cell<bool>| cell.value.map(u8::from);
        Some(match *call {
            ReadRaw(column, row, length) => {
                let (column, row) = Self::place(column, row, length)?;
                let code = |cell: &Cell<Shown>| {
                    if let Some(Shown::Code(code)) = cell.value {
                        Some(code)
                    } else {
                        None
                    }
                };
                self.text[row][column..][..length]
                    .iter()
                    .map(code)
                    .collect()
            }
            ReadGlyph(slot) => self
                .glyph(slot)?
                .value
                .map_or([None; 8], |rows| rows.map(Some))
                .into(),
            ReadByte(step) => vec![self.access(step, None)?],
            ReadBytes(length) => {
                self.access(Step::Stay, None)?;
                (0..length)
                    .map(|_| self.access(Step::Increment, None))
                    .collect::<Option<_>>()?
            }
            ReadPixel(point) => vec![bit(self
                .page()?
                .get(point.y as usize)?
                .get(point.x as usize)?)],
            ReadFrame => self.page()?.as_flattened().iter().map(bit).collect(),
            Peek(column, y) => {
                (self.is_wide() && usize::from(column) <= COLUMNS && usize::from(y) < HEIGHT)
                    .then(Vec::new)?
            }
            Copy(y) => {
                self.page()?;
                (self.is_wide() && usize::from(y) < HEIGHT).then_some(())?;
                let line = self.first_line + usize::from(y);
                set_all(&mut self.pixels[line], None);
                self.written.pages[line / HEIGHT] = true;
                vec![]
            }
            _ => vec![],
        })
    }
}

impl Family for Graphic {
    /// The flag chooses `WIDE_CONFIG`, on a bus of the user's own.
    type Setup = (Wiring, bool);
    type Call = Call;
    type Glass = T6963c;
    const INIT: Call = Init;
    const RESTORE: Call = Restore;

    fn setups() -> Vec<Self::Setup> {
        EVERY_WIRING
            .map(|wiring| (wiring, false))
            .into_iter()
            .chain([(Wiring::Port, true)])
            .collect()
    }

    fn connect((wiring, wide): Self::Setup, form: Form) -> (Self, T6963c, Driver<Call>) {
        let glass = PANEL.glass();
        // A quick chip needs few polls, which keeps the sweeps short. The timed bus keeps the slowest.
        if wiring != Wiring::WriteOnly {
            glass.set_oscillator_hz(if wiring == Wiring::Port && !wide {
                20_000_000
            } else {
                u32::MAX
            });
        }
        let (config, driver) = match wide {
            false => (
                CONFIG,
                calls::connect::<{ CONFIG.frame_bytes() }>(wiring, form, &glass, CONFIG),
            ),
            true => (WIDE_CONFIG, calls::connect_wide(form, &glass)),
        };
        (
            Self::new(config.layout(), wiring != Wiring::WriteOnly),
            glass,
            driver,
        )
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
            SetOverflow(_) | SetDrawPage(_) | FreeGlyph(_) | IsPresent
        )
    }

    /// The long calls repeat one byte's steps thousands of times, so after the first 500 steps a
    /// sweep takes every 53rd. With `SWEEP_STRIDE=1` it takes them all, in well over ten minutes.
    fn sweep_step(_: &Call, index: u64) -> u64 {
        let stride = std::env::var("SWEEP_STRIDE").map_or(53, |stride| stride.parse().unwrap());
        index.min(500) + index.saturating_sub(500) * stride
    }

    fn can_read(&self) -> bool {
        self.can_read
    }

    fn is_started(&self) -> bool {
        self.started
    }

    /// The starts that polls make are the soak's matter. Any of the polls before a fault may have
    /// set the screen's cursor, so its style must be the one that shows.
    fn allows(&self, call: &Call) -> bool {
        match call {
            Poll(_) => self.started,
            PollText(_) => self.started && self.style == CursorStyle::Underline,
            _ => true,
        }
    }

    fn apply(&mut self, call: &Call) -> Option<Expected> {
        (self.started || matches!(call, Init | IsPresent)).then_some(())?;
        let page = |page: u8| (page < 2).then_some(usize::from(page));
        match *call {
            Init => {
                *self = Self {
                    started: true,
                    ..Self::new(self.layout, self.can_read)
                };
                self.clear_text();
                set_all(self.pixels.as_flattened_mut(), false);
                set_all(&mut self.glyphs[0x80..0x90], [0; 8]);
            }
            Restore => {}
            Clear => {
                self.clear_graphics();
                self.clear_text();
            }
            ClearText => self.clear_text(),
            ClearGraphics => self.clear_graphics()?,
            Home => self.cursor = Some((0, 0)),
            SetCursor(column, row) => self.cursor = Some(Self::place(column, row, 1)?),
            Print(ref text) | Write(ref text) => self.print(text),
            PrintAt(column, row, ref text) => {
                self.cursor = Some(Self::place(column, row, 1)?);
                self.print(text);
            }
            WriteRaw(ref codes) => {
                codes.iter().for_each(|&code| self.put(Shown::Code(code)));
                self.place_cursor();
            }
            SetOverflow(overflow) => self.overflow = overflow,
            SetAttribute(column, row, cells, attribute) => {
                let (column, row) = Self::place(column, row, cells.into())
                    .filter(|_| self.mode == Mode::Attributes)?;
                let bits = [
                    (Attribute::Reverse, 5),
                    (Attribute::Hidden, 3),
                    (Attribute::Blinking, 8),
                ];
                let bits = bits
                    .iter()
                    .find(|(named, _)| *named == attribute)
                    .map(|&(_, bits)| bits);
                set_all(&mut self.attributes[row][column..][..cells.into()], bits);
                self.written
                    .attributes
                    .join(Reach(column + usize::from(cells), row + 1));
            }
            TestPattern => {
                self.fill(&GLASS, Some(true))?;
                self.fill(&GLASS.offset(-1), Some(false));
                for (cell, code) in self.text.as_flattened_mut().iter_mut().zip(b"[A][a]") {
                    cell.set(Shown::Code(code - 0x20));
                }
                self.written.text = Reach::ALL;
                self.cursor = Some((0, 0));
                self.place_cursor();
            }
            DisplayOn | DisplayOff => self.display_on = matches!(call, DisplayOn),
            SetLayers(layers) => self.layers = layers,
            SetMode(mode) => {
                if (mode == Mode::Attributes) != (self.mode == Mode::Attributes) {
                    set_all(
                        self.pixels[..HEIGHT].as_flattened_mut(),
                        (mode != Mode::Attributes).then_some(false),
                    );
                    set_all(self.attributes.as_flattened_mut(), 0);
                    self.written.pages[0] = mode == Mode::Attributes;
                    self.written.attributes = Reach::default();
                }
                self.mode = mode;
            }
            SetGenerator(generator) => {
                self.generator =
                    (generator == Generator::Rom || self.is_wide()).then_some(generator)?
            }
            SetCursorStyle(style) => {
                self.style = style;
                self.place_cursor();
            }
            SetCursorHeight(lines) => {
                self.cursor_height = (1..=8).contains(&lines).then_some(lines)?
            }
            SetDrawPage(number) => self.draw_page = page(number)?,
            ShowPage(number) => self.first_line = page(number)? * HEIGHT,
            Flip => {
                (self.first_line, self.draw_page) = (self.draw_page * HEIGHT, 1 - self.draw_page)
            }
            ScrollTo(y) => self.first_line = Some(y.into()).filter(|&y| y <= HEIGHT)?,
            DefineGlyph(slot, rows) => {
                self.glyph(slot).filter(|_| rows[0] < 64)?.set(rows);
                self.written.glyphs[usize::from(slot)] = true;
            }
            FreeGlyph(slot) => self.glyph(slot).map(drop)?,
            SetAddress(address) => self.address = (address < 4096).then_some(address)?,
            WriteByte(value, step) => self.access(step, Some(&|_| Some(value))).map(drop)?,
            WriteBytes(ref values) => {
                self.access(Step::Stay, None)?;
                values.iter().try_for_each(|&value| {
                    self.access(Step::Increment, Some(&|_| Some(value)))
                        .map(drop)
                })?;
            }
            SetBit(bit @ ..8) => self
                .access(Step::Stay, Some(&|old| Some(old? | 1 << bit)))
                .map(drop)?,
            ResetBit(bit @ ..8) => self
                .access(Step::Stay, Some(&|old| Some(old? & !(1 << bit))))
                .map(drop)?,
            SetBit(_) | ResetBit(_) => return None,
            DrawPixels(ref pixels) => {
                self.draw(pixels.iter().map(|pixel| (pixel.0, Some(pixel.1.is_on()))))?
            }
            FillSolid(area, color) => self.fill(&area, Some(color.is_on()))?,
            FillContiguous(area) => {
                self.draw(area.points().zip((0..).map(|index| Some(index % 3 == 0))))?
            }
            Blit(position, is_transparent) => {
                let dots = CHECKS.bounding_box().points();
                let dots = dots.map(|dot| (position + dot, Some(dot.y == 0 || dot.x % 2 == 0)));
                self.draw(dots.filter(|&(_, on)| on == Some(true) || !is_transparent))?
            }
            SendCommand(_) => {}
            FlushText(is_small, ref text) => self.flush_text(is_small, text),
            PollText(ref text) => {
                self.flush_text(false, text);
                self.style = CursorStyle::Underline;
            }
            Flush(_, _, true) => self.fill(&GLASS, None)?,
            Flush(_, area, false) | DrawBands(_, area) | Poll(area) => self.draw(
                GLASS
                    .points()
                    .map(|point| (point, Some(area.contains(point)))),
            )?,
            _ => return self.read(call),
        }
        Some(vec![])
    }

    fn abandon(&mut self, call: &Call, completed: &Self) {
        self.started &= !matches!(call, Init);
        if self.overflow == Overflow::Scroll
            && matches!(
                call,
                Print(_) | PrintAt(..) | Write(_) | WriteRaw(_) | SetCursorStyle(_)
            )
        {
            (self.cursor, self.cut_row_is_blank) = (None, false);
        }
        if matches!(call, PollText(_)) {
            self.cursor = None;
        }
        self.written.join(&completed.written);
        Cell::doubt(self.text.as_flattened_mut(), completed.text.as_flattened());
        Cell::doubt(
            self.attributes.as_flattened_mut(),
            completed.attributes.as_flattened(),
        );
        Cell::doubt(
            self.pixels.as_flattened_mut(),
            completed.pixels.as_flattened(),
        );
        Cell::doubt(&mut self.glyphs, &completed.glyphs);
        Cell::doubt(&mut self.spare, &completed.spare);
    }

    fn forget(&mut self) {
        let written = &self.written;
        self.cut_row_is_blank = !written.edges;
        for (row, column) in cells() {
            let blank = !written.text.has(column, row);
            self.text[row][column].set(blank.then_some(Shown::Code(0)));
            let normal = !written.attributes.has(column, row);
            self.attributes[row][column].set(normal.then_some(0));
        }
        for (page, written) in self.pixels.chunks_mut(HEIGHT).zip(written.pages) {
            set_all(page.as_flattened_mut(), (!written).then_some(false));
        }
        for (glyph, written) in self.glyphs.iter_mut().zip(written.glyphs) {
            glyph.set(glyph.value.filter(|_| !written));
        }
        set_all(&mut self.spare, None);
    }

    fn check(&self, glass: &T6963c) -> Result<(), String> {
        let registers = glass.registers();
        let (stride, has_attributes) = (
            usize::from(self.layout.row_bytes()),
            self.mode == Mode::Attributes,
        );
        let ram =
            |home: u16, column: usize, row: usize| glass.ram(home + (row * stride + column) as u16);
        let dots = |code: u8| {
            std::array::from_fn(|row| {
                ram(
                    u16::from(registers.glyph_offset) << 11,
                    usize::from(code) * 8 + row,
                    0,
                )
            })
        };
        let first_page = self.layout.page_address(0).unwrap();

        same!((registers.auto_write, registers.auto_read), (false, false));
        same!(
            (
                usize::from(registers.text_area),
                usize::from(registers.graphic_area)
            ),
            (stride, stride)
        );
        let mode = [(Mode::Xor, 1), (Mode::And, 3), (Mode::Attributes, 4)]
            .iter()
            .find(|(mode, _)| *mode == self.mode);
        same!(
            registers.mode,
            mode.map_or(0, |mode| mode.1) + 8 * u8::from(self.generator == Generator::Ram)
        );
        let shows = |other| self.display_on && (has_attributes || self.layers != other);
        same!(
            (registers.display & 8 != 0, registers.display & 4 != 0),
            (shows(Layers::Text), shows(Layers::Graphics))
        );
        same!(registers.cursor_height, self.cursor_height);
        if let Some(cursor) = self.cursor {
            let cell = self
                .cursor_cell(cursor)
                .filter(|_| self.style != CursorStyle::Hidden && shows(Layers::Graphics));
            let visible = cell.is_some();
            same!(glass.cursor(), cell);
            same!(
                visible && registers.display & 1 != 0,
                visible && self.style == CursorStyle::Blinking
            );
        }
        if !has_attributes {
            same!(
                registers.graphic_home,
                first_page + (self.first_line * stride) as u16
            );
        }

        for (row, column) in cells() {
            let code = ram(registers.text_home, column, row);
            if let Some(expected) = self.text[row][column].value {
                let shown = if let Shown::Dots(_) = expected {
                    Shown::Dots(dots(code))
                } else {
                    Shown::Code(code)
                };
                same!((column, row, shown), (column, row, expected));
            }
            if let Some(attribute) = self.attributes[row][column]
                .value
                .filter(|_| has_attributes)
            {
                same!(
                    (column, row, ram(registers.graphic_home, column, row)),
                    (column, row, attribute)
                );
            }
        }
        if !self.written.edges {
            let cut_row = (0..=COLUMNS).map(|column| (column, ROWS));
            for (column, row) in cut_row.chain((0..ROWS).map(|row| (COLUMNS, row))) {
                same!(
                    (column, row, ram(registers.text_home, column, row)),
                    (column, row, 0)
                );
            }
        }
        for (y, row) in self.pixels.iter().enumerate() {
            for (x, on) in row
                .iter()
                .enumerate()
                .filter_map(|(x, cell)| Some((x, cell.value?)))
            {
                same!(
                    (x, y, ram(first_page, x / 6, y) & 0x20 >> (x % 6) != 0),
                    (x, y, on)
                );
            }
        }
        for (code, rows) in (0..=255)
            .zip(&self.glyphs)
            .filter_map(|(code, cell)| Some((code, cell.value?)))
        {
            same!((code, dots(code)), (code, rows));
        }
        for (address, value) in (SPARE..)
            .zip(&self.spare)
            .filter_map(|(address, cell)| Some((address, cell.value?)))
        {
            same!((address, glass.ram(address)), (address, value));
        }
        Ok(())
    }
}
