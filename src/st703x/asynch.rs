//! The same driver on embedded-hal-async.
//!
//! Configs, screens, buses and errors are those of [`st703x`](super). Pass a delay
//! that is [fit for it](crate::guide::modules#hals): atsamd-hal's async timer is not.
//!
//! # Dropping a future
//!
//! After a dropped future the next call puts the chip back in order, provided that the HAL ends a
//! transfer which is dropped. esp-hal and rp2040-hal do. embassy-rp 0.10's I2C leaves it open: the
//! driver then ends it with one byte, which may show as one stray cell until that is next written or
//! flushed. embassy-nrf 0.11's `Twim` does not end it either, and nothing is promised there. A call of
//! [`poll`](Display::poll) is short, so let it finish.
//!
//! # Parallel pins
//!
//! The ready parallel buses time their strobes without yielding. Each part of a strobe takes up to two
//! ticks of the delay, unless the bus has `cpu_hz`. With those buses the delay must have both the async
//! and the blocking `DelayNs`, as Embassy's has.

#![allow(
    clippy::duplicate_mod,
    reason = "one source, compiled once for each form"
)]

use crate::form::asynch as form;

macro_rules! example {
    () => {
        r#"```
use dotmatrix_lcd::st703x::{Config, asynch::Display, modules};
# use dotmatrix_lcd::sim;
# let glass = sim::St703x::new(sim::CharacterGlass::WO1602I, 3300);
# let (i2c, delay) = (glass.i2c(100_000), glass.delay());
# embassy_futures::block_on(async {

const CONFIG: Config = Config::new(modules::WO1602I, 3300).i2c_clock_hz(100_000);

let mut lcd = Display::new_i2c(i2c, delay, CONFIG);
lcd.init().await?;
write!(lcd, "Küche\n{:.1} °C", 21.5).await?;
# assert_eq!(glass.rows(), ["Küche           ", "21.5 °C         "]);
# Ok::<(), Box<dyn std::error::Error>>(()) }).unwrap();
```"#
    };
}

macro_rules! poll_example {
    () => {
        r#"```
use dotmatrix_lcd::st703x::{Config, Screen, asynch::Display, modules};
# use dotmatrix_lcd::sim;
# let glass = sim::St703x::new(sim::CharacterGlass::WO1602I, 3300);
# let (i2c, delay) = (glass.i2c(100_000), glass.delay());
# let now_ms = || (glass.now_ns() / 1_000_000) as u32;
# embassy_futures::block_on(async {

let mut lcd = Display::new_i2c(i2c, delay, Config::new(modules::WO1602I, 3300));
let mut screen = Screen::<16, 2>::new();
loop {
    screen.print_at(0, 0, "Heating");
    lcd.poll(&mut screen, now_ms()).await.ok();
    // The rest of the firmware.
#   glass.advance_ns(10_000_000);
#   if now_ms() > 1000 { break }
}
# assert_eq!(glass.row(0), "Heating         ");
# });
```"#
    };
}

#[path = "bus/io.rs"]
mod bus_io;
#[path = "display/mod.rs"]
mod display;

pub use bus_io::{Bus, Interface, ReadInterface, WriteBus};
pub use display::Display;

crate::text::async_writers!();
