//! `poll_text` of a picture with many glyphs, each cell of which is a field, as ratatui leaves it.

#![no_std]
#![no_main]

use dotmatrix_lcd::t6963c::{Display, Screen};
use dotmatrix_lcd::text::TextTarget;
use dotmatrix_lcd::text::glyphs::{BLOCKS, BRAILLE, SYMBOLS};
use pico_time::{GRAPHIC, marks, scenes, status_bus};

#[rp2040_hal::entry]
fn main() -> ! {
    let (bus, timer) = status_bus();
    let mut lcd = Display::new(bus.cpu_hz(125_000_000), timer, GRAPHIC);
    let mut screen = Screen::<30, 16>::new().glyphs(&[SYMBOLS, BLOCKS, BRAILLE]);
    assert!(lcd.init().is_ok());
    for step in [0, 1, 1] {
        for (column, row) in (0..16).flat_map(|row| (0..30).map(move |column| (column, row))) {
            let Ok(()) = screen.print_cells(column, row, &[scenes::chart_cell(column, row, step)]);
        }
        marks::timed(|| while marks::step(|| lcd.poll_text(&mut screen, 0)).is_err() {});
    }
    marks::finish()
}
