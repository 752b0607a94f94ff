//! Screens that are generic over the HAL, so that the host can test what the board runs.

#![no_std]

pub mod plotter;
pub mod thermostat;
