//! The same driver on embedded-hal-async.
//!
//! Configs, frame buffers, buses and errors are those of [`t6963c`](super). On the ready buses any
//! future may be dropped: the next call puts the chip back in order. On a bus of your own, that
//! holds if its futures leave the lines at rest when they are dropped.
//!
//! The ready buses do not yield within a strobe, so their delay must have both the async and the
//! blocking `DelayNs`, as Embassy's has. With `cpu_hz`, or on a Cortex-M0, a strobe takes about a
//! microsecond. Otherwise it takes up to five ticks of the delay, and the driver yields only every 8 to
//! 32 bytes: on a tick of 32,768 Hz, state `cpu_hz`.

#![allow(
    clippy::duplicate_mod,
    reason = "one source, compiled once for each form"
)]

use crate::form::asynch as form;

macro_rules! example {
    () => {
        r#"```
use dotmatrix_lcd::t6963c::{Config, Font, FrameBuffer, ParallelBus, asynch::Display, modules};
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::*};
# use dotmatrix_lcd::sim;
# let glass = sim::T6963c::new(sim::GraphicGlass::WG240128B, 8);
# let (data, cd, wr, rd, delay) = (glass.port(), glass.cd(), glass.wr(), glass.rd(), glass.delay());
# embassy_futures::block_on(async {

const CONFIG: Config = Config::new(modules::WG240128B, Font::W8);

let mut lcd = Display::new(ParallelBus::new(data, cd, wr, rd), delay, CONFIG);
lcd.init().await?;

// embedded-graphics cannot await, so draw in RAM and flush.
let mut frame = FrameBuffer::<{ CONFIG.frame_bytes() }>::new(CONFIG);
Circle::new(Point::new(100, 40), 60)
    .into_styled(PrimitiveStyle::with_fill(BinaryColor::On))
    .draw(&mut frame)?;
lcd.flush(&mut frame).await?;
# assert!(glass.picture().pixel(130, 70));
# Ok::<(), Box<dyn std::error::Error>>(()) }).unwrap();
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
