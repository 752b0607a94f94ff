#![no_std]
#![no_main]

use pico_time::{draw_image, time_drawing};

#[rp2040_hal::entry]
fn main() -> ! {
    time_drawing(draw_image)
}
