//! The same driver on embedded-hal-async.
//!
//! Configs, screens, buses and errors are those of [`st703x`](super). Any future may be dropped:
//! the next call puts the chip back in order.
//!
//! The ready parallel buses time their strobes, which are under 1 µs, without yielding. With those
//! the delay must have both the async and the blocking `DelayNs`, as Embassy's has.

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
