//! The dashboard through a `Band` of 32 rows.

#![no_std]
#![no_main]

use dotmatrix_lcd::t6963c::Band;
use pico_time::{GRAPHIC, marks, panel, scenes, time_change};

#[rp2040_hal::entry]
fn main() -> ! {
    let mut lcd = panel();
    let mut band = Band::<960>::new(GRAPHIC);
    time_change(|frame| lcd.draw_bands(&mut band, |band| scenes::dashboard(band, frame)));
    marks::finish()
}
