//! Drives five simulated modules through the real drivers, and draws them in the terminal.
//!
//! `cargo run --example tour -- [--png FOLDER] [TEXT]` shows your text on each, and can save
//! pictures of the modules and of the glyph sets.

mod charts;
mod dashboard;
mod png;

use std::convert::Infallible;
use std::error::Error;
use std::fmt::{Debug, Display};
use std::io::{self, Write};
use std::path::PathBuf;

use dotmatrix_lcd::sim::{self, CharacterGlass, Picture, St703x, Violation};
use dotmatrix_lcd::st703x::{self, Config, Interface, ParallelBus, Screen, modules};
use dotmatrix_lcd::text::{Align, Bar, GlyphSet, Number, Overflow, TextTarget, glyphs};

type Result<T = ()> = std::result::Result<T, Box<dyn Error>>;
/// Drawing on a `Screen` cannot fail.
type Drawn = std::result::Result<(), Infallible>;

const SETS: &[GlyphSet] = &[
    glyphs::LATIN,
    glyphs::CYRILLIC,
    glyphs::GREEK,
    glyphs::SYMBOLS,
    glyphs::BLOCKS,
    glyphs::BIG_DIGITS,
];

/// One module, as the tour leaves it.
struct Stop {
    name: &'static str,
    wiring: &'static str,
    text: String,
    picture: Picture,
}

impl Stop {
    fn new(
        name: &'static str,
        wiring: &'static str,
        glass: &impl Display,
        picture: Picture,
        violations: &[Violation],
    ) -> Result<Self> {
        match violations.first() {
            Some(violation) => Err(format!("{name}: {violation}").into()),
            None => Ok(Self {
                name,
                wiring,
                text: glass.to_string(),
                picture,
            }),
        }
    }
}

/// Shows the user's `text`, or without one what `draw` does.
fn show<const COLS: usize, const ROWS: usize>(
    (name, wiring): (&'static str, &'static str),
    glass: &St703x,
    mut lcd: st703x::Display<impl Interface<sim::Delay, Error: Debug + 'static>, sim::Delay>,
    text: Option<&str>,
    draw: impl FnOnce(&mut Screen<COLS, ROWS>) -> Drawn,
) -> Result<Stop> {
    let mut screen = Screen::new().glyphs(SETS);
    match text {
        Some(text) => {
            screen.set_overflow(Overflow::Wrap);
            screen.print(text);
        }
        None => draw(&mut screen)?,
    }
    // A product's main loop, until the glass shows the screen.
    nb::block!({
        glass.advance_ns(10_000_000);
        lcd.poll(&mut screen, (glass.now_ns() / 1_000_000) as u32)
    })?;
    Stop::new(name, wiring, glass, glass.picture(), &glass.violations())
}

fn wo1602i(text: Option<&str>) -> Result<Stop> {
    let glass = St703x::new(CharacterGlass::WO1602I, 3300);
    let config = Config::new(modules::WO1602I, 3300);
    let lcd = st703x::Display::new_i2c(glass.i2c(400_000), glass.delay(), config);
    show(("WO1602I", "I2C"), &glass, lcd, text, thermostat)
}

/// A battery clock. Its MCU starts afresh each minute, while the display keeps its power.
fn clock() -> Result<Stop> {
    let glass = St703x::new(CharacterGlass::WO1602I, 3300);
    for (time, was_asleep) in [("12:33", false), ("12:34", true)] {
        let config = Config::new(modules::WO1602I, 3300);
        let mut lcd = st703x::Display::new_i2c(glass.i2c(400_000), glass.delay(), config);
        let mut screen = Screen::<16, 2>::new().glyphs(SETS);
        screen.print_big(0, 0, time)?;
        if was_asleep { lcd.resume() } else { lcd.init() }?;
        lcd.flush(&mut screen)?;
    }
    let wiring = "I2C, after deep sleep and `resume`";
    Stop::new(
        "WO1602I",
        wiring,
        &glass,
        glass.picture(),
        &glass.violations(),
    )
}

fn mccog22005(text: Option<&str>) -> Result<Stop> {
    let glass = St703x::new(CharacterGlass::MCCOG22005, 5000);
    let config = Config::new(modules::MCCOG22005, 5000).i2c_clock_hz(100_000);
    let lcd = st703x::Display::new_i2c(glass.i2c(100_000), glass.delay(), config);
    show::<20, 2>(("MCCOG22005", "I2C"), &glass, lcd, text, |ui| {
        TextTarget::print(ui, "こんにちは、ディスプレイ\nZażółć gęślą jaźń")
    })
}

fn c81b(text: Option<&str>) -> Result<Stop> {
    let glass = St703x::new(CharacterGlass::C81B, 3300);
    let bus = ParallelBus::new(glass.port::<8>(), glass.rs(), glass.rw(), glass.e());
    let lcd = st703x::Display::new(bus, glass.delay(), Config::new(modules::C81B, 3300));
    show::<8, 1>(("C81B", "parallel"), &glass, lcd, text, |ui| {
        ui.print_aligned(
            0,
            0,
            8,
            Align::Right,
            Number::new(47).decimals(1).unit(" kΩ"),
        )
    })
}

fn dogm163(text: Option<&str>) -> Result<Stop> {
    let glass = St703x::new(CharacterGlass::DOGM163, 3300);
    let config = Config::new(modules::DOGM163, 3300);
    let lcd = st703x::Display::new_spi(glass.spi(1_000_000), glass.rs(), glass.delay(), config);
    show::<16, 3>(("DOGM163", "SPI"), &glass, lcd, text, |ui| {
        let bar = Bar::new(63, 100, 16);
        TextTarget::write_fmt(ui, format_args!("Привет!\nUpdating… 63 %\n{bar}"))
    })
}

/// A centred title, the first step of a marquee, and a value on the right.
fn thermostat(ui: &mut Screen<16, 2>) -> Drawn {
    ui.print_aligned(0, 0, 16, Align::Center, "◀ Küche ▶")?;
    ui.print_scrolled(0, 1, 8, "Window open", 0)?;
    ui.print_aligned(
        8,
        1,
        8,
        Align::Right,
        Number::new(215).decimals(1).unit(" °C"),
    )
}

fn tour(text: Option<&str>) -> Result<Vec<Stop>> {
    let mut stops = vec![wo1602i(text)?];
    if text.is_none() {
        stops.push(clock()?);
    }
    stops.extend([
        mccog22005(text)?,
        c81b(text)?,
        dogm163(text)?,
        dashboard::show(text)?,
    ]);
    Ok(stops)
}

fn run() -> Result {
    let mut arguments = std::env::args_os().skip(1).peekable();
    let folder = match arguments.next_if(|argument| argument == "--png") {
        Some(_) => Some(PathBuf::from(
            arguments.next().ok_or("--png needs a folder")?,
        )),
        None => None,
    };
    let words: Vec<String> = arguments
        .map(|word| word.to_string_lossy().into_owned())
        .collect();
    let stops = tour((!words.is_empty()).then(|| words.join(" ")).as_deref())?;

    if let Some(folder) = folder {
        std::fs::create_dir_all(&folder)?;
        png::save(
            &folder.join("tour.png"),
            &stops
                .iter()
                .map(|stop| stop.picture.clone())
                .collect::<Vec<_>>(),
        )?;
        charts::save(&folder)?;
    }
    let mut out = io::stdout().lock();
    for Stop {
        name,
        wiring,
        text,
        picture,
    } in stops
    {
        writeln!(out, "{name} ({wiring})\n{picture}\n{text}\n")?;
    }
    Ok(())
}

fn main() -> std::process::ExitCode {
    match run() {
        Err(error)
            if error
                .downcast_ref::<io::Error>()
                .is_none_or(|error| error.kind() != io::ErrorKind::BrokenPipe) =>
        {
            eprintln!("tour: {error}");
            std::process::ExitCode::FAILURE
        }
        _ => std::process::ExitCode::SUCCESS,
    }
}
