//! No display: what the sizes of the others are counted from.

#![no_std]
#![no_main]

use pico_time::marks;

#[rp2040_hal::entry]
fn main() -> ! {
    core::hint::black_box(pico_time::status_bus());
    marks::finish()
}
