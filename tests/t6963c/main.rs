//! The T6963C driver.

#[path = "../common/mod.rs"]
mod common;

mod bands;
mod bitmap;
mod console;
mod display;
mod expander;
mod graphics;
mod main_loop;
mod model;
mod poll;
mod runs;
mod screen;
mod slots;
mod start;
mod wire;
