//! Screens of three sizes, `print`, a console and pages on one glass, with few glyph slots to share.
//!
//! After each call and each step of a flush, every cell must show what it did or what was asked.

use std::collections::BTreeSet;

use dotmatrix_lcd::sim::{Fault, T6963c};
use dotmatrix_lcd::t6963c::{
    Config, Display, Font, FrameBuffer, Interface, ParallelBus, Screen, WriteOnlyParallelBus,
};
use dotmatrix_lcd::text::{GlyphSet, Overflow, glyphs};
use dotmatrix_lcd::{Error, sim};
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
use fastrand::Rng;

use crate::common::graphic::Panel;
use crate::common::{count_from, sweeps};

const COLUMNS: usize = 6;
const ROWS: usize = 4;
const PANEL: Panel = Panel::new(48, 32, Font::W8);
const CONFIG: Config = PANEL.config().pages(2).glyphs(&[glyphs::LATIN]);
/// The second names the same letters by other numbers.
const SETS: [&[GlyphSet]; 2] = [&[glyphs::LATIN], &[glyphs::BLOCKS, glyphs::LATIN]];
/// The user's glyphs take all the others.
const FREE_SLOTS: usize = 6;

/// Letters that need a slot, and what stands in for each.
const LETTERS: &str = "ąćęłńśźčřůőě";
const PLAIN: &str = "acelnszcruoe";

fn plain(letter: char) -> char {
    let mut pairs = LETTERS.chars().zip(PLAIN.chars());
    pairs
        .find(|pair| pair.0 == letter)
        .map_or(letter, |pair| pair.1)
}

/// Mostly from a few letters, so that some pictures fit the slots and some do not.
fn random_row(rng: &mut Rng, cells: usize) -> Vec<char> {
    let letters: Vec<char> = LETTERS.chars().skip(rng.usize(..10)).take(3).collect();
    let cell = |_| match rng.u8(..3) {
        0 => letters[rng.usize(..3)],
        _ => rng.char('A'..='Z'),
    };
    (0..cells).map(cell).collect()
}

type Cells = [[char; COLUMNS]; ROWS];
/// What a call is to write, where it writes.
type Asked = [[Option<char>; COLUMNS]; ROWS];

struct Page<const COLS: usize, const LINES: usize> {
    screen: Screen<COLS, LINES>,
    asked: Asked,
    /// What it has held since its last flush ended. A poll finishes a picture that it has begun.
    unfinished: Vec<Asked>,
}

impl<const COLS: usize, const LINES: usize> Page<COLS, LINES> {
    fn new(rng: &mut Rng) -> Self {
        let mut page = Self {
            screen: Screen::new().glyphs(SETS[usize::from(rng.u8(..4) == 0)]),
            asked: Asked::default(),
            unfinished: Vec::new(),
        };
        (0..LINES).for_each(|row| page.draw(rng, row));
        page
    }

    fn draw(&mut self, rng: &mut Rng, row: usize) {
        let cells = random_row(rng, COLS);
        self.screen
            .print_at(0, row as u8, &String::from_iter(&cells));
        for (asked, cell) in self.asked[row].iter_mut().zip(cells) {
            *asked = Some(cell);
        }
    }
}

struct Bench<B: Interface<sim::Delay>> {
    lcd: Display<B, sim::Delay>,
    glass: T6963c,
    can_read: bool,
    rng: Rng,
    shown: Cells,
    has_scrolled: bool,
    /// A console holds some rows twice, and a fault has come between the two writes.
    may_be_torn: bool,
    history: Vec<String>,
}

impl<B: Interface<sim::Delay, Error: std::fmt::Debug>> Bench<B> {
    fn cells(&self) -> Cells {
        let rows = self.glass.rows();
        std::array::from_fn(|row| {
            std::array::from_fn(|column| rows[row].chars().nth(column).unwrap())
        })
    }

    #[track_caller]
    fn demand(&self, holds: bool, what: &str) {
        let recent = self.history[self.history.len().saturating_sub(10)..].join("\n");
        let (before, now) = (self.shown.map(String::from_iter), self.glass.rows());
        assert!(holds, "{what}: {before:?} became {now:?}, after\n{recent}");
    }

    /// Work that is not `finished` may leave a cell as it was, or blank on the way to a glyph.
    #[track_caller]
    fn judge(&mut self, asked: &Asked, finished: bool) {
        self.judge_any(&[*asked], finished);
    }

    #[track_caller]
    fn judge_any(&mut self, pictures: &[Asked], finished: bool) {
        let now = self.cells();
        for (row, column) in (0..ROWS).flat_map(|row| (0..COLUMNS).map(move |x| (row, x))) {
            let (before, now) = (self.shown[row][column], now[row][column]);
            let is_right = |asked: &Asked| match asked[row][column] {
                None => now == before,
                Some(letter) if now == letter || now == plain(letter) => true,
                Some(letter) => {
                    !finished && (now == before || now == ' ' && letter != plain(letter))
                }
            };
            self.demand(
                pictures.iter().any(is_right),
                &format!("cell ({column}, {row}) is wrong"),
            );
        }
        self.shown = now;
        self.demand(self.glass.violations().is_empty(), "a violation");
    }

    /// If the slots suffice for `asked` and for all that shows beside it, nothing may stand in.
    fn judge_thrift(&self, asked: &Asked) {
        let cells = asked.as_flattened().iter().zip(self.shown.as_flattened());
        let wanted: Vec<char> = cells.map(|(asked, &now)| asked.unwrap_or(now)).collect();
        // One letter may lie in two slots, if it has been loaded again after `resume`.
        let outside = (0..COLUMNS * ROWS).filter(|&index| asked.as_flattened()[index].is_none());
        let home = self.glass.registers().text_home;
        let codes = outside.map(|index| self.glass.ram(home + index as u16));
        let kept: BTreeSet<u8> = codes.filter(|&code| code >= 0x80).collect();
        let letters = asked.as_flattened().iter().flatten();
        let needed: BTreeSet<_> = letters.filter(|&&c| c != plain(c)).collect();
        let covers_all = asked.as_flattened().iter().all(Option::is_some);
        if (self.can_read || covers_all) && kept.len() + needed.len() <= FREE_SLOTS {
            self.demand(wanted == self.shown.as_flattened(), "a slot has leaked");
        }
    }

    fn maybe_arm_a_fault(&mut self) {
        if self.rng.u8(..6) == 0 {
            let reach = 1 << self.rng.u8(3..11);
            let fault = [Fault::BeforeEffect, Fault::AfterEffect][self.rng.usize(..2)];
            self.glass.fail_after(self.rng.u64(..reach), fault);
        }
    }

    /// After a fault, the glass is judged once the next call has put the chip in order.
    fn settle(&mut self, result: nb::Result<(), Error<B::Error>>) -> bool {
        self.glass.repair();
        self.history.push(format!("    {result:?}"));
        if let Err(nb::Error::Other(error)) = &result {
            self.demand(matches!(error, Error::Bus(_)), "an error that was not made");
            self.lcd.home().unwrap();
            self.may_be_torn |= self.has_scrolled;
        }
        result.is_ok()
    }

    fn flush<const COLS: usize, const LINES: usize>(&mut self, page: &mut Page<COLS, LINES>) {
        if self.rng.u8(..4) == 0 {
            *page = Page::new(&mut self.rng);
        } else {
            let row = self.rng.usize(..LINES);
            page.draw(&mut self.rng, row);
        }
        let steps = [0, 0, 1, 3, 60][self.rng.usize(..5)];
        self.history
            .push(format!("{steps} steps of {:?}", page.screen));
        self.maybe_arm_a_fault();
        if steps == 0 {
            let result = self.lcd.flush_text(&mut page.screen);
            let finished = self.settle(result.map_err(nb::Error::Other));
            self.judge(&page.asked, finished);
            if finished {
                page.unfinished.clear();
                self.judge_thrift(&page.asked);
            }
            return;
        }
        let is_polled = self.rng.bool();
        page.unfinished.push(page.asked);
        for _ in 0..steps {
            self.glass.advance_ns(100_000_000);
            let now_ms = (self.glass.now_ns() / 1_000_000) as u32;
            let result = match is_polled {
                true => self.lcd.poll_text(&mut page.screen, now_ms),
                false => self.lcd.flush_text_nb(&mut page.screen),
            };
            let finished = self.settle(result);
            match is_polled && !finished {
                true => self.judge_any(&page.unfinished, false),
                false => self.judge(&page.asked, finished),
            }
            if finished {
                page.unfinished.clear();
                return;
            }
            match self.rng.u8(..8) {
                0 if LINES < ROWS => self.print(LINES),
                1 => self.maybe_arm_a_fault(),
                _ => {}
            }
        }
        self.glass.repair();
        self.demand(steps < 60, "the flush does not end");
    }

    fn print(&mut self, first_row: usize) {
        let (column, row) = (self.rng.usize(..COLUMNS), self.rng.usize(first_row..ROWS));
        let length = self.rng.usize(1..=COLUMNS - column);
        let cells = random_row(&mut self.rng, length);
        let (text, mut asked) = (String::from_iter(&cells), Asked::default());
        for (asked, cell) in asked[row][column..].iter_mut().zip(cells) {
            *asked = Some(cell);
        }
        self.history.push(format!("print {column} {row} {text}"));
        self.maybe_arm_a_fault();
        let result = self.lcd.print_at(column as u8, row as u8, &text);
        let finished = self.settle(result.map_err(nb::Error::Other));
        self.judge(&asked, finished);
    }

    fn scroll(&mut self) {
        let letter = random_row(&mut self.rng, 1)[0];
        self.history.push(format!("scroll {letter}"));
        self.lcd.set_overflow(Overflow::Scroll).unwrap();
        let text = format!("\n{letter}");
        self.lcd.print_at(0, ROWS as u8 - 1, &text).unwrap();
        self.shown.rotate_left(1);
        self.shown[ROWS - 1] = [' '; COLUMNS];
        self.has_scrolled = true;
        let mut asked = Asked::default();
        asked[ROWS - 1][0] = Some(letter);
        self.judge(&asked, true);
    }

    fn define_glyphs(&mut self) {
        let glyphs = [[0; 8]; 128 - FREE_SLOTS];
        self.lcd.define_glyphs(0x80, &glyphs).unwrap();
    }

    /// A call that is to change no cell.
    fn beside(&mut self, name: &str, call: impl FnOnce(&mut Self)) {
        self.history.push(name.into());
        call(self);
        self.judge(&Asked::default(), true);
    }

    fn run(&mut self, calls: usize) {
        let mut frame = FrameBuffer::<{ CONFIG.frame_bytes() }>::new(CONFIG);
        let mut whole = Page::<COLUMNS, ROWS>::new(&mut self.rng);
        let mut top = Page::<COLUMNS, 2>::new(&mut self.rng);
        let mut left = Page::<2, 3>::new(&mut self.rng);
        self.lcd.init().unwrap();
        self.define_glyphs();
        for _ in 0..calls {
            match self.rng.u8(..40) {
                0..6 => self.flush(&mut whole),
                6..16 => self.flush(&mut top),
                16..22 => self.flush(&mut left),
                22..30 => self.print(0),
                30 | 31 if !self.may_be_torn => self.scroll(),
                30..34 => {
                    self.history.push("clear_text".into());
                    self.lcd.clear_text().unwrap();
                    (self.has_scrolled, self.may_be_torn) = (false, false);
                    self.judge(&[[Some(' '); COLUMNS]; ROWS], true);
                }
                34 => self.beside("restore", |bench| bench.lcd.restore().unwrap()),
                35 | 36 => self.beside("flip", |bench| {
                    let point = Point::new(bench.rng.i32(0..48), bench.rng.i32(0..32));
                    let Ok(()) = Pixel(point, BinaryColor::On).draw(&mut frame);
                    bench.lcd.flush(&mut frame).unwrap();
                    bench.lcd.flip().unwrap();
                }),
                // `resume` cannot know how far a console has scrolled.
                _ if self.has_scrolled => {}
                _ => self.beside("resume", |bench| {
                    bench.lcd.resume().unwrap();
                    bench.define_glyphs();
                }),
            }
        }
    }
}

fn run<B: Interface<sim::Delay, Error: std::fmt::Debug>>(bus: fn(&T6963c) -> B, can_read: bool) {
    let quick = if sweeps::is_full() { 20_000 } else { 2000 };
    for seed in 0..count_from("MODEL_OPERATIONS", quick) as u64 / 200 {
        let glass = PANEL.glass();
        glass.set_oscillator_hz(u32::MAX);
        let mut bench = Bench {
            lcd: Display::new(bus(&glass), glass.delay(), CONFIG),
            glass,
            can_read,
            rng: Rng::with_seed(seed),
            shown: [[' '; COLUMNS]; ROWS],
            has_scrolled: false,
            may_be_torn: false,
            history: Vec::new(),
        };
        bench.run(200);
    }
}

#[test]
fn no_call_changes_a_cell_unasked_on_a_bus_that_reads() {
    run(
        |glass| ParallelBus::new(glass.port(), glass.cd(), glass.wr(), glass.rd()),
        true,
    );
}

#[test]
fn no_call_changes_a_cell_unasked_on_a_write_only_bus() {
    run(
        |glass| {
            WriteOnlyParallelBus::new(glass.port(), glass.cd(), glass.wr())
                .with_chip_enable(glass.ce())
        },
        false,
    );
}
