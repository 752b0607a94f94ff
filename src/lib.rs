//! Drivers for ST7032 and ST7036 character LCDs and T6963C graphic LCDs, on embedded-hal 1.0.
//!
//! The drivers have no `unsafe`, allocation or floating point. Only constructors that exist to stop
//! a build can panic. Nothing has been tried on real glass yet.
//!
//! # Guides
//!
//! | Page | Topic |
//! |---|---|
//! | [Walk-through](guide::thermostat) | A thermostat from wiring to test |
//! | [Modules and wiring](guide::modules) | Presets, voltages, buses, and what to pass on each HAL |
//! | [Text and glyphs](guide::text) | Unicode, screens, fields and numbers |
//! | [T6963C graphics](guide::t6963c) | Wiring, drawing, buffers and attributes |
//! | [Testing your firmware](guide::testing) | The simulator, and injecting faults |
//! | [Troubleshooting](guide::troubleshooting) | By symptom |
//! | [Coming from another driver](guide::migrating) | LiquidCrystal, st7032i and u8g2 |
//! | [Performance](guide::performance) | Bus time, flash, RAM and CPU |
//! | [Architecture](guide::architecture) | The source, and adding a module or a bus |
//!
//! # Reference
//!
//! | Start at | For |
//! |---|---|
//! | [`st703x`] | character modules on I2C, SPI or parallel pins |
//! | [`t6963c`] | graphic modules, with hardware text and embedded-graphics |
//! | [`screen`] | text in RAM for either family, of which a flush sends what changed |
//! | [`text`] | how Unicode reaches the glass, glyph sets, and drawing code for any display |
//! | [`port`] | the data lines of a parallel bus |
//!
//! # Features
//!
//! | Feature | Adds |
//! |---|---|
//! | `graphics` (default) | embedded-graphics and `FrameBuffer` for the T6963C |
//! | `async` | `st703x::asynch` and `t6963c::asynch`, on embedded-hal-async |
//! | `sim` | `sim`: simulated displays for tests on the host |
//! | `ratatui` | ratatui's `Backend` for each `Screen`. It needs a heap and Rust 1.88. |
//! | `ratatui-scrolling-regions` | The same, for a build in which ratatui's `scrolling-regions` is on |
//! | `defmt` | `defmt::Format` for every data type and error |
//! | `ufmt` | `uwrite!` on the blocking displays and on `Screen` |

#![no_std]
#![cfg_attr(docsrs, feature(doc_cfg))]

#[cfg(feature = "sim")]
extern crate alloc;

mod error;
mod fingerprint;
mod form;
#[cfg(any(doc, doctest))]
pub mod guide;
pub mod port;
#[cfg(feature = "ratatui")]
mod ratatui;
pub mod screen;
#[cfg(feature = "sim")]
pub mod sim;
pub mod st703x;
mod stopwatch;
pub mod t6963c;
pub mod text;
mod wait;
mod wiring;

pub use error::{Argument, BusError, Error, Unsupported};
pub use wiring::{WithReset, WriteOnly};
