//! The dashboard with no buffer.

#![no_std]
#![no_main]

use pico_time::{marks, panel, scenes, time_change};

#[rp2040_hal::entry]
fn main() -> ! {
    let mut lcd = panel();
    time_change(|frame| scenes::dashboard(&mut lcd, frame));
    marks::finish()
}
