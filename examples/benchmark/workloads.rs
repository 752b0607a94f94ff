//! The workloads, on the slowest chips. Each checks the picture and the datasheet's rules.

use std::fmt::Write;

use dotmatrix_lcd::sim::{CharacterGlass, Counts, GraphicGlass, St703x, T6963c};
use dotmatrix_lcd::st703x::{self, Interface, Screen};
use dotmatrix_lcd::{sim, t6963c};
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};
use i2c_character_display::{CharacterDisplayST7032i, LcdDisplayType};

use super::eh02::Old;

const ROWS: [&str; 2] = ["Temperature 21.5", "Humidity    48 %"];
const CHANGED: [&str; 2] = ["Temperature 21.6", "Humidity    48 %"];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Work {
    Init,
    Screen,
    OneDigit,
    Unchanged,
    EightGlyphs,
    Contrast,
}

/// What a workload cost, and what was wrong with its result.
#[derive(Debug)]
pub struct Run {
    pub counts: Counts,
    pub flaw: Option<&'static str>,
}

/// The calls that the workloads need from a character driver.
trait Driver {
    fn init(&mut self);
    fn show(&mut self, rows: [&str; 2]);
    fn define(&mut self, glyphs: &[[u8; 8]; 8]);
    /// False if it has no such call.
    fn contrast(&mut self, contrast: u8) -> bool;
}

fn measure(work: Work, glass: &St703x, mut driver: impl Driver) -> Option<Run> {
    let glyphs = std::array::from_fn(|slot| [slot as u8 + 1; 8]);
    if work != Work::Init {
        // st7032i does not wait for the chip to start.
        glass.advance_ns(40_000_000);
        driver.init();
        glass.advance_ns(2_000_000);
    }
    match work {
        Work::Init => {}
        // So that no cell is right already.
        Work::Screen => driver.show(["################"; 2]),
        _ => driver.show(ROWS),
    }
    let (reported, address) = (glass.violations().len(), glass.registers().address);
    glass.take_counts();
    match work {
        Work::Init => driver.init(),
        Work::Screen | Work::Unchanged => driver.show(ROWS),
        Work::OneDigit => driver.show(CHANGED),
        Work::EightGlyphs => driver.define(&glyphs),
        Work::Contrast => driver.contrast(40).then_some(())?,
    }
    let expected = match work {
        Work::Init => [&*" ".repeat(16); 2].map(str::to_owned),
        Work::OneDigit => CHANGED.map(str::to_owned),
        _ => ROWS.map(str::to_owned),
    };
    let (ddram, registers) = (glass.ddram(), glass.registers());
    let flaws = [
        (
            work == Work::EightGlyphs && glass.cgram() != glyphs.as_flattened(),
            "stores none",
        ),
        (
            ddram[..16] != *expected[0].as_bytes() || ddram[0x40..0x50] != *expected[1].as_bytes(),
            "loses text",
        ),
        (glass.violations().len() > reported, "too early"),
        (
            work == Work::EightGlyphs && ![0x4F, address].contains(&registers.address),
            "loses the cursor",
        ),
        (
            work == Work::Contrast && (registers.contrast, registers.table) != (40, 0),
            "wrong contrast",
        ),
        (glass.rows() != expected, "glass too pale"),
    ];
    Some(Run {
        counts: glass.take_counts(),
        flaw: flaws
            .iter()
            .find(|(found, _)| *found)
            .map(|(_, flaw)| *flaw),
    })
}

impl<B: Interface<sim::Delay, Error: std::fmt::Debug>> Driver
    for (st703x::Display<B, sim::Delay>, Screen<16, 2>)
{
    fn init(&mut self) {
        self.0.init().unwrap();
    }

    fn show(&mut self, rows: [&str; 2]) {
        self.1.clear();
        self.1.print(&rows.join("\n"));
        // On the glass, so that eight glyphs have a cursor to bring back.
        self.1.set_cursor(15, 1);
        self.0.flush(&mut self.1).unwrap();
    }

    fn define(&mut self, glyphs: &[[u8; 8]; 8]) {
        self.0.define_glyphs(0, glyphs).unwrap();
    }

    fn contrast(&mut self, contrast: u8) -> bool {
        self.0.set_contrast(contrast).is_ok()
    }
}

impl Driver for st7032i::ST7032i<Old<sim::I2c>, Old<sim::Delay>> {
    fn init(&mut self) {
        self.init().unwrap();
    }

    fn show(&mut self, rows: [&str; 2]) {
        for (row, text) in (0..).zip(rows) {
            self.move_cursor(row, 0).unwrap();
            text.chars().try_for_each(|c| self.write_char(c)).unwrap();
        }
    }

    fn define(&mut self, glyphs: &[[u8; 8]; 8]) {
        (0..)
            .zip(glyphs)
            .for_each(|(slot, glyph)| self.create_char(slot, *glyph).unwrap());
    }

    fn contrast(&mut self, _: u8) -> bool {
        false
    }
}

impl Driver for CharacterDisplayST7032i<sim::I2c, sim::Delay> {
    fn init(&mut self) {
        self.init().unwrap();
    }

    fn show(&mut self, rows: [&str; 2]) {
        for (row, text) in (0..).zip(rows) {
            self.set_cursor(0, row)
                .and_then(|lcd| lcd.print(text))
                .unwrap();
        }
    }

    fn define(&mut self, glyphs: &[[u8; 8]; 8]) {
        (0..)
            .zip(glyphs)
            .for_each(|(slot, glyph)| self.create_char(slot, *glyph).map(drop).unwrap());
    }

    fn contrast(&mut self, contrast: u8) -> bool {
        self.set_contrast(contrast).is_ok()
    }
}

fn wo1602i() -> St703x {
    St703x::new(CharacterGlass::WO1602I, 3300)
}

pub fn ours_on_i2c(work: Work, hz: u32) -> Option<Run> {
    let (glass, config) = (
        wo1602i(),
        st703x::Config::new(st703x::modules::WO1602I, 3300).i2c_clock_hz(hz),
    );
    measure(
        work,
        &glass,
        (
            st703x::Display::new_i2c(glass.i2c(hz), glass.delay(), config),
            Screen::new(),
        ),
    )
}

pub fn st7032i(work: Work, hz: u32) -> Option<Run> {
    let glass = wo1602i();
    measure(
        work,
        &glass,
        st7032i::ST7032i::new(Old(glass.i2c(hz)), Old(glass.delay()), 2),
    )
}

pub fn i2c_character_display(work: Work, hz: u32) -> Option<Run> {
    let glass = wo1602i();
    measure(
        work,
        &glass,
        CharacterDisplayST7032i::new(glass.i2c(hz), LcdDisplayType::Lcd16x2, glass.delay()),
    )
}

#[derive(Clone, Copy, Debug)]
pub enum Wires {
    Spi(u32),
    Timed8,
    Timed4,
    Polled8,
    Polled4,
}

/// A DOGM162 whose oscillator runs at `oscillator_hz`.
pub fn ours_on_wires(work: Work, wires: Wires, oscillator_hz: u32) -> Option<Run> {
    use st703x::{Display, ParallelBus, WriteOnlyParallelBus};
    let (glass, config) = (
        St703x::new(CharacterGlass::DOGM162, 3300),
        st703x::Config::new(st703x::modules::DOGM162, 3300),
    );
    glass.set_oscillator_hz(oscillator_hz);
    let (rs, rw, e, delay, screen) = (
        glass.rs(),
        glass.rw(),
        glass.e(),
        glass.delay(),
        Screen::new(),
    );
    macro_rules! on {
        ($bus:expr) => {
            measure(work, &glass, (Display::new($bus, delay, config), screen))
        };
    }
    match wires {
        Wires::Spi(hz) => measure(
            work,
            &glass,
            (
                Display::new_spi(glass.spi(hz), rs, delay, config.spi_clock_hz(hz)),
                screen,
            ),
        ),
        Wires::Timed8 => on!(WriteOnlyParallelBus::new(glass.port::<8>(), rs, e)),
        Wires::Timed4 => on!(WriteOnlyParallelBus::new(glass.port::<4>(), rs, e)),
        Wires::Polled8 => on!(ParallelBus::new(glass.port::<8>(), rs, rw, e)),
        Wires::Polled4 => on!(ParallelBus::new(glass.port::<4>(), rs, rw, e)),
    }
}

/// A full frame; a redraw with only x 112-127, y 56-71 different; and one with nothing different.
pub fn graphic(oscillator_hz: u32) -> [Run; 3] {
    const CONFIG: t6963c::Config =
        t6963c::Config::new(t6963c::modules::WG240128B, t6963c::Font::W8);
    let glass = T6963c::new(GraphicGlass::WG240128B, 8);
    glass.set_oscillator_hz(oscillator_hz);
    let bus = t6963c::ParallelBus::new(glass.port(), glass.cd(), glass.wr(), glass.rd());
    let mut lcd = t6963c::Display::new(bus, glass.delay(), CONFIG);
    let mut frame = t6963c::FrameBuffer::<{ CONFIG.frame_bytes() }>::new(CONFIG);
    lcd.init().unwrap();
    let square = Rectangle::new(Point::new(112, 56), Size::new(16, 16));
    [false, true, true].map(|changed| {
        let (area, is_on) = (frame.bounding_box(), |point: Point| {
            ((point.x + point.y) % 2 == 0) != (changed && square.contains(point))
        });
        let Ok(()) = frame.clear(BinaryColor::Off);
        let Ok(()) = frame.fill_contiguous(&area, area.points().map(|point| is_on(point).into()));
        glass.take_counts();
        lcd.flush(&mut frame).unwrap();
        let picture = glass.picture();
        let is_right = area
            .points()
            .all(|point| picture.pixel(point.x as u32, point.y as u32) == is_on(point));
        Run {
            counts: glass.take_counts(),
            flaw: (!is_right || !glass.violations().is_empty())
                .then_some("wrong picture or timing"),
        }
    })
}

/// A T6963C's `Screen`, drawn again with one digit changed and then with none.
pub fn graphic_text() -> [Run; 2] {
    let glass = T6963c::new(GraphicGlass::WG240128B, 8);
    let bus = t6963c::ParallelBus::new(glass.port(), glass.cd(), glass.wr(), glass.rd());
    let config = t6963c::Config::new(t6963c::modules::WG240128B, t6963c::Font::W8);
    let mut lcd = t6963c::Display::new(bus, glass.delay(), config);
    let mut screen = t6963c::Screen::<30, 16>::new();
    lcd.init().unwrap();
    let [_, runs @ ..] = ["Temperature 21.5", "Temperature 21.6", "Temperature 21.6"].map(|text| {
        screen.clear();
        screen.print(text);
        glass.take_counts();
        lcd.flush_text(&mut screen).unwrap();
        let is_right = glass.row(0).trim_end() == text && glass.violations().is_empty();
        Run {
            counts: glass.take_counts(),
            flaw: (!is_right).then_some("wrong picture or timing"),
        }
    });
    runs
}
