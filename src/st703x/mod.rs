//! ST7032 and ST7036 character LCDs.
//!
//! Make a [`Config`] from one of the [`modules`] and your supply voltage, and give it to a
//! [`Display`]. Then print to the display, or redraw a [`Screen`] and flush it.

#[cfg(feature = "async")]
pub mod asynch;
mod blocking;
mod bus;
mod config;
mod config_error;
mod cursor;
mod facts;
mod icon;
pub mod icons;
mod instruction;
mod module;
pub mod modules;
mod options;
mod power;
mod screen;
mod settings;
mod state;
mod timing;
mod usage;

pub use blocking::{Bus, Display, Interface, ReadInterface, WriteBus};
pub use bus::{I2cBus, ParallelBus, SpiBus, WriteOnlyParallelBus};
pub use config::Config;
pub use config_error::ConfigError;
pub use icon::Icon;
pub use module::{Chip, GlyphCodes, Module};
pub use options::{AutoShift, CursorStyle, Direction, DoubleHeight};
pub use power::{Bias, Booster, Power};
pub use screen::Screen;
