//! Drivers for ST7032 and ST7036 character LCDs and T6963C graphic LCDs, on embedded-hal 1.0.
//!
//! ```
//! use dotmatrix_lcd::st703x::{Config, Display, Screen, modules};
//! use dotmatrix_lcd::text::Number;
//! # let glass = dotmatrix_lcd::sim::St703x::new(dotmatrix_lcd::sim::CharacterGlass::WO1602I, 3300);
//! # let (i2c, delay, read_tenths) = (glass.i2c(100_000), glass.delay(), || 215);
//! # let now_ms = || { glass.advance_ns(10_000_000); (glass.now_ns() / 1_000_000) as u32 };
//!
//! // The module and its supply in mV. An impossible pair stops the build.
//! const CONFIG: Config = Config::new(modules::WO1602I, 3300).i2c_clock_hz(100_000);
//!
//! let mut lcd = Display::new_i2c(i2c, delay, CONFIG); // your HAL's, as they are
//! let mut screen = Screen::<16, 2>::new();
//! loop {
//!     screen.clear();
//!     screen.print("Küche\n");
//!     screen.print_number(Number::new(read_tenths()).decimals(1).unit(" °C"));
//!     // Starts the display, sends what changed and mends any fault, a little in each call.
//!     lcd.poll(&mut screen, now_ms()).ok();
//! #   if glass.now_ns() > 1_000_000_000 { break; }
//! }
//! # assert_eq!(glass.rows(), ["Küche           ", "21.5 °C         "]);
//! ```
//!
//! The drivers have no `unsafe`, allocation or floating-point arithmetic. Only constructors that exist
//! to stop a build can panic. Nothing has been tried on real glass yet.
//!
//! # Guides
//!
//! | Page | Topic |
//! |---|---|
//! | [Walk-through](guide::thermostat) | A thermostat from wiring to test |
//! | [Modules and wiring](guide::modules) | Presets, voltages, buses, and what to pass on each HAL |
//! | [Text and glyphs](guide::text) | Unicode, screens, fields and numbers |
//! | [T6963C graphics](guide::t6963c) | Wiring, drawing, buffers and attributes |
//! | [ratatui](guide::ratatui) | Menus, tables and charts, with a heap |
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
