//! T6963C graphic LCDs, and the RA6963 and UCi6963C that stand in for it.
//!
//! Make a [`Config`] from a [`Module`] and a [`Font`], and give it to a [`Display`] with a bus. The
//! chip keeps a layer of hardware text and a layer of pixels, and combines them.

#[cfg(feature = "async")]
pub mod asynch;
mod blocking;
mod bus;
mod chip;
mod config;
#[cfg(feature = "graphics")]
mod graphics;
mod screen;
mod state;

pub use blocking::{Bus, Display, Interface, ReadInterface, WriteBus};
pub use bus::{ParallelBus, TiedLow, WriteOnlyParallelBus};
pub use chip::{Attribute, CursorStyle, Generator, Layers, Mode, Step};
pub use config::{Config, ConfigError, Font, GlyphRam, Layout, Module, modules};
#[cfg(feature = "graphics")]
pub use graphics::{Band, Bitmap, BitmapError, FrameBuffer, Rotation};
pub use screen::Screen;
