//! A battery charger's panel in ratatui's widgets, on a simulated WG240128B.
//!
//! `cargo run --example instrument -- [FILE.png]` draws it in the terminal, and can save it.

extern crate alloc;

mod charger;
#[path = "../tour/png.rs"]
mod png;

use dotmatrix_lcd::sim::{GraphicGlass, T6963c};
use dotmatrix_lcd::t6963c::{Config, Display, Font, Mode, ParallelBus, Screen, modules};
use ratatui_core::terminal::Terminal;

type Result<T = ()> = std::result::Result<T, Box<dyn std::error::Error>>;

const CONFIG: Config = Config::new(modules::WG240128B, Font::W6).mode(Mode::Attributes);

fn main() -> Result {
    let glass = T6963c::new(GraphicGlass::WG240128B, 6);
    let bus = ParallelBus::new(glass.port(), glass.cd(), glass.wr(), glass.rd());
    let mut panel = Display::new(bus, glass.delay(), CONFIG);
    panel.init()?;
    let mut terminal = Terminal::new(Screen::<40, 16>::new().glyphs(charger::SETS))?;

    let mut write_cycles = |minute| -> Result<u64> {
        glass.take_counts();
        terminal.draw(|frame| charger::draw(frame, minute))?;
        panel.flush_text(terminal.backend_mut())?;
        Ok(glass.take_counts().writes)
    };
    let (first, next) = (write_cycles(71)?, write_cycles(72)?);
    if let Some(violation) = glass.violations().first() {
        return Err(violation.to_string().into());
    }

    println!("{}\n{glass}", glass.picture());
    println!("{first} write cycles for the first frame, and {next} for the next");
    match std::env::args_os().nth(1) {
        Some(file) => png::save(file.as_ref(), &[glass.picture()]),
        None => Ok(()),
    }
}
