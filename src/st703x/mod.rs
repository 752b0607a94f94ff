//! ST7032 and ST7036 character LCDs.
//!
//! Make a [`Config`] from one of the [`modules`] and your supply voltage, and give it to a
//! [`Display`]. Then redraw a [`Screen`] and [poll](Display::poll) it from your loop, or
//! [`init`](Display::init) the display and print to it.

#[cfg(feature = "async")]
pub mod asynch;
mod blocking;
mod bus;
mod chip;
mod config;
mod screen;
mod state;

pub use blocking::{Bus, Display, Interface, ReadInterface, WriteBus};
pub use bus::{I2cBus, ParallelBus, SpiBus, WriteOnlyParallelBus};
pub use chip::{AutoShift, Bias, Booster, CursorStyle, Direction, DoubleHeight, Icon};
pub use config::{Chip, Config, ConfigError, GlyphCodes, Module, Power, icons, modules};
pub use screen::Screen;
