#![no_std]
#![no_main]

use pico_time::{GRAPHIC, status_bus, time_frame};

#[rp2040_hal::entry]
fn main() -> ! {
    let (bus, timer) = status_bus();
    time_frame(bus, timer, GRAPHIC)
}
