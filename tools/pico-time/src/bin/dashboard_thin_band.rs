//! The dashboard through a `Band` of 8 rows, without the parts that it does not intersect.

#![no_std]
#![no_main]

use dotmatrix_lcd::t6963c::Band;
use pico_time::{GRAPHIC, marks, panel, scenes, time_change};

#[rp2040_hal::entry]
fn main() -> ! {
    let mut lcd = panel();
    let mut band = Band::<240>::new(GRAPHIC);
    time_change(|frame| {
        lcd.draw_bands(&mut band, |band| {
            scenes::dashboard_where(band, frame, Band::intersects)
        })
    });
    marks::finish()
}
