#![no_std]
#![no_main]

use pico_time::{GRAPHIC, time_frame, typed_write_only_bus};

#[rp2040_hal::entry]
fn main() -> ! {
    let (bus, timer) = typed_write_only_bus();
    let config = GRAPHIC.oscillator_khz(4915);
    time_frame(bus.cpu_hz(125_000_000), timer, config)
}
