#![no_std]
#![no_main]

use pico_time::{GRAPHIC, time_frame, write_only_bus};

#[rp2040_hal::entry]
fn main() -> ! {
    let (bus, timer) = write_only_bus();
    time_frame(bus, timer, GRAPHIC)
}
