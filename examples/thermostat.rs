//! The code of [the walk-through](../docs/thermostat.md), on a simulated WO1602I.
//!
//! `cargo run --example thermostat -- [FILE.png]` draws it, and can save the picture.

#[path = "tour/png.rs"]
mod png;

use dotmatrix_lcd::Error;
use dotmatrix_lcd::st703x::{Config, Display, I2cBus, Screen, modules};
use dotmatrix_lcd::text::{Align, Bar, TextTarget, glyphs};
use embedded_hal::{delay::DelayNs, i2c::I2c};

const CONFIG: Config = Config::new(modules::WO1602I, 3300).i2c_clock_hz(100_000);

fn page<T: TextTarget>(ui: &mut T, tenths: i16, heating: u8) -> Result<(), T::Error> {
    let (sign, size) = (if tenths < 0 { "-" } else { "" }, tenths.unsigned_abs());
    let (whole, tenth) = (size / 10, size % 10);
    ui.print_aligned(0, 0, 8, Align::Left, "Küche")?;
    ui.print_aligned(
        8,
        0,
        8,
        Align::Right,
        format_args!("{sign}{whole}.{tenth} °C"),
    )?;
    ui.print_aligned(0, 1, 11, Align::Left, Bar::new(heating.into(), 100, 11))?;
    ui.print_aligned(11, 1, 5, Align::Right, format_args!("{heating} %"))
}

struct Panel<I: I2c, D: DelayNs> {
    lcd: Display<I2cBus<I>, D>,
    screen: Screen<16, 2>,
}

impl<I: I2c, D: DelayNs> Panel<I, D> {
    fn start(i2c: I, delay: D) -> Result<Self, Error<I::Error>> {
        let mut lcd = Display::new_i2c(i2c, delay, CONFIG);
        lcd.init()?;
        let screen = Screen::new().glyphs(&[glyphs::BLOCKS]);
        Ok(Self { lcd, screen })
    }

    fn show(&mut self, tenths: i16, heating: u8) -> Result<(), Error<I::Error>> {
        page(&mut self.screen, tenths, heating)?;
        self.lcd.flush(&mut self.screen)
    }
}

type Result<T = (), E = Box<dyn std::error::Error>> = std::result::Result<T, E>;

fn main() -> Result {
    use dotmatrix_lcd::sim::{CharacterGlass, St703x};

    let glass = St703x::new(CharacterGlass::WO1602I, 3300);
    Panel::start(glass.i2c(100_000), glass.delay())?.show(215, 63)?;
    println!("{}", glass.picture());
    match std::env::args_os().nth(1) {
        Some(file) => png::save(file.as_ref(), &[glass.picture()]),
        None => Ok(()),
    }
}

#[test]
fn the_panel_shows_the_reading() {
    use dotmatrix_lcd::sim::{CharacterGlass, St703x};

    let glass = St703x::new(CharacterGlass::WO1602I, 3300);
    let mut panel = Panel::start(glass.i2c(100_000), glass.delay()).unwrap();
    panel.show(-5, 50).unwrap();

    let rows = ["Küche    -0.5 °C", "█████▋      50 %"];
    assert_eq!(glass.rows(), rows, "{}", glass.diagnose());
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
    assert_eq!(quotes.len(), 3);
    for quote in quotes {
        assert!(source.contains(quote), "{quote}");
    }
}
