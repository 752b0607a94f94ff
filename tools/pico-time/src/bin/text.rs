//! Hardware text through a `Screen`.

#![no_std]
#![no_main]

use dotmatrix_lcd::{t6963c::Screen, text::glyphs::LATIN};
use pico_time::{marks, panel, scenes};

#[rp2040_hal::entry]
fn main() -> ! {
    let mut lcd = panel();
    let mut screen = Screen::<30, 16>::new().glyphs(&[LATIN]);
    for row in 0..16 {
        screen.print_at(0, row, scenes::text_row(row));
    }
    // All of it, and then nothing.
    for _ in 0..2 {
        assert!(marks::timed(|| lcd.flush_text(&mut screen)).is_ok());
    }
    marks::finish()
}
