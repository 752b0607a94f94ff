#![no_std]
#![no_main]

use core::hint::black_box;

use dotmatrix_lcd::t6963c::Bitmap;
use embedded_graphics::prelude::Point;
use pico_time::{picture, time_drawing};

#[rp2040_hal::entry]
fn main() -> ! {
    time_drawing(|frame| frame.blit(&Bitmap::new(picture(), 240), black_box(Point::new(3, 0))))
}
