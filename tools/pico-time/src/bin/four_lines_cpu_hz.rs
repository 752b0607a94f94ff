#![no_std]
#![no_main]

use pico_time::{four_line_bus, time_screen};

#[rp2040_hal::entry]
fn main() -> ! {
    let (bus, timer) = four_line_bus();
    time_screen(bus.cpu_hz(125_000_000), timer)
}
