//! What the programs in `src/bin` build on.

#![no_std]

mod pio_bus;

pub use pio_bus::PioBus;
