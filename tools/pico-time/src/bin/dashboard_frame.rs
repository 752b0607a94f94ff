//! The dashboard through a `FrameBuffer`.

#![no_std]
#![no_main]

use pico_time::{Frame, GRAPHIC, marks, panel, scenes, time_change};

#[rp2040_hal::entry]
fn main() -> ! {
    let mut lcd = panel();
    let mut buffer = Frame::new(GRAPHIC);
    time_change(|frame| {
        scenes::dashboard(&mut buffer, frame)?;
        marks::drawn();
        lcd.flush(&mut buffer)
    });
    marks::finish()
}
