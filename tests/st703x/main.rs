//! The ST7032 and ST7036 driver.

#[path = "../common/mod.rs"]
mod common;

mod config;
mod display;
mod model;
mod poll;
mod power_loss;
mod screen;
mod start;
mod turns;
mod wire;
