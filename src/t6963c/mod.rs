//! T6963C graphic LCDs, and the RA6963 and UCi6963C that stand in for it.
//!
//! Make a [`Config`] from a [`Module`] and a [`Font`], and give it to a [`Display`] with a bus. The
//! chip keeps a layer of hardware text and a layer of pixels, and combines them.

#[cfg(feature = "async")]
pub mod asynch;
mod blocking;
mod bus;
mod command;
mod config;
mod config_error;
#[cfg(feature = "graphics")]
mod graphics;
mod layout;
mod module;
pub mod modules;
mod options;
mod settings;
mod slots;
mod state;
mod status;

pub use blocking::{Bus, Display, Interface, ReadInterface, WriteBus};
pub use bus::{ParallelBus, TiedLow, WriteOnlyParallelBus};
pub use config::Config;
pub use config_error::ConfigError;
#[cfg(feature = "graphics")]
pub use graphics::{FrameBuffer, Rotation};
pub use layout::Layout;
pub use module::{Font, GlyphRam, Module};
pub use options::{Attribute, CursorStyle, Generator, Layers, Mode, Step};
