//! The code of [the walk-through](../docs/thermostat.md), on a simulated WO1602I.
//!
//! `cargo run --example thermostat -- [FILE.png]` draws it, and can save the picture.

#[path = "tour/png.rs"]
mod png;

use core::cell::Cell;

use critical_section::Mutex;
// On a board these are the HAL's types.
use dotmatrix_lcd::sim::{self, Delay as BoardDelay, I2c as BoardI2c};
use dotmatrix_lcd::st703x::{Config, Display, I2cBus, Screen, modules};
use dotmatrix_lcd::text::{Align, Bar, Number, TextTarget, glyphs};
use embedded_hal::{delay::DelayNs, i2c::I2c};

const CONFIG: Config = Config::new(modules::WO1602I, 3300).i2c_clock_hz(100_000);

fn page<T: TextTarget>(ui: &mut T, tenths: i16, heating: u8) -> Result<(), T::Error> {
    let reading = Number::new(tenths.into()).decimals(1).unit(" °C");
    let percent = Number::new(heating.into()).unit(" %");
    ui.print_label(0, 0, 8, Align::Left, "Küche")?;
    ui.print_aligned(8, 0, 8, Align::Right, reading)?;
    ui.print_aligned(0, 1, 11, Align::Left, Bar::new(heating.into(), 100, 11))?;
    ui.print_aligned(11, 1, 5, Align::Right, percent)
}

struct Panel<I: I2c, D: DelayNs> {
    lcd: Display<I2cBus<I>, D>,
    screen: Screen<16, 2>,
}

impl<I: I2c, D: DelayNs> Panel<I, D> {
    fn new(i2c: I, delay: D) -> Self {
        let lcd = Display::new_i2c(i2c, delay, CONFIG);
        let screen = Screen::new().glyphs(&[glyphs::BLOCKS]);
        Self { lcd, screen }
    }

    fn show(&mut self, tenths: i16, heating: u8, now_ms: u32) {
        let Ok(()) = page(&mut self.screen, tenths, heating);
        self.lcd.poll(&mut self.screen, now_ms).ok();
    }
}

static PANEL: Mutex<Cell<Option<Panel<BoardI2c, BoardDelay>>>> = Mutex::new(Cell::new(None));

fn on_tick(now_ms: u32) {
    if let Some(mut panel) = critical_section::with(|cs| PANEL.borrow(cs).take()) {
        panel.show(215, 63, now_ms);
        critical_section::with(|cs| PANEL.borrow(cs).set(Some(panel)));
    }
}

/// Hands the panel to `on_tick`, and plays the timer for a second.
fn run_from_a_static() -> sim::St703x {
    let glass = sim::St703x::new(sim::CharacterGlass::WO1602I, 3300);
    let panel = Panel::new(glass.i2c(100_000), glass.delay());
    critical_section::with(|cs| PANEL.borrow(cs).set(Some(panel)));
    for now_ms in (0..1000).step_by(10) {
        on_tick(now_ms);
        glass.advance_ns(10_000_000);
    }
    glass
}

type Result<T = (), E = Box<dyn std::error::Error>> = std::result::Result<T, E>;

fn main() -> Result {
    let picture = run_from_a_static().picture();
    println!("{picture}");
    match std::env::args_os().nth(1) {
        Some(file) => png::save(file.as_ref(), &[picture]),
        None => Ok(()),
    }
}

#[test]
fn the_panel_shows_the_reading() {
    use dotmatrix_lcd::sim::{CharacterGlass, St703x};

    let glass = St703x::new(CharacterGlass::WO1602I, 3300);
    let mut panel = Panel::new(glass.i2c(100_000), glass.delay());
    for now_ms in (0..1000).step_by(10) {
        panel.show(-5, 50, now_ms);
        glass.advance_ns(10_000_000);
    }

    let rows = ["Küche    -0.5 °C", "█████▋      50 %"];
    assert_eq!(glass.rows(), rows, "{}", glass.diagnose());
    assert_eq!(glass.violations(), []);
}

#[test]
fn the_panel_in_a_static_shows_the_reading() {
    let glass = run_from_a_static();
    assert_eq!(glass.row(0), "Küche    21.5 °C", "{}", glass.diagnose());
    assert_eq!(glass.violations(), []);
}

#[test]
fn the_walk_through_quotes_this_file() {
    let page = include_str!("../docs/thermostat.md").replace('\r', "");
    let source = include_str!("thermostat.rs").replace('\r', "");
    let quotes: Vec<&str> = page
        .split("```rust,ignore\n")
        .skip(1)
        .filter_map(|rest| rest.split("```").next())
        .collect();
    assert_eq!(quotes.len(), 4);
    for quote in quotes {
        assert!(source.contains(quote), "{quote}");
    }
}
