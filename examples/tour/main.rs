//! Drives five simulated modules through the real drivers, and draws them in the terminal.
//!
//! `cargo run --example tour -- [--png FOLDER] [TEXT]` shows your text on each, and can save
//! pictures of the modules and of the glyph sets.

mod charts;
mod dashboard;
mod png;

use std::error::Error;
use std::fmt::{Debug, Display};
use std::io::{self, Write};
use std::path::PathBuf;

use dotmatrix_lcd::sim::{self, CharacterGlass, Picture, St703x, Violation};
use dotmatrix_lcd::st703x::{self, Config, Interface, ParallelBus, Screen, modules};
use dotmatrix_lcd::text::{Bar, GlyphSet, Overflow, glyphs};

type Result<T = ()> = std::result::Result<T, Box<dyn Error>>;

const SETS: &[GlyphSet] = &[glyphs::LATIN, glyphs::CYRILLIC, glyphs::BLOCKS];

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

fn show<const COLS: usize, const ROWS: usize>(
    (name, wiring): (&'static str, &'static str),
    glass: &St703x,
    mut lcd: st703x::Display<impl Interface<sim::Delay, Error: Debug + 'static>, sim::Delay>,
    text: &str,
) -> Result<Stop> {
    let mut screen = Screen::<COLS, ROWS>::new().glyphs(SETS);
    screen.set_overflow(Overflow::Wrap);
    screen.print(text);
    lcd.init()?;
    lcd.flush(&mut screen)?;
    Stop::new(name, wiring, glass, glass.picture(), &glass.violations())
}

fn tour(text: Option<&str>) -> Result<[Stop; 5]> {
    let glass = St703x::new(CharacterGlass::WO1602I, 3300);
    let lcd = st703x::Display::new_i2c(
        glass.i2c(400_000),
        glass.delay(),
        Config::new(modules::WO1602I, 3300),
    );
    let wo1602i = show::<16, 2>(
        ("WO1602I", "I2C"),
        &glass,
        lcd,
        text.unwrap_or("Küche 21.5 °C\nGrüße 5 µs 3 €"),
    )?;

    let glass = St703x::new(CharacterGlass::MCCOG22005, 5000);
    let config = Config::new(modules::MCCOG22005, 5000).i2c_clock_hz(100_000);
    let lcd = st703x::Display::new_i2c(glass.i2c(100_000), glass.delay(), config);
    let mccog22005 = show::<20, 2>(
        ("MCCOG22005", "I2C"),
        &glass,
        lcd,
        text.unwrap_or("こんにちは、ディスプレイ\nZażółć gęślą jaźń"),
    )?;

    let glass = St703x::new(CharacterGlass::C81B, 3300);
    let bus = ParallelBus::new(glass.port::<8>(), glass.rs(), glass.rw(), glass.e());
    let lcd = st703x::Display::new(bus, glass.delay(), Config::new(modules::C81B, 3300));
    let c81b = show::<8, 1>(("C81B", "parallel"), &glass, lcd, text.unwrap_or("4.7 kΩ"))?;

    let glass = St703x::new(CharacterGlass::DOGM163, 3300);
    let lcd = st703x::Display::new_spi(
        glass.spi(1_000_000),
        glass.rs(),
        glass.delay(),
        Config::new(modules::DOGM163, 3300),
    );
    let progress = format!("Привет!\nUpdating… 63 %\n{}", Bar::new(63, 100, 16));
    let dogm163 = show::<16, 3>(("DOGM163", "SPI"), &glass, lcd, text.unwrap_or(&progress))?;

    Ok([wo1602i, mccog22005, c81b, dogm163, dashboard::show(text)?])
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
            &stops.each_ref().map(|stop| stop.picture.clone()),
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
